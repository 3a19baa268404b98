import { describe, expect, test } from "vitest";
import { imported } from "./helpers.js";

const keyOf = (byte) => Buffer.alloc(32, byte).toString("base64");
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

/** `text` is what stands under `network`, from line 2 on. */
function network(text, more = {}) {
  const result = imported("netplan", { "a.yaml": `network:${text}`, ...more }, ["a.yaml"]);
  expect(result.errors).toEqual([]);
  return result;
}

describe("devices", () => {
  test("are named, matched or renamed", () => {
    const { profiles, warnings } = network(`
  ethernets:
    a: {match: {name: eno1}, generic-receive-offload: off, wakeonlan: false, optional: true}
    b: {match: {macaddress: "02:00:00:00:00:0B"}, set-name: wan, macaddress: permanent}
    c: {match: {name: "ens*", driver: igb}}
    d: {match: {macaddress: "02:00:00:00:00:0d"}}
  vlans:
    d.7: {id: 7, link: d}`);
    expect(profiles).toMatchObject({
      eno1: { link: { name: "eno1" }, optional: true, ethtool: { features: { gro: false } } },
      wan: { link: { name: "wan" }, match: { mac: ["02:00:00:00:00:0b"] } },
      c: { match: { name: ["ens*"], driver: ["igb"] } },
      d: { link: { name: "d" }, match: { mac: ["02:00:00:00:00:0d"] } },
      "d.7": { link: { kind: "vlan", parent: "d" }, vlan: { id: 7 } },
    });
    expect([profiles.eno1.match, profiles.c.link]).toEqual([undefined, undefined]);
    expect(warnings).toEqual(matching(/:8 differs: .*renames it to "d"/));
  });

  test("go to the first definition by ID that fits", () => {
    const { profiles, warnings } = network(`
  ethernets:
    eth0: {dhcp4: true}
    all: {match: {name: "eth*"}}
    enp1: {}
    zz: {match: {name: "en*"}}`);
    expect([profiles.eth0.priority, profiles.enp1.priority]).toEqual([-1, undefined]);
    expect(warnings).toEqual(matching(/:3 no-effect: network.ethernets.all fits/, /:3 differs: .* a new client/));
  });

  test("that netkeel lacks are left out, with what stands on them", () => {
    const { profiles, warnings } = network(`
  ethernets:
    eth0: {auth: {password: hunter2}}
    eth1: {}
  wifis:
    wl0: {access-points: {home: {mode: adhoc, password: hunter2}}}
  vlans:
    v1: {id: 1, link: wl0}
  bonds:
    b0: {interfaces: [eth1], parameters: {mode: balance-tcp}}
  bridges:
    br0: {}
  tunnels:
    t0: {mode: vti, remote: 10.0.0.1}
    t1: {mode: gre, remote: 10.0.0.1, keys: {input: 1, output: 2}}`);
    expect(profiles).toEqual({ eth0: expect.anything(), eth1: { link: { name: "eth1" } }, br0: expect.anything() });
    expect(warnings).toEqual(
      matching(/:3 .*802\.1X/, /:6 .*Wi-Fi/, /:8 .*on wl0/, /:10 .*vSwitch/, /:14 .*vti/, /:15 .*GRE/),
    );
    expect(warnings.join()).not.toContain("hunter2");
  });

  test("a veth pair is made by one end", () => {
    const { profiles } = network(" {virtual-ethernets: {a: {peer: b}, b: {peer: a, mtu: 1400}}}");
    expect([profiles.a.veth, profiles.b.link]).toEqual([{ peer: "b" }, { name: "b", mtu: 1400 }]);
  });
});

