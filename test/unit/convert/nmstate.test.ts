import { describe, expect, test } from "vitest";
import {
  address,
  having,
  lan,
  link,
  MAC,
  NO_IPV6,
  one,
  profilesOf,
  read,
  route,
  routes,
  rules,
} from "./nmstate-helpers.js";

describe("types", () => {
  const base = { "base-iface": "eth0" };
  const ends = { local: "10.0.0.1", remote: "10.0.0.2" };
  const pairs = [{ from: 1, to: 2 }];
  test.each([
    [
      "vlan",
      { ...base, id: "5", protocol: "802.1ad", "registration-protocol": "mvrp", "egress-qos-map": pairs },
      "vlan",
      { id: 5, protocol: "802.1ad", mvrp: true, egressQosMap: pairs },
    ],
    [
      "vxlan",
      { ...base, id: 7, remote: "239.1.1.1", local: "", "destination-port": 4789, learning: "off" },
      "vxlan",
      { id: 7, remote: "239.1.1.1", dstPort: 4789, learning: false },
    ],
    ["mac-vlan", { ...base, mode: "bridge", promiscuous: true }, "macvlan", { mode: "bridge" }],
    ["mac-vtap", { ...base, mode: "passthru" }, "macvtap", { mode: "passthru" }],
    ["ipvlan", { ...base, mode: "l2", private: true, vepa: false }, "ipvlan", { mode: "l2", flags: "private" }],
    ["ip-tunnel", { ...base, ...ends, mode: "sit", ttl: 9, "pmtu-disc": true }, "sit", { ...ends, ttl: 9 }],
    [
      "ip-tunnel",
      { ...base, mode: "ipip6", remote: "fd00::1", ttl: 9, "ip6tun-flags": ["cap-xmit"] },
      "ip6tnl",
      { remote: "fd00::1", mode: "ipip6", hopLimit: 9, encapLimit: 0 },
    ],
  ])("%s", (type, section, kind, options) => {
    expect(profilesOf(one({ type, [type]: section }))).toEqual({
      x: { ...link("x", { kind, parent: "eth0" }), [kind]: options, ...NO_IPV6 },
    });
  });

  test("a bond, with its old spellings", () => {
    const options = { lacp_rate: 1, updelay: "200", all_slaves_active: "delivered", arp_ip_target: "" };
    const bond = { mode: 4, options, slaves: ["a", "b"], "ports-config": [{ name: "b", "queue-id": 1 }] };
    expect(profilesOf(one({ type: "bond", "link-aggregation": bond }))).toEqual({
      x: {
        ...link("x", { kind: "bond" }),
        bond: { mode: "802.3ad", miimon: "100ms", updelay: "200ms", allPortsActive: true, lacpRate: "fast" },
        ...NO_IPV6,
      },
      a: link("a", { controller: "x" }),
      b: { ...link("b", { controller: "x" }), bondPort: { queueId: 1 } },
    });
  });

  test("a bridge has NetworkManager's defaults, and its timers their own units", () => {
    const options = { "mac-ageing-time": 60, "multicast-query-interval": 500, stp: { "forward-delay": 4 } };
    const { x, a } = profilesOf(one({ type: "linux-bridge", bridge: { options, port: [{ name: "a" }] } }));
    expect(x.bridge).toEqual({ stp: true, forwardDelay: "4s", ageingTime: "60s", multicastQueryInterval: "5s" });
    expect(a.bridgePort).toEqual({ cost: 100 });
  });

  test("a bridge's ports keep the default VLAN beside their own", () => {
    const trunk = { mode: "trunk", "trunk-tags": [{ id: 7 }, { "id-range": { min: 10, max: 20 } }] };
    const ports = [
      { name: "a", vlan: { mode: "access", tag: 7 } },
      { name: "b", vlan: trunk },
      { name: "c", vlan: { ...trunk, tag: 10, "enable-native": true } },
      { name: "d", vlan: {} },
    ];
    const bridge = { options: { stp: { enabled: false } }, ports };
    const { x, a, b, c, d } = profilesOf(one({ type: "linux-bridge", bridge }));
    const [native, untagged] = [(id) => ({ id, pvid: true, untagged: true }), { id: 1, untagged: true }];
    expect(x.bridge).toEqual({ vlanFiltering: true });
    expect(a.bridgePort.vlans).toEqual([untagged, native(7)]);
    expect(b.bridgePort.vlans).toEqual([native(1), { id: 7 }, { id: "10-20" }]);
    expect(c.bridgePort.vlans).toEqual([untagged, { id: 7 }, native(10), { id: "11-20" }]);
    expect(d).toEqual(link("d", { controller: "x" }));
  });

  test("one end of a veth makes the pair", () => {
    const end = (name, peer) => ({ name, type: "veth", veth: { peer } });
    const pair = { a: { ...link("a", { kind: "veth" }), veth: { peer: "b" }, ...NO_IPV6 } };
    expect(profilesOf(having(end("a", "b")))).toEqual({ ...pair, b: { ...link("b"), ...NO_IPV6 } });
    expect(profilesOf(having(end("a", "b"), end("b", "a")))).toEqual({ ...pair, b: link("b") });
  });

  test("a VRF's port keeps its addresses, and a route can name the VRF", () => {
    const vrf = { name: "red", type: "vrf", vrf: { port: ["a"], "route-table-id": 9 } };
    const toRed = route("0.0.0.0/0", "a", "10.0.0.1", { "vrf-name": "red" });
    expect(profilesOf({ ...having(vrf, lan("a", "10.0.0.2")), ...routes(toRed) }).a).toEqual({
      ...link("a", { controller: "red" }),
      addresses: ["10.0.0.2/24"],
      routes: [{ to: "default", via: "10.0.0.1", table: 9 }],
    });
  });

  test("a link that netkeel lacks goes with all that needs it, and shows no secret", () => {
    const { profiles, warnings } = read({
      ...having(
        { name: "v", type: "vlan", vlan: { "base-iface": "sec", id: 2 } },
        { name: "sec", type: "ipsec", libreswan: { psk: "hunter2" } },
        { name: "br", type: "linux-bridge", bridge: { port: [{ name: "v", "stp-priority": 3 }] } },
        { name: "a", "802.1x": { "private-key-password": "hunter2" } },
      ),
      ...routes(route("10.0.0.0/8", "v")),
    });
    expect(Object.keys(profiles)).toEqual(["br", "a"]);
    expect(profiles.a).toEqual(link("a"));
    expect(warnings.map((line) => line.replace(/^.*?: |,? has no.*/g, ""))).toEqual([
      "v, which stands on sec",
      "sec, which needs IPsec",
      "802.1X without a method",
      "the route through v, which is left out",
    ]);
  });
});

