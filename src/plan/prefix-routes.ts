import { type DesiredAddress, type ObservedAddress, subnetOf } from "../model/address.js";
import { ROUTE_PROTOCOLS, ROUTE_TYPES, SCOPES, TABLES } from "../model/numbers.js";
import { IPV6_PREFIX_METRIC, type Route, routeKey } from "../model/route.js";
import type { Draft } from "./draft.js";
import type { Forecast } from "./forecast.js";

/** The kernel makes the route to an address's subnet once. After `ip route flush` it stays away, and gateways with it. */
export function planPrefixRoutes({ observed, desired, steps }: Draft, forecast: Forecast): void {
  const remade = new Set(
    steps.addAddresses.map((step) => step.type === "address" && `${step.linkName} ${subnetOf(step.address)}`),
  );
  for (const { name, observed: link, desired: declared, up } of forecast.links.values()) {
    // The loopback's and a VRF port's subnets are in other tables.
    if (!link || !up || name === "lo" || link.controllerKind === "vrf") continue;
    for (const address of declared?.addresses.values() ?? []) {
      const { key, profile } = address;
      const found = observed.addresses.get(link.index)?.get(key);
      if (!found || !canHavePrefixRoute(found)) continue;
      // An IPv4 address cannot shed the flag, so netkeel stands in for the manager that is gone.
      const isOwed = found.attributes.prefixRoute
        ? link.up && link.carrier
        : found.family === "ipv4" && expectsPrefixRoute(address);
      if (!isOwed || (link.up && observed.hasPrefixRoute(link.index, subnetOf(found)))) continue;
      const route = prefixRouteOf(found);
      if (desired.routes.has(route.key) || remade.has(`${name} ${route.to}`)) continue;
      remade.add(`${name} ${route.to}`);
      const note = `the subnet of ${key}`;
      steps.addDirectRoutes.push({
        type: "route",
        op: "add",
        route,
        beside: true,
        profile,
        linkName: name,
        impact: "none",
        note,
      });
    }
  }
}

/** An adopted address may have `noprefixroute`, since its former manager made that route itself. */
export function expectsPrefixRoute({ attributes, initial }: DesiredAddress): boolean {
  return (attributes.prefixRoute ?? initial?.prefixRoute) !== false;
}

function canHavePrefixRoute({ secondary, tentative, family, length, peer, address }: ObservedAddress): boolean {
  if (secondary || tentative || peer !== undefined) return false;
  return family === "ipv6" || (length > 0 && length < 32 && !address.startsWith("0."));
}

/** Exactly as the kernel makes it, so that it goes with the address. */
function prefixRouteOf(found: ObservedAddress): Route {
  const { family, address, linkIndex } = found;
  const to = subnetOf(found);
  const metric = family === "ipv4" ? 0 : IPV6_PREFIX_METRIC;
  const target = {
    protocol: ROUTE_PROTOCOLS.kernel,
    type: ROUTE_TYPES.unicast,
    scope: family === "ipv4" ? SCOPES.link : SCOPES.global,
    src: family === "ipv4" ? address : undefined,
    preference: 0,
    hops: [{ via: undefined, link: linkIndex, weight: 1, onlink: false }],
    metrics: new Map(),
    opaque: false,
  };
  return { key: routeKey(family, TABLES.main, to, metric), family, table: TABLES.main, to, metric, target };
}
