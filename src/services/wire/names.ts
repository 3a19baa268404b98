/** Domain names as DNS spells them on the wire (RFC 1035). */
import { canonicalDomain } from "../../model/dns-name.js";

export const MOST_NAMES = 16;
const POINTER = 0xc0;
const MOST_STEPS = 128;

/** Passes over a name that is unfit for a file, and stops at one that is malformed. */
export function decodeNames(bytes: Buffer, { allowsPointers = false } = {}): string[] {
  const names = new Set<string>();
  for (let start = 0, count = 0; start < bytes.length && count < MOST_STEPS && names.size < MOST_NAMES; count++) {
    const read = readName(bytes, start, allowsPointers);
    if (!read) break;
    const name = read.labels.some((label) => label.includes(".")) ? undefined : canonicalDomain(read.labels.join("."));
    if (name !== undefined) names.add(name);
    start = read.end;
  }
  return [...names];
}

function readName(
  bytes: Buffer,
  start: number,
  allowsPointers: boolean,
): { labels: string[]; end: number } | undefined {
  const labels: string[] = [];
  let end: number | undefined;
  for (let offset = start, steps = 0; offset < bytes.length && steps < MOST_STEPS; steps++) {
    const length = bytes.readUInt8(offset);
    if (length === 0) return { labels, end: end ?? offset + 1 };
    if (length >= POINTER && allowsPointers && offset + 2 <= bytes.length) {
      end ??= offset + 2;
      offset = bytes.readUInt16BE(offset) & 0x3fff;
    } else if (length < 64) {
      labels.push(bytes.toString("latin1", offset + 1, offset + 1 + length));
      offset += 1 + length;
    } else {
      return undefined;
    }
  }
  return undefined;
}

/** A name without a dot is left open, for the server to complete. */
export function encodeName(name: string): Buffer {
  const labels = name.split(".").map((label) => Buffer.concat([Buffer.of(label.length), Buffer.from(label)]));
  return Buffer.concat(name.includes(".") ? [...labels, Buffer.of(0)] : labels);
}
