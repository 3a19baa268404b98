/** Addresses as other formats spell them. */
import {
  addressBytes,
  canonicalAddress,
  familyOf,
  formatPrefix,
  networkOf,
  type Prefix,
  parsePrefix,
} from "../../model/ip.js";
import { canonicalMac } from "../../model/mac.js";

/** Also in brackets. */
export function looseAddress(text: string): string | undefined {
  return canonicalAddress(text.replace(/^\[(.*)\]$/, "$1"));
}

export function loosePrefix(text: string, lengthIfBare?: number): Prefix | undefined {
  const [, written = "", mask] = /^([^/]*)(?:\/(.*))?$/s.exec(text) ?? [];
  const address = looseAddress(written);
  const length = mask === undefined ? lengthIfBare : netmaskLength(mask);
  if (address === undefined || (mask !== undefined && length === undefined)) return undefined;
  return parsePrefix(length === undefined ? address : `${address}/${length}`);
}

/** Undefined also for a mask with a gap in it. */
export function netmaskLength(text: string): number | undefined {
  if (/^\d{1,3}$/.test(text)) return Number(text) <= 128 ? Number(text) : undefined;
  const mask = looseAddress(text);
  if (mask === undefined) return undefined;
  const bits = Array.from(addressBytes(mask), (byte) => byte.toString(2).padStart(8, "0")).join("");
  return /^(1*)0*$/.exec(bits)?.[1]?.length;
}

/** What an IPv4 address without a mask meant before CIDR. */
export function classfulLength(address: string): number {
  const first = Number.parseInt(address, 10);
  if (familyOf(address) === "ipv6") return 64;
  return first < 128 ? 8 : first < 192 ? 16 : 24;
}

/** A prefix without its host bits, which most formats forgive in a route or a rule. */
export function withoutHostBits(text: string | undefined): string | undefined {
  const prefix = parsePrefix(text ?? "");
  return prefix ? formatPrefix({ ...prefix, address: networkOf(prefix) }) : text;
}

/** Also with single digits, and as `0011.2233.4455`. */
export function looseMac(text: string): string | undefined {
  const dotted = /^[\da-f]{4}(\.[\da-f]{4}){2}$/i.test(text) ? text.match(/[\da-f]{2}/gi) : undefined;
  return canonicalMac((dotted ?? text.split(/[:-]/)).map((pair) => pair.replace(/^.$/, "0$&")).join(":"));
}
