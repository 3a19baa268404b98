import { BlockList, isIP, SocketAddress } from "node:net";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  addressBits,
  canonicalAddress,
  familyOf,
  formatAddress,
  formatPrefix,
  isLinkLocal6,
  networkOf,
  parsePrefix,
  prefixContains,
  writeAddress,
} from "../../../src/model/ip.js";

const anyAddress = fc.oneof(fc.ipV4(), fc.ipV6());
/** Mostly zeros, so that runs of them compete for the "::". */
const sparseIpv6 = fc
  .array(fc.constantFrom("0", "0", "0000", "1", "0aB", "FFFF"), { minLength: 8, maxLength: 8 })
  .map((groups) => groups.join(":"));

function subnet(address: string, length: number): BlockList {
  const list = new BlockList();
  list.addSubnet(address, length, familyOf(address));
  return list;
}

test("accepts just what node:net accepts", () => {
  const junk = fc.string({ unit: fc.constantFrom(..."0159afFg:. -"), maxLength: 2 });
  fc.assert(
    fc.property(anyAddress, fc.nat(), fc.nat(2), junk, (address, position, cut, inserted) => {
      const index = position % (address.length + 1);
      const text = address.slice(0, index) + inserted + address.slice(index + cut);
      expect(canonicalAddress(text) !== undefined, text).toBe(isIP(text) !== 0);
    }),
    { numRuns: 5000 },
  );
});

test("spells IPv6 as node:net does, but always in hex", () => {
  fc.assert(
    fc.property(fc.oneof(fc.ipV6(), sparseIpv6), (text) => {
      const { address } = new SocketAddress({ address: text, family: "ipv6" });
      expect(canonicalAddress(text)).toBe(address.includes(".") ? canonicalAddress(address) : address);
    }),
    { numRuns: 1000 },
  );
  expect(canonicalAddress("::ffff:192.0.2.1")).toBe("::ffff:c000:201");
});

test("bytes survive a trip through text, at any offset", () => {
  const bytes = fc.constantFrom(4, 16).chain((size) => fc.uint8Array({ minLength: size, maxLength: size }));
  fc.assert(
    fc.property(bytes, (address) => {
      const out = new Uint8Array(20).fill(0xaa);
      expect(writeAddress(formatAddress(address, 0, address.length), out, 3)).toBe(address.length);
      expect([...out.subarray(2, 4 + address.length)]).toEqual([0xaa, ...address, 0xaa]);
    }),
  );
});

test("a prefix contains what a BlockList does, its own network too", () => {
  const pair = fc.oneof(fc.tuple(fc.ipV4(), fc.ipV4()), fc.tuple(sparseIpv6, sparseIpv6));
  fc.assert(
    fc.property(pair, fc.nat(128), ([first, second], bits) => {
      const family = familyOf(first);
      const prefix = { address: canonicalAddress(first) ?? "", length: bits % (addressBits(family) + 1) };
      const list = subnet(first, prefix.length);
      expect(prefixContains(prefix, canonicalAddress(second) ?? "")).toBe(list.check(second, family));
      expect(list.check(networkOf(prefix), family)).toBe(true);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ["192.0.2.77", "192.0.2.77/32", "192.0.2.77"],
  ["192.0.2.77/26", "192.0.2.77/26", "192.0.2.64"],
  ["192.0.2.77/0", "192.0.2.77/0", "0.0.0.0"],
  ["2001:DB8:0:ffff::1/49", "2001:db8:0:ffff::1/49", "2001:db8:0:8000::"],
])("%s is %s, in the network %s", (text, canonical, network) => {
  const prefix = parsePrefix(text);
  expect(prefix && [formatPrefix(prefix), networkOf(prefix)]).toEqual([canonical, network]);
});

test.each(["", "/8", "10.0.0.0/", "10.0.0.0/33", "10.0.0.0/08", "10.0.0.0/8/8", "::/129", "::/-1", "fe80::1%eth0"])(
  "%j is no prefix",
  (text) => expect(parsePrefix(text)).toBeUndefined(),
);

test("link-local means fe80::/10", () => {
  const linkLocal = subnet("fe80::", 10);
  for (const group of ["fe7f", "fe80", "febf", "fec0", "fe8", "2001"]) {
    expect(isLinkLocal6(`${group}::1`), group).toBe(linkLocal.check(`${group}::1`, "ipv6"));
  }
});
