import { type Family, formatAddress, writePrefix } from "../../model/ip.js";
import type { LinkRef } from "../../model/link.js";
import { ROUTE_TYPES } from "../../model/numbers.js";
import type { OptionValue } from "../../model/options/option.js";
import { ROUTE_LOCK, ROUTE_METRICS } from "../../model/options/route-metrics.js";
import { dropsOrThrows, type Hop, type ObservedRoute, type Route, routeKey } from "../../model/route.js";
import { decodeOption, encodeOption } from "./option-codec.js";
import { AF, Attributes, align, familyFromNumber, type Message, NLM_F, RTM, type Writer } from "./wire.js";

export const RTMSG = { SIZE: 12, DST_LEN: 1, SRC_LEN: 2, TOS: 3, TABLE: 4, PROTOCOL: 5, SCOPE: 6, TYPE: 7, FLAGS: 8 };
export const RTA = {
  DST: 1,
  OIF: 4,
  GATEWAY: 5,
  PRIORITY: 6,
  PREFSRC: 7,
  METRICS: 8,
  MULTIPATH: 9,
  TABLE: 15,
  VIA: 18,
  PREF: 20,
  ENCAP: 22,
  NH_ID: 30,
} as const;
export const RTNH_F_ONLINK = 4;
const RTNEXTHOP_SIZE = 8;
export const RTM_F_CLONED = 0x200;
const ALL_METRICS = [ROUTE_LOCK, ...ROUTE_METRICS];

export function requestRoutes(writer: Writer, family: Family, only: { protocol?: number; linkIndex?: number }): void {
  writer.message(RTM.GETROUTE, NLM_F.DUMP);
  writer.octets(AF[family], 0, 0, 0);
  writer.octets(0, only.protocol ?? 0, 0, 0).word(0);
  if (only.linkIndex !== undefined) writer.number(RTA.OIF, only.linkIndex);
}

/** A deletion names the protocol and every hop: the kernel treats what is left out as a wildcard. */
export function encodeRoute(
  writer: Writer,
  type: number,
  flags: number,
  { family, to, table, metric, target }: Route,
  ownProtocol: number,
  indexOf: (link: LinkRef) => number,
): void {
  const slash = to.indexOf("/");
  const [first, second] = target.nexthop === undefined ? target.hops : [];
  const single = second ? undefined : first;
  writer.message(type, flags);
  writer.octets(AF[family], Number(to.slice(slash + 1)), 0, 0);
  writer.octets(0, target.protocol ?? ownProtocol, target.scope, target.type);
  writer.word(single?.onlink ? RTNH_F_ONLINK : 0);
  writer.address(RTA.DST, to.slice(0, slash)).number(RTA.TABLE, table);
  if (metric !== 0) writer.number(RTA.PRIORITY, metric);
  if (target.src !== undefined) writer.address(RTA.PREFSRC, target.src);
  if (target.preference !== 0) writer.number(RTA.PREF, target.preference, 1);
  if (target.nexthop !== undefined) writer.number(RTA.NH_ID, target.nexthop);
  if (single?.via !== undefined) writer.address(RTA.GATEWAY, single.via);
  if (single?.link !== undefined) writer.number(RTA.OIF, indexOf(single.link));
  if (second) writer.sized(RTA.MULTIPATH, () => encodeHops(writer, target.hops, indexOf));
  if (target.metrics.size === 0 || type === RTM.DELROUTE) return;
  writer.nested(RTA.METRICS, () => {
    for (const row of ALL_METRICS) {
      const value = target.metrics.get(row.name);
      if (value !== undefined) encodeOption(writer, row, value);
    }
  });
}

/** For a route that differs from the writer's latest in its prefix alone. */
export function encodeLikeLatest(writer: Writer, { family, to }: Route): void {
  const start = writer.repeat();
  writer.buffer[start + RTMSG.DST_LEN] = writePrefix(family, to, writer.buffer, start + RTMSG.SIZE + 4);
}

function encodeHops(writer: Writer, hops: readonly Hop[], indexOf: (link: LinkRef) => number): void {
  for (const hop of hops) {
    writer.sized((hop.onlink ? RTNH_F_ONLINK : 0) | ((hop.weight - 1) << 8), () => {
      writer.word(hop.link === undefined ? 0 : indexOf(hop.link));
      if (hop.via !== undefined) writer.address(RTA.GATEWAY, hop.via);
    });
  }
}

/** Decodes routes. Neighbours in a dump mostly differ in their prefix alone, and then share all the rest. */
export class RouteDecoder {
  private previous: ObservedRoute | undefined;
  private previousWords: number[] = [];
  /** Where the previous message had its destination, from the start of the payload. */
  private destinationAt = 0;

  decode(message: Message): ObservedRoute | undefined {
    const { previous } = this;
    if (!previous || !this.repeatsPrevious(message, previous.family)) return this.decodeWhole(message);
    const { family, table, metric, target } = previous;
    const address = formatAddress(message.buffer, message.start + this.destinationAt, family === "ipv4" ? 4 : 16);
    const to = `${address}/${message.view.getUint8(message.start + RTMSG.DST_LEN)}`;
    return { key: routeKey(family, table, to, metric), family, table, to, metric, target };
  }

