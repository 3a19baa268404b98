import { describe, expect, test } from "vitest";
import { imported } from "./helpers.js";
import { ETH0, fromInterfaces, notesAt, profilesOf } from "./ifupdown-helpers.js";

const STATIC = { link: { name: "eth0" }, addresses: ["192.0.2.2/24"] };
const DHCP = { routeMetric: 0, clientId: "duid" };

describe("files", () => {
  test("are recognised, and in /etc/network only the main one starts the reading", () => {
    const { from, profiles } = imported(undefined, {
      interfaces: ETH0,
      "interfaces.bak": ETH0.replaceAll("eth0", "old"),
    });
    expect({ from, profiles }).toEqual({ from: "ifupdown", profiles: { eth0: STATIC } });
  });

  test("read the same with CRLF, a byte-order mark, Latin-1, quotes, comments and continued lines", () => {
    const text =
      '\xef\xbb\xbf# caf\xe9 \\\r\nauto \\\r\n\teth0\r\niface\teth0 inet static # up\r\naddress "192.0.2.2"\r\n\tNETMASK 255.255.255.0 # mask';
    expect(profilesOf(Buffer.from(text, "latin1"))).toEqual({ eth0: STATIC });
  });

  test("are sourced by pattern and by directory, each once", () => {
    const { profiles, warnings } = fromInterfaces("source /etc/a/*.cfg\nsource-directory b\nsource missing\n", {
      "etc/a/one.cfg": `${ETH0}source ../../interfaces\n`,
      "b/two": "auto eth1\niface eth1 inet manual\n",
      "b/three.off": "auto eth2\niface eth2 inet manual\n",
    });
    expect(Object.keys(profiles)).toEqual(["eth0", "eth1"]);
    expect(warnings).toEqual([expect.stringMatching(/one.cfg:4 .*read already/), ...notesAt({ 3: "finds no file" })]);
  });

  test.each([
    ["address 10.0.0.1", { 1: "outside any iface stanza" }],
    ["iface", { 1: "needs a name" }],
    ["iface a inet statik", { 1: "the method must be" }],
    ["iface a constructor static", { 1: "the address family must be" }],
    ["iface a inet static", { 1: "needs an address" }],
    ["iface a inet static\naddress 10.0.0.256", { 2: "must be an IP address" }],
    ["iface a inet static\naddress 10.0.0.1\nnetmask 255.0.255.0", { 3: "must be a netmask" }],
    ["iface a inet static inherits a\naddress 10.0.0.1", { 1: "no stanza before" }],
    ["iface a inet manual\n\nmtu 0", { 3: "mtu" }],
    ["iface a[1-99999]", { 1: "at most 4096" }],
    ["%for i in range(3):\nauto swp1", { 1: "Mako template" }],
  ])("are refused with line and cause: %j", (text, errors) => {
    expect(fromInterfaces(text).errors).toEqual(notesAt(errors));
  });

  test("cannot multiply without bound", () => {
    expect(fromInterfaces(`iface a[1-4000]\n${"mtu 1500\n".repeat(300)}`).errors).toEqual([
      expect.stringContaining("too large"),
    ]);
  });
});

describe("selection", () => {
  test("tells boot, hotplug and by hand apart, and drops stanzas that say nothing", () => {
    const text =
      "auto lo\niface lo inet loopback\nallow-hotplug a\niface a inet dhcp\niface b inet dhcp\niface c inet manual";
    expect(profilesOf(text)).toEqual({
      a: { optional: true, link: { name: "a" }, dhcp4: DHCP },
      b: { autoconnect: false, link: { name: "b" }, dhcp4: DHCP },
    });
  });

  test("follows patterns, logical names and rename", () => {
    const text = `rename mac/02:00:00:00:00:0A=wan\nauto wan=home /en*=any /lan*
      iface home inet manual\nmtu 1400\niface any inet dhcp\niface lan1 inet manual`;
    expect(profilesOf(text)).toEqual({
      wan: { match: { mac: ["02:00:00:00:00:0a"] }, link: { name: "wan", mtu: 1400 } },
      any: { match: { name: ["en*"] }, dhcp4: DHCP },
      lan1: { link: { name: "lan1" } },
    });
  });

  test("makes a mapping's stanzas profiles to choose from", () => {
    const { profiles, warnings } = fromInterfaces(
      "auto eth0\nmapping eth0\nscript /bin/pick\nmap HOME home\niface home inet dhcp",
    );
    expect(profiles).toEqual({ home: { autoconnect: false, link: { name: "eth0" }, dhcp4: DHCP } });
    expect(warnings).toEqual(notesAt({ 2: "a mapping script" }));
  });

  test("labels an alias, and leaves out one that is not started", () => {
    const { profiles, warnings } = fromInterfaces(
      `${ETH0}auto eth0:1\niface eth0:1 inet static\naddress 10.0.0.1\niface eth0:2 inet static\naddress 10.0.0.2`,
    );
    expect(profiles.eth0.addresses).toEqual(["192.0.2.2/24", { address: "10.0.0.1/8", label: "eth0:1" }]);
    expect(warnings).toEqual(notesAt({ 7: "the alias eth0:2" }));
  });

  test("says so when a link that is not auto has to come up for another", () => {
    const { warnings } = fromInterfaces("auto eth0.5\niface eth0.5 inet manual\niface eth0 inet dhcp");
    expect(warnings).toEqual(notesAt({ 3: "not marked auto" }));
  });

  test("keeps a link out of a bridge that is brought up by hand", () => {
    const profiles = profilesOf(`${ETH0}iface br0 inet manual\nbridge_ports eth0`);
    expect(profiles.eth0).toEqual(STATIC);
    expect(profiles["br0-eth0"]).toEqual({ autoconnect: false, link: { name: "eth0", controller: "br0" } });
  });
});

