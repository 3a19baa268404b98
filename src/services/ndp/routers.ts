/** Listens to router advertisements for what the kernel does not act on: name servers (RFC 8106), and the hints at DHCPv6. */
import { setTimeout as sleep } from "node:timers/promises";
import { isLinkLocal6, isRemoteUnicast } from "../../model/ip.js";
import { LONGEST_LIFETIME, leaseClock, type RouterNews } from "../../model/lease.js";
import { ND, routerSolicitation } from "../../platform/linux/discovery.js";
import { decodeServers } from "../wire/addresses.js";
import { backOff, overhear, type Wire } from "../wire/exchange.js";
import { decodeNames } from "../wire/names.js";
import { decodeNd, ndSocket } from "./packet.js";

const BODY_SIZE = 16;
const FLAG = { MANAGED: 0x80, OTHER: 0x40 } as const;
const OPTION = { SERVERS: 25, SEARCH: 31, HEAD_SIZE: 8 } as const;
const SOLICIT_MS = { first: 4000, most: 3_600_000 } as const;
/** Of each kind. Those that came first stay, so that a flood cannot push them out. */
const MOST_ENTRIES = 8;
/** A router answers a solicitation within three and a half. */
const GRACE_SECONDS = 5;
const OFFERS: readonly RouterNews["offers"][] = ["nothing", "information", "addresses"];

/** The entries are lifetimes in seconds. Undefined if the packet is malformed. */
export function decodeAdvertisement(bytes: Buffer): RouterNews | undefined {
  const packet = decodeNd(bytes, BODY_SIZE);
  if (!packet || !isLinkLocal6(packet.source)) return undefined;
  const entriesOf = (type: number, decode: (payload: Buffer) => string[]): Record<string, number> =>
    Object.fromEntries(
      packet.options
        .filter((option) => option.type === type)
        .slice(0, MOST_ENTRIES)
        .flatMap(({ bytes: option }) =>
          decode(option.subarray(OPTION.HEAD_SIZE)).map((entry) => [
            entry,
            Math.min(option.readUInt32BE(4), LONGEST_LIFETIME),
          ]),
        ),
    );
  const flags = packet.body.readUInt8(5);
  return {
    routers: { [packet.source]: packet.body.readUInt16BE(6) },
    servers: entriesOf(OPTION.SERVERS, (payload) => decodeServers(payload, 16, isRemoteUnicast)),
    search: entriesOf(OPTION.SEARCH, decodeNames),
    offers: flags & FLAG.MANAGED ? "addresses" : flags & FLAG.OTHER ? "information" : "nothing",
    offeredBy: packet.source,
  };
}

export function withAdvertisement(known: RouterNews | undefined, news: RouterNews, now: number): RouterNews {
  const merge = (key: "routers" | "servers" | "search"): Record<string, number> => {
    const entries = new Map(Object.entries(known?.[key] ?? {}).filter(([, end]) => end > now));
    for (const [entry, seconds] of Object.entries(news[key])) {
      if (seconds === 0) entries.delete(entry);
      else if (entries.has(entry) || entries.size < MOST_ENTRIES) entries.set(entry, now + seconds);
    }
    return Object.fromEntries(entries);
  };
  // Many a home has a second router that offers nothing, and must not take turns with the first.
  const isOutbid =
    known !== undefined &&
    known.offeredBy !== news.offeredBy &&
    OFFERS.indexOf(known.offers) > OFFERS.indexOf(news.offers);
  const { offers, offeredBy } = isOutbid ? known : news;
  return { routers: merge("routers"), servers: merge("servers"), search: merge("search"), offers, offeredBy };
}

/** What may be from another network stays only for as long as its routers need to say it again. */
function fading(known: RouterNews, now: number): RouterNews {
  const cut = (entries: Record<string, number>) =>
    Object.fromEntries(Object.entries(entries).map(([entry, end]) => [entry, Math.min(end, now + GRACE_SECONDS)]));
  return { routers: cut(known.routers), servers: cut(known.servers), search: cut(known.search), offers: "nothing" };
}

/** It solicits too: the kernel has done so only if the link came up after it was told to listen. */
export async function listenToRouters(
  wire: Wire,
  { known, isDoubtful }: { known: RouterNews | undefined; isDoubtful: boolean },
  report: (news: RouterNews) => void,
): Promise<void> {
  const socket = ndSocket(wire.index, ND.ROUTER_ADVERTISEMENT);
  let [all, hasHeard] = [known, false];
  const hear = (bytes: Buffer): void => {
    const news = decodeAdvertisement(bytes);
    if (!news) return void wire.dropped();
    if (all && isDoubtful && !hasHeard) all = fading(all, leaseClock());
    hasHeard = true;
    all = withAdvertisement(all, news, leaseClock());
    report(all);
  };
  const solicit = async (): Promise<void> => {
    const { bytes, mac } = routerSolicitation();
    for (const pause of backOff(SOLICIT_MS.first, SOLICIT_MS.most)) {
      if (hasHeard) return;
      socket.send(bytes, mac);
      await sleep(pause, undefined, { signal: wire.signal });
    }
  };
  await Promise.all([overhear(socket, hear, wire.signal), solicit()]);
}
