import { type Family, familyOf, formatPrefix } from "../model/ip.js";
import { ROUTE_PREFERENCES, ROUTE_TYPES, SCOPES, TABLES } from "../model/numbers.js";
import { type OptionValue, toKernelValue } from "../model/options/option.js";
import { ROUTE_LOCK, ROUTE_METRICS } from "../model/options/route-metrics.js";
import {
  type DesiredRoute,
  dropsOrThrows,
  type Hop,
  initialMetric,
  initialScope,
  LOCAL_TABLE_TYPES,
  type RouteTarget,
  routeKey,
} from "../model/route.js";
import type { NexthopEntry, RouteEntry } from "../profile/generated/profile.js";
import { validPrefix } from "./link.js";

/** `link` is the profile's own, which serves where a route names none. */
export function declaredRoutes(
  entries: readonly RouteEntry[],
  link: string | undefined,
  profile: string,
): DesiredRoute[] {
  const targets = new Map<string, RouteTarget<string>>();
  let [lastSignature, lastTarget]: [string, RouteTarget<string> | undefined] = ["", undefined];
  return entries.map((entry) => {
    const family = routeFamily(entry);
    const signature = targetSignature(entry, family);
    if (signature !== lastSignature || !lastTarget) {
      lastSignature = signature;
      lastTarget = targets.get(signature) ?? declaredTarget(entry, family, link);
      targets.set(signature, lastTarget);
    }
    const target = lastTarget;
    const to = destination(entry.to, family);
    const table = tableNumber(entry.table) ?? (LOCAL_TABLE_TYPES.includes(target.type) ? TABLES.local : TABLES.main);
    // An IPv6 metric of 0 reads back as 1024.
    const metric = entry.metric || initialMetric(family);
    return { key: routeKey(family, table, to, metric), family, table, to, metric, target, profile };
  });
}

export function tableNumber(table: RouteEntry["table"]): number | undefined {
  return typeof table === "string" ? TABLES[table] : table;
}

function routeFamily(entry: RouteEntry): Family {
  if (entry.to !== "default") return familyOf(entry.to);
  const telling = entry.via ?? entry.src ?? entry.nexthops?.find((hop) => hop.via !== undefined)?.via;
  return entry.family ?? (telling === undefined ? "ipv4" : familyOf(telling));
}

function destination(to: string, family: Family): string {
  if (to === "default") return family === "ipv4" ? "0.0.0.0/0" : "::/0";
  // A valid IPv4 prefix has one spelling only.
  return family === "ipv4" && to.includes("/") ? to : formatPrefix(validPrefix(to));
}

/** Equal for routes with the same target. Most routes of a long list give nothing but a gateway. */
function targetSignature(entry: RouteEntry, family: Family): string {
  for (const field in entry) {
    if (field !== "to" && field !== "via" && field !== "table" && field !== "metric") {
      return JSON.stringify({ ...entry, to: family, table: 0, metric: 0 });
    }
  }
  return entry.via ?? family;
}

function declaredTarget(entry: RouteEntry, family: Family, link: string | undefined): RouteTarget<string> {
  const type = ROUTE_TYPES[entry.type ?? "unicast"];
  const written: NexthopEntry[] = dropsOrThrows(type) || entry.nhid ? [] : (entry.nexthops ?? [entry]);
  const hops = written.map(
    (hop): Hop<string> => ({
      via: hop.via && validPrefix(hop.via).address,
      link: hop.dev ?? link,
      // A route with a single hop loses its weight.
      weight: written.length > 1 ? (hop.weight ?? 1) : 1,
      onlink: hop.onlink ?? false,
    }),
  );
  return {
    protocol: undefined,
    type,
    scope:
      entry.scope && family === "ipv4"
        ? SCOPES[entry.scope]
        : entry.nhid
          ? SCOPES.global
          : initialScope(family, type, hops),
    nexthop: entry.nhid,
    src: entry.src && validPrefix(entry.src).address,
    preference: ROUTE_PREFERENCES[entry.preference ?? "medium"],
    hops,
    metrics: declaredMetrics(entry),
    opaque: false,
  };
}

function declaredMetrics(entry: RouteEntry): Map<string, OptionValue> {
  const written = new Map<string, OptionValue>(Object.entries(entry));
  const locked: readonly string[] = entry.lock ?? [];
  const metrics = new Map<string, OptionValue>();
  let locks = 0;
  for (const row of ROUTE_METRICS) {
    const value = toKernelValue(row, written.get(row.name) ?? 0);
    if (value) metrics.set(row.name, value);
    if (locked.includes(row.name)) locks |= 1 << row.attribute;
  }
  return locks === 0 ? metrics : metrics.set(ROUTE_LOCK.name, locks);
}
