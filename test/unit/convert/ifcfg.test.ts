import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readVariables } from "../../../src/convert/ifcfg/shell.js";
import { InputFile } from "../../../src/convert/import/input-file.js";
import { Notes } from "../../../src/convert/import/notes.js";
import { newFolder, outputOf, run as runProgram } from "../../support/index.js";
import { imported } from "./helpers.js";

/** A file's lines stand between bars. */
const run = (files, paths) =>
  imported(
    undefined,
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.split(/\s*\|\s+/).join("\n")])),
    paths,
  );
const STATIC = "DEVICE=eth0 | IPADDR=10.0.0.2 | PREFIX=24";

function clean(files, paths) {
  const { from, profiles, errors, warnings } = run(files, paths);
  expect([from, ...errors, ...warnings]).toEqual(["ifcfg"]);
  return profiles;
}

describe("the shell", () => {
  test("values are those that bash gives", () => {
    const script = String.raw`A=plain # comment
      export B="two  words" C='it''s $A'; D=a\ b#c
      E="$A-${"$"}{B}\"\$\x"
      F=$'tab\t\101\''
      G="long \
line"
      A=again`;
    const names = ["A", "B", "C", "D", "E", "F", "G"];
    const notes = new Notes();
    const variables = readVariables([new InputFile("in", script)], notes);
    const printed = runProgram([
      "bash",
      "-c",
      `${script}\nprintf '%s\\n' ${names.map((name) => `"$${name}"`).join(" ")}`,
    ]);
    expect(names.map((name) => variables.one(name).value)).toEqual(outputOf("bash", printed).trimEnd().split("\n"));
    expect(notes.diagnostics).toEqual([]);
  });

  test("nothing is run", () => {
    const trace = newFolder().pathOf("trace");
    const { warnings } = run({
      "ifcfg-eth0": `${STATIC} | MTU=$(touch ${trace}) | ZONE="\`touch ${trace}\`" | touch ${trace}`,
    });
    expect(warnings.map((line) => line.split(" has no")[0])).toEqual([
      "ifcfg-eth0:4 no-equivalent: MTU needs the shell to work it out, which",
      "ifcfg-eth0:5 no-equivalent: ZONE needs the shell to work it out, which",
      "ifcfg-eth0:6 no-equivalent: this shell command",
    ]);
    expect(existsSync(trace)).toBe(false);
  });

  test("variables that double each other stay small", () => {
    const { warnings } = run({ "ifcfg-eth0": `${STATIC} | A=x${" | A=$A$A".repeat(60)}` });
    expect(warnings.at(-1)).toContain("A needs the shell");
  });

  test.each([
    ['GATEWAY="10.0.0.1 | WPA_PSK="hunter2"', "4 syntax: a quote in GATEWAY is not closed"],
    ["MTU = 9000", "4 syntax: the shell does not take this line for an assignment"],
    ["if true; then | MTU=9000", "4 syntax: the variables depend on shell code here, which netkeel does not run"],
    ["ONBOOT=maybe", '4 invalid-value: ONBOOT must be yes or no, not "maybe"'],
    [
      "IPADDR1=10.1.0.2 | NETMASK1=255.0.255.0",
      '5 invalid-value: NETMASK1 must be a netmask or a prefix length, not "255.0.255.0"',
    ],
    ['BONDING_OPTS="miimon=soon"', '4 invalid-value: miimon in BONDING_OPTS must be a number, not "soon"'],
    ["VLAN=yes | PHYSDEV=eth1", "1 invalid-value: this VLAN needs VLAN_ID, or a DEVICE such as eth0.10"],
  ])("%s gets its line and cause", (lines, message) => {
    expect(run({ "ifcfg-eth0": `${STATIC} | ${lines}` }).errors).toEqual([`ifcfg-eth0:${message}`]);
  });
});

