/** Both move the calling thread only, which is the one that opens every socket and starts every command. */
import assert from "node:assert/strict";
import { closeSync, openSync } from "node:fs";
import { createRequire } from "node:module";

const CLONE_NEWNET = 0x40000000;
const call = (signature, ...args) => createRequire(`${process.cwd()}/`)("koffi").load(null).func(signature)(...args);

export function enterNewNetwork() {
  assert.equal(call("int unshare(int)", CLONE_NEWNET), 0);
}

export async function inNewNetwork(work) {
  const former = openSync("/proc/thread-self/ns/net", "r");
  enterNewNetwork();
  try {
    return await work();
  } finally {
    assert.equal(call("int setns(int, int)", former, CLONE_NEWNET), 0);
    closeSync(former);
  }
}
