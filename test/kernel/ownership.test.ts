import { describe, expect, test } from "vitest";
import { recordChanges } from "../support/index.js";
import { addresses, apply, declare, hostWith, link, plan, routes, rules, snapshot } from "./helpers.js";

const ETH0 = { link: { name: "eth0" }, addresses: ["192.0.2.1/24"] };
const DEFAULT = { ...ETH0, routes: [{ to: "default", via: "192.0.2.254" }] };
const BRIDGE = { link: { name: "br0", kind: "bridge" } };

describe("links", () => {
  test("one that netkeel did not make gets its settings back and stays", async () => {
    const host = await hostWith("eth0");
    host.sh("ip link set eth0 mtu 1300; ip link add br1 type bridge priority 7; ip link set eth0 master br1");
    const before = snapshot(host);
    apply(host, {
      br0: BRIDGE,
      br1: { link: { name: "br1", kind: "bridge" }, bridge: { priority: 9 } },
      eth0: { link: { name: "eth0", mtu: 9000, mac: "02:AA:00:00:00:01", controller: "br0" } },
    });
    expect(link(host, "eth0")).toMatchObject({ mtu: 9000, address: "02:aa:00:00:00:01", master: "br0" });
    apply(host, { br0: undefined, br1: undefined, eth0: undefined });
    expect(snapshot(host)).toEqual(before);
  });

  test("one of another kind under the declared name is reported and left alone", async () => {
    const host = await hostWith("br0");
    const before = snapshot(host);
    expect(apply(host, { br0: BRIDGE }).waiting).toMatchObject([
      { on: "conflict", reason: expect.stringContaining("did not make") },
    ]);
    expect(snapshot(host)).toEqual(before);
  });

  test.each([
    ["a port", "ip link add name vm0 type veth peer name vm1; ip link set vm0 master br0"],
    ["a macvlan", "ip link add name vm0 link br0 type macvlan"],
  ])("netkeel's bridge stays while %s of another program stands on it", async (_, script) => {
    const host = await hostWith();
    apply(host, { br0: BRIDGE });
    host.sh(script);
    expect(apply(host, { br0: undefined }).waiting[0].reason).toContain("vm0");
    expect(link(host, "br0").flags).toContain("UP");
    host.sh("ip link del vm0");
    apply(host);
    expect(link(host, "br0")).toBeUndefined();
  });

  test("a bridge that another program made anew under the same name is not netkeel's", async () => {
    const host = await hostWith();
    apply(host, { br0: BRIDGE });
    host.sh("ip link del br0; ip link add br0 type bridge");
    apply(host, { br0: undefined });
    expect(link(host, "br0")).toBeDefined();
  });

  test("a change that needs a new link says so, and can be refused", async () => {
    const host = await hostWith();
    const veth = (peer, recreate) => ({
      link: { name: "v0", kind: "veth", recreate },
      veth: { peer },
      addresses: ["192.0.2.1/24"],
    });
    apply(host, { v0: veth("v1") });
    expect(apply(host, { v0: veth("v2", "refuse") }).waiting[0].reason).toContain('"refuse"');
    expect(link(host, "v1")).toBeDefined();
    declare(host, { v0: veth("v2") });
    expect(host.netkeel("plan", host.profiles.path).stdout).toMatch(
      /- veth v\d with peer v\d {2}\[recreate\][\s\S]*will interrupt traffic/,
    );
    apply(host);
    expect([link(host, "v0").link, addresses(host, "v0")]).toEqual(["v2", ["192.0.2.1/24"]]);
  });

  test("a bridge that had no MAC, having lost its last port, can give up a declared one", async () => {
    const host = await hostWith("eth0");
    apply(host, { br0: BRIDGE });
    host.sh("ip link set eth0 master br0; ip link set eth0 nomaster");
    apply(host, { br0: { link: { ...BRIDGE.link, mac: "02:00:00:00:00:01" } } });
    expect(apply(host, { br0: BRIDGE }).steps).toEqual([]);
  });

  test("a bridge keeps its declared MTU when a smaller port joins", async () => {
    const host = await hostWith("eth0");
    host.sh("ip link set eth0 mtu 1300");
    apply(host, { br0: { link: { ...BRIDGE.link, mtu: 1500 } }, eth0: { link: { name: "eth0", controller: "br0" } } });
    expect(link(host, "br0").mtu).toBe(1500);
  });
});

