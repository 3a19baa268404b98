/** Adds to the declared state what follows from leases, advertisements and probes. */
import { isPlaceholderName } from "../../model/dns-name.js";
import type { DesiredLink } from "../../model/link.js";
import { TABLES } from "../../model/numbers.js";
import type { DesiredRoute } from "../../model/route.js";
import type { Desired } from "../../model/state.js";
import type { Merged } from "../merge.js";
import { Additions, type Facts, type LinkAdditions } from "./additions.js";
import { addDns, type DnsSource, dnsSources } from "./dns.js";
import { addLease4, checkConflicts } from "./ipv4.js";
import { addAutoconfiguration, addDelegatedPrefix, addLease6, addLinkLocal, flushPorts } from "./ipv6.js";
import { defaultMetrics } from "./metrics.js";
import { addSharing } from "./shared.js";
import type { Wishes } from "./wishes.js";

export interface Completed {
  /** Declared and leased, in any table. */
  defaultRoutes: readonly DesiredRoute[];
  dns: readonly DnsSource[];
}

/** While nothing changes it gives the very same maps, by which the keeper knows that no route needs another look. */
export class Completion {
  private readonly declaredDefaults = new WeakMap<Desired["routes"], DesiredRoute[]>();
  private readonly latest = new WeakMap<object, { signature: string; result: ReadonlyMap<string, unknown> }>();

  complete<State extends Merged>(
    base: State,
    facts: Facts,
    addHelpers: (additions: Additions) => void,
  ): State & Completed {
    const { wishes } = base;
    const additions = new Additions(base);
    addHelpers(additions);
    const metrics = defaultMetrics(wishes, base, facts);
    for (const [name, own] of wishes.links) {
      const [link, known, metric = 0] = [base.links.get(name), facts.of(name), metrics.get(name)];
      if (!link) continue;
      checkConflicts(additions, link, known);
      addLease4(additions, link, own, known, metric);
      addLinkLocal(additions, link, own, facts);
      addLease6(additions, link, own, known);
      addDelegatedPrefix(additions, link, wishes, facts);
      if (known ?? link.shape) addAutoconfiguration(additions, link, own, facts, metric);
    }
    const defaultRoutes = [...this.defaultsOf(base.routes), ...[...additions.routes.values()].filter(isDefault)];
    const uplinks = uplinkMetrics(defaultRoutes, wishes, facts, metrics);
    const dns = dnsSources({ ...wishes, dns: [...wishes.dns, ...additions.dns] }, facts, uplinks);
    failOver(additions, defaultRoutes, wishes, facts);
    flushPorts(additions, wishes, facts);
    addSharing(additions, wishes, facts);
    addDns(additions, dns, facts, uplinks);
    addHostname(additions, wishes, facts, uplinks);
    return {
      ...base,
      links: this.extended(base.links, additions.links, (name, own) =>
        withAdditions(base.links.get(name) ?? barePort(name, own), own),
      ),
      routes: this.extended(base.routes, additions.routes, (_, route) => route),
      items: additions.items.size > 0 ? new Map([...base.items, ...additions.items]) : base.items,
      waits: [...(base.waits ?? []), ...additions.waits],
      defaultRoutes,
      dns,
    };
  }

  private defaultsOf(routes: Desired["routes"]): DesiredRoute[] {
    const known = this.declaredDefaults.get(routes) ?? [...routes.values()].filter(isDefault);
    this.declaredDefaults.set(routes, known);
    return known;
  }

  private extended<Value, Added>(
    base: ReadonlyMap<string, Value>,
    added: ReadonlyMap<string, Added>,
    combine: (key: string, one: Added) => Value | undefined,
  ): ReadonlyMap<string, Value> {
    if (added.size === 0) return base;
    const signature = JSON.stringify([...added]);
    const latest = this.latest.get(base);
    if (latest?.signature === signature) return latest.result as ReadonlyMap<string, Value>;
    const result = new Map(base);
    for (const [key, one] of added) {
      const value = combine(key, one);
      if (value) result.set(key, value);
    }
    this.latest.set(base, { signature, result });
    return result;
  }
}

function isDefault({ to }: DesiredRoute): boolean {
  return to.endsWith("/0");
}

