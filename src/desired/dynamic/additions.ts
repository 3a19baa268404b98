/** What leases and other facts add to the declared state. A declaration always beats an addition. */

import type { Address, DesiredAddress } from "../../model/address.js";
import { type DesiredItem, type ItemType, itemKey, type Values } from "../../model/items/item.js";
import type { Learnt } from "../../model/lease.js";
import type { DesiredLink, ObservedLink } from "../../model/link.js";
import type { DesiredRoute } from "../../model/route.js";
import type { Desired } from "../../model/state.js";
import type { Wait } from "../../model/step.js";
import type { DefaultSettings, DnsSettings } from "../../profile/generated/settings.js";
import type { DnsWish } from "./wishes.js";

export interface LinkFacts extends Learnt {
  link: ObservedLink;
  /** The keys of the addresses that it has now. */
  has(key: string): boolean;
  /** Whether the kernel has made it an address from an advertisement. */
  isAutoconfigured: boolean;
  /** Whether it has an IPv6 address that neither expires nor is link-local. */
  hasStaticIpv6: boolean;
  hasLinkLocal: boolean;
  /** By address: the other host's MAC, or null if the probes went unanswered. */
  rivals: ReadonlyMap<string, string | null>;
  /** By protocol, what has gone wrong since the last lease. */
  troubles: Partial<Record<string, string>>;
}

export interface Facts {
  /** Undefined if the link is not there, or is unmanaged. */
  of(linkName: string): LinkFacts | undefined;
  /** Also of an unmanaged link. */
  addressesOn(linkName: string): Address[];
  hostItem(type: ItemType, id: string): Values | undefined;
  defaults: DefaultSettings;
  dnsBackend(): NonNullable<DnsSettings["backend"]>;
  /** From before netkeel set it. */
  ownHostname(): string;
  hasHostnamed(): boolean;
  /** Why what needs that program is left out, if it is. */
  excuseFor(program: "dnsmasq" | "nft"): string | undefined;
  hasSysctl(name: string): boolean;
  hasSetSysctl(link: ObservedLink, name: string): boolean;
  /** From before netkeel set it. */
  ownSysctlOf(link: ObservedLink, name: string): Values[string] | undefined;
  /** 16 bytes that only this host knows, and that stay the same. */
  secretFor(purpose: string): Buffer;
}

export type LinkAdditions = Pick<DesiredLink, "dynamic" | "withheld" | "conflict"> & {
  addresses: DesiredAddress[];
  mtu?: number;
  /** In place of the declared ones, while the kernel would refuse those. */
  settings?: Values;
  /** The declared settings that a helper holds, and that the planner would fight it over. */
  helpersKeys?: readonly string[];
  /** A helper's port comes up, also if no profile names it. */
  port?: { bridge: string; profile: string };
};

export class Additions {
  readonly links = new Map<string, LinkAdditions>();
  readonly routes = new Map<string, DesiredRoute>();
  readonly items = new Map<string, DesiredItem>();
  readonly waits: Wait[] = [];
  /** What a helper has learnt from its peer. */
  readonly dns: DnsWish[] = [];

  constructor(readonly base: Desired) {}

  to(linkName: string): LinkAdditions {
    const additions = this.links.get(linkName) ?? { addresses: [] };
    this.links.set(linkName, additions);
    return additions;
  }

  addRoutes(routes: readonly DesiredRoute[]): void {
    for (const route of routes)
      if (!this.base.routes.has(route.key) && !this.routes.has(route.key)) this.routes.set(route.key, route);
  }

  isAnotherLinks(routeKey: string, linkName: string): boolean {
    const hops = (this.base.routes.get(routeKey) ?? this.routes.get(routeKey))?.target.hops ?? [];
    return hops.length > 0 && hops.every(({ link }) => link !== linkName);
  }

  addItem(item: DesiredItem): void {
    const key = itemKey(item, item.link);
    if (!this.base.items.has(key)) this.items.set(key, item);
  }

  setSysctls(
    link: string | undefined,
    profile: string,
    values: Readonly<Record<string, Values[string] | undefined>>,
  ): void {
    for (const [id, value] of Object.entries(values))
      if (value !== undefined) this.addItem({ type: "sysctl", id, link, profile, values: { value: String(value) } });
  }
}
