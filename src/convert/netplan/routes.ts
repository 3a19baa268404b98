import { type Family, familyOf } from "../../model/ip.js";
import { TABLES } from "../../model/numbers.js";
import { initialMetric } from "../../model/route.js";
import type { RouteEntry } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import type { Setting } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import { passOverUnaddressed } from "./addresses.js";
import { type Link, passOver } from "./link.js";
import { defaultMetricOf } from "./metrics.js";
import { nameOf } from "./naming.js";
import { passedThroughPairs } from "./passthrough.js";
import { specificAddress, unlessZero } from "./values.js";

type Route = Loose<RouteEntry> & { to: string };

const EVERYWHERE = { ipv4: "0.0.0.0/0", ipv6: "::/0" };
const GATEWAYS = { gateway4: "ipv4", gateway6: "ipv6" };
const DEAD_ENDS = ["blackhole", "unreachable", "prohibit", "throw"] as const;
const LOCAL_TYPES = ["local", "broadcast", "anycast"] as const;
const TYPES = ["unicast", "multicast", ...LOCAL_TYPES, ...DEAD_ENDS, "nat", "xresolve"] as const;

/** The kernel holds several routes with one destination, table and metric, and netkeel just one. */
export class RoutePlaces {
  private readonly taken = new Map<string, { nextMetric: number }>();

  /** The route's own metric, or else a higher one that is free. */
  claim({ to, table, type }: Route, wanted: number): number {
    const usual = LOCAL_TYPES.some((one) => one === type) ? TABLES.local : TABLES.main;
    const keyOf = (metric: number): string => `${table ?? usual} ${to} ${metric}`;
    const first = this.taken.get(keyOf(wanted));
    let metric = first?.nextMetric ?? wanted;
    while (this.taken.has(keyOf(metric))) metric++;
    this.taken.set(keyOf(metric), { nextMetric: metric + 1 });
    if (first) first.nextMetric = metric + 1;
    return metric;
  }
}

export function importRoutes(link: Link, places: RoutePlaces): void {
  const { node, draft, notes, isNetworkManagers } = link;
  const written = [
    ...Object.entries(GATEWAYS).map(([key, family]) => {
      const from = node.one(key);
      return {
        from,
        route:
          from && familyOf(from.value) !== family
            ? from.invalid(`an IP${family.slice(2)} address`)
            : defaultRoute(from),
      };
    }),
    ...passedThroughPairs(link).map((from) => ({ from, route: defaultRoute(from.split(/,/)[1]) })),
    ...(node.get("routes")?.items() ?? []).map((from) => ({ from, route: readRoute(link, from) })),
  ];
  const isStandby = draft.document.autoconnect === false || (draft.document.priority ?? 0) < 0;
  const known = new Map<string, string>();
  for (const { from, route } of written) {
    if (!from || !route) continue;
    const family = familyOf(route.to);
    if (passOverUnaddressed(link, from, family)) continue;
    route.table ??= vrfTableOf(link);
    route.metric ??= defaultMetricOf(link, family);
    // So networkd has it, for want of a subnet that could hold the gateway.
    if (route.via && !isNetworkManagers && !draft.document.addresses) route.onlink = true;
    const identity = [route.to, route.via, route.src, route.table, route.metric].join();
    const text = JSON.stringify(
      Object.entries(route)
        .filter(([, value]) => value !== undefined)
        .sort(),
    );
    const earlier = known.get(identity);
    known.set(identity, earlier ?? text);
    if (earlier !== undefined && earlier !== text)
      passOver(link, from, "netplan keeps the earlier route that is like it");
    if (earlier !== undefined) continue;
    const wanted = route.metric || initialMetric(family);
    const metric = isStandby ? wanted : places.claim(route, wanted);
    if (metric !== wanted)
      notes.differs(
        from.place,
        `an earlier route has this destination and metric, so this one gets the metric ${metric}`,
      );
    addRoute(link, from, { ...route, metric }, family);
  }
}

/** The table of a VRF, or of the one that the link is a port of. */
function vrfTableOf({ definition, draft, links }: Link): number | undefined {
  const controller = definition.membership && links.get(definition.membership.controller);
  return (draft.document.vrf ?? controller?.draft.document.vrf)?.table;
}

/** A profile with `neverDefault` may hold no default route of the main table, so the host's profile takes it. */
function addRoute(link: Link, from: YamlNode, route: Route, family: Family): void {
  const client = link.draft.document[family === "ipv4" ? "dhcp4" : "dhcp6"];
  const isInMain = route.table === undefined || route.table === TABLES.main;
  if (route.to !== EVERYWHERE[family] || !isInMain || typeof client !== "object" || !client.neverDefault)
    link.draft.merge(from, { routes: [route] });
  else {
    const dev = DEAD_ENDS.some((type) => type === route.type) ? undefined : nameOf(link, from);
    link.drafts.host(from.place).merge(from, { routes: [{ ...route, dev }] });
  }
}

function defaultRoute(gateway: Setting | undefined): Route | undefined {
  const via = specificAddress(gateway);
  return via === undefined ? undefined : { to: EVERYWHERE[familyOf(via)], via };
}

function readRoute(link: Link, entry: YamlNode): Route | undefined {
  const [destination, gateway, source, kind] = ["to", "via", "from", "type"].map((key) => entry.one(key));
  const type = kind?.choice(TYPES);
  if (type === "nat" || type === "xresolve") return entry.lacks(`Linux has no ${type} routes`);
  if (!destination) return entry.error(`${entry.name} needs "to"`);
  if (gateway?.value.includes("/") || source?.value.includes("/"))
    return passOver(link, entry, 'a route whose "via" or "from" has a prefix length is refused');
  const to =
    destination.value === "default"
      ? EVERYWHERE[familyOf((gateway ?? source)?.value ?? "")]
      : withoutHostBits(destination.prefix());
  const isDeadEnd = DEAD_ENDS.some((one) => one === type);
  const named = specificAddress(gateway);
  const via = isDeadEnd && named ? passOver(link, gateway, `a ${type} route has no gateway`) : named;
  const scope = entry.one("scope")?.choice(["global", "link", "host"]);
  // netplan hands on no global scope, and the others are netkeel's defaults where netplan would infer them.
  const inferred = type === "local" ? "host" : via || isDeadEnd ? "global" : "link";
  const route = {
    via,
    src: specificAddress(source),
    type,
    scope: scope === "global" || scope === inferred || familyOf(to ?? "") === "ipv6" ? undefined : scope,
    onlink: (entry.one("on-link")?.boolean() && via !== undefined) || undefined,
    metric: entry.one("metric")?.integer(),
    table: unlessZero(entry.one("table")),
    mtu: unlessZero(entry.one("mtu")),
    initcwnd: unlessZero(entry.one("congestion-window")),
    initrwnd: unlessZero(entry.one("advertised-receive-window")),
    advmss: unlessZero(entry.one("advertised-mss")),
  };
  return to === undefined ? undefined : { to, ...route };
}
