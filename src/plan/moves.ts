import type { ObservedAddress } from "../model/address.js";
import type { KernelState } from "../model/state.js";

/** By address, the MACs of the links that answer for it. */
export function macsOf({ links, addresses }: KernelState): Map<string, unknown[]> {
  const macs = new Map<string, unknown[]>();
  for (const [index, ofLink] of addresses) {
    const mac = links.get(index)?.settings.get("mac");
    for (const { address } of ofLink.values()) macs.set(address, [...(macs.get(address) ?? []), mac]);
  }
  return macs;
}

/** The addresses for which neighbours may hold a MAC that is no longer right. */
export function movedSince(macs: ReadonlyMap<string, unknown[]>, { links, addresses }: KernelState): ObservedAddress[] {
  return [...addresses].flatMap(([index, ofLink]) => {
    const mac = links.get(index)?.settings.get("mac");
    return [...ofLink.values()].filter(
      ({ address, tentative }) => !tentative && macs.get(address)?.includes(mac) === false,
    );
  });
}
