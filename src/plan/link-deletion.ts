/** Which of netkeel's links go, for good or to be made anew, and what stands on them. */
import type { LinkRecord } from "../model/ledger.js";
import { type LinkShape, type ObservedLink, standsOn } from "../model/link.js";
import { LINK_SETTINGS } from "../model/options/link-settings.js";
import type { Draft } from "./draft.js";
import type { Forecast } from "./forecast.js";

export interface Recorded {
  record: LinkRecord;
  link: ObservedLink;
}

type Records = ReadonlyMap<number, Recorded>;

/** Returns the ifindexes of those that should go and have to stay. */
export function planDeletions(draft: Draft, forecast: Forecast, recorded: Records): Set<number> {
  const stuck = new Set<number>();
  for (const own of recorded.values()) {
    const isSettled =
      forecast.deleted.has(own.link.index) || stuck.has(own.link.index) || draft.desired.handsOff?.has(own.link.name);
    if (!own.record.created || isSettled || stillFits(draft, own, recorded)) continue;
    const peer = own.record.created.peer === undefined ? undefined : recorded.get(own.link.parentIndex ?? 0);
    const ends = peer ? [own, peer] : [own];
    const stack = withLinksAbove(ends, recorded).filter(({ link }) => !forecast.deleted.has(link.index));
    const reason = obstacleToDeletion(draft, own, stack, recorded);
    const successors = (group: readonly Recorded[]) =>
      group.flatMap(({ link }) => draft.desired.links.get(link.name) ?? []).filter(({ shape }) => shape);
    if (reason !== undefined) {
      for (const { link } of ends) stuck.add(link.index);
      for (const { name } of successors(ends)) forecast.unusable.set(name, reason);
      draft.waits.push({
        profile: successors(ends)[0]?.profile ?? own.record.profile,
        linkName: own.link.name,
        on: "conflict",
        reason,
      });
      continue;
    }
    for (const member of stack.toReversed()) {
      const { record, link } = member;
      forecast.deleted.add(link.index);
      // Both ends of a veth go as one.
      if (member === peer || !record.created) continue;
      const impact = successors(member === own ? ends : [member]).length > 0 ? "recreate" : "none";
      const stage = successors(stack).length > 0 ? "makeRoomForLinks" : "deleteLinks";
      draft.steps[stage].push({
        type: "link",
        op: "delete",
        link: link.index,
        linkName: link.name,
        shape: record.created,
        profile: record.profile,
        impact,
      });
    }
  }
  return stuck;
}

/** The first fixed option that the link has otherwise. `made` is how netkeel made it, if it did. */
export function differingOption(wanted: LinkShape, link: ObservedLink, made?: LinkShape): string | undefined {
  return Object.keys({ ...made?.options, ...wanted.options }).find((key) => {
    const initial = LINK_SETTINGS.get(key)?.initial;
    return (wanted.options?.[key] ?? initial) !== (link.settings.get(key) ?? made?.options?.[key] ?? initial);
  });
}

function stillFits(
  { desired, observed }: Draft,
  { record: { name, created }, link }: Recorded,
  recorded: Records,
): boolean {
  const shape = desired.links.get(name)?.shape;
  if (!shape || !created || (observed.linkNamed(name) ?? link) !== link) return false;
  // A parent of netkeel's own that was renamed gets its name back.
  const below = recorded.get(link.parentIndex ?? 0)?.record;
  const parent = below?.created ? below.name : observed.links.get(link.parentIndex ?? 0)?.name;
  const hasItsParent = shape.parent === undefined ? created.parent === undefined : shape.parent === parent;
  return (
    shape.kind === created.kind &&
    shape.peer === created.peer &&
    hasItsParent &&
    differingOption(shape, link, created) === undefined
  );
}

/** Lower ones first. */
function withLinksAbove(base: readonly Recorded[], recorded: Records): Recorded[] {
  const stack = new Set(base);
  for (const lower of stack) {
    for (const upper of recorded.values())
      if (upper.record.created && standsOn(upper.link, lower.link)) stack.add(upper);
  }
  return [...stack];
}

function obstacleToDeletion(
  { desired, observed }: Draft,
  { link: { name } }: Recorded,
  stack: readonly Recorded[],
  recorded: Records,
): string | undefined {
  const ports = (desired.handsOff?.size ? [...observed.links.values()] : []).filter((one) =>
    stack.some(({ link }) => one === link || one.controllerIndex === link.index),
  );
  const untouchable = ports.find((link) => desired.handsOff?.has(link.name));
  if (untouchable) return `${name} has to stay as it is, since ${desired.handsOff?.get(untouchable.name)}`;
  const standing = stack.flatMap(({ link: base }) =>
    [...observed.links.values()].flatMap((link) => {
      const record = recorded.get(link.index)?.record;
      const joined = record?.settings.controller;
      const isForeignPort = link.controllerIndex === base.index && (!joined || joined.earlier === base.name);
      return !record?.created && (isForeignPort || standsOn(link, base)) ? link.name : [];
    }),
  );
  if (standing.length > 0) {
    return `${name} cannot be ${desired.links.get(name)?.shape ? "recreated" : "deleted"} while ${standing.join(", ")} of another program ${standing.length > 1 ? "stand" : "stands"} on it`;
  }
  const refusing = stack
    .map(({ link }) => desired.links.get(link.name))
    .find((link) => link?.shape && !link.mayRecreate);
  return refusing && `${refusing.name} would have to be recreated, and "recreate" is "refuse"`;
}
