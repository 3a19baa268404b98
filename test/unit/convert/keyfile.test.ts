import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { newFolder } from "../../support/index.js";
import { imported } from "./helpers.js";
import { clean, file, ipv4, NO_IP, run, UUID } from "./keyfile-helpers.js";

describe("reading", () => {
  test("old spellings and untidy files import like new and clean ones", () => {
    const tidy = `[connection]\ntype=ethernet\n[ethernet]\nmac-address=02:00:00:00:00:1F\n[ipv6]\nmethod=ignore
      [ipv4]\nmethod=manual\naddress1=10.0.0.2/24\naddress2=10.1.0.2/16\ngateway=10.0.0.1\nroute1=10.9.0.0/16,10.0.0.9,5`;
    const old = `\ufeff# é\r\n[802-3-ethernet]\r\n\tmac-address = 2;0;0;0;0;31;\r\n[ipv4]\r\nmethod=auto\r\ndns-search=\r
      addresses10=10.1.0.2/255.255.0.0\r\naddresses2=10.0.0.2;24;10.0.0.1;\r\nroutes1=10.9.0.0;16;10.0.0.9;5;\r
      [ipv6]\r\nmethod="ignore"\r\n[ipv4]\r\nmethod=Manual \r\nnever-default=False`;
    expect(clean({ a: old })).toEqual(clean({ a: tidy }));
    expect(clean({ a: tidy }).a.match).toEqual({ mac: ["02:00:00:00:00:1f"] });
  });

  test.each([
    ["address1=10.0.0.300/24", "a:5 invalid-value: ipv4.address1 must be an IP address"],
    ["address1=fd00::1/64", "a:5 invalid-value: ipv4.address1 must be an IPv4 address"],
    ["method=dhcp", "a:5 invalid-value: ipv4.method must be auto, manual"],
    ["just words", "a:5 syntax: this line is neither"],
    ["[ipv4", "a:5 syntax: a section's name"],
    ["route1=10.0.0.0/8,10.0.0.1,5,6", "a:5 invalid-value: ipv4.route1 has too many fields"],
    ["routing-rule1=priority 5 frm 10.0.0.0/8", 'a:5 invalid-value: ipv4.routing-rule1 has the word "frm"'],
  ])("%s gets its line and cause", (line, message) => {
    expect(run({ a: ipv4("eth0", line) }).errors).toEqual([expect.stringContaining(message)]);
  });

  test("takes the files that NetworkManager takes", () => {
    const own = file("ethernet", "eth0", `uuid=${UUID} | ${NO_IP}`);
    const { profiles, warnings } = run({
      "eth0.bak": own.replace("eth0", "eth1"),
      "eth0.nmconnection": own,
      "eth2~": file("ethernet", "eth2"),
      "eth3.backup": file("ethernet", "eth3"),
      docker0: file("bridge", "docker0", "[.nmmeta] | external=true"),
      README: "Ask before you change these.",
    });
    expect(Object.keys(profiles)).toEqual(["eth0"]);
    expect(warnings.map((line) => line.split(":")[0]).sort()).toEqual(["README", "docker0", "eth0.bak", "eth3.backup"]);
  });

  test("a tombstone hides a profile", () => {
    const folder = newFolder();
    folder.write("a.nmconnection", file("ethernet", "eth0", `uuid=${UUID}`));
    symlinkSync("/dev/null", folder.pathOf(`${UUID}.nmmeta`));
    const { profiles, warnings } = imported("keyfile", { b: file("dummy", "d0") }, [
      ".",
      `../${folder.path.split("/").at(-1)}`,
    ]);
    expect(Object.keys(profiles)).toEqual(["d0"]);
    expect(warnings).toEqual([expect.stringContaining("has the same UUID")]);
  });

  test("reports the defaults of NetworkManager.conf, and does not take it for a profile", () => {
    const files = {
      "NetworkManager.conf": "[main]\nplugins=keyfile\n[connection]\nipv4.route-metric=5",
      "system-connections/a": file("dummy", "d0"),
    };
    expect(imported(undefined, files, ["system-connections"]).warnings).toEqual([
      expect.stringMatching(/^NetworkManager.conf:4 differs: connection.ipv4.route-metric/),
    ]);
    expect(() => imported(undefined, files, ["NetworkManager.conf"])).toThrow("no readable file");
  });

  test("names what it leaves out, quotes no secret, and passes over defaults", () => {
    const rest = `zone=dmz | metered=0 | autoconnect-retries=-1 | [ethernet] | auto-negotiate=false | speed=100
      [802-1x] | eap=peap; | password=hunter2 | [ipv4] | dns-options=rotate; | dns=dns+tls://10.0.0.1; | [ipv6] | method=ignore`;
    expect(run({ a: file("ethernet", "eth0", rest) }).warnings.map((line) => line.split(" has no")[0])).toEqual([
      "a:9 no-equivalent: ethernet.speed",
      "a:11 no-equivalent: 802.1X without an identity",
      "a:14 no-equivalent: ipv4.dns-options",
      "a:15 no-equivalent: DNS over TLS in ipv4.dns",
    ]);
  });
});