describe("under NetworkManager", () => {
  test("an installer's file says little", () => {
    const text = `\ufeffTYPE="Ethernet"\r\nPROXY_METHOD=none | BROWSER_ONLY=no | BOOTPROTO=none | DEFROUTE=yes | IPV4_FAILURE_FATAL=no
      IPV6INIT=yes | IPV6_AUTOCONF=no | IPV6_DEFROUTE=yes | IPV6_ADDR_GEN_MODE=stable-privacy | NAME=System eth0 | ONBOOT=True
      HWADDR=02:00:00:00:00:0A | DEVICE='eth0' | IPADDR0=10.0.0.2 | NETMASK0=255.255.255.0 | GATEWAY0=10.0.0.1 | IPADDR2=172.16.0.2
      IPV6ADDR=2001:db8::2 | IPV6_DEFAULTGW=fe80::1%eth0 | DNS1=2001:db8::53 | DNS2=10.0.0.53 | DOMAIN="a.example b.example"
      ETHTOOL_OPTS="-K \${DEVICE} gro off; -G \${DEVICE} rx 512"`;
    expect(clean({ "ifcfg-eth0": text, "ifcfg-eth0.bak": STATIC, "ifup-eth": "#!/bin/bash" })).toEqual({
      eth0: {
        match: { mac: ["02:00:00:00:00:0a"] },
        link: { name: "eth0" },
        addresses: ["10.0.0.2/24", "172.16.0.2/16", "2001:db8::2/64"],
        slaac: false,
        routes: [
          { to: "default", via: "10.0.0.1", metric: 100 },
          { to: "default", via: "fe80::1", metric: 100 },
        ],
        ethtool: { features: { gro: false }, rings: { rx: 512 } },
        dns: { servers: ["10.0.0.53", "2001:db8::53"], search: ["a.example", "b.example"] },
      },
    });
  });

  test("a bridge on a VLAN on a bond", () => {
    expect(
      clean({
        "ifcfg-eth0": "DEVICE=eth0 | MASTER=bond0 | SLAVE=yes",
        "ifcfg-bond0":
          'DEVICE=bond0 | BONDING_OPTS="mode=1 arp_interval=50 arp_ip_target=+10.0.0.1 arp_ip_target=+10.0.0.9"',
        "ifcfg-bond0.10": "DEVICE=bond0.10 | TYPE=Ethernet | VLAN=yes | BRIDGE=br0 | BRIDGING_OPTS=hairpin_mode=1",
        "ifcfg-br0": "DEVICE=br0 | TYPE=Bridge | STP=on | DELAY=0 | BRIDGING_OPTS='max_age=10 priority=4096'",
      }),
    ).toEqual({
      eth0: { link: { name: "eth0", controller: "bond0" } },
      bond0: {
        link: { name: "bond0", kind: "bond" },
        bond: { mode: "active-backup", arpInterval: "50ms", arpIpTargets: ["10.0.0.1", "10.0.0.9"] },
      },
      "bond0.10": {
        link: { name: "bond0.10", kind: "vlan", parent: "bond0", controller: "br0" },
        vlan: { id: 10 },
        bridgePort: { cost: 100, hairpin: true },
      },
      br0: {
        link: { name: "br0", kind: "bridge" },
        bridge: { stp: true, forwardDelay: "2s", maxAge: "10s", priority: 4096 },
      },
    });
  });

  test("routes in both notations, and rules among the variables", () => {
    const { eth0 } = clean(
      {
        "ifcfg-lan": `${STATIC} | IPV6INIT=yes | ROUTING_RULE_1="priority 5 from 10.0.0.2 table 7"`,
        "route-lan": `ADDRESS0=10.8.0.0 | NETMASK0=255.255.0.0 | GATEWAY0=10.0.0.8 | METRIC0=3 | OPTIONS0="mtu lock 1300"
          ADDRESS1=10.9.0.0 | NETMASK1=255.255.0.0 | OPTIONS1="blackhole table 7"`,
        "route6-eth0": "# office | 2001:db8:9::/48 via fe80::1 dev eth0",
      },
      ["ifcfg-lan"],
    );
    expect(eth0.routes).toEqual([
      { to: "10.8.0.0/16", via: "10.0.0.8", metric: 3, mtu: 1300, lock: ["mtu"] },
      { to: "10.9.0.0/16", type: "blackhole", metric: 100, table: 7 },
      { to: "2001:db8:9::/48", via: "fe80::1", metric: 100 },
    ]);
    expect(eth0.rules).toEqual([{ priority: 5, from: "10.0.0.2", table: 7 }]);
  });

  test("aliases and ranges become labelled addresses", () => {
    const { eth0, eth1 } = clean({
      "ifcfg-eth0": STATIC,
      "ifcfg-eth0:web": "DEVICE=eth0:web | IPADDR=10.0.0.3 | ONBOOT=yes | BOOTPROTO=static | GATEWAY=10.0.0.1",
      "ifcfg-eth0-range0": "IPADDR_START=10.5.0.8 | IPADDR_END=10.5.0.9 | NETMASK=255.255.255.255 | CLONENUM_START=4",
      "ifcfg-eth1:0": "IPADDR=10.1.0.2 | PREFIX=24",
    });
    expect(eth0.addresses).toEqual([
      "10.0.0.2/24",
      { address: "10.5.0.8/32", label: "eth0:4" },
      { address: "10.5.0.9/32", label: "eth0:5" },
      { address: "10.0.0.3/24", label: "eth0:web" },
    ]);
    expect(eth0.routes).toEqual([{ to: "default", via: "10.0.0.1", metric: 100 }]);
    expect(eth1).toEqual({ link: { name: "eth1" }, addresses: [{ address: "10.1.0.2/24", label: "eth1:0" }] });
  });

  test("the host's gateway goes to the link that reaches it", () => {
    const files = (network) => ({
      network,
      "network-scripts/ifcfg-lo": "DEVICE=lo | IPADDR=127.0.0.1 | NETMASK=255.0.0.0 | BROADCAST=127.255.255.255",
      "network-scripts/ifcfg-eth0": STATIC,
      "network-scripts/ifcfg-eth1": "DEVICE=eth1 | IPADDR=10.1.0.2 | PREFIX=24",
      "network-scripts/ifcfg-eth2": "DEVICE=eth2 | BOOTPROTO=dhcp",
    });
    const profiles = clean(files("NETWORKING=yes | HOSTNAME=web | GATEWAY=10.1.0.1"), ["network-scripts"]);
    expect(Object.keys(profiles).sort()).toEqual(["eth0", "eth1", "eth2", "host"]);
    expect([profiles.eth0.routes, profiles.eth1.routes]).toEqual([
      undefined,
      [{ to: "default", via: "10.1.0.1", metric: 101 }],
    ]);
    expect(profiles.host).toEqual({ hostname: "web" });
    expect(clean(files("GATEWAYDEV=eth0"), ["network-scripts"]).eth2.dhcp4.neverDefault).toBe(true);
  });

  test("notes name the variable and its line, and no secret", () => {
    const { warnings, profiles } = run({
      "ifcfg-eth0": `${STATIC} | ZONE=dmz | KEY_MGMT=IEEE8021X | IPADDR4=10.4.0.2 | BROADCAST=10.0.0.0 | COLOUR=red`,
      "keys-eth0": "IEEE_8021X_PASSWORD=hunter2",
      "ifcfg-home": "TYPE=Wireless | ESSID=home | HWADDR=02:00:00:00:00:01",
      "keys-home": "KEY1=s:hunter2",
      "ifcfg-eth1": "DEVICE=eth1 | OVS_PORT=p0",
      "ifcfg-eth2": "STARTMODE=auto | BOOTPROTO=dhcp4",
      "route-eth7": "default via 10.7.0.1",
    });
    expect(Object.keys(profiles)).toEqual(["eth0"]);
    expect(warnings.map((line) => line.replace(/(, which)? has no equivalent.*/, "")).sort()).toEqual([
      "ifcfg-eth0:1 no-equivalent: 802.1X without a method",
      "ifcfg-eth0:6 no-effect: IPADDR4 has no effect without IPADDR2",
      "ifcfg-eth0:7 no-equivalent: a BROADCAST other than the subnet's last address",
      "ifcfg-eth0:8 no-equivalent: COLOUR",
      "ifcfg-eth1:2 no-equivalent: this connection needs an Open vSwitch port outside these files",
      "ifcfg-eth2:1 no-equivalent: this file is in SUSE's dialect",
      "keys-home:1 no-equivalent: this connection needs WEP",
      "route-eth7:1 no-effect: this file is left out: no ifcfg file goes with it",
    ]);
  });
});

