import type { Family } from "./ip.js";
import type { LinkRef } from "./link.js";
import { nameOf, ROUTE_PREFERENCES, ROUTE_TYPES, SCOPES, TABLES } from "./numbers.js";
import { formatOptionValue, type OptionValue } from "./options/option.js";
import { ROUTE_LOCK, ROUTE_METRICS } from "./options/route-metrics.js";

export interface Hop<Link extends LinkRef = LinkRef> {
  via: string | undefined;
  /** Absent: the kernel picks the link that reaches `via`. */
  link: Link | undefined;
  weight: number;
  onlink: boolean;
}

/** What a route does with a packet. Routes that do the same share one of these, as they share a fib_info. */
export interface RouteTarget<Link extends LinkRef = LinkRef> {
  /** Absent: netkeel's own. */
  protocol: number | undefined;
  type: number;
  scope: number;
  src: string | undefined;
  preference: number;
  /** Empty for a blackhole and its kin. */
  hops: readonly Hop<Link>[];
  /** By the names in ROUTE_METRICS, and `lock`; never a zero. */
  metrics: ReadonlyMap<string, OptionValue>;
  /** The nexthop object that it uses. `hops` are then the kernel's account of that, and are not compared. */
  nexthop?: number;
  /** The keys of the items without which the route would lead nowhere. */
  needs?: readonly string[];
  /** It has an encapsulation, which no profile can declare. */
  opaque: boolean;
}

export interface Route<Link extends LinkRef = LinkRef> {
  /** The route's place in the kernel: table, prefix and metric. A replacement stays in its place. */
  key: string;
  family: Family;
  table: number;
  to: string;
  metric: number;
  target: RouteTarget<Link>;
}

export type ObservedRoute = Route<number>;

export interface DesiredRoute extends Route<string> {
  profile: string;
}

/** Without a table these go to the local one. */
export const LOCAL_TABLE_TYPES: readonly number[] = [ROUTE_TYPES.local, ROUTE_TYPES.broadcast, ROUTE_TYPES.anycast];

/** That of the route which the kernel makes for an address. */
export const IPV6_PREFIX_METRIC = 256;

export function initialMetric(family: Family): number {
  return family === "ipv4" ? 0 : 1024;
}

export function routeKey(family: Family, table: number, to: string, metric: number): string {
  return table === TABLES.main && metric === initialMetric(family) ? to : `${to} table ${table} metric ${metric}`;
}

export function dropsOrThrows(type: number): boolean {
  return type >= ROUTE_TYPES.blackhole && type <= ROUTE_TYPES.throw;
}

export function initialScope(family: Family, type: number, hops: readonly Hop[]): number {
  if (family === "ipv6" || dropsOrThrows(type)) return SCOPES.global;
  if (type === ROUTE_TYPES.local) return SCOPES.host;
  return type === ROUTE_TYPES.unicast && hops.some((hop) => hop.via !== undefined) ? SCOPES.global : SCOPES.link;
}

/** Compares all but the hops and the protocol. */
export function sameAttributes(one: RouteTarget, other: RouteTarget): boolean {
  if (one.type !== other.type || one.scope !== other.scope || one.src !== other.src) return false;
  if (one.preference !== other.preference || one.opaque || other.opaque) return false;
  if (one.nexthop !== other.nexthop || one.metrics.size !== other.metrics.size) return false;
  for (const [name, value] of one.metrics) if (other.metrics.get(name) !== value) return false;
  return true;
}

export function describePlace(route: Route): string {
  const words = [route.to.endsWith("/0") && route.family === "ipv4" ? "default" : route.to];
  if (route.table !== TABLES.main) words.push(`table ${nameOf(TABLES, route.table)}`);
  if (route.metric !== initialMetric(route.family)) words.push(`metric ${route.metric}`);
  return words.join(" ");
}

export function describeTarget({ family, target }: Route, linkName: (link: LinkRef) => string): string {
  const words = target.type === ROUTE_TYPES.unicast ? [] : [nameOf(ROUTE_TYPES, target.type)];
  const multipath = target.hops.length > 1;
  if (target.nexthop !== undefined) words.push(`nhid ${target.nexthop}`);
  for (const hop of target.nexthop === undefined ? target.hops : []) {
    if (multipath) words.push("nexthop");
    if (hop.via !== undefined) words.push(`via ${hop.via}`);
    if (hop.link !== undefined) words.push(`dev ${linkName(hop.link)}`);
    if (multipath && hop.weight !== 1) words.push(`weight ${hop.weight}`);
    if (hop.onlink) words.push("onlink");
  }
  if (target.src !== undefined) words.push(`src ${target.src}`);
  if (target.nexthop === undefined && target.scope !== initialScope(family, target.type, target.hops)) {
    words.push(`scope ${nameOf(SCOPES, target.scope)}`);
  }
  if (target.preference !== 0) words.push(`preference ${nameOf(ROUTE_PREFERENCES, target.preference)}`);
  const locks = Number(target.metrics.get(ROUTE_LOCK.name) ?? 0);
  for (const row of ROUTE_METRICS) {
    const value = target.metrics.get(row.name);
    const lock = locks & (1 << row.attribute) ? " lock" : "";
    if (value !== undefined || lock) words.push(`${row.name}${lock} ${formatOptionValue(row, value ?? 0)}`);
  }
  return words.join(" ");
}
