import type { Draft } from "../draft.js";
import type { KeptLayer } from "./stack.js";

/** A connection that becomes a profile. */
export interface Link extends KeptLayer {
  draft: Draft;
  /** The same for connections that take turns on one device. */
  device: string;
  /** It comes up by itself. */
  isAutomatic: boolean;
}

export function groupedBy<Entry, Key>(entries: Iterable<Entry>, keyOf: (entry: Entry) => Key): Map<Key, Entry[]> {
  const groups = new Map<Key, Entry[]>();
  for (const entry of entries) if (!groups.get(keyOf(entry))?.push(entry)) groups.set(keyOf(entry), [entry]);
  return groups;
}
