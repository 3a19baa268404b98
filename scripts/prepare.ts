// The first half of `prepare`, which runs before `npm pack` and when netkeel is installed from git.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import manifest from "../package.json" with { type: "json" };

/**
 * For `npm install -g git+…`, npm prepares its temporary clone with a second `npm install` that inherits --global. That
 * one puts a link to the clone where the package is about to be unpacked, and the package is then deleted along with the
 * clone. This puts the empty folder back. `bundleDependencies` in package.json is the other half: npm unpacks a package
 * that has any before its dependencies, which would otherwise be written there at the same time.
 */
function undoGlobalLinkToClone(): void {
  const { _PACOTE_NO_PREPARE_: preparingClone, npm_config_global_prefix: prefix } = process.env;
  if (!preparingClone || !prefix) return;
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", manifest.name);
  if (!lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(".")) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

undoGlobalLinkToClone();
