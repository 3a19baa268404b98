/** Builds neighbour discovery packets (RFC 4861), with their IPv6 header. */
import { addressBytes } from "../../model/ip.js";
import { internetChecksum } from "./checksum.js";

export const ND = {
  ROUTER_SOLICITATION: 133,
  ROUTER_ADVERTISEMENT: 134,
  SOLICITATION: 135,
  ADVERTISEMENT: 136,
} as const;
export const ICMPV6 = 58;
export const HEADER_SIZE = 40;
/** Only a packet that has passed no router can have it. */
export const HOP_LIMIT = 255;
export const UNSPECIFIED = "::";
const ALL_ROUTERS = "ff02::2";

export interface Multicast {
  bytes: Buffer;
  /** The group's. */
  mac: string;
}

export function discoveryPacket(source: string, group: string, body: Uint8Array): Multicast {
  const to = addressBytes(group);
  const header = Buffer.of(0x60, 0, 0, 0, 0, body.length, ICMPV6, HOP_LIMIT);
  const bytes = Buffer.concat([header, addressBytes(source), to, body]);
  bytes.writeUInt16BE(internetChecksum(bytes.subarray(8), ICMPV6 + body.length), HEADER_SIZE + 2);
  return { bytes, mac: `33:33:${to.toString("hex", 12).replace(/..(?!$)/g, "$&:")}` };
}

export function routerSolicitation(): Multicast {
  return discoveryPacket(UNSPECIFIED, ALL_ROUTERS, Buffer.of(ND.ROUTER_SOLICITATION, 0, 0, 0, 0, 0, 0, 0));
}
