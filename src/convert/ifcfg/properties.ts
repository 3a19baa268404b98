/** The variables that are one of NetworkManager's properties under another name. */
import type { Section } from "../import/section.js";
import { type Setting, UNIT } from "../import/setting.js";
import type { Connection } from "../keyfile/connection.js";
import { numbered } from "../keyfile/ip-lists.js";
import { ethtoolOfWords } from "../vocabulary/ethtool.js";
import { Words } from "../vocabulary/words.js";

const PROPERTIES: Readonly<Record<string, string>> = {
  NAME: "connection.id",
  UUID: "connection.uuid",
  STABLE_ID: "connection.stable-id",
  ONBOOT: "connection.autoconnect",
  AUTOCONNECT_PRIORITY: "connection.autoconnect-priority",
  AUTOCONNECT_RETRIES: "connection.autoconnect-retries",
  AUTOCONNECT_SLAVES: "connection.autoconnect-ports",
  AUTH_RETRIES: "connection.auth-retries",
  MULTI_CONNECT: "connection.multi-connect",
  USERS: "connection.permissions",
  ZONE: "connection.zone",
  SECONDARY_UUIDS: "connection.secondaries",
  GATEWAY_PING_TIMEOUT: "connection.gateway-ping-timeout",
  CONNECTION_METERED: "connection.metered",
  MUD_URL: "connection.mud-url",
  MDNS: "connection.mdns",
  LLMNR: "connection.llmnr",
  DNS_OVER_TLS: "connection.dns-over-tls",
  MPTCP_FLAGS: "connection.mptcp-flags",
  WAIT_ACTIVATION_DELAY: "connection.wait-activation-delay",
  MTU: "ethernet.mtu",
  MACADDR: "ethernet.cloned-mac-address",
  HWADDR_BLACKLIST: "ethernet.mac-address-denylist",
  ACCEPT_ALL_MAC_ADDRESSES: "ethernet.accept-all-mac-addresses",
  ETHTOOL_WAKE_ON_LAN: "ethernet.wake-on-lan",
  SUBCHANNELS: "ethernet-s390-options.subchannels",
  NETTYPE: "ethernet-s390-options.nettype",
  PORTNAME: "ethernet-s390-options.portname",
  CTCPROT: "ethernet-s390-options.ctcprot",
  OPTIONS: "ethernet-s390-options.options",
  BOND_PORT_QUEUE_ID: "bond-port.queue-id",
  BOND_PORT_PRIO: "bond-port.prio",
  TEAM_PORT_CONFIG: "team-port.config",
  BRIDGE_PORT_VLANS: "bridge-port.vlans",
  PROXY_METHOD: "proxy.method",
  BROWSER_ONLY: "proxy.browser-only",
  HOSTNAME_PRIORITY: "hostname.priority",
  HOSTNAME_FROM_DHCP: "hostname.from-dhcp",
  HOSTNAME_FROM_DNS_LOOKUP: "hostname.from-dns-lookup",
  HOSTNAME_ONLY_FROM_DEFAULT: "hostname.only-from-default",
  METRIC: "ipv4.route-metric",
  IPV4_ROUTE_METRIC: "ipv4.route-metric",
  IPV4_ROUTE_TABLE: "ipv4.route-table",
  IPV4_DNS_PRIORITY: "ipv4.dns-priority",
  IPV4_DHCP_TIMEOUT: "ipv4.dhcp-timeout",
  IPV4_REQUIRED_TIMEOUT: "ipv4.required-timeout",
  IPV4_LINK_LOCAL: "ipv4.link-local",
  IPV4_AUTO_ROUTE_EXT_GW: "ipv4.auto-route-ext-gw",
  IPV4_REPLACE_LOCAL_RULE: "ipv4.replace-local-rule",
  ARPING_WAIT: "ipv4.dad-timeout",
  ACD_TIMEOUT: "ipv4.dad-timeout",
  RES_OPTIONS: "ipv4.dns-options",
  DHCP_HOSTNAME: "ipv4.dhcp-hostname",
  DHCP_FQDN: "ipv4.dhcp-fqdn",
  DHCP_HOSTNAME_FLAGS: "ipv4.dhcp-hostname-flags",
  DHCP_SEND_HOSTNAME: "ipv4.dhcp-send-hostname",
  DHCP_CLIENT_ID: "ipv4.dhcp-client-id",
  DHCP_VENDOR_CLASS_IDENTIFIER: "ipv4.dhcp-vendor-class-identifier",
  DHCP_IAID: "ipv4.dhcp-iaid",
  DHCP_REJECT_SERVERS: "ipv4.dhcp-reject-servers",
  IPV6_ROUTE_METRIC: "ipv6.route-metric",
  IPV6_ROUTE_TABLE: "ipv6.route-table",
  IPV6_DNS_PRIORITY: "ipv6.dns-priority",
  IPV6_DHCP_TIMEOUT: "ipv6.dhcp-timeout",
  IPV6_REQUIRED_TIMEOUT: "ipv6.required-timeout",
  IPV6_RA_TIMEOUT: "ipv6.ra-timeout",
  IPV6_AUTO_ROUTE_EXT_GW: "ipv6.auto-route-ext-gw",
  IPV6_REPLACE_LOCAL_RULE: "ipv6.replace-local-rule",
  IPV6_RES_OPTIONS: "ipv6.dns-options",
  IPV6_DOMAIN: "ipv6.dns-search",
  IPV6_ADDR_GEN_MODE: "ipv6.addr-gen-mode",
  IPV6_TOKEN: "ipv6.token",
  IPV6_MTU: "ipv6.mtu",
  DHCPV6_DUID: "ipv6.dhcp-duid",
  DHCPV6_IAID: "ipv6.dhcp-iaid",
  DHCPV6_PD_HINT: "ipv6.dhcp-pd-hint",
  DHCPV6_HOSTNAME: "ipv6.dhcp-hostname",
  DHCPV6_HOSTNAME_FLAGS: "ipv6.dhcp-hostname-flags",
  DHCPV6_SEND_HOSTNAME: "ipv6.dhcp-send-hostname",
};

