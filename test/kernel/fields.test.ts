import { expect, test } from "vitest";
import { PROFILE_SHAPE } from "../../src/profile/generated/shapes.js";
import { addresses, apply, hostWith, link, routes, rules } from "./helpers.js";

const { properties } = PROFILE_SHAPE;
const keysOf = (shape) => Object.keys(shape.properties).sort();
const keysIn = (entries) => [...new Set(entries.flatMap(Object.keys))].sort();
const column = (table, index) => Object.fromEntries(Object.entries(table).map(([key, row]) => [key, row[index]]));
const shown = (table) =>
  Object.fromEntries(Object.values(table).flatMap(([, name, value]) => (name ? [[name, value]] : [])));

/** By key: a value that is not the default, then iproute2's name and value for it. */
const BRIDGE = {
  stp: [true, "stp_state", 1],
  forwardDelay: ["4s", "forward_delay", 400],
  helloTime: ["3s", "hello_time", 300],
  maxAge: ["10s", "max_age", 1000],
  priority: [4096, "priority", 4096],
  ageingTime: ["2min", "ageing_time", 12_000],
  fdbMaxLearned: [1],
  noLinkLocalLearn: [true, "no_linklocal_learn", 1],
  groupForwardMask: [8, "group_fwd_mask", "0x8"],
  groupAddress: ["01:80:C2:00:00:0D", "group_addr", "01:80:c2:00:00:0d"],
  multicastSnooping: [false, "mcast_snooping", 0],
  multicastRouter: ["enabled", "mcast_router", 2],
  multicastQuerier: [true, "mcast_querier", 1],
  multicastQueryUseIfaddr: [true, "mcast_query_use_ifaddr", 1],
  multicastHashMax: [1024, "mcast_hash_max", 1024],
  multicastLastMemberCount: [3, "mcast_last_member_cnt", 3],
  multicastLastMemberInterval: ["2s", "mcast_last_member_intvl", 200],
  multicastMembershipInterval: ["200s", "mcast_membership_intvl", 20_000],
  multicastQuerierInterval: ["210s", "mcast_querier_intvl", 21_000],
  multicastQueryInterval: ["100s", "mcast_query_intvl", 10_000],
  multicastQueryResponseInterval: ["5s", "mcast_query_response_intvl", 500],
  multicastStartupQueryCount: [4, "mcast_startup_query_cnt", 4],
  multicastStartupQueryInterval: ["20s", "mcast_startup_query_intvl", 2000],
  multicastStatsEnabled: [true, "mcast_stats_enabled", 1],
  multicastIgmpVersion: [3, "mcast_igmp_version", 3],
  multicastMldVersion: [2, "mcast_mld_version", 2],
  nfCallIptables: [true, "nf_call_iptables", 1],
  nfCallIp6tables: [true, "nf_call_ip6tables", 1],
  nfCallArptables: [true, "nf_call_arptables", 1],
};

const PORT = {
  priority: [8, "priority", 8],
  cost: [77, "cost", 77],
  guard: [true, "guard", true],
  rootBlock: [true, "root_block", true],
  hairpin: [true, "hairpin", true],
  isolated: [true, "isolated", true],
  learning: [false, "learning", false],
  locked: [true, "locked", true],
  flood: [false, "flood", false],
  broadcastFlood: [false, "bcast_flood", false],
  multicastFlood: [false, "mcast_flood", false],
  multicastRouter: ["disabled", "multicast_router", 0],
  multicastToUnicast: [true, "mcast_to_unicast", true],
  multicastMaxGroups: [1],
  fastLeave: [true, "fastleave", true],
  proxyArp: [true, "proxy_arp", true],
  proxyArpWifi: [true, "proxy_arp_wifi", true],
  neighSuppress: [true, "neigh_suppress", true],
  groupForwardMask: [16, "group_fwd_mask", "0x10"],
  backupPort: ["eth1", "backup_port", "eth1"],
};

