/** Links of the kinds that the peer test's kernel lacks, and the ways to name ports. */
import { describe, expect, test } from "vitest";
import { fromInterfaces, notesAt, profilesOf } from "./ifupdown-helpers.js";

const port = (name, controller, more = {}) => ({ optional: true, link: { name, controller }, ...more });
const native = (id) => ({ id, pvid: true, untagged: true });

describe("ifupdown", () => {
  test("makes a bond from either side, and rounds its delays", () => {
    const text = `auto eth1 bond0.10\niface eth1 inet manual\nbond-master bond0\nbond-primary eth1\nbond-mode 1
      iface bond0 inet manual\nbond_slaves eth0\nbond-mode 1\nbond-miimon 100\nbond-updelay 250\nmtu 4000
      iface bond0.10 inet manual`;
    expect(profilesOf(text)).toEqual({
      eth0: port("eth0", "bond0"),
      eth1: port("eth1", "bond0"),
      bond0: {
        link: { name: "bond0", kind: "bond", mtu: 4000 },
        bond: { mode: "active-backup", miimon: "100ms", updelay: "200ms", primary: "eth1" },
      },
      "bond0.10": { link: { name: "bond0.10", kind: "vlan", mtu: 4000, parent: "bond0" }, vlan: { id: 10 } },
    });
  });

  test("drops the bond options that the kernel refuses", () => {
    const { profiles, warnings } = fromInterfaces(
      "auto b\niface b inet manual\nbond-mode active-backup\nbond-lacp-rate 1\nbond-updelay 200",
    );
    expect(profiles.b.bond).toEqual({ mode: "active-backup" });
    expect(warnings).toEqual(notesAt({ 4: "in the mode active-backup", 5: "without bond-miimon" }));
  });

  test("raises the MTU of a raw device", () => {
    expect(profilesOf("auto vlan0020\niface vlan0020 inet manual\nvlan_raw_device eth2\nmtu 2000")).toEqual({
      vlan0020: { link: { name: "vlan0020", kind: "vlan", mtu: 2000, parent: "eth2" }, vlan: { id: 20 } },
      eth2: { link: { name: "eth2", mtu: 2000 } },
    });
  });

  test("makes the VLAN that a bridge names, and drops a delay that STP refuses", () => {
    const { profiles, warnings } = fromInterfaces(
      "auto br0.1\niface br0.1 inet manual\nbridge_ports eth3.30\nbridge_stp on\nbridge_fd 0",
    );
    expect(profiles["br0.1"]).toEqual({ link: { name: "br0.1", kind: "bridge" }, bridge: { stp: true } });
    expect(profiles["eth3.30"].link).toEqual({ name: "eth3.30", kind: "vlan", controller: "br0.1", parent: "eth3" });
    expect(warnings).toEqual(notesAt({ 5: "refuses a bridge_fd" }));
  });

  test("matches the ports of a regular expression that globs can say", () => {
    const { profiles, warnings } = fromInterfaces(
      "auto br0\niface br0 inet manual\nbridge_ports regex (eth|vif).* (a+)+b noregex x\niface eth0 inet manual",
    );
    expect(profiles["br0-ports"]).toEqual({
      match: { name: ["eth*", "vif*", "!eth0"] },
      optional: true,
      link: { controller: "br0" },
    });
    expect([profiles.eth0, profiles.x]).toEqual([port("eth0", "br0"), port("x", "br0")]);
    expect(warnings).toEqual(notesAt({ 3: "no equivalent" }));
  });

  test("refuses a port of two bridges", () => {
    const text = "auto a b\niface a inet manual\nbridge_ports x\niface b inet manual\nbridge_ports x";
    expect(fromInterfaces(text).errors).toEqual(notesAt({ 5: "both a and b" }));
  });

  test("makes tunnels", () => {
    const text = `auto six gre1 t6
      iface six inet6 v4tunnel\naddress 2001:db8::2\nnetmask 64\nendpoint 198.51.100.1\nttl 255\ngateway 2001:db8::1
      iface gre1 inet tunnel\nmode GRE\naddress 10.7.0.1\nnetmask 30\ndstaddr 10.7.0.2\nendpoint 198.51.100.2
      iface t6 inet6 tunnel\nmode ip6ip6\nendpoint 2001:db8:9::1\nttl 9`;
    expect(profilesOf(text)).toEqual({
      six: {
        link: { name: "six", kind: "sit" },
        sit: { remote: "198.51.100.1", ttl: 255 },
        addresses: ["2001:db8::2/64"],
        routes: [{ to: "2001:db8::1" }, { to: "default", via: "2001:db8::1", onlink: true }],
      },
      gre1: {
        link: { name: "gre1", kind: "gre" },
        gre: { remote: "198.51.100.2" },
        addresses: [{ address: "10.7.0.1", peer: "10.7.0.2/32" }],
      },
      t6: { link: { name: "t6", kind: "ip6tnl" }, ip6tnl: { remote: "2001:db8:9::1", mode: "ip6ip6", hopLimit: 9 } },
    });
  });
});

