import { lstatSync, readlinkSync, type Stats } from "node:fs";
import { dirname, isAbsolute, join, parse, sep } from "node:path";
import type { Listing } from "./walk.js";

export interface WatchTarget {
  /** A watch follows the inode, so it is renewed when another one takes the folder's place. */
  inode: string;
  /** The entries that matter, in a folder that is only passed through. Absent: all of them. */
  names?: Set<string>;
}

const MAX_LINK_HOPS = 40;

/**
 * The real folders in which a change could alter the listing of `dir`: those listed, and each one on the way to `dir`
 * or to a link's target. That one rule covers a replaced or missing root, a re-pointed link and a ConfigMap's `..data`.
 */
export function watchTargets(dir: string, listing?: Listing): Map<string, WatchTarget> {
  const targets = new Map<string, WatchTarget>();
  const entries = new Map<string, Stats | string | undefined>();

  for (const folder of listing?.folders ?? []) targets.set(folder, { inode: inodeOf(folder) });
  follow(parse(dir).root, dir);
  for (const link of listing?.links ?? []) {
    const destination = look(link);
    if (typeof destination === "string") follow(dirname(link), destination);
  }
  return targets;

  /** Resolves `path` a part at a time as the kernel does, and as far as it exists. */
  function follow(start: string, path: string): void {
    let folder = isAbsolute(path) ? parse(path).root : start;
    const parts = partsOf(path);
    let hops = 0;
    for (let name = parts.shift(); name !== undefined && hops <= MAX_LINK_HOPS; name = parts.shift()) {
      passThrough(folder, name);
      const next = join(folder, name);
      const entry = look(next);
      if (typeof entry === "string") {
        hops++;
        if (isAbsolute(entry)) folder = parse(entry).root;
        parts.unshift(...partsOf(entry));
      } else if (entry?.isDirectory()) folder = next;
      else return;
    }
  }

  function passThrough(folder: string, name: string): void {
    const target = targets.get(folder) ?? { inode: inodeOf(folder), names: new Set() };
    target.names?.add(name);
    targets.set(folder, target);
  }

  function inodeOf(folder: string): string {
    const entry = look(folder);
    return typeof entry === "object" ? `${entry.dev} ${entry.ino}` : "";
  }

  function look(path: string): Stats | string | undefined {
    if (!entries.has(path)) entries.set(path, statsOrDestination(path));
    return entries.get(path);
  }
}

function partsOf(path: string): string[] {
  return path
    .slice(parse(path).root.length)
    .split(sep)
    .filter((part) => part !== "");
}

function statsOrDestination(path: string): Stats | string | undefined {
  try {
    const stats = lstatSync(path);
    return stats.isSymbolicLink() ? readlinkSync(path) : stats;
  } catch {
    return undefined;
  }
}