describe("addresses", () => {
  test("removing the primary keeps another program's address in the subnet", async () => {
    const host = await hostWith("eth0");
    apply(host, { eth0: ETH0 });
    host.sh("ip address add 192.0.2.77/24 dev eth0; ip route add 10.0.0.0/8 via 192.0.2.9 proto static");
    apply(host, { eth0: { link: { name: "eth0" } } });
    expect(addresses(host, "eth0")).toEqual(["192.0.2.77/24"]);
    expect(routes(host)).toEqual(["10.0.0.0/8 via 192.0.2.9 dev eth0 proto static"]);
    expect(host.sh("cat /proc/sys/net/ipv4/conf/eth0/promote_secondaries")).toBe("0\n");
  });

  test("removing the last one keeps another program's route on the link, and the link up for it", async () => {
    const host = await hostWith("eth0");
    apply(host, { eth0: ETH0 });
    host.sh("ip route add 10.0.0.0/8 dev eth0 proto static");
    apply(host, { eth0: undefined });
    expect([addresses(host, "eth0"), routes(host)]).toEqual([[], ["10.0.0.0/8 dev eth0 proto static scope link"]]);
  });

  test("what is there already is adopted without a blip, and goes with its profile", async () => {
    const host = await hostWith("eth0");
    host.sh(`ip link set eth0 up; ip address add 192.0.2.1/24 dev eth0 valid_lft 600 preferred_lft 600
      ip route add default via 192.0.2.254; ip rule add priority 5 table 5`);
    const changes = await recordChanges(host, () =>
      apply(host, { eth0: { ...DEFAULT, rules: [{ priority: 5, table: 5 }] } }),
    );
    expect(changes.filter((line) => line.includes("Deleted"))).toEqual([]);
    expect(host.ip("-4 address show eth0")[0].addr_info[0].dynamic).toBeUndefined();
    apply(host, { eth0: undefined });
    expect([addresses(host, "eth0"), routes(host), rules(host).length]).toEqual([[], [], 3]);
  });

  test("a declared loopback address of the kernel's own outlives the profile", async () => {
    const host = await hostWith();
    apply(host, { lo: { link: { name: "lo" }, addresses: ["127.0.0.1/8", "::1/128", "10.0.0.1/32"] } });
    apply(host, { lo: undefined });
    expect(addresses(host, "lo")).toEqual(["127.0.0.1/8", "::1/128"]);
  });
});

describe("routes", () => {
  test("one typed by hand in a declared place is replaced; another program's only with --take-over", async () => {
    const host = await hostWith("eth0");
    apply(host, { eth0: DEFAULT });
    host.sh("ip route replace default via 192.0.2.9");
    apply(host);
    expect(routes(host)).toEqual(["default via 192.0.2.254 dev eth0 proto 107"]);
    host.sh("ip route replace default via 192.0.2.9 proto static");
    expect(apply(host).waiting).toMatchObject([{ on: "conflict", reason: expect.stringContaining("protocol static") }]);
    expect(routes(host)).toEqual(["default via 192.0.2.9 dev eth0 proto static"]);
    apply(host, {}, "--take-over");
    expect(routes(host)).toEqual(["default via 192.0.2.254 dev eth0 proto 107"]);
  });

  test("another program's hop that the kernel merged into an IPv6 route survives change and removal", async () => {
    const host = await hostWith("eth0");
    const eth0 = (...gateways) => ({
      link: { name: "eth0" },
      routes: gateways.length > 0 ? [{ to: "2001:db8::/32", nexthops: gateways.map((via) => ({ via })) }] : [],
    });
    const hops = () =>
      routes(host, 6)
        .join()
        .match(/fe80::\d+/g)
        .sort();
    apply(host, { eth0: eth0("fe80::1", "fe80::2") });
    host.sh("ip -6 route append 2001:db8::/32 via fe80::99 dev eth0 proto bgp");
    apply(host, { eth0: eth0("fe80::2", "fe80::3") });
    expect(hops()).toEqual(["fe80::2", "fe80::3", "fe80::99"]);
    apply(host, { eth0: eth0() });
    expect(routes(host, 6)).toEqual(["2001:db8::/32 via fe80::99 dev eth0 proto bgp metric 1024"]);
  });

  test("a new routeProtocol keeps what carries the old one netkeel's", async () => {
    const host = await hostWith("eth0");
    apply(host, { eth0: DEFAULT });
    const config = ["--config", host.files.write("config.json", { routeProtocol: 222 })];
    apply(host, { eth0: { ...ETH0, routes: [{ to: "10.0.0.0/8" }] } }, ...config);
    expect(routes(host)).toEqual(["10.0.0.0/8 dev eth0 proto 222 scope link"]);
  });
});

