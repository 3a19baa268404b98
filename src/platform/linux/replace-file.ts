/** Replaces a file that other programs may read at any moment. Everyone can read the new one, whatever the umask. */
import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { systemCode } from "../../model/error.js";

/** A mount point cannot be replaced, and nothing can be made beside a file in a read-only folder. */
const ONLY_IN_PLACE = ["EBUSY", "EROFS", "EACCES", "EPERM", "EXDEV"];

/** A symbolic link is replaced, and not followed: its target is another program's file. */
export function replaceFile(path: string, content: Buffer): void {
  try {
    rmSync(besidePath(path), { force: true });
    write(besidePath(path), "wx", content);
    renameSync(besidePath(path), path);
  } catch (error) {
    if (existsSync(besidePath(path))) rmSync(besidePath(path));
    if (!ONLY_IN_PLACE.includes(systemCode(error) ?? "") || !lstatSync(path, { throwIfNoEntry: false })?.isFile())
      throw error;
    write(path, "r+", content);
  }
}

export function replaceWithLink(path: string, target: string): void {
  rmSync(besidePath(path), { force: true });
  symlinkSync(target, besidePath(path));
  renameSync(besidePath(path), path);
}

/** Truncating comes last, so that a reader never finds the file empty. */
function write(path: string, flags: string, content: Buffer): void {
  const fd = openSync(path, flags);
  try {
    if (flags === "wx") fchmodSync(fd, 0o644);
    writeFileSync(fd, content);
    ftruncateSync(fd, content.length);
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

function besidePath(path: string): string {
  return join(dirname(path), `.${basename(path)}.netkeel-new`);
}