function withAdditions(
  link: DesiredLink | undefined,
  { addresses: added, mtu, dynamic, withheld, settings: forced = {}, helpersKeys = [], port, conflict }: LinkAdditions,
): DesiredLink | undefined {
  if (!link) return undefined;
  const addresses = new Map([...link.addresses, ...added.map((address) => [address.key, address] as const)]);
  for (const { key } of withheld ?? []) addresses.delete(key);
  const settings = new Map([...link.settings, ...Object.entries(forced)]);
  if (mtu !== undefined && !settings.has("mtu")) settings.set("mtu", mtu);
  if (port && !settings.has("up")) settings.set("up", true);
  for (const key of helpersKeys) settings.delete(key);
  return { ...link, addresses, settings, dynamic, withheld, portOf: port?.bridge, conflict };
}

function barePort(name: string, { port }: LinkAdditions): DesiredLink | undefined {
  const blank = { shape: undefined, mayRecreate: true, settings: new Map(), addresses: new Map() };
  return port && { name, profile: port.profile, ...blank };
}

/** By link name, the metric of its best default route in the main table. */
function uplinkMetrics(
  routes: readonly DesiredRoute[],
  { links }: Wishes,
  facts: Facts,
  defaults: ReadonlyMap<string, number>,
): Map<string, number> {
  const metrics = new Map<string, number>();
  const note = (name: string | undefined, metric: number): void => {
    if (name !== undefined && facts.of(name)?.link.carrier)
      metrics.set(name, Math.min(metric, metrics.get(name) ?? metric));
  };
  for (const { target, metric } of routes.filter(({ table }) => table === TABLES.main))
    for (const { link } of target.hops) note(link, metric);
  for (const [name, { dhcp6, slaac }] of links) {
    const { routeMetric = defaults.get(name) ?? 0, neverDefault } = { ...dhcp6, ...slaac };
    if ((dhcp6 ?? slaac) && !neverDefault && Object.keys(facts.of(name)?.routers?.routers ?? {}).length > 0)
      note(name, routeMetric);
  }
  return metrics;
}

/** By default the kernel goes on using a route whose link has lost its carrier. */
function failOver(additions: Additions, routes: readonly DesiredRoute[], { links }: Wishes, facts: Facts): void {
  for (const family of ["ipv4", "ipv6"] as const) {
    const own = routes.filter((route) => route.family === family && route.table === TABLES.main);
    const uplinks = new Map(
      own.flatMap(({ target, profile }) =>
        target.hops.flatMap(({ link }) => (link === undefined ? [] : [[link, profile] as const])),
      ),
    );
    const dynamic = [...links].filter(([name, { dhcp4, dhcp6, slaac }]) =>
      family === "ipv4" ? dhcp4 && facts.of(name)?.dhcp4 : (dhcp6 ?? slaac),
    );
    for (const [name, { profile }] of dynamic) uplinks.set(name, profile);
    for (const [name, profile] of uplinks.size > 1 || dynamic.length > 0 ? uplinks : []) {
      if (facts.of(name) ?? additions.base.links.get(name)?.shape)
        additions.setSysctls(name, profile, { [`${family}.ignore_routes_with_linkdown`]: 1 });
    }
  }
}

function addHostname(
  additions: Additions,
  { hostname, links }: Wishes,
  facts: Facts,
  uplinks: ReadonlyMap<string, number>,
): void {
  const rank = (name: string): number => uplinks.get(name) ?? 2 ** 32;
  const [leased] = [...links]
    .sort(([one], [other]) => rank(one) - rank(other))
    .flatMap(([link, { dhcp4, profile }]) => {
      const name = dhcp4 && facts.of(link)?.dhcp4?.hostname;
      return name && (dhcp4.useHostname ?? isPlaceholderName(facts.ownHostname())) ? { name, profile } : [];
    });
  const { name, profile = "" } = hostname ?? leased ?? {};
  if (name !== undefined)
    additions.addItem({
      type: "hostname",
      id: "",
      link: undefined,
      profile,
      values: { value: name, ...(hostname && facts.hasHostnamed() && { static: name }) },
    });
}
