/**
 * The ledger's three moves. `claim` and `writeAhead` only add, and come before the kernel is changed; `settle`
 * forgets what has been given back. A crash between any two leaves a ledger that covers all that netkeel did.
 */

import type { AddressAttribute } from "../model/address.js";
import type { Ledger, LinkRecord } from "../model/ledger.js";
import { type DesiredLink, type ObservedLink, settingOf } from "../model/link.js";
import { ROUTE_PROTOCOLS } from "../model/numbers.js";
import { LINK_SETTINGS } from "../model/options/link-settings.js";
import { optionHolds } from "../model/options/option.js";
import { type Desired, NO_ADDRESSES, type Observed } from "../model/state.js";
import type { LinkStep, RouteStep, Step } from "../model/step.js";
import { claimItems, noteNewItems, settleItems } from "./items/records.js";
import { asRenamed } from "./renames.js";
import { claimIpv6Hops, occupantsOf } from "./route-owners.js";
import { isSameRule } from "./rules.js";
import { withClaimed } from "./vlans.js";

/** The link that a record speaks of, unless it has gone. */
export function linkOfRecord({ index, name, created }: LinkRecord, observed: Observed): ObservedLink | undefined {
  const link = index === undefined ? observed.linkNamed(name) : observed.links.get(index);
  return created && link?.kind !== created.kind ? undefined : link;
}

/** Notes the declared objects that are netkeel's from now on, and the value that each declared setting had. */
export function claim(ledger: Ledger, desired: Desired, kernel: Observed): void {
  const observed = asRenamed(kernel, desired);
  const records = new Map<string, LinkRecord>();
  for (const record of ledger.links) {
    const link = linkOfRecord(record, observed);
    if (!link) continue;
    record.index = link.index;
    if (!record.created) record.name = link.name;
    records.set(record.name, record);
  }
  const recordedIndexes = new Set(ledger.links.map(({ index }) => index));
  for (const declared of desired.links.values()) {
    const known = records.get(declared.name);
    const link = known ? linkOfRecord(known, observed) : observed.linkNamed(declared.name);
    if (desired.handsOff?.has(declared.name) || declared.conflict !== undefined) continue;
    if (!link || (declared.shape && declared.shape.kind !== link.kind)) continue;
    if (!known && recordedIndexes.has(link.index)) continue;
    const record = known ?? {
      name: link.name,
      index: link.index,
      profile: declared.profile,
      settings: {},
      addresses: {},
    };
    if (!known) ledger.links.push(record);
    claimLink(record, declared, link, observed);
    const controller = declared.portOf ?? String(declared.settings.get("controller"));
    claimForController(record, desired.links.get(controller), link, observed);
  }
  claimIpv6Hops(ledger, desired, observed);
  for (const record of desired.names ? ledger.links : []) {
    const name = kernel.links.get(record.index ?? 0)?.name;
    if ((desired.names?.get(record.index ?? 0) ?? name) !== name) record.earlierName ??= name;
  }
  claimItems(ledger, desired, observed);
  const covered = new Set(ledger.adoptedRules.map(({ key }) => key));
  for (const { key, protocol } of observed.rules) if (ledger.protocols.includes(protocol)) covered.add(key);
  for (const found of observed.rules) {
    if (!desired.rules.has(found.key) || covered.has(found.key) || found.protocol === ROUTE_PROTOCOLS.kernel) continue;
    // A rule that was blocked is owed back, not netkeel's to delete.
    if (ledger.blockedRules.some((owed) => isSameRule(owed, found))) continue;
    covered.add(found.key);
    ledger.adoptedRules.push(found);
  }
}

