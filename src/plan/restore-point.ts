/** A rollback is a plan toward what was really there: adopted objects stay, and displaced ones come back. */
import type { DesiredAddress } from "../model/address.js";
import type { Ledger, LinkRecord } from "../model/ledger.js";
import { type DesiredLink, type ObservedLink, settingOf } from "../model/link.js";
import { LINK_SETTINGS } from "../model/options/link-settings.js";
import type { OptionValue } from "../model/options/option.js";
import type { DesiredRoute, ObservedRoute, RouteTarget } from "../model/route.js";
import type { DesiredRule } from "../model/rule.js";
import { type Desired, type KernelState, NO_ADDRESSES, type Observed } from "../model/state.js";
import type { Step } from "../model/step.js";
import { linkOfRecord } from "./ownership.js";
import { occupantsOf } from "./route-owners.js";
import { isSameRule } from "./rules.js";

export interface RestorePoint {
  kernel: KernelState;
  ledger: Ledger;
}

/** What the steps of a rollback give as their profile. */
const ROLLBACK = "(rollback)";

export function takeRestorePoint(observed: Observed, ledger: Ledger): RestorePoint {
  const { links, addresses, routes, rules } = observed;
  return {
    kernel: { links: new Map(links), addresses: new Map(addresses), routes: new Map(routes), rules },
    ledger: structuredClone(ledger),
  };
}

/** The state to converge on. `ledger` and `steps` tell what has been touched since the point was taken. */
export function stateAt(point: RestorePoint, ledger: Ledger, steps: readonly Step[]): Desired {
  const { kernel } = point;
  const links = new Map<string, DesiredLink>();
  for (const link of kernel.links.values()) {
    const [before, since] = [point.ledger, ledger].map((one) => one.links.find(({ index }) => index === link.index));
    if (before ?? since) links.set(link.name, linkAt(kernel, link, before, since));
  }
  const toDesired = (found: { key: string; rule: DesiredRule["rule"] }): [string, DesiredRule] => [
    found.key,
    { key: found.key, rule: found.rule, profile: ROLLBACK },
  ];
  const adopted = [...point.ledger.adoptedRules, ...ledger.adoptedRules];
  const managed = kernel.rules.filter(
    (found) => ledger.protocols.includes(found.protocol) || adopted.some((one) => isSameRule(one, found)),
  );
  const blocked = point.ledger.blockedRules.filter((owed) => !kernel.rules.some((found) => isSameRule(found, owed)));
  return {
    links,
    routes: routesAt(point, steps),
    rules: new Map(managed.map(toDesired)),
    blockedRules: new Map(blocked.map(toDesired)),
  };
}

/** The ledger of the point, once the kernel is back there: what was adopted since is released. */
export function ledgerAt(point: RestorePoint, ledger: Ledger, observed: Observed): Ledger {
  const madeSince = ledger.links.filter((record) => record.created && linkOfRecord(record, observed));
  const links = point.ledger.links.map((record) => {
    const remade = record.created && madeSince.find(({ name }) => name === record.name);
    return remade ? { ...record, index: remade.index } : record;
  });
  const leftOver = madeSince.filter(({ index }) => !links.some((record) => record.index === index));
  return {
    ...point.ledger,
    links: [...links, ...leftOver],
    ipv6Hops: { ...point.ledger.ipv6Hops, ...ledger.ipv6Hops },
  };
}

function linkAt(kernel: KernelState, link: ObservedLink, before?: LinkRecord, since?: LinkRecord): DesiredLink {
  const settings = new Map<string, OptionValue>();
  for (const key of Object.keys({ ...before?.settings, ...since?.settings })) {
    const setting = LINK_SETTINGS.get(key);
    const value = (setting && settingOf(link, setting, kernel.links)) ?? before?.settings[key]?.written;
    if (value !== undefined && (setting?.place !== "port" || link.controllerIndex !== undefined))
      settings.set(key, value);
  }
  const addresses = new Map<string, DesiredAddress>();
  for (const found of (kernel.addresses.get(link.index) ?? NO_ADDRESSES).values()) {
    const touched = (before?.addresses[found.key] ?? since?.addresses[found.key]) !== undefined;
    if (touched || (found.permanent && !found.madeByKernel)) addresses.set(found.key, { ...found, profile: ROLLBACK });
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

function routesAt({ kernel, ledger }: RestorePoint, steps: readonly Step[]): Map<string, DesiredRoute> {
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
  for (const step of steps) {
    const displaced = step.type === "route" ? step.before : undefined;
    if (displaced && !ledger.protocols.includes(displaced.target.protocol ?? -1)) keep(displaced);
    for (const route of step.casualties ?? []) if (!route.target.opaque) keep(route);
  }
  return routes;
}
