/** NetworkManager given keyfiles, and netkeel given their import, each on a host of its own. */
import { expect, test } from "vitest";
import { dnsmasq } from "../services/servers.js";
import { eventually, newNamespace, outputOf } from "../support/index.js";
import { snapshot } from "../support/snapshot.js";
import { keyfileOf, startNetworkManager } from "./network-manager.js";

const BRIDGE_UUID = "6f1f0c3e-55d1-4b6e-9d0a-3c1b7a2e9f10";
const NO_IP = "ipv4.method disabled ipv6.method ignore";

/** A host whose links eth0, eth1 and so on have a carrier. */
async function hostWith(count) {
  const host = await newNamespace();
  const peer = await host.addPeer();
  const each = (script) => Array.from({ length: count }, (_, n) => script(n)).join("\n");
  host.sh("sysctl -qw net.ipv6.conf.default.accept_dad=0");
  host.sh(each((n) => `ip link add eth${n} address 02:00:00:00:00:0${n} type veth peer lan${n} netns ${peer.pid}`));
  peer.sh(each((n) => `ip link set lan${n} up`));
  return { host, peer };
}

/** `filesOf` gets a way to have nmcli write one. Gives the import's warnings. */
async function compare([theirs, ours], filesOf, view) {
  const folder = ours.files.folder("keyfiles");
  for (const [name, text] of Object.entries(filesOf((words) => keyfileOf(ours, words))))
    folder.write(`${name}.nmconnection`, text);
  await startNetworkManager(theirs, folder.path);
  const imported = ours.netkeel("import", folder.path, "--out", ours.profiles.path);
  outputOf("import", imported);
  outputOf("apply", ours.netkeel("apply", ours.profiles.path));
  await eventually(() => expect(view(ours)).toEqual(view(theirs)));
  return imported.stderr;
}

function networkOf(host) {
  const { links, routes, ...rest } = snapshot((script) => host.sh(script));
  for (const { linkinfo } of Object.values(links)) {
    // NetworkManager writes the kernel's default anew, and it is rounded on the way.
    delete linkinfo.info_data?.mcast_startup_query_intvl;
    // The program that attaches to a tap chooses it.
    delete linkinfo.info_data?.pi;
  }
  const alike = (line) => {
    const { nexthops, scope, ...route } = JSON.parse(line.slice(2));
    // The order of the paths, and the scope of a route that leads nowhere, change nothing.
    nexthops?.sort((one, other) => one.gateway.localeCompare(other.gateway));
    return JSON.stringify({ ...route, scope: route.type === "blackhole" ? undefined : scope, nexthops });
  };
  return { links, routes: routes.map(alike), ...rest, qdiscs: host.sh("tc qdisc | sed 's/refcnt [0-9]*//' | sort") };
}

/** Where it decides nothing, netkeel leaves a subnet's route to the kernel, which gives it another metric. */
function withoutSubnetMetrics(host) {
  const { addresses, routes, ...rest } = networkOf(host);
  const isSubnet = (line) => /"dst":"[^"]*\/(24|64)"/.test(line) && !line.includes("gateway");
  return {
    ...rest,
    addresses: addresses.map((line) => line.replace(',"noprefixroute":true', "")),
    routes: routes.map((line) => (isSubnet(line) ? line.replace(/,"metric":\d+/, "") : line)).sort(),
  };
}

