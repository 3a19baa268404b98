import { describe, expect, test } from "vitest";
import { imported } from "./helpers.js";

const read = (text) => imported("cmdline", { cmdline: text });
function profilesOf(text) {
  const { profiles, errors, warnings } = read(text);
  expect([...errors, ...warnings]).toEqual([]);
  return profiles;
}

const MAC = "02:00:00:00:00:0a";
const IPV6 = { dhcp6: true, slaac: true };
const AUTO = { dhcp4: true, ...IPV6 };
const NO_IPV6 = { sysctl: { "ipv6.disable_ipv6": 1 } };
const ANY = { match: { name: ["eth*", "en*", "em[0-9]*", "p[0-9]*p[0-9]*"] } };
const link = (name, more = {}) => ({ link: { name, ...more } });
const gateway = (via, metric = 100) => ({ to: "default", via, metric });
const STATIC = { addresses: ["10.0.0.2/24"], routes: [gateway("10.0.0.1")], ...NO_IPV6 };

describe("ip=", () => {
  test.each([
    ["eth0:dhcp", AUTO],
    ["eth0:any", AUTO],
    ["eth0:dhcp,dhcp6", AUTO],
    [":::::eth0:dhcp", AUTO],
    ["0.0.0.0::0.0.0.0:::eth0:on", AUTO],
    ["eth0:auto6", IPV6],
    ["eth0:either6", IPV6],
    ["eth0:link6", { slaac: false }],
    ["eth0:off", NO_IPV6],
    [`eth0:dhcp:9000:${MAC}`, { ...link("eth0", { mtu: 9000, mac: MAC }), ...AUTO }],
    [`eth0:dhcp::${MAC.replaceAll(":", "-")}`, { ...link("eth0", { mac: MAC }), ...AUTO }],
    ["eth0:dhcp:576", { ...link("eth0", { mtu: 576 }), dhcp4: true }],
    ["10.0.0.2::10.0.0.1:255.255.255.0::eth0:none", STATIC],
    ["10.0.0.2/24::10.0.0.1:::eth0:off::", STATIC],
    ["10.0.0.2::10.0.0.1:24::eth0:none:1400", { ...STATIC, ...link("eth0", { mtu: 1400 }) }],
    [
      "10.0.0.2::10.0.0.1:24::eth0:none:10.0.0.53:[fd00::53]",
      { ...STATIC, dns: { servers: ["10.0.0.53", "fd00::53"] } },
    ],
    ["172.16.0.2:::::eth0", { addresses: ["172.16.0.2/16"], ...IPV6 }],
    ["10.0.0.2:::24::eth0:dhcp", { addresses: ["10.0.0.2/24"], ...AUTO }],
    ["[fd00::2]::[fe80::1]:::eth0:none", { addresses: ["fd00::2/64"], slaac: false, routes: [gateway("fe80::1")] }],
    [
      "10.0.0.2::10.9.0.1:32::eth0:none",
      { addresses: ["10.0.0.2/32"], routes: [{ ...gateway("10.9.0.1"), onlink: true }], ...NO_IPV6 },
    ],
    [
      "10.0.0.2:10.0.0.1:10.0.0.1:32::eth0:none",
      { ...STATIC, addresses: [{ address: "10.0.0.2", peer: "10.0.0.1/32" }] },
    ],
    ["10.0.0.2 netmask=255.255.255.0 gateway=10.0.0.1 ksdevice=eth0", STATIC],
    ["eth0:dhcp ipv6.disable=1", { dhcp4: true }],
  ])("%s", (value, keys) => {
    expect(profilesOf(`ip=${value}`)).toEqual({ eth0: { ...link("eth0"), ...keys } });
  });

  test("without a device it serves every Ethernet device, and routes are the host's", () => {
    expect(profilesOf("ip=dhcp rd.route=10.9.0.0/16:10.0.0.1")).toEqual({
      ethernet: { ...ANY, ...AUTO },
      host: { routes: [{ to: "10.9.0.0/16", via: "10.0.0.1", metric: 100 }] },
    });
  });

  test("arguments for one link add up, and the last hostname is the host's", () => {
    const { profiles, warnings } = read("ip=::::a:eth1:dhcp ip=eth0:dhcp ip=[fd00::2]:::64:b:eth0:none");
    expect(profiles.eth0).toEqual({ ...link("eth0"), addresses: ["fd00::2/64"], dhcp4: true, slaac: false });
    expect(profiles.eth1.dhcp4).toEqual({ routeMetric: 101, hostname: "a" });
    expect(profiles.host).toEqual({ hostname: "b" });
    expect(warnings).toEqual([expect.stringContaining("differs: this adds to an earlier ip")]);
  });

  test("the DHCP arguments reach every client", () => {
    const options = "rd.peerdns=0 rd.net.timeout.dhcp=20 rd.net.dhcp.retry=2 rd.net.timeout.iflink=5";
    const { eth0 } = profilesOf(
      `ip=eth0:dhcp ${options} rd.net.dhcp.vendor-class="a b" rd.net.dhcp.client-id=eth0:@ab`,
    );
    expect(eth0).toEqual({
      ...link("eth0"),
      waitDeviceTimeout: "5s",
      dhcp4: { useDns: false, timeout: "40s", vendorClass: "a b", clientId: "00:61:62" },
      dhcp6: { useDns: false, timeout: "40s" },
      slaac: { useDns: false },
    });
  });
});