describe("under the network scripts", () => {
  test("NetworkManager's defaults do not apply", () => {
    const off = "NM_CONTROLLED=no";
    expect(
      clean({
        "ifcfg-eth0": `${STATIC} | ${off} | GATEWAY=10.0.0.1 | IPV6ADDR=2001:db8::2/64 | IPV6_DEFAULTGW=2001:db8::1`,
        "ifcfg-eth1": `DEVICE=eth1 | ${off} | MASTER=bond0 | SLAVE=yes | ONBOOT=no`,
        "ifcfg-bond0": `DEVICE=bond0 | ${off} | BRIDGE=br0`,
        "ifcfg-br1": `DEVICE=br1 | ${off} | TYPE=Bridge | BRIDGING_OPTS=ageing_time=1000`,
      }),
    ).toMatchObject({
      eth0: {
        routes: [
          { to: "default", via: "10.0.0.1" },
          { to: "default", via: "2001:db8::1", metric: 1 },
        ],
      },
      eth1: expect.not.objectContaining({ autoconnect: false }),
      bond0: { link: { controller: "br0" }, bond: expect.not.objectContaining({ miimon: "100ms" }) },
      br0: { link: { name: "br0", kind: "bridge" } },
      br1: { bridge: { ageingTime: "10s" } },
    });
  });

  test("route and rule files are taken as ip takes them", () => {
    const { eth0 } = clean({
      "etc/iproute2/rt_tables": "200 office",
      "ifcfg-eth0": STATIC,
      "ifcfg-eth1": "DEVICE=eth1 | IPADDR=10.1.0.2 | PREFIX=24",
      "route-eth0": "10.0.0.0/24 dev eth0 table office | default via 10.0.0.1 table office | 10.9.0.0/16 via 10.1.0.1",
      "rule-eth0": "from 10.0.0.2 table office | to 10.0.0.2/32 lookup office",
      "rule6-eth0": "fwmark 1 table 200 prio 9",
    });
    expect(eth0.routes).toEqual([
      { to: "10.0.0.0/24", table: 200 },
      { to: "default", via: "10.0.0.1", table: 200 },
      { to: "10.9.0.0/16", via: "10.1.0.1", dev: "eth1" },
    ]);
    expect(eth0.rules).toEqual([
      { priority: 32_765, from: "10.0.0.2", table: 200 },
      { priority: 32_764, to: "10.0.0.2", table: 200 },
      { priority: 9, family: "ipv6", fwmark: 1, table: 200 },
    ]);
  });

  test("an address beside DHCP is left out", () => {
    const { profiles, warnings } = run({ "ifcfg-eth0": `${STATIC} | NM_CONTROLLED=no | BOOTPROTO=dhcp` });
    expect(profiles.eth0).toEqual({ link: { name: "eth0" }, dhcp4: { routeMetric: 0 } });
    expect(warnings).toEqual([expect.stringMatching(/^ifcfg-eth0:2 no-effect/)]);
  });

  test("tunnels and taps", () => {
    expect(
      clean({
        "etc/passwd": "qemu:x:107:107::/:/bin/false",
        "ifcfg-gre1":
          "DEVICE=gre1 | TYPE=GRE | PEER_OUTER_IPADDR=192.0.2.1 | MY_INNER_IPADDR=10.7.0.1 | PEER_INNER_IPADDR=10.7.0.2 | KEY=5",
        "ifcfg-sit1": "DEVICE=sit1 | IPV6INIT=yes | IPV6TUNNELIPV4=192.0.2.2 | IPV6ADDR=2001:db8::2/64",
        "ifcfg-tap0": "DEVICE=tap0 | TYPE=Tap | OWNER=qemu",
      }),
    ).toMatchObject({
      gre1: { gre: { remote: "192.0.2.1", key: 5 }, addresses: [{ address: "10.7.0.1", peer: "10.7.0.2/32" }] },
      sit1: { sit: { remote: "192.0.2.2" }, addresses: ["2001:db8::2/64"] },
      tap0: { link: { kind: "tap" }, tap: { owner: 107 } },
    });
  });
});
