/** Runs inside the virtual machine. Each case gets a new network namespace, bar the first, since modules put their strays in the initial one. */
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { CASES } from "./cases/index.js";
import { guestHost } from "./guest-host.js";

const CLONE_NEWNET = 0x40000000;

const netkeel = await import(`${process.cwd()}/dist/index.js`);
// It moves the calling thread only, which is the one that opens every socket and starts every command.
const unshare = createRequire(`${process.cwd()}/`)("koffi").load(null).func("int unshare(int)");
const failures = {};
for (const name of JSON.parse(readFileSync("/run/job/names.json", "utf8"))) {
  const start = performance.now();
  try {
    await CASES[name](guestHost(netkeel));
    failures[name] = null;
  } catch (error) {
    failures[name] = error.stack;
  }
  console.log(`${((performance.now() - start) / 1000).toFixed(1)} s: ${name}`);
  writeFileSync("/run/job/failures.json", JSON.stringify(failures));
  if (unshare(CLONE_NEWNET) !== 0) throw new Error("cannot make a network namespace");
}
