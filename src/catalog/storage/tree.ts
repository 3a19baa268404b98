import { mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { NetkeelError, plainReason, systemCode } from "../../model/error.js";
import { writeAtomically } from "../../storage/atomic.js";

export const MAX_SCHEMA_BYTES = 16 * 1024 * 1024;

/** A catalog's files: in a directory, in a git commit, or from a site. Paths are relative to the catalog. */
export interface Tree {
  /** Undefined if there is no such file. */
  read(path: string): Buffer | undefined;
  list(folder: string): string[];
  /** What a message calls the file. */
  describe(path: string): string;
}

export function directoryTree(directory: string): Tree {
  const attempt = <Value>(path: string, work: (location: string) => Value): Value | undefined => {
    try {
      return work(resolve(directory, path));
    } catch (cause) {
      if (systemCode(cause) === "ENOENT" || systemCode(cause) === "ENOTDIR") return undefined;
      throw unreadable(join(directory, path), plainReason(cause));
    }
  };
  return {
    read: (path) =>
      attempt(path, (location) => {
        const stats = statSync(location);
        if (!stats.isFile() || stats.size > MAX_SCHEMA_BYTES)
          throw new Error("it is not a regular file of at most 16 MiB");
        return readFileSync(location);
      }),
    list: (folder) => attempt(folder, (location) => readdirSync(location)) ?? [],
    describe: (path) => join(directory, path),
  };
}

/** Undefined if there is no such file. */
export function readJsonIn(tree: Tree, path: string): unknown {
  const bytes = tree.read(path);
  if (!bytes) return undefined;
  // JSON starts with an ASCII character, so a zero byte beside it gives UTF-16 away even without a mark.
  const head = bytes.toString("hex", 0, 2);
  const encoding = /^(fffe|..00)/.test(head) ? "utf-16le" : /^(feff|00)/.test(head) ? "utf-16be" : "utf-8";
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (cause) {
    throw unreadable(tree.describe(path), `it is not JSON (${plainReason(cause)})`);
  }
}

/** Makes the folder too. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeAtomically(path, content, { isShared: true });
  } catch (cause) {
    throw new NetkeelError("unwritable", `cannot write ${path}: ${plainReason(cause)}`, { cause });
  }
}

function unreadable(name: string, reason: string): NetkeelError {
  return new NetkeelError("catalog-unreadable", `cannot read ${name}: ${reason}`, { invalidInput: true });
}
