/** Each profile in its turn takes the devices that the better ones have left. */
import type { Wait } from "../../model/step.js";
import type { Profile } from "../../profile/profile.js";
import { declaredAddress } from "../link.js";
import { type Device, matches } from "./device.js";
import { type Commanded, ranked } from "./ranking.js";

/** Why a profile is on no link. With `on`, it waits; without, it has no business here for now. */
export interface Idleness {
  on?: Wait["on"];
  reason: string;
}

export function chooseHolders(
  profiles: readonly Profile[],
  devices: readonly Device[],
  commanded: Commanded,
  idle: Map<string, Idleness>,
  admits: (profile: Profile, device: Device) => boolean,
): Map<Device, Profile> {
  const holders = new Map<Device, Profile>();
  // The kernel gives a name that has become free to the next device.
  const byName = new Map(
    [...devices, ...devices.filter(({ name, identity }) => name === identity.name)].map((device) => [
      device.identity.name,
      device,
    ]),
  );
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
    const isEligible = (device: Device): boolean =>
      device.isMatchable && (name !== undefined || (device.name !== controller && !made.has(device.identity.name)));
    const fitting = devices.filter(
      (device) => isEligible(device) && admits(profile, device) && matches(match, device.identity),
    );
    const isHeldByCompanion = (device: Device): boolean =>
      name !== undefined && holders.get(device)?.document.link?.name === name;
    const free = fitting.filter(
      (device) => (!device.unmanaged || hasHad(profile, device)) && (!holders.has(device) || isHeldByCompanion(device)),
    );
    const chosen = devicesFor(profile, free);
    if (name !== undefined && given.has(name))
      idle.set(id, { reason: `the profile ${given.get(name)?.id} gives the name ${name}` });
    else if (chosen.length === 0) idle.set(id, idlenessOf(fitting, free, holders));
    if (idle.has(id)) continue;
    for (const device of chosen) holders.set(device, profile);
    if (name !== undefined) given.set(name, profile);
  }
  return holders;
}

/** Also if its file has been renamed since. */
export function hasHad({ id, document: { link, addresses = [] } }: Profile, device: Device): boolean {
  return (
    device.servedBy === id ||
    device.name === link?.name ||
    addresses.some((entry) => device.ownAddresses.includes(declaredAddress(entry, id).key))
  );
}

/** A name, a MAC or an address is for one device only, and stays with the one that has it. */
function devicesFor(profile: Profile, free: readonly Device[]): readonly Device[] {
  const { link, addresses } = profile.document;
  if (link?.name === undefined && link?.mac === undefined && !addresses?.length) return free;
  const kept = free.find((device) => hasHad(profile, device));
  if (kept) return [kept];
  if (link?.name !== undefined && free.length > 1) return [];
  return free.toSorted((one, other) => (one.identity.name < other.identity.name ? -1 : 1)).slice(0, 1);
}

function idlenessOf(
  fitting: readonly Device[],
  free: readonly Device[],
  holders: ReadonlyMap<Device, Profile>,
): Idleness {
  if (free.length > 1)
    return {
      on: "conflict",
      reason: `it gives a name, so it must match one device, and not ${free.map(({ name }) => name).join(", ")}`,
    };
  const device = fitting.find(({ unmanaged }) => unmanaged?.isBrief) ?? fitting[0];
  if (!device) return { on: "device", reason: "no device matches" };
  if (device.unmanaged)
    return {
      on: device.unmanaged.isBrief ? "udev" : undefined,
      reason: `${device.name} is unmanaged: ${device.unmanaged.reason}`,
    };
  return { reason: `${device.name} has the profile ${holders.get(device)?.id}` };
}
