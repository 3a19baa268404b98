/** Turns a filter's `match` into the words that a u32 compares. */
import { familyOf, writeAddress } from "../../model/ip.js";
import { formatKeys, type Key, U32_OFFSETS, U32_WIDTHS } from "../../model/items/tc-filter.js";
import { IP_PROTOCOLS } from "../../model/numbers.js";
import type { FilterEntry } from "../../profile/generated/profile.js";
import { validPrefix } from "../link.js";

export function protocolOf({ protocol, match }: FilterEntry): string {
  const address = match?.src ?? match?.dst;
  return protocol ?? (address === undefined ? "all" : familyOf(address) === "ipv4" ? "ip" : "ipv6");
}

export function matchOf(entry: FilterEntry): string {
  const { match = {} } = entry;
  const offsets = U32_OFFSETS[protocolOf(entry) === "ipv6" ? "ipv6" : "ip"];
  const keys = new Map<number, Key>();
  const demand = (at: number, value: number, mask: number): void => {
    const key = keys.get(at) ?? { at, value: 0, mask: 0 };
    keys.set(at, { at, value: (key.value | (value & mask)) >>> 0, mask: (key.mask | mask) >>> 0 });
  };
  for (const field of ["dscp", "ipProto", "sport", "dport"] as const) {
    const [value, offset] = [match[field], offsets[field]];
    const shift = 32 - (offset % 32) - U32_WIDTHS[field];
    if (value !== undefined)
      demand(
        4 * (offset >> 5),
        (typeof value === "string" ? IP_PROTOCOLS[value] : value) << shift,
        (2 ** U32_WIDTHS[field] - 1) << shift,
      );
  }
  for (const field of ["src", "dst"] as const) {
    const { address, length } = validPrefix(match[field] ?? "::/0");
    const bytes = Buffer.alloc(16);
    writeAddress(address, bytes, 0);
    for (let bit = 0; bit < length; bit += 32)
      demand((offsets[field] + bit) / 8, bytes.readUInt32BE(bit / 8), -1 << Math.max(0, 32 - (length - bit)));
  }
  for (const { at, value, mask = -1 } of match.words ?? []) demand(at, Number(value), Number(mask));
  // A u32 without keys would match nothing that tc can show.
  if (keys.size === 0) demand(0, 0, 0);
  return formatKeys([...keys.values()]);
}