const ADDRESSES = [
  [
    { address: "192.0.2.1/24", label: "eth0:a" },
    { label: "eth0:a", broadcast: "192.0.2.255" },
  ],
  [{ address: "192.0.3.1/24", scope: "link" }, { scope: "link" }],
  [{ address: "192.0.4.1/24", prefixRoute: false }, { noprefixroute: true }],
  [
    { address: "192.0.5.1", peer: "192.0.6.0/24" },
    { address: "192.0.6.0", prefixlen: 24 },
  ],
  [{ address: "192.0.7.1/24", preferredLifetime: "0s" }, { deprecated: true }],
  [
    { address: "2001:db8::1/64", dad: false, prefixRoute: false },
    { nodad: true, noprefixroute: true },
  ],
  [
    { address: "2001:db8:1::1", peer: "2001:db8:1::2" },
    { address: "2001:db8:1::2", prefixlen: 128 },
  ],
  [{ address: "2001:db8:2::1/64", preferredLifetime: "0s" }, { deprecated: true }],
];

const VIA = { via: "192.0.2.254" };
const HOPS = [
  { via: "192.0.2.7", weight: 3 },
  { via: "203.0.113.9", dev: "eth1", onlink: true },
];
const ROUTES = [
  [
    { to: "default", ...VIA, metric: 7, table: 70_000 },
    "default via 192.0.2.254 dev eth0 table 70000 proto 107 metric 7",
  ],
  [{ to: "10.1.0.1", dev: "eth1", src: "192.0.2.1" }, "10.1.0.1 dev eth1 proto 107 scope link src 192.0.2.1"],
  [{ to: "10.2.0.0/16", via: "203.0.113.1", onlink: true }, "10.2.0.0/16 via 203.0.113.1 dev eth0 proto 107 onlink"],
  [{ to: "10.3.0.0/16", scope: "site" }, "10.3.0.0/16 dev eth0 proto 107 scope site"],
  [
    { to: "10.4.0.0/16", nexthops: HOPS },
    "10.4.0.0/16 proto 107 nexthop via 192.0.2.7 dev eth0 weight 3 nexthop via 203.0.113.9 dev eth1 weight 1 onlink",
  ],
  [{ to: "10.5.0.0/16", nexthops: [HOPS[0]] }, "10.5.0.0/16 via 192.0.2.7 dev eth0 proto 107"],
  ...["blackhole", "unreachable", "prohibit", "throw"].flatMap((type, index) => [
    [{ to: `10.6.${index}.0/24`, type }, `${type} 10.6.${index}.0/24 proto 107`],
    [{ to: `2001:db8:6${index}::/48`, type }, `${type} 2001:db8:6${index}::/48 dev lo proto 107 metric 1024`],
  ]),
  [{ to: "10.7.0.0/16", type: "local", dev: "lo" }, "local 10.7.0.0/16 dev lo table local proto 107 scope host"],
  [{ to: "10.8.0.255", type: "broadcast" }, "broadcast 10.8.0.255 dev eth0 table local proto 107 scope link"],
  [{ to: "10.8.0.1", type: "anycast" }, "anycast 10.8.0.1 dev eth0 table local proto 107 scope link"],
  [{ to: "239.0.0.0/8", type: "multicast" }, "multicast 239.0.0.0/8 dev eth0 proto 107 scope link"],
  [
    {
      to: "10.9.0.0/24",
      ...VIA,
      mtu: 1400,
      window: 9000,
      rtt: "20ms",
      rttvar: "5ms",
      ssthresh: 11,
      cwnd: 12,
      advmss: 1300,
      lock: ["mtu", "cwnd"],
    },
    "10.9.0.0/24 via 192.0.2.254 dev eth0 proto 107 mtu lock 1400 window 9000 rtt 20ms rttvar 5ms ssthresh 11 cwnd lock 12 advmss 1300",
  ],
  [
    {
      to: "10.9.1.0/24",
      ...VIA,
      reordering: 5,
      hoplimit: 9,
      initcwnd: 20,
      ecn: true,
      rtoMin: "50ms",
      initrwnd: 30,
      quickack: true,
      congctl: "reno",
      fastopenNoCookie: true,
    },
    "10.9.1.0/24 via 192.0.2.254 dev eth0 proto 107 reordering 5 hoplimit 9 initcwnd 20 features ecn rto_min 50ms initrwnd 30 quickack 1 congctl reno fastopen_no_cookie 1",
  ],
  [
    { to: "default", family: "ipv6", metric: 0, preference: "high" },
    "default dev eth0 proto 107 metric 1024 pref high",
  ],
  [
    { to: "2001:DB8:A:0::/48", via: "fe80::1", src: "2001:db8::1" },
    "2001:db8:a::/48 via fe80::1 dev eth0 proto 107 src 2001:db8::1 metric 1024",
  ],
  [{ to: "2001:db8:b::/48", dev: "lo" }, "2001:db8:b::/48 dev lo proto 107 metric 1024"],
  [
    { to: "2001:db8:d::/48", type: "local", dev: "lo" },
    "local 2001:db8:d::/48 dev lo table local proto 107 metric 1024",
  ],
  [
    {
      to: "2001:db8:c::/48",
      nexthops: [
        { via: "2001:db8::7", weight: 2 },
        { via: "fe80::8", dev: "eth1" },
      ],
    },
    "2001:db8:c::/48 proto 107 metric 1024 nexthop via 2001:db8::7 dev eth0 weight 2 nexthop via fe80::8 dev eth1 weight 1",
  ],
];

