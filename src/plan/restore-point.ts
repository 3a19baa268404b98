/** A rollback is a plan toward what was really there: adopted objects stay, and displaced ones come back. */

import type { DesiredAddress } from "../model/address.js";
import type { Ledger, LinkRecord } from "../model/ledger.js";
import { type DesiredLink, type ObservedLink, settingOf } from "../model/link.js";
import { LINK_SETTINGS } from "../model/options/link-settings.js";
import type { OptionValue } from "../model/options/option.js";
import type { DesiredRoute, ObservedRoute, RouteTarget } from "../model/route.js";
import type { DesiredRule, ObservedRule } from "../model/rule.js";
import { type Desired, type KernelState, NO_ADDRESSES, type Observed } from "../model/state.js";
import { endsIpv6, type Step } from "../model/step.js";
import { itemsAt, noteTouchedItems, type TouchedItem } from "./items/restore.js";
import { withPresentAddresses } from "./leases-since.js";
import { linkOfRecord } from "./ownership.js";
import { occupantsOf } from "./route-owners.js";
import { isSameRule } from "./rules.js";

export interface RestorePoint {
  kernel: KernelState;
  ledger: Ledger;
  /** What netkeel has laid hands on since. All else stays as it is, whatever it was. */
  touched: {
    /** By ifindex, the keys of settings and addresses. */
    links: Record<number, { settings: string[]; addresses: string[] }>;
    adoptedRules: ObservedRule[];
    /** Other programs' routes that were replaced, or lost along with something else. */
    routes: ObservedRoute[];
    items: TouchedItem[];
  };
}

/** What the steps of a rollback give as their profile. */
export const ROLLBACK = "(rollback)";

export function takeRestorePoint(observed: Observed, ledger: Ledger): RestorePoint {
  const { links, addresses, routes, rules } = observed;
  const items: TouchedItem[] = [];
  noteTouchedItems(items, observed, ledger, [], observed);
  return {
    kernel: { links: new Map(links), addresses: new Map(addresses), routes: new Map(routes), rules },
    // Several times as fast as structuredClone, and it is stored as JSON anyway.
    ledger: JSON.parse(JSON.stringify(ledger)),
    touched: { links: {}, adoptedRules: [], routes: [], items },
  };
}

/** `steps` are about to be taken. Returns whether there was anything new. */
export function noteTouched(
  { kernel, touched }: RestorePoint,
  ledger: Ledger,
  steps: readonly Step[],
  observed: Observed,
): boolean {
  let isNews = noteTouchedItems(touched.items, kernel, ledger, steps, observed);
  const note = (index: number, part: "settings" | "addresses", keys: readonly string[]): void => {
    if (!kernel.links.has(index)) return;
    const link = touched.links[index] ?? { settings: [], addresses: [] };
    if (index in touched.links && keys.every((key, position) => key === link[part][position])) return;
    const all = link[part].length === 0 ? [...keys] : [...new Set([...link[part], ...keys])];
    isNews ||= all.length > link[part].length;
    link[part] = all;
    touched.links[index] = link;
  };
  for (const record of ledger.links)
    for (const part of ["settings", "addresses"] as const) note(record.index ?? 0, part, Object.keys(record[part]));
  const earlier = touched.routes.length + touched.adoptedRules.length;
  touched.adoptedRules.push(
    ...ledger.adoptedRules.filter((rule) => !touched.adoptedRules.some((known) => isSameRule(known, rule))),
  );
  for (const step of steps) {
    const isDisplacing = step.type === "route" && !step.isLearnt;
    const displaced = isDisplacing ? (step.op === "delete" ? (step.route as ObservedRoute) : step.before) : undefined;
    if (displaced && !ledger.protocols.includes(displaced.target.protocol ?? -1)) touched.routes.push(displaced);
    if (step.casualties) for (const route of step.casualties) touched.routes.push(route);
    if (step.type !== "link" || step.op === "add" || (step.op === "change" && !endsIpv6(step))) continue;
    const lost = [...(observed.addresses.get(Number(step.link)) ?? NO_ADDRESSES).values()].filter(
      ({ permanent, madeByKernel }) => permanent && !madeByKernel,
    );
    note(
      Number(step.link),
      "addresses",
      lost.map(({ key }) => key),
    );
  }
  return isNews || touched.routes.length + touched.adoptedRules.length > earlier;
}

/** An adopted rule that has been deleted since comes back under its own protocol, as a blocked one does. */
export function oweAdoptedRules({ touched, kernel }: RestorePoint, ledger: Ledger): void {
  const isIn = (rules: readonly ObservedRule[], rule: ObservedRule): boolean =>
    rules.some((other) => isSameRule(other, rule));
  ledger.blockedRules.push(
    ...touched.adoptedRules.filter((rule) => isIn(kernel.rules, rule) && !isIn(ledger.blockedRules, rule)),
  );
}

/** What pppd has set belongs to one session, so a rollback neither takes it away nor brings it back. */
export function releaseSessionAddresses(ledger: Ledger, observed: Observed): void {
  for (const { name, index = 0, addresses } of ledger.links)
    for (const found of isDialled(name, ledger) ? (observed.addresses.get(index)?.values() ?? []) : [])
      if (found.peer !== undefined) delete addresses[found.key];
}

function isDialled(linkName: string, { items }: Ledger): boolean {
  return items.some(({ type, id }) => type === "pppd" && id === linkName);
}

