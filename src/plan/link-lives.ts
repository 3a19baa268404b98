/** Which links are made, kept, remade and deleted. */

import type { LinkRecord } from "../model/ledger.js";
import { type DesiredLink, heightOf, type LinkShape, type ObservedLink } from "../model/link.js";
import type { Wait } from "../model/step.js";
import type { Draft } from "./draft.js";
import { type Forecast, type PlannedLink, willBeThere } from "./forecast.js";
import { differingOption, planDeletions, type Recorded } from "./link-deletion.js";
import { linkOfRecord } from "./ownership.js";
import { renaming } from "./renames.js";

export function planLinkLives(draft: Draft): Forecast {
  const forecast: Forecast = {
    links: new Map(),
    deleted: new Set(),
    unusable: new Map(draft.desired.handsOff),
    unready: new Map(),
  };
  const recorded = new Map<number, Recorded>();
  for (const record of draft.ledger.links) {
    const link = linkOfRecord(record, draft.observed);
    if (link) recorded.set(link.index, { record, link });
  }
  const stuck = planDeletions(draft, forecast, recorded);
  for (const { record, link } of recorded.values()) {
    if (forecast.deleted.has(link.index) || forecast.unusable.has(link.name)) continue;
    const name = record.created && !stuck.has(link.index) ? record.name : link.name;
    // A link of its own that must stay for others' sake keeps its settings, and loses only its addresses.
    const kept = stuck.has(link.index) ? { ...record, settings: {} } : record;
    forecast.links.set(name, planned(name, link, undefined, kept, record.profile));
    if (name !== link.name) draft.steps.makeRoomForLinks.push(renaming(link, record.name, record.profile));
  }
  const { links } = draft.desired;
  for (const desired of [...links.values()].sort((one, other) => heightOf(one, links) - heightOf(other, links))) {
    if (!forecast.unusable.has(desired.name)) planDeclared(draft, forecast, desired);
  }
  return forecast;
}

function planDeclared(draft: Draft, forecast: Forecast, desired: DesiredLink): void {
  const { name, shape, profile } = desired;
  const wait = (on: Wait["on"], reason: string): void => {
    forecast.unusable.set(name, reason);
    draft.waits.push({ profile, linkName: name, on, reason });
  };
  const link = occupantOf(draft, forecast, name);
  const record = forecast.links.get(name)?.record;
  if (desired.conflict !== undefined) {
    wait("conflict", desired.conflict);
  } else if (link) {
    const obstacle = record?.created ? undefined : misfit(draft, link, shape);
    if (obstacle) wait("conflict", obstacle);
    else forecast.links.set(name, planned(name, link, desired, record, profile));
  } else if (!shape) {
    wait("device", `${name} is not there`);
  } else if (shape.parent !== undefined && !willBeThere(draft, forecast, shape.parent)) {
    wait("device", `${name} needs its parent ${shape.parent}, which is not there`);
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
function occupantOf({ observed, desired, steps }: Draft, forecast: Forecast, name: string): ObservedLink | undefined {
  const link = forecast.links.get(name)?.observed ?? observed.linkNamed(name);
  if (!link || forecast.deleted.has(link.index)) return undefined;
  const getsItsNameBack =
    !forecast.links.has(name) &&
    steps.makeRoomForLinks.length > 0 &&
    [...forecast.links.values()].some((other) => other.observed === link);
  return getsItsNameBack && desired.links.has(name) ? undefined : link;
}

/** Why another program's link cannot serve as the declared one. */
function misfit({ observed }: Draft, link: ObservedLink, shape: LinkShape | undefined): string | undefined {
  if (!shape) return undefined;
  if (link.kind !== shape.kind) {
    return `${link.name} is ${link.kind ? `a ${link.kind}` : "a device"} that netkeel did not make, not a ${shape.kind}`;
  }
  if (link.kind === "team") return `${link.name} is a team that netkeel did not make, and another teamd may run it`;
  const peer = observed.links.get(link.parentIndex ?? 0)?.name;
  const difference = shape.parent !== undefined && shape.parent !== peer ? "parent" : differingOption(shape, link);
  if (difference !== undefined)
    return `${link.name} is a ${link.kind} that netkeel did not make, and has another ${difference}`;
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
