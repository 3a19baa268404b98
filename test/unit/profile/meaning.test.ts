import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { networkOf, parsePrefix } from "../../../src/model/ip.js";
import { isIpv4Network } from "../../../src/profile/check/ipv4-network.js";
import { mistakesIn } from "./helpers.js";

const link = { name: "eth0" };
const V4 = "192.0.2.1";
const V6 = "2001:db8::1";

/** Each case is an entry and the mistakes that it holds. */
function cases<Entry>(name: string, toSections: (entry: Entry) => object, table: [Entry, ...string[]][]): void {
  describe(name, () => {
    for (const [entry, ...mistakes] of table) {
      test(`${JSON.stringify(entry)} is ${mistakes.length > 0 ? "refused" : "accepted"}`, () => {
        expect(mistakesIn(toSections(entry))).toEqual(mistakes);
      });
    }
  });
}

const BAD_NAMES = ["", ".", "..", "all", "default", "a/b", "a:1", "a b", "eth%d", "a\u001b", "à", "é".repeat(8)];
cases<string>("link names", (name) => ({ link: { name } }), [
  ["fifteen-bytes.1"],
  ["büro"],
  ...BAD_NAMES.map((name): [string, string] => [name, `invalid-name ${JSON.stringify(name)}`]),
]);

cases<object>("links", (sections) => sections, [
  [{ link: { ...link, mac: "02-AB-00-00-00-01", mtu: 65_536 } }],
  [{ link: { ...link, mac: "01:00:5e:00:00:01" } }, 'invalid-address "01:00:5e:00:00:01"'],
  [{ link: { ...link, mac: "00:00:00:00:00:00" } }, 'invalid-address "00:00:00:00:00:00"'],
  [{ link: { ...link, kind: "bridge", mtu: 67 } }, "invalid-value 67"],
  [{ link: { ...link, controller: "eth0" } }, 'self-reference "eth0"'],
  [{ link: { ...link, kind: "veth" }, veth: { peer: "eth1" }, bridgePort: { cost: 5 } }],
  [{ link: { ...link, kind: "veth" }, veth: { peer: "eth0" } }, 'self-reference "eth0"'],
  [{ link: { ...link, kind: "veth" } }, 'missing-key "veth"'],
  [{ link: { ...link, kind: "veth" }, veth: { peer: "b" }, bridge: {} }, 'wrong-kind "bridge"'],
  [{ link, veth: { peer: "b" } }, 'wrong-kind "veth"'],
  [{ bridge: {}, bridgePort: {} }, 'missing-key "bridge"', 'missing-key "bridgePort"'],
  [{ addresses: [`${V4}/24`] }, 'missing-key "addresses"'],
  [{ link: { ...link, mtu: 1279 }, addresses: [`${V4}/24`, `${V6}/64`] }, `conflicting-keys "${V6}/64"`],
]);

cases<object>("bridges", (bridge) => ({ link, bridge }), [
  [{ forwardDelay: "0s", multicastSnooping: false, multicastRouter: 2, multicastStartupQueryInterval: "31.25s" }],
  [{ stp: true, forwardDelay: "2s", helloTime: "10s", maxAge: "6s", groupAddress: "01:80:C2:00:00:0E" }],
  [{ stp: true, forwardDelay: "1990ms" }, 'invalid-value "1990ms"'],
  [{ helloTime: "11s", maxAge: "5s" }, 'invalid-value "11s"', 'invalid-value "5s"'],
  [{ ageingTime: "15ms" }, 'invalid-value "15ms"'],
  [{ ageingTime: "99999h" }, 'invalid-value "99999h"'],
  [{ multicastQueryInterval: "500ms" }, 'invalid-value "500ms"'],
  [{ groupForwardMask: 4 }, "invalid-value 4"],
  [{ groupAddress: "01:80:c2:00:00:02" }, 'invalid-address "01:80:c2:00:00:02"'],
]);

cases<object>("bridge ports", (bridgePort) => ({ link, bridgePort }), [
  [{ groupForwardMask: 0xfffd, mab: true, locked: true, backupPort: "eth1" }],
  [{ groupForwardMask: 2 }, "invalid-value 2"],
  [{ priority: 64, cost: 0 }, "invalid-value 64", "invalid-value 0"],
  [{ mab: true, locked: false }, 'conflicting-keys "mab"'],
  [{ backupPort: "eth0" }, 'self-reference "eth0"'],
]);

cases<unknown>("addresses", (entry) => ({ link, addresses: [entry] }), [
  ["2001:0DB8:0:0::0.0.0.1/64"],
  [V4, `invalid-address "${V4}"`],
  [`${V4}/33`, `invalid-address "${V4}/33"`],
  ["224.0.0.1/24", 'invalid-address "224.0.0.1/24"'],
  ["FF02::1/64", 'invalid-address "FF02::1/64"'],
  ["::/64", 'invalid-address "::/64"'],
  [{ address: V4, peer: "10.0.0.1" }],
  [{ address: `${V4}/24`, peer: "10.0.0.1" }],
  [{ address: `${V4}/32`, peer: "10.0.0.1/24" }],
  [{ address: `${V4}/24`, peer: "10.0.0.1/24" }],
  [{ address: `${V4}/24`, peer: "10.0.0.1/25" }, 'conflicting-keys "10.0.0.1/25"'],
  [{ address: V4, peer: V6 }, `mixed-families "${V6}"`],
  [{ address: `${V4}/24`, label: "eth0:web", scope: "link", dad: false }],
  [{ address: `${V4}/24`, label: "sixteen-bytes-16" }, 'invalid-name "sixteen-bytes-16"'],
  [{ address: `${V4}/24`, dad: true }],
  [{ address: `${V6}/64`, label: "a", scope: "link" }, 'wrong-family "label"', 'wrong-family "scope"'],
]);