describe("devices", () => {
  test("a controller or parent is found by UUID, name, id or MAC", () => {
    const profiles = clean({
      bond: file("bond", "bond0", `id=Trunk | uuid=${UUID} | autoconnect=false | autoconnect-slaves=1 | ${NO_IP}`),
      a: file("ethernet", "eth0", `master=${UUID.toUpperCase()} | slave-type=bond | [bond-port] | queue-id=2`),
      b: file("ethernet", "eth1", "controller=Trunk | autoconnect=no"),
      c: file("vlan", "", `[vlan] | id=7 | parent=${UUID} | flags=6 | egress-priority-map=1:2; | ${NO_IP}`),
      d: file("ethernet", "eth2", `[ethernet] | mac-address=02:00:00:00:00:02 | ${NO_IP}`),
      e: file("vlan", "v8", `[ethernet] | mac-address=02:00:00:00:00:02 | [vlan] | id=8 | ${NO_IP}`),
      f: file("vlan", "v9", `[vlan] | id=9 | parent=eth9 | ${NO_IP}`),
    });
    expect(profiles).toEqual({
      bond0: { link: { name: "bond0", kind: "bond" }, bond: { mode: "balance-rr", miimon: "100ms" } },
      eth0: { link: { name: "eth0", controller: "bond0" }, bondPort: { queueId: 2 } },
      eth1: { link: { name: "eth1", controller: "bond0" } },
      "bond0.7": {
        link: { name: "bond0.7", kind: "vlan", parent: "bond0" },
        vlan: { id: 7, reorderHeader: false, gvrp: true, looseBinding: true, egressQosMap: [{ from: 1, to: 2 }] },
      },
      eth2: { match: { name: ["eth2"], mac: ["02:00:00:00:00:02"] } },
      v8: { link: { name: "v8", kind: "vlan", parent: "eth2" }, vlan: { id: 8 } },
      v9: { link: { name: "v9", kind: "vlan", parent: "eth9" }, vlan: { id: 9 } },
      eth9: { link: { name: "eth9" } },
    });
  });

  test("what stands on a link that is left out goes with it", () => {
    const { profiles, warnings } = run({
      a: file("hsr", "hsr0"),
      b: file("ethernet", "eth0", "master=hsr0 | slave-type=hsr"),
      c: file("vlan", "v1", "[vlan] | id=1 | parent=hsr0"),
      d: file("macvlan", "m1", "[macvlan] | mode=2 | parent=v1"),
      e: file("ethernet", "eth1", `master=${UUID} | slave-type=bond`),
      f: file("802-11-wireless", "wlan0", "[wifi-security] | key-mgmt=none | wep-key0=hunter2"),
    });
    expect(profiles).toEqual({});
    expect(warnings.map((line) => line.replace(/ \S+ this connection|, which.*/g, "")).sort()).toEqual([
      "a:2 needs HSR",
      "b:4 needs HSR",
      'c:6 needs the link "hsr0"',
      'd:6 needs the link "v1"',
      "e:4 is left out: connection.master is a UUID that none of the files has",
      "f:5 needs WEP",
    ]);
  });

  test("connections for one device take turns instead of adding up", () => {
    const one = (id, extra) =>
      ipv4("eth0", "method=manual | address1=10.0.0.2/24,10.0.0.1").replace("\n[ipv4]", `\nid=${id}\n${extra}$&`);
    const { profiles, errors } = run({
      a: one("old", "timestamp=5"),
      b: one("new", "timestamp=9").replace("0.1", "0.9"),
      c: one("spare", "autoconnect=false").replace("0.1", "0.8"),
    });
    expect(errors).toEqual([]);
    expect(profiles).toMatchObject({ old: { priority: -1 }, spare: { autoconnect: false } });
    expect(profiles.new).toEqual({
      link: { name: "eth0" },
      addresses: ["10.0.0.2/24"],
      routes: [{ to: "default", via: "10.0.0.9", metric: 100 }],
    });
  });

  test("matches as NetworkManager does", () => {
    const rest = `multi-connect=3 | wait-device-timeout=1500 | lldp=1 | [match] | interface-name=en*;!eno1; | driver=igb;
      kernel-command-line=!nonet; | [ethernet] | mac-address-blacklist=02:00:00:00:00:09; | ${NO_IP}`;
    expect(clean({ a: file("ethernet", "", rest) }).a).toEqual({
      when: { kernelCommandLine: ["!nonet"] },
      match: { name: ["en*", "!eno1"], driver: ["igb"], mac: ["!02:00:00:00:00:09"] },
      waitDeviceTimeout: "1.5s",
      lldp: true,
    });
  });
});

