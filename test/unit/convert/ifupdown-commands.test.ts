import { expect, test } from "vitest";
import { ETH0, fromInterfaces, notesAt, profilesOf } from "./ifupdown-helpers.js";

const KEY = `${"A".repeat(42)}E=`;
const PUBLIC_KEY = `${"B".repeat(42)}E=`;

test.each([
  "iptables -A INPUT -j DROP",
  "test -e /etc/x && ip route add 10.0.0.0/8 via 192.0.2.1",
  "ip route add 10.0.0.0/8 via $GATEWAY",
  "ip route add 10.0.0.0/8 via $(cat /etc/gw)",
  "ip route add 10.0.0.0/8 via `cat /etc/gw`",
  "ip route add 10.0.0.0/8 via 192.0.2.1 || ip route add 10.0.0.0/8 via 192.0.2.3",
  "ip route add 10.0.0.0/8 via 192.0.2.1 | logger",
  "ip -n other route add 10.0.0.0/8 via 192.0.2.1",
  "ip route add 'unclosed",
  "/opt/ip route add 10.0.0.0/8 via 192.0.2.1",
  "route add -net 10.0.0.0/8 gw router",
  "ifconfig eth0 10.0.0.1",
  "sysctl -w vm.swappiness=1",
  "echo hunter22 > /etc/secret",
])("reports without quoting it: %s", (command) => {
  const { profiles, warnings } = fromInterfaces(`${ETH0}up ${command}`);
  expect(profiles).toEqual({ eth0: { link: { name: "eth0" }, addresses: ["192.0.2.2/24"] } });
  expect(warnings).toEqual([
    "interfaces:4 no-equivalent: this up command has no equivalent in netkeel, and is left out",
  ]);
});

test("passes over down commands that only undo, and reports the others", () => {
  const { warnings } = fromInterfaces(
    `${ETH0}down ip -6 route del ::/0 || true\npost-down ip link set $IFACE down\npre-down route del -net 10.0.0.0/8\ndown ip route add default via 192.0.2.9`,
  );
  expect(warnings).toEqual(notesAt({ 7: "this down command" }));
});

test("lets a later command replace or delete a route, and reports a second one in its place", () => {
  const { profiles, warnings } = fromInterfaces(`${ETH0}gateway 192.0.2.1
    up ip route change default via $IF_GATEWAY initcwnd 20
    up ip route add 10.0.0.0/8 via 192.0.2.3; ip route del 10.0.0.0/8
    up route add default gw 192.0.2.4`);
  expect(profiles.eth0.routes).toEqual([{ to: "default", via: "192.0.2.1", initcwnd: 20 }]);
  expect(warnings).toEqual(notesAt({ 7: "a second route" }));
});

test("sends a route to the link of its gateway, and leaves an unknown one to the kernel", () => {
  const profiles = profilesOf(`${ETH0}auto eth1\niface eth1 inet manual
    up /sbin/ip route add 10.1.0.0/16 via 192.0.2.1 2>/dev/null # comment\nup ip route add 10.2.0.0/16 via 198.51.100.1`);
  expect(profiles.eth1.routes).toEqual([{ to: "10.1.0.0/16", via: "192.0.2.1", dev: "eth0" }]);
  expect(profiles.host.routes).toEqual([{ to: "10.2.0.0/16", via: "198.51.100.1" }]);
});

test("spells the sysctls of a link with a dot", () => {
  const { sysctl } = profilesOf(`auto a.5\niface a.5 inet manual
    up echo 1 >/proc/sys/net/ipv4/conf/$IFACE/proxy_arp\nup sysctl -q net/ipv4/conf/b.6/rp_filter=2 "net.ipv4.tcp_rmem=1 2 3"`)[
    "a.5"
  ];
  expect(sysctl).toEqual({ "ipv4.proxy_arp": 1, "net.ipv4.conf.b/6.rp_filter": 2, "net.ipv4.tcp_rmem": "1 2 3" });
});

test("makes links, which stay down until something brings them up", () => {
  const profiles = profilesOf(
    `auto br0\niface br0 inet manual\npre-up brctl addbr br0 && brctl stp br0 on
     pre-up ip tuntap add dev tap0 mode tap user vm\npre-up brctl addif br0 tap0\nup ifconfig tap0 0.0.0.0 up
     up ip link add d0 type dummy\nup ip link add v0 type veth peer name v1`,
    { "etc/passwd": "vm:x:1001:1001::/:/bin/false\n" },
  );
  expect(profiles).toEqual({
    br0: { link: { name: "br0", kind: "bridge" }, bridge: { stp: true } },
    tap0: { optional: true, link: { name: "tap0", kind: "tap", controller: "br0" }, tap: { owner: 1001 } },
    d0: { link: { name: "d0", kind: "dummy", up: false } },
    v0: { link: { name: "v0", kind: "veth", up: false }, veth: { peer: "v1" } },
  });
});

test("does not leave a port down that was taken down to join", () => {
  const profiles = profilesOf("auto b\niface b inet manual\nbond-slaves eth0\npre-up ip link set eth0 down");
  expect(profiles.eth0.link).toEqual({ name: "eth0", controller: "b" });
});

test("keeps a stanza that is brought up by hand from changing a link that is always up", () => {
  const { profiles, warnings } = fromInterfaces(`${ETH0}iface b inet manual\nup ip link set eth0 mtu 1300`);
  expect([profiles.eth0.link, warnings]).toEqual([{ name: "eth0" }, notesAt({ 5: "this up command" })]);
});

test("leaves out a link of an unknown type, and the routes over it", () => {
  const { profiles, warnings } = fromInterfaces(
    `${ETH0}up ip link add t0 type team\nup ip route add 10.0.0.0/8 dev t0`,
  );
  expect([Object.keys(profiles), warnings]).toEqual([["eth0"], notesAt({ 4: "type team", 5: "a route over t0" })]);
});

test("reads the file of wg setconf, and keeps its key apart", () => {
  const { profiles, secrets, warnings } = fromInterfaces(
    "auto wg0\niface wg0 inet manual\npre-up ip link add $IFACE type wireguard\npre-up wg setconf $IFACE /etc/wg/$IFACE.conf",
    {
      "etc/wg/wg0.conf": `[Interface]\nPrivateKey = ${KEY}\nListenPort=51820\n[Peer]\nPublicKey = ${PUBLIC_KEY}\nAllowedIPs = 10.0.0.1/24, ::/0\n`,
    },
  );
  expect(profiles.wg0.wireguard).toEqual({
    privateKey: { file: "/secrets/wg0-privatekey" },
    listenPort: 51_820,
    routeAllowedIps: false,
    peers: [{ publicKey: PUBLIC_KEY, allowedIps: ["10.0.0.0/24", "::/0"] }],
  });
  expect([secrets, warnings]).toEqual([{ "/secrets/wg0-privatekey": `${KEY}\n` }, []]);
});

test("takes 10,000 routes", () => {
  const lines = Array.from({ length: 10_000 }, (_, n) => `up ip route add 10.${n >> 8}.${n & 255}.0/24 via 192.0.2.1`);
  expect(profilesOf(ETH0 + lines.join("\n")).eth0.routes).toHaveLength(10_000);
});