const RULES = [
  [{ from: "10.0.0.0/8", to: "10.1.0.1", table: 70_000 }, "from 10.0.0.0/8 to 10.1.0.1 lookup 70000"],
  [{ iif: "eth0", oif: "absent0" }, "from all iif eth0 oif absent0 [detached] lookup main"],
  [{ fwmark: "0x10", fwmask: 0xf0, invert: true }, "not from all fwmark 0x10/0xf0 lookup main"],
  [{ tos: 16 }, "from all tos 0x10 lookup main"],
  [{ ipProto: "tcp", sport: 22, dport: "1000-2000" }, "from all ipproto 6 sport 22 dport 1000-2000 lookup main"],
  [{ uidRange: 0 }, "from all uidrange 0-0 lookup main"],
  [{ l3mdev: true }, "from all lookup [l3mdev-table]"],
  [{ suppressPrefixLength: 0 }, "from all lookup main suppress_prefixlength 0"],
  [{ goto: 32_766 }, "from all goto 32766"],
  ...["nop", "blackhole", "unreachable", "prohibit"].map((action) => [
    { action, fwmark: 1 },
    `from all fwmark 0x1 ${action}`,
  ]),
  [{ family: "ipv6", table: "default" }, "from all lookup default"],
  [{ from: "2001:DB8::/32" }, "from 2001:db8::/32 lookup main"],
].map(([rule, line], index) => [{ priority: 100 + index, ...rule }, `${100 + index}: ${line} proto 107`]);

test("the tables here cover every key of the schema that needs no full kernel", () => {
  const entries = (table) => table.map(([entry]) => entry);
  const withoutVlans = (keys) => keys.filter((key) => !key.startsWith("vlan"));
  expect(keysIn([BRIDGE])).toEqual(withoutVlans(keysOf(properties.bridge)));
  expect(keysIn([PORT, { mab: "has a test of its own" }])).toEqual(withoutVlans(keysOf(properties.bridgePort)));
  expect(keysIn(entries(ADDRESSES))).toEqual(keysOf(properties.addresses.items.anyOf[1]));
  expect(keysIn([...entries(ROUTES), { nhid: "has a test of its own" }])).toEqual(keysOf(properties.routes.items));
  expect(keysIn(HOPS)).toEqual(keysOf(properties.routes.items.properties.nexthops.items));
  expect(keysIn([...entries(RULES), { absent: "has a test of its own" }])).toEqual(keysOf(properties.rules.items));
});

test.each([
  ["netkeel's own", "bridge"],
  ["another program's", undefined],
])("every option of %s bridge is set, and restored when it is taken away", async (_, kind) => {
  const host = await hostWith();
  if (!kind) host.sh("ip link add br0 type bridge");
  const options = () => link(host, "br0").linkinfo.info_data;
  apply(host, { br0: { link: { name: "br0", kind } } });
  const before = Object.fromEntries(Object.keys(shown(BRIDGE)).map((name) => [name, options()[name]]));
  apply(host, { br0: { link: { name: "br0", kind }, bridge: column(BRIDGE, 0) } });
  expect(options()).toMatchObject(shown(BRIDGE));
  apply(host, { br0: { link: { name: "br0", kind } } });
  expect(options()).toMatchObject({ ...before, mcast_startup_query_intvl: expect.closeTo(3124, -1) });
});

