/** The items that do send events. An event only says what to read again. */
import type { ItemType } from "../../../model/items/item.js";
import type { Cache } from "../../cache.js";
import { type Message, RTM } from "../wire.js";

const RTNLGRP = { NEIGH: 3, TC: 4, IPV4_NETCONF: 24, IPV6_NETCONF: 25, NEXTHOP: 32 } as const;

export const TC_TYPES: readonly ItemType[] = ["qdisc", "class", "filter"];

export const EVENT_GROUPS: Partial<Record<ItemType, readonly number[]>> = {
  sysctl: [RTNLGRP.IPV4_NETCONF, RTNLGRP.IPV6_NETCONF],
  qdisc: [RTNLGRP.TC],
  class: [RTNLGRP.TC],
  filter: [RTNLGRP.TC],
  nexthop: [RTNLGRP.NEXTHOP],
  neighbour: [RTNLGRP.NEIGH],
  fdb: [RTNLGRP.NEIGH],
};

/** Returns whether the event bears on anything that has been read. */
export function doubtItemsBy({ type, view, start }: Message, { itemCache, routeCache }: Cache): boolean {
  if (type === RTM.NEWNETCONF) return itemCache.forget(["sysctl"]);
  if (type === RTM.NEWACTION) return itemCache.forget(["filter"]);
  if (type === RTM.NEWNEXTHOP || type === RTM.DELNEXTHOP) {
    routeCache.nexthopChanged();
    return itemCache.forget(["nexthop"]);
  }
  const isTc = type >= RTM.NEWQDISC && type <= RTM.DELTFILTER;
  if (!isTc && type !== RTM.NEWNEIGH && type !== RTM.DELNEIGH) return false;
  return itemCache.forget(isTc ? TC_TYPES : ["neighbour", "fdb"], view.getInt32(start + 4, true));
}
