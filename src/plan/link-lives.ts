/** Which links are made, kept, remade and deleted. */
import type { LinkRecord } from "../model/ledger.js";
import { type DesiredLink, type LinkShape, type ObservedLink, sameShape } from "../model/link.js";
import type { Wait } from "../model/step.js";
import type { Draft } from "./draft.js";
import type { Forecast, PlannedLink } from "./forecast.js";
import { linkOfRecord } from "./ownership.js";

interface Recorded {
  record: LinkRecord;
  link: ObservedLink;
}

export function planLinkLives(draft: Draft): Forecast {
  const forecast: Forecast = { links: new Map(), deleted: new Set(), unusable: new Map() };
  const recorded = new Map<number, Recorded>();
  for (const record of draft.ledger.links) {
    const link = linkOfRecord(record, draft.observed);
    if (link) recorded.set(link.index, { record, link });
  }
  const stuck = new Set<number>();
  for (const own of recorded.values()) {
    const shape = own.record.created;
    const settled = forecast.deleted.has(own.link.index) || stuck.has(own.link.index);
    if (!shape || settled || stillFits(draft, own)) continue;
    const peer = shape.peer === undefined ? undefined : recorded.get(own.link.parentIndex ?? 0);
    const ends = peer ? [own, peer] : [own];
    const deleted = planDeletion(draft, forecast, own, shape, ends, recorded);
    for (const { link } of ends) (deleted ? forecast.deleted : stuck).add(link.index);
  }
  for (const { record, link } of recorded.values()) {
    if (forecast.deleted.has(link.index) || forecast.unusable.has(link.name)) continue;
    const name = record.created && !stuck.has(link.index) ? record.name : link.name;
    // A link of its own that must stay for others' sake keeps its settings, and loses only its addresses.
    const kept = stuck.has(link.index) ? { ...record, settings: {} } : record;
    forecast.links.set(name, planned(name, link, undefined, kept, record.profile));
    if (name !== link.name) planRenaming(draft, { record, link });
  }
  for (const desired of draft.desired.links.values()) {
    if (!forecast.unusable.has(desired.name)) planDeclared(draft, forecast, desired);
  }
  return forecast;
}

function stillFits({ desired, observed }: Draft, { record, link }: Recorded): boolean {
  const shape = desired.links.get(record.name)?.shape;
  const nameIsFree = (observed.linkNamed(record.name) ?? link) === link;
  return shape !== undefined && record.created !== undefined && sameShape(shape, record.created) && nameIsFree;
}

/** Returns false if the link has to stay. Both ends of a veth go as one. */
function planDeletion(
  draft: Draft,
  forecast: Forecast,
  { record, link }: Recorded,
  shape: LinkShape,
  ends: readonly Recorded[],
  recorded: ReadonlyMap<number, Recorded>,
): boolean {
  const successors = ends.flatMap((end) => draft.desired.links.get(end.link.name) ?? []);
  const remade = successors.filter((successor) => successor.shape);
  const standing = ends.flatMap((end) => foreignLinksOn(draft, end.link, recorded));
  let reason: string | undefined;
  if (standing.length > 0) {
    reason = `${link.name} cannot be ${remade.length > 0 ? "recreated" : "deleted"} while ${standing.join(", ")} of another program ${standing.length > 1 ? "stand" : "stands"} on it`;
  } else if (remade.some((successor) => !successor.mayRecreate)) {
    reason = `${link.name} would have to be recreated, and "recreate" is "refuse"`;
  }
  if (reason === undefined) {
    draft.steps[remade.length > 0 ? "makeRoomForLinks" : "deleteLinks"].push({
      type: "link",
      op: "delete",
      link: link.index,
      linkName: link.name,
      shape,
      profile: record.profile,
      impact: remade.length > 0 ? "recreate" : "none",
    });
    return true;
  }
  for (const { name } of remade) forecast.unusable.set(name, reason);
  draft.waits.push({ profile: remade[0]?.profile ?? record.profile, linkName: link.name, on: "conflict", reason });
  return false;
}

