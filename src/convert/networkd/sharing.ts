/** networkd's DHCP server, masquerading and router advertisements, which netkeel has only together. */
import {
  addressBytes,
  familyOf,
  formatAddress,
  isLinkLocal6,
  networkOf,
  type Prefix,
  parsePrefix,
  prefixContains,
} from "../../model/ip.js";
import type { SharedOptions } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import type { Section } from "../import/section.js";
import { microseconds } from "../vocabulary/systemd-spans.js";
import { skipHarmless } from "./fields.js";
import { masqueradedFamilies } from "./sysctls.js";
import { nonZero, seconds, truthOf } from "./values.js";
import type { Work } from "./work.js";

const LEAST_LEASE_US = 120_000_000;
const ADVERTISING = ["IPv6SendRA", "IPv6Prefix", "IPv6RoutePrefix"];

export function takeSharing(work: Work): void {
  const { unit, network, notes } = work;
  const server = network.one("DHCPServer");
  const isShared = server?.boolean() ? takeServer(work) : false;
  if (!server?.boolean()) unit.reportIdle("without DHCPServer=yes", "DHCPServer", "DHCPServerStaticLease");
  const [masquerade, families] = [network.one("IPMasquerade"), masqueradedFamilies(work)];
  if (masquerade && families.ipv4 && !isShared)
    notes.lacks(masquerade.place, "masquerading without a DHCP server", "an nftables rule can do it");
  if (masquerade && families.ipv6) notes.lacks(masquerade.place, "masquerading of IPv6");
  takeAdvertising(work, isShared);
}

function takeServer(work: Work): boolean {
  const { draft, unit, network, notes } = work;
  const section = unit.section("DHCPServer");
  const switched = network.one("DHCPServer") ?? section;
  const chosen = section.one("ServerAddress");
  draft.take(chosen, (one) => {
    const address = one.prefix();
    return { addresses: prefixesOf(work).some((own) => address?.startsWith(`${own.address}/`)) ? [] : [{ address }] };
  });
  const own = prefixesOf(work).find(({ address }) => familyOf(address) === "ipv4");
  const obstacle = Object.entries({
    "that relays": section.has("RelayTarget"),
    "without a subnet of its own": !own || own.length > 30,
    "on another than the link's first subnet": own && chosen && !chosen.value.startsWith(`${own.address}/`),
    "beside a DHCP client": draft.document.dhcp4,
    "on a link without Ethernet": !work.hasEthernet,
  }).find(([, holds]) => holds)?.[0];
  if (obstacle !== undefined || !own) {
    notes.lacks(switched.place, `a DHCP server ${obstacle}`);
    for (const one of [section, ...unit.each("DHCPServerStaticLease")]) one.skip();
    return false;
  }
  const lease = section.one("DefaultLeaseTimeSec");
  const isTooShort = lease && (microseconds(lease) ?? LEAST_LEASE_US) < LEAST_LEASE_US;
  if (isTooShort) notes.differs(lease.place, "netkeel's shortest lease is two minutes");
  const leaseTime = isTooShort ? "2min" : lease && seconds(lease);
  draft.merge(switched, {
    shared: { ...poolOf(section, own), leaseTime, nat: masqueradedFamilies(work).ipv4 ?? false },
  });
  notes.differs(
    switched.place,
    "netkeel serves the link with dnsmasq, which is also its name server, and turns forwarding on",
  );
  const isOwn = new RegExp(`^(_server_address|${own.address.replaceAll(".", "\\.")})$`);
  const unwanted = ["NTP", "SIP", "POP3", "SMTP", "LPR", "Timezone"].map((what) => [`Emit${what}`, false]);
  skipHarmless(section, {
    ...Object.fromEntries(unwanted),
    EmitDNS: true,
    EmitRouter: true,
    BindToInterface: true,
    DNS: isOwn,
    Router: isOwn,
  });
  return true;
}

function poolOf(section: Section, own: Prefix): Loose<SharedOptions> {
  const [offset, size] = ["PoolOffset", "PoolSize"].map((key) => section.one(key)).map((one) => one && nonZero(one));
  if (offset === undefined && size === undefined) return {};
  const base = addressBytes(networkOf(own)).readUInt32BE();
  const last = 2 ** (32 - own.length) - 2;
  const first = offset ?? 1;
  if (first < 1 || first > last || (size ?? 1) < 1)
    return section.one("PoolOffset", "PoolSize")?.error("the pool lies outside the link's subnet") ?? {};
  const [rangeStart, rangeEnd] = [first, Math.min(last, first + (size ?? last) - 1)].map((number) => {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32BE(base + number);
    return formatAddress(bytes, 0, 4);
  });
  return { rangeStart, rangeEnd };
}

function takeAdvertising(work: Work, isShared: boolean): void {
  const { draft, unit, network, notes } = work;
  const setting = network.one("IPv6SendRA", "IPv6PrefixDelegation");
  const sends = setting !== undefined && truthOf(setting) !== false;
  const subnets = prefixesOf(work).filter(({ address }) => familyOf(address) === "ipv6" && !isLinkLocal6(address));
  const willSend = isShared && (subnets.length > 0 || draft.document.delegatedPrefix !== undefined);
  if (draft.document.delegatedPrefix)
    skipHarmless(unit.section("DHCPPrefixDelegation"), { Announce: sends && willSend ? true : /^/ });
  if (!sends) {
    if (willSend)
      notes.differs(
        (network.one("DHCPServer") ?? network).place,
        "netkeel also advertises the link's IPv6 subnets, with itself as router",
      );
    return void unit.reportIdle("without IPv6SendRA=yes", ...ADVERTISING);
  }
  if (!willSend) {
    notes.lacks(setting.place, "sending router advertisements without a DHCP server and an IPv6 subnet on the link");
    for (const name of ADVERTISING) unit.section(name).skip();
    return;
  }
  skipHarmless(unit.section("IPv6SendRA"), { Managed: false, EmitDNS: true, EmitDomains: false, DNS: /^_link_local$/ });
  for (const section of unit.each("IPv6Prefix")) {
    const prefix = parsePrefix(section.one("Prefix")?.prefix() ?? "");
    const isOwn = prefix?.length === 64 && subnets.some(({ address }) => prefixContains(prefix, address));
    if (!isOwn) notes.lacks(section.place, "advertising a prefix in which the link has no static address");
    if (!isOwn) section.skip();
    else skipHarmless(section, { AddressAutoconfiguration: true, OnLink: true, Assign: false });
  }
}

function prefixesOf({ draft }: Work): Prefix[] {
  return (draft.document.addresses ?? []).flatMap(
    (entry) => parsePrefix((typeof entry === "object" ? entry.address : entry) ?? "") ?? [],
  );
}