function claimLink(record: LinkRecord, declared: DesiredLink, link: ObservedLink, observed: Observed): void {
  record.profile = declared.profile;
  const parent = observed.links.get(link.parentIndex ?? 0)?.name;
  // The parent may have been renamed.
  if (record.created?.parent !== undefined && declared.shape?.parent === parent)
    record.created = { ...record.created, parent };
  for (const [key, value] of declared.settings) {
    const setting = LINK_SETTINGS.get(key);
    const present = setting && settingOf(link, setting, observed.links);
    if (!setting || present === undefined) continue;
    const entry = record.settings[key] ?? { earlier: present };
    if (setting.wire === "vlans") record.settings[key] = withClaimed(entry, value);
    else
      record.settings[key] =
        entry.written !== value && optionHolds(setting, value, present) ? { ...entry, written: value } : entry;
  }
  const present = observed.addresses.get(link.index) ?? NO_ADDRESSES;
  for (const { key, profile, attributes } of declared.addresses.values()) {
    if (present.get(key)?.madeByKernel && !record.addresses[key]) continue;
    const known = record.addresses[key];
    const added = (Object.keys(attributes) as AddressAttribute[]).filter((name) => !known?.attributes.includes(name));
    if (known?.profile !== profile || added.length > 0)
      record.addresses[key] = { profile, attributes: [...(known?.attributes ?? []), ...added] };
  }
}

/** An address that is declared on the bridge which a link joins is adopted there, and so moves. On both it would be dead. */
function claimForController(
  record: LinkRecord,
  controller: DesiredLink | undefined,
  link: ObservedLink,
  observed: Observed,
): void {
  if (!controller || observed.links.get(link.controllerIndex ?? 0)?.name === controller.name) return;
  if (!controller.shape && !observed.linkNamed(controller.name)) return;
  for (const { key, madeByKernel } of (observed.addresses.get(link.index) ?? NO_ADDRESSES).values()) {
    if (controller.addresses.has(key) && !madeByKernel)
      record.addresses[key] ??= { profile: record.profile, attributes: [] };
  }
}

/** A new route with one hop carries netkeel's protocol, and displaces nothing. */
export function needsRecord(step: Step): boolean {
  return step.type !== "route" || step.op !== "add" || step.beside === true || step.route.target.hops.length > 1;
}

/** Notes what the steps are about to do, where the kernel could not tell afterwards. Returns whether there was any. */
export function writeAhead(ledger: Ledger, steps: readonly Step[], observed: Observed): boolean {
  const itemSteps = steps.filter((step) => step.type === "item");
  let noted = itemSteps.length > 0;
  if (noted) noteNewItems(ledger, itemSteps, observed);
  let records: Map<number | undefined, LinkRecord> | undefined;
  for (const step of steps) {
    if (step.type === "link" && step.op !== "delete") {
      records ??= new Map(ledger.links.toReversed().map((record) => [record.index, record]));
      noteLinkStep(ledger, step, observed, records);
      noted = true;
    } else if (step.type === "route") {
      noted = noteIpv6Hops(ledger, step) || noted;
    } else if (step.type === "rule" && step.op === "delete") {
      const isOwn =
        ledger.protocols.includes(step.protocol) || ledger.adoptedRules.some((one) => isSameRule(one, step));
      if (isOwn || ledger.blockedRules.some((owed) => isSameRule(owed, step))) continue;
      ledger.blockedRules.push({ key: step.key, rule: step.rule, protocol: step.protocol });
      noted = true;
    }
  }
  return noted;
}

function noteLinkStep(
  ledger: Ledger,
  step: Exclude<LinkStep, { op: "delete" }>,
  observed: Observed,
  byIndex: ReadonlyMap<number | undefined, LinkRecord>,
): void {
  if (step.op === "add") {
    const { linkName: name, shape, profile = "" } = step;
    ledger.links.push({ name, profile, created: shape, settings: {}, addresses: {} });
    if (shape.peer === undefined) return;
    ledger.links.push({
      name: shape.peer,
      profile,
      created: { kind: shape.kind, peer: name },
      settings: {},
      addresses: {},
    });
    return;
  }
  const link = typeof step.link === "number" ? observed.links.get(step.link) : observed.linkNamed(step.link);
  const record = byIndex.get(link?.index);
  if (!link || !record) return;
  for (const { setting, to } of step.changes) {
    const earlier = record.settings[setting.key]
      ? record.settings[setting.key]?.earlier
      : settingOf(link, setting, observed.links);
    record.settings[setting.key] = { ...record.settings[setting.key], earlier, written: to };
  }
}

