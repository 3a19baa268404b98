import type { ObservedAddress } from "../model/address.js";
import { ITEM_TYPES, type Item, type ItemType } from "../model/items/item.js";
import type { ObservedLink } from "../model/link.js";
import type { ObservedRoute } from "../model/route.js";
import type { ObservedRule } from "../model/rule.js";
import type { Observed } from "../model/state.js";
import type { ItemCache } from "./item-cache.js";
import { PrefixRoutes } from "./prefix-routes.js";
import type { RouteCache } from "./route-cache.js";

/** Holds the kernel's objects. What fills it is the back end's business. */
export class Cache implements Observed {
  readonly links = new Map<number, ObservedLink>();
  readonly addresses = new Map<number, ReadonlyMap<string, ObservedAddress>>();
  rules: readonly ObservedRule[] = [];
  readonly prefixRoutes = new PrefixRoutes();
  private readonly linksByName = new Map<string, ObservedLink>();

  constructor(
    readonly routeCache: RouteCache,
    readonly itemCache: ItemCache,
    readonly findForeignRoutes: Observed["findForeignRoutes"],
    readonly findAdvertisedRoutes: Observed["findAdvertisedRoutes"],
  ) {}

  get routes(): Observed["routes"] {
    return this.routeCache.places;
  }

  routesAt(key: string): readonly ObservedRoute[] | undefined {
    return this.routeCache.at(key);
  }

  linkNamed(name: string): ObservedLink | undefined {
    return this.linksByName.get(name);
  }

  item(type: ItemType, linkIndex: number, id: string): Item | undefined {
    return this.itemCache.item(type, linkIndex, id);
  }

  itemsOf(type: ItemType, linkIndex: number): Item[] {
    return this.itemCache.itemsOf(type, linkIndex);
  }

  hasPrefixRoute(linkIndex: number, prefix: string): boolean {
    return this.prefixRoutes.has(linkIndex, prefix);
  }

  /** `undefined` says that the link is gone. */
  setLink(index: number, link: ObservedLink | undefined): void {
    const earlier = this.links.get(index);
    if (earlier && this.linksByName.get(earlier.name) === earlier) this.linksByName.delete(earlier.name);
    if (link) {
      this.links.set(index, link);
      this.linksByName.set(link.name, link);
    } else {
      this.links.delete(index);
      this.addresses.delete(index);
      this.prefixRoutes.forget(index);
    }
    if (!earlier) return;
    this.routeCache.linkChanged(earlier, link);
    // Other links' items may name it.
    this.itemCache.forget(ITEM_TYPES, earlier.name === link?.name ? index : undefined);
    // A nexthop goes with its link's carrier and sends no event, and the carrier may be back by now.
    this.itemCache.forget(["nexthop"]);
  }

  setAllLinks(links: readonly ObservedLink[]): void {
    const present = new Set(links.map((link) => link.index));
    for (const index of [...this.links.keys()]) if (!present.has(index)) this.setLink(index, undefined);
    for (const link of links) this.setLink(link.index, link);
  }

  /** Replaces the addresses of one link, or without an index those of all. */
  setAddresses(addresses: readonly ObservedAddress[], linkIndex?: number): void {
    const byLink = new Map<number, Map<string, ObservedAddress>>();
    for (const address of addresses) {
      // A kernel without strict checking ignores the dump's filter.
      if (linkIndex !== undefined && address.linkIndex !== linkIndex) continue;
      byLink.set(address.linkIndex, (byLink.get(address.linkIndex) ?? new Map()).set(address.key, address));
    }
    if (linkIndex === undefined) this.addresses.clear();
    else this.addresses.delete(linkIndex);
    for (const [index, ofLink] of byLink) this.addresses.set(index, ofLink);
  }
}