/** The state to converge on. */
export function stateAt(point: RestorePoint, ledger: Ledger, observed: Observed): Desired {
  const { kernel } = point;
  const records = new Map(point.ledger.links.map((record) => [record.index, record]));
  const links = new Map<string, DesiredLink>();
  for (const link of kernel.links.values()) {
    const [before, since] = [records.get(link.index), point.touched.links[link.index]];
    if (before ?? since)
      links.set(link.name, withPresentAddresses(linkAt(point, link, before, since), link.index, ledger, observed));
  }
  const renamed = [...point.ledger.links, ...ledger.links].filter(({ earlierName }) => earlierName !== undefined);
  const names = new Map(
    renamed.flatMap(({ index = 0 }) => kernel.links.get(index) ?? []).map(({ index, name }) => [index, name]),
  );
  // A device that has come since gets back the name that it came with.
  for (const { index = 0, earlierName = "" } of renamed) if (!names.has(index)) names.set(index, earlierName);
  const toDesired = (found: { key: string; rule: DesiredRule["rule"] }): [string, DesiredRule] => [
    found.key,
    { key: found.key, rule: found.rule, profile: ROLLBACK },
  ];
  const adopted = [...point.ledger.adoptedRules, ...point.touched.adoptedRules];
  const managed = kernel.rules.filter(
    (found) => ledger.protocols.includes(found.protocol) || adopted.some((one) => isSameRule(one, found)),
  );
  const blocked = point.ledger.blockedRules.filter((owed) => !kernel.rules.some((found) => isSameRule(found, owed)));
  return {
    links,
    names,
    routes: routesAt(point),
    rules: new Map(managed.map(toDesired)),
    blockedRules: new Map(blocked.map(toDesired)),
    items: itemsAt(point.touched.items, kernel, ROLLBACK),
  };
}

/** The ledger of the point, once the kernel is back there: what was adopted since is released. */
export function ledgerAt(point: RestorePoint, ledger: Ledger, observed: Observed): Ledger {
  const madeSince = ledger.links.filter((record) => record.created && linkOfRecord(record, observed));
  const earlier = structuredClone(point.ledger);
  const links = earlier.links.map((record) => {
    const remade = record.created && madeSince.find(({ name }) => name === record.name);
    return remade ? { ...record, index: remade.index } : record;
  });
  const newcomers = ledger.links.filter(
    (record) => !record.created && !point.kernel.links.has(record.index ?? 0) && linkOfRecord(record, observed),
  );
  const leftOver = [...madeSince, ...newcomers].filter(({ index }) => !links.some((record) => record.index === index));
  const theirItems = ledger.items.filter(({ link }) => leftOver.some(({ index }) => index === link));
  const newIndexes = new Map(earlier.links.map(({ index }, position) => [index, links[position]?.index]));
  return {
    ...earlier,
    items: [
      ...earlier.items.map((record) => ({ ...record, link: newIndexes.get(record.link) ?? record.link })),
      ...theirItems,
    ],
    links: [...links, ...leftOver],
    ipv6Hops: { ...earlier.ipv6Hops, ...ledger.ipv6Hops },
  };
}

function linkAt(
  { kernel, ledger }: RestorePoint,
  link: ObservedLink,
  before?: LinkRecord,
  since?: RestorePoint["touched"]["links"][number],
): DesiredLink {
  const settings = new Map<string, OptionValue>();
  for (const key of new Set([...Object.keys(before?.settings ?? {}), ...(since?.settings ?? [])])) {
    const setting = LINK_SETTINGS.get(key);
    const value = (setting && settingOf(link, setting, kernel.links)) ?? before?.settings[key]?.written;
    if (value !== undefined && (setting?.place !== "port" || link.controllerIndex !== undefined))
      settings.set(key, value);
  }
  const addresses = new Map<string, DesiredAddress>();
  for (const key of [...Object.keys(before?.addresses ?? {}), ...(since?.addresses ?? [])]) {
    const found = kernel.addresses.get(link.index)?.get(key);
    if (found && !(found.peer !== undefined && isDialled(link.name, ledger)))
      addresses.set(key, { ...found, profile: ROLLBACK });
  }
  return {
    name: link.name,
    profile: before?.profile ?? ROLLBACK,
    shape: before?.created,
    mayRecreate: true,
    settings,
    addresses,
  };
}

function routesAt({ kernel, ledger, touched }: RestorePoint): Map<string, DesiredRoute> {
  const routes = new Map<string, DesiredRoute>();
  const targets = new Map<RouteTarget<number>, RouteTarget<string>>();
  const keep = (route: ObservedRoute): void => {
    const hops = route.target.hops.map((hop) => ({ ...hop, link: kernel.links.get(hop.link ?? 0)?.name }));
    const isOwn = ledger.protocols.includes(route.target.protocol ?? -1);
    const target = targets.get(route.target) ?? {
      ...route.target,
      hops,
      protocol: isOwn ? undefined : route.target.protocol,
    };
    targets.set(route.target, target);
    if (!routes.has(route.key)) routes.set(route.key, { ...route, target, profile: ROLLBACK });
  };
  for (const place of kernel.routes.values()) {
    for (const { route, own } of occupantsOf(place, ledger)) if (own) keep(route);
  }
  for (const route of touched.routes) if (!route.target.opaque) keep(route);
  return routes;
}