describe("ifupdown2", () => {
  test("is told by the host as well as by the file", () => {
    const text = "auto a\niface a inet static\naddress 10.0.0.1";
    expect(profilesOf(text, { "usr/share/ifupdown2/__main__.py": "" }).a.addresses).toEqual(["10.0.0.1/32"]);
  });

  test("gives each port of a VLAN-aware bridge, and the bridge, its VLANs", () => {
    const profiles = profilesOf(`auto br br.20
      iface swp1\nbridge-pvid 20\niface swp2\nbridge-access 10\niface swp3\nbridge-vids 30,40-45\nbridge-allow-untagged no
      iface vx\nvxlan-id 10\nbridge-access 10
      iface br\nbridge-vlan-aware yes\nbridge-ports glob swp1-4 vx\nbridge-vids 10-25\niface br.20`);
    expect(["swp1", "swp2", "swp3", "swp4", "vx"].map((name) => profiles[name].bridgePort)).toEqual([
      { vlans: [{ id: "10-19" }, native(20), { id: "21-25" }] },
      { vlans: [native(10)] },
      { vlans: [{ id: 30 }, { id: "40-45" }] },
      { vlans: [native(1), { id: "10-25" }] },
      { multicastRouter: "enabled", vlans: [native(10)] },
    ]);
    expect(profiles.br.bridge).toEqual({ vlanFiltering: true, vlans: [native(1), { id: 20 }] });
  });

  test("numbers VRFs, and puts their routes in their tables", () => {
    const profiles = profilesOf(
      `auto all\niface red\nvrf-table auto\niface blue\nvrf-table 1001\niface old\nvrf-table auto
       iface a\nvrf red\naddress 10.1.0.2/24\ngateway 10.1.0.254\naddress-virtual 02:00:5e:00:01:01 10.1.0.1/24
       up ip route add 10.8.0.0/16 via 10.1.0.9 vrf red`,
      { "etc/iproute2/rt_tables.d/ifupdown2_vrf_map.conf": "1007 old\n" },
    );
    expect(["red", "blue", "old"].map((name) => profiles[name].vrf.table)).toEqual([1002, 1001, 1007]);
    expect(profiles.a.routes.map(({ table }) => table)).toEqual([1002, 1002]);
    expect(profiles["a-v0"]).toEqual({
      link: { name: "a-v0", kind: "macvlan", mac: "02:00:5e:00:01:01", controller: "red", parent: "a" },
      macvlan: { mode: "private" },
      addresses: [{ address: "10.1.0.1/24", prefixRoute: false }],
      routes: [{ to: "10.1.0.0/24", src: "10.1.0.1", metric: 1024, table: 1002 }],
    });
    expect(profiles.host.rules).toContainEqual({ priority: 32_765, table: "local" });
  });

  test("pairs each netmask with its address, and makes one veth of two ends", () => {
    const text = `auto a b\niface a\nlink-type veth\nveth-peer-name b\naddress 10.0.0.1\naddress 10.1.0.1\nnetmask 24
      iface b\nlink-type veth\nveth-peer-name a`;
    expect(profilesOf(text)).toEqual({
      a: { link: { name: "a", kind: "veth" }, veth: { peer: "b" }, addresses: ["10.0.0.1/32", "10.1.0.1/24"] },
      b: { link: { name: "b" } },
    });
  });

  test("reports multi-chassis bonds", () => {
    expect(fromInterfaces("auto b\niface b\nbond-slaves a\nclag-id 1").warnings).toEqual(notesAt({ 4: "clag-id" }));
  });
});
