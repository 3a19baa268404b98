import { describe, expect, test } from "vitest";
import { InputFile } from "../../../src/convert/import/input-file.js";
import { netplan } from "../../../src/convert/netplan/netplan.js";
import { imported } from "./helpers.js";

const eth0 = (keys) => `network: {ethernets: {eth0: {accept-ra: no, ${keys}}}}`;
const one = (text) => imported("netplan", { "a.yaml": text });
const both = (first, second) => imported("netplan", { "1.yaml": first, "2.yaml": second });

describe("which files count", () => {
  const hierarchy = {
    "lib/netplan/10-a.yaml": eth0("addresses: [10.0.0.1/24]"),
    "etc/netplan/10-a.yaml": eth0("addresses: [10.0.0.2/24]"),
    "run/netplan/10-a.yaml": eth0("addresses: [10.0.0.3/24], mtu: 1401"),
    "lib/netplan/9-b.yaml": eth0("mtu: 1402"),
    "etc/netplan/99.yml": eth0("mtu: 1403"),
    "etc/netplan/99.yaml.bak": eth0("mtu: 1404"),
  };

  test.each([[[]], [["."]], [["run/netplan", "etc/netplan", "lib/netplan"]]])("of a host, given %j", (paths) => {
    const { profiles, warnings } = imported("netplan", hierarchy, paths);
    expect(profiles.eth0).toMatchObject({ link: { mtu: 1402 }, addresses: ["10.0.0.3/24"] });
    expect(warnings.map((line) => line.split(":")[0]).sort()).toEqual([
      "etc/netplan/10-a.yaml",
      "etc/netplan/99.yml",
      "lib/netplan/10-a.yaml",
    ]);
  });

  test("cloud-init's seed, and its word to keep out", () => {
    const seed = { "network-config": "version: 2\nethernets:\n  eth0: {mtu: 1400}\n", "user-data": "#cloud-config\n" };
    expect(imported(undefined, seed)).toMatchObject({ from: "netplan", profiles: { eth0: { link: { mtu: 1400 } } } });
    expect(both("network: {config: disabled}", eth0("mtu: 1400"))).toMatchObject({ errors: [], warnings: [] });
    expect(one("network:\n  version: 1\n  config: []").errors).toEqual([expect.stringMatching(/:2 .*version 1/)]);
  });

  test.each([
    ["a.yaml", "# x\nnetwork:\n  version: 2\n", true],
    ["a.yaml", '{"network": {"ethernets": {}}}', true],
    ["a.yaml.bak", "network:\n  version: 2\n", false],
    ["a.yml", "interfaces:\n- name: eth0\n  type: ethernet\n", false],
    ["interfaces", "iface eth0 inet static\n  network 10.0.0.0\n", false],
    ["a.network", "[Network]\nDHCP=yes\n", false],
  ])("recognises %s with %j: %s", (name, text, isOwn) =>
    expect(netplan.recognises(new InputFile(name, text))).toBe(isOwn),
  );
});

