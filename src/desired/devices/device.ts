import { listMatches } from "../../model/patterns.js";
import type { MatchSection } from "../../profile/generated/profile.js";

/** What a `match` looks at. None of it changes by netkeel's doing. */
export interface Identity {
  readonly name: string;
  /** "" if it has none of its own. */
  readonly mac: string;
  readonly driver: string;
  readonly path: string;
}

/** A link that netkeel did not make. */
export interface Device {
  index: number;
  /** As of now. */
  name: string;
  identity: Identity;
  isMatchable: boolean;
  unmanaged: { reason: string; isBrief: boolean } | undefined;
  /** The profile that has had it so far. */
  servedBy: string | undefined;
  /** The keys of netkeel's addresses on it. */
  ownAddresses: readonly string[];
}

/** Asks only for what the section speaks of, since a driver and a path take system calls. */
export function matches(match: MatchSection, identity: Identity): boolean {
  const macs = match.mac?.map((element) => element.toLowerCase().replace(/(?<=[0-9a-f*?]{2})-(?![^[]*\])/g, ":"));
  const fits = (elements: readonly string[] | undefined, key: keyof Identity): boolean =>
    elements === undefined || listMatches(elements, identity[key] === "" ? [] : [identity[key]]);
  return fits(match.name, "name") && fits(macs, "mac") && fits(match.driver, "driver") && fits(match.path, "path");
}
