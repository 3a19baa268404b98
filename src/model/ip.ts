export type Family = "ipv4" | "ipv6";

export interface Prefix {
  /** In canonical spelling. */
  address: string;
  length: number;
}

const DOT = 46;
const ZERO = 48;
const COLON = 58;
const LOWER_A = 97;
const scratch = new Uint8Array(16);

export function familyOf(addressOrPrefix: string): Family {
  return addressOrPrefix.includes(":") ? "ipv6" : "ipv4";
}

export function addressBits(family: Family): number {
  return family === "ipv4" ? 32 : 128;
}

/** The one spelling that netkeel compares: dotted decimal, or RFC 5952 in hex. Undefined if it is no address. */
export function canonicalAddress(text: string): string | undefined {
  const size = writeAddress(text, scratch, 0);
  if (size === 0) return undefined;
  return size === 4 ? text : formatAddress(scratch, 0, 16);
}

/** Reads `address/length`; a bare address is a host prefix. Host bits are kept. */
export function parsePrefix(text: string): Prefix | undefined {
  const slash = text.indexOf("/");
  const address = canonicalAddress(slash < 0 ? text : text.slice(0, slash));
  if (address === undefined) return undefined;
  const bits = addressBits(familyOf(address));
  if (slash < 0) return { address, length: bits };
  const length = readDecimal(text, slash + 1, text.length);
  return length >= 0 && length <= bits ? { address, length } : undefined;
}

export function formatPrefix(prefix: Prefix): string {
  return `${prefix.address}/${prefix.length}`;
}

/** The prefix's address with its host bits cleared. */
export function networkOf(prefix: Prefix): string {
  const size = writeAddress(prefix.address, scratch, 0);
  let changed = false;
  for (let index = prefix.length >> 3; index < size; index++) {
    const byte = scratch[index] ?? 0;
    const kept = index === prefix.length >> 3 ? byte & (0xff00 >> (prefix.length & 7)) : 0;
    changed ||= kept !== byte;
    scratch[index] = kept;
  }
  return changed ? formatAddress(scratch, 0, size) : prefix.address;
}

export function prefixContains(prefix: Prefix, address: string): boolean {
  return (
    familyOf(address) === familyOf(prefix.address) &&
    networkOf({ address, length: prefix.length }) === networkOf(prefix)
  );
}

export function isLinkLocal6(address: string): boolean {
  return /^fe[89ab][0-9a-f]:/.test(address);
}

/** Whether another machine could have it. */
export function isRemoteUnicast(address: string): boolean {
  return !/^(0\.|127\.|2(2[4-9]|[3-5]\d)\.|::1?$|::ffff:|ff[0-9a-f]{2}:)/.test(address);
}

export function addressBytes(address: string): Buffer {
  const bytes = Buffer.alloc(16);
  return bytes.subarray(0, writeAddress(address, bytes, 0));
}

/** Writes the address in network order and returns its size, or 0 if the text is no address. */
export function writeAddress(text: string, out: Uint8Array, offset: number): 0 | 4 | 16 {
  if (text.includes(":")) return writeIpv6(text, out, offset) ? 16 : 0;
  return writeIpv4(text, out, offset) ? 4 : 0;
}

/** Writes the address of a canonical prefix, and returns its length. */
export function writePrefix(family: Family, prefix: string, out: Uint8Array, offset: number): number {
  if (family === "ipv6") {
    const slash = prefix.indexOf("/");
    writeIpv6(prefix.slice(0, slash), out, offset);
    return readDecimal(prefix, slash + 1, prefix.length);
  }
  let number = 0;
  for (let index = 0, at = offset; index < prefix.length; index++) {
    const digit = prefix.charCodeAt(index) - ZERO;
    if (digit < 0) out[at++] = number;
    number = digit < 0 ? 0 : number * 10 + digit;
  }
  return number;
}

export function formatAddress(bytes: Uint8Array, offset: number, size: number): string {
  if (size === 4) return `${bytes[offset]}.${bytes[offset + 1]}.${bytes[offset + 2]}.${bytes[offset + 3]}`;
  const groupAt = (index: number): number =>
    ((bytes[offset + 2 * index] ?? 0) << 8) | (bytes[offset + 2 * index + 1] ?? 0);
  let gapStart = -1;
  let gapLength = 1;
  for (let index = 0, run = 0; index < 8; index++) {
    run = groupAt(index) === 0 ? run + 1 : 0;
    if (run <= gapLength) continue;
    gapLength = run;
    gapStart = index + 1 - run;
  }
  let text = "";
  for (let index = 0; index < 8; index++) {
    if (index === gapStart) {
      text += index === 0 ? "::" : ":";
      index += gapLength - 1;
    } else {
      text += index < 7 ? `${groupAt(index).toString(16)}:` : groupAt(index).toString(16);
    }
  }
  return text;
}

function writeIpv4(text: string, out: Uint8Array, offset: number): boolean {
  let start = 0;
  for (let part = 0; part < 4; part++) {
    let end = start;
    while (end < text.length && text.charCodeAt(end) !== DOT) end++;
    const value = readDecimal(text, start, end);
    if (value < 0 || value > 255) return false;
    out[offset + part] = value;
    start = end + 1;
  }
  return start === text.length + 1;
}

function writeIpv6(text: string, out: Uint8Array, offset: number): boolean {
  let size = 0;
  let gapAt = text.startsWith("::") ? 0 : -1;
  for (let index = gapAt === 0 ? 2 : 0; index < text.length; ) {
    const start = index;
    let group = 0;
    for (let digit = hexDigit(text, index); digit >= 0; digit = hexDigit(text, ++index)) group = group * 16 + digit;
    if (text.charCodeAt(index) === DOT) {
      if (size > 12 || !writeIpv4(text.slice(start), out, offset + size)) return false;
      size += 4;
      break;
    }
    if (index === start || index - start > 4 || size === 16) return false;
    out[offset + size++] = group >> 8;
    out[offset + size++] = group;
    if (index === text.length) break;
    if (text.charCodeAt(index++) !== COLON || index === text.length) return false;
    if (text.charCodeAt(index) !== COLON) continue;
    if (gapAt >= 0) return false;
    gapAt = size;
    index++;
  }
  if (gapAt < 0 || size === 16) return gapAt < 0 && size === 16;
  out.copyWithin(offset + 16 - size + gapAt, offset + gapAt, offset + size);
  out.fill(0, offset + gapAt, offset + 16 - size + gapAt);
  return true;
}

function hexDigit(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code >= ZERO && code <= ZERO + 9) return code - ZERO;
  const letter = (code | 32) - LOWER_A;
  return letter >= 0 && letter < 6 ? letter + 10 : -1;
}

/** Up to three digits, or -1. A leading zero is refused, since inet_aton would read it as octal. */
function readDecimal(text: string, start: number, end: number): number {
  if (end <= start || end - start > 3 || (end - start > 1 && text.charCodeAt(start) === ZERO)) return -1;
  let value = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** Of an IPv4 subnet. */
export function lastAddressOf({ address, length }: Prefix): string {
  const hostBits = (index: number): number => 0xff >> Math.min(8, Math.max(0, length - 8 * index));
  return address
    .split(".")
    .map((byte, index) => Number(byte) | hostBits(index))
    .join(".");
}
