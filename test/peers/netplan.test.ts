/** Debian's netplan feeds the real networkd or NetworkManager on one host, and netkeel gets the import on another. */
import { describe, expect, test } from "vitest";
import { dnsmasq, network, radvd } from "../services/servers.js";
import { eventually, outputOf } from "../support/index.js";
import { snapshot } from "../support/snapshot.js";
import { debianPackages } from "../support/unpacked.js";
import { startNetworkManager } from "./network-manager.js";
import { startNetworkd } from "./networkd.js";

const netplan = debianPackages("netplan.io");

function generated(host, files, folder) {
  const root = rootWith(host, files);
  const [env, libraries] = netplan.program("netplan");
  const generator = netplan.pathOf("/usr/libexec/netplan/generate");
  outputOf("netplan", host.run([env, libraries, generator, "--root-dir", root.path]));
  return root.pathOf(folder);
}

const withNetworkd = (host, files) => startNetworkd(host, generated(host, files, "run/systemd/network"));
const withNetworkManager = (host, files) =>
  startNetworkManager(host, generated(host, files, "run/NetworkManager/system-connections"));

async function withNetkeel(host, files) {
  const flags = ["--root", rootWith(host, files).path, "--out", host.profiles.path];
  outputOf("import", host.netkeel("import", "--from", "netplan", ...flags));
  await host.startDaemon();
}

function rootWith(host, files) {
  const root = host.files.folder("root");
  for (const [name, text] of Object.entries(files)) root.write(name, text);
  return root;
}

const stateOf = (host) => snapshot((script) => host.sh(script));
const without = (fields) => (line) => line.replace(new RegExp(`,"(${fields})":(\\[.*?\\]|\\w+)`, "g"), "");

