/** `ipv4`, `ipv6`, and what else is about an interface's addresses. */

import { type Family, familyOf, isLinkLocal6 } from "../../model/ip.js";
import { formatMac } from "../../model/mac.js";
import { TABLES } from "../../model/numbers.js";
import type { Patch } from "../draft.js";
import type { Notes } from "../import/notes.js";
import type { YamlNode } from "../import/yaml.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import type { Link } from "./link.js";
import { chosenNumber, filled, hostAddress, required } from "./nodes.js";

const VALID_FOR = ["valid-life-time", "valid-left", "valid-lft"];
const PREFERRED_FOR = ["preferred-life-time", "preferred-left", "preferred-lft"];
/** nmstate passes over these where nothing is dynamic. */
const OF_CLIENTS = [
  ...["auto-dns", "auto-gateway", "auto-routes", "auto-route-table-id", "auto-table-id", "auto-route-metric"],
  ...["dhcp-client-id", "dhcp-duid", "dhcp-send-hostname", "dhcp-custom-hostname", "addr-gen-mode", "token"],
];
const OF_LOOPBACK = ["127.0.0.1/8", "::1/128"];
const BYTES = /^[\da-f]{2}(:[\da-f]{2})+$/i;
const LEAST_IPV6_MTU = 1280;

export function importAddressing(link: Link, isPort: boolean, notes: Notes): void {
  const { node, draft } = link;
  for (const family of ["ipv4", "ipv6"] as const) {
    const section = node.get(family);
    if (!section) continue;
    const isEnabled = section.one("enabled")?.boolean() ?? true;
    if (isEnabled && isPort && !link.isShown)
      notes.ineffective(section.place, `${link.name} is a port, and so takes no addresses`);
    if (isEnabled && !isPort) importFamily(family, section, link, notes);
    else section.skip();
    link[family] ??= "off";
  }
  // What a state does not mention stays as it is, which on a new link is off.
  const { kind, up = true, mtu = LEAST_IPV6_MTU, controller } = draft.document.link ?? {};
  const isNew = kind !== undefined && kind !== "vrf" && controller === undefined;
  const isOff = link.ipv6 === "off" || (link.ipv6 === undefined && isNew);
  if (isOff && !isPort && up && mtu >= LEAST_IPV6_MTU && link.name !== "lo")
    draft.merge(node.get("ipv6") ?? node, { sysctl: { "ipv6.disable_ipv6": 1 } });
  importWait(link, notes);
  importMptcp(link, notes);
}

function importFamily(family: Family, section: YamlNode, link: Link, notes: Notes): void {
  const { draft, isShown } = link;
  const hasDhcp = section.one("dhcp")?.boolean() === true;
  const hasSlaac = family === "ipv6" && section.one("autoconf")?.boolean() === true;
  link[family] = hasDhcp || hasSlaac ? "dynamic" : "static";
  importAddresses(family, section, link, notes);
  if (family === "ipv4") {
    const forwarding = section.one("forwarding");
    if (forwarding && (forwarding.boolean() || !isShown))
      draft.merge(forwarding, { sysctl: { "ipv4.forwarding": Number(forwarding.boolean()) } });
    if (hasDhcp && link.node.one("type")?.value === "infiniband") notes.lacks(section.place, "DHCPv4 on InfiniBand");
    else if (hasDhcp) draft.merge(section, dhcp4Of(section));
  } else if (link.name !== "lo") {
    draft.merge(section, ipv6Of(section, hasDhcp, hasSlaac));
  }
  section.skip("allow-extra-address", ...OF_CLIENTS);
}

function importAddresses(family: Family, section: YamlNode, link: Link, notes: Notes): void {
  const { draft, isShown } = link;
  const entries = section.get("address", "addresses")?.items() ?? [];
  const metric = chosenNumber(section, "prefix-route-metric") || undefined;
  const tellsLifetimes = entries.some((entry) => VALID_FOR.some((key) => entry.has(key)));
  for (const entry of entries) {
    const ip = required(entry, "ip");
    const length = (ip?.value.includes("/") ? entry.one("prefix-length") : required(entry, "prefix-length"))?.netmask();
    const address = ip?.prefix(length);
    const isLeased =
      (entry.one(...VALID_FOR)?.value ?? "forever") !== "forever" || entry.one("protocol")?.value === "ra";
    entry.skip("mptcp-flags", ...PREFERRED_FOR);
    if (!ip || !address || isLeased || (link.name === "lo" && OF_LOOPBACK.includes(address))) continue;
    if (familyOf(address) !== family) {
      ip.invalid(`an ${family.replace("ip", "IP")} address`);
    } else if (isLinkLocal6(address)) {
      if (!isShown) notes.ineffective(ip.place, "nmstate passes over a link-local address");
    } else if (isShown && link[family] === "dynamic" && !tellsLifetimes) {
      notes.differs(ip.place, `${address} is taken for a leased address, since the state has no lifetimes`);
    } else {
      link.subnets.push(address);
      draft.merge(ip, { addresses: [{ address, prefixRoute: metric === undefined }] });
      if (metric) draft.merge(ip, { routes: [{ to: withoutHostBits(address), src: address.split("/")[0], metric }] });
    }
  }
}

