import { expect, test } from "vitest";
import { plan, plug } from "../kernel/helpers.js";
import { startDnsmasq } from "../services/host-services.js";
import { eventually, newFolder, newNamespace } from "../support/index.js";
import { snapshot } from "../support/snapshot.js";
import { unitFiles } from "../unit/convert/networkd-files.js";
import { startNetworkd } from "./networkd.js";

/** What a snapshot leaves out. */
const MORE = `
  ip nexthop | sed 's/ proto [^ ]*//' | sort
  ip neighbour show nud permanent | sort
  bridge fdb | grep ' dst ' | sort
  for link in $(ls /sys/class/net | grep -v far); do
    tc qdisc show dev $link | sed 's/ direct_packets_stat [0-9]*//' | sort; tc class show dev $link | sort
    cd /proc/sys/net; grep -H . ipv4/conf/$link/proxy_arp ipv4/conf/$link/route_localnet ipv6/conf/$link/addr_gen_mode ipv6/conf/$link/hop_limit
  done
  cat ipv4/ip_forward ipv6/conf/all/forwarding`;

/** networkd keeps a nexthop group's members in a hash table, so their order differs from run to run. */
function stateOf(host) {
  const state = snapshot((script) => host.sh(script));
  const more = host.sh(MORE).replace(/(?<= group )\S+/g, (members) => members.split("/").sort().join("/"));
  const inOrder = (line) =>
    line.replace(/(?<="nexthops":\[).*(?=\])/, (hops) =>
      hops
        .split(/(?<=\}),/)
        .sort()
        .join(),
    );
  const routes = state.routes.map((line) => (line.includes('"nhid"') ? inOrder(line) : line));
  return { ...state, routes, more: more.split("\n") };
}

/** Gives one host to each program, and waits for networkd's to be like netkeel's. */
async function compare(text, prepare, look = stateOf) {
  const folder = newFolder();
  for (const [name, content] of Object.entries(unitFiles(text))) folder.write(name, content);
  const [theirs, ours] = await Promise.all([newNamespace(), newNamespace()]);
  await Promise.all([theirs, ours].map(prepare));
  await startNetworkd(theirs, folder.path);
  expect(ours.netkeel("import", folder.path, "--out", ours.profiles.path)).toMatchObject({ status: 0 });
  expect(ours.netkeel("apply", ours.profiles.path)).toMatchObject({ status: 0 });
  expect(plan(ours).steps).toEqual([]);
  const state = look(ours);
  await eventually(() => expect(look(theirs)).toEqual(state));
  return state;
}

test("a router's addresses, routes, rules, nexthops and qdiscs", async () => {
  const state = await compare(
    `
    == networkd.conf
    [Network]
    RouteTable=uplink:100 lab:0x65
    == 10-e0.network
    [Match]
    Name=e0
    [Link]
    MTUBytes=1.5K
    MACAddress=0200.0000.00e0
    [Network]
    Address=192.0.2.10/24
    Address=2001:db8::10/64
    Gateway=192.0.2.1
    Gateway=fe80::1
    IPForward=yes
    ProxyARP=on
    IPv6HopLimit=33
    [Address]
    Address=10.2.0.1/32
    Peer=10.2.1.2/24
    [Address]
    Address=10.3.0.1/24
    Label=e0:old
    Scope=link
    PreferredLifetime=0
    AddPrefixRoute=no
    [Address]
    Address=2001:db8:4::1/64
    DuplicateAddressDetection=none
    [Route]
    Destination=10.20.0.5/24
    Metric=010
    [Route]
    Gateway=198.51.100.1
    GatewayOnlink=true
    Table=uplink
    PreferredSource=192.0.2.10
    MTUBytes=1400
    InitialCongestionWindow=30
    TCPAdvertisedMaximumSegmentSize=1K
    QuickAck=yes
    [Route]
    Destination=10.21.0.0/24
    Type=multicast
    [Route]
    Destination=10.22.0.0/24
    Type=local
    [Route]
    Destination=2001:db8:22::/48
    Type=unreachable
    [Route]
    Destination=2001:db8:23::/48
    Gateway=2001:db8::1
    IPv6Preference=high
    [Route]
    Gateway=::
    Table=lab
    [Route]
    Destination=10.24.0.0/16
    MultiPathRoute=192.0.2.2 3
    MultiPathRoute=192.0.2.3@e0
    [NextHop]
    Id=1
    Gateway=192.0.2.4
    [NextHop]
    Id=2
    Gateway=192.0.2.5
    [NextHop]
    Id=3
    Group=1:4 2
    [Route]
    Destination=10.25.0.0/16
    NextHop=3
    [Neighbor]
    Address=192.0.2.4
    MACAddress=02-00-00-00-00-04
    [RoutingPolicyRule]
    From=192.0.2.0/24
    Table=uplink
    Priority=100
    [RoutingPolicyRule]
    Family=both
    FirewallMark=0x10/0xf0
    InvertRule=yes
    IPProtocol=tcp
    DestinationPort=1000-2000
    Table=lab
    Priority=110
    [RoutingPolicyRule]
    IncomingInterface=e1
    Priority=120
    SuppressPrefixLength=0
    [HierarchyTokenBucket]
    Handle=2
    DefaultClass=30
    [HierarchyTokenBucketClass]
    ClassId=2:30
    Rate=1M
    CeilRate=2M
    BufferBytes=4K
    CeilBufferBytes=4K
    [PFIFO]
    Parent=2:30
    Handle=a
    PacketLimit=77
    [QDisc]
    Parent=ingress
    == 10-e0.network.d/more.conf
    [Network]
    IPv6HopLimit=44
    Address=10.4.0.1/24
    == 20-e1.network
    [Match]
    Name=e1
    [Link]
    MTUBytes=1000
    [Route]
    Destination=10.30.0.0/16
    Gateway=203.0.113.2
    [TokenBucketFilter]
    Handle=3
    Rate=8M
    BurstBytes=10K
    LatencySec=50ms
    `,
    (host) => ["e0", "e1"].map((name) => plug(host, name)),
  );
  expect(state.routes.length).toBeGreaterThan(15);
  expect(state.links.e1.mtu).toBe(1280);
});

