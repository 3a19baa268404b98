/** What `wait-online` waits for. */
import { timerMs } from "../model/duration.js";
import { describeFailure } from "./narration.js";
import type { StatusFacts } from "./status.js";

export interface Awaited {
  profile: string;
  reason: string;
}

type Facts = Pick<StatusFacts, "selection" | "outstanding" | "observed">;

/** `runningMs` is the time since the daemon started. */
export function awaitedProfiles(facts: Facts, runningMs: number): Awaited[] {
  const { revision, setAside } = facts.selection;
  const { waiting, failures } = facts.outstanding;
  const obstacles = new Map([
    ...waiting.map(({ profile, reason }) => [profile, reason] as const),
    ...failures.map((failure) => [failure.profile, describeFailure(failure)] as const),
  ]);
  const awaited: Awaited[] = [];
  for (const { id, document } of revision.profiles) {
    const { link, optional } = document;
    const patience = timerMs(document.waitDeviceTimeout);
    let reason: string | undefined;
    if (link && patience !== undefined && !facts.observed.linkNamed(link.name)) {
      if (runningMs < patience) reason = `${link.name} is not there`;
    } else if (!optional) {
      reason = obstacles.get(id) ?? (link && link.up !== false ? unreadiness(facts, link.name) : undefined);
    }
    if (reason !== undefined) awaited.push({ profile: id, reason });
  }
  // A file that cannot be read may be the uplink's.
  for (const [path, reason] of setAside) {
    const hasGoodVersion = [...revision.profiles, ...revision.elsewhere].some(
      ({ file }) => file === path || file.startsWith(`${path}/`),
    );
    if (!hasGoodVersion) awaited.push({ profile: path.replace(/\.json$/, ""), reason });
  }
  return awaited;
}

function unreadiness({ observed, selection }: Facts, name: string): string | undefined {
  const link = observed.linkNamed(name);
  if (!link) return `${name} is not there`;
  if (!link.up) return `${name} is down`;
  if (!link.carrier) return `${name} has no carrier`;
  // No program can bind to an address that is still tentative.
  for (const key of selection.revision.desired.links.get(name)?.addresses.keys() ?? []) {
    const found = observed.addresses.get(link.index)?.get(key);
    if (!found) return `${key} is not on ${name}`;
    if (found.dadFailed) return `another host has ${key}`;
    if (found.tentative) return `${key} is being checked for duplicates`;
  }
  return undefined;
}
