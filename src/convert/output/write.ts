import { lstatSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NetkeelError, plainReason } from "../../model/error.js";
import { counted } from "../../model/text.js";

export interface OutputFile {
  path: string;
  content: string | Buffer;
  isSecret?: boolean;
}

/** All files are on disk, under names that a daemon passes over, before the first takes its place. */
export function writeFiles(files: readonly OutputFile[], { force }: { force: boolean }): void {
  const staged = files.map((file, index) => ({
    ...file,
    temporary: join(dirname(file.path), `.netkeel-${process.pid}-${index}.tmp`),
  }));
  const written: string[] = [];
  const each = (action: (file: (typeof staged)[number]) => void): void => {
    for (const file of staged) {
      try {
        action(file);
      } catch (cause) {
        for (const path of written) rmSync(path, { force: true });
        throw new NetkeelError("unwritable", `Cannot write ${file.path}: ${plainReason(cause)}.`, { cause });
      }
    }
  };
  const inTheWay: string[] = [];
  each(({ path }) => {
    const found = lstatSync(path, { throwIfNoEntry: false });
    if (found?.isDirectory()) throw new Error("it is a directory");
    if (found && !force) inTheWay.push(path);
  });
  if (inTheWay.length > 0) {
    const more = inTheWay.length > 1 ? ` and ${counted(inTheWay.length - 1, "other file")}` : "";
    throw new NetkeelError("file-exists", `${inTheWay[0]}${more} would be overwritten. Nothing was written.`, {
      hint: "Choose another --out, or add --force.",
      invalidInput: true,
    });
  }
  each(({ path }) => mkdirSync(dirname(dirname(path)), { recursive: true }));
  each(({ path, temporary, content, isSecret }) => {
    mkdirSync(dirname(path), { recursive: true, mode: isSecret ? 0o700 : 0o777 });
    writeFileSync(temporary, content, { flag: "wx", mode: isSecret ? 0o600 : 0o666, flush: true });
    written.push(temporary);
  });
  // A rename replaces a symbolic link, where a write would follow it.
  each(({ path, temporary }) => renameSync(temporary, path));
}
