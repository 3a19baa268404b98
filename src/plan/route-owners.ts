import type { Ledger } from "../model/ledger.js";
import type { DesiredRoute, Hop, ObservedRoute } from "../model/route.js";
import type { Desired, Observed } from "../model/state.js";

export interface Occupant {
  route: ObservedRoute;
  own: boolean;
}

/** Tells apart netkeel's routes and other programs' in one place, in the kernel's order. IPv6 may merge both into one. */
export function occupantsOf(place: readonly ObservedRoute[], ledger: Ledger): Occupant[] {
  return place.flatMap((route): Occupant | Occupant[] => {
    const own = ledger.protocols.includes(route.target.protocol ?? -1);
    if (route.family === "ipv4" || route.target.hops.length < 2 || route.target.nexthop !== undefined)
      return { route, own };
    const recorded = ledger.ipv6Hops[route.key] ?? [];
    // The reported protocol is the first hop's.
    const isOwn = (hop: Hop, index: number): boolean => (index === 0 ? own : recorded.includes(hop.via ?? ""));
    const [ownHops, foreignHops] = [true, false].map((side) =>
      route.target.hops.filter((hop, index) => isOwn(hop, index) === side),
    );
    if (!ownHops?.length || !foreignHops?.length) return { route, own };
    const part = (hops: Hop<number>[], protocol: number | undefined): ObservedRoute => ({
      ...route,
      target: { ...route.target, hops, protocol },
    });
    return [
      { route: part(ownHops, own ? route.target.protocol : ledger.protocols[0]), own: true },
      { route: part(foreignHops, own ? 0 : route.target.protocol), own: false },
    ];
  });
}

const multipathRoutes = new WeakMap<Desired["routes"], DesiredRoute[]>();

/** Declared hops that have joined a route of netkeel's are adopted, also those of a ledger that was lost. */
export function claimIpv6Hops(ledger: Ledger, { routes }: Desired, observed: Observed): void {
  const declared =
    multipathRoutes.get(routes) ??
    [...routes.values()].filter(({ family, target }) => family === "ipv6" && target.hops.length > 1);
  multipathRoutes.set(routes, declared);
  for (const { key, target } of declared) {
    const own = observed.routes.get(key)?.find((route) => ledger.protocols.includes(route.target.protocol ?? -1));
    const gateways = target.hops.flatMap(({ via }) =>
      via && own?.target.hops.some((hop) => hop.via === via) ? via : [],
    );
    if (gateways.length > 1) ledger.ipv6Hops[key] = [...new Set([...(ledger.ipv6Hops[key] ?? []), ...gateways])];
  }
}
