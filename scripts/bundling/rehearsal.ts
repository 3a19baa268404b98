// Runs the bundled command, and stores the bytecode of all that has run: rehearsal.ts BUNDLE [apply]
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bytecodePathOf, loadCommand } from "../../src/cli/launcher.js";

const [, , bundle = "", mayApply] = process.argv;
const folder = mkdtempSync(join(tmpdir(), "netkeel-rehearsal-"));
const [profiles, settings] = [join(folder, "profiles"), join(folder, "config.json")];
const profile = {
  jsonSchemaVersions: ["core-1"],
  link: { name: "v0", kind: "veth" },
  veth: { peer: "v1" },
  addresses: ["192.0.2.1/24"],
  routes: ["10.0.0.0/8", "default"].map((to) => ({ to, via: "192.0.2.2" })),
};
const bridge = { jsonSchemaVersions: ["core-1"], link: { name: "br0", kind: "bridge" } };
mkdirSync(profiles);
writeFileSync(join(profiles, "v0.json"), JSON.stringify([profile, bridge]));
writeFileSync(settings, "{}");

const { main, bytecode } = loadCommand(bundle, createRequire(bundle));
for (const command of mayApply ? ["apply", "plan"] : ["validate"])
  await main(["node", "netkeel", command, profiles, "--config", settings, "--state-dir", folder, "--run-dir", folder]);
rmSync(folder, { recursive: true });
const path = bytecodePathOf(bundle);
writeFileSync(`${path}.${process.pid}.tmp`, bytecode());
renameSync(`${path}.${process.pid}.tmp`, path);
