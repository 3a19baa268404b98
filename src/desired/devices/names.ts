import type { Wait } from "../../model/step.js";
import type { Profile } from "../../profile/profile.js";
import type { Device } from "./device.js";
import { hasHad, type Idleness } from "./holders.js";

/**
 * By ifindex, the name that a profile gives, or else the one that the device came with. A profile whose name is taken
 * gets no device; but it keeps one that it has, which may be the uplink.
 */
export function chooseNames(
  holders: Map<Device, Profile>,
  devices: readonly Device[],
  isPresent: (name: string) => boolean,
  idle: Map<string, Idleness>,
): { names: Map<number, string>; conflicts: Wait[] } {
  const given = new Map(
    [...holders].flatMap(([device, { document }]) =>
      document.match && document.link?.name ? [[device, document.link.name]] : [],
    ),
  );
  const wishes = new Map<Device, string>();
  const conflicts: Wait[] = [];
  for (const device of devices.filter(({ unmanaged }) => !unmanaged)) {
    if (given.has(device) || device.identity.name !== device.name)
      wishes.set(device, given.get(device) ?? device.identity.name);
  }
  const isBlocked = ([device, wish]: [Device, string]): boolean =>
    wish !== device.name &&
    ([...wishes].some(([other, its]) => other !== device && its === wish && (given.has(other) || its === other.name)) ||
      (isPresent(wish) && ![...wishes.keys()].some(({ name }) => name === wish)));
  for (let blocked = [...wishes].find(isBlocked); blocked; blocked = [...wishes].find(isBlocked)) {
    const [device, wish] = blocked;
    const profile = given.has(device) ? holders.get(device) : undefined;
    const reason = `${device.name} cannot become ${wish}, since another link has that name`;
    wishes.delete(device);
    if (!profile) continue;
    if (hasHad(profile, device)) {
      wishes.set(device, device.name);
      conflicts.push({ profile: profile.id, linkName: device.name, on: "conflict", reason, isContradiction: true });
      continue;
    }
    idle.set(profile.id, { on: "conflict", reason });
    holders.delete(device);
    given.delete(device);
    if (device.identity.name !== device.name) wishes.set(device, device.identity.name);
  }
  return { names: new Map([...wishes].map(([{ index }, name]) => [index, name])), conflicts };
}
