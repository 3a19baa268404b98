import { describe, expect, test } from "vitest";
import { imported } from "./helpers.js";
import { having, lan, link, MAC, profilesOf, read, route, routes, rules } from "./nmstate-helpers.js";

describe("several states", () => {
  const bridge = (key, ...names) => ({
    name: "br",
    type: "linux-bridge",
    bridge: { [key]: names.map((name) => ({ name })) },
  });
  const first = {
    ...having(bridge("port", "p", "q"), { ...lan("a", "10.0.0.2"), state: "down", mtu: 1400 }, lan("b", "10.1.0.2")),
    ...routes(route("10.8.0.0/16", "a", "10.0.0.1"), route("10.9.0.0/16", "a"), route("10.7.0.0/16", "b")),
    ...rules({ "ip-from": "10.0.0.2", "route-table": 9 }),
    "dns-resolver": { config: { server: ["10.0.0.53"], search: ["example.com"] } },
    hostname: { config: "one" },
  };

  test("a later one changes and removes", () => {
    const later = {
      ...having(
        bridge("ports", "q"),
        lan("a", "10.0.0.3"),
        { name: "b", state: "absent" },
        { name: "c", state: "ignore" },
      ),
      ...routes({ state: "absent", "next-hop-interface": "a", "next-hop-address": "" }),
      ...rules({ state: "absent", "ip-from": "10.0.0.2/32" }),
      "dns-resolver": { config: { server: ["10.0.0.54", "fe80::1%a"] } },
      hostname: { config: "two" },
    };
    const { br: _, ...profiles } = profilesOf(first, later);
    expect(profiles).toEqual({
      a: {
        ...link("a", { mtu: 1400 }),
        addresses: ["10.0.0.3/24"],
        routes: [{ to: "10.8.0.0/16", via: "10.0.0.1" }],
        dns: { servers: ["fe80::1"] },
      },
      q: { ...link("q", { controller: "br" }), bridgePort: { cost: 100 } },
      host: { dns: { servers: ["10.0.0.54"], search: ["example.com"] }, hostname: "two" },
    });
  });

  test("the service's folder, and a policy of kubernetes-nmstate", () => {
    const policy = {
      apiVersion: "nmstate.io/v1",
      metadata: { name: "p" },
      spec: { desiredState: having({ name: "c" }) },
    };
    const files = {
      "1.applied": having({ name: "a" }),
      "2.applied": having({ name: "old" }),
      "2.yml": having({ name: "b" }),
    };
    const { from, profiles } = imported(undefined, { ...files, "3.json": policy, "nmstate.conf": "[service]" });
    expect([from, ...Object.keys(profiles)]).toEqual(["nmstate", "a", "b", "c"]);
  });
});

