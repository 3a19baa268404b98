/** What a DHCPv4 lease brings, and the static addresses that wait for their probes. */
import { makeAddress, subnetOf } from "../../model/address.js";
import type { DesiredLink } from "../../model/link.js";
import type { RouteEntry } from "../../profile/generated/profile.js";
import { declaredRoutes } from "../route.js";
import type { Additions, LinkFacts } from "./additions.js";
import type { LinkWishes } from "./wishes.js";

const LEAST_IPV6_MTU = 1280;
const HIGHEST_METRIC = 2 ** 32 - 1;

export function addLease4(
  additions: Additions,
  link: DesiredLink,
  wishes: LinkWishes,
  facts: LinkFacts | undefined,
  defaultMetric: number,
): void {
  const { dhcp4: options, profile } = wishes;
  if (!options) return;
  const lease = facts?.dhcp4;
  const own = additions.to(link.name);
  own.dynamic = { ...own.dynamic, ipv4: lease ? "present" : "awaited" };
  if (!lease) {
    const reason = `${link.name} has no DHCP lease${facts?.troubles.dhcp4 ? `: ${facts.troubles.dhcp4}` : " yet"}`;
    if (!options.optional && (facts ?? link.shape) && link.settings.get("up"))
      additions.waits.push({ profile, linkName: link.name, on: "lease", reason });
    return;
  }
  const address = makeAddress("ipv4", lease.address, lease.length, undefined);
  const lifetimes = { preferredUntil: lease.validUntil, validUntil: lease.validUntil };
  // The subnet's route is netkeel's own, so that it has the metric too.
  if (!link.addresses.has(address.key))
    own.addresses.push({ ...address, profile, attributes: {}, initial: { prefixRoute: false }, lifetimes });
  const hasIpv6 =
    (wishes.dhcp6 ?? wishes.slaac) || [...link.addresses.values()].some(({ family }) => family === "ipv6");
  if (options.useMtu !== false && (lease.mtu ?? 0) >= (hasIpv6 ? LEAST_IPV6_MTU : 1)) own.mtu = lease.mtu;

  const classless = options.useRoutes === false ? lease.routes.filter(({ to }) => to.endsWith("/0")) : lease.routes;
  const ignoresRouter = classless.length > 0 || lease.router === undefined;
  const offered = ignoresRouter ? classless : [{ to: "0.0.0.0/0", via: lease.router }];
  const vrf = additions.base.links.get(String(link.settings.get("controller")))?.shape?.options?.["vrf.table"];
  const common = {
    src: lease.address,
    metric: options.routeMetric ?? defaultMetric,
    table: options.routeTable ?? (Number(vrf) || undefined),
  };
  const entries: RouteEntry[] = [
    ...(lease.length < 32 ? [{ to: subnetOf(address) }] : []),
    ...offered.filter(({ to }) => !(options.neverDefault && to.endsWith("/0"))),
  ];
  const isElsewhere = common.table !== undefined && common.table !== "main";
  const inMain: RouteEntry[] =
    isElsewhere && !vrf && lease.length < 32 ? [{ to: subnetOf(address), table: "main" }] : [];
  const routesWith = (metric: number) =>
    declaredRoutes(
      [...entries, ...inMain].map((entry) => ({ ...common, metric, ...entry })),
      link.name,
      profile,
    );
  // Two routes cannot share a place, and this one must be there when the other link fails.
  let { metric } = common;
  while (metric < HIGHEST_METRIC && routesWith(metric).some(({ key }) => additions.isAnotherLinks(key, link.name)))
    metric++;
  additions.addRoutes(routesWith(metric));
}

export function checkConflicts(additions: Additions, link: DesiredLink, facts: LinkFacts | undefined): void {
  for (const address of link.addresses.values()) {
    const rival = facts?.rivals.get(address.address);
    const needsProbe =
      address.isProbed &&
      rival !== null &&
      !facts?.has(address.key) &&
      (facts ? String(facts.link.settings.get("mac")).length === 17 : link.shape);
    if (address.family === "ipv6" && rival) additions.to(link.name).addresses.push({ ...address, rival });
    if (!needsProbe) continue;
    const own = additions.to(link.name);
    own.withheld = [...(own.withheld ?? []), { ...address, rival }];
    const canProbe = !facts?.link.up || facts.link.carrier;
    const reason = rival
      ? `another host (${rival}) on ${link.name} has the address ${address.address}`
      : `${address.key} waits for its ARP probes`;
    additions.waits.push({
      profile: address.profile,
      linkName: link.name,
      on: rival ? "conflict" : canProbe && link.settings.get("up") ? "dad" : "carrier",
      reason,
    });
  }
}
