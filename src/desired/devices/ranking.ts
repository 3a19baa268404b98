/** Which of the profiles that want one link gets it. */
import type { Profile } from "../../profile/profile.js";

/** A profile on one link, or on none. */
export interface Binding {
  profile: Profile;
  linkName: string | undefined;
  /** It makes the link, and another profile configures it. */
  isShapeOnly?: true;
}

/** By id, the place of a profile's `up` among all such commands, from 1. */
export type Commanded = ReadonlyMap<string, number>;

export function priorityOf({ document }: Profile): number {
  return document.priority ?? 0;
}

export function isAutomatic({ document }: Profile): boolean {
  return document.autoconnect !== false;
}

/** The best first. `up` beats every priority. Among equals a profile that renames comes first, and a mere `match` last. */
export function ranked(profiles: readonly Profile[], commanded: Commanded): Profile[] {
  const turn = ({ id }: Profile): number => commanded.get(id) ?? 0;
  const isVague = ({ document }: Profile): number =>
    document.match ? (document.link?.name === undefined ? 1 : -1) : 0;
  return profiles.toSorted(
    (one, other) => turn(other) - turn(one) || priorityOf(other) - priorityOf(one) || isVague(one) - isVague(other),
  );
}

/** Of the profiles that name one link: the best, and those of its priority, which add up with it. */
export function winnersOf(contenders: readonly Profile[], commanded: Commanded): Binding[] {
  const order = ranked(contenders, commanded);
  const [best] = order;
  const isAlternative = (profile: Profile): boolean => commanded.has(profile.id) && !isAutomatic(profile);
  // A radio is in one network at a time.
  const network = order.find(({ document }) => document.wifi);
  const addsUp = (profile: Profile): boolean =>
    profile === best ||
    (best !== undefined &&
      (!profile.document.wifi || profile === network) &&
      priorityOf(profile) === priorityOf(best) &&
      !isAlternative(best) &&
      !isAlternative(profile));
  const linkName = best?.document.link?.name;
  const winners: Binding[] = contenders.filter(addsUp).map((profile) => ({ profile, linkName }));
  const maker = order.find(({ document }) => document.link?.kind);
  const isMade = winners.some(({ profile }) => profile.document.link?.kind);
  return maker && !isMade ? [...winners, { profile: maker, linkName, isShapeOnly: true }] : winners;
}
