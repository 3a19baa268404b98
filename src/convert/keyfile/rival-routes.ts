/** Routes with the same destination, table and metric. NetworkManager appends them, and netkeel has room for one. */
import { initialMetric } from "../../model/route.js";
import type { GivenRoute } from "./connection.js";
import type { IpStack } from "./ip-stack.js";
import { groupedBy } from "./link.js";

export interface OwnedRoute extends GivenRoute {
  stack: IpStack;
}

/** Makes one route of those that share the traffic, and moves the others to the next free metric. */
export function settleRivals(routes: readonly OwnedRoute[]): OwnedRoute[] {
  const places = groupedBy(routes, (route) => placeOf(route, metricOf(route)));
  const taken = new Set(places.keys());
  const gone = new Set<OwnedRoute>();
  for (const all of places.values()) {
    if (all.length === 1) continue;
    const rivals = simultaneous(all, gone);
    const paths = rivals.filter(isPath);
    if (paths.length > 1) joinPaths(paths, gone);
    const left = rivals.filter((route) => !gone.has(route));
    // The network scripts replace a route, so there the last one wins.
    if (left.every(({ stack }) => stack.link.connection.isForScripts)) left.reverse();
    let metric = left[0] ? metricOf(left[0]) : 0;
    for (const route of left.slice(1)) {
      while (taken.has(placeOf(route, metric))) metric++;
      taken.add(placeOf(route, metric));
      route.value = { ...route.value, metric };
      const message = `another route has the same destination and metric, so this one gets the metric ${metric}`;
      route.stack.link.connection.notes.differs(route.from.place, message);
    }
  }
  return routes.filter((route) => !gone.has(route));
}

function metricOf({ value, stack }: OwnedRoute): number {
  return value.metric || initialMetric(stack.family);
}

function placeOf({ value: { to, table, type } }: OwnedRoute, metric: number): string {
  const main = type === "local" ? "local" : "main";
  return `${to} ${table === 254 ? "main" : (table ?? main)} ${metric}`;
}

/** Without those that repeat another, and those of a connection that takes turns with an earlier one. */
function simultaneous(routes: readonly OwnedRoute[], gone: Set<OwnedRoute>): OwnedRoute[] {
  const holders = new Map<string, IpStack>();
  const seen = new Set<string>();
  return routes.filter((route) => {
    const { stack, value } = route;
    const { device } = stack.link;
    if (!holders.has(device)) holders.set(device, stack);
    if (holders.get(device) !== stack) return false;
    const { via, src, type = "unicast", dev = device, nexthops } = value;
    const hasLink = type === "unicast" || type === "local";
    const way = JSON.stringify([type, via, src, nexthops, hasLink && dev]);
    if (!seen.has(way)) return seen.add(way);
    // Two links may each keep a blackhole route in place.
    if (hasLink) gone.add(route);
    return false;
  });
}

/** The kernel joins IPv6 routes with gateways by itself. */
function isPath({ value, weight, stack }: OwnedRoute): boolean {
  const { name, isAutomatic } = stack.link;
  if (name === undefined || !isAutomatic || value.nexthops) return false;
  return stack.family === "ipv4" ? weight !== undefined : value.via !== undefined;
}

function joinPaths(paths: readonly OwnedRoute[], gone: Set<OwnedRoute>): void {
  const [first, ...others] = paths;
  if (!first) return;
  const nexthops = paths.map(({ value: { via, dev, onlink }, weight, stack }) => ({
    via,
    dev: dev ?? (stack === first.stack ? undefined : stack.link.name?.value),
    weight,
    onlink,
  }));
  first.value = { ...first.value, via: undefined, dev: undefined, onlink: undefined, nexthops };
  for (const other of others) gone.add(other);
}