test("every port option is set, and restored when it is taken away", async () => {
  const host = await hostWith("eth0", "eth1");
  const port = (name, bridgePort) => ({ link: { name, controller: "br0" }, bridgePort });
  const options = () => link(host, "eth0").linkinfo.info_slave_data;
  apply(host, { br0: { link: { name: "br0", kind: "bridge" } }, eth0: port("eth0"), eth1: port("eth1") });
  const before = options();
  apply(host, { eth0: port("eth0", column(PORT, 0)) });
  expect(options()).toMatchObject(shown(PORT));
  apply(host, { eth0: port("eth0") });
  for (const name of Object.keys(shown(PORT))) expect(options()[name], name).toEqual(before[name]);
});

test("the limits and mab, which iproute2 6.1 cannot show, act on packets", async () => {
  const host = await hostWith();
  const peer = await host.addPeer({ here: "eth0", there: "eth0" });
  const bridge = { link: { name: "br0", kind: "bridge" }, bridge: { fdbMaxLearned: 2 } };
  const port = (bridgePort) => ({ link: { name: "eth0", controller: "br0" }, bridgePort });
  const speakAs = (mac) =>
    peer.sh(`ip link set eth0 address ${mac}; ip neigh flush all; ping -c1 -W0.1 192.0.2.9 || true`);
  const learnt = () => host.sh("bridge fdb show br br0").match(/^02:00:00:00:00:0\d/gm) ?? [];
  peer.sh("sysctl -qw net.ipv6.conf.all.disable_ipv6=1; ip address add 192.0.2.2/24 dev eth0");

  apply(host, { br0: bridge, eth0: port({ locked: true }) });
  speakAs("02:00:00:00:00:01");
  expect(learnt()).toEqual([]);
  apply(host, { eth0: port({ locked: true, mab: true }) });
  speakAs("02:00:00:00:00:01");
  expect(learnt()).toHaveLength(1);

  apply(host, { eth0: port({ multicastMaxGroups: 1 }) });
  for (const last of [2, 3, 4]) speakAs(`02:00:00:00:00:0${last}`);
  expect(learnt()).toHaveLength(2);
  const join = (group) => host.run(["bridge", "mdb", "add", "dev", "br0", "port", "eth0", "grp", group, "permanent"]);
  expect(join("239.1.1.1").status).toBe(0);
  expect(join("239.1.1.2").stderr).toContain("mcast_max_groups=1");
});

test("an odd timer, which the kernel rounds to jiffies, settles", async () => {
  const host = await hostWith();
  apply(host, { br0: { link: { name: "br0", kind: "bridge" }, bridge: { multicastStartupQueryInterval: "30010ms" } } });
  expect([3000, 3001]).toContain(link(host, "br0").linkinfo.info_data.mcast_startup_query_intvl);
});

test("every address option is set", async () => {
  const host = await hostWith("eth0");
  apply(host, { eth0: { link: { name: "eth0" }, addresses: ADDRESSES.map(([entry]) => entry) } });
  const found = host.ip("address show eth0")[0].addr_info;
  for (const [{ address }, expected] of ADDRESSES) {
    expect(
      found.find(({ local }) => local === address.split("/")[0]),
      address,
    ).toMatchObject(expected);
  }
  apply(host, { eth0: undefined });
  expect(addresses(host, "eth0")).toEqual([]);
});

test("every kind of route is set and removed", async () => {
  const host = await hostWith("eth0", "eth1");
  const eth0 = { link: { name: "eth0" }, addresses: ["192.0.2.1/24", "2001:db8::1/64"] };
  apply(host, { eth0: { ...eth0, routes: ROUTES.map(([entry]) => entry) }, eth1: { link: { name: "eth1" } } });
  expect([...routes(host, 4), ...routes(host, 6)].sort()).toEqual(ROUTES.map(([, line]) => line).sort());
  apply(host, { eth0 });
  expect([...routes(host, 4), ...routes(host, 6)]).toEqual([]);
});

test("every kind of rule is set and removed", async () => {
  const host = await hostWith("eth0");
  const all = () =>
    [...rules(host, 4), ...rules(host, 6)].map((line) =>
      line.replace("ipproto tcp", "ipproto 6").replace("lowdelay", "0x10"),
    );
  const before = all();
  apply(host, { rules: { rules: RULES.map(([entry]) => entry) } });
  expect(all().sort()).toEqual([...before, ...RULES.map(([, line]) => line)].sort());
  apply(host, { rules: undefined });
  expect(all()).toEqual(before);
});
