import { lstatSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { NetkeelError, plainReason } from "../../model/error.js";
import { counted } from "../../model/text.js";
import { type Draft, writeDraft } from "../../storage/atomic.js";

export interface OutputFile {
  path: string;
  content: string | Buffer;
  isSecret?: boolean;
}

/** All files are on disk, under names that a daemon passes over, before the first takes its place. */
export function writeFiles(files: readonly OutputFile[], { force }: { force: boolean }): void {
  const drafts = new Map<OutputFile, Draft>();
  const each = (action: (file: OutputFile) => void): void => {
    for (const file of files) {
      try {
        action(file);
      } catch (cause) {
        for (const draft of drafts.values()) draft.discard();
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
  each((file) => {
    const { path, content, isSecret } = file;
    mkdirSync(dirname(path), { recursive: true, mode: isSecret ? 0o700 : 0o777 });
    drafts.set(file, writeDraft(path, content, { mode: isSecret ? 0o600 : undefined, durable: true, isShared: true }));
  });
  each((file) => drafts.get(file)?.commit());
}
