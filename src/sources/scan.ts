import { statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { NetkeelError, systemCode } from "../model/error.js";
import type { SourceFile } from "../model/source-file.js";
import { cannotRead, readFile, unreadable } from "./read-file.js";
import { brokenLink, byPath, walk } from "./walk.js";

/** Every profile file at any depth, sorted by path. Throws if `dir` itself cannot be listed. */
export function readDirectory(dir: string): SourceFile[] {
  return walk(dir).files;
}

/** Files, whatever their names, and directories, as one set sorted by path. Throws if one of them is absent. */
export function readProfilePaths(paths: string[]): SourceFile[] {
  const found = paths.flatMap(readProfilePath);
  const files = [...new Map(found.map((file) => [resolve(file.shownPath), file])).values()];
  return withDistinctPaths(files).sort(byPath);
}

/** Undefined when there is nothing at `path`. A dangling link is something. */
export function readOneFile(path: string): SourceFile | undefined {
  const names = { path: basename(path), shownPath: path };
  try {
    return readFile(names, path);
  } catch (error) {
    const link = brokenLink(path, error);
    if (!link && systemCode(error) === "ENOENT") return undefined;
    return unreadable(names, link ?? cannotRead("file", error));
  }
}

function readProfilePath(path: string): SourceFile[] {
  if (isDirectory(path)) return readDirectory(path);
  const file = readOneFile(path);
  if (!file) throw new NetkeelError("missing-path", `${path} does not exist`, { invalidInput: true });
  return [file];
}

function isDirectory(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** A path names its file's profiles, so `a/lan.json` and `b/lan.json` must not both be `lan.json`. */
function withDistinctPaths(files: SourceFile[]): SourceFile[] {
  const uses = new Map<string, number>();
  for (const { path } of files) uses.set(path, (uses.get(path) ?? 0) + 1);
  return files.map((file) =>
    uses.get(file.path) === 1 ? file : { ...file, path: file.shownPath.replaceAll(sep, "/") },
  );
}
