import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { NETKEEL, newNamespace } from "../support/index.js";
import { expectFaithfulExport, exported } from "./exported.js";
import { apply, hostWith, routes } from "./helpers.js";

/** With devices whose other ends are elsewhere, as hardware's are. */
async function hostWithDevices(...names) {
  const host = await newNamespace();
  for (const name of names) {
    await host.addPeer({ here: name, there: "far" });
    host.sh(`ip link set ${name} up`);
  }
  return host;
}

const stepsFor = (host, out) => JSON.parse(host.netkeel("plan", "--json", out).stdout).steps;

test("a plain server comes out as a person would write it", async () => {
  const host = await hostWithDevices("eth0", "spare");
  host.sh(`ip link set spare down; ip address add 192.0.2.1/24 dev eth0; ip address add 2001:db8::1/64 dev eth0
    ip route add default via 192.0.2.254; ip -6 route add default via fe80::1 dev eth0 proto static`);
  const { profiles, warnings, out } = exported(host);
  expect(warnings).toEqual([]);
  expect(profiles).toEqual({
    eth0: {
      link: { name: "eth0" },
      addresses: ["192.0.2.1/24", "2001:db8::1/64"],
      routes: [
        { to: "default", via: "192.0.2.254" },
        { to: "default", via: "fe80::1" },
      ],
    },
  });
  expect(host.netkeel("validate", "--strict", out).status).toBe(0);
  expect(host.netkeel("stamp", "--check", out).status).toBe(0);
  expect(host.netkeel("plan", "--check", out)).toMatchObject({
    status: 0,
    stdout: "Will adopt 2 routes that are there already.\nNo changes: the kernel matches the profiles.\n",
  });
  expect(JSON.parse(host.netkeel("apply", "--json", out).stdout)).toMatchObject({ steps: [], adoptions: [{}, {}] });
  expect(routes(host)).toEqual(["default via 192.0.2.254 dev eth0 proto 107"]);
});

test("a router with some of everything is built again from its export", async () => {
  const host = await hostWith("eth0", "eth1");
  host.sh(`ip link set eth0 up; ip link set eth1 up mtu 9000
    ip link add br0 up address 02:00:00:00:00:05 type bridge forward_delay 400 mcast_snooping 0
    ip link set eth1 master br0; bridge link set dev eth1 cost 7 hairpin on
    bridge fdb add 02:00:00:00:00:77 dev eth1 master static
    ip link add vx0 type vxlan id 5 remote 192.0.2.9 dstport 4789 dev eth0
    bridge fdb append 00:00:00:00:00:00 dev vx0 dst 192.0.2.10
    ip link add mv0 link eth0 type macvlan mode bridge; ip link add mv1 link eth0far mtu 1400 type macvlan
    ip address add 192.0.2.1/24 broadcast + dev eth0; ip address add 192.0.2.2/24 broadcast + dev eth0 label eth0:1
    ip address add 2001:db8::1/64 dev eth0 nodad; ip address add fe80::1:2:3:4/64 dev eth0
    ip address add 10.1.0.1/24 broadcast + dev br0 noprefixroute
    ip route add 10.1.0.0/24 dev br0 proto kernel scope link src 10.1.0.1 metric 425
    ip address add 10.9.9.9 peer 10.9.9.10/32 dev br0 scope link; ip address add 10.255.0.1/32 dev lo
    ip route add default via 192.0.2.254; ip route add default via 10.1.0.254 metric 9
    ip -6 route add default via 2001:db8::fe pref high
    ip route add 10.2.0.0/16 nexthop via 192.0.2.5 weight 2 nexthop via 10.1.0.5
    ip route add 10.3.0.0/16 via 203.0.113.1 dev eth0 onlink mtu lock 1400 rtt 20ms table 100
    ip route add blackhole 10.5.0.0/16; ip route add local 10.6.0.0/16 dev lo; ip route add local 10.7.0.0/16 dev lo table main
    ip -6 route add unreachable default table 100
    ip nexthop add id 1 via 192.0.2.7 dev eth0; ip nexthop add id 2 blackhole; ip nexthop add id 3 via 192.0.2.8 dev eth0
    ip nexthop add id 4 group 1,2/3; ip route add 10.10.0.0/16 nhid 4
    ip rule add pref 100 from 10.0.0.0/8 fwmark 0x10/0xf0 ipproto tcp dport 80 table 100; ip rule del pref 32767
    ip rule add pref 99 not iif eth0 goto 100; ip -6 rule add pref 5 prohibit uidrange 0-0
    ip neighbour add 192.0.2.50 lladdr 02:00:00:00:00:50 dev eth0
    tc qdisc add dev eth0 root handle 1: htb default 10; tc class add dev eth0 parent 1: classid 1:1 htb rate 8mbit
    tc class add dev eth0 parent 1:1 classid 1:10 htb rate 1mbit ceil 4mbit prio 2
    tc qdisc add dev eth0 parent 1:10 handle 2: pfifo limit 50
    tc filter add dev eth0 parent 1: prio 1 protocol ip u32 match ip dport 22 0xffff match ip src 10.0.0.0/8 match ip protocol 6 0xff match u8 1 1 at 6 flowid 1:10
    tc filter add dev eth0 parent 1: prio 2 protocol ipv6 u32 match ip6 dst 2001:db8:8000::/33 flowid 1:10
    ip mptcp endpoint add 192.0.2.1 dev eth0 signal; sysctl -w net.ipv4.conf.eth0.proxy_arp=1 net.ipv6.conf.all.forwarding=1`);
  const { profiles, copy } = await expectFaithfulExport(host);
  expect(profiles.eth0.addresses).toContain("fe80::1:2:3:4/64");
  expect(profiles.eth0.tc.filters.map(({ match }) => match)).toEqual([
    { src: "10.0.0.0/8", ipProto: "tcp", dport: 22, words: [{ at: 4, value: "0x00000100", mask: "0x00000100" }] },
    { dst: "2001:db8:8000::/33" },
  ]);
  expect(profiles.br0.link).toEqual({ name: "br0", kind: "bridge", mac: "02:00:00:00:00:05" });
  const rest = `tc qdisc show dev eth0; tc class show dev eth0; ip neighbour show nud permanent; ip mptcp endpoint
    ip nexthop | sed 's/ proto 107//'; bridge fdb | grep -E ' dst |static' | sort
    sysctl net.ipv4.conf.eth0.proxy_arp net.ipv6.conf.all.forwarding net.ipv4.conf.eth0.ignore_routes_with_linkdown`;
  const shown = (one) => one.sh(rest).replace(/direct_packets_stat \d+/, "");
  expect(shown(copy)).toBe(shown(host));
});

