/** Whether the kernel can take a route yet: its links must be there and up, and its source usable. */

import { type Address, covers } from "../model/address.js";
import { isLinkLocal6 } from "../model/ip.js";
import { HOST_WIDE, itemKey } from "../model/items/item.js";
import type { Hop, RouteTarget } from "../model/route.js";
import type { Draft } from "./draft.js";
import { awaitedAddress, linksAwaitingAddresses, withOnlinkGateways } from "./dynamic-routes.js";
import type { Forecast, Obstacle } from "./forecast.js";

export interface Readiness {
  /** As declared, with each link named that the declared addresses tell. */
  written: RouteTarget<string>;
  /** The same, with `onlink` where the kernel needs it. */
  whole: RouteTarget<string>;
  /** What can be installed now: a multipath route goes ahead with the hops that are ready. */
  usable: RouteTarget<string> | undefined;
  obstacle: Obstacle | undefined;
}

export type ReadinessJudge = (target: RouteTarget<string>, isInMainTable?: boolean) => Readiness;

/** The answers are remembered, since many routes share a target. */
export function readinessJudge(draft: Draft, forecast: Forecast): ReadinessJudge {
  const [inMainTable, elsewhere] = [
    new Map<RouteTarget<string>, Readiness>(),
    new Map<RouteTarget<string>, Readiness>(),
  ];
  const pending = linksAwaitingAddresses(draft);
  const gatewayLinks = new Map<string, string | undefined>();
  const withLink = (hop: Hop<string>): Hop<string> => {
    if (hop.link !== undefined || hop.via === undefined) return hop;
    if (!gatewayLinks.has(hop.via)) gatewayLinks.set(hop.via, linkReaching(draft, forecast, hop.via));
    return { ...hop, link: gatewayLinks.get(hop.via) };
  };
  const judge = (target: RouteTarget<string>, isInMainTable: boolean): Readiness => {
    const namesAllLinks = target.hops.every((hop) => hop.link !== undefined);
    const written = namesAllLinks ? target : { ...target, hops: target.hops.map(withLink) };
    const whole = withOnlinkGateways(draft, written, isInMainTable);
    const lack = itemObstacle(draft, forecast, target) ?? awaitedAddress(draft, pending, whole);
    if (lack) return { written, whole, usable: undefined, obstacle: lack };
    const obstacles = whole.hops.map((hop) =>
      hop.link === undefined || target.nexthop !== undefined ? undefined : linkObstacle(draft, forecast, hop.link),
    );
    const hops = whole.hops.filter((_, index) => !obstacles[index]);
    const hopObstacle = obstacles.find((obstacle) => obstacle);
    if (hopObstacle && hops.length === 0) return { written, whole, usable: undefined, obstacle: hopObstacle };
    const sourceObstacle = target.src === undefined ? undefined : sourceObstacleOf(draft, forecast, target.src);
    if (sourceObstacle) return { written, whole, usable: undefined, obstacle: sourceObstacle };
    return { written, whole, usable: hopObstacle ? { ...whole, hops } : whole, obstacle: hopObstacle };
  };
  return (target, isInMainTable = true) => {
    const judged = isInMainTable ? inMainTable : elsewhere;
    const readiness = judged.get(target) ?? judge(target, isInMainTable);
    judged.set(target, readiness);
    return readiness;
  };
}

function itemObstacle(
  { desired, observed, ledger }: Draft,
  { unready }: Forecast,
  { nexthop, needs = [] }: RouteTarget,
): Obstacle | undefined {
  if (nexthop === undefined) return needs.map((key) => unready.get(key)).find(Boolean);
  const id = String(nexthop);
  const key = itemKey({ type: "nexthop", id }, undefined);
  if (desired.items.has(key)) return unready.get(key);
  const isLeaving = ledger.items.some((record) => itemKey(record, record.link) === key && !record.stays);
  return observed.item("nexthop", HOST_WIDE, id) && !isLeaving
    ? undefined
    : { on: "device", linkName: undefined, reason: `nexthop ${id} is not there` };
}

export function linkObstacle({ observed }: Draft, forecast: Forecast, linkName: string): Obstacle | undefined {
  const unusable = forecast.unusable.get(linkName);
  if (unusable !== undefined) return { on: "device", linkName, reason: unusable };
  const present = observed.linkNamed(linkName);
  const link = forecast.links.get(linkName) ?? (present && !forecast.deleted.has(present.index) ? present : undefined);
  if (!link) return { on: "device", linkName, reason: `${linkName} is not there` };
  return link.up ? undefined : { on: "carrier", linkName, reason: `${linkName} is down` };
}

/**
 * The link whose subnet holds the gateway. Naming it moves the route when the subnet moves, and lets it wait while
 * the link is away. Where that is not certain, the kernel chooses.
 */
function linkReaching(draft: Draft, forecast: Forecast, gateway: string): string | undefined {
  const reaches = (address: Address): boolean => covers(address, gateway);
  if (isLinkLocal6(gateway)) return undefined;
  const declared = [...draft.desired.links.values()]
    .filter((link) => [...link.addresses.values()].some((one) => one.attributes.prefixRoute !== false && reaches(one)))
    .map(({ name }) => name);
  const foreign = [...draft.observed.links.values()]
    .filter(({ index, name }) => {
      const own = forecast.links.get(name)?.record?.addresses ?? {};
      const addresses = forecast.deleted.has(index) ? [] : [...(draft.observed.addresses.get(index)?.values() ?? [])];
      return addresses.some((one) => !own[one.key] && one.attributes.prefixRoute && reaches(one));
    })
    .map(({ name }) => name);
  const candidates = [...new Set([...declared, ...foreign])];
  const ready = candidates.filter((name) => !linkObstacle(draft, forecast, name));
  if (ready.length === 0) return candidates[0];
  return ready.length === 1 && declared.includes(ready[0] ?? "") ? ready[0] : undefined;
}

/** A source that nobody declares and no link has is left to the kernel to refuse. */
function sourceObstacleOf({ desired, observed }: Draft, forecast: Forecast, source: string): Obstacle | undefined {
  const tentativeOn = (linkName: string, carrier: boolean): Obstacle =>
    carrier
      ? { on: "dad", linkName, reason: `the source ${source} is still being checked for duplicates` }
      : { on: "carrier", linkName, reason: `the source ${source} is tentative until ${linkName} has a carrier` };
  let obstacle: Obstacle | undefined;
  for (const [index, addresses] of observed.addresses) {
    const link = observed.links.get(index);
    for (const found of link && !forecast.deleted.has(index) ? addresses.values() : []) {
      if (found.address !== source || !link) continue;
      if (!found.tentative) return undefined;
      const duplicate: Obstacle = {
        on: "conflict",
        linkName: link.name,
        reason: `another host has the source ${source}`,
      };
      obstacle = found.dadFailed ? duplicate : tentativeOn(link.name, link.carrier);
    }
  }
  for (const { name, addresses } of obstacle ? [] : desired.links.values()) {
    const declared = [...addresses.values()].find(({ address }) => address === source);
    if (!declared) continue;
    const unusable = forecast.unusable.get(name);
    if (unusable === undefined && declared.family === "ipv4") return undefined;
    obstacle = unusable === undefined ? tentativeOn(name, true) : { on: "device", linkName: name, reason: unusable };
  }
  return obstacle;
}