describe("an interface", () => {
  const both = { dhcp: true, autoconf: true };
  test.each([
    [
      { state: "down", mtu: 9000, description: "d" },
      { description: "d", ...link("x", { up: false, mtu: 9000 }) },
    ],
    [{ "mac-address": MAC.toUpperCase(), controller: "br" }, link("x", { mac: MAC, controller: "br" })],
    [{ lldp: { enabled: "yes" } }, { lldp: true }],
    [
      { ethtool: { feature: { "generic-receive-offload": false }, ring: { rx: 512 }, coalesce: { "rx-usecs": 0 } } },
      { ethtool: { features: { gro: false }, rings: { rx: 512 }, coalesce: { rxUsecs: 0 } } },
    ],
    [{ ipv4: { enabled: false, dhcp: true }, ipv6: { enabled: false } }, NO_IPV6],
    [{ ipv6: { enabled: true } }, { slaac: false }],
    [
      { ipv4: { dhcp: true, "auto-dns": false, "auto-route-table-id": 9, "dhcp-client-id": "iaid+duid" } },
      { dhcp4: { useDns: false, routeTable: 9, clientId: "duid" } },
    ],
    [
      { ipv4: { dhcp: true, "auto-routes": false, "dhcp-send-hostname": false, "dhcp-client-id": "ab" } },
      { dhcp4: { neverDefault: true, useRoutes: false, hostname: false, clientId: "00:61:62" } },
    ],
    [
      { ipv6: { ...both, token: "::7", "addr-gen-mode": "eui64", "auto-route-metric": 5, "dhcp-duid": "00:04:AB" } },
      { dhcp6: { duid: "00:04:ab" }, slaac: { routeMetric: 5, token: "::7" } },
    ],
    [{ ipv6: { dhcp: true, autoconf: false } }, { dhcp6: { address: true }, slaac: false }],
    [{ "wait-ip": "ipv6", ipv4: { dhcp: true } }, { dhcp4: { optional: true } }],
    [
      { ipv4: { address: [address("10.0.0.2", 24)], "prefix-route-metric": 7, forwarding: true } },
      {
        addresses: [{ address: "10.0.0.2/24", prefixRoute: false }],
        routes: [{ to: "10.0.0.0/24", src: "10.0.0.2", metric: 7 }],
        sysctl: { "ipv4.forwarding": 1 },
      },
    ],
    [
      { ...lan("x", "10.0.0.2"), mptcp: { "address-flags": ["signal"] } },
      { addresses: ["10.0.0.2/24"], mptcp: { endpoints: [{ address: "10.0.0.2", signal: true }] } },
    ],
  ])("%j", (keys, expected) => {
    expect(profilesOf(one(keys))).toEqual({ x: { ...link("x"), ...expected } });
  });

  test("chosen by its MAC, is renamed only if another needs its name", () => {
    const wan = { name: "wan", type: "ethernet", identifier: "mac-address", "mac-address": MAC };
    expect(profilesOf({ ...having(wan), ...routes(route("10.0.0.0/8", "wan")) })).toEqual({
      wan: { match: { mac: [MAC] }, routes: [{ to: "10.0.0.0/8" }] },
    });
    const vlan = { name: "v", type: "vlan", "copy-mac-from": "wan", vlan: { "base-iface": "wan", id: 2 } };
    expect(read(having(wan, vlan))).toMatchObject({
      profiles: { wan: link("wan"), v: link("v", { parent: "wan", mac: MAC }) },
      warnings: [expect.stringContaining("renames the device to wan")],
    });
  });
});

