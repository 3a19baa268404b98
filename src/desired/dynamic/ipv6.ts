/** The kernel's autoconfiguration, what a DHCPv6 lease brings, and delegated prefixes. */
import { makeAddress } from "../../model/address.js";
import { addressBytes, formatAddress, formatPrefix } from "../../model/ip.js";
import { type Lease6, UNUSED_PREFIX_METRIC } from "../../model/lease.js";
import type { DesiredLink } from "../../model/link.js";
import { validPrefix } from "../link.js";
import { declaredRoutes } from "../route.js";
import type { Additions, Facts, LinkFacts } from "./additions.js";
import type { LinkWishes, Wishes } from "./wishes.js";

/** So that a router listens too. */
const ACCEPT_ALWAYS = 2;
const PREFER_TEMPORARY = 2;
const IPV6_OFF = "ipv6.disable_ipv6";
const ADDRESS_MODE = "ipv6.addr_gen_mode";
const NO_ADDRESS_MODE = "1";
const ADDRESS_MODES = { eui64: 0, "stable-privacy": 2 } as const;

export function addAutoconfiguration(
  additions: Additions,
  { name }: DesiredLink,
  wishes: LinkWishes,
  facts: Facts,
  defaultMetric: number,
): void {
  const { profile, slaac, dhcp6, refusesSlaac } = wishes;
  if (refusesSlaac) additions.setSysctls(name, profile, { "ipv6.autoconf": 0, "ipv6.accept_ra": 0 });
  if (!slaac && !dhcp6) return;
  const { routeMetric = defaultMetric, neverDefault } = { ...dhcp6, ...slaac };
  const { privacy, stableAddress, token } = slaac ?? {};
  const secret =
    stableAddress === "stable-privacy" ? facts.secretFor(`stable-privacy ${name}`).toString("hex") : undefined;
  const metricIsKnown =
    (slaac?.routeMetric ?? dhcp6?.routeMetric) !== undefined ||
    facts.hasSysctl("net.ipv6.conf.default.ra_defrtr_metric");
  additions.setSysctls(name, profile, {
    "ipv6.disable_ipv6": 0,
    "ipv6.stable_secret": secret?.replace(/.{4}(?!$)/g, "$&:"),
    [ADDRESS_MODE]: stableAddress && ADDRESS_MODES[stableAddress],
    "ipv6.use_tempaddr": privacy === undefined ? undefined : privacy ? PREFER_TEMPORARY : 0,
    "ipv6.autoconf": slaac && 1,
    "ipv6.ra_defrtr_metric": metricIsKnown ? Math.max(routeMetric, 1) : undefined,
    "ipv6.accept_ra_defrtr": Number(!neverDefault),
    "ipv6.accept_ra": ACCEPT_ALWAYS,
  });
  if (token !== undefined)
    additions.addItem({ type: "token", id: "", link: name, profile, values: { value: validPrefix(token).address } });
}

/**
 * What a link has from advertisements stays when it joins a bridge, and its routes then lead nowhere. Turning IPv6 off
 * removes them; turning it on, when the link leaves, solicits new ones at once.
 */
export function flushPorts(additions: Additions, { links }: Wishes, facts: Facts): void {
  for (const { name, profile, settings, addresses } of additions.base.links.values()) {
    const controller = String(settings.get("controller") ?? "");
    if (controller === "" || (links.get(name)?.slaac ?? links.get(name)?.dhcp6)) continue;
    const known = facts.of(name);
    if (!known || known.hasStaticIpv6 || !(known.isAutoconfigured || facts.hasSetSysctl(known.link, IPV6_OFF)))
      continue;
    const kind = additions.base.links.get(controller)?.shape?.kind ?? facts.of(controller)?.link.kind;
    if (kind === "bridge" && ![...addresses.values()].some(({ family }) => family === "ipv6"))
      additions.setSysctls(name, profile, { [IPV6_OFF]: 1 });
  }
}

