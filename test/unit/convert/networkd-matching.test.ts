import { expect, test } from "vitest";
import { importUnits } from "./networkd-files.js";

/** Of each profile, what says which devices it gets. */
const selectionOf = ({ profiles }) =>
  Object.fromEntries(
    Object.entries(profiles).map(([name, { match, when, priority, link }]) => [name, { match, when, priority, link }]),
  );

test("the order of the files becomes priorities, but only where a device could fit two", () => {
  const result = importUnits(`
    == 1.network
    [Match] | Name=eth0
    == 2.network
    [Match] | Name=en* | Driver=!igb e1000
    == 3.network
    [Match] | Name=wl*
    == 4.network
    [Match] | Name=e*
    == 5.network
    [Match] | Name=eth1
    `);
  expect(selectionOf(result)).toEqual({
    eth0: { link: { name: "eth0" } },
    2: { match: { name: ["en*"], driver: ["!igb", "!e1000"] }, priority: 1 },
    3: { match: { name: ["wl*"] } },
    4: { match: { name: ["e*"] } },
  });
  expect(result.notes).toEqual(["5.network:1 no-effect"]);
});

test("a device that a .link file names gets one profile with its .network file", () => {
  const result = importUnits(`
    == 1.link
    [Match] | MACAddress=02:00:00:00:00:01 | [Link] | Name=wan | MTUBytes=9K | GenericReceiveOffload=off
    RxBufferSize=4096 | RxCoalesceSec=50us | WakeOnLan=magic
    == 2.link
    [Match] | OriginalName=eth1 | [Link] | Name=lan
    == 1.network
    [Match] | MACAddress=02:00:00:00:00:01 | [Network] | VLAN=v7
    == 2.network
    [Match] | Name=lan
    == v7.netdev
    [NetDev] | Name=v7 | Kind=vlan | [VLAN] | Id=7
    `);
  expect(selectionOf(result)).toEqual({
    wan: { match: { mac: ["02:00:00:00:00:01"] }, link: { name: "wan", mtu: 9216 } },
    lan: { match: { name: ["eth1", "lan"] }, link: { name: "lan" } },
    v7: { link: { name: "v7", kind: "vlan", parent: "wan", up: false } },
  });
  expect(result.profiles.wan.ethtool).toEqual({
    features: { gro: false },
    rings: { rx: 4096 },
    coalesce: { rxUsecs: 50 },
  });
  expect(result.notes).toContain("1.link:9 no-equivalent");
});

test("a .link file without a name joins the profiles that it is sure to fit", () => {
  const result = importUnits(`
    == 1.link
    [Match] | OriginalName=eth0 | [Link] | MTUBytes=1400
    == 2.link
    [Match] | Driver=igb | [Link] | MTUBytes=9000
    == 1.network
    [Match] | Name=eth0
    == 2.network
    [Match] | Driver=igb
    `);
  expect(selectionOf(result)).toEqual({
    eth0: { link: { name: "eth0", mtu: 1400 } },
    2: { match: { driver: ["igb"] }, link: { mtu: 9000 } },
  });
  expect(result.notes).toEqual([]);
});

test("a pattern reaches the links that networkd makes, and keeps off unmanaged ones", () => {
  const { profiles } = importUnits(`
    == br0.netdev
    [NetDev] | Name=br0 | Kind=bridge
    == 1.network
    [Match] | Name=docker0 veth* | [Link] | Unmanaged=yes
    == 2.network
    [Match] | Name=* | [Network] | LLDP=yes
    `);
  expect(Object.keys(profiles)).toEqual(["2", "br0"]);
  expect(profiles.br0.lldp).toBe(true);
  expect(profiles[2]).toMatchObject({ match: { name: ["*", "!docker0", "!veth*"] }, optional: true });
});

test.each([
  ["Type=ether | Kind=!*", { name: ["en*", "eth*"] }],
  ["Type=wlan", { name: ["wl*"] }],
  ["Kind=veth | Name=ve-*", { name: ["ve-*"], driver: ["veth"] }],
  ["Kind=!*", { path: ["*"] }],
])("%s is approximated, with a note", (lines, match) => {
  const { profiles, notes } = importUnits(`== a.network\n[Match] | ${lines}`);
  expect([profiles.a.match, notes]).toEqual([match, ["a.network:1 differs"]]);
});

test("files for some hosts come before the one for all", () => {
  const result = importUnits(`
    == br0.netdev
    [NetDev] | Name=br0 | Kind=bridge
    == 1.network
    [Match] | Name=br0 | Host=web-* | KernelCommandLine=!rescue | [Link] | MTUBytes=9000
    == 2.network
    [Match] | Name=br0
    == 3.network
    [Match] | Name=eth0 | Virtualization=no
    `);
  expect(selectionOf(result)).toEqual({
    br0: {
      link: { name: "br0", kind: "bridge", mtu: 9000 },
      when: { hostname: ["web-*"], kernelCommandLine: ["!rescue"] },
      priority: 1,
    },
    "br0-2": { link: { name: "br0", kind: "bridge" } },
  });
  expect(result.notes).toEqual(["3.network:3 no-equivalent"]);
});

test("a link that netkeel lacks goes with its .network file and with what stands on it", () => {
  const { profiles, warnings } = importUnits(`
    == sec.netdev
    [NetDev] | Name=sec | Kind=macsec | [MACsecTransmitAssociation] | Key=00112233445566778899aabbccddeeff
    == v.netdev
    [NetDev] | Name=v | Kind=vlan | [VLAN] | Id=1
    == eth0.network
    [Match] | Name=eth0 | [Network] | MACsec=sec
    == sec.network
    [Match] | Name=sec | [Network] | VLAN=v | NTP=ntp.example
    `);
  expect(Object.keys(profiles)).toEqual(["eth0"]);
  expect(warnings).toEqual([
    expect.stringContaining("the link sec (MACsec with fixed keys"),
    expect.stringContaining("v is left out"),
  ]);
});

test("links that stand on each other, or on a parent without a name, are left out", () => {
  const vlan = (name) => `== ${name}.netdev\n[NetDev] | Name=${name} | Kind=vlan | [VLAN] | Id=1\n`;
  const { profiles, notes } = importUnits(`${["a", "b", "c"].map(vlan).join("")}
    == a.network
    [Match] | Name=a | [Network] | VLAN=b
    == b.network
    [Match] | Name=b | [Network] | VLAN=a
    == any.network
    [Match] | Driver=igb | [Network] | VLAN=c
    `);
  expect(Object.keys(profiles)).toEqual(["any"]);
  expect(notes).toEqual(["a.netdev:2 no-effect", "b.netdev:2 no-effect", "c.netdev:2 no-equivalent"]);
});
