/** A link that serves its LAN. */
import { type Address, subnetOf } from "../../model/address.js";
import { parseDuration } from "../../model/duration.js";
import { addressBytes, formatAddress, isLinkLocal6, prefixContains } from "../../model/ip.js";
import type { DesiredLink } from "../../model/link.js";
import { entriesOf } from "../../model/options/option.js";
import type { SharedOptions } from "../../profile/generated/profile.js";
import type { Additions, Facts } from "./additions.js";
import type { LinkWishes, Wishes } from "./wishes.js";

const DEFAULT_LEASE_TIME = "1h";
const MOST_LEASES = 4096;

export function addSharing(additions: Additions, { links }: Wishes, facts: Facts): void {
  const masqueraded = keepUnmanaged(additions, facts);
  let owner = "";
  for (const [name, wishes] of links) {
    const { shared, profile } = wishes;
    const link = additions.base.links.get(name);
    const address = [...(link?.addresses.values() ?? [])].find(({ family }) => family === "ipv4");
    if (!shared || !link || !address || !(facts.of(name) ?? link.shape) || additions.base.handsOff?.has(name)) continue;
    // dnsmasq would take other characters for syntax.
    if (!/^[\w.-]+$/.test(name)) {
      additions.waits.push({
        profile,
        linkName: name,
        on: "conflict",
        reason: `dnsmasq cannot serve a link called ${name}`,
      });
      continue;
    }
    for (const [uplink, { addresses }] of additions.links) {
      const leased = addresses.find(
        (one) => prefixContains(one, address.address) || prefixContains(address, one.address),
      );
      if (!leased) continue;
      const reason = `${subnetOf(address)} overlaps ${leased.key}, which ${uplink} has leased; give ${name} another subnet`;
      additions.waits.push({ profile, linkName: name, on: "conflict", reason });
    }
    const routesIpv6 = hasIpv6(link, wishes);
    enableForwarding(additions, profile, routesIpv6);
    const options = [
      `interface=${name}`,
      "except-interface=lo",
      "bind-dynamic",
      "no-hosts",
      ...dhcpOptions(shared, address, name, routesIpv6),
    ];
    const canRun = (program: "dnsmasq" | "nft"): boolean => {
      const reason = facts.excuseFor(program);
      if (reason !== undefined) additions.waits.push({ profile, linkName: name, on: "conflict", reason });
      return reason === undefined;
    };
    if (canRun("dnsmasq")) addDnsmasq(additions, name, profile, options.join(" "));
    if (shared.nat !== false && canRun("nft")) masqueraded.push(subnetOf(address));
    owner ||= profile;
  }
  if (masqueraded.length > 0)
    additions.addItem({
      type: "nat",
      id: "",
      link: undefined,
      profile: owner,
      values: { subnets: masqueraded.sort().join(" ") },
      implied: { edited: false },
    });
}

/** An unmanaged link goes on serving its LAN as it does, whatever becomes of its profile. Returns its subnets with NAT. */
function keepUnmanaged(additions: Additions, facts: Facts): string[] {
  return [...(additions.base.handsOff?.keys() ?? [])].flatMap((name) => {
    const { options } = facts.hostItem("dnsmasq", name) ?? {};
    if (options === undefined) return [];
    const profile = additions.base.links.get(name)?.profile ?? "";
    addDnsmasq(additions, name, profile, String(options));
    enableForwarding(additions, profile, String(options).includes("enable-ra"));
    const served = entriesOf(facts.hostItem("nat", "")?.subnets ?? "");
    return served.filter((subnet) => facts.addressesOn(name).some((address) => subnetOf(address) === subnet));
  });
}

function addDnsmasq(additions: Additions, id: string, profile: string, options: string): void {
  additions.addItem({ type: "dnsmasq", id, link: undefined, profile, values: { options }, implied: { edited: false } });
}

function enableForwarding(additions: Additions, profile: string, routesIpv6: boolean): void {
  additions.setSysctls(undefined, profile, {
    "net.ipv4.ip_forward": 1,
    "net.ipv6.conf.all.forwarding": routesIpv6 ? 1 : undefined,
  });
}

function hasIpv6({ addresses }: DesiredLink, { delegatedPrefix }: LinkWishes): boolean {
  return (
    delegatedPrefix !== undefined ||
    [...addresses.values()].some(({ family, address }) => family === "ipv6" && !isLinkLocal6(address))
  );
}

function dhcpOptions(
  { rangeStart, rangeEnd, leaseTime = DEFAULT_LEASE_TIME }: SharedOptions,
  own: Address,
  name: string,
  routesIpv6: boolean,
): string[] {
  const seconds = Math.round((parseDuration(leaseTime) ?? 0) / 1e6);
  const range = rangeStart && rangeEnd ? [rangeStart, rangeEnd] : largerSideOf(own);
  const ipv6 = routesIpv6 ? ["enable-ra", `dhcp-range=::,constructor:${name},ra-stateless,${seconds}`] : [];
  return [`dhcp-range=${range.join(",")},${seconds}`, "dhcp-authoritative", `dhcp-lease-max=${MOST_LEASES}`, ...ipv6];
}

function largerSideOf({ address, length }: Address): string[] {
  const [own, size] = [addressBytes(address).readUInt32BE(), 2 ** (32 - length)];
  const [first, last] = [own - (own % size) + 1, own - (own % size) + size - 2];
  return (own - first > last - own ? [first, own - 1] : [own + 1, last]).map((number) => {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32BE(number);
    return formatAddress(bytes, 0, 4);
  });
}
