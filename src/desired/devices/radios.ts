/** Several Wi-Fi profiles may fit one radio. The supplicant gets them all, and the one whose network it joins gets the device. */
import type { Profile } from "../../profile/profile.js";
import { type Device, matches } from "./device.js";
import { type Commanded, ranked } from "./ranking.js";

export interface Radios {
  isWireless(device: Device): boolean;
  /** The id of the profile whose network it has joined. */
  joinedBy(device: Device): string | undefined;
}

export interface Contest {
  /** The best first. */
  candidates: Profile[];
  /** These, and those that a command or an access point shuts out. */
  fitting: Profile[];
  holder: Profile;
}

/** By ifindex. */
export function contestsFor(
  profiles: readonly Profile[],
  devices: readonly Device[],
  commanded: Commanded,
  radios: Radios,
): Map<number, Contest> {
  const contests = new Map<number, Contest>();
  const all = ranked(
    profiles.filter(({ document }) => document.wifi),
    commanded,
  );
  for (const device of all.length > 0 ? devices.filter((one) => radios.isWireless(one)) : []) {
    const fitting = all.filter((profile) => fits(profile, device, contests));
    const [best] = fitting;
    if (!best) continue;
    const candidates = commanded.has(best.id) || !isStation(best) ? [best] : fitting.filter(isStation);
    const named = (id: string | undefined): Profile | undefined => candidates.find((profile) => profile.id === id);
    contests.set(device.index, {
      candidates,
      fitting,
      holder: named(radios.joinedBy(device)) ?? named(device.servedBy) ?? best,
    });
  }
  return contests;
}

/** Why a profile that fits some radio has none. */
export function defeatOf(
  profile: Profile,
  contests: ReadonlyMap<number, Contest>,
  devices: readonly Device[],
): string | undefined {
  const entered = profile.document.wifi ? [...contests].filter(([, { fitting }]) => fitting.includes(profile)) : [];
  const [index, contest] = entered[0] ?? [];
  if (!contest || entered.some(([, { holder }]) => holder === profile)) return undefined;
  return `${devices.find((device) => device.index === index)?.name} has the profile ${contest.holder.id}`;
}

/** A name, a MAC, an address or an access point is for one device only. */
function fits(profile: Profile, device: Device, earlier: ReadonlyMap<number, Contest>): boolean {
  const { match, link, addresses } = profile.document;
  if (!match) return link?.name === device.name;
  const isForOne = (link?.name ?? link?.mac ?? addresses?.[0]) !== undefined || !isStation(profile);
  const isTaken = isForOne && [...earlier.values()].some(({ candidates }) => candidates.includes(profile));
  return !isTaken && device.isMatchable && !device.unmanaged && matches(match, device.identity);
}

function isStation({ document }: Profile): boolean {
  return document.wifi?.mode !== "ap";
}
