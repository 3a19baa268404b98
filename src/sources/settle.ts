import type { SourceFile } from "../model/source-file.js";
import { byPath, type FilesByPath } from "./walk.js";

/** A change is believed once the directory has been quiet for `quietMs`, or at the latest after `atMostMs`. */
interface Grace {
  quietMs: number;
  atMostMs: number;
}

/** `rm` and then `cp`, or `git checkout`. */
const VANISHED: Grace = { quietMs: 1000, atMostMs: 10_000 };
/** Truncated and not yet written, or a link whose target is being replaced. */
const UNFINISHED: Grace = { quietMs: 100, atMostMs: 1000 };

/** The changes that are not believed yet, by path. */
export type Doubts = ReadonlyMap<string, { grace: Grace; since: number }>;

export interface Settled {
  files: SourceFile[];
  vanished: Set<string>;
  doubts: Doubts;
  /** When the first doubt runs out. Absent if there is none. */
  dueAt?: number;
}

/** What to believe of the files `found`: a change that may be half of a larger one leaves the earlier file in place. */
export function settle(
  found: SourceFile[],
  earlier: { files: FilesByPath; doubts: Doubts },
  clock: { now: number; lastActivity: number },
): Settled {
  const doubts = new Map<string, { grace: Grace; since: number }>();
  const settled: Settled = { files: [], vanished: new Set(), doubts };

  for (const file of found) {
    const before = earlier.files.get(file.path);
    const believed = file !== before && looksUnfinished(file) && inDoubt(file.path, UNFINISHED) ? before : file;
    if (believed) settled.files.push(believed);
  }
  const present = new Set(found.map((file) => file.path));
  for (const [path, file] of earlier.files) {
    if (present.has(path) || !inDoubt(path, VANISHED)) continue;
    settled.files.push(file);
    settled.vanished.add(path);
  }
  settled.files.sort(byPath);
  return settled;

  function inDoubt(path: string, grace: Grace): boolean {
    const standing = earlier.doubts.get(path);
    const since = standing?.grace === grace ? standing.since : clock.now;
    const dueAt = Math.min(Math.max(since, clock.lastActivity) + grace.quietMs, since + grace.atMostMs);
    if (dueAt <= clock.now) return false;
    doubts.set(path, { grace, since });
    settled.dueAt = Math.min(dueAt, settled.dueAt ?? dueAt);
    return true;
  }
}

function looksUnfinished(file: SourceFile): boolean {
  return "problem" in file || file.bytes.length === 0;
}
