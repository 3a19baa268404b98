import { describe, expect, test } from "vitest";
import { importUnits } from "./networkd-files.js";

const KEY = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHl8=";
const OTHER_KEY = `${"B".repeat(42)}A=`;

/** The lines start at line 4. */
function eth0(lines, more = "") {
  const result = importUnits(`== a.network\n[Match] | Name=eth0 | [Network] | ${lines}\n${more}`);
  expect(result.errors).toEqual([]);
  return { ...result, profile: result.profiles.eth0 };
}

function made(kind, lines, more = "") {
  const result = importUnits(
    `== x.netdev\n[NetDev] | Name=x | Kind=${kind} | ${lines}\n== x.network\n[Match] | Name=x\n${more}`,
  );
  return { ...result, profile: result.profiles.x };
}

describe("dynamic addressing", () => {
  test("networkd's defaults are written out", () => {
    const { profile, warnings } = eth0("DHCP=yes");
    expect(profile).toEqual({
      link: { name: "eth0" },
      dhcp4: { routeMetric: 1024, useMtu: false, clientId: "duid", dad: false },
      dhcp6: true,
      slaac: { routeMetric: 1024 },
    });
    expect(warnings).toEqual(Array(2).fill(expect.stringContaining("will see a new client")));
  });

  test("[DHCP] fills in for the newer sections", () => {
    const { profile, notes } = eth0(
      "DHCP=both | [DHCPv4] | RouteMetric=5 | UseRoutes=no | [DHCP] | RouteMetric=100 | UseDNS=no | UseMTU=yes | IAID=258 | DUIDRawData=0:0:AB:11:1",
    );
    expect(profile).toMatchObject({
      dhcp4: {
        routeMetric: 5,
        neverDefault: true,
        useRoutes: false,
        useDns: false,
        clientId: "ff:00:00:01:02:00:02:00:00:ab:11:01",
      },
      dhcp6: { useDns: false, duid: "00:02:00:00:ab:11:01" },
      slaac: { routeMetric: 100 },
    });
    expect(notes).toEqual([]);
  });

  test("a link that forwards IPv6 takes no advertisements, and so starts no DHCPv6", () => {
    const { profile, notes } = eth0("DHCP=ipv6 | IPForward=yes");
    expect([profile.slaac, profile.dhcp6, notes]).toEqual([false, undefined, ["a.network:4 no-effect"]]);
  });

  test("tokens and privacy", () => {
    const { profile } = eth0("IPv6PrivacyExtensions=yes | [IPv6AcceptRA] | Token=static:2001:db8::1a | UseGateway=no");
    expect(profile.slaac).toEqual({
      routeMetric: 1024,
      neverDefault: true,
      optional: true,
      privacy: true,
      token: "::1a",
    });
  });

  test("each link gets its own subnet of a delegated prefix", () => {
    const { profiles } = eth0(
      "DHCP=ipv6 | [DHCPv6] | PrefixDelegationHint=::/56",
      `== b.network
      [Match] | Name=b c | [Network] | DHCPPrefixDelegation=yes
      == d.network
      [Match] | Name=d | [Network] | DHCPv6PrefixDelegation=yes | [DHCPv6PrefixDelegation] | SubnetId=1a`,
    );
    expect(profiles.eth0.dhcp6).toEqual({ prefixDelegation: 56 });
    expect(["b", "c", "d"].map((name) => profiles[name].delegatedPrefix)).toEqual([{}, { subnet: 1 }, { subnet: 26 }]);
  });

  test("a DHCP server becomes a shared link, with NAT only if it masquerades", () => {
    const server = "Address=10.0.1.1/23 | DHCPServer=yes";
    expect(eth0(server).profile.shared).toEqual({ nat: false });
    const { profile, notes } = eth0(
      `${server} | IPMasquerade=ipv4 | [DHCPServer] | PoolOffset=250 | PoolSize=1000 | DefaultLeaseTimeSec=1d | DNS=10.0.1.1 | [DHCPServerStaticLease] | Address=10.0.0.5`,
    );
    expect(profile.shared).toEqual({ rangeStart: "10.0.0.250", rangeEnd: "10.0.1.254", leaseTime: "24h" });
    expect(notes).toEqual(["a.network:5 differs", "a.network:12 no-equivalent"]);
  });

  test("masquerading alone starts no DHCP server", () => {
    const { profile, notes } = eth0("Address=10.0.0.1/24 | IPMasquerade=ipv4");
    expect([profile.shared, profile.sysctl, notes]).toEqual([
      undefined,
      { "net.ipv4.ip_forward": true },
      ["a.network:5 no-equivalent"],
    ]);
  });

  test("name servers", () => {
    const { profile, notes } = eth0(
      "DNS=10.0.0.1:53 [2001:db8::1]:53 fe80::1%eth0 | DNS=10.0.0.2:5353 | Domains=a.example ~. | MulticastDNS=true",
    );
    expect(profile.dns).toEqual({
      servers: ["10.0.0.1", "2001:db8::1", "fe80::1"],
      search: ["a.example", "~."],
      mdns: "yes",
    });
    expect(notes).toEqual(["a.network:5 no-equivalent"]);
  });
});

