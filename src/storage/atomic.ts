/** The one way to replace a file: a reader finds the old content or the new, never a part. */
import { closeSync, fchmodSync, fchownSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export type Content = string | Uint8Array | readonly (string | Uint8Array)[];

export interface Manner {
  /** Exactly this, whatever the umask. Without it the umask decides. */
  mode?: number;
  owner?: { uid: number; gid: number };
  /** The promise holds across a power cut too. */
  durable?: boolean;
  /** No lock keeps other writers away. Otherwise the draft has a fixed name, so that those of killed writers do not pile up. */
  isShared?: boolean;
}

export interface Draft {
  commit(): void;
  discard(): void;
}

let sharedDrafts = 0;

/** A symbolic link is replaced, and not followed. */
export function writeAtomically(path: string, content: Content, manner: Manner = {}): void {
  writeDraft(path, content, manner).commit();
}

/** Writes beside `path`, under a name with a dot, which a daemon that watches the folder passes over. */
export function writeDraft(path: string, content: Content, { mode, owner, durable, isShared }: Manner): Draft {
  const draft = isShared ? join(dirname(path), `.netkeel-${process.pid}-${sharedDrafts++}.tmp`) : draftPathOf(path);
  const discard = (): void => rmSync(draft, { force: true });
  const orDiscard = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      discard();
      throw error;
    }
  };
  discard();
  const fd = openSync(draft, "wx", mode === undefined ? 0o666 : 0o600);
  try {
    orDiscard(() => {
      for (const part of [content].flat()) writeFileSync(fd, part);
      if (owner) fchownSync(fd, owner.uid, owner.gid);
      if (mode !== undefined) fchmodSync(fd, mode);
      if (durable) fsyncSync(fd);
    });
  } finally {
    closeSync(fd);
  }
  const commit = (): void => {
    orDiscard(() => renameSync(draft, path));
    if (durable) syncFolderOf(path);
  };
  return { commit, discard };
}

export function draftPathOf(path: string): string {
  return join(dirname(path), `.${basename(path)}.netkeel-new`);
}

export function syncFolderOf(path: string): void {
  // Windows cannot sync a folder, and `stamp` runs there.
  if (process.platform === "win32") return;
  const fd = openSync(dirname(path), "r");
  try {
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}