/** NetworkManager adds the route to a subnet itself, with the link's metric. netkeel leaves it to the kernel. */
function withoutSubnetMetrics(host) {
  const { addresses, routes, ...rest } = stateOf(host);
  return {
    ...rest,
    addresses: addresses.map(without("noprefixroute")),
    routes: routes.map((line) => (/\/(24|64)"/.test(line) ? without("metric")(line) : line)),
  };
}

/** Without what tells the two clients apart: who adds the route to a subnet, and networkd's route to the router. */
function leasedStateOf(host) {
  const { addresses, routes, ...rest } = stateOf(host);
  return {
    ...rest,
    addresses: addresses.map(without("metric|noprefixroute|nodad")),
    routes: routes
      .filter((line) => !/"dst":"10\.0\.\d\.1"/.test(line))
      .map((line) => without(line.includes("::/64") ? "metric" : "metrics")(line)),
  };
}

describe.concurrent("netplan and its import leave the same network", () => {
  test("from static files that hide and amend each other", async (context) => {
    const files = {
      "lib/netplan/20-site.yaml": "network: {ethernets: {eth1: {addresses: [10.66.0.1/24]}}}",
      "etc/netplan/20-site.yaml": "network: {ethernets: {eth1: {addresses: [10.67.0.1/24]}}}",
      "run/netplan/20-site.yaml": `
network:
  ethernets:
    eth1:
      mtu: 1400
      addresses: [10.0.1.3/24, 10.0.1.2/24]
      gateway4: 10.0.1.1
      link-local: []
      routes:
        - {to: 10.20.0.0/16, via: 10.0.1.1, metric: 7, mtu: 1300, congestion-window: 20, advertised-receive-window: 30}
      routes:
        - {to: 10.21.0.0/16, via: 192.0.2.1, on-link: yes, from: 10.0.1.3, table: 7}
  bridges:
    br0:
      parameters: {aging-time: 1min 40s}
`,
      "etc/netplan/30-ignored.yml": "network: {ethernets: {eth1: {mtu: 1280}}}",
      "lib/netplan/10-base.yaml": `
network:
  version: 2
  ethernets:
    eth1:
      mtu: 1450
      macaddress: 02:00:00:00:aa:01
      link-local: [ipv6]
      addresses:
        - 10.0.1.2/24
        - 10.0.9.2/24: {label: "eth1:old", lifetime: 0}
      routes:
        - {to: 10.22.0.0/16}
        - {to: 10.23.0.0/16, via: 0.0.0.0}
        - {to: 10.24.0.0/16, type: blackhole}
        - {to: 10.25.0.0/16, type: unreachable, metric: 9}
        - {to: 10.26.0.0/16, type: local}
        - {to: 10.27.0.0/16, type: throw, table: 7}
        - {to: 239.0.0.0/8, type: multicast}
        - {to: 10.28.0.1, scope: host}
      routing-policy:
        - {from: 10.0.1.0/24, table: 7}
    ports:
      match: {name: "eth[23]", driver: [igb, "ve*"]}
      neigh-suppress: true
    eth4:
      accept-ra: no
      ipv6-mtu: 1300
      addresses: ["2001:db8:4::2/64"]
      gateway6: 2001:db8:4::1
      routes:
        - {to: "2001:db8:40::/48", via: "2001:db8:4::1", metric: 5}
        - {to: "2001:db8:41::/48", type: prohibit}
      routing-policy:
        - {to: "2001:db8:40::/48", table: 8, priority: 50, mark: 3, type-of-service: 8}
    eth5: {activation-mode: off}
    eth6:
      routes: [{to: 10.29.0.0/16, via: 10.0.6.1}]
    lo:
      match: {name: lo}
      addresses: [10.99.0.1/32]
  tunnels:
    vx0: {mode: vxlan, id: 10, link: eth1, local: 10.0.1.2, remote: 239.1.1.1, mac-learning: true}
    vx1:
      mode: vxlan
      id: 11
      remote: 10.0.1.9
      port: 4789
      ttl: 9
      aging: 60
      type-of-service: 16
      arp-proxy: true
      mac-learning: true
      checksums: [udp]
      notifications: [l2-miss, l3-miss]
  bridges:
    br0:
      interfaces: [ports]
      macaddress: 02:00:00:00:aa:02
      parameters:
        stp: false
        priority: 100
        ageing-time: 50
        forward-delay: 0
        hello-time: 1500ms
        max-age: 12
        path-cost: {ports: 70}
        port-priority: {ports: 9}
    br1:
      interfaces: [vx0]
      macaddress: 02:00:00:00:aa:03
      addresses: [10.30.0.1/24]
`,
    };
    const [original, imported] = await Promise.all(
      [withNetworkd, withNetkeel].map(async (start) => {
        const { host } = await network(context, 1, 2, 3, 4, 5, 6);
        host.sh("for n in 1 2 3 4 5 6; do ip link set eth$n down; done");
        await start(host, files);
        return host;
      }),
    );
    const factsOf = (host) => ({
      ...stateOf(host),
      linkLocal: host.sh("ip -6 address show dev eth1"),
    });
    await eventually(() => expect(factsOf(imported)).toEqual(factsOf(original)));
    // networkd may set it before the carrier comes, at which the kernel resets it.
    await eventually(() => expect(imported.sh("sysctl -n net.ipv6.conf.eth4.mtu")).toBe("1300\n"));
    expect(stateOf(original).addresses).toHaveLength(8);
  });

  test("from DHCP and router advertisements", async (context) => {
    const files = {
      "etc/netplan/50-cloud-init.yaml": `
network:
  version: 2
  ethernets:
    eth1: {dhcp4: true}
    eth2:
      dhcp4: true
      dhcp-identifier: mac
      dhcp4-overrides: {route-metric: 200, use-routes: false, use-mtu: false}
      routes: [{to: default, via: 10.0.2.9, metric: 300}]
    eth3:
      ipv6-address-token: "::33"
    eth4: {dhcp4: true, accept-ra: false, dhcp4-overrides: {route-metric: 400}}
    eth5: {dhcp6: true, accept-ra: false}
    eth6: {dhcp6: true, dhcp6-overrides: {route-metric: 600}}
`,
    };
    const numbers = [1, 2, 3, 4, 5, 6];
    const [original, imported] = await Promise.all(
      [withNetworkd, withNetkeel].map(async (start) => {
        const { host, peer } = await network(context, ...numbers);
        const ranges = numbers
          .flatMap((n) => [`10.0.${n}.50`, `2001:db8:${n}::50`])
          .map((only) => `--dhcp-range=${only},${only}`);
        await dnsmasq(peer, ...ranges, "--dhcp-option=option:mtu,1400");
        const advertised = (n) => `AdvManagedFlag ${n >= 5 ? "on" : "off"}; prefix 2001:db8:${n}::/64 {};`;
        await radvd(peer, Object.fromEntries(numbers.map((n) => [n, advertised(n)])));
        await start(host, files);
        return host;
      }),
    );
    await eventually(() => {
      expect(leasedStateOf(original).addresses).toHaveLength(10);
      expect(leasedStateOf(imported)).toEqual(leasedStateOf(original));
    });
  });

  test("under NetworkManager", async (context) => {
    const files = {
      "etc/netplan/01-all.yaml": "network: {version: 2, renderer: NetworkManager}",
      "etc/netplan/50-site.yaml": `
network:
  ethernets:
    eth1:
      mtu: 1400
      addresses: [10.0.1.2/24, "2001:db8:1::2/64"]
      gateway4: 10.0.1.1
      gateway6: 2001:db8:1::1
      routes:
        - {to: 10.20.0.0/16, via: 10.0.1.1, mtu: 1300}
        - {to: 10.21.0.0/16, via: 192.0.2.1, on-link: true, table: 7, metric: 5}
        - {to: 10.22.0.0/16}
    eth2: {}
  bridges:
    br0:
      interfaces: [eth2]
      macaddress: 02:00:00:00:aa:02
      addresses: [10.0.2.2/24]
      routes: [{to: 10.23.0.0/16, via: 10.0.2.1}]
      parameters: {stp: false, max-age: 12}
    br1:
      addresses: [10.30.0.1/24]
  tunnels:
    vx0: {mode: vxlan, id: 10, remote: 10.0.1.9, port: 4789}
`,
    };
    const [original, imported] = await Promise.all(
      [withNetworkManager, withNetkeel].map(async (start) => {
        const { host } = await network(context, 1, 2);
        await start(host, files);
        return host;
      }),
    );
    await eventually(() => expect(withoutSubnetMetrics(imported)).toEqual(withoutSubnetMetrics(original)));
  });
});
