import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { eventually } from "../support/index.js";
import { addresses, apply, declare, hostWith, plan, profileStatus, routes, rules, withSettings } from "./helpers.js";

const uplink = (n, keys) => ({ link: { name: `eth${n}` }, addresses: [`192.0.${n}.1/24`], ...keys });
const path = (n) =>
  uplink(n, { nexthops: [{ id: n, via: `192.0.${n}.2` }], routes: [{ to: `10.${n}.0.0/16`, nhid: n }] });
const BALANCE = {
  nexthops: [{ id: 9, group: [{ id: 1 }, { id: 2, weight: 3 }] }],
  routes: [{ to: "default", nhid: 9 }],
};
const nexthops = (host) => host.sh("ip nexthop").match(/^id \d+ \S+ \S+/gm) ?? [];
const routed = (host) => routes(host).map((line) => line.split(" ").slice(0, 3).join(" "));
const reasons = ({ waiting }) => waiting.map(({ reason }) => reason).join("; ");

describe("nexthops", () => {
  test("go with the carrier, and come back with their groups and routes", async () => {
    const host = await hostWith("eth1", "eth2");
    declare(host, { eth1: path(1), eth2: path(2), balance: BALANCE });
    const daemon = await host.startDaemon(host.profiles.path, ...withSettings(host, { recheckInterval: "1h" }));
    const has = (...state) => eventually(() => expect([nexthops(host), routed(host)], daemon.stderr).toEqual(state));
    const whole = [
      ["id 1 via 192.0.1.2", "id 2 via 192.0.2.2", "id 9 group 1/2,3"],
      ["default nhid 9", "10.1.0.0/16 nhid 1", "10.2.0.0/16 nhid 2"],
    ];
    await has(...whole);
    host.sh("ip link set eth1far down");
    await has(["id 2 via 192.0.2.2", "id 9 group 2,3"], ["default nhid 9", "10.2.0.0/16 nhid 2"]);
    host.sh("ip link set eth2far down");
    await has([], []);
    await eventually(() => expect(profileStatus(host, "balance").state).toBe("waiting"));
    host.sh("ip link set eth1far up; ip link set eth2far up");
    await has(...whole);
    for (const blip of [
      "link set eth1far down\nlink set eth1far up",
      "link set eth2 down\nlink set eth2 up",
      "nexthop del id 9",
    ]) {
      host.sh("ip -batch -", { input: `${blip}\n` });
      await has(...whole);
    }
    expect(daemon.stderr).not.toContain("error");
  });

  test("are made by one apply on links that were down, and a path turns into a group under its route", async () => {
    const host = await hostWith("eth1", "eth2");
    expect(apply(host, { eth1: path(1), eth2: path(2), balance: BALANCE }).waiting).toEqual([]);
    const before = routed(host);
    apply(host, { balance: { ...BALANCE, nexthops: [{ id: 9, blackhole: true }] } });
    expect(host.sh("ip route show default; ip route show type blackhole")).toContain("blackhole default nhid 9");
    apply(host, { balance: BALANCE });
    expect(routed(host)).toEqual(before);
    apply(host, { eth1: undefined, eth2: undefined, balance: undefined });
    expect([nexthops(host), routed(host)]).toEqual([[], []]);
  });

  test("follow their link into another subnet", async () => {
    const host = await hostWith("eth1");
    apply(host, { eth1: path(1) });
    apply(host, { eth1: { ...path(1), addresses: ["192.0.7.1/24"], nexthops: [{ id: 1, via: "192.0.7.2" }] } });
    expect([nexthops(host), routed(host)]).toEqual([["id 1 via 192.0.7.2"], ["10.1.0.0/16 nhid 1"]]);
  });

  test("of another program are replaced only by --take-over, and a rollback gives them back", async () => {
    const host = await hostWith("eth1");
    host.sh("ip link set eth1 up; ip nexthop add id 1 dev eth1 proto zebra");
    const theirs = host.sh("ip nexthop");
    expect(reasons(apply(host, { eth1: path(1) }))).toContain("another program");
    expect([host.sh("ip nexthop"), routed(host)]).toEqual([theirs, []]);
    apply(host, { eth1: { ...path(1), description: "Taken over." } }, "--take-over");
    expect(nexthops(host)).toEqual(["id 1 via 192.0.1.2"]);
    expect(host.netkeel("rollback").status).toBe(0);
    expect(host.sh("ip nexthop")).toBe(theirs);
  });

  test.each([
    ["ip route add 10.7.0.0/16 nhid 1 proto static", "ip route del 10.7.0.0/16"],
    ["ip nexthop add id 7 group 1 proto zebra", "ip nexthop del id 7"],
  ])("stay while another program stands on them: %s", async (stand, leave) => {
    const host = await hostWith("eth1");
    apply(host, { eth1: path(1) });
    host.sh(stand);
    expect(reasons(apply(host, { eth1: uplink(1) }))).toContain("another program");
    expect(nexthops(host)).toContain("id 1 via 192.0.1.2");
    host.sh(leave);
    apply(host);
    expect(nexthops(host)).toEqual([]);
  });
});

