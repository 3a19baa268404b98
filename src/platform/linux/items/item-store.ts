import { HOST_WIDE, type Item, type ItemType } from "../../../model/items/item.js";
import type { ItemStep } from "../../../model/step.js";
import type { Cache } from "../../cache.js";
import type { ItemSource } from "../../item-cache.js";
import type { Rejection } from "../requests.js";
import { type Backends, type Kernel, ownerOf, rejected } from "./backend.js";
import { CLASSES } from "./class.js";
import { DNSMASQ } from "./dnsmasq.js";
import { ETHTOOL } from "./ethtool.js";
import { EVENT_GROUPS, TC_TYPES } from "./events.js";
import { FILTERS } from "./filter.js";
import { HOSTNAME } from "./hostname.js";
import { MPTCP_ENDPOINTS, MPTCP_LIMITS } from "./mptcp.js";
import { NAT } from "./nat.js";
import { FDB, NEIGHBOURS } from "./neighbour.js";
import { NEXTHOPS } from "./nexthop.js";
import { QDISCS } from "./qdisc.js";
import { RESOLV_CONF } from "./resolv-conf.js";
import { RESOLVED } from "./resolved.js";
import { SYSCTLS } from "./sysctl.js";
import { TOKENS } from "./token.js";
import { PEERS, WIREGUARD } from "./wireguard.js";

const BACKENDS: Backends = {
  sysctl: SYSCTLS,
  ethtool: ETHTOOL,
  wireguard: WIREGUARD,
  peer: PEERS,
  qdisc: QDISCS,
  class: CLASSES,
  filter: FILTERS,
  nexthop: NEXTHOPS,
  neighbour: NEIGHBOURS,
  fdb: FDB,
  "mptcp-limits": MPTCP_LIMITS,
  mptcp: MPTCP_ENDPOINTS,
  token: TOKENS,
  nat: NAT,
  dnsmasq: DNSMASQ,
  resolved: RESOLVED,
  "resolv-conf": RESOLV_CONF,
  hostname: HOSTNAME,
};

/** Hands each item to its type's back end. */
export class ItemStore implements ItemSource {
  /** A helper's come when it is loaded. Until then it has no items. */
  readonly backends = { ...BACKENDS };
  private readonly heard = new Set<ItemType>();

  constructor(
    private readonly kernel: Kernel & { observed: Cache },
    private readonly listenTo: (group: number) => void,
  ) {}

  read(type: ItemType, linkIndex: number, id: string): Map<number, Item[]> {
    if (!this.heard.has(type)) for (const group of EVENT_GROUPS[type] ?? []) this.listenTo(group);
    this.heard.add(type);
    const backend = this.backends[type];
    if (!backend) return new Map([[linkIndex, []]]);
    if ("read" in backend) return new Map([[linkIndex, backend.read(this.kernel, linkIndex, id)]]);
    const all = backend.readAll(this.kernel);
    return new Map([...this.kernel.observed.links.keys()].map((index) => [index, all.get(index) ?? []]));
  }

  /** The steps are all of one type. */
  write(type: ItemType, steps: readonly ItemStep[]): Rejection<ItemStep>[] {
    const { itemCache, routeCache } = this.kernel.observed;
    const rejections =
      this.backends[type]?.write(this.kernel, steps) ??
      steps.map((step) => rejected(step, 0, "its helper is not loaded"));
    // One item can take others along, and a host's sysctl can overwrite every link's.
    const affected = TC_TYPES.includes(type) ? TC_TYPES : type === "wireguard" ? ([type, "peer"] as const) : [type];
    for (const step of steps) {
      const owner = ownerOf(this.kernel, step);
      itemCache.forget(affected, owner === HOST_WIDE ? undefined : owner);
    }
    if (type === "nexthop") routeCache.nexthopChanged();
    return rejections;
  }
}