test("links of each kind, and the first file that matches", async () => {
  const state = await compare(
    `
    == br0.netdev
    [NetDev]
    Name=br0
    Kind=bridge
    MACAddress=02:00:00:00:00:b0
    [Bridge]
    ForwardDelaySec=4s 500ms
    AgeingTimeSec=2min
    Priority=4096
    MulticastSnooping=no
    == pair.netdev
    [NetDev]
    Name=near
    Kind=veth
    MTUBytes=1400
    [Peer]
    Name=other
    MACAddress=02:00:00:00:00:0f
    == vx.netdev
    [NetDev]
    Name=vx
    Kind=vxlan
    [VXLAN]
    Id=42
    Local=10.0.0.1
    DestinationPort=4789
    MacLearning=no
    TTL=9
    == mv.netdev
    [NetDev]
    Name=mv
    Kind=macvlan
    [MACVLAN]
    Mode=bridge
    == unused.netdev
    [NetDev]
    Name=unused
    Kind=macvlan
    == 00-empty.network
    [Network]
    Address=10.99.0.1/24
    == 05-leave.network
    [Match]
    Name=e3 *far
    [Link]
    Unmanaged=yes
    == 10-uplink.network
    [Match]
    MACAddress=02:00:00:00:00:e0
    [Network]
    Address=10.0.0.1/24
    [RoutingPolicyRule]
    From=10.0.0.1
    Table=7
    == 20-ports.network
    [Match]
    Name=e0 \\
    # The first has a file of its own.
      e1
    [Network]
    Bridge=br0
    [Bridge]
    Cost=7
    HairPin=yes
    UseBPDU=no
    AllowPortToBeRoot=no
    == 30-e2.network
    [Match]
    Name=e2
    [Network]
    LinkLocalAddressing=no
    VXLAN=vx
    MACVLAN=mv
    == 40-br0.network
    [Match]
    Kind=bridge
    [Network]
    Address=10.1.0.1/24
    == 40-vx.network
    [Match]
    Kind=vxlan
    [BridgeFDB]
    MACAddress=00:00:00:00:00:00
    Destination=10.0.0.7
    == 50-down.network
    [Match]
    Name=mv
    [Link]
    ActivationPolicy=down
    == 90-rest.network
    [Match]
    Name=e* other
    [Link]
    MTUBytes=1300
    `,
    (host) => {
      for (const name of ["e0", "e1", "e2", "e3", "e4"]) plug(host, name);
      host.sh("ip link set e0 address 02:00:00:00:00:e0");
    },
  );
  const { e0, e1, e3, e4, unused } = state.links;
  expect([e0.master, e1.master, e3.up, e4.mtu, unused]).toEqual([undefined, "br0", false, 1300, undefined]);
});

test("a lease, with networkd's metric and without the server's MTU", async () => {
  const state = await compare(
    `
    == wan.network
    [Match]
    Name=wan
    [Network]
    DHCP=v4
    [DHCPv4]
    RoutesToDNS=no
    `,
    async (host) => {
      const provider = await host.addPeer({ here: "wan", there: "eth0" });
      provider.sh("ip address add 203.0.113.1/24 dev eth0");
      startDnsmasq(provider, "--dhcp-range=203.0.113.9,203.0.113.9", "--dhcp-option=26,1400");
    },
    // networkd has the kernel route the subnet, and adds a host route to the gateway.
    (host) => {
      const { links, addresses, routes } = stateOf(host);
      return {
        links,
        addresses: addresses.map((line) => line.replace(/"(metric|noprefixroute)":\w+,/, "")),
        routes: routes.filter((line) => !line.includes('"dst":"203.0.113.1"')),
      };
    },
  );
  expect(state.routes.join()).toMatch(/"dst":"default","gateway":"203.0.113.1".*"metric":1024/);
});