describe("addresses, routes and rules", () => {
  test("an address's metric becomes a route, and one without a length gets its class's", () => {
    const { profile, notes } = eth0(
      "Address=172.16.0.1 | [Address] | Address=10.0.0.1/24 | RouteMetric=7 | Broadcast=10.0.0.255",
    );
    expect(profile.addresses).toEqual(["172.16.0.1/16", { address: "10.0.0.1/24", prefixRoute: false }]);
    expect([profile.routes, notes]).toEqual([
      [{ to: "10.0.0.0/24", src: "10.0.0.1", metric: 7 }],
      ["a.network:4 differs"],
    ]);
  });

  test.each([
    "[Route] | Gateway=_dhcp4 | Table=7",
    "[Route] | Destination=10.0.0.0/8 | Gateway=fe80::1",
    "[Route] | Source=2001:db8::/48 | Gateway=fe80::1",
    "[RoutingPolicyRule] | Priority=5 | SuppressInterfaceGroup=3 | Table=7",
  ])("%s is left out whole", (lines) => {
    const { profile, warnings } = eth0(lines);
    expect([profile.routes ?? profile.rules, warnings]).toEqual([
      undefined,
      [expect.stringMatching(/no-equivalent: this r/)],
    ]);
  });

  test("rules and nexthops without a number get a free one", () => {
    const { profile } = eth0(
      "[RoutingPolicyRule] | User=www | Table=7 | [RoutingPolicyRule] | Priority=32765 | Type=prohibit | [NextHop] | Blackhole=yes | [NextHop] | Id=1",
      "== etc/passwd\nwww:x:33:33::/:",
    );
    expect(profile.rules).toEqual([
      { priority: 32_764, uidRange: 33, table: 7 },
      { priority: 32_765, action: "prohibit" },
    ]);
    expect(profile.nexthops).toEqual([{ id: 2, blackhole: true }, { id: 1 }]);
  });

  test("a VRF's port has its routes in the VRF's table", () => {
    const { profile } = eth0(
      "VRF=red | Address=10.0.0.1/24 | Gateway=10.0.0.2",
      "== red.netdev\n[NetDev] | Name=red | Kind=vrf | [VRF] | TableId=42",
    );
    expect(profile.routes).toEqual([{ to: "default", via: "10.0.0.2", table: 42 }]);
  });
});

