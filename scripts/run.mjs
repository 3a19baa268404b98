// Runs a TypeScript script from the project's root, which Node 20 cannot do by itself: run.mjs FILE.ts [ARGS…]
import { execSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const [script] = process.argv.splice(2, 1);
if (!script) {
  console.error("usage: node scripts/run.mjs FILE.ts [ARGS…]");
  process.exit(2);
}
const entry = resolve(script);
process.chdir(resolve(import.meta.dirname, ".."));

if (!existsSync("node_modules/esbuild")) {
  // `npm install -g git+…` runs `prepare` in a bare clone, and passes its own --global and --prefix down.
  const here = "--global=false --location=project --prefix=. --dry-run=false";
  execSync(`npm ci ${here} --include=dev --ignore-scripts --no-audit --no-fund`, { stdio: ["ignore", 2, 2] });
}

// Below node_modules, so that the bundle finds the packages that it leaves out.
const outfile = resolve("node_modules/.cache/netkeel", `${basename(entry, ".ts")}-${process.pid}.mjs`);
const { build } = await import("esbuild");
await build({ entryPoints: [entry], outfile, bundle: true, packages: "external", platform: "node", format: "esm" });
process.on("exit", () => rmSync(outfile, { force: true }));
process.argv[1] = entry;
await import(pathToFileURL(outfile).href);
