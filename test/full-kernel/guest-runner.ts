/** Runs inside the virtual machine. Each case gets a new network namespace, bar the first, since modules put their strays in the initial one. */
import { readFileSync, writeFileSync } from "node:fs";
import { guestHost } from "./guest-host.js";
import { enterNewNetwork } from "./guest-network.js";

export async function runCases(cases) {
  const netkeel = await import(`${process.cwd()}/dist/index.js`);
  const failures = {};
  for (const name of JSON.parse(readFileSync("/run/job/names.json", "utf8"))) {
    const start = performance.now();
    try {
      await cases[name](guestHost(netkeel));
      failures[name] = null;
    } catch (error) {
      failures[name] = error.stack;
    }
    console.log(`${((performance.now() - start) / 1000).toFixed(1)} s: ${name}`);
    writeFileSync("/run/job/failures.json", JSON.stringify(failures));
    enterNewNetwork();
  }
}
