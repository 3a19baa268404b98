/** Static addresses and name servers. */
import { type Family, familyOf } from "../../model/ip.js";
import type { YamlNode } from "../import/yaml.js";
import { type Link, passOver, passOverUnlessOff } from "./link.js";
import { passedThroughPairs } from "./passthrough.js";

const ADDRESSING =
  /^(addresses|gateway[46]|routes|routing-policy|nameservers|link-local|accept-ra|critical|optional-addresses|(dhcp|ra-|ipv6-(address|privacy)).*)$/;

/** Reports the addressing of a port that cannot have any, and tells whether it is one. */
export function passOverAddressing(link: Link): boolean {
  const { definition, node, isNetworkManagers } = link;
  const type = definition.membership?.controller.type;
  if (type !== "bonds" && !(type === "bridges" && isNetworkManagers)) return false;
  for (const key of node.content instanceof Map ? node.content.keys() : []) {
    const setting = ADDRESSING.test(key) ? node.get(key) : undefined;
    passOverUnlessOff(link, setting, `a port of a ${type === "bonds" ? "bond" : "bridge"} has no addresses of its own`);
  }
  return true;
}

export function importAddresses(link: Link): void {
  const entries = new Map<string | undefined, { from: YamlNode; options?: YamlNode }>();
  for (const item of link.node.get("addresses")?.items() ?? []) {
    if (item.content instanceof Map)
      for (const [text, options] of item.entries()) entries.set(addressOf(item, text), { from: item, options });
    else if (item.scalar()) {
      const address = addressOf(item, item.value);
      if (!entries.has(address)) entries.set(address, { from: item });
    }
  }
  for (const pair of passedThroughPairs(link)) entries.set(pair.split(/,/)[0]?.prefix(), { from: pair });
  for (const [address = "", { from, options }] of entries) {
    const written = options?.one("label");
    const label = familyOf(address) === "ipv6" ? passOver(link, written, "only IPv4 has labels") : written?.value;
    const preferredLifetime = options?.one("lifetime")?.choice({ 0: "0s", forever: "forever" });
    link.draft.merge(from, { addresses: [{ address, label, preferredLifetime }] });
  }
}

/** netplan hands NetworkManager no routes or rules of a family without addresses. Tells whether this is one. */
export function passOverUnaddressed(link: Link, entry: YamlNode, family: Family): boolean {
  const { addresses = [], dhcp4, dhcp6, vrf } = link.draft.document;
  const isOfFamily = (one: (typeof addresses)[number]): boolean =>
    typeof one === "object" && familyOf(one.address ?? "") === family;
  if (!link.isNetworkManagers || vrf || (family === "ipv4" ? dhcp4 : dhcp6) || addresses.some(isOfFamily)) return false;
  passOver(link, entry, "NetworkManager gets it only where the link has an address of its family");
  return true;
}

/** netplan puts the IPv4 servers first. */
export function importNameServers({ node, draft }: Link): void {
  const section = node.get("nameservers");
  const servers = section?.get("addresses")?.scalars() ?? [];
  for (const family of ["ipv4", "ipv6"])
    for (const server of servers.filter(({ value }) => familyOf(value) === family))
      draft.merge(server, { dns: { servers: [server.address()] } });
  for (const entry of section?.get("search")?.scalars() ?? [])
    draft.merge(entry, { dns: { search: entry.split().map(({ value }) => (value === "." ? "~." : value)) } });
}

function addressOf(item: YamlNode, text: string): string | undefined {
  return text.includes("/") ? item.with(text).prefix() : item.with(text).invalid("an IP address with a prefix length");
}
