import { groupBy } from "../model/groups.js";
import type { Profile } from "../profile/profile.js";
import type { Contradiction } from "./contradiction.js";
import { type Binding, isAutomatic, priorityOf, winnersOf } from "./devices/ranking.js";
import { type Merged, merge } from "./merge.js";

/** What holds on a host where no `match` and no command has a say, and the profiles for working out the rest. */
export interface Intent extends Merged {
  profiles: readonly Profile[];
  /** No profile has a `match` or secondaries, and all are in force. */
  isPlain: boolean;
}

/** No link can have this name. */
const MATCHED_DEVICE = "(each match)";

/** `desired` is fit to apply only if there are no contradictions. Alternatives do not contradict each other. */
export function desire(profiles: readonly Profile[]): { desired: Intent; contradictions: Contradiction[] } {
  const bindings = defaultBindings(profiles);
  const { desired, contradictions } = merge(bindings);
  const inForce = new Set(bindings.flatMap(({ profile, isShapeOnly }) => (isShapeOnly ? [] : profile)));
  const others = profiles.filter((profile) => !inForce.has(profile));
  const alternatives = groupBy(others, (profile) =>
    isAutomatic(profile) && !profile.document.match && !profile.document.wifi
      ? `${profile.document.link?.name} ${priorityOf(profile)}`
      : profile,
  );
  const within = [...alternatives.values()].flatMap((group) => merge(group.map(nominalBinding)).contradictions);
  const isPlain =
    others.length === 0 && profiles.every(({ document }) => !document.match && !document.secondaries && !document.wifi);
  return {
    desired: { ...desired, profiles, isPlain },
    contradictions: [...duplicateIds(profiles), ...secondaryCycles(profiles), ...contradictions, ...within],
  };
}

export function nominalBinding(profile: Profile): Binding {
  const { link, match } = profile.document;
  return { profile, linkName: link?.name ?? (match && MATCHED_DEVICE) };
}

/** Of several profiles that give one name, only one can have its way. */
function defaultBindings(profiles: readonly Profile[]): Binding[] {
  const secondaries = new Set(profiles.flatMap(({ document }) => document.secondaries ?? []));
  const candidates = profiles.filter((profile) => isAutomatic(profile) || secondaries.has(profile.id));
  const winners = new Map<Profile, Binding>();
  for (const [name, group] of groupBy(candidates, ({ document }) => document.link?.name)) {
    const renamer = name === undefined ? undefined : group.find(({ document }) => document.match);
    const contenders = group.filter((profile) => !profile.document.match || profile === renamer);
    for (const binding of name === undefined ? contenders.map(nominalBinding) : winnersOf(contenders, new Map()))
      winners.set(binding.profile, binding);
  }
  return profiles.flatMap((profile) => winners.get(profile) ?? []);
}

function duplicateIds(profiles: readonly Profile[]): Contradiction[] {
  return [...groupBy(profiles, ({ id }) => id)].flatMap(([id, [first, ...rest]]) =>
    rest.map((profile) => ({
      code: "duplicate-id",
      message: `Another profile is also called ${JSON.stringify(id)}`,
      hint: 'Give one of them an "id" of its own.',
      here: { profile, path: ["id"] },
      others: first ? [{ profile: first, path: ["id"] }] : [],
    })),
  );
}

function secondaryCycles(profiles: readonly Profile[]): Contradiction[] {
  const byId = new Map(profiles.map((profile) => [profile.id, profile]));
  const cycles: Contradiction[] = [];
  const finished = new Set<Profile>();
  const visit = (profile: Profile | undefined, trail: readonly Profile[]): void => {
    if (!profile?.document.secondaries || finished.has(profile)) return;
    const loop = trail.includes(profile) ? trail.slice(trail.indexOf(profile)) : [];
    const [here, ...others] = loop.map((one) => ({ profile: one, path: ["secondaries"] }));
    const message = `These profiles wait for each other: ${[...loop, profile].map(({ id }) => id).join(" -> ")}`;
    if (here) cycles.push({ code: "contradiction", message, here, others });
    else for (const id of profile.document.secondaries) visit(byId.get(id), [...trail, profile]);
    finished.add(profile);
  };
  for (const profile of profiles) visit(profile, []);
  return cycles;
}
