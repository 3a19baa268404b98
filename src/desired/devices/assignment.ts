/** Hands this host's devices to the profiles that are switched on. */
import type { Wait } from "../../model/step.js";
import type { MatchSection } from "../../profile/generated/profile.js";
import type { Profile } from "../../profile/profile.js";
import { type Device, matches } from "./device.js";
import { type Binding, type Commanded, groupBy, ranked, winnersOf } from "./ranking.js";

/** Why a profile is on no link. With `on`, it waits; without, it has no business here for now. */
export interface Idleness {
  on?: Wait["on"];
  reason: string;
}

export interface Assignment {
  bindings: Binding[];
  /** By ifindex. */
  names: Map<number, string>;
  /** By profile id. */
  idle: Map<string, Idleness>;
}

/** `isPresent` tells whether any link has that name now, netkeel's own too. */
export function assign(
  profiles: readonly Profile[],
  devices: readonly Device[],
  commanded: Commanded,
  isPresent: (name: string) => boolean,
): Assignment {
  const idle = new Map<string, Idleness>();
  const holders = chooseHolders(profiles, devices, commanded, idle);
  const names = chooseNames(holders, devices, isPresent, idle);
  const matched = [...holders].filter(([, profile]) => profile.document.match);
  const nameOf = (device: Device): string => names.get(device.index) ?? device.name;
  const bindings: Binding[] = matched.flatMap(([device, profile]) =>
    nameOf(device) === profile.document.link?.name ? [] : { profile, linkName: nameOf(device) },
  );
  const takers = new Map(bindings.map(({ profile, linkName }) => [linkName, profile]));
  const renamers = new Set(
    matched.flatMap(([device, profile]) => (nameOf(device) === profile.document.link?.name ? profile : [])),
  );
  const givenNames = new Set(names.values());
  const renamedAway = new Map(
    matched.flatMap(([{ identity }, profile]) => (givenNames.has(identity.name) ? [] : [[identity.name, profile]])),
  );
  const named = profiles.filter((profile) => !profile.document.match || renamers.has(profile));
  for (const [name, contenders] of groupBy(named, ({ document }) => document.link?.name)) {
    const isOwnLink = contenders.some((profile) => profile.document.link?.kind || renamers.has(profile));
    const rival = takers.get(name) ?? (isOwnLink ? undefined : renamedAway.get(name ?? ""));
    const winners: Binding[] =
      name === undefined
        ? contenders.map((profile) => ({ profile, linkName: name }))
        : rival
          ? []
          : winnersOf(contenders, commanded);
    bindings.push(...winners);
    for (const { id } of name === undefined ? [] : contenders) {
      if (!winners.some(({ profile, isShapeOnly }) => profile.id === id && !isShapeOnly))
        idle.set(id, { reason: `${name} has the profile ${(rival ?? winners[0]?.profile)?.id}` });
    }
  }
  const places = new Map(profiles.map((profile, place) => [profile, place]));
  return {
    bindings: bindings.sort((one, other) => (places.get(one.profile) ?? 0) - (places.get(other.profile) ?? 0)),
    names,
    idle,
  };
}

