/** NetworkManager's variables. What came from the wire has been checked to hold nothing but names and addresses. */
import { createHash } from "node:crypto";
import { type Family, formatAddress, formatPrefix, isLinkLocal6, networkOf } from "../../model/ip.js";
import { type Learnt, leaseClock } from "../../model/lease.js";
import { NO_ADDRESSES } from "../../model/state.js";
import { bigEndian } from "../../platform/linux/wire.js";
import type { Situation } from "../devices/situation.js";

type Variables = Record<string, string>;

/** An environment has its limits. */
const MOST_ENTRIES = 256;

export function profileVariables(device: string, id: string, { profiles }: Situation): Variables {
  const uuid = createHash("sha256")
    .update(id)
    .digest("hex")
    .replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5");
  const file = profiles.find((profile) => profile.id === id)?.locate([]).file ?? "";
  return {
    DEVICE_IFACE: device,
    DEVICE_IP_IFACE: device,
    CONNECTION_ID: id.replaceAll("\0", ""),
    CONNECTION_UUID: uuid,
    CONNECTION_FILENAME: file,
  };
}

export function hookVariables(device: string, id: string, situation: Situation): Variables {
  const link = situation.observed.linkNamed(device);
  const wishes = situation.resolved.wishes?.links.get(device);
  const learnt: Learnt = (link && situation.services.at(device)?.services.facts(link)) || {};
  return {
    ...profileVariables(device, id, situation),
    ...ipVariables("ipv4", device, situation, []),
    ...ipVariables("ipv6", device, situation, Object.keys(learnt.routers?.routers ?? {})),
    ...leaseVariables({ dhcp4: wishes?.dhcp4 && learnt.dhcp4, dhcp6: wishes?.dhcp6 && learnt.dhcp6 }),
  };
}

function ipVariables(
  family: Family,
  device: string,
  { observed, resolved }: Situation,
  routers: readonly string[],
): Variables {
  const [prefix, nowhere] = family === "ipv4" ? ["IP4", "0.0.0.0"] : ["IP6", "::"];
  const viaOf = (hops: readonly { via?: string; link?: string }[]): string | undefined =>
    hops.find(({ link }) => link === device)?.via;
  const routes = [...resolved.routes.values()].filter(
    (route) => route.family === family && route.target.hops.some(({ link }) => link === device),
  );
  const gateway = viaOf(routes.find(({ to }) => to.endsWith("/0"))?.target.hops ?? []) ?? routers[0] ?? nowhere;
  const addresses = [...(observed.addresses.get(observed.linkNamed(device)?.index ?? 0) ?? NO_ADDRESSES).values()]
    .filter((one) => one.family === family)
    .sort((one, other) => Number(isLinkLocal6(one.address)) - Number(isLinkLocal6(other.address)));
  const numbered = (noun: string, plural: string, texts: readonly string[]): Variables => ({
    [`${prefix}_NUM_${plural}`]: String(Math.min(texts.length, MOST_ENTRIES)),
    ...Object.fromEntries(texts.slice(0, MOST_ENTRIES).map((text, index) => [`${prefix}_${noun}_${index}`, text])),
  });
  const dns = resolved.dns?.find(({ link }) => link === device);
  const servers = dns?.servers.filter((server) => server.includes(":") === (family === "ipv6")) ?? [];
  return {
    ...numbered(
      "ADDRESS",
      "ADDRESSES",
      addresses.map((address) => `${formatPrefix(address)} ${gateway}`),
    ),
    ...numbered(
      "ROUTE",
      "ROUTES",
      routes
        .filter(({ to }) => !to.endsWith("/0"))
        .map(({ to, target, metric }) => `${to} ${viaOf(target.hops) ?? nowhere} ${metric}`),
    ),
    [`${prefix}_GATEWAY`]: gateway,
    ...(servers.length > 0 && {
      [`${prefix}_NAMESERVERS`]: servers.join(" "),
      [`${prefix}_DOMAINS`]: dns?.search.join(" ") ?? "",
    }),
  };
}

function leaseVariables({ dhcp4, dhcp6 }: Learnt): Variables {
  const all = {
    DHCP4_IP_ADDRESS: dhcp4?.address,
    DHCP4_SUBNET_MASK: dhcp4 && formatAddress(bigEndian((-1 << (32 - dhcp4.length)) >>> 0, 4), 0, 4),
    DHCP4_NETWORK_NUMBER: dhcp4 && networkOf(dhcp4),
    DHCP4_ROUTERS: dhcp4?.router,
    DHCP4_DOMAIN_NAME_SERVERS: dhcp4?.servers.join(" "),
    DHCP4_DOMAIN_NAME: dhcp4?.search[0],
    DHCP4_DOMAIN_SEARCH: dhcp4?.search.join(" "),
    DHCP4_HOST_NAME: dhcp4?.hostname,
    DHCP4_NTP_SERVERS: dhcp4?.ntpServers.join(" "),
    DHCP4_INTERFACE_MTU: dhcp4?.mtu,
    DHCP4_DHCP_SERVER_IDENTIFIER: dhcp4?.server,
    DHCP4_DHCP_LEASE_TIME: dhcp4?.seconds,
    DHCP4_EXPIRY: dhcp4 && Math.round(Date.now() / 1000 + dhcp4.validUntil - leaseClock()),
    DHCP6_IP6_ADDRESS: dhcp6?.addresses.map(({ address }) => address).join(" "),
    DHCP6_IP6_PREFIX: dhcp6?.prefixes.map(formatPrefix).join(" "),
    DHCP6_DHCP6_NAME_SERVERS: dhcp6?.servers.join(" "),
    DHCP6_DHCP6_DOMAIN_SEARCH: dhcp6?.search.join(" "),
  };
  return Object.fromEntries(Object.entries(all).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])));
}
