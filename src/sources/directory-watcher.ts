import { isAbsolute, sep } from "node:path";
import { NetkeelError } from "../model/error.js";
import type { SourceFile } from "../model/source-file.js";
import { watchFolders } from "./folder-watches.js";
import { type Doubts, type Settled, settle } from "./settle.js";
import { type FilesByPath, type Listing, walk } from "./walk.js";
import { watchTargets } from "./watch-targets.js";

export interface DirectoryListener {
  /** The whole set, whenever it differs. `vanished` names those of its files that are gone and will soon leave it. */
  onFiles(files: SourceFile[], vanished: ReadonlySet<string>): void;
  /** The directory cannot be listed, and `onFiles` follows once it can; or, as `cannot-watch`, a watch was refused. */
  onProblem(error: NetkeelError): void;
}

export interface DirectoryWatcher {
  /** The files as they are now, with no grace period. Later changes are judged against them. Throws as `readDirectory`. */
  rescan(): SourceFile[];
  close(): Promise<void>;
}

/** Long enough to take the few system calls of one save together. */
const GATHER_MS = 1;

/** `listed` is what the caller has from `readDirectory(dir)`, if anything. Its unchanged files keep their identity. */
export function watchDirectory(dir: string, listener: DirectoryListener, listed: SourceFile[] = []): DirectoryWatcher {
  // Not `resolve`, which would cancel a symbolic link against a `..` that follows it.
  const absoluteDir = isAbsolute(dir) ? dir : process.cwd() + sep + dir;
  let files = indexed(listed);
  let vanished: ReadonlySet<string> = new Set();
  let doubts: Doubts = new Map();
  let rootProblem: NetkeelError | undefined;
  let lastActivity = 0;
  let next: { at: number; timer: NodeJS.Timeout } | undefined;
  let closed = false;

  const watches = watchFolders({
    onActivity() {
      lastActivity = performance.now();
      lookAt(lastActivity + GATHER_MS);
    },
    onLive: () => lookAt(performance.now() + GATHER_MS),
    onProblem: (error) => listener.onProblem(error),
  });
  lookAt(performance.now());

  function lookAt(at: number): void {
    if (closed || (next && next.at <= at)) return;
    clearTimeout(next?.timer);
    next = { at, timer: setTimeout(look, Math.max(1, Math.ceil(at - performance.now()))) };
  }

  function look(): void {
    next = undefined;
    const problemBefore = rootProblem;
    const found = scan();
    if (found instanceof NetkeelError) {
      if (found.code !== problemBefore?.code) listener.onProblem(found);
      return;
    }
    const settled = settle(found, { files, doubts }, { now: performance.now(), lastActivity });
    doubts = settled.doubts;
    if (settled.dueAt !== undefined) lookAt(settled.dueAt);
    if (!problemBefore && !isNews(settled)) return;
    files = indexed(settled.files);
    vanished = settled.vanished;
    listener.onFiles(settled.files, vanished);
  }

  /** That a file has begun to linger is no news by itself, or else `rm` and `cp` would not pass unnoticed. */
  function isNews(settled: Settled): boolean {
    return (
      settled.files.length !== files.size ||
      settled.files.some((file) => files.get(file.path) !== file) ||
      [...vanished].some((path) => !settled.vanished.has(path))
    );
  }

  function scan(): SourceFile[] | NetkeelError {
    let listing: Listing | undefined;
    try {
      listing = walk(dir, files);
      rootProblem = undefined;
      return listing.files;
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      rootProblem = error;
      // A directory that comes back gets the whole grace period to fill.
      doubts = new Map();
      return error;
    } finally {
      if (!closed) watches.set(watchTargets(absoluteDir, listing));
    }
  }

  return {
    rescan() {
      const found = scan();
      if (found instanceof NetkeelError) throw found;
      files = indexed(found);
      vanished = new Set();
      doubts = new Map();
      return found;
    },
    close() {
      closed = true;
      clearTimeout(next?.timer);
      return watches.close();
    },
  };
}

function indexed(files: SourceFile[]): FilesByPath {
  return new Map(files.map((file) => [file.path, file]));
}