/** These say yes where the property says no. */
const OPPOSITES: Readonly<Record<string, string>> = {
  DEFROUTE: "ipv4.never-default",
  PEERDNS: "ipv4.ignore-auto-dns",
  PEERROUTES: "ipv4.ignore-auto-routes",
  IPV4_FAILURE_FATAL: "ipv4.may-fail",
  IPV6_DEFROUTE: "ipv6.never-default",
  IPV6_PEERDNS: "ipv6.ignore-auto-dns",
  IPV6_PEERROUTES: "ipv6.ignore-auto-routes",
  IPV6_FAILURE_FATAL: "ipv6.may-fail",
};

/** Families of variables, each with the section that stands for its feature. */
const FAMILIES: readonly [RegExp, string][] = [
  [/^SRIOV_/, "sriov"],
  [/^DCB/, "dcb"],
];

/** They steer the scripts, and not the network. */
const SKIPPED = ["USERCTL", "NETBOOT", "HOTPLUG", "LINKDELAY", "NOZEROCONF", "PERSISTENT_DHCLIENT", "TC_COMMIT"];

export function addProperties(connection: Connection, variables: Section): void {
  variables.skip(...SKIPPED);
  for (const [name, path] of Object.entries(PROPERTIES)) connection.set(path, variables.one(name));
  if (connection.get("connection.type")?.value === "pppoe") {
    // Here it is the session's, and not that of the device below.
    connection.set("ppp.mtu", variables.one("MTU"));
    connection.section("ethernet").remove("mtu");
  }
  for (const [name, path] of Object.entries(OPPOSITES)) connection.set(path, opposite(variables.one(name)));
  for (const name of variables.keys()) {
    const section = FAMILIES.find(([pattern]) => pattern.test(name))?.[1];
    if (section) connection.set(`${section}.${name}`, variables.one(name));
    if (name.startsWith("NM_USER_"))
      connection.set(`user.${userKey(name.slice("NM_USER_".length))}`, variables.one(name));
  }
  for (const key of ["interface-name", "kernel-command-line", "driver", "path"]) {
    const list = variables.one(`MATCH_${key.toUpperCase().replaceAll("-", "_")}`);
    connection.set(`match.${key}`, list?.with(list.value.replace(/(?<!\\)\s+/g, ";").replaceAll("\\ ", " ")));
  }
  for (const [, qdisc] of numbered(variables, /^QDISC(\d+)$/)) connection.set("tc.qdisc.", qdisc);
  for (const [, filter] of numbered(variables, /^FILTER(\d+)$/)) connection.set("tc.tfilter.", filter);
  const lldp = variables.one("LLDP");
  connection.set("connection.lldp", lldp?.with(lldp.value === "rx" || lldp.boolean() ? "1" : "0"));
  const timeout = variables.one("DEVTIMEOUT");
  if (timeout?.duration(UNIT.s))
    connection.set("connection.wait-device-timeout", timeout.with(String(Math.round(Number(timeout.value) * 1000))));
  const probes = variables.one("ARPCHECK");
  if (probes && !connection.get("ipv4.dad-timeout"))
    connection.set("ipv4.dad-timeout", probes.with(probes.boolean() ? "1" : "0"));
  for (const command of variables.one("ETHTOOL_OPTS")?.split(/;/) ?? [])
    for (const value of ethtoolOfWords(new Words(command)).patches) connection.patches.push({ from: command, value });
}

export function opposite(setting: Setting | undefined): Setting | undefined {
  return setting?.with(String(!setting.boolean()));
}

/** `__` is a dot, `_A` a capital and `_055` any other character. */
function userKey(name: string): string {
  return name.replace(/__|_([0-7]{3})|_([A-Z])|[A-Z]/g, (whole, octal?: string, capital?: string) => {
    if (whole === "__") return ".";
    return octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (capital ?? whole.toLowerCase());
  });
}
