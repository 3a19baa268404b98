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

/** As tc prints them. */
export function formatKeys(keys: readonly Key[]): string {
  const hex = (word: number): string => word.toString(16).padStart(8, "0");
  return keys.map(({ value, mask, at }) => `${hex(value)}/${hex(mask)} at ${at}`).join(" and ");
}

export function parseKeys(text: string): Key[] {
  return Array.from(text.matchAll(/(\w+)\/(\w+) at (-?\d+)/g), ([, value, mask, at]) => ({
    value: Number(`0x${value}`),
    mask: Number(`0x${mask}`),
    at: Number(at),
  }));
}