/** NetworkManager makes the link-local address itself, and leaves the kernel's own making turned off. */
export function addLinkLocal(additions: Additions, link: DesiredLink, wishes: LinkWishes, facts: Facts): void {
  const known = facts.of(link.name);
  const usesIpv6 = wishes.slaac ?? wishes.dhcp6 ?? [...link.addresses.values()].some(({ family }) => family === "ipv6");
  if (!known || !usesIpv6 || wishes.slaac?.stableAddress || String(known.link.settings.get("mac")).length !== 17)
    return;
  const isNeeded = (known.link.up && !known.hasLinkLocal) || facts.hasSetSysctl(known.link, ADDRESS_MODE);
  if (isNeeded && facts.ownSysctlOf(known.link, ADDRESS_MODE) === NO_ADDRESS_MODE)
    additions.setSysctls(link.name, wishes.profile, { [ADDRESS_MODE]: ADDRESS_MODES.eui64 });
}

export function addLease6(
  additions: Additions,
  link: DesiredLink,
  wishes: LinkWishes,
  facts: LinkFacts | undefined,
): void {
  const { profile, dhcp6, slaac } = wishes;
  if (!dhcp6 && !slaac) return;
  const own = additions.to(link.name);
  const lease = dhcp6 && facts?.dhcp6;
  const addresses = dhcp6?.address === false ? [] : (lease?.addresses ?? []);
  const prefixes = dhcp6?.prefixDelegation ? (lease?.prefixes ?? []) : [];
  for (const { address, preferredUntil, validUntil } of addresses) {
    if ([...link.addresses.values()].some((one) => one.address === address)) continue;
    // It has been probed, and the kernel would delete a duplicate without a word.
    own.addresses.push({
      ...makeAddress("ipv6", address, 128, undefined),
      profile,
      attributes: {},
      initial: { dad: false, prefixRoute: false },
      lifetimes: { preferredUntil, validUntil },
    });
  }
  // What no link has taken must not bounce between this host and the provider.
  additions.addRoutes(
    declaredRoutes(
      prefixes.map((prefix) => ({ to: formatPrefix(prefix), type: "unreachable", metric: UNUSED_PREFIX_METRIC })),
      undefined,
      profile,
    ),
  );
  const isServed = addresses.length + prefixes.length > 0 || facts?.isAutoconfigured === true;
  own.dynamic = { ...own.dynamic, ipv6: isServed ? "present" : "awaited" };
  const isNeeded =
    [dhcp6, slaac].some((options) => options && !options.optional) && !own.dynamic.ipv4 && link.addresses.size === 0;
  const hasAll = isServed || (dhcp6?.address === false && !dhcp6.prefixDelegation && !slaac && lease);
  if (isNeeded && !hasAll && (facts ?? link.shape) && link.settings.get("up")) {
    const trouble = facts?.troubles["link-local"] ?? facts?.troubles.dhcp6 ?? facts?.troubles.routers;
    additions.waits.push({
      profile,
      linkName: link.name,
      on: "lease",
      reason: `${link.name} has no IPv6 address from the network${trouble ? `: ${trouble}` : " yet"}`,
    });
  }
}

export function addDelegatedPrefix(
  additions: Additions,
  { name, addresses }: DesiredLink,
  { links }: Wishes,
  facts: Facts,
): void {
  const { profile = "", delegatedPrefix } = links.get(name) ?? {};
  if (!delegatedPrefix) return;
  const { from, subnet = 0 } = delegatedPrefix;
  const uplinks = [...links].filter(([uplink, { dhcp6 }]) => dhcp6?.prefixDelegation && (from ?? uplink) === uplink);
  for (const prefix of uplinks.flatMap(([uplink]) => facts.of(uplink)?.dhcp6?.prefixes ?? [])) {
    const address = firstHostOf(prefix, subnet);
    const { preferredUntil, validUntil } = prefix;
    if (address === undefined)
      additions.waits.push({
        profile,
        linkName: name,
        on: "conflict",
        reason: `the delegated prefix ${formatPrefix(prefix)} has no subnet ${subnet}`,
      });
    else if (!addresses.has(`${address}/64`))
      additions.to(name).addresses.push({
        ...makeAddress("ipv6", address, 64, undefined),
        profile,
        attributes: {},
        initial: { dad: false },
        lifetimes: { preferredUntil, validUntil },
      });
  }
}

function firstHostOf({ address, length }: Lease6["prefixes"][number], subnet: number): string | undefined {
  if (subnet >= 2 ** (64 - length)) return undefined;
  const bytes = addressBytes(address);
  bytes.writeBigUInt64BE(bytes.readBigUInt64BE() + BigInt(subnet));
  bytes.writeUInt8(1, 15);
  return formatAddress(bytes, 0, 16);
}
