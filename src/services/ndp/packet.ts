/** Reads neighbour discovery packets (RFC 4861), with their IPv6 header. */
import { formatAddress } from "../../model/ip.js";
import { internetChecksum } from "../../platform/linux/checksum.js";
import { HEADER_SIZE, HOP_LIMIT, ICMPV6 } from "../../platform/linux/discovery.js";
import { ANCILLARY, LinkSocket } from "../../platform/linux/link-socket.js";

const ETHERTYPE_IPV6 = 0x86dd;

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
