import { familyOf } from "../../model/ip.js";
import { TABLES } from "../../model/numbers.js";
import { initialMetric } from "../../model/route.js";
import type { RouteEntry } from "../../profile/generated/profile.js";
import type { Draft, Loose } from "../draft.js";
import type { Job } from "../import/format.js";
import type { YamlNode } from "../import/yaml.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import { outsideOf } from "../vocabulary/gateways.js";
import type { Link, Links } from "./link.js";
import { chosenNumber, filled, hostAddress, required } from "./nodes.js";

interface Path {
  node: YamlNode;
  route: Loose<RouteEntry> & { to: string; metric: number };
  dev: YamlNode | undefined;
  link: Link | undefined;
  hop: { via: string | undefined; weight: number | undefined; onlink: boolean };
}

const NUMBERS = ["cwnd", "initcwnd", "initrwnd", "mtu", "advmss"] as const;

export function importRoutes(nodes: readonly YamlNode[], links: Links, job: Job): void {
  const outside = new Map([...links.byName.values()].map((link) => [link, outsideOf(link.subnets)]));
  const places = new Map<string, Map<string, Path>>();
  for (const path of nodes.flatMap((node) => pathOf(node, links, job) ?? [])) {
    const { route, link, hop, dev } = path;
    const family = familyOf(route.to);
    const hasSubnet = link?.[family] === "static" && link.subnets.some((subnet) => familyOf(subnet) === family);
    hop.onlink = hop.via !== undefined && hasSubnet && outside.get(link)?.(hop.via) === true;
    const paths = places.get(placeOf(route)) ?? new Map<string, Path>();
    places.set(placeOf(route), paths.set(`${link?.name ?? dev?.value} ${hop.via} ${route.type}`, path));
  }

  const taken = new Set(places.keys());
  for (const paths of places.values()) {
    // IPv6 makes one route of all that have gateways; IPv4 only of those with weights.
    const isShared = ({ route, hop }: Path): boolean =>
      familyOf(route.to) === "ipv6" ? hop.via !== undefined : hop.weight !== undefined;
    const all = [...paths.values()];
    const groups = [all.filter(isShared), ...all.filter((path) => !isShared(path)).map((path) => [path])];
    let metric: number | undefined;
    for (const [first, ...others] of groups) {
      if (!first) continue;
      if (metric !== undefined) {
        while (taken.has(placeOf({ ...first.route, metric }))) metric++;
        taken.add(placeOf({ ...first.route, metric }));
        job.notes.differs(first.node.place, `this route gets the metric ${metric}, since another one has its place`);
      }
      metric ??= first.route.metric;
      for (const { node } of others.filter(({ route }) => JSON.stringify(route) !== JSON.stringify(first.route)))
        job.notes.differs(node.place, "this becomes a path of an earlier route, and gets that one's options");
      write({ ...first.route, metric }, first, others, links, job);
    }
  }
}

function placeOf({ to, table, metric }: Path["route"]): string {
  return `${to} ${table} ${metric}`;
}

function pathOf(node: YamlNode, links: Links, { notes }: Job): Path | undefined {
  const to = withoutHostBits(required(node, "destination")?.prefix());
  if (to === undefined) return undefined;
  const family = familyOf(to);
  const type = node.one("route-type")?.choice(["blackhole", "unreachable", "prohibit"]);
  const named = filled(node, "next-hop-interface");
  const dev = type && named?.value === "lo" ? undefined : named;
  const link = dev && links.byName.get(dev.value);
  const omission = dev && links.omitted.get(dev.value);
  if (omission === "left out") notes.lacks(node.place, `the route through ${dev?.value}, which is left out,`);
  else if (omission) notes.ineffective(node.place, `nmstate ignores ${dev?.value}, and so this route`);
  else if (link?.[family] === "off") notes.ineffective(node.place, `${link.name} has ${family} turned off`);
  if (omission ?? link?.[family] === "off") return undefined;

  const numbers = Object.fromEntries(NUMBERS.map((key) => [key, node.one(key)?.integer()]));
  // nmstate locks the window, which has no effect otherwise.
  const lock = [node.one("lock-mtu")?.boolean() ? "mtu" : undefined, numbers.cwnd ? "cwnd" : undefined] as const;
  const route = {
    to,
    type,
    src: hostAddress(node, "source"),
    metric: chosenNumber(node, "metric") || initialMetric(family),
    table: tableOf(node, links) ?? TABLES.main,
    ...numbers,
    quickack: node.one("quickack")?.boolean() || undefined,
    lock: lock.filter((name) => name !== undefined),
  };
  const hop = { via: hostAddress(node, "next-hop-address"), weight: node.one("weight")?.integer(), onlink: false };
  node.reportRest();
  return { node, route, dev, link, hop };
}

function tableOf(node: YamlNode, links: Links): number | undefined {
  const table = node.one("table-id")?.integer() || undefined;
  const vrf = filled(node, "vrf-name");
  if (!vrf) return table;
  return links.byName.get(vrf.value)?.draft.document.vrf?.table ?? table ?? vrf.invalid("a VRF that these files make");
}

function write(route: Path["route"], first: Path, others: readonly Path[], links: Links, { drafts }: Job): void {
  const paths = [first, ...others];
  const own = paths.every(({ link }) => link === first.link) ? first.link?.draft : undefined;
  const isAtHome = own !== undefined && first.link?.name !== "lo" && !refusesDefault(own, route.to);
  const hopOf = ({ dev, hop }: Path): Loose<RouteEntry> => ({
    via: hop.via,
    dev: isAtHome || !dev ? undefined : links.nameFor(dev),
    onlink: hop.onlink,
  });
  const hops =
    others.length > 0 ? { nexthops: paths.map((path) => ({ ...hopOf(path), weight: path.hop.weight })) } : hopOf(first);
  (isAtHome ? own : drafts.host(first.node.place)).merge(first.node, { routes: [{ ...route, ...hops }] });
}

/** One profile cannot both refuse the network's default route and have its own. */
function refusesDefault({ document: { dhcp4, dhcp6, slaac } }: Draft, to: string): boolean {
  const clients = familyOf(to) === "ipv4" ? [dhcp4] : [dhcp6, slaac];
  return to.endsWith("/0") && clients.some((options) => typeof options === "object" && options.neverDefault);
}
