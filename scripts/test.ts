// Installs what is missing, builds, and runs every tier that can run here. Arguments go to vitest.
import { spawnSync } from "node:child_process";
import { installMissingCommands, obstacleTo, TIERS } from "./testing/tiers.js";
import { runVitest, type Tally } from "./testing/vitest.js";

const { passed, failed } = build() ? runTiers() : { passed: 0, failed: 1 };
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;

function build(): boolean {
  return spawnSync(process.execPath, ["scripts/run.mjs", "scripts/build.ts"], { stdio: "inherit" }).status === 0;
}

function runTiers(): Tally {
  if (process.platform === "linux") installMissingCommands(TIERS);
  const tiers = TIERS.map((tier) => ({ name: tier.name, obstacle: obstacleTo(tier) }));
  const runnable = tiers.filter((tier) => !tier.obstacle).map((tier) => tier.name);
  const tally = runnable.length > 0 ? runVitest(runnable, process.argv.slice(2)) : { passed: 0, failed: 0 };

  const everyTierMustRun = process.env.CI === "true";
  for (const { name, obstacle } of tiers.filter((tier) => tier.obstacle)) {
    console.log(`${everyTierMustRun ? "Cannot run" : "Skipped"} the ${name} tier: ${obstacle}`);
    if (everyTierMustRun) tally.failed++;
  }
  return tally;
}
