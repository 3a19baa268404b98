/** The links that a command line speaks of. */
import type { Place } from "../../model/diagnostic.js";
import { type Family, familyOf } from "../../model/ip.js";
import { Draft, type Loose } from "../draft.js";
import type { Setting } from "../import/setting.js";
import { looseMac } from "../vocabulary/addresses.js";

export interface Route {
  to: string;
  via: string | undefined;
  place: Place;
}

export class Link {
  /** What needs no other argument to be understood. */
  readonly draft: Draft;
  /** Without a name and a MAC it stands for every Ethernet device. */
  mac: string | undefined;
  /** Whether a family is configured by the network. Unsaid, it is if it has no static address. */
  readonly isDynamic: Partial<Record<Family, boolean>> = {};
  hasLinkLocal = false;
  hasIpArgument = false;
  /** False while only `ifname=` has spoken of it. */
  isUsed = true;
  hostname: string | undefined;
  controller: Link | undefined;
  parent: Link | undefined;
  isLeftOut = false;
  readonly subnets: string[] = [];
  readonly routes: Route[] = [];

  constructor(
    public name: string | undefined,
    readonly place: Place,
  ) {
    this.draft = new Draft("", place);
  }

  get isWildcard(): boolean {
    return this.name === undefined && this.mac === undefined;
  }

  /** It is gone with what it stands on. */
  get isLost(): boolean {
    const seen = new Set<Link>();
    for (let link: Link | undefined = this; link && !seen.has(link); link = link.parent) {
      if (link.isLeftOut) return true;
      seen.add(link);
    }
    return false;
  }

  hasStatic(family: Family): boolean {
    return this.subnets.some((subnet) => familyOf(subnet) === family);
  }

  takesFromNetwork(family: Family): boolean {
    return this.isUsed && !this.controller && (this.isDynamic[family] ?? !this.hasStatic(family));
  }

  carries(family: Family): boolean {
    if (this.controller) return false;
    return this.takesFromNetwork(family) || this.hasStatic(family) || (family === "ipv6" && this.hasLinkLocal);
  }
}

export class Links {
  /** In the order in which they were first named. */
  readonly all: Link[] = [];
  bootDevice: Link | undefined;
  hostname: Setting | undefined;
  private readonly byNameOrMac = new Map<string, Link>();

  get wildcard(): Link | undefined {
    return this.byNameOrMac.get("");
  }

  /** The link of that name or MAC, or else the wildcard. It is made when it is first asked for. */
  use(device: Setting | undefined, place: Place): Link {
    const mac = device && hardwareAddress(device.value);
    const key = mac ?? device?.value ?? "";
    const link = this.byNameOrMac.get(key) ?? new Link(mac ? undefined : device?.value, place);
    if (!this.byNameOrMac.has(key)) this.all.push(link);
    this.byNameOrMac.set(key, link);
    link.mac ??= mac;
    link.isUsed = true;
    return link;
  }

  find(nameOrMac: string): Link | undefined {
    return this.byNameOrMac.get(nameOrMac);
  }

  /** From now on that name or MAC leads to the link, and the wildcard is no longer this one. */
  bind(link: Link, { name, mac }: Loose<{ name: string; mac: string }>): void {
    if (link === this.wildcard) this.byNameOrMac.delete("");
    link.name ??= name;
    link.mac ??= mac;
    for (const key of [name, mac]) if (key) this.byNameOrMac.set(key, link);
  }

  remove(link: Link): void {
    this.all.splice(this.all.indexOf(link), 1);
  }
}

/** Ethernet's six bytes, or InfiniBand's twenty. */
export function hardwareAddress(text: string): string | undefined {
  if (/^[\da-f]{2}([:-][\da-f]{2}){19}$/i.test(text)) return text.toLowerCase().replaceAll("-", ":");
  // A link may well be called a-b-c-d-e-f.
  return text.length > 15 ? looseMac(text) : undefined;
}
