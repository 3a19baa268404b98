import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import type { Place } from "../../model/diagnostic.js";
import { plainReason } from "../../model/error.js";
import { listMatches } from "../../model/patterns.js";
import { InputFile, textOfBytes } from "./input-file.js";
import type { Notes } from "./notes.js";

const STANDARD_INPUT = "-";
const MOST_BYTES = 64 * 1024 * 1024;
/** netkeel reads no larger secret. */
const MOST_ATTACHED_BYTES = 1024 * 1024;
const MOST_SYMBOLIC_LINKS = 40;

type Reading = { file: InputFile } | { problem: string; line?: number };

/** The only way from an importer to the disk. */
export class Inputs {
  /** `root` stands for `/` in the paths that the files name. */
  constructor(
    private readonly notes: Notes,
    private readonly root = "/",
    private readonly readings = new Map<string, Reading>(),
  ) {}

  reportingTo(notes: Notes): Inputs {
    return new Inputs(notes, this.root, this.readings);
  }

  /** Reports a file that cannot be read, at the place that names it if there is one. */
  read(path: string, namedAt?: Place): InputFile | undefined {
    const reading = this.readingOf(path);
    if ("file" in reading) return reading.file;
    const place = namedAt ?? { file: path, line: reading.line ?? 1, column: 1 };
    this.notes.error(place, "unreadable-file", `${namedAt ? path : "this file"} ${reading.problem}`);
    return undefined;
  }

  /** The same without a word. */
  peek(path: string): InputFile | undefined {
    const reading = this.readingOf(path);
    return "file" in reading ? reading.file : undefined;
  }

  exists(path: string): boolean {
    return path === STANDARD_INPUT || existsSync(path);
  }

  isDirectory(path: string): boolean {
    return statOf(path)?.isDirectory() ?? false;
  }

  /** The same for every path that leads to one file. */
  identityOf(path: string): string {
    return existsSync(path) ? realpathSync(path) : resolve(path);
  }

  /** The paths in a directory, in the order of their bytes; none if it is no directory. */
  list(directory: string): string[] {
    if (!this.isDirectory(directory)) return [];
    try {
      return readdirSync(directory)
        .sort()
        .map((name) => join(directory, name));
    } catch (error) {
      const place = { file: directory, line: 1, column: 1 };
      this.notes.error(place, "unreadable-folder", `this folder cannot be read: ${plainReason(error)}`);
      return [];
    }
  }

  /** Each path that is a file, and of each directory the files whose names fit. */
  expand(paths: readonly string[], names: RegExp): string[] {
    const fits = (path: string): boolean => names.test(path.replace(/^.*[/\\]/s, "")) && !this.isDirectory(path);
    return paths.flatMap((path) => (this.isDirectory(path) ? this.list(path).filter(fits) : [path]));
  }

  /** Where a path is that a file in `directory` names. */
  locate(path: string, directory = "."): string {
    return join(isAbsolute(path) ? this.root : directory, path);
  }

  /**
   * A certificate or a key that a file in `directory` names: its path on the files' own host, and its bytes if they
   * can be read. Neither `..` nor a symbolic link leads from another host's files to this one's.
   */
  attachment(named: string, directory: string): { path: string; bytes: Buffer | undefined } {
    const below = relative(this.root, directory);
    const root = isAbsolute(named) || below.split("/")[0] !== ".." ? this.root : "/";
    const path = resolve("/", relative(root, directory), named);
    try {
      const real = realPathBelow(root, path);
      const stats = statSync(real);
      const fits = stats.isFile() && stats.size > 0 && stats.size <= MOST_ATTACHED_BYTES;
      return { path, bytes: fits ? readFileSync(real) : undefined };
    } catch {
      return { path, bytes: undefined };
    }
  }

  /** What a shell pattern finds, as for `locate`. */
  glob(pattern: string, directory: string): string[] {
    const fits = (part: string, name: string): boolean =>
      listMatches([`\\${part}`], [name]) && (part.startsWith(".") || !name.startsWith("."));
    const step = (folders: string[], part: string): string[] =>
      /[*?[]/.test(part)
        ? folders.flatMap((one) => this.list(one).filter((path) => fits(part, path.replace(/^.*[/\\]/s, ""))))
        : folders.map((folder) => join(folder, part)).filter(existsSync);
    return pattern
      .split("/")
      .filter(Boolean)
      .reduce(step, [isAbsolute(pattern) ? this.root : directory]);
  }

  private readingOf(path: string): Reading {
    const reading = this.readings.get(path) ?? readFromDisk(path);
    this.readings.set(path, reading);
    return reading;
  }
}

function readFromDisk(path: string): Reading {
  try {
    const isStream = path === STANDARD_INPUT;
    if (!isStream) {
      const stats = statSync(path);
      // A link to /dev/null is how systemd and netplan mask a file.
      if (stats.isCharacterDevice() && realpathSync(path) === "/dev/null") return { file: new InputFile(path, "") };
      if (!stats.isFile()) return { problem: "is not a regular file" };
      if (stats.size > MOST_BYTES) return { problem: `is larger than ${MOST_BYTES / 2 ** 20} MiB` };
    }
    const file = new InputFile(isStream ? "(standard input)" : path, textOfBytes(readFileSync(isStream ? 0 : path)));
    const line = file.lines.findIndex((text) => text.includes("\0")) + 1;
    return line > 0 ? { problem: "is not text: it holds a zero byte", line } : { file };
  } catch (error) {
    return { problem: `cannot be read: ${plainReason(error)}` };
  }
}

/** Follows symbolic links as a process would whose `/` is `root`. */
function realPathBelow(root: string, path: string): string {
  const parts = path.split("/");
  let [real, links] = ["/", 0];
  for (let part = parts.shift(); part !== undefined; part = parts.shift()) {
    real = join(real, part);
    if (real === "/" || !lstatSync(join(root, real)).isSymbolicLink()) continue;
    if (++links > MOST_SYMBOLIC_LINKS) throw new Error("too many symbolic links");
    const target = readlinkSync(join(root, real));
    parts.unshift(...target.split("/"));
    real = isAbsolute(target) ? "/" : dirname(real);
  }
  return join(root, real);
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
