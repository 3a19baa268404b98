import type { Values } from "./item.js";

export const FILTER_PROTOCOLS: Readonly<Record<string, number>> = {
  all: 3,
  ip: 0x800,
  arp: 0x806,
  "802.1Q": 0x8100,
  ipv6: 0x86dd,
  "802.1ad": 0x88a8,
};

export const BLANK_FILTER: Values = Object.fromEntries(
  "classid mark match other police.rate police.burst police.exceed mirred.dev mirred.action mirred.direction"
    .split(" ")
    .map((key) => [key, ""]),
);

/** Four bytes of a packet that a u32 compares, `at` bytes after the start of the network header. */
export interface Key {
  value: number;
  mask: number;
  at: number;
}

/** Each field's offset in the header, in bits. */
export const U32_OFFSETS = {
  ip: { dscp: 8, ipProto: 72, src: 96, dst: 128, sport: 160, dport: 176 },
  ipv6: { dscp: 4, ipProto: 48, src: 64, dst: 192, sport: 320, dport: 336 },
};
export const U32_WIDTHS = { dscp: 6, ipProto: 8, sport: 16, dport: 16 };

/** As tc prints them. All must hold, so their order says nothing. */
export function formatKeys(keys: readonly Key[]): string {
  const hex = (word: number): string => word.toString(16).padStart(8, "0");
  return keys
    .toSorted((one, other) => one.at - other.at)
    .map(({ value, mask, at }) => `${hex(value)}/${hex(mask)} at ${at}`)
    .join(" and ");
}

export function parseKeys(text: string): Key[] {
  return Array.from(text.matchAll(/(\w+)\/(\w+) at (-?\d+)/g), ([, value, mask, at]) => ({
    value: Number(`0x${value}`),
    mask: Number(`0x${mask}`),
    at: Number(at),
  }));
}