describe("merging", () => {
  test("scalars replace, mappings merge and lists grow, but for link-local and drivers", () => {
    const file = (n, more) =>
      eth0(`mtu: 140${n}, addresses: [10.0.0.1/24, 10.${n}.0.1/24], match: {driver: [d${n}]}, set-name: lan, ${more}`);
    const { profiles, warnings } = both(
      file(1, "link-local: [ipv4], nameservers: {addresses: ['fd00::1'], search: [a]}"),
      file(2, "link-local: [ipv6], nameservers: {addresses: [10.0.0.9]}"),
    );
    expect(warnings).toEqual([]);
    expect(profiles.lan).toEqual({
      match: { driver: ["d2"] },
      link: { name: "lan", mtu: 1402 },
      addresses: ["10.0.0.1/24", "10.1.0.1/24", "10.2.0.1/24"],
      slaac: false,
      dns: { servers: ["10.0.0.9", "fd00::1"], search: ["a"] },
    });
  });

  test("a key that one file repeats merges too", () => {
    const { profiles, warnings } = one(`network:
  "ethernets":
    eth0: {addresses: [10.0.0.1/24], addresses: [10.0.0.2/24], addresses: [10.0.0.3/24], wakeonlan: on}
  ethernets:
    eth1: {}
`);
    expect(Object.keys(profiles)).toEqual(["eth0", "eth1"]);
    expect(profiles.eth0.addresses).toHaveLength(3);
    expect(warnings).toEqual([expect.stringContaining("a.yaml:3 no-equivalent: network.ethernets.eth0.wakeonlan has")]);
  });

  test("later bridge parameters turn STP on again, and an old spelling replaces the new", () => {
    const bridge = (keys) => `network: {bridges: {br0: {parameters: {${keys}}}}}`;
    const { profiles, warnings } = both(bridge("stp: off, ageing-time: 5"), bridge("aging-time: 6"));
    expect(profiles.br0.bridge).toEqual({ stp: true, ageingTime: "6s" });
    expect(warnings).toEqual([expect.stringMatching(/^1.yaml:1 no-effect: .*stp/)]);
  });

  test("a second list of ARP targets counts only if its length differs", () => {
    const bond = (targets) => `network: {bonds: {b: {parameters: {arp-ip-targets: [${targets}]}}}}`;
    expect(both(bond("10.0.0.1"), bond("10.0.0.2, 10.0.0.3")).profiles.b.bond.arpIpTargets).toHaveLength(3);
    expect(both(bond("10.0.0.1"), bond("10.0.0.2"))).toMatchObject({
      profiles: { b: { bond: { arpIpTargets: ["10.0.0.1"] } } },
      warnings: [expect.stringMatching(/^2.yaml:1 no-effect/)],
    });
  });

  test("the last overall renderer serves all, and a section's those below it", () => {
    const { profiles } = both(
      "network: {renderer: networkd, bridges: {a: {}, renderer: networkd, b: {}, c: {renderer: NetworkManager}}}",
      "network: {renderer: NetworkManager}",
    );
    expect(["a", "b", "c"].map((name) => profiles[name].bridge?.stp)).toEqual([true, undefined, true]);
  });
});

test.each([
  ["network:\n  ethernets:\n\teth0: {}", /:3 syntax/],
  ["network:\n  version: 3", /:2 .*must be 2/],
  ["network:\n  renderer: wicked", /:2 .*networkd or NetworkManager/],
  ["network:\n  ethernets: [eth0]", /:2 .*must be a mapping/],
  ["network:\n  ethernets:\n    en*: {}", /:3 .*glob/],
  ["network:\n  ethernets: {a: {}}\n  bonds: {a: {}}", /:3 .*ethernets already/],
  ["network:\n  bonds:\n    b:\n      interfaces: [eth0]", /:4 .*"eth0" is not defined/],
  ["network:\n  ethernets: {a: {}}\n  bonds: {b: {interfaces: [a]}}\n  bridges: {c: {interfaces: [a]}}", /:4 .*of "b"/],
  ["network:\n  ethernets: {a: {}}\n  vlans:\n    v: {link: a}", /:4 .*needs "id"/],
  ["network:\n  vlans:\n    v: {link: v, id: 1}", /:3 .*own "parent"/],
  ["network:\n  virtual-ethernets:\n    v: {}", /:3 .*needs "peer"/],
  ["network:\n  tunnels:\n    t: {mode: pptp}", /:3 .*mode must be/],
  ["network:\n  bridges:\n    b: {parameters: {max-age: soon}}", /:3 .*a time/],
  [eth0("set-name: lan"), /needs "match"/],
  [eth0("dhcp4: perhaps"), /yes or no/],
  [eth0("addresses: [10.0.0.1]"), /prefix length/],
  [eth0("addresses: 10.0.0.1/24"), /must be a list/],
  [eth0("gateway4: 'fd00::1'"), /an IPv4 address/],
  [eth0("routes: [{via: 10.0.0.1}]"), /needs "to"/],
  [eth0("routing-policy: [{table: 7}]"), /needs "from" or "to"/],
])("refuses %j", (text, error) => expect(one(text).errors).toEqual([expect.stringMatching(error)]));

test("reads ten thousand routes", () => {
  const routes = Array.from({ length: 10_000 }, (_, n) => `{to: 10.${n >> 8}.${n & 255}.0/24, via: 192.0.2.1}`);
  expect(one(eth0(`addresses: [192.0.2.2/24], routes: [${routes.join(",\n ")}]`)).profiles.eth0.routes).toHaveLength(
    10_000,
  );
});