function foreignLinksOn({ observed }: Draft, base: ObservedLink, recorded: ReadonlyMap<number, Recorded>): string[] {
  const names: string[] = [];
  for (const link of observed.links.values()) {
    const record = recorded.get(link.index)?.record;
    if (record?.created) continue;
    const joined = record?.settings.controller;
    const isForeignPort = link.controllerIndex === base.index && (!joined || joined.earlier === base.name);
    if (isForeignPort || (link.parentIndex === base.index && link.kind !== "veth")) names.push(link.name);
  }
  return names;
}

function planRenaming(draft: Draft, { record, link }: Recorded): void {
  draft.steps.makeRoomForLinks.push({
    type: "link",
    op: "change",
    link: link.index,
    linkName: record.name,
    renamedTo: link.name,
    changes: [],
    profile: record.profile,
    // Before Linux 6.2 a link must be down to be renamed.
    impact: link.up ? "flap" : "none",
  });
}

function planDeclared(draft: Draft, forecast: Forecast, desired: DesiredLink): void {
  const { name, shape, profile } = desired;
  const wait = (on: Wait["on"], reason: string): void => {
    forecast.unusable.set(name, reason);
    draft.waits.push({ profile, linkName: name, on, reason });
  };
  const link = occupantOf(draft, forecast, name);
  const record = forecast.links.get(name)?.record;
  if (link) {
    const obstacle = record?.created ? undefined : misfit(draft, link, shape);
    if (obstacle) wait("conflict", obstacle);
    else forecast.links.set(name, planned(name, link, desired, record, profile));
  } else if (!shape) {
    wait("device", `${name} is not there`);
  } else if (shape.peer !== undefined && occupantOf(draft, forecast, shape.peer)) {
    const peerIsOwn = forecast.links.get(shape.peer)?.record?.created?.peer === name;
    // An end that no profile speaks of may leave for another namespace.
    if (peerIsOwn && desired.settings.size === 0) return;
    if (peerIsOwn) wait("device", `${name} has left for another namespace`);
    else if (desired.settings.size > 0)
      wait("conflict", `${name} cannot be made, since the name ${shape.peer} is taken`);
  } else {
    const madeWithPeer = shape.peer !== undefined && forecast.links.has(shape.peer);
    forecast.links.set(name, planned(name, undefined, desired, undefined, profile));
    if (madeWithPeer) return;
    const impact = draft.observed.linkNamed(name) ? "recreate" : "none";
    draft.steps.createLinks.push({ type: "link", op: "add", linkName: name, shape, changes: [], profile, impact });
  }
}

/** The present link that will have this name. */
function occupantOf({ observed, desired }: Draft, forecast: Forecast, name: string): ObservedLink | undefined {
  const link = forecast.links.get(name)?.observed ?? observed.linkNamed(name);
  if (!link || forecast.deleted.has(link.index)) return undefined;
  const getsItsNameBack =
    !forecast.links.has(name) && [...forecast.links.values()].some((other) => other.observed === link);
  return getsItsNameBack && desired.links.has(name) ? undefined : link;
}

/** Why another program's link cannot serve as the declared one. */
function misfit({ observed }: Draft, link: ObservedLink, shape: LinkShape | undefined): string | undefined {
  if (!shape) return undefined;
  if (link.kind !== shape.kind) {
    return `${link.name} is ${link.kind ? `a ${link.kind}` : "a device"} that netkeel did not make, not a ${shape.kind}`;
  }
  const peer = observed.links.get(link.parentIndex ?? 0)?.name;
  if (shape.peer === undefined || peer === undefined || peer === shape.peer) return undefined;
  return `${link.name} is a veth that netkeel did not make, and its peer is ${peer}, not ${shape.peer}`;
}

function planned(
  name: string,
  observed: ObservedLink | undefined,
  desired: DesiredLink | undefined,
  record: LinkRecord | undefined,
  profile: string,
): PlannedLink {
  return { name, observed, desired, record, profile, up: observed?.up ?? false, goesDown: false };
}