describe("kinds", () => {
  test.each([
    [
      "bridge",
      "multicast-query-interval=6000 | hello-time=1",
      { bridge: { stp: true, helloTime: "1s", multicastQueryInterval: "60s" } },
    ],
    [
      "bond",
      "mode=4 | updelay=250 | lacp_rate=1 | packets_per_slave=1",
      { bond: { mode: "802.3ad", miimon: "100ms", updelay: "200ms", lacpRate: "fast" } },
    ],
    [
      "bond",
      "mode=1 | arp_interval=50 | arp_ip_target=10.0.0.1,10.0.0.2 | active_slave=eth0",
      { bond: { mode: "active-backup", arpInterval: "50ms", arpIpTargets: ["10.0.0.1", "10.0.0.2"], primary: "eth0" } },
    ],
    ["macvlan", "parent=eth0 | mode=3 | tap=true", { macvtap: { mode: "private" } }],
    ["ip-tunnel", "mode=3 | remote=192.0.2.1", { sit: { remote: "192.0.2.1", ttl: 0 } }],
    ["ipvlan", "parent=eth0 | mode=1 | vepa=true", { ipvlan: { mode: "l2", flags: "vepa" } }],
    ["tun", "mode=2 | owner=1000 | multi-queue=true", { tap: { owner: 1000, multiQueue: true } }],
    [
      "ip-tunnel",
      "mode=10 | remote=192.0.2.1 | input-key=5 | output-key=5 | ttl=64",
      { gretap: { remote: "192.0.2.1", key: 5, ttl: 64 } },
    ],
    [
      "ip-tunnel",
      "mode=7 | remote=2001:db8::1 | ttl=9",
      { ip6tnl: { remote: "2001:db8::1", mode: "ipip6", hopLimit: 9 } },
    ],
  ])("%s with %s", (type, lines, options) => {
    const { link, ...rest } = clean({ a: file(type, "x0", `[${type}] | ${lines} | ${NO_IP}`) }).x0;
    expect(rest).toEqual(options);
    expect(link.kind).toBe(Object.keys(options)[0]);
  });

  test("a bond's options that its mode ignores are reported", () => {
    const { warnings, errors } = run({ a: file("bond", "b0", `[bond] | mode=1 | lacp_rate=fast | ${NO_IP}`) });
    expect([...errors, ...warnings]).toEqual(["a:6 no-effect: bond.lacp_rate has no effect in active-backup mode"]);
  });

  test("a port keeps the bridge's default VLAN beside its own", () => {
    const { br0, eth0 } = clean({
      a: file("bridge", "br0", `[bridge] | vlan-filtering=true | vlan-default-pvid=5 | vlans=20 | ${NO_IP}`),
      b: file("ethernet", "eth0", "master=br0 | [bridge-port] | vlans=10 pvid untagged,20-30"),
    });
    expect(br0.bridge.vlans).toEqual([{ id: 5, pvid: true, untagged: true }, { id: 20 }]);
    expect(eth0.bridgePort).toEqual({
      cost: 100,
      vlans: [{ id: 5, untagged: true }, { id: 10, pvid: true, untagged: true }, { id: "20-30" }],
    });
  });

  test("a VLAN has its parent's MTU at most", () => {
    const vlan = (id, lines) =>
      file("vlan", `v${id}`, `[vlan] | id=${id} | parent=eth0 | [ethernet] | ${lines} | ${NO_IP}`);
    const { v1, v2, v3 } = clean({
      a: file("ethernet", "eth0", `[ethernet] | mtu=9000 | ${NO_IP}`),
      b: vlan(1, "mtu=0"),
      c: vlan(2, "mtu=1500"),
      d: vlan(3, "mtu=9100"),
    });
    expect([v1, v2, v3].map(({ link }) => link.mtu)).toEqual([9000, 1500, 9000]);
  });

  test("both ends of a veth make one pair", () => {
    const end = (name, peer) => file("veth", name, `[veth] | peer=${peer} | ${NO_IP}`);
    expect(clean({ a: end("a", "b"), b: end("b", "a") })).toEqual({
      a: { link: { name: "a", kind: "veth" }, veth: { peer: "b" } },
      b: { link: { name: "b" } },
    });
  });

  test("carries qdiscs, a mirror and ethtool's settings", () => {
    const rest = `[tc] | qdisc.root=handle 1 fq_codel target 4000 memory_limit 65536 | qdisc.ffff:fff1=ingress
      tfilter.ffff:=matchall action mirred egress mirror dev eth1 | [ethtool] | feature-gro=false | ring-rx=512 | ${NO_IP}`;
    expect(clean({ a: file("ethernet", "eth0", rest) }).eth0).toMatchObject({
      tc: {
        qdiscs: [{ kind: "fq_codel", handle: "1:", target: "4ms", memoryLimit: 65536 }, { kind: "ingress" }],
        filters: [{ parent: "ingress", kind: "matchall", mirred: { dev: "eth1", action: "mirror" } }],
      },
      ethtool: { features: { gro: false }, rings: { rx: 512 } },
    });
  });
});
