import type { ObservedAddress } from "./address.js";
import type { DesiredItem, Item, ItemType } from "./items/item.js";
import type { DesiredLink, ObservedLink } from "./link.js";
import type { DesiredRoute, ObservedRoute } from "./route.js";
import type { DesiredRule, ObservedRule } from "./rule.js";
import type { Wait } from "./step.js";

/** All that the profiles declare, free of contradictions, in the form that the kernel will report. */
export interface Desired {
  /** By name. Both ends of a veth are here, also an end that no profile names. */
  links: ReadonlyMap<string, DesiredLink>;
  routes: ReadonlyMap<string, DesiredRoute>;
  rules: ReadonlyMap<string, DesiredRule>;
  blockedRules: ReadonlyMap<string, DesiredRule>;
  /** By `itemKey`. */
  items: ReadonlyMap<string, DesiredItem>;
  /** By ifindex, the names that other programs' links are to have. All else goes by these names. */
  names?: ReadonlyMap<number, string>;
  /** By name, the links that must not be touched, and why. */
  handsOff?: ReadonlyMap<string, string>;
  /** What waits before it is even declared, such as a profile that matches no device. */
  waits?: readonly Wait[];
}

export const NOTHING_DESIRED: Desired = {
  links: new Map(),
  routes: new Map(),
  rules: new Map(),
  blockedRules: new Map(),
  items: new Map(),
};

/** The kernel's state. The values are never changed in place, so a copy of the maps is a snapshot. */
export interface KernelState {
  links: ReadonlyMap<number, ObservedLink>;
  /** By ifindex, then by key. */
  addresses: ReadonlyMap<number, ReadonlyMap<string, ObservedAddress>>;
  /**
   * By key, in the kernel's order. It holds all of netkeel's routes, and other programs' only where they stand in
   * the place of a declared one.
   */
  routes: ReadonlyMap<string, readonly ObservedRoute[]>;
  /** In the kernel's order. */
  rules: readonly ObservedRule[];
}

export interface Observed extends KernelState {
  linkNamed(name: string): ObservedLink | undefined;
  /** As `routes.get`, and often cheaper. */
  routesAt(key: string): readonly ObservedRoute[] | undefined;
  /** Items are read when they are first asked for. */
  item(type: ItemType, linkIndex: number, id: string): Item | undefined;
  /** Not for settings, which are known by name only. */
  itemsOf(type: ItemType, linkIndex: number): Iterable<Item>;
  /** Whether the kernel's own route to that subnet is on the link. */
  hasPrefixRoute(linkIndex: number, prefix: string): boolean;
  /** Among the routes that neither netkeel nor the kernel made, on one link or all. They are not cached, so this is slow. */
  findForeignRoutes(test: (route: ObservedRoute) => boolean, linkIndex?: number): ObservedRoute[];
  /** The link's routes from router advertisements, whoever has made them. */
  findAdvertisedRoutes(linkIndex: number): ObservedRoute[];
}

export const NO_ADDRESSES: ReadonlyMap<string, never> = new Map<string, never>();
