import { nameOf, ROUTE_PREFERENCES, ROUTE_PROTOCOLS, ROUTE_TYPES, SCOPES, TABLES } from "../../model/numbers.js";
import { toWrittenValue } from "../../model/options/option.js";
import { ROUTE_LOCK, ROUTE_METRICS } from "../../model/options/route-metrics.js";
import {
  describePlace,
  describeTarget,
  type Hop,
  initialScope,
  LOCAL_TABLE_TYPES,
  type ObservedRoute,
} from "../../model/route.js";
import { patchOf, type Sheet } from "./sheet.js";

/** Before Linux 5.11 the route for IPv6 multicast did not bear the kernel's protocol. */
export function isKernels({ to, metric, target: { protocol } }: ObservedRoute): boolean {
  return (
    protocol === ROUTE_PROTOCOLS.kernel || protocol === ROUTE_PROTOCOLS.ra || (to === "ff00::/8" && metric === 256)
  );
}

/** A route goes with its link, if it has just one. `nexthops` are the ids of the exported nexthop objects. */
export function exportRoutes(sheet: Sheet, routes: readonly ObservedRoute[], nexthops: ReadonlySet<number>): void {
  const nameOfLink = (index: unknown): string => sheet.survey.observed.links.get(Number(index))?.name ?? "";
  const places = new Set<string>();
  for (const route of routes) {
    const { hops, nexthop, opaque } = route.target;
    const subject = `route ${describePlace(route)} ${describeTarget(route, nameOfLink)}`.trim();
    const isOnOneLink = nexthop === undefined && hops.every((hop) => hop.link === hops[0]?.link);
    const link = isOnOneLink ? sheet.links.get(hops[0]?.link ?? 0) : undefined;
    if (opaque) sheet.leaveOut(subject, "a profile's route has no encapsulation");
    else if (nexthop !== undefined && !nexthops.has(nexthop)) sheet.leaveOut(subject, "its nexthop is");
    else if (places.has(route.key))
      sheet.leaveOut(subject, "an earlier route has the same table, prefix and metric", "Give it another metric.");
    else if (
      sheet.put(link, subject, patchOf("routes", [entryOf(route, (index) => (link ? undefined : nameOfLink(index)))]))
    )
      places.add(route.key);
  }
  for (const to of sheet.survey.selectiveRoutes)
    sheet.leaveOut(`a route to ${to}`, "it selects by TOS or by source", "A rule and a table can do that.");
}

export function tableName(table: number): string | number {
  return table >= TABLES.default && table <= TABLES.local ? nameOf(TABLES, table) : table;
}

function entryOf(route: ObservedRoute, devOf: (index: number | undefined) => string | undefined): object {
  const { family, to, table, metric, target } = route;
  const { type, scope, src, preference, nexthop, metrics } = target;
  const hops = nexthop === undefined ? target.hops : [];
  const paths = hops.map(({ via, link, onlink, weight }: Hop<number>) => ({
    via,
    dev: devOf(link),
    onlink: onlink || undefined,
    weight: hops.length > 1 ? weight : undefined,
  }));
  const usualScope = nexthop === undefined ? initialScope(family, type, hops) : SCOPES.global;
  const locks = Number(metrics.get(ROUTE_LOCK.name) ?? 0);
  const rows = metrics.size > 0 ? ROUTE_METRICS : [];
  return {
    to,
    ...(paths.length > 1 ? { nexthops: paths } : paths[0]),
    nhid: nexthop,
    src,
    metric,
    table: table === (LOCAL_TABLE_TYPES.includes(type) ? TABLES.local : TABLES.main) ? undefined : tableName(table),
    type: type === ROUTE_TYPES.unicast ? undefined : nameOf(ROUTE_TYPES, type),
    scope: family === "ipv6" || scope === usualScope ? undefined : nameOf(SCOPES, scope),
    preference: preference === 0 ? undefined : nameOf(ROUTE_PREFERENCES, preference),
    ...Object.fromEntries(
      rows.map((row) => [
        row.name,
        metrics.has(row.name) ? toWrittenValue(row, metrics.get(row.name) ?? 0) : undefined,
      ]),
    ),
    lock: locks === 0 ? undefined : rows.filter(({ attribute }) => locks & (1 << attribute)).map(({ name }) => name),
  };
}
