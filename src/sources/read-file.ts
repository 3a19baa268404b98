import { closeSync, constants, fstatSync, openSync, readFileSync, type Stats, statSync } from "node:fs";
import { plainReason } from "../model/error.js";
import { MAX_FILE_BYTES, type SourceFile, type UnreadableFile } from "../model/source-file.js";

export type FileNames = Pick<SourceFile, "path" | "shownPath">;
type Problem = UnreadableFile["problem"];

/** How each file looked on disk when it was read. Absent where that would not reveal a later write. */
const stamps = new WeakMap<SourceFile, string>();

/** Returns `earlier` itself while the content is the same. Throws what the system throws. */
export function readFile(names: FileNames, location: string, earlier?: SourceFile): SourceFile {
  const listed = statSync(location);
  if (earlier && stamps.get(earlier) === stampOf(listed)) return earlier;
  // Merely opening a device or a FIFO has effects, so look first. It may still be swapped for one: hence O_NONBLOCK.
  const refusal = refusalOf(listed);
  if (refusal) return unreadable(names, refusal, earlier);
  const descriptor = openSync(location, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    return readOpenFile(names, descriptor, earlier);
  } finally {
    closeSync(descriptor);
  }
}

function readOpenFile(names: FileNames, descriptor: number, earlier?: SourceFile): SourceFile {
  const stats = fstatSync(descriptor);
  const refusal = refusalOf(stats);
  if (refusal) return unreadable(names, refusal, earlier);
  const stampIsTelling = !couldChangeUnseen(stats);
  const bytes = readFileSync(descriptor);
  const file = earlier && "bytes" in earlier && bytes.equals(earlier.bytes) ? earlier : { ...names, bytes };
  if (stampIsTelling) stamps.set(file, stampOf(stats));
  else stamps.delete(file);
  return file;
}

function stampOf({ dev, ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

/** File times advance in ticks, of whole seconds on some file systems. A second write in one tick moves nothing. */
function couldChangeUnseen({ ctimeMs }: Stats): boolean {
  return Date.now() - ctimeMs < (ctimeMs % 1000 === 0 ? 2100 : 100);
}

function refusalOf(stats: Stats): Problem | undefined {
  if (!stats.isFile()) return { code: "not-a-file", message: `this is ${kindOf(stats)}, not a regular file` };
  if (stats.size <= MAX_FILE_BYTES) return undefined;
  return {
    code: "file-too-large",
    message: `this file has ${Math.ceil(stats.size / 2 ** 20)} MiB, and the limit is ${MAX_FILE_BYTES / 2 ** 20} MiB`,
    hint: "Split it into several files.",
  };
}

function kindOf(stats: Stats): string {
  if (stats.isDirectory()) return "a directory";
  if (stats.isFIFO()) return "a FIFO";
  return stats.isSocket() ? "a socket" : "a device";
}

export function unreadable(names: FileNames, problem: Problem, earlier?: SourceFile): SourceFile {
  return earlier && "problem" in earlier && earlier.problem.message === problem.message
    ? earlier
    : { ...names, problem };
}

export function cannotRead(what: "file" | "folder", error: unknown): Problem {
  return { code: `unreadable-${what}`, message: `this ${what} cannot be read: ${plainReason(error)}` };
}