describe("routes and rules", () => {
  const links = having(lan("a", "10.0.0.2"), lan("b", "10.1.0.2"));

  test("paths to one place become one route, or get metrics of their own", () => {
    const { profiles, warnings } = read({
      ...links,
      ...routes(
        route("0.0.0.0/0", "a", "10.0.0.1", { weight: 2 }),
        route("0.0.0.0/0", "b", "10.7.0.1", { weight: 1 }),
        route("fd09::/64", "a", "fe80::1"),
        route("fd09::/64", "a", "fe80::2", { metric: 1024, "table-id": 254 }),
        route("10.9.0.1/16", "a", "0.0.0.0", { metric: -1, mtu: 1400, "lock-mtu": true }),
        route("10.9.0.0/16", "b", ""),
        { destination: "fd08::/64", "route-type": "prohibit", "next-hop-interface": "lo" },
      ),
    });
    const paths = [
      { via: "10.0.0.1", dev: "a", weight: 2 },
      { via: "10.7.0.1", dev: "b", onlink: true },
    ];
    expect(profiles.host.routes).toEqual([
      { to: "default", nexthops: paths },
      { to: "fd08::/64", type: "prohibit" },
    ]);
    expect(profiles.a.routes).toEqual([
      { to: "fd09::/64", nexthops: [{ via: "fe80::1" }, { via: "fe80::2" }] },
      { to: "10.9.0.0/16", mtu: 1400, lock: ["mtu"] },
    ]);
    expect(profiles.b.routes).toEqual([{ to: "10.9.0.0/16", metric: 1 }]);
    expect(warnings).toEqual([expect.stringContaining("gets the metric 1")]);
  });

  test("a static default route beside auto-gateway: false", () => {
    const state = {
      ...one({ ipv4: { dhcp: true, "auto-gateway": false } }),
      ...routes(route("0.0.0.0/0", "x", "10.0.0.1")),
    };
    expect(profilesOf(state).host.routes).toEqual([{ to: "default", via: "10.0.0.1", dev: "x" }]);
  });

  test("rules without a priority follow the others", () => {
    const state = rules(
      { "ip-from": "10.0.0.9/24", "route-table": 9 },
      { family: "ipv6", priority: 5, fwmark: 16, fwmask: "0xF0", action: "prohibit" },
      { "ip-to": "10.0.0.1", priority: -1, iif: "a", suppress_prefixlength: 0 },
    );
    expect(profilesOf(state).host.rules).toEqual([
      { priority: 30000, from: "10.0.0.0/24", table: 9 },
      { priority: 5, family: "ipv6", fwmark: "0x10", fwmask: "0xf0", action: "prohibit" },
      { priority: 30001, to: "10.0.0.1/32", iif: "a", suppressPrefixLength: 0, table: "main" },
    ]);
  });

  test("an absent rule is kept out if it is whole", () => {
    const { profiles, warnings } = read(
      rules({ state: "absent", family: "ipv4", priority: 32767, "route-table": 253 }, { state: "absent", iif: "a" }),
    );
    expect(profiles.host.rules).toEqual([{ priority: 32767, table: 253, absent: true }]);
    expect(warnings).toEqual([expect.stringContaining("differs"), expect.stringContaining("rules by a pattern")]);
  });
});
