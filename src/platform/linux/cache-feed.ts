import type { ObservedAddress } from "../../model/address.js";
import { ITEM_TYPES } from "../../model/items/item.js";
import type { ObservedLink } from "../../model/link.js";
import { ROUTE_PROTOCOLS } from "../../model/numbers.js";
import { VLAN_KEYS } from "../../model/options/link-settings.js";
import type { ObservedRoute } from "../../model/route.js";
import type { Cache } from "../cache.js";
import type { RouteEvent } from "../route-cache.js";
import { decodeAddress, requestAddresses } from "./address-codec.js";
import { eventFilter } from "./event-filter.js";
import { doubtItemsBy } from "./items/events.js";
import { libc, must } from "./libc.js";
import { decodeLink, peekLink, requestLinks } from "./link-codec.js";
import type { Requests } from "./requests.js";
import { RouteDecoder, requestRoutes } from "./route-codec.js";
import { decodeRule, requestRules } from "./rule-codec.js";
import { NetlinkSocket, SOL_NETLINK } from "./socket.js";
import { decodeVlans, requestVlans } from "./vlan-codec.js";
import { type Message, NLM_F, RTM } from "./wire.js";

const NETLINK_ADD_MEMBERSHIP = 1;
const RTNLGRP = { LINK: 1, IPV4_IFADDR: 5, IPV4_ROUTE: 7, IPV4_RULE: 8, IPV6_IFADDR: 9, IPV6_ROUTE: 11, IPV6_RULE: 19 };
const LOOPBACK_INDEX = 1;
/** Past this many links, one dump is cheaper than a request for each. */
const SINGLE_READS = 16;
/** A storm that never ends must not hold the loop; what is left unread wakes it again. */
const EVENTS_A_REFRESH = 50_000;

/**
 * Keeps the cache true. Route events are applied; the others only say what to read again, since a link's events can
 * be partial and a rule's do not give its position.
 */
export class CacheFeed {
  readonly events = new NetlinkSocket();
  private readonly routeDecoder = new RouteDecoder();
  private staleLinks: Set<number> | "all" = "all";
  private staleAddresses: Set<number> | "all" = "all";
  private staleRules = true;
  private routesTouched = false;
  private itemsTouched = false;
  private readsVlans = false;

  constructor(
    private readonly cache: Cache,
    private readonly requests: Requests,
  ) {
    this.filterEvents();
    for (const group of Object.values(RTNLGRP)) must(this.listenTo(group), "listen to the kernel's events");
  }

  listenTo(group: number): number {
    return libc().setsockopt(this.events.fd, SOL_NETLINK, NETLINK_ADD_MEMBERSHIP, group);
  }

  /** The caller must see to the cache. */
  withoutOwnRouteEvents<Result>(write: () => Result): Result {
    this.filterEvents(this.requests.port);
    try {
      return write();
    } catch (error) {
      this.cache.routeCache.doubt("own");
      throw error;
    } finally {
      this.filterEvents();
    }
  }

  /** A link that is down sends no event when its options change. */
  doubtLink(index: number): void {
    if (this.staleLinks !== "all") this.staleLinks.add(index);
  }

  /** An IPv6 address that skips DAD is announced only later, from a work queue. */
  doubtAddresses(linkIndex: number): void {
    if (this.staleAddresses !== "all") this.staleAddresses.add(linkIndex);
  }

  refresh(): boolean {
    this.readEvents();
    const { routeCache } = this.cache;
    const isStale = (stale: Set<number> | "all"): boolean => stale === "all" || stale.size > 0;
    const changed =
      this.routesTouched ||
      this.itemsTouched ||
      this.staleRules ||
      isStale(this.staleLinks) ||
      isStale(this.staleAddresses) ||
      routeCache.dumpNeeded !== "no";
    this.readLinks();
    this.readAddresses();
    if (this.staleRules) this.cache.rules = this.requests.read(requestRules, decodeRule);
    this.staleRules = false;
    if (routeCache.dumpNeeded !== "no") routeCache.load(this.dumpRoutes(routeCache.dumpNeeded));
    this.routesTouched = false;
    this.itemsTouched = false;
    return changed;
  }

  private filterEvents(mutedPort?: number): void {
    const filter = eventFilter([...this.cache.routeCache.protocols, ROUTE_PROTOCOLS.kernel], mutedPort);
    must(libc().attachFilter(this.events.fd, filter), "filter the kernel's events");
  }

  private readEvents(): void {
    let lost = false;
    const visit = (message: Message): void => {
      if (!lost) this.noteEvent(message);
    };
    for (let count = 0; count < EVENTS_A_REFRESH; count++) {
      const result = this.events.receive(visit);
      if (result === "empty") return;
      if (result === "overflow") {
        lost = true;
        this.doubtEverything();
      }
    }
    // After an overflow the kernel drops events, with no second notice, until the queue has once been empty.
    if (lost) this.readEvents();
  }