/** What DHCPv4, DHCPv6 and router advertisements have in common. */
function takenFromNetwork(section: YamlNode): {
  useDns: boolean;
  neverDefault: boolean;
  routeMetric: number | undefined;
} {
  const [useDns = true, gateway, routes] = ["auto-dns", "auto-gateway", "auto-routes"].map((key) =>
    section.one(key)?.boolean(),
  );
  const routeMetric = chosenNumber(section, "auto-route-metric");
  return { useDns, neverDefault: gateway === false || routes === false, routeMetric };
}

function sentHostname(section: YamlNode): string | false | undefined {
  return section.one("dhcp-send-hostname")?.boolean() === false
    ? false
    : filled(section, "dhcp-custom-hostname")?.value;
}

function ownTable(section: YamlNode): YamlNode | undefined {
  const table = section.one("auto-route-table-id", "auto-table-id");
  return [undefined, 0, TABLES.main].includes(table?.integer()) ? undefined : table;
}

function dhcp4Of(section: YamlNode): Patch {
  const id = filled(section, "dhcp-client-id");
  const known = new Map(Object.entries({ ll: "mac", mac: "mac", "iaid+duid": "duid", duid: "duid", none: "none" }));
  const word = id?.value.toLowerCase() ?? "ll";
  // NetworkManager sends any text that is not one of its own words, with the type 0.
  const isOwnWord = /^(perm-mac|stable|ipv6-duid)$/.test(word);
  const text = formatMac(Buffer.from(`\0${id?.value}`));
  return {
    dhcp4: {
      ...takenFromNetwork(section),
      useRoutes: section.one("auto-routes")?.boolean(),
      routeTable: ownTable(section)?.integer(),
      hostname: sentHostname(section),
      clientId: known.get(word) ?? (BYTES.test(word) ? word : isOwnWord ? id?.lacksValue() : text),
    },
  };
}

function ipv6Of(section: YamlNode, hasDhcp: boolean, hasSlaac: boolean): Patch {
  if (!hasDhcp && !hasSlaac) return { slaac: false };
  ownTable(section)?.lacks();
  const { useDns, ...routes } = takenFromNetwork(section);
  const token = hostAddress(section, "token");
  const stableAddress = token ? undefined : section.one("addr-gen-mode")?.choice(["eui64", "stable-privacy"]);
  const given = hasDhcp ? filled(section, "dhcp-duid") : undefined;
  const duid =
    !given || /^ll$/i.test(given.value) ? undefined : BYTES.test(given.value) ? given.value : given.lacksValue();
  // Without autoconf NetworkManager asks for an address whatever the routers say.
  const alone = hasSlaac ? {} : { ...routes, address: true };
  return {
    dhcp6: hasDhcp && { useDns, duid: duid?.toLowerCase(), hostname: sentHostname(section), ...alone },
    slaac: hasSlaac && { useDns, ...routes, token, stableAddress },
  };
}

/** netkeel waits for an IPv4 lease, and for IPv6 only on a link that has nothing else. */
function importWait({ node, draft, ipv6, subnets }: Link, notes: Notes): void {
  const setting = node.one("wait-ip");
  const wait = setting?.choice(["any", "ipv4", "ipv6", "ipv4+ipv6"]);
  if (!setting || !wait?.includes("ipv6")) return;
  const { dhcp4 } = draft.document;
  if (wait === "ipv6" && dhcp4) draft.merge(setting, { dhcp4: { optional: true } });
  if (ipv6 === "dynamic" && (dhcp4 || subnets.length > 0))
    notes.differs(setting.place, "netkeel does not wait for IPv6 from the network beside other addresses");
}

function importMptcp({ node, draft, subnets, ipv4, ipv6 }: Link, notes: Notes): void {
  const list = node.get("mptcp")?.get("address-flags");
  const flags = (list?.scalars() ?? []).flatMap(
    (flag) => flag.choice(["signal", "subflow", "backup", "fullmesh"]) ?? [],
  );
  if (!list || flags.length === 0) return;
  const options = Object.fromEntries(flags.map((flag) => [flag, true]));
  draft.merge(list, { mptcp: { endpoints: subnets.map((subnet) => ({ address: subnet.split("/")[0], ...options })) } });
  if (ipv4 === "dynamic" || ipv6 === "dynamic") notes.lacks(list.place, "an MPTCP endpoint on a dynamic address");
}
