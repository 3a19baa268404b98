/** Routes on links whose addresses come later, from a lease or after probes, or whose carrier may. */

import { type Address, covers } from "../model/address.js";
import { familyOf, isLinkLocal6 } from "../model/ip.js";
import { itemKey } from "../model/items/item.js";
import type { DesiredLink } from "../model/link.js";
import type { Hop, RouteTarget } from "../model/route.js";
import type { Draft } from "./draft.js";
import type { Obstacle } from "./forecast.js";

const IGNORES_LINKDOWN = { type: "sysctl", id: "ipv6.ignore_routes_with_linkdown" } as const;

/**
 * A gateway on a link with a lease is taken to be on it, so that its route does not wait. Outside the main table, the
 * kernel finds no IPv6 gateway on a link that has no carrier and ignores routes then, so it is not asked to look.
 */
export function withOnlinkGateways(
  draft: Draft,
  target: RouteTarget<string>,
  isInMainTable: boolean,
): RouteTarget<string> {
  const needsFlag = ({ via, link, onlink }: Hop<string>): boolean => {
    const declared = draft.desired.links.get(link ?? "");
    if (via === undefined || onlink || isLinkLocal6(via) || !declared) return false;
    const mayBeMissed = !isInMainTable && familyOf(via) === "ipv6" && ignoresLinkdown(draft, declared.name);
    const isDynamic = Boolean(declared.dynamic?.[familyOf(via)]);
    if (!mayBeMissed && !isDynamic) return false;
    const isCovered = [...declared.addresses.values(), ...(declared.withheld ?? [])].some((one) => covers(one, via));
    return isCovered ? mayBeMissed : isDynamic;
  };
  return target.hops.some(needsFlag)
    ? { ...target, hops: target.hops.map((hop) => (needsFlag(hop) ? { ...hop, onlink: true } : hop)) }
    : target;
}

/** Now, or after this plan. */
function ignoresLinkdown({ desired, observed, ledger }: Draft, linkName: string): boolean {
  const index = observed.linkNamed(linkName)?.index;
  return (
    desired.items.get(itemKey(IGNORES_LINKDOWN, linkName))?.values.value === "1" ||
    (ledger.items.some(({ id, link }) => id === IGNORES_LINKDOWN.id && link === index) &&
      observed.item("sysctl", index ?? 0, IGNORES_LINKDOWN.id)?.values.value === "1")
  );
}

export function linksAwaitingAddresses({ desired }: Draft): DesiredLink[] {
  return [...desired.links.values()].filter(
    ({ withheld, dynamic }) => withheld?.length || Object.values(dynamic ?? {}).includes("awaited"),
  );
}

/** The address without which the kernel would refuse the route, if one is on its way to a `pending` link. */
export function awaitedAddress(
  { desired, observed }: Draft,
  pending: readonly DesiredLink[],
  { hops, src }: RouteTarget<string>,
): Obstacle | undefined {
  if (pending.length === 0) return undefined;
  const gateways = hops.flatMap(({ via, onlink }) => (via === undefined || onlink || isLinkLocal6(via) ? [] : via));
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