test("policy routing, shared subnets and multipath routes are the same in every detail", async () => {
  const hosts = [await hostWith(3), await hostWith(3)].map(({ host }) => host);
  const files = (nmcli) => ({
    uplink: nmcli(`type ethernet ifname eth0 mtu 1400 ipv4.method manual ipv4.route-metric 50 \
      ipv4.addresses 10.0.0.2/24,192.0.2.7/28 ipv4.gateway 10.0.0.1 \
      ipv4.routes '10.9.0.0/16 10.8.0.1, 10.10.0.0/16 10.0.0.9 7 mtu=1300 lock-mtu=true initcwnd=20 src=192.0.2.7 rto_min=300, \
        10.11.0.0/16 type=blackhole, 10.12.0.0/16 10.7.0.1 onlink=true table=7, 10.13.0.0/16 type=local, \
        10.14.0.0/16 10.0.0.4 weight=2, 10.14.0.0/16 10.0.0.5 weight=5, 10.15.0.0/16 quickack=true advmss=1200' \
      ipv6.method manual ipv6.route-metric 60 ipv6.addresses 2001:db8::2/64 ipv6.gateway fe80::1 \
      ipv6.routes '2001:db8:9::/48 2001:db8:8::1, 2001:db8:a::/48 2001:db8::7 0, 2001:db8:b::/48 type=unreachable' \
      ipv6.routing-rules 'priority 30 from 2001:db8::/64 ipproto 6 dport 80-90 table 7'`),
    second: nmcli(`type ethernet ifname eth1 ipv4.method manual ipv4.addresses 10.1.0.2/24 ipv4.gateway 10.1.0.1 \
      ipv4.route-table 101 ipv4.route-metric 300 ipv6.method disabled ipv4.routing-rules 'priority 10 from 10.1.0.0/24 table 101, \
        priority 11 not from 0.0.0.0/0 fwmark 0x10/0xff iif eth1 table 101, priority 12 to 10.66.0.0/16 type prohibit, \
        priority 13 from 0.0.0.0/0 uidrange 0-0 suppress_prefixlength 0 table 254'`),
    old: `[connection]\nid=old\ntype=802-3-ethernet\ninterface-name=eth2\n
      [802-3-ethernet]\nmtu=900\ncloned-mac-address=2;0;0;0;0;171;\n[ipv6]\nmethod=link-local\n
      [ipv4]\nmethod=manual\naddresses1=10.0.0.20;24;10.0.0.1;\nroutes1=10.20.0.0;16;10.0.0.8;5;\nroutes2=10.21.0.0;16;0.0.0.0;0;\n`,
  });
  expect(await compare(hosts, files, networkOf)).not.toContain("warning");
});

test("a bridge, links of other kinds, qdiscs and a lease are the same", async () => {
  const pairs = [await hostWith(4), await hostWith(4)];
  for (const { peer } of pairs) {
    peer.sh("ip address add 10.3.0.1/24 dev lan3");
    await dnsmasq(peer, "--interface=lan3", "--dhcp-range=10.3.0.100,10.3.0.200", "--dhcp-host=id:box,10.3.0.50");
  }
  const files = (nmcli) => ({
    br0: nmcli(`type bridge ifname br0 connection.uuid ${BRIDGE_UUID} bridge.forward-delay 2 bridge.priority 4096 \
      bridge.ageing-time 100 bridge.multicast-querier yes bridge.multicast-query-interval 6000 bridge.mac-address 02:00:00:00:01:00 \
      ipv4.method manual ipv4.addresses 10.1.0.2/24 ipv4.gateway 10.1.0.1 ipv6.method manual ipv6.addresses 2001:db8:1::2/64`),
    byUuid: nmcli(`type ethernet ifname eth0 master ${BRIDGE_UUID} slave-type bridge`),
    byName: nmcli(`type ethernet ifname eth1 master br0 slave-type bridge bridge-port.path-cost 7 \
      bridge-port.priority 9 bridge-port.hairpin-mode yes`),
    eth2: nmcli(
      `type ethernet ifname eth2 ${NO_IP} tc.qdiscs 'root handle 1: tbf rate 125000 burst 5000 limit 9000, ingress'`,
    ),
    spare: nmcli(
      "type ethernet ifname eth2 connection.autoconnect-priority -5 ipv4.method manual ipv4.addresses 10.2.0.2/24",
    ),
    lease: nmcli("type ethernet ifname eth3 ipv4.dhcp-client-id box ipv4.route-metric 77 ipv6.method ignore"),
    mv0: nmcli(`type macvlan ifname mv0 dev eth2 mode bridge ipv4.method manual ipv4.addresses 10.4.0.2/24 \
      ipv4.routes '10.40.0.0/16 10.4.0.1' ipv6.method ignore`),
    vx0: nmcli(`type vxlan ifname vx0 id 42 remote 10.1.0.9 local 10.1.0.2 vxlan.destination-port 4789 vxlan.ttl 9 \
      vxlan.learning no ipv4.method manual ipv4.addresses 10.5.0.2/24 ipv4.routes '10.50.0.0/16 10.5.0.1' ipv6.method ignore`),
    tap0: nmcli(`type tun ifname tap0 mode tap owner 0 ${NO_IP}`),
    ve0: nmcli(`type veth ifname ve0 veth.peer ve1 ${NO_IP}`),
  });
  await compare(
    pairs.map(({ host }) => host),
    files,
    withoutSubnetMetrics,
  );
});
