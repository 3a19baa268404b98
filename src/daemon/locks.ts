import { closeSync, ftruncateSync, mkdirSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { NetkeelError, plainReason } from "../model/error.js";
import { libc } from "../platform/linux/libc.js";
import { claimNamespace } from "../platform/linux/namespace.js";

const LOCK_EX_NB = 2 | 4;

export type Release = () => void;

/** Only one netkeel writes to a network namespace at a time. The kernel ends the claim with the process. */
export function lockWriter(runDir: string, namespace: string): Release {
  const releaseFile = lockFile(runDir, `writer-${namespace}.lock`, "is changing this network");
  const claim = claimNamespace();
  if ("heldBy" in claim) {
    releaseFile();
    throw busy(claim.heldBy, "is changing this network");
  }
  return () => {
    claim.release();
    releaseFile();
  };
}

export function lockControlSocket(runDir: string): Release {
  return lockFile(runDir, "control.lock", `serves the control socket in ${runDir}`);
}

function lockFile(runDir: string, name: string, activity: string): Release {
  const path = join(runDir, name);
  let fd: number;
  try {
    mkdirSync(runDir, { recursive: true, mode: 0o700 });
    fd = openSync(path, "a", 0o600);
  } catch (cause) {
    const hint = "--run-dir names another directory.";
    throw new NetkeelError("run-dir", `Cannot write in ${runDir}: ${plainReason(cause)}.`, { hint, cause });
  }
  if (libc().flock(fd, LOCK_EX_NB) < 0) {
    closeSync(fd);
    throw busy(Number(readFileSync(path, "latin1")), activity);
  }
  ftruncateSync(fd);
  try {
    writeSync(fd, `${process.pid}\n`);
  } catch {
    // The number serves only a rival's message, and a full /run must not keep the network down.
  }
  return () => closeSync(fd);
}

function busy(pid: number, activity: string): NetkeelError {
  return new NetkeelError("another-writer", `Another netkeel${pid > 0 ? ` (process ${pid})` : ""} ${activity}.`);
}
