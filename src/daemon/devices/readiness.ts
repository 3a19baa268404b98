import type { ObservedLink } from "../../model/link.js";
import type { Observed } from "../../model/state.js";

/** Why a link cannot be used yet, if it cannot. `addresses` are the keys of the declared ones. */
export function unreadiness(observed: Observed, name: string, addresses: Iterable<string>): string | undefined {
  const link = observed.linkNamed(name);
  if (!link) return `${name} is not there`;
  if (!link.up) return `${name} is down`;
  return link.carrier ? addressUnreadiness(observed, link, addresses) : `${name} has no carrier`;
}

/** No program can bind to an address that is still tentative. */
export function addressUnreadiness(
  observed: Observed,
  { index, name }: ObservedLink,
  addresses: Iterable<string>,
): string | undefined {
  for (const key of addresses) {
    const found = observed.addresses.get(index)?.get(key);
    if (!found) return `${key} is not on ${name}`;
    if (found.dadFailed) return `another host has ${key}`;
    if (found.tentative) return `${key} is being checked for duplicates`;
  }
  return undefined;
}
