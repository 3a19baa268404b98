import { isLinkLocal6 } from "../../model/ip.js";
import { SCOPES } from "../../model/numbers.js";
import { ROUTE_METRICS } from "../../model/options/route-metrics.js";
import type { NexthopEntry, ProfileDocument, RouteEntry } from "../generated/profile.js";
import type { Report } from "../report.js";
import { AddressReader } from "./ip.js";
import type { Sifted } from "./schema.js";
import { checkDuration, checkLinkName, checkShortName, refuseKeys } from "./values.js";

type Route = Sifted<RouteEntry>;
type RouteType = NonNullable<RouteEntry["type"]>;

const DEAD_ENDS: ReadonlySet<RouteType> = new Set(["blackhole", "unreachable", "prohibit", "throw"]);
/** The widest scope that IPv4 allows a type of route. */
const WIDEST_SCOPES: Partial<Record<RouteType, keyof typeof SCOPES>> = {
  local: "host",
  broadcast: "link",
  anycast: "link",
};
const TIMED_METRICS = new Map(ROUTE_METRICS.filter((row) => row.tick !== undefined).map((row) => [row.name, row]));

export function checkRoutes(document: Sifted<ProfileDocument>, report: Report): void {
  // A link whose name was rejected is still a link.
  const link = "link" in document ? (document.link?.name ?? "") : undefined;
  report.each("routes", document.routes, (route) => checkRoute(route, link, report));
}

function checkRoute(route: Route, link: string | undefined, report: Report): void {
  const reader = new AddressReader(route, report);
  reader.network(route.to, "to", "default");
  if ("nhid" in route) {
    refuseKeys(route, ["via", "dev", "nexthops", "onlink", "type"], 'is up to the nexthop that "nhid" names', report);
  } else if (route.type && DEAD_ENDS.has(route.type)) {
    refuseKeys(route, ["via", "dev", "nexthops", "onlink"], `has no meaning in a ${route.type} route`, report);
  } else if (route.nexthops) {
    refuseKeys(route, ["via", "dev", "onlink"], 'belongs in each of the "nexthops"', report);
    checkNextHops(route, link, reader, report);
  } else {
    checkHop(route, link, reader, report);
    if (link === undefined) checkWayOut(route, report);
  }
  reader.host(route.src, "src");
  if (route.preference !== undefined) reader.onlyFor("ipv6", "preference");
  if (route.type === "broadcast") reader.onlyFor("ipv4", "type", "a broadcast route");
  if (route.scope !== undefined && route.scope !== "global") reader.onlyFor("ipv4", "scope");
  if ((route.type || route.scope) && reader.family === "ipv4") checkScope(route, report);
  checkMetrics(route, report);
}

/** Checks a nexthop, or the one that a route holds itself, and returns its gateway. */
function checkHop(
  hop: Sifted<NexthopEntry>,
  link: string | undefined,
  reader: AddressReader,
  report: Report,
): string | undefined {
  const gateway = reader.host(hop.via, "via");
  checkLinkName(hop.dev, "dev", report);
  if (hop.onlink && !("via" in hop)) report.keyError(["onlink"], "missing-key", '"onlink" needs a gateway in "via"');
  if (gateway === undefined || link !== undefined || "dev" in hop) return gateway;
  if (isLinkLocal6(gateway))
    report.error(["via"], "missing-key", 'a link-local gateway needs "dev" to say on which link');
  else if (hop.onlink) report.keyError(["onlink"], "missing-key", '"onlink" needs "dev" to say on which link');
  return gateway;
}

function checkNextHops(route: Route, link: string | undefined, reader: AddressReader, report: Report): void {
  const seen = new Set<string>();
  report.each("nexthops", route.nexthops, (hop) => {
    const gateway = checkHop(hop, link, reader, report);
    if (gateway === undefined || reader.family !== "ipv6") return;
    const identity = `${gateway} ${hop.dev ?? link}`;
    if (seen.has(identity))
      report.error([], "duplicate-nexthop", "an IPv6 route cannot have the same nexthop twice", 'use "weight"');
    seen.add(identity);
  });
  // A second round, since a later nexthop may be the first to tell the family.
  report.each("nexthops", route.nexthops, (hop) => {
    if ("via" in hop || hop.onlink) return;
    if (reader.family === "ipv6") report.error([], "missing-key", 'each nexthop of an IPv6 route needs "via"');
    else if (link === undefined && !("dev" in hop))
      report.error([], "missing-key", 'this nexthop needs "via" or "dev"');
  });
}

function checkWayOut(route: Route, report: Report): void {
  if ("dev" in route || "nexthops" in route) return;
  const hint = 'only a profile with a "link" has a link to fall back on';
  if (route.type !== undefined && route.type !== "unicast") {
    report.error([], "missing-key", `this ${route.type} route needs "dev"`, hint);
  } else if (!("via" in route) && !route.onlink && (route.type !== undefined || !("type" in route))) {
    report.error([], "missing-key", 'this route needs "via", "dev" or "nexthops"', hint);
  }
}

function checkScope(route: Route, report: Report): void {
  const widest = route.type && WIDEST_SCOPES[route.type];
  if (widest && route.scope && SCOPES[route.scope] < SCOPES[widest]) {
    report.error(["scope"], "conflicting-keys", `the scope of a ${route.type} route cannot be wider than "${widest}"`);
  } else if ((route.scope ?? widest) === "host" && !DEAD_ENDS.has(route.type ?? "unicast")) {
    refuseKeys(route, ["via"], "has no meaning in a route that ends at this host", report);
  }
}

function checkMetrics(route: Route, report: Report): void {
  checkShortName(route.congctl, "congctl", report);
  for (const key in route) {
    const row = TIMED_METRICS.get(key);
    const text = row && route[key as keyof Route];
    if (row && typeof text === "string") checkDuration(text, row, report);
  }
}
