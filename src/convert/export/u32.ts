/** Finds a header's fields in the words that a u32 compares. */
import { formatAddress } from "../../model/ip.js";
import { parseKeys, U32_OFFSETS, U32_WIDTHS } from "../../model/items/tc-filter.js";
import { IP_PROTOCOLS } from "../../model/numbers.js";
import { netmaskLength } from "../vocabulary/addresses.js";

const NAMED_PROTOCOLS = ["icmp", "tcp", "udp", "gre", "esp", "ipv6-icmp", "sctp"] as const;

export function matchOfKeys(text: string, protocol: string): Record<string, unknown> {
  const keys = new Map(parseKeys(text).map((key) => [key.at, key]));
  const offsets = protocol === "ip" || protocol === "ipv6" ? U32_OFFSETS[protocol] : undefined;
  const match: Record<string, unknown> = {};
  for (const field of offsets ? (["src", "dst"] as const) : []) {
    const [value, mask] = [Buffer.alloc(protocol === "ip" ? 4 : 16), Buffer.alloc(protocol === "ip" ? 4 : 16)];
    const start = (offsets?.[field] ?? 0) / 8;
    const words = [...keys.values()].filter(({ at }) => at >= start && at < start + value.length && at % 4 === 0);
    for (const word of words) {
      value.writeUInt32BE(word.value, word.at - start);
      mask.writeUInt32BE(word.mask, word.at - start);
    }
    const length = netmaskLength(formatAddress(mask, 0, mask.length));
    if (!length) continue;
    match[field] = `${formatAddress(value, 0, value.length)}/${length}`;
    for (const { at } of words) keys.delete(at);
  }
  for (const field of offsets ? (["dscp", "ipProto", "sport", "dport"] as const) : []) {
    const offset = offsets?.[field] ?? 0;
    const shift = 32 - (offset % 32) - U32_WIDTHS[field];
    const [key, bits] = [keys.get(4 * (offset >> 5)), ((2 ** U32_WIDTHS[field] - 1) << shift) >>> 0];
    const number = key && (key.mask & bits) >>> 0 === bits ? (key.value & bits) >>> shift : undefined;
    if (!key || number === undefined || (number === 0 && field !== "dscp")) continue;
    match[field] = (field === "ipProto" && NAMED_PROTOCOLS.find((name) => IP_PROTOCOLS[name] === number)) || number;
    keys.set(key.at, { at: key.at, value: (key.value & ~bits) >>> 0, mask: (key.mask & ~bits) >>> 0 });
  }
  const hex = (word: number): string => `0x${word.toString(16).padStart(8, "0")}`;
  const words = [...keys.values()]
    .filter(({ mask }) => mask !== 0)
    .map(({ at, value, mask }) => ({ at, value: hex(value), mask: mask === 0xffff_ffff ? undefined : hex(mask) }));
  return { ...match, words };
}
