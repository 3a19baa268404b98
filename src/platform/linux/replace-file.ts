/** Replaces a file that other programs may read at any moment. Everyone can read the new one, whatever the umask. */

import { lstatSync, renameSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { systemCode } from "../../model/error.js";
import { draftPathOf, writeAtomically } from "../../storage/atomic.js";

/** A mount point cannot be replaced, and nothing can be made beside a file in a read-only folder. */
const ONLY_IN_PLACE = ["EBUSY", "EROFS", "EACCES", "EPERM", "EXDEV"];

/** A symbolic link is replaced, and not followed: its target is another program's file. */
export function replaceFile(path: string, content: Buffer): void {
  try {
    writeAtomically(path, content, { mode: 0o644, durable: true });
  } catch (error) {
    if (!ONLY_IN_PLACE.includes(systemCode(error) ?? "") || !lstatSync(path, { throwIfNoEntry: false })?.isFile())
      throw error;
    // Truncating comes last, so that a reader never finds the file empty.
    writeFileSync(path, content, { flag: "r+", flush: true });
    truncateSync(path, content.length);
  }
}

export function replaceWithLink(path: string, target: string): void {
  rmSync(draftPathOf(path), { force: true });
  symlinkSync(target, draftPathOf(path));
  renameSync(draftPathOf(path), path);
}
