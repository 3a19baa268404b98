/** Debian's ifupdown and ifupdown2 given a file, and netkeel given its import, leave the same network. */
import { expect, test } from "vitest";
import { eventually, newNamespace, outputOf } from "../support/index.js";
import { snapshot } from "../support/snapshot.js";
import { debianPackages } from "../support/unpacked.js";

const ifupdown = debianPackages("ifupdown", "bridge-utils", "ethtool", "net-tools");
const ifupdown2 = debianPackages("ifupdown2");

/** A host with four cables, whose /etc/network holds `files`. */
async function hostWith(files) {
  const host = await newNamespace();
  for (const [name, text] of Object.entries(files)) host.files.write(`network/${name}`, text);
  host.sh(`
    rm -f /etc/network /etc/iproute2; mkdir -p /etc/iproute2/rt_tables.d /run/network
    cp -r ${host.files.pathOf("network")} /etc/network
    printf '255 local\\n254 main\\n253 default\\n200 uplink\\n' > /etc/iproute2/rt_tables
    for n in 0 1 2 3; do ip link add eth$n type veth peer name far$n; ip link set far$n up; done`);
  return host;
}

/** The packages' scripts name each other by absolute paths, so their folders are laid over the host's. */
function installed(packages, folders) {
  const mounts = folders.map(
    (folder) => `mount -n -t overlay -o lowerdir=${packages.pathOf(folder)}:${folder} none ${folder}`,
  );
  return `${mounts.join("\n")}\ncp -a ${packages.pathOf("/etc/network")}/. /etc/network`;
}

async function expectSameNetwork(files, bringUp, extras) {
  const [theirs, ours] = await Promise.all([hostWith(files), hostWith(files)]);
  theirs.sh(bringUp);
  outputOf("import", ours.netkeel("import", "/etc/network/interfaces", "--strict", "--out", ours.profiles.path));
  outputOf("apply", ours.netkeel("apply", ours.profiles.path));
  // ifupdown2 gives a virtual address a metric, where the profile declares the subnet's route with that metric.
  const alike = (text) => text.replace(/(?<="prefixlen":24,)"metric":1024,|"noprefixroute":true,/g, "");
  const stateOf = (host) => ({ ...snapshot((script) => alike(host.sh(script))), extras: host.sh(extras).split("\n") });
  await eventually(() => expect(stateOf(ours)).toEqual(stateOf(theirs)));
}

test("ifupdown with bridge-utils and ethtool", async () => {
  const interfaces = `
auto lo eth0 eth0:1 br0
iface lo inet loopback
  up ip addr add 198.51.100.53/32 dev lo

iface jumbo inet static
  mtu 4000

iface eth0 inet static inherits jumbo
  address 192.0.2.10
  netmask 255.255.255.0
  gateway 192.0.2.1
  metric 20
  hwaddress ether 02:00:00:00:00:10
  offload-tso off
  up ip route add 10.1/16 via 192.0.2.2 mtu lock 1400 rto_min 50ms initcwnd 10 || true
  up ip route add default via 192.0.2.3 dev $IFACE table uplink
  up ip rule add from $IF_ADDRESS lookup uplink; ip rule add fwmark 0x10/0xf0 table 7
  post-up ip rule add not to 10.0.0.0/8 ipproto tcp dport 80-90 pref 500 table 9
  post-up ip rule add to 10.66.0.0/16 prio 900 prohibit
  post-up ip rule add iif eth1 table 8
  up route add -net 10.2.0.0 netmask 255.255.0.0 gw 192.0.2.4 metric 5
  up route add -host 10.2.0.9 eth0
  up ip r a blackhole 10.3.0.0/16
  up ip route add 10.4.0.0/16 nexthop via 192.0.2.5 weight 2 \\
       nexthop via 192.0.2.6
  up ip neigh add 192.0.2.77 lladdr 02:00:00:00:00:77 dev eth0
  up sysctl -w net.ipv4.conf.eth0.rp_filter=2 > /dev/null
  up echo 1 > /proc/sys/net/ipv4/ip_forward
  up ethtool -K $IFACE gso off
  down ip route del 10.1/16

iface eth0 inet6 static
  address 2001:db8::10/64
  gateway 2001:db8::1
  dad-attempts 0
  up ip -6 route add 2001:db8:1::/48 via 2001:db8::2 pref high
  up route -A inet6 add 2001:db8:2::/48 gw 2001:db8::2
  up ip -6 rule add from 2001:db8::10 table uplink

iface eth0:1 inet static
  address 172.16.0.1
  up ifconfig eth0:2 172.17.0.1 netmask 255.255.255.0 up

source-directory interfaces.d
`;
  const more = `
iface br0 inet static
  bridge_ports regex eth[12]
  bridge_stp off
  bridge_fd 3
  bridge_ageing 120
  bridge_bridgeprio 4096
  bridge_pathcost eth1 7
  bridge_portprio eth2 9
  bridge_maxwait 0
  mtu 1400
  address 203.0.113.1/24
  up ip route add 10.5.0.0/16 via 192.0.2.7
  up ifup vx0

iface vx0 inet static
  pre-up ip link add vx0 type vxlan id 42 local 192.0.2.10 dstport 4789 nolearning ttl 9
  post-down ip link del vx0
  address 10.9.0.1/32
  pointopoint 10.9.0.2

iface eth3 inet static
  address 10.99.0.1/24
`;
  await expectSameNetwork(
    { interfaces, "interfaces.d/bridge": more, "interfaces.d/bridge.off": "auto eth3\n" },
    `${installed(ifupdown, ["/lib", "/sbin"])}\nifup -a`,
    `cd /proc/sys/net; grep . ipv4/ip_forward ipv4/conf/eth0/rp_filter ipv6/conf/eth0/accept_ra ipv6/conf/eth0/autoconf
     ip neigh show nud permanent; ethtool -k eth0 | grep segmentation-offload`,
  );
});

test("ifupdown2", async () => {
  const interfaces = `
auto lo
iface lo inet loopback
  address 10.0.0.1/32
  vxlan-local-tunnelip 10.0.0.1

auto eth0
iface eth0
  address 192.0.2.10/24
  address 2001:db8::10/64
  address 198.51.100.7
  gateway 192.0.2.1
  gateway 2001:db8::1
  ip-forward on
  post-up ip route add 10.1.0.0/16 via 192.0.2.2

iface eth[1-2]
  mtu 1400

auto eth3
iface eth3
  link-down yes

auto vx10
iface vx10
  vxlan-id 10
  vxlan-remoteip 192.0.2.20
  vxlan-remoteip 192.0.2.21
  vxlan-ageing 60
  bridge-learning off
  bridge-arp-nd-suppress on

auto br0
iface br0
  bridge-ports glob eth1-2 vx10
  bridge-pathcosts eth1=7 eth2=8
  bridge-portprios eth1=9
  bridge-ageing 120
  bridge-mcsnoop no
  bridge-mcqi 60
  hwaddress 02:00:00:00:00:20
  mtu 1400
  address 203.0.113.2/24
  address-virtual 02:00:00:00:01:01 203.0.113.1/24
`;
  await expectSameNetwork(
    { interfaces },
    `${installed(ifupdown2, ["/usr/share"])}
     mount -n -t tmpfs tmpfs /var/tmp; mount -n -t tmpfs tmpfs /var/log
     ln -s /usr/share/ifupdown2/__main__.py /run/ifup; /usr/bin/python3 -B /run/ifup -a`,
    `cd /proc/sys/net; grep . ipv4/conf/eth0/forwarding ipv?/conf/br0/forwarding; bridge fdb show dev vx10 | grep dst | sort`,
  );
});