  private doubtEverything(): void {
    this.staleLinks = "all";
    this.staleAddresses = "all";
    this.staleRules = true;
    this.cache.routeCache.doubt("all");
    this.cache.itemCache.forget(ITEM_TYPES);
  }

  private noteEvent(message: Message): void {
    const { routeCache } = this.cache;
    if (message.type === RTM.NEWROUTE || message.type === RTM.DELROUTE) {
      const route = this.routeDecoder.decode(message);
      if (!route) return;
      const isPrefixRoute = this.cache.prefixRoutes.note(route, message.type === RTM.NEWROUTE);
      this.routesTouched ||= isPrefixRoute || routeCache.isOwn(route);
      routeCache.apply(routeEventOf(message), route);
    } else if (message.type === RTM.NEWLINK || message.type === RTM.DELLINK) {
      const { index, downOrGone } = peekLink(message);
      this.doubtLink(index);
      if (!downOrGone) return;
      routeCache.linkWentDown(index);
      this.cache.prefixRoutes.forget(index);
    } else if (message.type === RTM.NEWADDR || message.type === RTM.DELADDR) {
      const address = this.decodeAddress(message);
      if (!address) return;
      this.doubtAddresses(address.linkIndex);
      if (message.type === RTM.DELADDR) routeCache.addressWent(address);
    } else if (message.type === RTM.NEWRULE || message.type === RTM.DELRULE) {
      this.staleRules = true;
    } else if (doubtItemsBy(message, this.cache)) {
      this.itemsTouched = true;
    }
  }

  /** They take a dump of their own, so they are read only from the moment that a profile speaks of any. */
  watchVlans(): void {
    if (!this.readsVlans) this.staleLinks = "all";
    this.readsVlans = true;
  }

  private readLinks(): void {
    const stale = this.staleLinks;
    const vlans =
      this.readsVlans && (stale === "all" || stale.size > 0)
        ? new Map(this.requests.read(requestVlans, decodeVlans))
        : undefined;
    const decode = (message: Message): ObservedLink | undefined => {
      const link = decodeLink(message);
      const key = link?.kind === "bridge" ? VLAN_KEYS.bridge : link?.controllerKind === "bridge" && VLAN_KEYS.port;
      return link && vlans && key
        ? { ...link, settings: new Map(link.settings).set(key, vlans.get(link.index) ?? "") }
        : link;
    };
    if (stale === "all" || stale.size > SINGLE_READS) {
      this.cache.setAllLinks(this.requests.read(requestLinks, decode));
    } else {
      for (const index of stale) {
        this.cache.setLink(index, this.requests.read((writer) => requestLinks(writer, index), decode)[0]);
      }
    }
    this.staleLinks = new Set();
  }

  private readAddresses(): void {
    const stale = this.staleAddresses;
    for (const index of stale === "all" || stale.size > SINGLE_READS ? [undefined] : stale) {
      const addresses = this.requests.read(
        (writer) => requestAddresses(writer, index),
        (message) => this.decodeAddress(message),
      );
      this.cache.setAddresses(addresses, index);
    }
    this.staleAddresses = new Set();
  }

  private decodeAddress(message: Message): ObservedAddress | undefined {
    return decodeAddress(message, (index) => this.cache.links.get(index)?.name);
  }

  private dumpRoutes(which: "own" | "all"): ObservedRoute[] {
    const { routeCache } = this.cache;
    // The event about a link or address comes before its routes are flushed, and route dumps take no lock.
    // Reading a link does take it, and so waits for the flush.
    this.requests.read(
      (writer) => requestLinks(writer, LOOPBACK_INDEX),
      () => undefined,
    );
    const protocols = which === "all" || routeCache.protocols.length > 1 ? {} : { protocol: routeCache.protocols[0] };
    if (which === "all") this.cache.prefixRoutes.forget();
    const dump = (family: "ipv4" | "ipv6"): ObservedRoute[] =>
      this.requests.read(
        (writer) => requestRoutes(writer, family, protocols),
        (message) => {
          const route = this.routeDecoder.decode(message);
          if (route) this.cache.prefixRoutes.note(route, true);
          // Without IPv6, the kernel answers its dump with every other family's routes.
          return route?.family === family && routeCache.matters(route) ? route : undefined;
        },
      );
    return dump("ipv4").concat(dump("ipv6"));
  }
}

function routeEventOf({ type, flags }: Message): RouteEvent {
  if (type === RTM.DELROUTE) return "deleted";
  return flags & NLM_F.REPLACE ? "replaced" : "added";
}