describe("links", () => {
  test("a bond's delays are rounded down, and what its mode ignores is reported", () => {
    const { profile, notes } = made(
      "bond",
      "[Bond] | Mode=active-backup | MIIMonitorSec=0.1 | UpDelaySec=250ms | LACPTransmitRate=fast",
      "== a.network\n[Match] | Name=a | [Network] | Bond=x | PrimarySlave=yes | Address=10.0.0.1/24",
    );
    expect(profile.bond).toEqual({ mode: "active-backup", miimon: "100ms", updelay: "200ms", primary: "a" });
    expect(notes).toEqual(["x.netdev:8 no-effect", "a.network:6 no-effect"]);
  });

  test.each([
    ["", "VLAN=10-11", [{ id: 1, pvid: true, untagged: true }, { id: "10-11" }]],
    [
      "",
      "PVID=5 | EgressUntagged=5",
      [
        { id: 1, untagged: true },
        { id: 5, pvid: true, untagged: true },
      ],
    ],
    ["DefaultPVID=none", "VLAN=7 | [BridgeVLAN] | VLAN=8", [{ id: "7-8" }]],
  ])("a port of a bridge with '%s' and the VLANs %s", (options, lines, vlans) => {
    const bridge = `== br.netdev\n[NetDev] | Name=br | Kind=bridge | [Bridge] | VLANFiltering=yes | ${options}`;
    expect(eth0(`Bridge=br | [BridgeVLAN] | ${lines}`, bridge).profile.bridgePort).toEqual({ vlans });
  });

  test.each([
    ["gre", "[Tunnel] | Independent=yes | Local=any | Remote=10.0.0.1 | Key=0.0.1.2", { remote: "10.0.0.1", key: 258 }],
    [
      "ip6tnl",
      "[Tunnel] | Independent=yes | Mode=ipip6 | Remote=2001:db8::1 | TTL=9",
      { remote: "2001:db8::1", mode: "ipip6", hopLimit: 9 },
    ],
    ["vxlan", "[VXLAN] | Independent=yes | VNI=5", { id: 5, udpChecksum: false }],
    ["geneve", "[GENEVE] | Id=5 | Remote=10.0.0.1", { id: 5, remote: "10.0.0.1" }],
    ["tap", "[Tap] | User=root | Group=27 | MultiQueue=yes", { owner: 0, group: 27, multiQueue: true }],
  ])("a %s", (kind, lines, options) => {
    const { profile, notes } = made(kind, lines);
    expect([profile[kind], notes]).toEqual([options, []]);
  });

  test("a tap whose owner is unknown is refused, and not left open to all", () => {
    expect(made("tap", "[Tap] | User=nobody-here").notes).toEqual(["x.netdev:5 invalid-value"]);
  });

  test("qdiscs below one that netkeel lacks are left out with it", () => {
    const { profile, notes } = eth0(
      "[DeficitRoundRobinScheduler] | Handle=2 | [PFIFO] | Parent=2:1 | [QDisc] | Parent=clsact",
    );
    expect([profile.tc, notes]).toEqual([
      { qdiscs: [{ kind: "clsact" }] },
      ["a.network:4 no-equivalent", "a.network:6 no-equivalent"],
    ]);
  });

  test("cake", () => {
    const { profile } = eth0(
      "[CAKE] | Bandwidth=9.5M | FlowIsolationMode=dual-src-host | OverheadBytes=-4 | AckFilter=yes",
    );
    expect(profile.tc.qdiscs).toEqual([
      { kind: "cake", bandwidth: "9.5mbit", flowMode: "dual-srchost", overhead: -4, ackFilter: "on" },
    ]);
  });
});

describe("WireGuard", () => {
  const peer = `[WireGuardPeer] | PublicKey=${OTHER_KEY} | AllowedIPs=10.0.0.1/24, ::/0`;

  test("keys go to files, and only RouteTable= brings routes", () => {
    const lines = `[WireGuard] | PrivateKeyFile=/keys/wg | ${peer} | PresharedKey=${KEY} | PersistentKeepalive=25`;
    const { profile, secrets, notes } = made("wireguard", lines, `== keys/wg\n${KEY}`);
    expect(profile.wireguard).toEqual({
      privateKey: { file: "/secrets/x.key" },
      routeAllowedIps: false,
      peers: [
        {
          publicKey: OTHER_KEY,
          presharedKey: { file: "/secrets/x-peer-1.psk" },
          allowedIps: ["10.0.0.0/24", "::/0"],
          persistentKeepalive: "25s",
        },
      ],
    });
    expect([Object.values(secrets), profile.routes, notes]).toEqual([[`${KEY}\n`, `${KEY}\n`], undefined, []]);
    expect(
      made("wireguard", `[WireGuard] | PrivateKey=${KEY} | RouteMetric=9 | ${peer} | RouteTable=main`).profile.routes,
    ).toEqual([
      { to: "10.0.0.0/24", metric: 9 },
      { to: "::/0", metric: 9 },
    ]);
  });

  test("a file that holds no key is not copied", () => {
    const { profile, secrets, notes } = made("wireguard", "[WireGuard] | PrivateKeyFile=/other", "== other\nprivate");
    expect([profile.wireguard.privateKey, secrets, notes]).toEqual([{ file: "/other" }, {}, ["x.netdev:5 differs"]]);
  });

  test.each([
    `PrivateKey=${KEY.slice(0, -2)}`,
    `PrivateKey= | ${KEY}`,
    `ListenPort=1\\ | PrivateKey=${KEY}`,
    `PrivateKeyFile=${KEY}`,
  ])("no note shows the key of a broken file (%#)", (lines) => {
    const { errors, warnings } = made("wireguard", `[WireGuard] | ${lines}`);
    expect(errors).toHaveLength(1);
    expect([...errors, ...warnings].join()).not.toContain(KEY.slice(0, 10));
  });
});