describe("rules", () => {
  test("a shared rule and route stay until the last profile goes", async () => {
    const host = await hostWith();
    const shared = { rules: [{ priority: 9, table: 9 }], routes: [{ to: "10.0.0.0/8", type: "blackhole" }] };
    apply(host, { one: shared, two: shared });
    expect(apply(host, { one: undefined }).steps).toEqual([]);
    expect(apply(host, { two: undefined }).steps).toMatchObject([{ profile: "two" }, { profile: "two" }]);
    expect([rules(host).length, routes(host)]).toEqual([3, []]);
  });

  test("deleting a wide rule spares the narrower ones in front of it", async () => {
    const host = await hostWith();
    host.sh("ip rule add priority 9 from 10.1.0.0/16 table 9");
    const narrow = { priority: 9, from: "10.2.0.0/16", table: 9 };
    apply(host, { rules: { rules: [narrow, { priority: 9, table: 9 }] } });
    apply(host, { rules: { rules: [narrow] } });
    expect(rules(host).filter((line) => line.startsWith("9:"))).toEqual([
      "9: from 10.1.0.0/16 lookup 9",
      "9: from 10.2.0.0/16 lookup 9 proto 107",
    ]);
  });

  test("an absent rule is blocked, and comes back as it was", async () => {
    const host = await hostWith();
    const before = host.ip("-d rule");
    apply(host, { block: { rules: [{ priority: 32_766, absent: true }] } });
    expect(rules(host).map((line) => line.split(":")[0])).toEqual(["0", "32767"]);
    apply(host, { block: undefined });
    expect(host.ip("-d rule")).toEqual(before);
  });
});

describe("a change that the kernel refuses", () => {
  const UNREACHABLE = { to: "10.9.0.0/16", via: "203.0.113.1" };

  function expectRefusal(host, words) {
    const outcome = host.netkeel("apply", host.profiles.path);
    expect(outcome.status).toBe(1);
    expect(outcome.stderr).toMatch(words);
    expect(outcome.stderr).toMatch(/The change was undone|The network is as it was/);
  }

  test("leaves a first apply's host as it was, and owns nothing of it", async () => {
    const host = await hostWith("eth0", "eth1");
    host.sh("ip link set eth0 up; ip address add 192.0.2.1/24 dev eth0; ip route add default via 192.0.2.9");
    const before = snapshot(host);
    declare(host, {
      br0: BRIDGE,
      eth0: { ...DEFAULT, routes: [...DEFAULT.routes, UNREACHABLE] },
      eth1: { link: { name: "eth1", mtu: 1400, controller: "br0" }, addresses: ["2001:db8::1/64"] },
    });
    expectRefusal(host, /profile eth0: cannot add route 10.9.0.0\/16 .*Nexthop has invalid gateway/);
    expect(snapshot(host)).toEqual(before);
    declare(host, { br0: undefined, eth0: undefined, eth1: undefined });
    expect(plan(host).steps).toEqual([]);
  });

  test("brings back a link that was recreated", async () => {
    const host = await hostWith();
    const veth = (peer, more) => ({
      link: { name: "v0", kind: "veth", mtu: 1400, mac: "02:00:00:00:00:01" },
      veth: { peer },
      addresses: ["192.0.2.1/24"],
      routes: [{ to: "10.0.0.0/8" }, ...more],
    });
    const ours = () => ({ ...snapshot(host), links: snapshot(host).links.filter(({ ifname }) => ifname !== "v1") });
    apply(host, { v0: veth("v1", []) });
    const before = ours();
    declare(host, { v0: veth("v2", [UNREACHABLE]) });
    expectRefusal(host, /invalid gateway/);
    expect(ours()).toEqual(before);
    apply(host, { v0: undefined });
    expect(snapshot(host).links).toHaveLength(1);
  });

  test("names the setting", async () => {
    const host = await hostWith("eth0");
    declare(host, { eth0: { link: { name: "eth0", mtu: 100_000 } } });
    expectRefusal(host, /mtu 100000: mtu greater than device maximum/);
    expect(link(host, "eth0").flags).not.toContain("UP");
  });
});