// The expectations are what networkd 252 left on Debian's kernel.
describe("kinds", () => {
  test("bonds", () => {
    const { profiles, warnings } = network(`
  ethernets:
    e1: {dhcp4: true, dhcp6: false}
    e2: {match: {name: eno2}}
  bonds:
    b0:
      interfaces: [e1, e2]
      parameters:
        mode: active-backup
        primary: e2
        lacp-rate: fast
        mii-monitor-interval: 100
        up-delay: 250
        down-delay: 1s
        gratuitious-arp: 5
        resend-igmp: 0
        all-slaves-active: true
    b1: {parameters: {mode: 802.3ad, lacp-rate: fast, transmit-hash-policy: layer3+4, up-delay: 200}}
    b2: {parameters: {arp-interval: 200, arp-ip-targets: [10.0.0.1], arp-validate: all, learn-packet-interval: 5}}`);
    expect(profiles.e1).toEqual({ link: { name: "e1", controller: "b0" } });
    expect(["b0", "b1", "b2"].map((name) => profiles[name].bond)).toEqual([
      {
        ...{ mode: "active-backup", primary: "eno2", miimon: "100ms", updelay: "200ms", downdelay: "1s" },
        ...{ numGratArp: 5, allPortsActive: true },
      },
      { mode: "802.3ad", lacpRate: "fast", xmitHashPolicy: "layer3+4", miimon: "100ms", updelay: "200ms" },
      { arpInterval: "200ms", arpIpTargets: ["10.0.0.1"], arpValidate: "all", lpInterval: "5s" },
    ]);
    expect(warnings).toEqual(matching(/:3 no-effect: .*dhcp4/, /:11 no-effect: .*lacp-rate/, /:16 no-effect: .*0/));
  });

  test("a bridge has STP once it has parameters", () => {
    const { profiles } = network(" {bridges: {a: {}, b: {parameters: {forward-delay: 0}}}}");
    expect([profiles.a.bridge, profiles.b.bridge]).toEqual([undefined, { stp: true, forwardDelay: "2s" }]);
  });

  test("MTUs pass between a VLAN and its parent", () => {
    const { profiles } = network(`
  ethernets: {a: {}, b: {mtu: 9000}}
  vlans: {a1: {id: 1, link: a, mtu: 8000}, b11: {id: 1, link: b1}, b1: {id: 1, link: b}}`);
    expect(["a", "b1", "b11"].map((name) => profiles[name].link.mtu)).toEqual([8000, 9000, 9000]);
  });

  test("a VRF's table serves its own routes and rules, and its ports' routes", () => {
    const { profiles } = network(`
  ethernets:
    e: {addresses: [10.0.0.2/24], gateway4: 10.0.0.1, routes: [{to: 10.1.0.0/16, via: 10.0.0.1, table: 254}]}
  vrfs:
    red: {table: 20, interfaces: [e], routes: [{to: 10.2.0.0/16, type: unreachable}], routing-policy: [{from: 10.0.0.2}]}`);
    expect(profiles.e.routes.map(({ table }) => table)).toEqual([20, undefined]);
    expect(profiles.red).toMatchObject({ routes: [{ table: 20 }], rules: [{ priority: 32_765, table: 20 }] });
  });

  test("IP tunnels", () => {
    const { profiles } = network(`
  tunnels:
    g: {mode: gre, local: 0.0.0.0, remote: 10.0.0.1, key: 1.2.3.4, ttl: 9}
    t: {mode: ipip6, local: "fd00::2", remote: "fd00::1", ttl: 8}`);
    expect(profiles).toEqual({
      g: { link: { name: "g", kind: "gre" }, gre: { remote: "10.0.0.1", key: 0x01020304, ttl: 9 } },
      t: {
        link: { name: "t", kind: "ip6tnl" },
        ip6tnl: { local: "fd00::2", remote: "fd00::1", mode: "ipip6", hopLimit: 8 },
      },
    });
  });

  test("WireGuard, whose keys go to files", () => {
    const { profiles, secrets, warnings } = network(
      `
  tunnels:
    wg0:
      mode: wireguard
      key: ${keyOf(255)}
      port: auto
      peers:
        - {keys: {public: "${keyOf(1)}", shared: /keys/psk}, allowed-ips: [10.1.0.5/16, 10.2.0.0/16], keepalive: 20}
        - {keys: {public: "${keyOf(2)}", shared: /keys/none}, allowed-ips: [10.2.0.0/16], endpoint: "vpn.example:9"}`,
      { "keys/psk": `${keyOf(3)}\n` },
    );
    expect(profiles.wg0.wireguard).toEqual({
      privateKey: { file: "/secrets/wg0.key" },
      routeAllowedIps: false,
      peers: [
        {
          ...{ publicKey: keyOf(1), presharedKey: { file: "/secrets/wg0-peer1.key" } },
          ...{ allowedIps: ["10.1.0.0/16"], persistentKeepalive: "20s" },
        },
        {
          publicKey: keyOf(2),
          presharedKey: { file: "/keys/none" },
          allowedIps: ["10.2.0.0/16"],
          endpoint: "vpn.example:9",
        },
      ],
    });
    expect(Object.values(secrets)).toEqual([`${keyOf(255)}\n`, `${keyOf(3)}\n`]);
    expect(warnings).toEqual(matching(/:8 no-effect: .*later peer/, /:9 differs: no key can be read/));
  });

  test.each(["wireguard", "gre"])("a bad key of a %s is not quoted", (mode) => {
    const text = `network: {tunnels: {t: {mode: ${mode}, remote: 10.0.0.1, key: hunter2}}}`;
    expect(imported("netplan", { "a.yaml": text }).errors).toEqual(matching(/^(?!.*hunter2).*key must be/));
  });
});

