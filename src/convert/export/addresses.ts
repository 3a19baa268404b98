/** Addresses that nobody has leased. */
import { initialAttributes, type ObservedAddress, subnetOf } from "../../model/address.js";
import { isLinkLocal6 } from "../../model/ip.js";
import type { ObservedLink } from "../../model/link.js";
import { nameOf, ROUTE_PROTOCOLS, ROUTE_TYPES, SCOPES } from "../../model/numbers.js";
import { IPV6_PREFIX_METRIC, type ObservedRoute } from "../../model/route.js";
import { patchOf, type Sheet } from "./sheet.js";

const MADE_UP_LINK_LOCAL = /^fe80::(\w+:){3}\w+\/64$/;
const FROM_LOCAL_END = /^(fe80::(\w+:)?(5efe:)?|::)\w+:\w+\/(64|96)$/;

/** `routes` are the link's. Returns those that bear the kernel's protocol, though another program has made them. */
export function exportAddresses(
  sheet: Sheet,
  link: ObservedLink,
  addresses: readonly ObservedAddress[],
  routes: readonly ObservedRoute[],
): ObservedRoute[] {
  for (const address of addresses)
    sheet.put(link, `address ${address.key} on ${link.name}`, patchOf("addresses", [entryOf(address)]));
  const [withRoute, withoutRoute] = [true, false].map(
    (wanted) => new Set(addresses.filter(({ attributes }) => attributes.prefixRoute === wanted).map(subnetOf)),
  );
  return routes.filter(({ to, family, metric, target }) => {
    if (target.protocol !== ROUTE_PROTOCOLS.kernel || target.type !== ROUTE_TYPES.unicast) return false;
    const isUsual = metric === (family === "ipv4" ? 0 : IPV6_PREFIX_METRIC);
    if (withRoute?.has(to) && !withoutRoute?.has(to) && !isUsual)
      sheet.leaveOut(
        `the metric ${metric} of the subnet ${to} on ${link.name}`,
        "an address has no metric in a profile",
        'Give the address "prefixRoute": false, and declare the route.',
      );
    return withoutRoute?.has(to) && !(isUsual && withRoute?.has(to));
  });
}

/** Without those that the kernel has made, or another manager in its stead. */
export function givenAddresses({ survey }: Sheet, link: ObservedLink): ObservedAddress[] {
  const all = [...(survey.observed.addresses.get(link.index)?.values() ?? [])];
  const hasKernels = all.some(({ madeByKernel, address }) => madeByKernel && isLinkLocal6(address));
  const isAutomatic = ({ madeByKernel, key }: ObservedAddress): boolean =>
    madeByKernel || (!hasKernels && MADE_UP_LINK_LOCAL.test(key)) || (link.kind === "sit" && FROM_LOCAL_END.test(key));
  return all.filter((address) => !isAutomatic(address));
}

function entryOf(found: ObservedAddress): object {
  const { address, length, peer, attributes } = found;
  const { label, scope, prefixRoute, dad, deprecated } = attributes;
  return {
    address: peer === undefined ? `${address}/${length}` : address,
    peer: peer && `${peer}/${length}`,
    label: label || undefined,
    scope: scope === initialAttributes(found).scope ? undefined : nameOf(SCOPES, scope),
    prefixRoute,
    dad: dad ? undefined : false,
    preferredLifetime: deprecated ? "0s" : undefined,
  };
}