describe("which device", () => {
  test.each([MAC, "02-00-00-00-00-0A", "01-02-00-00-00-00-0a", `01:${MAC}`])("BOOTIF=%s", (value) => {
    expect(Object.values(profilesOf(`BOOTIF=${value}`))).toEqual([{ match: { mac: [MAC] }, ...AUTO }]);
  });

  test("BOOTIF takes an ip= without a device, unless it is turned off", () => {
    const text = `ip=10.0.0.2::10.0.0.1:24:::none BOOTIF=01-${MAC}`;
    expect(Object.values(profilesOf(text))).toEqual([{ match: { mac: [MAC] }, ...STATIC }]);
    expect(Object.values(profilesOf(`${text} rd.bootif=0`))).toEqual([{ ...ANY, ...STATIC }]);
    expect(profilesOf(`${text} rd.bootif=0 bootdev=eth1`)).toEqual({ eth1: { ...link("eth1"), ...STATIC } });
  });

  test.each([
    "ip=lan:dhcp",
    `ip=${MAC.replaceAll(":", "-")}:dhcp`,
    `BOOTIF=${MAC}`,
    `ip=dhcp BOOTIF=${MAC}`,
    "ip=dhcp",
  ])("ifname= renames the device of %s", (text) => {
    expect(profilesOf(`${text} ifname=lan:${MAC}`).lan).toEqual({ match: { mac: [MAC] }, ...link("lan"), ...AUTO });
  });

  test("BOOTIF leaves its routes to a link that has a name", () => {
    const { eth0 } = profilesOf(`BOOTIF=${MAC} ip=eth0:dhcp rd.route=10.9.0.0/16:10.0.0.1`);
    expect(eth0).toEqual({ ...link("eth0"), ...AUTO, routes: [{ to: "10.9.0.0/16", via: "10.0.0.1", metric: 100 }] });
  });

  test("ifname= alone only renames", () => {
    expect(profilesOf(`ifname=lan:${MAC}`)).toEqual({ lan: { match: { mac: [MAC] }, ...link("lan") } });
  });

  test("the boot device's gateway comes first", () => {
    const { eth0, eth1 } = profilesOf(
      "ip=10.0.0.2::10.0.0.1:24::eth0:none ip=10.1.0.2::10.1.0.1:24::eth1:none bootdev=eth1",
    );
    expect([eth0.routes, eth1.routes]).toEqual([[gateway("10.0.0.1", 101)], [gateway("10.1.0.1")]]);
  });

  test("what names no link makes none", () => {
    expect(
      profilesOf("nameserver=10.0.0.53 nameserver=[fd00::53] rd.route=10.9.0.0/16:10.0.0.1 rd.peerdns=0 ip=off"),
    ).toEqual({
      host: { routes: [{ to: "10.9.0.0/16", via: "10.0.0.1" }], dns: { servers: ["10.0.0.53", "fd00::53"] } },
    });
    expect(read("rd.neednet=1")).toMatchObject({ warnings: [expect.stringContaining("rd.neednet names no link")] });
    expect(read("rd.neednet=1").profiles).toEqual({});
  });
});