function noteIpv6Hops(ledger: Ledger, { op, route, beside }: RouteStep): boolean {
  if (route.family !== "ipv6" || op === "delete" || (route.target.hops.length < 2 && !beside)) return false;
  const gateways = route.target.hops.flatMap((hop) => hop.via ?? []);
  ledger.ipv6Hops[route.key] = [...new Set([...(ledger.ipv6Hops[route.key] ?? []), ...gateways])];
  return true;
}

/** The kernel would not make this link, so one of that name is another program's. */
export function disownUnmade(ledger: Ledger, step: Step): void {
  if (step.type !== "link" || step.op !== "add") return;
  const names = [step.linkName, step.shape.peer];
  ledger.links = ledger.links.filter(({ name, index }) => index !== undefined || !names.includes(name));
}

/** Forgets what is neither declared nor left to undo. `undone` are the steps that are still due. */
export function settle(ledger: Ledger, desired: Desired, observed: Observed, undone: readonly Step[]): void {
  const busyLinks = new Set(
    undone.map((step) => (step.type === "link" || step.type === "address" ? step.linkName : "")),
  );
  ledger.links = ledger.links.filter((record) => {
    const link = linkOfRecord(record, observed);
    if (!link) return false;
    if (desired.handsOff?.has(link.name)) return true;
    if (record.earlierName === link.name || !desired.names?.has(link.index)) delete record.earlierName;
    const declared = desired.links.get(record.name);
    if (!busyLinks.has(record.name)) settleLink(record, declared, link, observed);
    const isEmpty = Object.keys(record.settings).length + Object.keys(record.addresses).length === 0;
    return (record.created ?? record.earlierName) !== undefined || !isEmpty;
  });
  settleItems(ledger, desired, observed, undone);
  ledger.adoptedRules = ledger.adoptedRules.filter((adopted) =>
    observed.rules.some((found) => isSameRule(found, adopted)),
  );
  ledger.blockedRules = ledger.blockedRules.filter(
    (owed) =>
      desired.blockedRules.has(owed.key) ||
      desired.rules.has(owed.key) ||
      !observed.rules.some((found) => isSameRule(found, owed)),
  );
  for (const [key, gateways] of Object.entries(ledger.ipv6Hops)) {
    const own = occupantsOf(observed.routes.get(key) ?? [], ledger).filter((occupant) => occupant.own);
    const left = gateways.filter((gateway) =>
      own.some(({ route }) => route.target.hops.some((hop) => hop.via === gateway)),
    );
    if (left.length > 0) ledger.ipv6Hops[key] = left;
    else delete ledger.ipv6Hops[key];
  }
}

function settleLink(
  record: LinkRecord,
  declared: DesiredLink | undefined,
  link: ObservedLink,
  observed: Observed,
): void {
  // A link of its own that is still here undeclared is waiting for others to leave it, with its settings as they are.
  for (const key of record.created && !declared ? [] : Object.keys(record.settings)) {
    const leftItsController = LINK_SETTINGS.get(key)?.place === "port" && link.controllerIndex === undefined;
    if (!declared?.settings.has(key) || leftItsController) delete record.settings[key];
    const entry = record.settings[key];
    if (entry?.ownVlans !== undefined)
      record.settings[key] = withClaimed({ ...entry, ownVlans: "" }, declared?.settings.get(key) ?? "");
  }
  const present = observed.addresses.get(link.index) ?? NO_ADDRESSES;
  for (const [key, entry] of Object.entries(record.addresses)) {
    const attributes = declared?.addresses.get(key)?.attributes;
    if (attributes) entry.attributes = entry.attributes.filter((name) => name in attributes);
    else if (!present.has(key)) delete record.addresses[key];
  }
}
