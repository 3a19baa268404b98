/** Which profiles are switched on: by themselves, by a command, or as another's secondaries. */

import type { Choices } from "../../model/ledger.js";
import type { Profile } from "../../profile/profile.js";
import { type Assignment, assign } from "./assignment.js";
import type { Device } from "./device.js";
import type { Radios } from "./radios.js";
import { type Binding, isAutomatic } from "./ranking.js";

export interface Circumstances {
  devices: readonly Device[];
  choices: Choices;
  /** Without them, any device may have a radio. */
  radios?: Radios | undefined;
  isPresent(linkName: string): boolean;
  /** `wasUp` asks only whether the link is still there. */
  isUp(binding: Binding, wasUp: boolean): boolean;
}

export function activate(profiles: readonly Profile[], host: Circumstances): Assignment {
  const { choices } = host;
  const commanded = new Map(choices.profiles.flatMap(({ id, isUp }, turn) => (isUp ? [[id, turn + 1]] : [])));
  const downed = new Set(choices.profiles.flatMap(({ id, isUp }) => (isUp ? [] : id)));
  const primaries = new Map(
    profiles.flatMap(({ id, document }) => (document.secondaries ?? []).map((secondary) => [secondary, id])),
  );
  const started = new Map<string, Profile>();
  /** By the id of a secondary, the profile whose link it would take. */
  const usurpers = new Map<string, Profile>();
  const isOn = (profile: Profile): boolean =>
    !downed.has(profile.id) &&
    (commanded.has(profile.id) || (primaries.has(profile.id) ? started.has(profile.id) : isAutomatic(profile)));
  for (;;) {
    const assignment = assign(profiles.filter(isOn), host.devices, commanded, host.isPresent, host.radios);
    const bindings = assignment.bindings.filter(({ isShapeOnly }) => !isShapeOnly);
    const [usurper, victim] =
      [...started].findLast(([, primary]) => !bindings.some(({ profile }) => profile === primary)) ?? [];
    if (usurper !== undefined && victim) {
      usurpers.set(usurper, victim);
      started.clear();
      continue;
    }
    const count = started.size;
    for (const binding of bindings) {
      for (const id of binding.profile.document.secondaries ?? [])
        if (!usurpers.has(id) && host.isUp(binding, choices.running.includes(id))) started.set(id, binding.profile);
    }
    if (started.size > count) continue;
    for (const { id } of profiles.filter((profile) => !isOn(profile))) {
      const primary = profiles.find((one) => one.document.secondaries?.includes(id) && isOn(one));
      if (downed.has(id)) assignment.idle.set(id, { reason: "`netkeel down` has taken it down" });
      else if (usurpers.has(id))
        assignment.idle.set(id, {
          on: "conflict",
          reason: `it would take the link of ${usurpers.get(id)?.id}, which it depends on; give both one priority`,
        });
      else if (primaries.has(id))
        assignment.idle.set(id, {
          on: primary && "profile",
          reason: `it comes up after ${primary?.id ?? primaries.get(id)}`,
        });
      else assignment.idle.set(id, { reason: "it comes up only by `netkeel up`" });
    }
    return assignment;
  }
}