/** Each profile in its turn takes what the better ones have left. */
function chooseHolders(
  profiles: readonly Profile[],
  devices: readonly Device[],
  commanded: Commanded,
  idle: Map<string, Idleness>,
): Map<Device, Profile> {
  const holders = new Map<Device, Profile>();
  const byName = new Map(devices.map((device) => [device.identity.name, device]));
  const made = new Set(profiles.flatMap(({ document: { link, veth } }) => (link?.kind ? [link.name, veth?.peer] : [])));
  const given = new Map<string, Profile>();
  for (const profile of ranked(profiles, commanded)) {
    const { id, document } = profile;
    const { match, link: { name, controller } = {} } = document;
    if (!match) {
      const device = made.has(name) ? undefined : byName.get(name ?? "");
      if (device && !holders.has(device)) holders.set(device, profile);
      continue;
    }
    const isKept = (device: Device): boolean => device.servedBy === id || device.name === name;
    const isEligible = (device: Device): boolean =>
      device.isMatchable &&
      (!device.isHandsOff || isKept(device)) &&
      (name !== undefined || (device.name !== controller && !made.has(device.identity.name)));
    const fitting = fittingDevices(match, name, devices.filter(isEligible));
    const free = fitting.filter(
      (device) =>
        !holders.has(device) ||
        (name !== undefined && holders.get(device)?.document.link?.name === name && !given.has(name)),
    );
    const chosen = devicesFor(profile, free, free.find(isKept));
    if (name !== undefined && given.has(name))
      idle.set(id, { reason: `${name} has the profile ${given.get(name)?.id}` });
    else if (chosen.length === 0) idle.set(id, idlenessOf(fitting, free, holders));
    if (idle.has(id)) continue;
    for (const device of chosen) holders.set(device, profile);
    if (name !== undefined) given.set(name, profile);
  }
  return holders;
}

/** A device that udev has given the name already has lost the one to match. */
function fittingDevices(match: MatchSection, givenName: string | undefined, devices: readonly Device[]): Device[] {
  const fitting = devices.filter(({ identity }) => matches(match, identity));
  if (fitting.length > 0) return fitting;
  return devices.filter(
    ({ identity }) => identity.name === givenName && matches({ ...match, name: undefined }, identity),
  );
}

/** A name, a MAC or an address is for one device only, and stays with the one that has it. */
function devicesFor(
  { document: { link, addresses } }: Profile,
  free: readonly Device[],
  kept: Device | undefined,
): readonly Device[] {
  if (link?.name === undefined && link?.mac === undefined && !addresses?.length) return free;
  if (kept) return [kept];
  if (link?.name !== undefined && free.length > 1) return [];
  return free.toSorted((one, other) => (one.identity.name < other.identity.name ? -1 : 1)).slice(0, 1);
}

function idlenessOf(
  [first]: readonly Device[],
  free: readonly Device[],
  holders: ReadonlyMap<Device, Profile>,
): Idleness {
  if (free.length > 1)
    return {
      on: "conflict",
      reason: `it gives a name, so it must match one device, and not ${free.map(({ name }) => name).join(", ")}`,
    };
  return first
    ? { reason: `${first.name} has the profile ${holders.get(first)?.id}` }
    : { on: "device", reason: "no device matches" };
}

/** The name that a profile gives, or else the one that the device came with. One that is taken costs the profile its device. */
function chooseNames(
  holders: Map<Device, Profile>,
  devices: readonly Device[],
  isPresent: (name: string) => boolean,
  idle: Map<string, Idleness>,
): Map<number, string> {
  const givenName = (device: Device): string | undefined => {
    const { match, link } = holders.get(device)?.document ?? {};
    return match && link?.name;
  };
  const wishes = new Map<Device, string>();
  for (const device of devices.filter(({ isHandsOff }) => !isHandsOff)) {
    const wish = givenName(device) ?? (device.identity.name === device.name ? undefined : device.identity.name);
    if (wish !== undefined) wishes.set(device, wish);
  }
  const isBlocked = ([device, wish]: [Device, string]): boolean =>
    [...wishes].some(([other, its]) => other !== device && its === wish && givenName(other) !== undefined) ||
    (isPresent(wish) && ![...wishes.keys()].some(({ name }) => name === wish));
  for (let blocked = [...wishes].find(isBlocked); blocked; blocked = [...wishes].find(isBlocked)) {
    const [device, wish] = blocked;
    wishes.delete(device);
    if (givenName(device) === undefined) continue;
    idle.set(holders.get(device)?.id ?? "", {
      on: "conflict",
      reason: `${device.name} cannot become ${wish}, since another link has that name`,
    });
    holders.delete(device);
    if (device.identity.name !== device.name) wishes.set(device, device.identity.name);
  }
  return new Map([...wishes].map(([{ index }, name]) => [index, name]));
}
