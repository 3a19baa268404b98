/** Each type of item that the local kernel has, on a link eth0 that netkeel did not make. */
const onEth0 = (keys) => ({ link: { name: "eth0" }, addresses: ["192.0.2.1/24"], ...keys });
const MAC = "02:00:00:00:00:0";
const HTB = "qdisc add dev eth0 root handle 1: htb; tc class add dev eth0 parent 1: classid 1:1 htb rate 8mbit";

/**
 * `declared(n)` has two forms, 1 and 2, and `shown(n)` is how each looks in the output of `look`. `byHand` sets up
 * form 1, and `theirs` another program's object beside it. A type that `isSilent` sends no event when it drifts.
 */
export const SAMPLES = [
  {
    type: "sysctl",
    declared: (n) =>
      onEth0({
        sysctl: { "ipv4.arp_ignore": n, "ipv6.neigh.ucast_solicit": 5, "net.ipv4.tcp_rmem": "4096  8192\t99999" },
      }),
    look: "cd /proc/sys/net; cat ipv4/conf/eth0/arp_ignore ipv6/neigh/eth0/ucast_solicit ipv4/tcp_rmem ipv4/conf/eth0/tag",
    shown: (n) => `^${n}\n5\n4096\t8192\t99999`,
    theirs: "sysctl -w net.ipv4.conf.eth0.tag=9",
    drifts: ["sysctl -w net.ipv4.conf.eth0.arp_ignore=8", "sysctl -w net.ipv4.tcp_rmem='4096 4096 4096'"],
    isSilent: true,
  },
  {
    type: "sysctl",
    declared: (n) => onEth0({ sysctl: { "net.ipv4.ip_forward": true, "ipv4.forwarding": n === 2 } }),
    look: "cd /proc/sys/net/ipv4; cat ip_forward conf/eth0/forwarding conf/eth0/tag",
    shown: (n) => `^1\n${n - 1}`,
    theirs: "sysctl -w net.ipv4.conf.eth0.tag=9",
    drifts: ["sysctl -w net.ipv4.ip_forward=0", "sysctl -w net.ipv4.conf.eth0.forwarding=1"],
  },
  {
    type: "ethtool",
    declared: (n) => onEth0({ ethtool: { features: { tso: false, gro: n === 1 }, channels: { rx: n + 1 } } }),
    look: "ethtool -l eth0; ethtool -k eth0",
    shown: (n) =>
      `Current.*RX:\\s+${n + 1}.*tcp-segmentation-offload: off.*generic-receive-offload: ${n === 1 ? "on" : "off"}`,
    theirs: "ethtool -K eth0 rxvlan off",
    drifts: ["ethtool -K eth0 tso on", "ethtool -L eth0 rx 1"],
    isSilent: true,
  },
  {
    type: "qdisc",
    declared: (n) => onEth0({ tc: { qdiscs: [{ kind: "pfifo", handle: "1:", limit: 10 * n }] } }),
    look: "tc qdisc show dev eth0",
    shown: (n) => `pfifo 1: root .*limit ${n}0p`,
    byHand: "tc qdisc add dev eth0 root handle 1: pfifo limit 10",
    theirs: "tc qdisc add dev eth0 ingress",
    drifts: ["tc qdisc del dev eth0 root", "tc qdisc change dev eth0 root pfifo limit 7"],
  },
  {
    type: "class",
    declared: (n) =>
      onEth0({
        tc: {
          qdiscs: [{ kind: "htb", handle: "1:" }],
          classes: [{ classid: "1:1", rate: `${8 * n}mbit`, burst: 2000, cburst: 2000 }],
        },
      }),
    look: "tc class show dev eth0; tc qdisc show dev eth0 | cut -d' ' -f1-4",
    shown: (n) => `htb 1:1 root prio 0 rate ${8 * n}Mbit`,
    byHand: `tc ${HTB} burst 2000 cburst 2000`,
    theirs: "tc qdisc add dev eth0 ingress",
    drifts: [
      "tc class del dev eth0 classid 1:1",
      "tc class change dev eth0 classid 1:1 htb rate 1mbit",
      "tc qdisc del dev eth0 root",
    ],
  },
  {
    type: "filter",
    setUp: `tc ${HTB}`,
    declared: (n) =>
      onEth0({
        tc: { filters: [{ parent: "1:", priority: 5, kind: "u32", match: { dst: `10.0.0.${n}/32` }, classid: "1:1" }] },
      }),
    look: "tc filter show dev eth0 | grep -oE 'flowid \\S+|match .*' || true",
    shown: (n) => `flowid 1:1\nmatch 0a00000${n}/ffffffff at 16`,
    byHand: "tc filter add dev eth0 parent 1: priority 5 protocol ip u32 match ip dst 10.0.0.1 classid 1:1",
    theirs: "tc filter add dev eth0 parent 1: priority 6 protocol ip u32 match ip dst 10.0.0.9 classid 1:1",
    drifts: ["tc filter del dev eth0 parent 1: priority 5"],
  },
  {
    type: "nexthop",
    declared: (n) =>
      onEth0({
        nexthops: [
          { id: 1, via: `192.0.2.1${n}` },
          { id: 2, via: "198.51.100.1", onlink: true },
          { id: 3, group: [{ id: 1, weight: n + 1 }, { id: 2 }] },
          { id: 4, blackhole: true, family: "ipv6" },
        ],
      }),
    look: "ip nexthop | sed 's/proto 107 //'; ip -6 nexthop | cut -d' ' -f1-3",
    shown: (n) =>
      `id 1 via 192.0.2.1${n} dev eth0.*id 2 .*onlink.*id 3 group 1,${n + 1}/2.*id 4 blackhole.*id 4 blackhole`,
    byHand: `ip nexthop add id 1 via 192.0.2.11 dev eth0; ip nexthop add id 2 via 198.51.100.1 dev eth0 onlink
      ip nexthop add id 3 group 1,2/2; ip -6 nexthop add id 4 blackhole`,
    theirs: "ip nexthop add id 9 dev eth0 proto zebra",
    drifts: [
      "ip nexthop del id 1",
      "ip nexthop replace id 1 via 192.0.2.99 dev eth0",
      "ip nexthop flush dev eth0",
      "ip nexthop replace id 3 group 2",
    ],
  },
  {
    type: "neighbour",
    declared: (n) =>
      onEth0({
        neighbours: [
          { address: "192.0.2.7", mac: `${MAC}${n}` },
          { address: "2001:DB8::7", mac: `${MAC}7`, router: n === 1 },
        ],
      }),
    look: "ip neighbour show nud permanent | sort",
    shown: (n) =>
      `192.0.2.7 dev eth0 lladdr ${MAC}${n} PERMANENT.*2001:db8::7 dev eth0 lladdr ${MAC}7 ${n === 1 ? "router " : ""}PERM`,
    byHand: `ip neighbour add 192.0.2.7 lladdr ${MAC}1 dev eth0; ip neighbour add 2001:db8::7 lladdr ${MAC}7 dev eth0 router`,
    theirs: `ip neighbour add 192.0.2.9 lladdr ${MAC}9 dev eth0`,
    drifts: [
      "ip neighbour del 192.0.2.7 dev eth0",
      `ip neighbour replace 192.0.2.7 lladdr ${MAC}8 dev eth0 nud stale`,
      "ip link set eth0 down",
      "ip link set eth0 address 02:00:00:00:01:01",
    ],
  },
  {
    type: "fdb",
    setUp: "ip link add br0 up type bridge; ip link set eth0 master br0",
    declared: (n) => onEth0({ fdb: [{ mac: `${MAC}1`, sticky: n === 2 }] }),
    look: "bridge fdb show dev eth0 | grep static | sort",
    shown: (n) => `${MAC}1 ${n === 2 ? "sticky " : ""}master br0 static`,
    byHand: `bridge fdb add ${MAC}1 dev eth0 master static`,
    theirs: `bridge fdb add ${MAC}9 dev eth0 master static`,
    drifts: [`bridge fdb del ${MAC}1 dev eth0 master`, "ip link set eth0 nomaster; ip link set eth0 master br0"],
  },
  {
    type: "fdb",
    setUp: "ip link add vx0 up type vxlan id 5 dstport 4789",
    declared: (n) => ({
      link: { name: "vx0" },
      fdb: [
        { mac: "00:00:00:00:00:00", dst: "192.0.2.7" },
        { mac: "00:00:00:00:00:00", dst: "192.0.2.8", vni: 5 + n },
        { mac: `${MAC}1`, dst: `192.0.2.${n}`, ...(n === 1 && { vni: 7, port: 4000 }) },
      ],
    }),
    look: "bridge fdb show dev vx0 | sort",
    shown: (n) =>
      `dst 192.0.2.7 self.*dst 192.0.2.8 vni ${5 + n} self.*${MAC}1 dst 192.0.2.${n === 1 ? "1 port 4000 vni 7" : 2} self`,
    byHand: `for to in 192.0.2.7 '192.0.2.8 vni 6'; do bridge fdb append 00:00:00:00:00:00 dev vx0 dst $to; done
      bridge fdb add ${MAC}1 dev vx0 dst 192.0.2.1 vni 7 port 4000`,
    theirs: "bridge fdb append 00:00:00:00:00:00 dev vx0 dst 192.0.2.9",
    drifts: [
      "bridge fdb del 00:00:00:00:00:00 dev vx0 dst 192.0.2.7",
      `bridge fdb replace ${MAC}1 dev vx0 dst 192.0.2.99`,
    ],
  },
  {
    type: "mptcp",
    declared: (n) =>
      onEth0({
        mptcp: {
          endpoints: [
            { address: "192.0.2.1", subflow: true, backup: n === 1, fullmesh: n === 2 },
            { address: "2001:db8::1", dev: n === 1 ? "lo" : "eth0", signal: true },
          ],
        },
      }),
    look: "ip mptcp endpoint | sed 's/ id [0-9]*//' | sort",
    shown: (n) =>
      `192.0.2.1 subflow ${n === 1 ? "backup" : "fullmesh"} dev eth0.*2001:db8::1 signal dev ${n === 1 ? "lo" : "eth0"}`,
    byHand: "ip mptcp endpoint add 192.0.2.1 subflow backup dev eth0; ip mptcp endpoint add 2001:db8::1 signal dev lo",
    theirs: "ip mptcp endpoint add 192.0.2.9 signal",
    drifts: ["ip mptcp endpoint change id 1 nobackup", "ip mptcp endpoint flush"],
    isSilent: true,
  },
  {
    type: "mptcp-limits",
    declared: (n) => ({ mptcp: { subflows: 4 + n, ...(n === 1 && { addAddrAccepted: 3 }) } }),
    look: "ip mptcp limits",
    shown: (n) => `add_addr_accepted ${n === 1 ? 3 : 0} subflows ${4 + n}`,
    drifts: ["ip mptcp limits set subflows 1"],
    isSilent: true,
  },
];
