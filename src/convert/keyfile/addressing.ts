/** What each method becomes. */
import { linkKind } from "../../model/link-kinds.js";
import { formatMac } from "../../model/mac.js";
import type { Dhcp4Options, SlaacOptions } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import { type Setting, UNIT } from "../import/setting.js";
import { rowOf, spelt } from "../vocabulary/words.js";
import { entriesOf, positive, ternary } from "./connection.js";
import { addDns } from "./dns.js";
import { type IpStack, isDynamic } from "./ip-stack.js";

/** For these netkeel's own metric is another. */
const UNRANKED_TYPES = ["vrf", "infiniband", "generic", "ovs-bridge", "ovs-interface"];
const FOREVER = 2_147_483_647;
const LEAST_IPV6_MTU = 1280;
const HEX = /^[\da-f]{1,2}(:[\da-f]{1,2})+$/i;
const ADDRESS_MODES = spelt<SlaacOptions["stableAddress"]>({
  "0 eui64": "eui64",
  "1 3 stable-privacy default": "stable-privacy",
  "2 default-or-eui64": undefined,
});

/** They say nothing unless the method asks the network, and tools write them whatever it is. */
const DYNAMIC_KEYS = /^(dhcp-|ignore-auto-|shared-|(may-fail|addr-gen-mode|ip6-privacy|token|ra-timeout)$)/;

const METHODS: Readonly<Record<string, (stack: IpStack, from: Setting) => void>> = {
  "ipv4 auto": (stack, from) => (stack.link.type.kind === "pppoe" ? addIpcp : addDhcp4)(stack, from),
  "ipv4 shared": addSharing,
  "ipv4 link-local": (_, from) => from.with("", "an IPv4 link-local address").lacks(),
  "ipv6 auto"(stack, from) {
    addSlaac(stack, from);
    if (stack.link.connection.mayUseDhcp6) addDhcp6(stack, from);
    else skipDynamicKeys(stack);
  },
  "ipv6 dhcp"(stack, from) {
    addDhcp6(stack, from);
    stack.link.draft.merge(from, {
      slaac: false,
      dhcp6: { address: true, neverDefault: !stack.link.connection.isForScripts },
    });
  },
  "ipv6 manual": refuseAdvertisements,
  "ipv6 link-local": refuseAdvertisements,
  "ipv6 shared": refuseAdvertisements,
  "ipv6 disabled": ({ link }, from) => link.draft.merge(from, { sysctl: { "ipv6.disable_ipv6": 1 } }),
};

export function addAddressing(stack: IpStack): void {
  const { link, family, method, section } = stack;
  const from = section.one("method") ?? link.connection.implied(`${family}.method`, method);
  rowOf(METHODS, `${family} ${method}`)?.(stack, from);
  if (!isDynamic(stack)) skipDynamicKeys(stack);
  section.skip("dad-timeout", "dns-priority");
  if (method === "disabled" || method === "ignore") return;
  addDns(stack);
  if (family === "ipv4") return;
  link.draft.take(section.one("mtu"), (mtu) => ({ sysctl: { "ipv6.mtu": positive(mtu) } }));
  // NetworkManager raises it too.
  if ((link.draft.document.link?.mtu ?? LEAST_IPV6_MTU) < LEAST_IPV6_MTU)
    link.draft.merge(from, { link: { mtu: LEAST_IPV6_MTU } });
}

/** Links that share IPv6 each get a /64 of what the uplinks then ask for. */
export function delegatePrefixes(stacks: readonly IpStack[]): void {
  const sharing = stacks.filter(({ family, method }) => family === "ipv6" && method === "shared");
  for (const [subnet, { link, section }] of sharing.entries())
    link.draft.merge(section, { delegatedPrefix: { subnet: subnet || undefined } });
  for (const { link, section, family, method, addresses } of stacks) {
    if (family === "ipv4") continue;
    const { dhcp6, shared } = link.draft.document;
    if (dhcp6 && !shared && sharing.length > 0 && !section.has("dhcp-pd-hint"))
      link.draft.merge(section, { dhcp6: { prefixDelegation: true } });
    const { place } = section.one("method") ?? section;
    if (method === "shared" && !shared)
      link.connection.notes.differs(place, "netkeel advertises IPv6 prefixes only on a link that shares IPv4 too");
    else if (method !== "shared" && shared && addresses.length > 0)
      link.connection.notes.differs(place, "netkeel advertises the IPv6 prefixes of a link that shares IPv4");
  }
}

