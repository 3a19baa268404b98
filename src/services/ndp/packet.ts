/** Neighbour discovery (RFC 4861), with its IPv6 header. */
import { addressBytes, formatAddress } from "../../model/ip.js";
import { discoveryPacket } from "../../platform/linux/announce.js";
import { internetChecksum } from "../../platform/linux/checksum.js";
import { ANCILLARY, LinkSocket } from "../../platform/linux/link-socket.js";

export const ND = {
  ROUTER_SOLICITATION: 133,
  ROUTER_ADVERTISEMENT: 134,
  SOLICITATION: 135,
  ADVERTISEMENT: 136,
} as const;
const ETHERTYPE_IPV6 = 0x86dd;
const ICMPV6 = 58;
const HEADER_SIZE = 40;
/** Only a packet that has passed no router can have it. */
const HOP_LIMIT = 255;

export interface NdPacket {
  source: string;
  /** From the ICMPv6 type on, up to the options. */
  body: Buffer;
  options: { type: number; bytes: Buffer }[];
}

export function ndSocket(linkIndex: number, type: number): LinkSocket {
  return LinkSocket.packets(linkIndex, ETHERTYPE_IPV6, [
    [ANCILLARY.IFINDEX, 4, linkIndex],
    [6, 1, ICMPV6],
    [HEADER_SIZE, 1, type],
  ]);
}

/** From the unspecified address, to a multicast group. */
export function sendNd(socket: LinkSocket, group: string, body: Uint8Array): void {
  const mac = `33:33:${addressBytes(group)
    .toString("hex", 12)
    .replace(/..(?!$)/g, "$&:")}`;
  socket.send(discoveryPacket("::", group, body), mac);
}

/** Undefined if it is malformed, or has come through a router. */
export function decodeNd(bytes: Buffer, bodySize: number): NdPacket | undefined {
  if (
    bytes.length < HEADER_SIZE + bodySize ||
    bytes.readUInt8(0) >> 4 !== 6 ||
    bytes[7] !== HOP_LIMIT ||
    bytes[HEADER_SIZE + 1] !== 0
  )
    return undefined;
  const length = bytes.readUInt16BE(4);
  const end = HEADER_SIZE + length;
  if (length < bodySize || end > bytes.length || internetChecksum(bytes.subarray(8, end), ICMPV6 + length) !== 0)
    return undefined;
  const options: NdPacket["options"] = [];
  for (let offset = HEADER_SIZE + bodySize; offset < end; ) {
    const size = 8 * (bytes[offset + 1] ?? 0);
    if (size === 0 || offset + size > end) return undefined;
    options.push({ type: bytes.readUInt8(offset), bytes: bytes.subarray(offset, offset + size) });
    offset += size;
  }
  return { source: formatAddress(bytes, 8, 16), body: bytes.subarray(HEADER_SIZE, HEADER_SIZE + bodySize), options };
}
