/** Netlink's framing: a header, a fixed struct, then attributes. Everything is aligned to four bytes. */

import type { Family } from "../../model/ip.js";
import { formatAddress, writeAddress } from "../../model/ip.js";

export const HEADER_SIZE = 16;

export const RTM = {
  NEWLINK: 16,
  DELLINK: 17,
  GETLINK: 18,
  NEWADDR: 20,
  DELADDR: 21,
  GETADDR: 22,
  NEWROUTE: 24,
  DELROUTE: 25,
  GETROUTE: 26,
  NEWNEIGH: 28,
  DELNEIGH: 29,
  GETNEIGH: 30,
  NEWRULE: 32,
  DELRULE: 33,
  GETRULE: 34,
  NEWQDISC: 36,
  DELQDISC: 37,
  GETQDISC: 38,
  NEWTCLASS: 40,
  DELTCLASS: 41,
  GETTCLASS: 42,
  NEWTFILTER: 44,
  DELTFILTER: 45,
  GETTFILTER: 46,
  NEWACTION: 48,
  NEWNETCONF: 80,
  NEWNEXTHOP: 104,
  DELNEXTHOP: 105,
  GETNEXTHOP: 106,
} as const;

export const NLM_F = { REQUEST: 1, REPLACE: 0x100, EXCL: 0x200, CREATE: 0x400, APPEND: 0x800, DUMP: 0x300 } as const;

export const AF = { ipv4: 2, ipv6: 10, bridge: 7 } as const;

const NLA_F_NESTED = 0x8000;
const NLA_TYPE_MASK = 0x3fff;

export function familyFromNumber(number: number): Family | undefined {
  if (number === AF.ipv4) return "ipv4";
  return number === AF.ipv6 ? "ipv6" : undefined;
}

export function align(size: number): number {
  return (size + 3) & ~3;
}

/** One message in a receive buffer. It is valid only until the next read. */
export interface Message {
  buffer: Buffer;
  view: DataView;
  type: number;
  flags: number;
  sequence: number;
  /** Where the payload starts and ends. */
  start: number;
  end: number;
}

/** Calls `visit` with each attribute's type and the bounds of its payload. */
export function eachAttribute(
  view: DataView,
  start: number,
  end: number,
  visit: (type: number, start: number, end: number) => void,
): void {
  for (let offset = start; offset + 4 <= end; ) {
    const length = view.getUint16(offset, true);
    if (length < 4 || offset + length > end) return;
    visit(view.getUint16(offset + 2, true) & NLA_TYPE_MASK, offset + 4, offset + length);
    offset += align(length);
  }
}

/** A run of attributes, looked up by type. */
export class Attributes {
  private readonly starts = new Map<number, number>();

  constructor(
    private readonly message: Message,
    start: number,
    end: number,
  ) {
    eachAttribute(message.view, start, end, (type, payload) => this.starts.set(type, payload));
  }

  types(): Iterable<number> {
    return this.starts.keys();
  }

  has(type: number): boolean {
    return this.starts.has(type);
  }

  bytes(type: number): Buffer | undefined {
    const start = this.starts.get(type);
    return start === undefined ? undefined : this.message.buffer.subarray(start, this.endOf(start));
  }

  /** An unsigned integer of `size` bytes, `skip` bytes into the payload. */
  number(type: number, size: 1 | 2 | 4 | 8 = 4, skip = 0): number | undefined {
    const start = this.starts.get(type);
    if (start === undefined || start + skip + size > this.endOf(start)) return undefined;
    const { view } = this.message;
    if (size === 4) return view.getUint32(start + skip, true);
    if (size === 8) return Number(view.getBigUint64(start + skip, true));
    return size === 2 ? view.getUint16(start + skip, true) : view.getUint8(start + skip);
  }

  string(type: number): string | undefined {
    const bytes = this.bytes(type);
    return bytes?.toString("utf8", 0, bytes.includes(0) ? bytes.indexOf(0) : bytes.length);
  }

  address(type: number, skip = 0): string | undefined {
    const start = this.starts.get(type);
    if (start === undefined) return undefined;
    const size = this.endOf(start) - start - skip;
    return size === 4 || size === 16 ? formatAddress(this.message.buffer, start + skip, size) : undefined;
  }

  nested(type: number): Attributes | undefined {
    const bounds = this.bounds(type);
    return bounds && new Attributes(this.message, ...bounds);
  }

  /** The payloads of the attributes nested in one, in order, whatever their types. */
  list(type: number): Buffer[] {
    const { view, buffer } = this.message;
    const payloads: Buffer[] = [];
    eachAttribute(view, ...(this.bounds(type) ?? [0, 0]), (_, start, end) =>
      payloads.push(buffer.subarray(start, end)),
    );
    return payloads;
  }

