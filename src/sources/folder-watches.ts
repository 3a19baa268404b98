import { basename, join, resolve } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { NetkeelError, plainReason, systemCode } from "../model/error.js";
import type { WatchTarget } from "./watch-targets.js";

export interface FolderListener {
  /** Something that matters has happened in a folder. */
  onActivity(): void;
  /** A watch has started, and knows nothing of what happened before. */
  onLive(): void;
  onProblem(error: NetkeelError): void;
}

export interface FolderWatches {
  /** Makes these the folders that are watched. */
  set(targets: Map<string, WatchTarget>): void;
  close(): Promise<void>;
}

interface Watch {
  watcher: FSWatcher;
  inode: string;
  /** It failed, or its folder may have been replaced. */
  doubtful: boolean;
}

/**
 * One flat chokidar watch a folder, heard through `raw`: its other events come late, merge writes that follow each
 * other closely, and say nothing of a link that is re-pointed further along the way.
 */
export function watchFolders(listener: FolderListener): FolderWatches {
  const watches = new Map<string, Watch>();
  const reported = new Set<string>();
  let wanted = new Map<string, WatchTarget>();
  let updating = Promise.resolve();

  function set(targets: Map<string, WatchTarget>): void {
    wanted = targets;
    updating = updating.then(update);
  }

  async function update(): Promise<void> {
    const outdated = [...watches].filter(([folder, { inode, doubtful }]) => {
      return doubtful || inode !== wanted.get(folder)?.inode;
    });
    for (const [folder] of outdated) watches.delete(folder);
    // chokidar shares handles by path, so a new watch would join the old inode's until that one is closed.
    await Promise.all(outdated.map(([, { watcher }]) => watcher.close()));
    for (const [folder, { inode }] of wanted) if (!watches.has(folder)) watches.set(folder, open(folder, inode));
  }

  function open(folder: string, inode: string): Watch {
    const watcher = watch(folder, {
      backend: "native",
      depth: 0,
      atomic: false,
      followSymlinks: false,
      ignoreInitial: true,
      ignored: (path) => resolve(path) !== folder,
      // The scan reports a folder that it cannot list, and one that is only passed through need not be readable.
      ignorePermissionErrors: true,
    });
    const opened = { watcher, inode, doubtful: false };
    let failed = false;
    watcher.on("raw", (event, name) => hear(folder, event, name));
    watcher.on("error", (error) => {
      failed = opened.doubtful = true;
      reportOnce(watchError(folder, error));
    });
    watcher.on("ready", () => {
      // A failed watch is tried again after the next scan. Asking for that scan here would spin.
      if (!failed) listener.onLive();
    });
    return opened;
  }

  function hear(folder: string, event: string, name: string | null): void {
    // The kernel names the folder itself when that is what moved or went. Its inode number may well be used again.
    const aboutItself = event === "rename" && name === basename(folder);
    if (aboutItself) doubt(folder);
    if (event === "rename" && name) doubt(join(folder, name));
    const names = wanted.get(folder)?.names;
    if (aboutItself || !name || !names || names.has(name)) listener.onActivity();
  }

  function doubt(folder: string): void {
    const doubted = watches.get(folder);
    if (doubted) doubted.doubtful = true;
  }

  function reportOnce(error: NetkeelError): void {
    const subject = error.hint ?? error.message;
    if (!reported.has(subject)) listener.onProblem(error);
    reported.add(subject);
  }

  return {
    set,
    close() {
      set(new Map());
      return updating;
    },
  };
}

const LIMITS: Record<string, { reached: string; hint: string }> = {
  ENOSPC: { reached: "inotify watches", hint: "Raise the sysctl fs.inotify.max_user_watches." },
  EMFILE: {
    reached: "inotify instances or open files",
    hint: "Raise the sysctl fs.inotify.max_user_instances, or the limit on open files.",
  },
};

function watchError(folder: string, cause: unknown): NetkeelError {
  const limit = LIMITS[systemCode(cause) ?? ""];
  const reason = limit ? `the limit on ${limit.reached} has been reached` : plainReason(cause);
  return new NetkeelError("cannot-watch", `changes in ${folder} will go unnoticed: ${reason}`, {
    cause,
    hint: limit?.hint,
  });
}