describe("methods", () => {
  test.each([
    [
      "inet dhcp\nmetric 5\nhostname web\nclient ab",
      { dhcp4: { routeMetric: 5, hostname: "web", clientId: "00:61:62" } },
    ],
    ["inet dhcp\nclient no", { dhcp4: { routeMetric: 0, clientId: "none" } }],
    ["inet6 auto\nprivext 2", { slaac: { routeMetric: 1024, useDns: false, privacy: true } }],
    [
      "inet6 auto\ndhcp 1",
      { slaac: { routeMetric: 1024, useDns: false }, dhcp6: { routeMetric: 1024, address: false } },
    ],
    [
      "inet6 dhcp\nautoconf 0\nrequest_prefix 1",
      { slaac: false, dhcp6: { routeMetric: 1024, address: true, prefixDelegation: true } },
    ],
    ["inet6 static\naddress 2001:db8::1", { addresses: ["2001:db8::1/128"], sysctl: { "ipv6.autoconf": 0 } }],
    [
      "inet static\naddress 10.0.0.1/24\nnetmask 16\nscope link",
      { addresses: [{ address: "10.0.0.1/16", scope: "link" }] },
    ],
    [
      "inet manual\ndns-nameservers 192.0.2.53\ndns-nameserver ::1\ndns-search b.example\ndns-domain a.example.",
      { dns: { servers: ["192.0.2.53", "::1"], search: ["a.example", "b.example"] } },
    ],
    [
      "inet manual\noffload-gro off\nhardware-dma-ring-rx 512\nhardware-irq-coalesce-adaptive-rx on",
      { ethtool: { features: { gro: false }, rings: { rx: 512 }, coalesce: { adaptiveRx: true } } },
    ],
  ])("%j", (text, profile) => {
    expect(profilesOf(`auto a\niface a ${text}`)).toEqual({ a: { link: { name: "a" }, ...profile } });
  });

  test("takes name servers from advertisements where rdnssd did", () => {
    expect(profilesOf("auto a\niface a inet6 auto", { "sbin/rdnssd": "" }).a.slaac).toEqual({ routeMetric: 1024 });
  });

  test("reports what a method ignores and what netkeel lacks, each at its line", () => {
    const { warnings } = fromInterfaces(
      "auto a b\niface a inet dhcp\nmtu 9000\ngateway 10.0.0.1\nleasetime 60\nlink-speed 100",
    );
    expect(warnings).toEqual(
      notesAt({ 1: "no iface stanza", 3: "ignores mtu", 4: "ignores gateway", 5: "leasetime", 6: "link-speed" }),
    );
  });

  test.each([
    ["inet dhcp\nwireless-essid home\nwireless-key s:hunter22", 4, "WEP"],
    ["inet ppp\nprovider dsl", 3, "/etc/ppp/peers"],
    ["inet manual\novs_type OVSTunnel", 3, "Open vSwitch"],
    ["can static\nbitrate 125000", 2, "CAN"],
    ["inet6 6to4\nlocal 192.0.2.1", 2, "6to4"],
  ])("leaves out a link whole, with what stands on it: %j", (text, line, feature) => {
    const { profiles, warnings } = fromInterfaces(`auto a a.5\niface a ${text}\niface a.5 inet dhcp`);
    expect(profiles).toEqual({});
    expect(warnings).toEqual([...notesAt({ [line]: feature }), expect.stringContaining("a.5, which needs a,")]);
  });

  test("keeps a wired link without an 802.1X that netkeel lacks", () => {
    const { profiles, warnings } = fromInterfaces(`${ETH0}wpa-driver wired\nwpa-password hunter22`);
    expect({ profiles, warnings }).toEqual({ profiles: { eth0: STATIC }, warnings: notesAt({ 4: "802.1X" }) });
  });
});