describe("what was there with other values", () => {
  const FIFO = uplink(1, { tc: { qdiscs: [{ kind: "pfifo", limit: 10 }] } });

  test.each([
    ["tc qdisc add dev eth1 root pfifo limit 7", FIFO, "tc qdisc show dev eth1"],
    [
      "ip neighbour add 192.0.1.7 lladdr 02:00:00:00:00:07 dev eth1",
      uplink(1, { neighbours: [{ address: "192.0.1.7", mac: "02:00:00:00:00:01" }] }),
      "ip neighbour show nud permanent",
    ],
    ["ip nexthop add id 1 dev eth1", path(1), "ip nexthop"],
  ])("gets them back: %s", async (byHand, eth1, look) => {
    const host = await hostWith("eth1");
    host.sh(`ip link set eth1 up; ip address add 192.0.1.9/24 dev eth1; ${byHand}`);
    const before = host.sh(look);
    apply(host, { eth1 });
    expect(host.sh(look)).not.toBe(before);
    apply(host, { eth1: undefined });
    expect(host.sh(look)).toBe(before);
  });

  test("is replaced, if it is a qdisc of another kind, only by --take-over", async () => {
    const host = await hostWith("eth1");
    host.sh(`tc qdisc add dev eth1 root handle 5: htb; tc class add dev eth1 parent 5: classid 5:1 htb rate 8mbit burst 2000 cburst 2000
      tc filter add dev eth1 parent 5: priority 1 protocol ip u32 match ip dst 10.0.0.1 classid 5:1`);
    const look = () =>
      host.sh("tc qdisc show dev eth1 | cut -d' ' -f1-4; tc class show dev eth1; tc filter show dev eth1");
    const before = look();
    expect(reasons(apply(host, { eth1: FIFO }))).toContain("--take-over");
    expect(look()).toBe(before);
    apply(host, { eth1: { ...FIFO, description: "Taken over." } }, "--take-over");
    expect(look()).toMatch(/^qdisc pfifo/);
    expect(host.netkeel("rollback").status).toBe(0);
    expect(look()).toBe(before);
  });

  test("is not deleted with the profile, if another program has put it in place of netkeel's", async () => {
    const host = await hostWith("eth1");
    apply(host, { eth1: FIFO });
    host.sh("tc qdisc replace dev eth1 root handle 5: tbf rate 1mbit burst 2000 limit 2000");
    apply(host, { eth1: undefined });
    expect(host.sh("tc qdisc show dev eth1")).toContain("tbf 5:");
  });
});