function refuseAdvertisements({ link }: IpStack, from: Setting): void {
  if (!["loopback", "wireguard"].includes(link.type.name)) link.draft.merge(from, { slaac: false });
}

/** Reports the feature if it has not. */
function hasEthernet(stack: IpStack, from: Setting, feature: string): boolean {
  const { kind, name } = stack.link.type;
  if (!linkKind(kind ?? name).withoutEthernet && !["infiniband", "pppoe"].includes(kind ?? name)) return true;
  from.with("", `${feature} on a link of type ${kind ?? name}`).lacks();
  skipDynamicKeys(stack);
  return false;
}

function skipDynamicKeys({ section }: IpStack): void {
  section.skip("method", ...section.keys().filter((key) => DYNAMIC_KEYS.test(key)));
}

/** What DHCP and router advertisements have in common. */
function takenOptions({ section, link, metric, hasUsualMetric, neverDefault }: IpStack): Loose<SlaacOptions> {
  return {
    routeMetric: hasUsualMetric && !UNRANKED_TYPES.includes(link.type.name) ? undefined : metric,
    neverDefault: neverDefault || section.one("ignore-auto-routes")?.boolean(),
    useDns: !section.one("ignore-auto-dns")?.boolean(),
  };
}

function addClient(stack: IpStack, client: "dhcp4" | "dhcp6", from: Setting): void {
  const { section, link } = stack;
  const { connection, draft } = link;
  draft.merge(from, { [client]: takenOptions(stack) });
  const sendsName =
    ternary(section.one("dhcp-send-hostname")) ?? section.one("dhcp-send-hostname-deprecated")?.boolean();
  section.skip("dhcp-send-hostname-deprecated");
  const fqdn = section.one("dhcp-fqdn");
  draft.take(fqdn ?? section.one("dhcp-hostname"), ({ value }) => ({ [client]: { hostname: value } }));
  if (sendsName === false) draft.merge(from, { [client]: { hostname: false } });
  else if (fqdn)
    connection.notes.differs(fqdn.place, `netkeel sends ${fqdn.name} as the hostname, not in the FQDN option`);
  draft.take(section.one("dhcp-timeout"), (timeout) => ({
    [client]: { timeout: (positive(timeout) ?? FOREVER) < FOREVER ? timeout.duration(UNIT.s) : undefined },
  }));
  draft.take(connection.get("connection.mud-url"), ({ value }) => ({ [client]: { mudUrl: value } }));
}

function addDhcp4(stack: IpStack, from: Setting): void {
  const { section, link, table, isInVrfTable } = stack;
  const { connection, draft } = link;
  if (!hasEthernet(stack, from, "DHCPv4")) return;
  addClient(stack, "dhcp4", from);
  // NetworkManager is content with one family.
  const optional = (section.one("may-fail")?.boolean() ?? true) && connection.get("ipv6.method")?.value === "manual";
  draft.merge(from, { dhcp4: { optional, routeTable: isInVrfTable ? undefined : table } });
  draft.takeEach(section, {
    "ignore-auto-routes": (one) => ({ dhcp4: { useRoutes: !one.boolean() } }),
    "dhcp-client-id": (one) => ({ dhcp4: { clientId: clientIdOf(one, stack) } }),
    "dhcp-vendor-class-identifier": ({ value }) => ({ dhcp4: { vendorClass: value } }),
    "dad-timeout": (one) => ({ dhcp4: { dad: one.integer() !== 0 } }),
  });
  draft.take(connection.get("hostname.from-dhcp"), (one) => ({ dhcp4: { useHostname: ternary(one) && undefined } }));
}

function addIpcp(stack: IpStack, from: Setting): void {
  const { neverDefault, routeMetric, useDns } = takenOptions(stack);
  stack.link.draft.merge(from, {
    pppoe: { neverDefault, useDns, routeMetric: neverDefault ? undefined : routeMetric },
  });
  const table = stack.isInVrfTable ? undefined : stack.section.one("route-table");
  if (table && stack.table !== undefined)
    stack.link.connection.notes.differs(table.place, `${table.name} does not apply to the session's default route`);
  skipDynamicKeys(stack);
}

