/** What the network has told a link. Times are in seconds on the lease clock. */
import { uptime } from "node:os";

/** Seconds since boot. Unlike a timer's clock it runs on through a suspend, and unlike the calendar it is never set. */
export function leaseClock(): number {
  return uptime();
}

/** What stands for a lifetime without end: 68 years. */
export const LONGEST_LIFETIME = 0x7fff_ffff;

export interface Lifetimes {
  preferredUntil: number;
  validUntil: number;
}

export interface NameService {
  servers: string[];
  search: string[];
}

interface Lease extends NameService {
  /** What the client called itself. A lease is good for no other. */
  clientId: string;
  renewAt: number;
  rebindAt: number;
  validUntil: number;
}

export interface Lease4 extends Lease {
  address: string;
  length: number;
  server: string;
  seconds: number;
  router?: string;
  /** RFC 3442. Where there are any, `router` does not count. */
  routes: { to: string; via?: string }[];
  ntpServers: string[];
  mtu?: number;
  hostname?: string;
}

/** Without addresses and prefixes, it is the answer to an information request. */
export interface Lease6 extends Lease {
  /** What was wanted then. A server that gave less is asked again only at renewal. */
  askedFor?: string;
  /** Its DUID, in hex. */
  server: string;
  addresses: (Lifetimes & { address: string })[];
  prefixes: (Lifetimes & { address: string; length: number })[];
}

/** From router advertisements: each entry, and when it ends. */
export interface RouterNews {
  routers: Record<string, number>;
  servers: Record<string, number>;
  search: Record<string, number>;
  /** The most that a router's M and O flags offer, and which router that is. */
  offers: "addresses" | "information" | "nothing";
  offeredBy?: string;
}

export interface Learnt {
  /** The Wi-Fi profile whose network it is all from. */
  network?: string;
  dhcp4?: Lease4;
  dhcp6?: Lease6;
  routers?: RouterNews;
}

/** Without what has ended. */
export function stillValid({ dhcp4, dhcp6, routers }: Learnt, now: number): Learnt {
  const lasts = ({ validUntil }: { validUntil: number }): boolean => validUntil >= now + 1;
  const current = (entries: Record<string, number>) =>
    Object.fromEntries(Object.entries(entries).filter(([, validUntil]) => lasts({ validUntil })));
  return {
    dhcp4: dhcp4 && lasts(dhcp4) ? dhcp4 : undefined,
    dhcp6:
      dhcp6 && lasts(dhcp6)
        ? { ...dhcp6, addresses: dhcp6.addresses.filter(lasts), prefixes: dhcp6.prefixes.filter(lasts) }
        : undefined,
    routers: routers && {
      ...routers,
      routers: current(routers.routers),
      servers: current(routers.servers),
      search: current(routers.search),
    },
  };
}

/** When the next part of it ends. */
export function nextEnd({ dhcp4, dhcp6, routers }: Learnt): number {
  const leases = [dhcp4, dhcp6, ...(dhcp6?.addresses ?? []), ...(dhcp6?.prefixes ?? [])].flatMap(
    (one) => one?.validUntil ?? [],
  );
  return Math.min(
    ...leases,
    ...[routers?.routers, routers?.servers, routers?.search].flatMap((entries) => Object.values(entries ?? {})),
  );
}

/** Of the route that drops what no link has taken of a delegated prefix. It is behind that to a subnet, should the prefix be just one. */
export const UNUSED_PREFIX_METRIC = 2_147_483_647;