test("a lease becomes a client, as each manager leaves it", async () => {
  const host = await hostWithDevices("nm", "dhclient", "side", "lan");
  const lease = "valid_lft 500 preferred_lft 500";
  host.sh(`ip address add 192.0.2.7/24 dev nm noprefixroute ${lease}; ip address add 10.0.0.1/24 dev nm
    ip route add 192.0.2.0/24 dev nm proto kernel scope link src 192.0.2.7 metric 100
    ip route add default via 192.0.2.1 proto dhcp src 192.0.2.7 metric 100
    ip route add 10.7.0.0/16 via 192.0.2.3 proto static
    ip address add 198.51.100.7/24 dev dhclient ${lease}; ip route add default via 198.51.100.1
    ip address add 203.0.113.7/24 dev side; ip route add 203.0.113.53 dev side proto dhcp src 203.0.113.7 metric 1024`);
  const { profiles, warnings, out } = exported(host);
  expect(warnings).toEqual([]);
  expect(profiles).toMatchObject({
    nm: { dhcp4: true, addresses: ["10.0.0.1/24"], routes: [{ to: "10.7.0.0/16", via: "192.0.2.3" }] },
    dhclient: { dhcp4: { routeMetric: 0 } },
    side: { dhcp4: { routeMetric: 1024, neverDefault: true } },
  });
  expect(JSON.stringify([profiles.dhclient, profiles.side])).not.toMatch(/addresses|routes/);
  expect(host.netkeel("plan", "--check", out).status).toBe(0);

  host.sh(`sysctl -w net.ipv6.conf.nm.accept_ra=0; ip -6 route add default via fe80::1 dev nm proto ra metric 100
    ip address add 2001:db8::7/128 dev nm nodad ${lease}; ip address add 2001:db8::1:2:3:4/64 dev nm nodad ${lease}
    ip -6 route add unreachable 2001:db8:aa00::/56 proto dhcp; ip address add 2001:db8:aa00:12::1/64 dev lan nodad ${lease}
    ip address add 2001:db8:5::1:2:3:4/64 dev side mngtmpaddr nodad ${lease}`);
  const ipv6 = exported(host);
  expect(ipv6.profiles).toMatchObject({
    nm: { dhcp6: { prefixDelegation: 56 }, slaac: true },
    lan: { delegatedPrefix: { subnet: 18 } },
    side: profiles.side,
  });
  expect(JSON.stringify(ipv6.profiles)).not.toContain("2001:db8");
  // The kernel must take the advertisements over from the other manager, and the export says so.
  expect(ipv6.warnings).toEqual(
    stepsFor(host, ipv6.out).map(({ op, summary }) => `link nm: applying the export would ${op} ${summary}`),
  );
  expect(ipv6.warnings.join()).toMatch(/ipv6.accept_ra .*0 -> 2/);
});

