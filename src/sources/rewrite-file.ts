import { chmodSync, chownSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NetkeelError, plainReason } from "../model/error.js";

/** Replaces a user's file in one step, with its mode and owner. A symbolic link to it stays one. */
export function rewriteFile(path: string, bytes: Uint8Array): void {
  try {
    const real = realpathSync(path);
    const { mode, uid, gid } = statSync(real);
    // A daemon that watches the folder passes over dot files.
    const temporary = join(dirname(real), `.netkeel-${process.pid}.tmp`);
    try {
      writeFileSync(temporary, bytes, { mode: 0o600, flush: true });
      if (process.geteuid?.() === 0) chownSync(temporary, uid, gid);
      chmodSync(temporary, mode);
      renameSync(temporary, real);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch (cause) {
    throw new NetkeelError("unwritable", `Cannot write ${path}: ${plainReason(cause)}.`, { cause });
  }
}