cases<object>("routes on a link", (route) => ({ link, routes: [{ to: "default", ...route }] }), [
  [{}],
  [{ via: "FE80::1", preference: "high", scope: "global", rtt: "20ms", congctl: "bbr", lock: ["mtu"] }],
  [{ to: "10.0.0.0/8", via: V6 }, `mixed-families "${V6}"`],
  [{ family: "ipv6", src: V4 }, `mixed-families "${V4}"`],
  [{ to: `${V6}/64` }, `host-bits "${V6}/64"`],
  [{ via: `${V4}/24` }, `invalid-address "${V4}/24"`],
  [{ via: "0.0.0.0" }, 'invalid-address "0.0.0.0"'],
  [{ preference: "low" }, 'wrong-family "preference"'],
  [{ family: "ipv6", scope: "link" }, 'wrong-family "scope"'],
  [{ family: "ipv6", type: "broadcast" }, 'wrong-family "type"'],
  [{ onlink: true }, 'missing-key "onlink"'],
  [{ type: "blackhole", via: V4, dev: "a" }, 'conflicting-keys "via"', 'conflicting-keys "dev"'],
  [{ type: "local", scope: "global" }, 'conflicting-keys "global"'],
  [{ type: "local", via: V4 }, 'conflicting-keys "via"'],
  [{ rttvar: "999h" }, 'invalid-value "999h"'],
  [{ nexthops: [{ via: V4, weight: 256 }, {}] }],
  [{ nexthops: [{ via: V4 }], dev: "a" }, 'conflicting-keys "dev"'],
  [{ nexthops: [{ via: V4 }, { via: V6 }] }, `mixed-families "${V6}"`],
  [{ nexthops: [{ dev: "a" }, { via: V6 }] }, "missing-key {"],
  [{ nexthops: [{ via: V6 }, { via: V6, dev: "eth1" }] }],
  [{ nexthops: [{ via: V6 }, { via: "2001:DB8::0:1", dev: "eth0" }] }, "duplicate-nexthop {"],
]);

cases<object>("host-wide routes", (route) => ({ routes: [{ to: "default", ...route }] }), [
  [{ via: V4 }],
  [{ dev: "a" }],
  [{ type: "throw" }],
  [{}, "missing-key {"],
  [{ type: "local" }, "missing-key {"],
  [{ via: "fe80::1" }, 'missing-key "fe80::1"'],
  [{ via: V4, onlink: true }, 'missing-key "onlink"'],
  [{ nexthops: [{ via: V4 }, { weight: 2 }] }, "missing-key {"],
]);

cases<object>("rules", (rule) => ({ rules: [{ priority: 100, ...rule }] }), [
  [{ from: "all", to: V6, tos: 0xb8, fwmark: "0xFF", ipProto: "tcp", sport: "1-65534", uidRange: "0-0" }],
  [{ from: "10.0.0.1/8" }, 'host-bits "10.0.0.1/8"'],
  [{ from: V4, to: V6 }, `mixed-families "${V6}"`],
  [{ iif: "a b" }, 'invalid-name "a b"'],
  [{ tos: 32 }, 'wrong-family "tos"'],
  [{ sport: "90-80", dport: "1-65535" }, 'invalid-value "90-80"', 'invalid-value "1-65535"'],
  [{ goto: 101 }],
  [{ goto: 100 }, "invalid-value 100"],
  [{ action: "goto" }, 'missing-key "goto"'],
  [{ action: "lookup", goto: 101 }, 'conflicting-keys "goto"'],
  [{ action: "prohibit", table: 5 }, 'conflicting-keys "table"'],
  [{ l3mdev: true, table: 5 }, 'conflicting-keys "table"'],
  [{ l3mdev: false, table: 5 }],
]);

test("the quick test for an IPv4 network agrees with the parser", () => {
  const octet = fc.oneof(fc.constantFrom("0", "0", "128", "255", "256", "01", ""), fc.nat(255).map(String));
  const length = fc.oneof(
    fc.constantFrom("", "/", "/08"),
    fc.nat(34).map((bits) => `/${bits}`),
  );
  fc.assert(
    fc.property(fc.tuple(octet, octet, octet, octet), length, (octets, suffix) => {
      const text = octets.join(".") + suffix;
      const prefix = parsePrefix(text);
      return isIpv4Network(text) === (prefix !== undefined && networkOf(prefix) === prefix.address);
    }),
    { numRuns: 5000 },
  );
});