describe("links", () => {
  test("a VLAN on a bond, in a bridge", () => {
    const bond = "bond=bond0:eth0,eth1:mode=4,lacp_rate=1,updelay=250:9000";
    expect(profilesOf(`ip=br0:dhcp::${MAC} ${bond} vlan=bond0.0005:bond0 bridge=br0:bond0.0005`)).toEqual({
      bond0: {
        ...link("bond0", { kind: "bond", mtu: 9000 }),
        bond: { mode: "802.3ad", miimon: "100ms", updelay: "200ms", lacpRate: "fast" },
        ...NO_IPV6,
      },
      eth0: link("eth0", { controller: "bond0" }),
      eth1: link("eth1", { controller: "bond0" }),
      "bond0.0005": { ...link("bond0.0005", { kind: "vlan", parent: "bond0", controller: "br0" }), vlan: { id: 5 } },
      br0: { ...link("br0", { kind: "bridge", mac: MAC }), ...AUTO },
    });
  });

  test("a bond that probes by ARP has no miimon", () => {
    const { b } = profilesOf("bond=b:eth0:mode=active-backup,arp_interval=50,arp_ip_target=10.0.0.1;10.0.0.2");
    expect(b.bond).toEqual({ mode: "active-backup", arpInterval: "50ms", arpIpTargets: ["10.0.0.1", "10.0.0.2"] });
  });

  test("bridge and bond have defaults", () => {
    expect(Object.keys(read("bridge").profiles)).toEqual(["br0", "eth0"]);
    expect(Object.keys(read("bond").profiles)).toEqual(["bond0", "eth0", "eth1"]);
  });

  test("a route goes to its interface, or to the link that has its gateway", () => {
    const addresses = "ip=10.0.0.2:::24::eth0:none ip=10.1.0.2:::24::eth1:none ip=[fd00::2]:::64::eth1:none";
    const routes =
      "rd.route=10.8.0.9/16:10.1.0.1 rd.route=10.9.0.0/255.255.0.0::eth0 rd.route=[fd09::/48]:[fd00::1]:eth1";
    const { eth0, eth1 } = profilesOf(`${routes} ${addresses}`);
    expect(eth0.routes).toEqual([{ to: "10.9.0.0/16", metric: 100 }]);
    expect(eth1.routes).toEqual([
      { to: "10.8.0.0/16", via: "10.1.0.1", metric: 101 },
      { to: "fd09::/48", via: "fd00::1", metric: 101 },
    ]);
  });

  test("an InfiniBand partition goes with all that needs it", () => {
    const { profiles, warnings } = read(
      "ib.pkey=ib0.8004\nvlan=t0.5:ib0.8004\nip=t0.5:dhcp\nrd.route=10.0.0.0/8::t0.5",
    );
    expect(profiles).toEqual({});
    expect(warnings.map((line) => line.split(" has no")[0])).toEqual([
      "cmdline:1 no-equivalent: the InfiniBand partition ib0.8004",
      "cmdline:2 no-equivalent: the VLAN t0.5, whose parent is left out,",
      "cmdline:4 no-equivalent: the route through t0.5, which is left out,",
    ]);
  });
});

describe("input", () => {
  test("other arguments are skipped", () => {
    const others = 'BOOT_IMAGE=/vmlinuz root=UUID=1 ro net.ifnames=0 acpi_osi="! ip=x" rd.iscsi.ibft=0 it\'s -- single';
    expect(profilesOf(`${others} "ip=eth0:dhcp"`)).toEqual(profilesOf("ip=eth0:dhcp"));
  });

  test.each([
    ["ip=ibft", "iBFT"],
    ["rd.iscsi.ibft", "rd.iscsi.ibft"],
    ["ib.pkey=ib0.8004", "InfiniBand partition"],
    ["ip=ib0:dhcp", "DHCPv4 on InfiniBand"],
    ["rd.ethtool=eth0:off:100", "rd.ethtool"],
    ["rd.znet=qeth,0.0.0600,0.0.0601", "rd.znet"],
    ["rd.net.timeout.carrier=9", "rd.net.timeout.carrier"],
    ["bond=b:eth0:balance-slb=1", "balance-slb"],
    ["ip=10.0.0.2:::24::eth0:off:10.0.0.53::10.0.0.123", "NTP server"],
    ["ip=10.0.0.2:10.0.0.9::24::eth0:off", "the peer of ip"],
    ["bond=b:eth0 ip=eth0:dhcp", "is a port"],
    ["ip=eth0:off rd.route=[fd00::/8]::eth0", "without IPv6"],
  ])("%s is reported", (text, words) => {
    expect(read(`quiet\n${text}`)).toMatchObject({
      errors: [],
      warnings: [expect.stringMatching(`^cmdline:2 .*${words}`)],
    });
  });

  test.each([
    ["ip=eth0:dhpc", "the method of ip"],
    ["ip=dhpc", "the method of ip"],
    ["ip=10.0.0.256:::24::eth0:none", "the address of ip"],
    ["ip=10.0.0.2:::255.0.255.0::eth0:none", "the netmask of ip"],
    ["ip=fd00::2::fd00::1:64::eth0:none", "must start with an address"],
    ["ip=eth0:dhcp:big", "the MTU of ip"],
    ["vlan=lan:eth0", "ends in the VLAN's id"],
    ["vlan=eth0.5000:eth0", "4094"],
    ["ifname=lan", "NAME:MAC"],
    ["BOOTIF=eth0", "a MAC address"],
    ["rd.route=10.0.0.0/8", "GATEWAY"],
    ["nameserver=dns", "an IP address"],
    ["bond=a:eth0 bridge=b:eth0", "a port of a already"],
    ['x="open ip=dhcp', "not closed"],
  ])("%s is refused", (text, words) => {
    expect(read(`quiet\n${text}`).errors).toEqual([expect.stringMatching(`^cmdline:2 .*${words}`)]);
  });

  test("a folder's files add up, however they are saved, and tell their format", () => {
    const { from, profiles } = imported(undefined, {
      "10-bridge.conf": "\ufeff# ip=eth9:dhcp\r\n\tbridge=br0:eth0\r\n",
      "20-ip.conf": `GRUB_CMDLINE_LINUX="quiet ip='br0:link6'"`,
      "20-ip.conf.old": "ip=eth8:dhcp",
    });
    expect(from).toBe("cmdline");
    expect(profiles).toEqual(profilesOf("bridge=br0:eth0 ip=br0:link6"));
  });
});