test("what nmstatectl show prints comes down to what someone set", () => {
  const state = `
hostname: {running: leased, config: ''}
dns-resolver: {running: {server: [10.0.0.53]}, config: {server: [], search: [], options: []}}
route-rules: {config: []}
routes:
  running: [{destination: 0.0.0.0/0, next-hop-interface: bond0, next-hop-address: 10.0.0.1, table-id: 254}]
  config: []
interfaces:
- name: bond0
  type: bond
  state: up
  identifier: name
  mac-address: 02:00:00:00:00:0A
  wait-ip: any
  accept-all-mac-addresses: false
  ipv4:
    enabled: true
    dhcp: true
    dhcp-client-id: ll
    auto-route-table-id: 0
    forwarding: false
    address: [{ip: 10.0.0.50, prefix-length: 24, valid-life-time: 30sec, preferred-life-time: 30sec}]
  ipv6: {enabled: true, dhcp: false, autoconf: false, addr-gen-mode: eui64, address: [{ip: 'fe80::1', prefix-length: 64}]}
  mptcp: {address-flags: []}
  link-aggregation:
    mode: active-backup
    options: {miimon: 100, all_slaves_active: dropped, use_carrier: true, num_grat_arp: 1, num_unsol_na: 1, arp_interval: 0}
    port: [eth1]
    ports-config: [{name: eth1, priority: 0, queue-id: 0}]
- name: eth1
  type: ethernet
  driver: igb
  controller: bond0
  mac-address: 02:00:00:00:00:0A
  permanent-mac-address: 02:00:00:00:00:0B
  mtu: 1500
  min-mtu: 68
  max-mtu: 9216
  lldp: {enabled: false}
  ethernet: {auto-negotiation: true, speed: 1000, duplex: full, sr-iov: {total-vfs: 0, vfs: []}}
  ethtool: {ring: {rx: 256, rx-max: 4096}, coalesce: {pkt-rate-low: 0}}
- name: lo
  type: loopback
  state: up
  mac-address: 00:00:00:00:00:00
  mtu: 65536
  ipv4: {enabled: true, address: [{ip: 127.0.0.1, prefix-length: 8}]}
  ipv6: {enabled: true, address: [{ip: '::1', prefix-length: 128}]}
  ethtool: {feature: {rx-gro: true}}
- {name: docker0, type: linux-bridge, state: ignore}
ovs-db: {external_ids: {}, other_config: {}}
ovn: {}`;
  expect(profilesOf(state)).toEqual({
    bond0: {
      ...link("bond0", { kind: "bond", mac: MAC }),
      bond: { mode: "active-backup", miimon: "100ms" },
      dhcp4: true,
      slaac: false,
    },
    eth1: { ...link("eth1", { controller: "bond0" }), ethtool: { rings: { rx: 256 } } },
  });
});

describe("notes name the line", () => {
  const notesOn = (text) => read(`interfaces:\n- name: x\n  ${text}`);

  test.each([
    ["colour: red", "interfaces.0..colour"],
    ["accept-all-mac-addresses: true", "accept-all"],
    ["ethernet: {auto-negotiation: false, speed: 100}", "ethernet.speed"],
    ["ethtool: {pause: {rx: true}}", "ethtool.pause"],
    ["dispatch: {post-activation: reboot}", "a script"],
    ["copy-mac-from: y", "copy-mac-from"],
    ["ipv6: {dhcp: true, dhcp-duid: llt}", "dhcp-duid"],
    ["ipv6: {address: [{ip: 'fe80::1', prefix-length: 64}]}", "link-local"],
  ])("%s is reported", (text, words) => {
    expect(notesOn(text)).toMatchObject({ errors: [], warnings: [expect.stringMatching(`^0.yml:3 .*${words}`)] });
  });

  test.each([
    ["mtu: big", "a whole number"],
    ["state: sideways", "up"],
    ["ipv4: yes", "a mapping"],
    ["ipv4: {address: [{ip: 10.0.0.1}]}", "needs prefix-length"],
    ["ipv4: {address: [{ip: 'fd00::1', prefix-length: 24}]}", "an IPv4 address"],
    ["vlan: {base-iface: a, id: 5000}", "4094"],
    ["bridge: {port: [{name: a, vlan: {trunk-tags: [{id-range: {min: 1, max: 999999999}}]}}]}", "4094"],
    ["vrf: {route-table-id: 1, port: [a]}\n- {name: a, controller: y}", "another controller"],
    ["\tmtu: 1", "not valid YAML"],
  ])("%s is refused", (text, words) => {
    expect(notesOn(text).errors).toEqual([expect.stringMatching(`^0.yml:[234] .*${words}`)]);
  });

  test("a removal of what these files did not make", () => {
    const { warnings } = read("interfaces: [{name: x, state: absent}]\nroutes: {config: [{state: absent}]}");
    expect(warnings).toEqual([
      expect.stringMatching(/:1 .*the removal of x/),
      expect.stringMatching(/:2 .*the removal of a route/),
    ]);
  });
});
