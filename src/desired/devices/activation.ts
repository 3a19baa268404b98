/** Which profiles are switched on: by themselves, by a command, or as another's secondaries. */
import type { Choices } from "../../model/ledger.js";
import type { Profile } from "../../profile/profile.js";
import { type Assignment, assign } from "./assignment.js";
import type { Device } from "./device.js";
import { type Binding, isAutomatic } from "./ranking.js";

export interface Circumstances {
  devices: readonly Device[];
  choices: Choices;
  isPresent(linkName: string): boolean;
  /** `wasUp` asks only whether the link is still there. */
  isUp(binding: Binding, wasUp: boolean): boolean;
}

export function activate(profiles: readonly Profile[], host: Circumstances): Assignment & { secondaries: string[] } {
  const { choices } = host;
  const commanded = new Map(choices.profiles.flatMap(({ id, isUp }, turn) => (isUp ? [[id, turn + 1]] : [])));
  const downed = new Set(choices.profiles.flatMap(({ id, isUp }) => (isUp ? [] : id)));
  const primaries = new Map(
    profiles.flatMap(({ id, document }) => (document.secondaries ?? []).map((secondary) => [secondary, id])),
  );
  const started = new Set<string>();
  const isOn = (profile: Profile): boolean =>
    !downed.has(profile.id) &&
    (commanded.has(profile.id) || (primaries.has(profile.id) ? started.has(profile.id) : isAutomatic(profile)));
  for (;;) {
    const assignment = assign(profiles.filter(isOn), host.devices, commanded, host.isPresent);
    const count = started.size;
    for (const binding of assignment.bindings.filter(({ isShapeOnly }) => !isShapeOnly)) {
      for (const id of binding.profile.document.secondaries ?? [])
        if (host.isUp(binding, choices.secondaries.includes(id))) started.add(id);
    }
    if (started.size > count) continue;
    for (const { id } of profiles.filter((profile) => !isOn(profile))) {
      const primary = profiles.find((one) => one.document.secondaries?.includes(id) && isOn(one));
      if (downed.has(id)) assignment.idle.set(id, { reason: "`netkeel down` has taken it down" });
      else if (primaries.has(id))
        assignment.idle.set(id, {
          on: primary && "profile",
          reason: `it comes up after ${primary?.id ?? primaries.get(id)}`,
        });
      else assignment.idle.set(id, { reason: "it comes up only by `netkeel up`" });
    }
    return { ...assignment, secondaries: [...started] };
  }
}
