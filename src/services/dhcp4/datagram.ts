/** IPv4 and UDP by hand: a client without an address cannot have the kernel do it. */
import { addressBytes } from "../../model/ip.js";
import { internetChecksum } from "../../platform/linux/checksum.js";

export const PORTS = { own: 68, theirs: 67 } as const;
export const UDP = 17;
export const HEADERS_SIZE = 28;
const IP_HEADER_SIZE = 20;
const VERSION_AND_LENGTH = 0x45;
const FRAGMENT_BITS = 0x3fff;

export function broadcastDatagram(payload: Buffer, source: string): Buffer {
  const packet = Buffer.concat([Buffer.alloc(HEADERS_SIZE), payload]);
  packet.set([
    VERSION_AND_LENGTH,
    0xc0,
    packet.length >> 8,
    packet.length,
    0,
    0,
    0,
    0,
    64,
    UDP,
    0,
    0,
    ...addressBytes(source),
    255,
    255,
    255,
    255,
  ]);
  packet.writeUInt16BE(internetChecksum(packet.subarray(0, IP_HEADER_SIZE)), 10);
  packet.writeUInt16BE(PORTS.own, 20);
  packet.writeUInt16BE(PORTS.theirs, 22);
  packet.writeUInt16BE(packet.length - IP_HEADER_SIZE, 24);
  packet.writeUInt16BE(internetChecksum(packet.subarray(12), UDP + packet.length - IP_HEADER_SIZE) || 0xffff, 26);
  return packet;
}

/** Undefined if the packet is damaged. */
export function payloadOf(bytes: Buffer): Buffer | undefined {
  if (
    bytes.length < HEADERS_SIZE ||
    bytes[0] !== VERSION_AND_LENGTH ||
    bytes[9] !== UDP ||
    bytes.readUInt16BE(6) & FRAGMENT_BITS
  )
    return undefined;
  const [total, length, checksum] = [bytes.readUInt16BE(2), bytes.readUInt16BE(24), bytes.readUInt16BE(26)];
  if (
    total > bytes.length ||
    length < 8 ||
    IP_HEADER_SIZE + length > total ||
    internetChecksum(bytes.subarray(0, IP_HEADER_SIZE)) !== 0
  )
    return undefined;
  const end = IP_HEADER_SIZE + length;
  // A sender on this machine leaves the rest of the sum to a network card that the packet never meets.
  const isOffloaded = checksum === (~internetChecksum(bytes.subarray(12, IP_HEADER_SIZE), UDP + length) & 0xffff);
  const isSound = checksum === 0 || isOffloaded || internetChecksum(bytes.subarray(12, end), UDP + length) === 0;
  return isSound ? bytes.subarray(HEADERS_SIZE, end) : undefined;
}
