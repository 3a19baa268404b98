import { type AddressAttributes, type DesiredAddress, makeAddress } from "../model/address.js";
import { addressBits, familyOf, type Prefix, parsePrefix } from "../model/ip.js";
import type { DesiredLink } from "../model/link.js";
import { linkKind } from "../model/link-kinds.js";
import { SCOPES } from "../model/numbers.js";
import { BALANCE_SLB, SLB_MIIMON } from "../model/options/bond.js";
import { LINK_SECTIONS } from "../model/options/link-settings.js";
import { type OptionValue, toKernelValue, type WrittenValue } from "../model/options/option.js";
import type { AddressEntry, ProfileDocument } from "../profile/generated/profile.js";
import { DEFAULT_RUNNER } from "./helpers/team.js";

/** The link that a profile declares, without its addresses. */
export function declaredLink(document: ProfileDocument, name: string, profile: string): Omit<DesiredLink, "addresses"> {
  const { link = {}, veth, bond, team } = document;
  const settings = new Map<string, OptionValue>([["up", true]]);
  const options: Record<string, OptionValue> = {};
  const sections = new Map(Object.entries(document));
  if (bond?.mode === "balance-slb") sections.set("bond", { miimon: SLB_MIIMON, ...bond, ...BALANCE_SLB });
  // The kernel changes a team's mode only while it has no ports, and a runner leaves state behind.
  if (link.kind === "team") options["team.runner"] = team?.runner ?? DEFAULT_RUNNER;
  for (const { section, settings: rows } of LINK_SECTIONS.filter((one) => sections.has(one.section))) {
    const values = new Map<string, WrittenValue>(Object.entries(sections.get(section)));
    for (const row of rows) {
      const value = values.get(row.name);
      if (value !== undefined && row.fixed) options[row.key] = toKernelValue(row, value);
      else if (value !== undefined) settings.set(row.key, toKernelValue(row, value));
    }
  }
  const { kind, parent } = link;
  // There it is what pppd asks for, and the peer may grant less.
  if (kind === "pppoe") settings.delete("mtu");
  const shape =
    kind === undefined || linkKind(kind).isHelpers
      ? undefined
      : {
          kind,
          ...(veth && { peer: veth.peer }),
          ...(parent && { parent }),
          ...(Object.keys(options).length > 0 && { options }),
        };
  return { name, profile, shape, mayRecreate: link.recreate !== "refuse", settings };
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
  return {
    ...makeAddress(family, local.address, length, otherEnd),
    profile,
    attributes,
    ...(entry.dad && family === "ipv4" && { isProbed: true }),
  };
}

/** For a prefix or address that validation has passed. */
export function validPrefix(text: string): Prefix {
  const prefix = parsePrefix(text);
  if (!prefix) throw new TypeError(`${text} was not validated`);
  return prefix;
}
