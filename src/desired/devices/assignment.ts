/** Hands this host's devices to the profiles that are switched on. */

import { groupBy } from "../../model/groups.js";
import type { Wait } from "../../model/step.js";
import type { Profile } from "../../profile/profile.js";
import type { Device } from "./device.js";
import { chooseHolders, type Idleness } from "./holders.js";
import { chooseNames } from "./names.js";
import { type Contest, contestsFor, defeatOf, type Radios } from "./radios.js";
import { type Binding, type Commanded, winnersOf } from "./ranking.js";

export interface Assignment {
  bindings: Binding[];
  /** By ifindex. */
  names: Map<number, string>;
  /** By profile id. */
  idle: Map<string, Idleness>;
  conflicts: Wait[];
  /** By ifindex. */
  contests: Map<number, Contest>;
}

/** `isPresent` tells whether any link has that name now, netkeel's own too. */
export function assign(
  all: readonly Profile[],
  devices: readonly Device[],
  commanded: Commanded,
  isPresent: (name: string) => boolean,
  radios?: Radios,
): Assignment {
  const idle = new Map<string, Idleness>();
  const contests = radios ? contestsFor(all, devices, commanded, radios) : new Map<number, Contest>();
  const profiles = all.filter((profile) => {
    const reason = defeatOf(profile, contests, devices);
    if (reason !== undefined) idle.set(profile.id, { reason });
    return reason === undefined;
  });
  const admits = (profile: Profile, { index }: Device): boolean =>
    !radios || !profile.document.wifi || contests.get(index)?.holder === profile;
  const holders = chooseHolders(profiles, devices, commanded, idle, admits);
  const { names, conflicts } = chooseNames(holders, devices, isPresent, idle);
  const nameOf = (device: Device): string => names.get(device.index) ?? device.name;
  const matched = [...holders].filter(([, profile]) => profile.document.match);
  const gives = ([device, profile]: [Device, Profile]): boolean => nameOf(device) === profile.document.link?.name;
  const renamers = new Set(matched.filter(gives).map(([, profile]) => profile));
  const bindings: Binding[] = matched
    .filter((one) => !gives(one))
    .map(([device, profile]) => ({ profile, linkName: nameOf(device) }));
  // By a name that other profiles may want, why they cannot have it.
  const closed = new Map(
    bindings.map(({ profile, linkName }) => [linkName, `${linkName} has the profile ${profile.id}`]),
  );
  const namesInUse = new Set([
    ...devices.map(nameOf),
    ...profiles.map(({ document: { link } }) => link?.kind && link.name),
  ]);
  for (const [device, { id }] of matched.filter(([{ identity }]) => !namesInUse.has(identity.name)))
    closed.set(device.identity.name, `the profile ${id} has renamed ${device.identity.name} to ${nameOf(device)}`);
  const named = profiles.filter((profile) => !profile.document.match || renamers.has(profile));
  for (const [name, contenders] of groupBy(named, ({ document }) => document.link?.name)) {
    const winners =
      name === undefined
        ? contenders.map((profile): Binding => ({ profile, linkName: name }))
        : closed.has(name)
          ? []
          : winnersOf(contenders, commanded);
    const served = new Set(winners.flatMap(({ profile, isShapeOnly }) => (isShapeOnly ? [] : profile)));
    for (const winner of winners) bindings.push(winner);
    for (const { id } of contenders.filter((profile) => !served.has(profile)))
      idle.set(id, { reason: closed.get(name) ?? `${name} has the profile ${winners[0]?.profile.id}` });
  }
  const places = new Map(profiles.map((profile, place) => [profile, place]));
  return {
    bindings: bindings.sort((one, other) => (places.get(one.profile) ?? 0) - (places.get(other.profile) ?? 0)),
    names,
    idle,
    conflicts,
    contests,
  };
}
