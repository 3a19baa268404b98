import { type AddressAttributes, type DesiredAddress, makeAddress } from "../model/address.js";
import { addressBits, familyOf, type Prefix, parsePrefix } from "../model/ip.js";
import type { DesiredLink } from "../model/link.js";
import { SCOPES } from "../model/numbers.js";
import { LINK_SECTIONS } from "../model/options/link-settings.js";
import { type OptionValue, toKernelValue } from "../model/options/option.js";
import type { AddressEntry, ProfileDocument } from "../profile/generated/profile.js";

/** The link that a profile declares, without its addresses. */
export function declaredLink(document: ProfileDocument, profile: string): Omit<DesiredLink, "addresses"> | undefined {
  const { link, veth } = document;
  if (!link) return undefined;
  const settings = new Map<string, OptionValue>([["up", true]]);
  for (const { section, settings: rows } of LINK_SECTIONS) {
    const values = new Map<string, OptionValue>(section === "ipv4" ? [] : Object.entries(document[section] ?? {}));
    for (const row of rows) {
      const value = values.get(row.name);
      if (value !== undefined) settings.set(row.key, toKernelValue(row, value));
    }
  }
  return {
    name: link.name,
    profile,
    shape: link.kind && { kind: link.kind, ...(veth && { peer: veth.peer }) },
    mayRecreate: link.recreate !== "refuse",
    settings,
  };
}

export function declaredAddress(written: string | AddressEntry, profile: string): DesiredAddress {
  const entry = typeof written === "string" ? { address: written } : written;
  const local = validPrefix(entry.address);
  const peer = entry.peer === undefined ? undefined : validPrefix(entry.peer);
  const family = familyOf(local.address);
  const length = Math.min(local.length, peer?.length ?? addressBits(family));
  const attributes: Partial<AddressAttributes> = {};
  if (entry.label !== undefined) attributes.label = entry.label;
  if (entry.scope !== undefined && family === "ipv4") attributes.scope = SCOPES[entry.scope];
  if (entry.prefixRoute !== undefined) attributes.prefixRoute = entry.prefixRoute;
  if (entry.dad !== undefined && family === "ipv6") attributes.dad = entry.dad;
  if (entry.preferredLifetime !== undefined) attributes.deprecated = entry.preferredLifetime !== "forever";
  const otherEnd = peer?.address === local.address ? undefined : peer?.address;
  return { ...makeAddress(family, local.address, length, otherEnd), profile, attributes };
}

/** For a prefix or address that validation has passed. */
export function validPrefix(text: string): Prefix {
  const prefix = parsePrefix(text);
  if (!prefix) throw new TypeError(`${text} was not validated`);
  return prefix;
}
