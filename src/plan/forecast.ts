import type { LinkRecord } from "../model/ledger.js";
import type { DesiredLink, LinkRef, ObservedLink } from "../model/link.js";
import type { Wait } from "../model/step.js";
import type { Draft } from "./draft.js";

/** A link that netkeel manages or is about to release, as it will be once the plan's link steps have run. */
export interface PlannedLink {
  name: string;
  /** Absent if the plan creates it. */
  observed: ObservedLink | undefined;
  /** Absent if it is being released. */
  desired: DesiredLink | undefined;
  record: LinkRecord | undefined;
  profile: string;
  up: boolean;
  /** The plan takes it down, and the kernel will drop its routes and IPv6 addresses. */
  goesDown: boolean;
}

export interface Obstacle extends Pick<Wait, "on" | "reason" | "linkName"> {
  /** It is likely to end as the plan runs. */
  isBrief?: true;
}

export interface Forecast {
  /** By name. */
  links: Map<string, PlannedLink>;
  /** The ifindexes of links that the plan deletes. */
  deleted: Set<number>;
  /** Declared links that cannot be used now, by name, with the reason. */
  unusable: Map<string, string>;
  /** By key, the declared items that will not be usable. */
  unready: Map<string, Obstacle>;
}

export function refOf(link: PlannedLink): LinkRef {
  return link.observed?.index ?? link.name;
}

export function willBeThere({ observed }: Draft, forecast: Forecast, name: string): boolean {
  if (forecast.unusable.has(name)) return false;
  const link = observed.linkNamed(name);
  return forecast.links.has(name) || (link !== undefined && !forecast.deleted.has(link.index));
}
