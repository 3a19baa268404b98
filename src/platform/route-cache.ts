import type { ObservedAddress } from "../model/address.js";
import type { ObservedLink } from "../model/link.js";
import type { ObservedRoute, Route, RouteTarget } from "../model/route.js";

export type RouteEvent = "added" | "replaced" | "deleted";

/**
 * netkeel's routes, and other programs' in the watched places. An event is applied only where its meaning is
 * certain; anything else, and each of the kernel's silent removals, asks for a new dump.
 */
export class RouteCache {
  private readonly entered = new Map<string, readonly ObservedRoute[]>();
  private readonly runs: { routes: readonly { route: Route }[]; target: RouteTarget<number> }[] = [];
  isWatched: (key: string) => boolean = () => false;
  private stale: "no" | "own" | "all" = "all";
  private changed: Set<string> | "all" = "all";
  private holdsForeign = false;
  private usesNexthops = false;
  private readonly linksInUse = new Set<number>();
  private readonly sourcesInUse = new Set<string>();
  private lastNoted: RouteTarget | undefined;

  constructor(readonly protocols: readonly number[]) {}

  /** Which routes must be dumped to make the cache true again. */
  get dumpNeeded(): "no" | "own" | "all" {
    return this.stale === "own" && this.holdsForeign ? "all" : this.stale;
  }

  get places(): ReadonlyMap<string, readonly ObservedRoute[]> {
    this.enterRuns();
    return this.entered;
  }

  at(key: string): readonly ObservedRoute[] | undefined {
    return this.entered.get(key) ?? this.places.get(key);
  }

  isOwn(route: ObservedRoute): boolean {
    return this.protocols.includes(route.target.protocol ?? -1);
  }

  matters(route: ObservedRoute): boolean {
    return this.isOwn(route) || this.isWatched(route.key);
  }

  takeChanged(): ReadonlySet<string> | "all" {
    const changed = this.changed;
    this.changed = new Set();
    return changed;
  }

  doubt(which: "own" | "all"): void {
    if (this.stale !== "all") this.stale = which;
  }

  doubtForeign(): void {
    if (this.holdsForeign) this.doubt("all");
  }

  load(routes: Iterable<ObservedRoute>): void {
    this.entered.clear();
    this.runs.length = 0;
    this.linksInUse.clear();
    this.sourcesInUse.clear();
    this.lastNoted = undefined;
    this.holdsForeign = false;
    this.usesNexthops = false;
    for (const route of routes) {
      const others = this.entered.get(route.key);
      this.entered.set(route.key, others ? [...others, route] : [route]);
      this.noteUse(route);
    }
    this.stale = "no";
    this.changed = "all";
  }

  apply(event: RouteEvent, route: ObservedRoute): void {
    if (!this.isOwn(route)) {
      if (this.entered.has(route.key) || this.isWatched(route.key)) this.doubt("all");
      return;
    }
    const [only, second] = this.at(route.key) ?? [];
    const certain =
      only === undefined ||
      (event !== "added" && !second && this.isOwn(only) && (event === "replaced" || sameHops(only, route)));
    if (!certain) {
      this.doubt("own");
      return;
    }
    if (event === "deleted") {
      this.entered.delete(route.key);
    } else {
      this.entered.set(route.key, [route]);
      this.noteUse(route);
    }
    this.noteChange(route.key);
  }

  noteChange(key: string): void {
    if (this.changed !== "all") this.changed.add(key);
  }

  /** Their places were empty, and `target` is one that the cache knows. They do not count as changed. */
  addRun(routes: readonly { route: Route }[], target: RouteTarget<number>): void {
    this.runs.push({ routes, target });
  }

  /** An `apply` that ends here never asks for these places, and so is spared a tenth of its time. */
  enterRuns(): void {
    for (const { routes, target } of this.runs.splice(0)) {
      for (const { route } of routes) {
        const { key, family, table, to, metric } = route;
        this.entered.set(key, [{ key, family, table, to, metric, target }]);
      }
    }
  }

  /** IPv4 routes leave a link that goes down without an event. */
  linkWentDown(index: number): void {
    if (this.linksInUse.has(index)) this.doubt("own");
  }

  /** IPv4 routes go with their nexthop without an event. */
  nexthopChanged(): void {
    if (this.usesNexthops) this.doubt("own");
  }

  linkChanged(earlier: ObservedLink, now: ObservedLink | undefined): void {
    if (earlier.carrier && !now?.carrier) this.nexthopChanged();
    if (!this.linksInUse.has(earlier.index)) return;
    // A new MTU silently rewrites the MTU of IPv6 routes, and a new name changes which routes are declared here.
    const mtuChanged = earlier.settings.get("mtu") !== now?.settings.get("mtu");
    if (
      !now ||
      now.name !== earlier.name ||
      now.controllerIndex !== earlier.controllerIndex ||
      mtuChanged ||
      (earlier.up && !now.up)
    )
      this.doubt("own");
  }

  /** A link's last IPv4 address takes its routes along, and any address those that it is the source of. */
  addressWent(address: ObservedAddress): void {
    const lastOfItsLink = address.family === "ipv4" && !address.secondary && this.linksInUse.has(address.linkIndex);
    if (lastOfItsLink || this.sourcesInUse.has(address.address)) this.doubt("own");
  }

  private noteUse(route: ObservedRoute): void {
    if (route.target === this.lastNoted) return;
    this.lastNoted = route.target;
    this.holdsForeign ||= !this.isOwn(route);
    this.usesNexthops ||= route.target.nexthop !== undefined;
    for (const hop of route.target.hops) if (hop.link !== undefined) this.linksInUse.add(hop.link);
    if (route.target.src !== undefined) this.sourcesInUse.add(route.target.src);
  }
}

function sameHops({ target: one }: ObservedRoute, { target: other }: ObservedRoute): boolean {
  return (
    one.hops.length === other.hops.length &&
    one.hops.every((hop, index) => hop.via === other.hops[index]?.via && hop.link === other.hops[index]?.link)
  );
}
