import { describe, expect, test } from "vitest";
import { clean, file, ipv4, KEY, NO_IP, PEER, run } from "./keyfile-helpers.js";

describe("WireGuard", () => {
  const tunnel = (extra) =>
    file(
      "wireguard",
      "wg0",
      `[wireguard] | private-key=${KEY} | [wireguard-peer.${PEER}] | endpoint=vpn.example.com:51820 | preshared-key=${KEY}
        persistent-keepalive=25 | allowed-ips=0.0.0.0/0;10.9.0.1/16; | [ipv4] | method=manual | address1=10.8.0.2/24 | ${extra}`,
    );

  test("keeps its keys in files of their own", () => {
    const { profiles, secrets, warnings } = run({ a: tunnel("") });
    expect(warnings).toEqual([]);
    expect(Object.values(secrets)).toEqual([`${KEY}\n`, `${KEY}\n`]);
    expect(profiles.wg0.wireguard).toEqual({
      privateKey: { file: "/secrets/wg0.key" },
      routeMetric: 50,
      peers: [
        {
          publicKey: PEER,
          presharedKey: { file: "/secrets/wg0-peer.psk" },
          endpoint: "vpn.example.com:51820",
          allowedIps: ["0.0.0.0/0", "10.9.0.0/16"],
          persistentKeepalive: "25s",
        },
      ],
    });
  });

  test("takes no default route under never-default", () => {
    expect(clean({ a: tunnel("never-default=true") }).wg0).toMatchObject({
      wireguard: { routeAllowedIps: false },
      routes: [{ to: "10.9.0.0/16", metric: 50 }],
    });
  });

  test.each(["route-metric=7", "route-table=7"])("has one route to its own subnet with %s", (line) => {
    const { wireguard, routes = [] } = clean({ a: tunnel(line).replace("0.0.0.0/0;10.9.0.1/16", "10.8.0.0/24") }).wg0;
    expect(routes).toHaveLength(wireguard.routeAllowedIps === false ? 1 : 0);
  });

  test("does not show a broken key", () => {
    expect(run({ a: tunnel("").replace(KEY, "hunter2") }).errors).toEqual([
      "a:5 invalid-value: wireguard.private-key must be 32 bytes in base64",
    ]);
  });
});

describe("addressing", () => {
  test("without a word of it, a link takes all that the network offers", () => {
    const { profiles, warnings } = run({ a: file("ethernet", "eth0", "") });
    expect(profiles.eth0).toEqual({
      link: { name: "eth0" },
      dhcp4: true,
      dhcp6: true,
      slaac: { stableAddress: "stable-privacy" },
    });
    expect(warnings).toEqual([expect.stringContaining("IPv6 addresses change")]);
  });

  test("carries the clients' options", () => {
    const rest = `mdns=1 | [ipv4] | dhcp-client-id=ab | dhcp-hostname=web | ignore-auto-routes=true | ignore-auto-dns=true
      route-table=7 | dhcp-timeout=9 | dns=10.0.0.1; | dns-search=~; | dns-priority=-5
      [ipv6] | method=auto | token=::5 | ip6-privacy=2 | dhcp-duid=0:3:0:1:a | dhcp-send-hostname=false | dhcp-pd-hint=::/56`;
    expect(clean({ a: file("ethernet", "eth0", rest) }).eth0).toEqual({
      link: { name: "eth0" },
      dhcp4: {
        neverDefault: true,
        useDns: false,
        useRoutes: false,
        routeTable: 7,
        clientId: "00:61:62",
        hostname: "web",
        timeout: "9s",
      },
      dhcp6: { duid: "00:03:00:01:0a", hostname: false, prefixDelegation: 56 },
      slaac: { privacy: true, token: "::5" },
      dns: { servers: ["10.0.0.1"], search: ["~."], priority: -5, mdns: "resolve" },
    });
  });

  test("a shared link gets a subnet, and a prefix from the uplink", () => {
    const { lan, wan } = clean({
      a: file("ethernet", "lan", "[ipv4] | method=shared | [ipv6] | method=shared"),
      b: file("ethernet", "wan", "[ipv6] | method=auto"),
    });
    expect(lan).toMatchObject({ addresses: ["10.42.0.1/24"], shared: true, delegatedPrefix: {} });
    expect(wan.dhcp6.prefixDelegation).toBe(true);
  });

  test("metrics count up within a type, and a VRF's ports use its table", () => {
    const manual = (n) => `method=manual | address1=10.${n}.0.2/24,10.${n}.0.1`;
    const profiles = clean({
      a: ipv4("eth1", manual(1)),
      b: ipv4("eth0", manual(0)),
      c: file("vrf", "red", `[vrf] | table=10 | ${NO_IP}`),
      d: file("dummy", "d0", `master=red | slave-type=vrf | [ipv4] | ${manual(2)} | [ipv6] | method=ignore`),
    });
    expect(["eth0", "eth1", "d0"].map((name) => profiles[name].routes)).toEqual([
      [{ to: "default", via: "10.0.0.1", metric: 100 }],
      [{ to: "default", via: "10.1.0.1", metric: 101 }],
      [{ to: "default", via: "10.2.0.1", metric: 550, table: 10 }],
    ]);
  });

  test("routes in one place are joined if they have weights, and else moved apart", () => {
    const uplink = (n, options) =>
      ipv4(
        `eth${n}`,
        `method=manual | address1=10.${n}.0.2/24 | route1=0.0.0.0/0,10.${n}.0.1,5 | route1_options=${options}`,
      );
    const joined = clean({ a: uplink(0, "weight=1"), b: uplink(1, "weight=3") });
    expect(joined.eth0.routes[0].nexthops).toEqual([{ via: "10.0.0.1" }, { via: "10.1.0.1", dev: "eth1", weight: 3 }]);
    const { profiles, warnings, errors } = run({ a: uplink(0, ""), b: uplink(1, "") });
    expect(profiles.eth1.routes[0].metric).toBe(6);
    expect([...errors, ...warnings]).toEqual([expect.stringMatching(/^b:7 differs/)]);
  });

  test("never-default leaves a default route in another table", () => {
    const profiles = clean({
      a: ipv4("eth0", "never-default=true | route1=0.0.0.0/0,10.0.0.1 | route1_options=table=7"),
    });
    expect(profiles.eth0.dhcp4).toEqual({ neverDefault: true });
    expect(Object.values(profiles).flatMap(({ routes = [] }) => routes)).toMatchObject([
      { to: "default", via: "10.0.0.1", table: 7 },
    ]);
  });

  test("a route is left out rather than widened", () => {
    const { profiles, warnings } = run({ a: ipv4("eth0", "route1=10.9.0.0/16 | route1_options=tos=16") });
    expect(profiles.eth0.routes).toBeUndefined();
    expect(warnings).toEqual([expect.stringMatching(/^a:6 no-equivalent: a route with tos/)]);
  });

  test("takes 10,000 routes", () => {
    const routes = Array.from({ length: 10_000 }, (_, n) => `route${n + 1}=11.${n >> 8}.${n & 255}.0/24,10.0.0.1`);
    expect(
      clean({ a: ipv4("eth0", `method=manual | address1=10.0.0.2/24\n${routes.join("\n")}`) }).eth0.routes,
    ).toHaveLength(10_000);
  });
});
