import { familyOf, isLinkLocal6, parsePrefix, prefixContains } from "../../model/ip.js";

/**
 * Tells whether a gateway lies outside all the subnets that a link has of its family. NetworkManager makes such a
 * gateway reachable with a host route; a profile says `onlink`.
 */
export function outsideOf(addresses: readonly string[]): (gateway: string) => boolean {
  const subnets = addresses.flatMap((address) => parsePrefix(address) ?? []);
  const known = new Map<string, boolean>();
  return (gateway) => {
    const isOutside =
      known.get(gateway) ??
      (!isLinkLocal6(gateway) &&
        !subnets.some((subnet) => familyOf(subnet.address) === familyOf(gateway) && prefixContains(subnet, gateway)));
    known.set(gateway, isOutside);
    return isOutside;
  };
}