  /** The nests inside one, in order. */
  children(type: number): Attributes[] {
    const nests: Attributes[] = [];
    eachAttribute(this.message.view, ...(this.bounds(type) ?? [0, 0]), (_, start, end) =>
      nests.push(new Attributes(this.message, start, end)),
    );
    return nests;
  }

  /** Those that follow a struct of `size` bytes in one's payload. */
  behind(type: number, size: number): Attributes | undefined {
    const bounds = this.bounds(type);
    return bounds && new Attributes(this.message, bounds[0] + size, bounds[1]);
  }

  bounds(type: number): [start: number, end: number] | undefined {
    const start = this.starts.get(type);
    return start === undefined ? undefined : [start, this.endOf(start)];
  }

  private endOf(start: number): number {
    return start - 4 + this.message.view.getUint16(start - 4, true);
  }
}

/** Packs messages one behind the other, for a single send. */
export class Writer {
  /** An attribute's length is 16 bits, so a message that starts in the first half always fits. */
  readonly buffer = Buffer.alloc(256 * 1024);
  private readonly view = new DataView(this.buffer.buffer, this.buffer.byteOffset, this.buffer.length);
  length = 0;
  /** The sequence number of the latest message. */
  sequence = 0;
  private messageStart = 0;

  clear(): void {
    this.buffer.fill(0, 0, this.length);
    this.length = 0;
  }

  /** Starts a message. Its length grows with all that is written until the next one. */
  message(type: number, flags: number): this {
    this.messageStart = this.length;
    this.sequence = (this.sequence + 1) >>> 0;
    this.view.setUint16(this.length + 4, type, true);
    this.view.setUint16(this.length + 6, flags | NLM_F.REQUEST, true);
    this.view.setUint32(this.length + 8, this.sequence, true);
    return this.advance(HEADER_SIZE);
  }

  /** Writes the latest message once more, and returns where the payload of the copy starts. */
  repeat(): number {
    const start = this.length;
    this.buffer.copyWithin(start, this.messageStart, start);
    this.length += start - this.messageStart;
    this.messageStart = start;
    this.sequence = (this.sequence + 1) >>> 0;
    this.view.setUint32(start + 8, this.sequence, true);
    return start + HEADER_SIZE;
  }

  /** Four single-byte fields of a struct. */
  octets(first: number, second: number, third: number, fourth: number): this {
    return this.word((first | (second << 8) | (third << 16) | (fourth << 24)) >>> 0);
  }

  word(value: number): this {
    this.view.setUint32(this.length, value, true);
    return this.advance(4);
  }

  /** An attribute that holds a struct of 32-bit fields. */
  struct(type: number, words: readonly number[]): this {
    return this.bytes(type, new Uint8Array(Uint32Array.from(words).buffer));
  }

  raw(bytes: Uint8Array): this {
    this.buffer.set(bytes, this.length);
    return this.advance(bytes.length);
  }

  number(type: number, value: number, size: 1 | 2 | 4 | 8 = 4): this {
    if (size === 8) this.view.setBigUint64(this.length + 4, BigInt(value), true);
    else this.view.setUint32(this.length + 4, value, true);
    return this.attribute(type, size);
  }

  bytes(type: number, bytes: Uint8Array): this {
    this.buffer.set(bytes, this.length + 4);
    return this.attribute(type, bytes.length);
  }

  string(type: number, text: string): this {
    return this.attribute(type, this.buffer.write(text, this.length + 4) + 1);
  }

  address(type: number, address: string): this {
    return this.attribute(type, writeAddress(address, this.buffer, this.length + 4));
  }

  nested(type: number, write: () => void): this {
    return this.sized(type | NLA_F_NESTED, write);
  }

  /** A 16-bit length, a 16-bit `tag`, then what `write` adds: the shape of an attribute and of a struct rtnexthop. */
  sized(tag: number, write: () => void): this {
    const start = this.length;
    this.attribute(tag, 0);
    write();
    this.view.setUint16(start, this.length - start, true);
    return this;
  }

  private attribute(type: number, size: number): this {
    this.view.setUint16(this.length, size + 4, true);
    this.view.setUint16(this.length + 2, type, true);
    return this.advance(size + 4);
  }

  private advance(size: number): this {
    this.length += align(size);
    this.view.setUint32(this.messageStart, this.length - this.messageStart, true);
    return this;
  }
}

export function bigEndian(value: number, size: number): Buffer {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntBE(value, 0, size);
  return bytes;
}
