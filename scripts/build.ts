// Builds dist/. With --clean nothing is left of earlier builds, as a package needs.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { bundleCommand } from "./bundling/command.js";
import { declarations } from "./bundling/declarations.js";
import { bundleLibrary } from "./bundling/library.js";
import { licenceNotices } from "./bundling/licences.js";
import { writeDist } from "./bundling/write-dist.js";

const [library, { lean, whole, launcher, inputs }, types] = await Promise.all([
  bundleLibrary(),
  bundleCommand(),
  declarations(),
]);
writeDist(
  "dist",
  [
    ...library.chunks,
    ...types,
    licenceNotices([...library.inputs, ...inputs]),
    lean,
    whole,
    ...library.entries,
    launcher,
  ],
  process.argv.includes("--clean"),
);
rehearse(resolve("dist", lean.name));

/** An `apply` is rehearsed only in a network namespace of its own. Where there is none to be had, `validate` must do. */
function rehearse(bundle: string): void {
  const script = ["scripts/run.mjs", "scripts/bundling/rehearsal.ts", bundle];
  const confined = ["--user", "--map-root-user", "--net", "--mount", process.execPath, ...script, "apply"];
  if (spawnSync("unshare", confined).status !== 0) spawnSync(process.execPath, script);
}