describe("addressing", () => {
  test("networkd's defaults are written out where netkeel's differ", () => {
    expect(network(" {ethernets: {a: {dhcp4: on}, b: {}}}").profiles).toEqual({
      a: { link: { name: "a" }, dhcp4: { clientId: "duid" }, slaac: true },
      b: { link: { name: "b" }, slaac: { routeMetric: 1024, optional: true } },
    });
    expect(network(" {vrfs: {}, bonds: {a: {dhcp4: on}}}").profiles.a.dhcp4.routeMetric).toBe(100);
  });

  test("DHCP overrides", () => {
    const { profiles, warnings } = network(`
  ethernets:
    a:
      dhcp4: true
      dhcp-identifier: mac
      optional-addresses: [dhcp4, dhcp6]
      dhcp4-overrides: {use-dns: no, use-domains: no, use-ntp: no, use-hostname: no, hostname: web, use-routes: no}
      dhcp6-overrides: {use-dns: no}
      gateway4: 10.0.0.1
      ra-overrides: {use-dns: no, table: 7}`);
    expect(profiles.a.dhcp4).toEqual({
      ...{ useDns: false, useHostname: false, hostname: "web" },
      ...{ useRoutes: false, neverDefault: true, optional: true },
    });
    expect(profiles.a.slaac).toEqual({ useDns: false });
    expect(profiles.host.routes).toEqual([{ to: "default", via: "10.0.0.1", dev: "a", onlink: true }]);
    expect(warnings).toEqual(matching(/:8 no-effect: .*dhcp6 is off/, /:10 no-equivalent: .*table/));
  });

  test("a second gateway stands behind the first, and a repeated one counts once", () => {
    const { profiles, warnings } = network(`
  ethernets:
    a: {addresses: [10.0.1.2/255.255.255.0], gateway4: 10.0.1.1, routes: [{to: 0.0.0.0/0, via: 10.0.1.1}]}
    b: {addresses: [10.0.2.2/24], gateway4: 10.0.2.1}`);
    expect([profiles.a.routes, profiles.b.routes]).toEqual([
      [{ to: "default", via: "10.0.1.1" }],
      [{ to: "default", via: "10.0.2.1", metric: 1 }],
    ]);
    expect(warnings).toEqual(matching(/:4 differs: .*metric 1/));
  });

  test("rules without a priority go ahead of those with one", () => {
    const { profiles, warnings } = network(`
  ethernets:
    a: {routing-policy: [{from: 10.0.0.9/24, table: 7}, {to: 10.1.0.0/16, table: 8, priority: 50}, {to: "::/0"}]}`);
    expect(profiles.a.rules).toEqual([
      { priority: 49, from: "10.0.0.0/24", table: 7 },
      { priority: 50, to: "10.1.0.0/16", table: 8 },
      { priority: 32_765, family: "ipv6" },
    ]);
    expect(warnings).toEqual(matching(/:3 differs: .*gets 49/));
  });
});

describe("under NetworkManager", () => {
  test("its defaults hold, and what netplan keeps from it has no effect", () => {
    const { profiles, warnings } = network(`
  renderer: NetworkManager
  ethernets:
    a: {dhcp4: true, dhcp4-overrides: {use-dns: false}, activation-mode: manual}
    b: {addresses: [10.0.0.2/24], gateway4: 10.0.0.1, routing-policy: [{from: 10.0.0.2}]}
    c: {routes: [{to: 10.1.0.0/16}]}
  bonds:
    b0: {}
  vlans:
    v: {id: 1, link: undefined0}`);
    expect(profiles).toEqual({
      a: { link: { name: "a" }, dhcp4: true, autoconnect: false, optional: true },
      b: { link: { name: "b" }, addresses: ["10.0.0.2/24"], routes: [{ to: "default", via: "10.0.0.1", metric: 100 }] },
      c: { link: { name: "c" } },
      b0: { link: { name: "b0", kind: "bond" }, bond: { miimon: "100ms" } },
      v: { link: { name: "v", kind: "vlan", parent: "undefined0" }, vlan: { id: 1 } },
    });
    expect(warnings).toEqual(matching(/:4 no-effect: .*use-dns/, /:5 no-effect: .*priority/, /:6 no-effect: .*routes/));
  });

  test("a connection that it has stored itself", () => {
    const { profiles, warnings } = network(`
  ethernets:
    NM-6f1c0e52-7b0a-4c55-9d3e-0a1b2c3d4e5f:
      renderer: NetworkManager
      match: {name: enp1s0}
      addresses: [10.0.0.2/24]
      dhcp6: true
      networkmanager:
        uuid: 6f1c0e52-7b0a-4c55-9d3e-0a1b2c3d4e5f
        name: Wired
        passthrough:
          connection.timestamp: "1"
          connection.autoconnect-priority: "-999"
          connection.zone: work
          ethernet._: ""
          ipv4.address1: 10.0.0.2/24,10.0.0.1
          ipv4.method: manual
          ipv6.addr-gen-mode: default
          ipv6.ip6-privacy: "-1"`);
    expect(profiles).toEqual({
      enp1s0: {
        ...{ priority: -999, link: { name: "enp1s0" }, addresses: ["10.0.0.2/24"], dhcp6: true, slaac: true },
        routes: [{ to: "default", via: "10.0.0.1", metric: 100 }],
        firewall: { zone: "work" },
      },
    });
    expect(warnings).toEqual([]);
  });
});