test("items wait for their link, and come with it", async () => {
  const host = await hostWith();
  declare(host, {
    eth1: uplink(1, { sysctl: { "ipv4.arp_ignore": 2 }, tc: { qdiscs: [{ kind: "pfifo" }] } }),
    host: {
      sysctl: { "net.ipv4.conf.eth1.tag": 3 },
      neighbours: [{ address: "192.0.1.7", mac: "02:00:00:00:00:07", dev: "eth1" }],
      mptcp: { endpoints: [{ address: "192.0.1.1", dev: "eth1", subflow: true }] },
    },
  });
  expect(plan(host)).toMatchObject({ steps: [], waiting: [{ on: "device" }, { on: "device" }] });
  const daemon = await host.startDaemon();
  const look =
    "cd /proc/sys/net/ipv4/conf/eth1; cat arp_ignore tag; tc qdisc show dev eth1; ip neighbour; ip mptcp endpoint";
  for (const script of ["", "ip link del eth1"]) {
    host.sh(`${script}\nip link add eth1 type veth`);
    await eventually(() =>
      expect(host.sh(look), daemon.stderr).toMatch(/^2\n3\nqdisc pfifo .*PERMANENT.*subflow dev eth1/s),
    );
  }
});

test("one apply turns IPv6 off along with its addresses, and another on", async () => {
  const host = await hostWith("eth1");
  const withIpv6 = uplink(1, { addresses: ["2001:db8::1/64"], routes: [{ to: "default", via: "2001:db8::2" }] });
  for (const sysctl of [{ "ipv6.disable_ipv6": 1 }, { "net.ipv6.conf.all.disable_ipv6": 1 }]) {
    apply(host, { eth1: uplink(1, { sysctl }) });
    expect(addresses(host, "eth1")).toEqual(["192.0.1.1/24"]);
    apply(host, { eth1: withIpv6 });
    expect(addresses(host, "eth1")).toEqual(["2001:db8::1/64"]);
  }
});

test("a feature that the kernel holds off for another's sake is reported", async () => {
  const host = await hostWith("eth1");
  const report = apply(host, { eth1: uplink(1, { ethtool: { features: { sg: false, tso: true } } }) });
  expect(reasons(report)).toMatch(/keeps tx-tcp-segmentation.* off/);
});

test.each([
  [{ "net.ipv4.no_such_thing": 1 }, "no such sysctl"],
  [{ "net.ipv4.ip_default_ttl": 999 }, "Invalid argument"],
])("the sysctl %j is refused, and the others are put back", async (sysctl, reason) => {
  const host = await hostWith();
  declare(host, { host: { sysctl: { "net.ipv4.tcp_syn_retries": 2, ...sysctl } } });
  const before = host.sh("sysctl net.ipv4.tcp_syn_retries");
  const report = JSON.parse(host.netkeel("apply", "--json", host.profiles.path).stdout);
  expect(report).toMatchObject({ rolledBack: true, failures: [{ reason: expect.stringContaining(reason) }] });
  expect(host.sh("sysctl net.ipv4.tcp_syn_retries")).toBe(before);
});

test("a rule that comes out wider than asked is removed, and no other", async () => {
  const host = await hostWith();
  host.sh("ip rule add priority 7 table 7 protocol static");
  const before = rules(host);
  // A rule's `unknown` is never encoded, so any kernel stands in for one that drops a selector.
  const contents = `import { ruleKey } from "./src/model/rule.js";
    import { LinuxPlatform } from "./src/platform/linux/linux-platform.js";
    const platform = new LinuxPlatform([107]);
    platform.refresh();
    const steps = [{ priority: 7, unknown: "99:01" }, { priority: 8 }, { priority: 8, unknown: "99:01" }].map((keys) => {
      const rule = { family: "ipv4", action: 1, table: 7, ...keys };
      return { type: "rule", op: "add", key: ruleKey(rule), rule, protocol: 107 };
    });
    console.log(JSON.stringify(platform.execute(steps).map(({ step, reason }) => [steps.indexOf(step), reason])));
    platform.close();`;
  const bundle = { bundle: true, platform: "node", format: "esm", external: ["koffi"], write: false };
  const [{ text }] = buildSync({ stdin: { contents, resolveDir: "." }, ...bundle }).outputFiles;
  const { stdout, stderr } = host.run([process.execPath, "--input-type=module"], { input: text });
  const removed = "this kernel ignores unknown, so the rule came out wider and was removed";
  expect([stderr, stdout]).toEqual(["", `${JSON.stringify([0, 2].map((index) => [index, removed]))}\n`]);
  expect(rules(host)).toEqual(before.toSpliced(2, 0, "8: from all lookup 7 proto 107"));
});
