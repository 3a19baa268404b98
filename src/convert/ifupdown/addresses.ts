/** A stanza's own addresses and gateways, and ifupdown2's virtual ones. */
import { addressBits, familyOf } from "../../model/ip.js";
import type { Setting } from "../import/setting.js";
import { classfulLength, withoutHostBits } from "../vocabulary/addresses.js";
import { broadcastOf } from "../vocabulary/ip-command.js";
import type { Link, Unit } from "./link.js";
import type { Network } from "./network.js";

const QUALIFIERS = ["netmask", "broadcast", "pointopoint", "dstaddr", "scope", "preferred-lifetime"];
const VIRTUAL_METRIC = 1024;

export function readAddresses(unit: Unit, network: Network): void {
  const { link, stanza, options, device } = unit;
  // ifupdown has long worked out `network` by itself.
  options.skip("address", "network", "dad-interval", ...QUALIFIERS);
  const dad = options.one("dad-attempts")?.integer() === 0 ? false : undefined;
  // Each belongs to the address before it, or else to the first.
  const groups = [new Map<string, Setting>()];
  for (const { key, setting } of stanza.options) {
    if (key === "address" && groups.at(-1)?.has(key)) groups.push(new Map());
    if (key === "address" || QUALIFIERS.includes(key)) groups.at(-1)?.set(key, setting);
  }
  for (const group of groups) {
    const source = group.get("address");
    if (!source) {
      for (const { place, name } of group.values()) network.notes.ineffective(place, `${name} belongs to no address`);
      continue;
    }
    const address = prefixOf(source, group.get("netmask"), network);
    if (!address) continue;
    const isIpv4 = familyOf(address) === "ipv4";
    const peer = (group.get("pointopoint") ?? group.get("dstaddr"))?.prefix();
    const broadcast = group.get("broadcast");
    if (broadcast && !["+", broadcastOf(address)].includes(broadcast.value) && !peer && !/\/3[12]$/.test(address))
      broadcast.lacksValue("netkeel takes the last address of the subnet.");
    const scope = group
      .get("scope")
      ?.choice({ global: undefined, universe: undefined, site: "site", link: "link", host: "host" });
    const lifetime = group.get("preferred-lifetime");
    const preferredLifetime =
      lifetime?.value === "0" ? "0s" : lifetime?.value === "forever" ? undefined : lifetime?.lacksValue();
    const ofFamily = isIpv4 ? { scope, label: device?.includes(":") ? device : undefined } : { dad };
    // With a peer, ip takes the prefix length from there.
    const entry = {
      address: peer ? address.replace(/\/.*/, "") : address,
      peer,
      preferredLifetime,
      ...ofFamily,
    } as const;
    if (link.name !== "lo" || !["127.0.0.1/8", "::1/128"].includes(address))
      link.draft.merge(source, { addresses: [entry] });
  }
}

/** ifupdown lets the netmask win and falls back on the class; ifupdown2 does neither. */
function prefixOf(source: Setting, netmask: Setting | undefined, { isIfupdown2 }: Network): string | undefined {
  const written = source.prefix();
  if (!written) return undefined;
  const [address = ""] = written.split("/");
  const hasLength = source.value.includes("/");
  if (netmask && !(hasLength && isIfupdown2)) {
    const length = netmask.netmask();
    return length === undefined ? undefined : netmask.with(`${address}/${length}`).prefix();
  }
  return hasLength || isIfupdown2 || familyOf(address) === "ipv6" ? written : `${address}/${classfulLength(address)}`;
}

export function readGateways({ link, stanza, options }: Unit, network: Network): void {
  const gateways = options.all("gateway");
  const metric = gateways.length > 0 ? options.one("metric")?.integer() : undefined;
  const table = vrfTableOf(link, network);
  for (const source of gateways) {
    const via = source.address();
    if (!via) continue;
    const dev = link.section.name;
    if (stanza.method === "v4tunnel") network.routes.apply("add", link, { to: via, dev }, source);
    const verb = familyOf(via) === "ipv6" && !network.isIfupdown2 ? "replace" : "add";
    network.routes.apply(verb, link, { to: "default", via, dev, metric, table, onlink: true }, source);
  }
}

/** Each `address-virtual` is a macvlan, whose subnet routes yield to those of the link itself. */
export function readVirtualAddresses(parent: Link, network: Network): void {
  for (const [index, source] of parent.options.all("address-virtual").entries()) {
    const [mac, ...addresses] = source.split();
    const link = network.link(`${parent.name.slice(0, 13).replaceAll(".", "-")}-v${index}`, source.place);
    const table = vrfTableOf(parent, network);
    link.start = parent.start;
    link.draft.merge(source, {
      link: { kind: "macvlan", mac: mac?.value === "none" ? undefined : mac?.mac() },
      macvlan: { mode: "private" },
    });
    if (table) link.draft.merge(source, { link: { controller: parent.section.controller } });
    network.setParent(link, parent.name, source.place);
    for (const address of addresses.flatMap((one) => one.prefix() ?? [])) {
      const [own = "", length] = address.split("/");
      const hasSubnet = Number(length) < addressBits(familyOf(own));
      link.draft.merge(source, { addresses: [{ address, prefixRoute: !hasSubnet }] });
      const src = familyOf(own) === "ipv4" ? own : undefined;
      const route = { to: withoutHostBits(address), src, table, metric: VIRTUAL_METRIC };
      if (hasSubnet) network.routes.apply("add", link, route, source);
    }
  }
}

function vrfTableOf(link: Link, network: Network): number | undefined {
  return network.find(link.section.controller)?.draft.document.vrf?.table;
}
