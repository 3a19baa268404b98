/** Routes on links whose addresses come later: from a lease, or after probes. */
import type { Address } from "../model/address.js";
import { familyOf, isLinkLocal6, prefixContains } from "../model/ip.js";
import type { Hop, RouteTarget } from "../model/route.js";
import type { Draft } from "./draft.js";
import type { Obstacle } from "./forecast.js";

/** A gateway on such a link is taken to be on it, so that its route does not wait for a lease. */
export function withOnlinkGateways({ desired }: Draft, target: RouteTarget<string>): RouteTarget<string> {
  const needsFlag = ({ via, link, onlink }: Hop<string>): boolean => {
    const declared = desired.links.get(link ?? "");
    if (via === undefined || onlink || isLinkLocal6(via) || !declared?.dynamic?.[familyOf(via)]) return false;
    return ![...declared.addresses.values(), ...(declared.withheld ?? [])].some((address) => covers(address, via));
  };
  return target.hops.some(needsFlag)
    ? { ...target, hops: target.hops.map((hop) => (needsFlag(hop) ? { ...hop, onlink: true } : hop)) }
    : target;
}

/** The address without which the kernel would refuse the route, if one is on its way. */
export function awaitedAddress({ desired, observed }: Draft, { hops, src }: RouteTarget<string>): Obstacle | undefined {
  const gateways = hops.flatMap(({ via, onlink }) => (via === undefined || onlink || isLinkLocal6(via) ? [] : via));
  const pending = [...desired.links.values()].filter(
    ({ withheld, dynamic }) => withheld?.length || Object.values(dynamic ?? {}).includes("awaited"),
  );
  if (pending.length === 0) return undefined;
  const known: Address[] = [
    ...desired.links.values(),
    ...[...observed.addresses.values()].map((addresses) => ({ addresses })),
  ].flatMap(({ addresses }) => [...addresses.values()]);
  const lacking = [
    ...gateways.filter((gateway) => !known.some((address) => covers(address, gateway))),
    ...(src === undefined || known.some(({ address }) => address === src) ? [] : [src]),
  ];
  for (const needed of lacking) {
    for (const { name: linkName, withheld = [] } of pending) {
      const address = withheld.find((one) => covers(one, needed));
      if (address)
        return { on: address.rival ? "conflict" : "dad", linkName, reason: `${address.key} is not in use yet` };
    }
    const isPlaced = needed !== src && hops.every(({ link }) => link !== undefined);
    const linkName = isPlaced
      ? undefined
      : pending.find(({ dynamic }) => dynamic?.[familyOf(needed)] === "awaited")?.name;
    if (linkName !== undefined)
      return { on: "lease", linkName, reason: `nothing reaches ${needed} until ${linkName} has an address` };
  }
  return undefined;
}

function covers({ address, peer, length }: Address, other: string): boolean {
  return prefixContains({ address: peer ?? address, length }, other);
}