test("containers' links and daemons' routes are left out, and --all keeps the links", async () => {
  const host = await hostWithDevices("eth0", "veth1a2b3c4", "cali0123456789a");
  host.sh(`ip address add 192.0.2.1/24 dev eth0; ip link add docker0 up type bridge; ip address add 172.17.0.1/16 dev docker0
    ip link set veth1a2b3c4 master docker0; ip route add 10.244.0.5 dev cali0123456789a table 7; ip rule add pref 7 table 7
    ip link add veth0 type veth peer name veth1
    ip route add 10.1.0.0/16 via 192.0.2.2 proto bgp; ip route add 10.2.0.0/16 via 192.0.2.2 proto 196
    ip nexthop add id 9 via 192.0.2.2 dev eth0 proto zebra; ip rule add pref 8 table 8 proto zebra`);
  const { profiles, leftOut, warnings } = exported(host);
  expect(Object.keys(profiles)).toEqual(["eth0", "veth0"]);
  expect(profiles.eth0).toEqual({ link: { name: "eth0" }, addresses: ["192.0.2.1/24"] });
  expect([leftOut, warnings]).toEqual([
    [
      "other programs' links, which --all keeps: veth1a2b3c4, cali0123456789a, docker0",
      "1 route of protocol bgp",
      "1 route of protocol 196",
    ],
    [],
  ]);
  const all = exported(host, "--all");
  expect(all.profiles).toMatchObject({
    docker0: { link: { kind: "bridge" }, addresses: ["172.17.0.1/16"] },
    veth1a2b3c4: { link: { controller: "docker0" } },
    cali0123456789a: { routes: [{ to: "10.244.0.5/32", table: 7 }] },
    host: { rules: [{ priority: 7, table: 7 }] },
  });
  expect(all.profiles.eth0).toEqual(profiles.eth0);
  expect(stepsFor(host, all.out)).toEqual([]);
});

test("what no profile can say is reported, and fails --strict", async () => {
  const host = await hostWithDevices("eth0");
  host.sh(`ip address add 192.0.2.1/24 dev eth0; ip address add 2001:db8::1/64 dev eth0 nodad
    ip address add 10.0.0.1/24 dev eth0 metric 7; ip link add evpn up type vxlan external dstport 4789
    ip route add default via 192.0.2.254; ip route append default via 192.0.2.253
    ip route add 10.7.0.0/16 tos 4 via 192.0.2.5; ip route add 10.8.0.0/16 via inet6 2001:db8::9 dev eth0`);
  const { profiles, warnings, out } = exported(host);
  expect(warnings.map((text) => text.split(": left out")[0])).toEqual([
    "the metric 7 of the subnet 10.0.0.0/24 on eth0",
    "the making of the vxlan evpn",
    "route default via 192.0.2.253 dev eth0",
    "a route to 10.7.0.0/16",
    "route 10.8.0.0/16 via 2001:db8::9 dev eth0",
  ]);
  expect(profiles.evpn).toEqual({ link: { name: "evpn" } });
  expect(stepsFor(host, out)).toEqual([]);
  expect(host.netkeel("export", "--strict", "--out", `${out}-strict`).status).toBe(2);
  expect(existsSync(`${out}-strict`)).toBe(false);
});

test("what netkeel has set stays set under the export", async () => {
  const host = await hostWithDevices("eth0");
  host.sh("ip link set eth0 mtu 1400 down");
  const wan = {
    match: { name: ["eth0"] },
    link: { name: "wan", mtu: 1500 },
    sysctl: { "ipv4.neigh.mcast_solicit": 7 },
    ethtool: { features: { gro: true } },
  };
  const rest = { sysctl: { "net.ipv4.tcp_keepalive_time": 77 }, mptcp: { subflows: 5 }, hostname: "gateway" };
  apply(host, { wan, host: { ...rest, dns: { servers: ["192.0.2.53"], search: ["example.org"] } } });
  const { profiles, out } = exported(host, "--strict");
  expect(profiles.wan).toEqual({ ...wan, ethtool: { features: { "rx-gro": true } } });
  expect(profiles.host).toEqual({ ...rest, dns: { servers: ["192.0.2.53"], search: ["example.org"] } });
  expect(stepsFor(host, out)).toEqual([]);
});

test("it needs no privileges, overwrites only when told to, and writes only inside --out", async () => {
  const host = await newNamespace();
  host.sh(`ip link add ... type bridge; ip link add 'a"b' type bridge; ip link add 'A*b' type bridge`);
  const out = host.files.pathOf("out");
  const run = (...flags) => host.run(["setpriv", "--bounding-set=-all", ...NETKEEL, "export", "--out", out, ...flags]);
  expect(run()).toMatchObject({ status: 0, stderr: "" });
  expect(readdirSync(out).sort()).toEqual(["A-b-2.json", "a-b.json", "unnamed.json"]);
  expect(stepsFor(host, out)).toEqual([]);
  expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect(run("--force").status).toBe(0);
});
