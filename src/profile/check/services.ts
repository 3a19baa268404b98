/** DHCP, SLAAC, DNS, the hostname and shared mode. */

import { canonicalDomain, isHostname } from "../../model/dns-name.js";
import { parseDuration, timerMs } from "../../model/duration.js";
import { addressBytes, type Family, familyOf, isLinkLocal6, parsePrefix, prefixContains } from "../../model/ip.js";
import { linkKind } from "../../model/link-kinds.js";
import { TABLES } from "../../model/numbers.js";
import type {
  Dhcp4Options,
  Dhcp6Options,
  DnsSection,
  ProfileDocument,
  RouteEntry,
  SharedOptions,
  SlaacOptions,
} from "../generated/profile.js";
import type { JsonPath } from "../profile.js";
import type { Report } from "../report.js";
import { quote } from "../wording.js";
import { AddressReader } from "./ip.js";
import { checkOtherLink } from "./link.js";
import type { Sifted } from "./schema.js";
import { refuseKeys } from "./values.js";

type Document = Sifted<ProfileDocument>;

const NEEDS_LINK = ["dhcp4", "dhcp6", "slaac", "delegatedPrefix", "shared", "lldp", "pingGateway"] as const;
const LEAST_LEASE_US = 120_000_000;

export function checkServices(document: Document, report: Report): void {
  const { link, dhcp4, dhcp6, slaac, dns, hostname, shared, delegatedPrefix } = document;
  if (!("link" in document)) refuseKeys(document, NEEDS_LINK, 'needs a "link" or "match" to apply to', report);
  if (linkKind(link?.kind).withoutEthernet)
    refuseKeys(document, ["dhcp4", "lldp", "shared"], `needs Ethernet, which a ${link?.kind} does not carry`, report);
  if ((link?.mtu ?? 1280) < 1280)
    refuseKeys(document, ["dhcp6", "slaac", "delegatedPrefix"], "needs an MTU of at least 1280", report);
  for (const [key, options] of Object.entries({ dhcp4, dhcp6, slaac })) {
    if (typeof options !== "object") continue;
    const family = key === "dhcp4" ? "ipv4" : "ipv6";
    const table = tableOf("routeTable" in options ? options.routeTable : undefined);
    const index = options.neverDefault
      ? (document.routes?.findIndex((route) => route && tableOf(route.table) === table && isDefaultOf(route, family)) ??
        -1)
      : -1;
    if (index >= 0)
      report.error(
        ["routes", index],
        "conflicting-keys",
        `this is a default route, and ${key}.neverDefault says that there is none`,
        "take one of them out",
      );
    if (key !== "slaac") report.within(key, () => checkClient(options, report));
  }
  if (typeof slaac === "object") report.within("slaac", () => checkSlaac(slaac, dhcp6, report));
  if (delegatedPrefix)
    report.within("delegatedPrefix", () => checkOtherLink(delegatedPrefix.from, "from", undefined, report));
  if (dns) report.within("dns", () => checkDns(dns, "link" in document, report));
  if (hostname !== undefined) checkHostname(hostname, ["hostname"], report);
  if (shared) checkShared(shared === true ? {} : shared, document, report);
}

export function checkMudUrl(url: string | undefined, path: JsonPath, report: Report): void {
  if (url === undefined || url === "none" || (/^https:\/\/[\x21-\x7e]{1,247}$/.test(url) && URL.canParse(url))) return;
  report.error(path, "invalid-value", '"mudUrl" must be "none", or an https:// URL of at most 255 ASCII characters');
}

function tableOf(table: RouteEntry["table"] = "main"): number {
  return typeof table === "string" ? TABLES[table] : table;
}

function isDefaultOf({ to, family, via, src, nexthops }: Sifted<RouteEntry>, wanted: Family): boolean {
  if (to !== "default") return to?.endsWith("/0") === true && familyOf(to) === wanted;
  return (family ?? familyOf(via ?? src ?? nexthops?.find((hop) => hop?.via)?.via ?? "")) === wanted;
}

