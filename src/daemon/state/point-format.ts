/** A restore point as JSON. Routes that share a target share it here too. */
import type { ObservedAddress } from "../../model/address.js";
import type { Family } from "../../model/ip.js";
import type { ObservedLink } from "../../model/link.js";
import type { OptionValue } from "../../model/options/option.js";
import { type ObservedRoute, type RouteTarget, routeKey } from "../../model/route.js";
import type { RestorePoint } from "../../plan/restore-point.js";

type Entries = [string, OptionValue][];
type StoredRoute = [family: Family, table: number, to: string, metric: number, target: number];

export interface StoredPoint extends Pick<RestorePoint, "ledger"> {
  links: (Omit<ObservedLink, "settings"> & { settings: Entries })[];
  addresses: ObservedAddress[];
  targets: (Omit<RouteTarget<number>, "metrics"> & { metrics: Entries })[];
  routes: StoredRoute[];
  rules: RestorePoint["kernel"]["rules"];
  touched: Omit<RestorePoint["touched"], "routes"> & { routes: StoredRoute[] };
}

export function toStoredPoint({ kernel, ledger, touched }: RestorePoint): StoredPoint {
  const targets = new Map<RouteTarget<number>, number>();
  const store = ({ family, table, to, metric, target }: ObservedRoute): StoredRoute => {
    if (!targets.has(target)) targets.set(target, targets.size);
    return [family, table, to, metric, targets.get(target) ?? 0];
  };
  const routes: StoredRoute[] = [];
  for (const place of kernel.routes.values()) for (const route of place) routes.push(store(route));
  return {
    ledger,
    links: [...kernel.links.values()].map((link) => ({ ...link, settings: [...link.settings] })),
    addresses: [...kernel.addresses.values()].flatMap((ofLink) => [...ofLink.values()]),
    routes,
    rules: kernel.rules,
    touched: { ...touched, routes: touched.routes.map(store) },
    targets: [...targets.keys()].map((target) => ({ ...target, metrics: [...target.metrics] })),
  };
}

export function fromStoredPoint(stored: StoredPoint): RestorePoint {
  const targets = stored.targets.map((target) => ({ ...target, metrics: new Map(target.metrics) }));
  const revive = ([family, table, to, metric, index]: StoredRoute): ObservedRoute[] => {
    const target = targets[index];
    return target ? [{ key: routeKey(family, table, to, metric), family, table, to, metric, target }] : [];
  };
  const routes = new Map<string, ObservedRoute[]>();
  for (const route of stored.routes.flatMap(revive)) routes.set(route.key, [...(routes.get(route.key) ?? []), route]);
  const addresses = new Map<number, Map<string, ObservedAddress>>();
  for (const address of stored.addresses)
    addresses.set(address.linkIndex, (addresses.get(address.linkIndex) ?? new Map()).set(address.key, address));
  const links = new Map(stored.links.map((link) => [link.index, { ...link, settings: new Map(link.settings) }]));
  return {
    kernel: { links, addresses, routes, rules: stored.rules },
    ledger: stored.ledger,
    touched: { ...stored.touched, routes: stored.touched.routes.flatMap(revive) },
  };
}