function clientIdOf(from: Setting, { link }: IpStack): Dhcp4Options["clientId"] {
  const { value } = from;
  if (value === "mac" || value === "none" || (value === "perm-mac" && !link.draft.document.link?.mac))
    return value === "none" ? value : "mac";
  if (HEX.test(value)) return paddedHex(value);
  if (!["duid", "ipv6-duid", "stable", "perm-mac"].includes(value)) return formatMac(Buffer.from(`\0${value}`));
  const hint = 'The server may lease another address. To prevent that, write the present ID into "dhcp4.clientId".';
  link.connection.notes.differs(from.place, `netkeel derives another client ID than ${from.name} does`, hint);
  return value.endsWith("duid") ? "duid" : "mac";
}

function paddedHex(text: string): string {
  return text.toLowerCase().replace(/\b[\da-f]\b/g, "0$&");
}

function addDhcp6(stack: IpStack, from: Setting): void {
  const { section, link, table, isInVrfTable } = stack;
  const { connection, draft } = link;
  addClient(stack, "dhcp6", from);
  draft.takeEach(section, {
    "dhcp-duid"(duid) {
      if (HEX.test(duid.value)) return { dhcp6: { duid: paddedHex(duid.value) } };
      return duid.value === "ll"
        ? {}
        : duid.lacksValue("netkeel makes the DUID from the MAC, or takes it in hexadecimal.");
    },
    "dhcp-pd-hint": (hint) => ({ dhcp6: { prefixDelegation: Number(hint.prefix()?.split("/")[1]) || true } }),
  });
  const [mayFail, ownTable] = [section.one("may-fail"), section.one("route-table")];
  if (mayFail?.boolean() === false && (draft.document.dhcp4 ?? connection.addresses[0]))
    connection.notes.differs(
      mayFail.place,
      `netkeel does not wait for IPv6 beside another address, despite ${mayFail.name}`,
    );
  if (ownTable && table !== undefined && !isInVrfTable)
    connection.notes.differs(ownTable.place, `${ownTable.name} does not apply to routes from router advertisements`);
  if (stack.method === "dhcp") section.skip("addr-gen-mode", "ip6-privacy", "token");
}

function addSlaac(stack: IpStack, from: Setting): void {
  const { section, link } = stack;
  const { connection, draft } = link;
  draft.merge(from, { slaac: takenOptions(stack) });
  draft.takeEach(section, {
    token: (token) => ({ slaac: { token: token.address() } }),
    "ip6-privacy"(privacy) {
      const level = privacy.choice({ "-1": -1, 0: 0, 1: 1, 2: 2 }) ?? -1;
      // Temporary addresses that are not preferred.
      if (level === 1) return { sysctl: { "ipv6.use_tempaddr": 1 } };
      return { slaac: { privacy: level < 0 ? undefined : level === 2 } };
    },
  });
  // A file without the section gets another default than one without the key.
  const mode = section.one("addr-gen-mode") ?? (connection.sections.has("ipv6") ? undefined : from.with("default"));
  const stableAddress = section.has("token") ? undefined : mode?.choice(ADDRESS_MODES);
  draft.take(mode, () => ({ slaac: { stableAddress } }));
  if (mode && stableAddress === "stable-privacy")
    connection.notes.differs(
      mode.place,
      "autoconfigured IPv6 addresses change: netkeel has its own secret for stable ones",
    );
}

function addSharing(stack: IpStack, from: Setting): void {
  const { section, link } = stack;
  if (!hasEthernet(stack, from, "sharing")) return;
  link.draft.merge(from, { shared: true });
  link.draft.takeEach(section, {
    "shared-dhcp-range"(range) {
      const [rangeStart, rangeEnd] = entriesOf(range).map((end) => end.address());
      return { shared: { rangeStart, rangeEnd } };
    },
    "shared-dhcp-lease-time"(time) {
      const seconds = positive(time);
      return {
        shared: { leaseTime: seconds === FOREVER ? time.lacksValue() : seconds ? time.duration(UNIT.s) : undefined },
      };
    },
  });
}
