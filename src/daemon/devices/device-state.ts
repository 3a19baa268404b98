/** A device's state is derived from what the kernel and the profiles say now. Nothing is remembered. */

import { matches } from "../../desired/devices/device.js";
import { groupBy } from "../../model/groups.js";
import type { DesiredLink, ObservedLink } from "../../model/link.js";
import type { Profile } from "../../profile/profile.js";
import { UNMANAGED_REASONS, type UnmanagedCause } from "./inventory.js";
import { addressUnreadiness } from "./readiness.js";
import { type Hindrance, type Situation, whyNotUp } from "./situation.js";

export type DeviceState =
  | "unmanaged"
  | "unavailable"
  | "disconnected"
  | "prepare"
  | "config"
  | "need-auth"
  | "ip-config"
  | "ip-check"
  | "secondaries"
  | "activated"
  | "deactivating"
  | "failed";

export interface Standing {
  name: string;
  state: DeviceState;
  reason: string | null;
  /** Why it is unmanaged. No profile speaks of an `external` one. */
  unmanagedBy?: UnmanagedCause | "external";
  profile: string | null;
  exists: boolean;
  kind: string | null;
}

type Verdict = Pick<Standing, "state" | "reason" | "unmanagedBy">;

/** Every link, and every one that a profile names. */
export function standingsOf(situation: Situation): Standing[] {
  const { observed, resolved, profiles, links, survey } = situation;
  const placed = profiles.flatMap((profile) => (links.get(profile.id) ?? []).map((name) => ({ name, profile })));
  const users = groupBy(placed, ({ name }) => name);
  const dormant = dormantProfiles(situation);
  const leftOvers = groupBy(
    [...situation.obstacles].flatMap(([id, all]) => (links.has(id) ? [] : all)),
    ({ link }) => link,
  );
  const unmade = [...dormant].flatMap(([name, { document }]) => (document.link?.kind ? name : []));
  const names = new Set([...[...observed.links.values()].map(({ name }) => name), ...resolved.links.keys(), ...unmade]);
  return [...names].map((name) => {
    const [link, declared, own] = [
      observed.linkNamed(name),
      resolved.links.get(name),
      users.get(name)?.map(({ profile }) => profile),
    ];
    const cause = link && survey.unmanagedCause(link);
    let verdict: Verdict;
    if (cause) verdict = { state: "unmanaged", reason: UNMANAGED_REASONS[cause], unmanagedBy: cause };
    else if (declared && own) verdict = activeVerdict(situation, declared, link, own);
    else verdict = passiveVerdict(situation, dormant.get(name), leftOvers.get(name)?.[0], declared);
    const kind = link?.kind ?? declared?.shape?.kind ?? dormant.get(name)?.document.link?.kind ?? null;
    return {
      name,
      ...verdict,
      profile: own && !cause ? (declared?.profile ?? null) : null,
      exists: link !== undefined,
      kind,
    };
  });
}

/** By link name, a profile that would fit it and is not in force. */
function dormantProfiles({ profiles, resolved, survey }: Situation): Map<string, Profile> {
  const idle = profiles.filter(({ id }) => resolved.placement?.idle.has(id));
  const devices = idle.some(({ document }) => document.match)
    ? survey.devices().filter(({ isMatchable }) => isMatchable)
    : [];
  const namesOf = ({ match, link }: Profile["document"]): string[] =>
    match
      ? devices.filter(({ identity }) => matches(match, identity)).map(({ name }) => name)
      : link?.name
        ? [link.name]
        : [];
  return new Map(idle.flatMap((profile) => namesOf(profile.document).map((name) => [name, profile] as const)));
}

function passiveVerdict(
  { resolved }: Situation,
  dormant: Profile | undefined,
  leftOver: Hindrance | undefined,
  declared: DesiredLink | undefined,
): Verdict {
  if (leftOver) return { state: "deactivating", reason: leftOver.reason };
  if (dormant)
    return {
      state: "disconnected",
      reason: `the profile ${dormant.id} is not in force: ${resolved.placement?.idle.get(dormant.id)?.reason}`,
    };
  if (declared?.portOf !== undefined)
    return { state: "unmanaged", reason: `it is a port of ${declared.portOf}`, unmanagedBy: "external" };
  const reason = declared?.shape
    ? `it is the other end of ${declared.shape.peer}`
    : "it is external: no profile speaks of it";
  return { state: "unmanaged", reason, unmanagedBy: "external" };
}

function activeVerdict(
  situation: Situation,
  declared: DesiredLink,
  link: ObservedLink | undefined,
  own: readonly Profile[],
): Verdict {
  const { observed, links, helpers } = situation;
  const obstacles = own.flatMap(({ id }) =>
    (situation.obstacles.get(id) ?? []).filter(
      ({ link: name }) => name === declared.name || !links.get(id)?.includes(name ?? ""),
    ),
  );
  const because = (state: DeviceState, on: Hindrance["on"]): Verdict | undefined => {
    const reason = obstacles.find((obstacle) => obstacle.on === on)?.reason;
    return reason === undefined ? undefined : { state, reason };
  };
  const failure = because("failed", "failure") ?? because("failed", "helper");
  if (failure) return failure;
  const unavailability = helpers.unavailabilityOf(declared.name);
  if (unavailability !== undefined) return { state: "unavailable", reason: unavailability };
  // Until its helper has connected it, such a link has no carrier, or is not there.
  const connecting = because("need-auth", "secret") ?? because("config", "connection");
  if (connecting && helpers.serves(declared.name)) return connecting;
  const isMadeHere = declared.shape ?? own.find(({ document }) => document.link?.kind);
  if (!link) return { state: "unavailable", reason: (isMadeHere && obstacles[0]?.reason) ?? "it is not there" };
  if (declared.settings.get("up") === false) return { state: "disconnected", reason: "its profile keeps it down" };
  const controller = declared.settings.get("controller");
  const isAdrift = controller !== undefined && observed.links.get(link.controllerIndex ?? 0)?.name !== controller;
  if (!link.up || isAdrift) return { state: "prepare", reason: obstacles[0]?.reason ?? "it is down" };
  if (!link.carrier) return { state: "unavailable", reason: "no carrier" };
  const unready = addressUnreadiness(observed, link, declared.addresses.keys()) ?? situation.check(link.name);
  const isDuplicate = [...declared.addresses.keys()].some(
    (key) => observed.addresses.get(link.index)?.get(key)?.dadFailed,
  );
  const rivalry = obstacles.find(({ reason }) => reason.startsWith("another host"))?.reason;
  if (isDuplicate || rivalry) return { state: "failed", reason: rivalry ?? unready ?? null };
  const [first] = obstacles.filter(({ on }) => on !== "dad");
  const stage = first && (first.routes || first.on === "name" || first.on === "lease" ? "ip-config" : "config");
  return (
    because("need-auth", "secret") ??
    (stage && { state: stage, reason: first.reason }) ??
    (unready === undefined ? because("ip-check", "dad") : { state: "ip-check", reason: unready }) ??
    secondariesVerdict(situation, own) ?? { state: "activated", reason: null }
  );
}

function secondariesVerdict(situation: Situation, own: readonly Profile[]): Verdict | undefined {
  for (const id of own.flatMap(({ document }) => document.secondaries ?? [])) {
    const secondary = situation.profiles.find((profile) => profile.id === id);
    const reason = secondary && whyNotUp(secondary, situation);
    if (reason !== undefined) return { state: "secondaries", reason: `${id}: ${reason}` };
  }
  return undefined;
}