function checkClient(
  { hostname, mudUrl, timeout, vendorClass }: Sifted<Dhcp4Options & Dhcp6Options>,
  report: Report,
): void {
  if (typeof hostname === "string") checkHostname(hostname, ["hostname"], report);
  checkMudUrl(mudUrl, ["mudUrl"], report);
  if (timeout !== undefined && timerMs(timeout) === undefined)
    report.error(["timeout"], "invalid-value", '"timeout" must be from 1ms to 24 days');
  if (Buffer.byteLength(vendorClass ?? "") > 255)
    report.error(["vendorClass"], "invalid-value", '"vendorClass" has room for 255 bytes');
}

function checkSlaac(slaac: Sifted<SlaacOptions>, dhcp6: Document["dhcp6"], report: Report): void {
  const token = new AddressReader({ family: "ipv6" }, report).host(slaac.token, "token");
  if (token !== undefined && addressBytes(token).subarray(0, 8).some(Boolean))
    report.error(["token"], "invalid-address", "a token has only the lower 64 bits", 'such as "::1"');
  if ("token" in slaac) refuseKeys(slaac, ["stableAddress"], 'has no effect beside "token"', report);
  for (const key of ["routeMetric", "neverDefault"] as const) {
    if (typeof dhcp6 === "object" && key in slaac && key in dhcp6 && slaac[key] !== dhcp6[key])
      report.error([key], "conflicting-keys", `dhcp6.${key} says otherwise, and both speak of the same routes`);
  }
}

function checkDns(dns: Sifted<DnsSection>, hasLink: boolean, report: Report): void {
  for (const [index, text] of dns.servers?.entries() ?? []) {
    report.within("servers", () => {
      const address = new AddressReader({}, report).host(text, String(index));
      if (!hasLink && isLinkLocal6(address ?? ""))
        report.error([index], "missing-key", 'a link-local server needs a "link" to be on');
    });
  }
  report.each("search", dns.search, (name) => {
    if (name !== "~." && !canonicalDomain(name.replace(/^~/, "")))
      report.error(
        [],
        "invalid-name",
        `${quote(name)} is not a domain`,
        "it has letters, digits, hyphens and dots; write others in Punycode",
      );
  });
  if (!hasLink) refuseKeys(dns, ["llmnr", "mdns"], 'needs a "link" or "match" to apply to', report);
}

function checkHostname(name: string, path: JsonPath, report: Report): void {
  if (!isHostname(name))
    report.error(
      path,
      "invalid-name",
      `${quote(name)} cannot be a hostname`,
      "it has at most 64 letters, digits, hyphens and dots",
    );
}

function checkShared(shared: Sifted<SharedOptions>, document: Document, report: Report): void {
  const prefixes = (document.addresses ?? []).map((entry) =>
    parsePrefix((typeof entry === "object" ? entry.address : entry) ?? ""),
  );
  const subnet = prefixes.find((prefix) => prefix && familyOf(prefix.address) === "ipv4");
  refuseKeys(
    document,
    ["dhcp4"],
    'would take a lease from the link\'s own server; "shared" is for the LAN side',
    report,
  );
  if (prefixes.includes(undefined)) return;
  if (!subnet || subnet.length > 30)
    return void report.keyError(
      ["shared"],
      "missing-key",
      '"shared" needs an IPv4 address with room for others',
      'add "addresses": ["192.168.1.1/24"]',
    );
  report.within("shared", () => {
    const [start, end] = (["rangeStart", "rangeEnd"] as const).map((key) => {
      const address = new AddressReader({ family: "ipv4" }, report).host(shared[key], key);
      if (address && !prefixContains(subnet, address))
        report.error([key], "invalid-address", `${address} is outside the link's first IPv4 subnet`);
      return address;
    });
    if ("rangeStart" in shared !== "rangeEnd" in shared)
      report.error([], "missing-key", 'a range needs both "rangeStart" and "rangeEnd"');
    if (start && end && addressBytes(start).compare(addressBytes(end)) > 0)
      report.error(["rangeEnd"], "invalid-address", "the range ends before it starts");
    if (
      shared.leaseTime !== undefined &&
      ((parseDuration(shared.leaseTime) ?? 0) < LEAST_LEASE_US || !timerMs(shared.leaseTime))
    )
      report.error(["leaseTime"], "invalid-value", '"leaseTime" must be from 2min to 24 days');
  });
}
