/** A host that other programs use too, and three states to take it between. iproute2 says what it looks like. */
import { expect } from "vitest";
import { declare, hostWith } from "../kernel/helpers.js";
import { snapshot } from "../support/snapshot.js";

const FOREIGN = `sysctl -qw net.ipv6.conf.all.accept_dad=0 net.ipv6.conf.default.accept_dad=0
  for name in eth0 eth1 eth2 eth3; do
    ip link add name $name type veth peer name \${name}far; ip link set \${name}far up; ip link set $name up
  done
  ip link add docker0 type bridge
  ip address add 192.0.2.99/24 dev eth0; ip address add 2001:db8::99/64 dev eth0
  ip route add 172.16.0.0/16 via 192.0.2.250 proto bgp; ip route add 2001:db8:99::/48 via 2001:db8::fa proto static
  ip route add 172.17.0.0/16 dev eth3 proto static
  ip rule add priority 99 table 99; ip neighbour add 192.0.2.98 lladdr 02:00:00:00:00:98 dev eth0
  tc qdisc add dev eth0 ingress`;

const MORE_FACTS = `ip nexthop; ip neighbour show nud permanent | sort; tc qdisc show dev eth0 | sed 's/refcnt [0-9]*//'
  cd /proc/sys/net/ipv4; grep . ip_forward conf/eth0/arp_ignore conf/eth0/promote_secondaries; cat /etc/resolv.conf
  ls -A /etc | grep resolv.conf`;

/** More than one send takes. */
const manyRoutes = (second, via) =>
  Array.from({ length: 250 }, (_, third) => ({ to: `10.${second}.${third}.0/24`, via }));

export const STATES = {
  empty: [],
  one: [
    {
      link: { name: "eth0", mtu: 1400 },
      addresses: ["192.0.2.1/24", "2001:db8::1/64"],
      routes: [
        { to: "default", via: "192.0.2.254" },
        { to: "2001:db8:1::/48", nexthops: [{ via: "2001:db8::fd" }, { via: "2001:db8::fe" }] },
        ...manyRoutes(1, "192.0.2.254"),
      ],
      neighbours: [{ address: "192.0.2.7", mac: "02:00:00:00:00:07" }],
      tc: { qdiscs: [{ kind: "pfifo", handle: "1:", limit: 10 }] },
      sysctl: { "ipv4.arp_ignore": 1 },
    },
    { link: { name: "br0", kind: "bridge" }, bridge: { priority: 5 }, addresses: ["198.51.100.1/24"] },
    { link: { name: "eth1", controller: "br0" }, bridgePort: { priority: 9 } },
    {
      link: { name: "eth2", mtu: 1300 },
      addresses: ["100.64.0.1/24"],
      routes: [{ to: "10.9.0.0/16", via: "100.64.0.9" }],
    },
    // The kernel drops the link's foreign route with its last address.
    { link: { name: "eth3" }, addresses: ["100.65.0.1/24"] },
    { link: { name: "vx0", kind: "vxlan" }, vxlan: { id: 1 } },
    {
      rules: [
        { priority: 10, table: 10 },
        { priority: 32_767, table: "default", absent: true },
      ],
      dns: { servers: ["192.0.2.53"] },
    },
  ],
  other: [
    {
      link: { name: "eth0", mtu: 1450 },
      addresses: ["192.0.2.2/24", "2001:db8::2/64"],
      routes: [
        { to: "default", via: "192.0.2.253" },
        { to: "2001:db8:1::/48", via: "2001:db8::fd" },
        ...manyRoutes(2, "192.0.2.253"),
      ],
      nexthops: [{ id: 1, via: "192.0.2.253" }],
      sysctl: { "ipv4.arp_ignore": 2 },
    },
    { link: { name: "eth1" }, addresses: ["198.51.100.1/24"], routes: [{ to: "10.9.0.0/16", via: "198.51.100.9" }] },
    { link: { name: "mv0", kind: "macvlan", parent: "eth2", mtu: 1280 }, addresses: ["203.0.113.1/24"] },
    { link: { name: "ve0", kind: "veth", mtu: 1280 }, veth: { peer: "ve1" } },
    { link: { name: "vx0", kind: "vxlan" }, vxlan: { id: 2 } },
    { rules: [{ priority: 20, table: 20 }], sysctl: { "net.ipv4.ip_forward": true }, dns: { servers: ["192.0.2.54"] } },
  ],
};

export const STATE_NAMES = Object.keys(STATES);

const learnt = {};

/**
 * `looks.empty` is the host before netkeel ever ran. The others come from undisturbed applies on a twin, and are
 * checked to hold all that is foreign.
 */
export async function newWorld() {
  if (!learnt.empty) Object.assign(learnt, learnLooks(await foreignHost()));
  const host = await foreignHost();
  return {
    host,
    looks: learnt,
    ...verbs(host),
    expectAt: (name, story) => expect(lookOf(host), story).toEqual(learnt[name]),
  };
}

async function foreignHost() {
  const host = await hostWith();
  host.sh(FOREIGN);
  return host;
}

function learnLooks(host) {
  const looks = { empty: lookOf(host) };
  for (const name of ["one", "other"]) {
    verbs(host).goTo(name);
    looks[name] = lookOf(host);
    expect(looks[name].routes.length).toBeGreaterThan(250);
    for (const part of ["addresses", "routes"])
      expect(looks[name][part]).toEqual(expect.arrayContaining(looks.empty[part]));
  }
  return looks;
}

function verbs(host) {
  const applying = ["apply", "--allow-empty", host.profiles.path];
  const want = (name, more = []) => declare(host, { all: [...STATES[name], ...more] });
  const goTo = (name, story) => {
    want(name);
    const outcome = host.netkeel(...applying);
    expect(outcome.status, `${story}: ${outcome.stderr}${outcome.stdout.slice(-1000)}`).toBe(0);
    return outcome;
  };
  return { applying, want, goTo };
}

export function lookOf(host) {
  return { ...snapshot((script) => host.sh(script)), more: host.sh(MORE_FACTS).split("\n") };
}
