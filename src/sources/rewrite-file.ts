import { realpathSync, statSync } from "node:fs";
import { NetkeelError, plainReason } from "../model/error.js";
import { writeAtomically } from "../storage/atomic.js";

/** Replaces a user's file in one step, with its mode and owner. A symbolic link to it stays one. */
export function rewriteFile(path: string, bytes: Uint8Array): void {
  try {
    const real = realpathSync(path);
    const { mode, uid, gid } = statSync(real);
    const owner = process.geteuid?.() === 0 ? { uid, gid } : undefined;
    writeAtomically(real, bytes, { mode, owner, durable: true, isShared: true });
  } catch (cause) {
    throw new NetkeelError("unwritable", `Cannot write ${path}: ${plainReason(cause)}.`, { cause });
  }
}