  private repeatsPrevious({ view, start, end }: Message, family: Family): boolean {
    const words = this.previousWords;
    if (end - start !== 4 * words.length) return false;
    if ((view.getInt32(start, true) & ~0xff00) !== ((words[0] ?? 0) & ~0xff00)) return false;
    const destinationEnd = this.destinationAt + (family === "ipv4" ? 4 : 16);
    for (let offset = 4; offset < end - start; offset += 4) {
      if (offset >= this.destinationAt && offset < destinationEnd) continue;
      if (view.getInt32(start + offset, true) !== words[offset >> 2]) return false;
    }
    return true;
  }

  private decodeWhole(message: Message): ObservedRoute | undefined {
    const attributes = new Attributes(message, message.start + RTMSG.SIZE, message.end);
    const route = decodeRoute(message, attributes);
    const [destination] = attributes.bounds(RTA.DST) ?? [];
    this.previous = destination === undefined ? undefined : route;
    this.destinationAt = (destination ?? 0) - message.start;
    this.previousWords = [];
    for (let offset = message.start; offset + 4 <= message.end; offset += 4) {
      this.previousWords.push(message.view.getInt32(offset, true));
    }
    return route;
  }
}

function decodeRoute(message: Message, attributes: Attributes): ObservedRoute | undefined {
  const field = (offset: number): number => message.view.getUint8(message.start + offset);
  const family = familyFromNumber(field(0));
  const flags = message.view.getUint32(message.start + RTMSG.FLAGS, true);
  // A route by TOS or by source has a place of its own, which no profile can name. A cloned one is a cache entry.
  if (!family || field(RTMSG.TOS) || field(RTMSG.SRC_LEN) || flags & RTM_F_CLONED) return undefined;
  const to = `${attributes.address(RTA.DST) ?? (family === "ipv4" ? "0.0.0.0" : "::")}/${field(RTMSG.DST_LEN)}`;
  const table = attributes.number(RTA.TABLE) ?? field(RTMSG.TABLE);
  const metric = attributes.number(RTA.PRIORITY) ?? 0;
  const type = field(RTMSG.TYPE);
  const nexthop = attributes.number(RTA.NH_ID);
  const target = {
    protocol: field(RTMSG.PROTOCOL),
    // A route reads back with the type of a blackhole that it points to.
    type: nexthop !== undefined && type === ROUTE_TYPES.blackhole ? ROUTE_TYPES.unicast : type,
    nexthop,
    scope: field(RTMSG.SCOPE),
    src: attributes.address(RTA.PREFSRC),
    preference: attributes.number(RTA.PREF, 1) ?? 0,
    // An IPv6 blackhole reads back with the loopback as its device.
    hops: dropsOrThrows(type) ? [] : decodeHops(message, attributes, flags),
    metrics: decodeMetrics(attributes.nested(RTA.METRICS)),
    opaque: attributes.has(RTA.ENCAP) && nexthop === undefined,
  };
  return { key: routeKey(family, table, to, metric), family, table, to, metric, target };
}

function decodeHops(message: Message, attributes: Attributes, flags: number): Hop<number>[] {
  const gateway = (of: Attributes): string | undefined => of.address(RTA.GATEWAY) ?? of.address(RTA.VIA, 2);
  if (!attributes.has(RTA.MULTIPATH)) {
    const onlink = (flags & RTNH_F_ONLINK) !== 0;
    return [{ via: gateway(attributes), link: attributes.number(RTA.OIF), weight: 1, onlink }];
  }
  const { view } = message;
  return hopOffsets(message, attributes).map((offset) => ({
    via: gateway(new Attributes(message, offset + RTNEXTHOP_SIZE, offset + view.getUint16(offset, true))),
    link: view.getInt32(offset + 4, true),
    weight: view.getUint8(offset + 3) + 1,
    onlink: (view.getUint8(offset + 2) & RTNH_F_ONLINK) !== 0,
  }));
}

/** Where each struct rtnexthop of a multipath route starts. */
export function hopOffsets({ view }: Message, attributes: Attributes): number[] {
  const [start, end] = attributes.bounds(RTA.MULTIPATH) ?? [0, 0];
  const offsets: number[] = [];
  for (let offset = start; offset + RTNEXTHOP_SIZE <= end; ) {
    const length = view.getUint16(offset, true);
    if (length < RTNEXTHOP_SIZE || offset + length > end) break;
    offsets.push(offset);
    offset += align(length);
  }
  return offsets;
}

const NO_METRICS: ReadonlyMap<string, OptionValue> = new Map();

function decodeMetrics(attributes: Attributes | undefined): ReadonlyMap<string, OptionValue> {
  if (!attributes) return NO_METRICS;
  const metrics = new Map<string, OptionValue>();
  for (const row of ALL_METRICS) {
    const value = decodeOption(attributes, row);
    if (value) metrics.set(row.name, value);
  }
  return metrics;
}
