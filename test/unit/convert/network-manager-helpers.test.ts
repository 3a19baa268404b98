import { describe, expect, test } from "vitest";
import { barred, containing, converted, PASSWORD } from "./helper-links.js";

const keyfiles = (files, others = {}) => {
  const named = Object.entries(files).map(([id, text]) => [`${id}.nmconnection`, `[connection] | id=${id} | ${text}`]);
  return converted(
    "keyfile",
    { ...barred(Object.fromEntries(named)), ...others },
    named.map(([name]) => name),
  );
};
const scripts = (files, others = {}) => converted("ifcfg", { ...barred(files), ...others });
const CAK = "00112233445566778899aabbccddeeff";

describe("keyfiles", () => {
  test("each Wi-Fi network has a profile, and its password a file", () => {
    const { profiles, secret, lost } = keyfiles({
      home: `type=wifi | zone=home | [wifi] | ssid=a\\;b | hidden=true | [wifi-security] | key-mgmt=wpa-psk | auth-alg=open | psk="${PASSWORD}"`,
      cafe: "type=802-11-wireless | [802-11-wireless] | ssid=99;97;102;233; | band=a | channel=36",
      spot: `type=wifi | interface-name=wlan1 | [wifi] | ssid=11 | mode=ap | [wifi-security] | key-mgmt=sae | psk=${PASSWORD} | [ipv4] | method=shared`,
    });
    expect(lost).toEqual([]);
    expect(profiles.home).toMatchObject({
      match: { name: ["wl*"] },
      wifi: { ssid: "a;b", hidden: true, security: "wpa-psk" },
      firewall: { zone: "home" },
    });
    expect(secret(profiles.home.wifi.password)).toBe(`"${PASSWORD}"\n`);
    expect(profiles.cafe.wifi).toEqual({ ssidHex: "636166e9", security: "open", band: "5GHz", channel: 36 });
    expect([profiles.home.priority, profiles.cafe.priority]).toEqual([undefined, undefined]);
    expect(profiles.spot).toMatchObject({ link: { name: "wlan1" }, wifi: { ssid: "11", mode: "ap" }, shared: true });
  });

  test("a password that a keyring has is asked for", () => {
    const { profiles, warnings } = keyfiles({
      a: "type=wifi | [wifi] | ssid=a | [wifi-security] | key-mgmt=wpa-psk | psk-flags=1",
    });
    expect(profiles.a.wifi).toEqual({ ssid: "a", security: "wpa-psk" });
    expect(warnings).toContainEqual(expect.stringContaining("do not hold the network's password"));
  });

  test.each([
    ["WEP", "type=wifi | [wifi] | ssid=a | [wifi-security] | key-mgmt=none | wep-key0=hunter2"],
    ["ad-hoc", "type=wifi | [wifi] | ssid=a | mode=adhoc"],
    ["OWE", "type=wifi | [wifi] | ssid=a | [wifi-security] | key-mgmt=owe"],
    ['EAP method "fast"', "type=wifi | [wifi] | ssid=a | [wifi-security] | key-mgmt=wpa-eap | [802-1x] | eap=fast;"],
    ["keys from 802.1X", "type=macsec | interface-name=m0 | [macsec] | mode=1 | parent=eth0"],
    ["whichever device", "type=pppoe | [pppoe] | username=u | password=hunter2"],
    ["mobile broadband", "type=gsm | [gsm] | password=hunter2"],
    ["Bluetooth", "type=bluetooth"],
  ])("%s is left out by name", (feature, text) => {
    const { profiles, lost } = keyfiles({ a: text });
    expect([profiles, lost]).toEqual([{}, containing(feature)]);
  });

  test("certificates are copied, and a PKCS#12 file is key and certificate", () => {
    const tls = "[802-1x] | eap=tls; | identity=host | ca-cert=/pki/ca.pem | private-key=/pki/me.p12";
    const { profiles, secret, lost } = keyfiles(
      {
        a: `type=ethernet | interface-name=eth0 | ${tls} | client-cert=/pki/me.p12 | private-key-password=${PASSWORD}`,
        b: `type=ethernet | interface-name=eth1 | ${tls} | domain-suffix-match=example.com`,
      },
      { "pki/ca.pem": "authority", "pki/me.p12": "bundle" },
    );
    const { caCertificate, privateKey, privateKeyPassword, ...rest } = profiles.eth0.ieee8021x;
    expect([lost, rest]).toEqual([[], { eap: "tls", identity: "host" }]);
    expect([caCertificate, privateKey, privateKeyPassword].map(secret)).toEqual([
      "authority",
      "bundle",
      `${PASSWORD}\n`,
    ]);
    expect(profiles.eth1.ieee8021x.domains).toEqual(["example.com"]);
  });

  test("a wire stays without a method that netkeel lacks", () => {
    const { profiles, lost } = keyfiles({
      a: "type=ethernet | interface-name=eth0 | [802-1x] | eap=md5; | password=hunter2",
    });
    expect([profiles.eth0.ieee8021x, lost]).toEqual([undefined, containing('"md5"')]);
  });

  test("MACsec stands on a parent that is up", () => {
    const { profiles, secret, lost } = keyfiles({
      a: `type=macsec | interface-name=sec0 | [macsec] | parent=eth0 | mka-ckn=0a0b | mka-cak=${CAK} | encrypt=false | port=7`,
    });
    expect(profiles.sec0).toMatchObject({
      link: { kind: "macsec", parent: "eth0" },
      macsec: { ckn: "0a0b", encrypt: false },
    });
    expect([secret(profiles.sec0.macsec.cak), profiles.eth0]).toEqual([`${CAK}\n`, { link: { name: "eth0" } }]);
    expect(lost).toEqual(containing("macsec.port"));
  });

  test("PPPoE, with its own name or with that of its device", () => {
    const { profiles, secret, lost } = keyfiles({
      a: `type=pppoe | interface-name=ppp0 | [pppoe] | parent=eth0 | username=u | password=${PASSWORD} | service=fast | [ppp] | refuse-pap=true | mtu=1480 | lcp-echo-interval=30 | [ipv4] | method=auto | never-default=true | route-metric=5`,
      b: "type=pppoe | interface-name=eth1 | [ethernet] | cloned-mac-address=02:00:00:00:00:01 | [pppoe] | username=v",
    });
    const { password, ...rest } = profiles.ppp0.pppoe;
    expect([lost, secret(password), profiles.ppp0.dhcp4]).toEqual([[], `${PASSWORD}\n`, undefined]);
    expect(rest).toEqual({
      user: "u",
      service: "fast",
      authentication: ["chap"],
      echoInterval: "30s",
      neverDefault: true,
    });
    expect(profiles.ppp0.link).toEqual({ name: "ppp0", kind: "pppoe", parent: "eth0", mtu: 1480 });
    expect(profiles.ppp1.link).toEqual({ name: "ppp1", kind: "pppoe", parent: "eth1" });
    expect(profiles.eth1.link).toEqual({ name: "eth1", mac: "02:00:00:00:00:01" });
  });

  test("a team's JSON, and its ports'", () => {
    const config = {
      runner: { name: "activebackup", tx_balancer: { name: "basic" } },
      link_watch: { name: "arp_ping", target_host: "192.0.2.1", interval: 200 },
      ports: { eth1: { prio: -10 } },
    };
    const { profiles, lost } = keyfiles({
      t: `type=team | interface-name=team0 | [team] | config=${JSON.stringify(config)}`,
      p: 'type=ethernet | interface-name=eth0 | master=team0 | slave-type=team | [team-port] | config={"sticky": true}',
      q: "type=ethernet | interface-name=eth1 | controller=team0",
    });
    expect(profiles.team0.team).toEqual({
      runner: "activebackup",
      linkWatch: { kind: "arp_ping", target: "192.0.2.1", interval: "200ms" },
    });
    expect(profiles.eth0).toEqual({ link: { name: "eth0", controller: "team0" }, teamPort: { sticky: true } });
    expect([profiles.eth1.teamPort, lost]).toEqual([{ priority: -10 }, containing("tx_balancer")]);
  });

  test("balance-slb is a mode", () => {
    const { profiles, lost } = keyfiles({
      a: "type=bond | interface-name=bond0 | [bond] | mode=balance-xor | xmit_hash_policy=vlan+srcmac | balance-slb=1",
    });
    expect([profiles.bond0.bond, lost]).toEqual([{ mode: "balance-slb", miimon: "100ms" }, []]);
  });

  test("the connections of Open vSwitch become the bridge's list", () => {
    const port = (name, rest = "") =>
      `type=ovs-port | interface-name=${name} | master=br0 | slave-type=ovs-bridge | ${rest}`;
    const member = (type, name, of, rest = "") =>
      `type=${type} | interface-name=${name} | master=${of} | slave-type=ovs-port | ${rest}`;
    const { profiles, lost } = keyfiles({
      a: "type=ovs-bridge | interface-name=br0 | [ovs-bridge] | fail-mode=secure | rstp-enable=true",
      b: port("br0"),
      c: member("ovs-interface", "br0", "br0", "[ipv4] | method=manual | address1=192.0.2.2/24"),
      d: port("bond0", "[ovs-port] | bond-mode=balance-tcp | lacp=active | trunks=10,20-30"),
      e: member("ethernet", "eth0", "bond0"),
      f: member("ethernet", "eth1", "bond0", "[ethernet] | mtu=9000"),
      g: port("p1", "[ovs-port] | tag=7"),
      h: member("ovs-interface", "mgmt", "p1", "[ovs-interface] | type=internal"),
      i: port("p2"),
      j: member("ovs-interface", "to-br1", "p2", "[ovs-interface] | type=patch | [ovs-patch] | peer=to-br0"),
      k: port("p3"),
      l: member("ovs-interface", "fast0", "p3", "[ovs-interface] | type=dpdk"),
    });
    expect(Object.keys(profiles).sort()).toEqual(["br0", "eth0", "eth1", "mgmt"]);
    expect(profiles.br0).toMatchObject({ link: { kind: "ovs" }, addresses: ["192.0.2.2/24"] });
    expect(profiles.br0.ovs).toEqual({
      failMode: "secure",
      rstp: true,
      ports: [
        { name: "bond0", interfaces: ["eth0", "eth1"], bondMode: "balance-tcp", lacp: "active", trunks: [10, "20-30"] },
        { name: "mgmt", type: "internal", tag: 7 },
        { name: "to-br1", type: "patch", peer: "to-br0" },
      ],
    });
    expect(profiles.eth1).toEqual({ link: { name: "eth1", mtu: 9000 } });
    expect(profiles.mgmt.dhcp4).toEqual({ routeMetric: expect.toBeOneOf([800, 801]) });
    expect(lost.sort()).toEqual(containing("dpdk", "it has no interface"));
  });
});

describe("ifcfg files", () => {
  test("Wi-Fi, with the password in a keys file", () => {
    const { profiles, secret, lost } = scripts({
      "ifcfg-home": "TYPE=Wireless | ESSID='1;2;' | MODE=Managed | KEY_MGMT=WPA-PSK | BOOTPROTO=dhcp | ZONE=home",
      "keys-home": `WPA_PSK='${PASSWORD}'`,
      "ifcfg-work": `ESSID=0x776f726b | KEY_MGMT=WPA-EAP | IEEE_8021X_EAP_METHODS=TTLS | IEEE_8021X_IDENTITY=me | IEEE_8021X_INNER_AUTH_METHODS=PAP | IEEE_8021X_CA_CERT=ca.pem | IEEE_8021X_PASSWORD='${PASSWORD}'`,
      "ca.pem": "authority",
      "ifcfg-old": "TYPE=Wireless | ESSID=old | KEY1=s:hunter2",
    });
    expect([profiles.home.wifi.ssid, profiles.home.firewall]).toEqual(["1;2;", { zone: "home" }]);
    expect(profiles.work).toMatchObject({ wifi: { ssid: "work" }, ieee8021x: { eap: "ttls", phase2: "pap" } });
    expect([profiles.home.wifi.password, profiles.work.ieee8021x.caCertificate].map(secret)).toEqual([
      `${PASSWORD}\n`,
      "authority",
    ]);
    expect(lost).toEqual(containing("WEP"));
  });

  test("a team, and xDSL with its password from pppd's files", () => {
    const { profiles, secret, lost } = scripts(
      {
        "ifcfg-team0": `DEVICE=team0 | DEVICETYPE=Team | TEAM_CONFIG='{"runner": {"name": "lacp", "fast_rate": true}}'`,
        "ifcfg-eth0": `DEVICE=eth0 | DEVICETYPE=TeamPort | TEAM_MASTER=team0 | TEAM_PORT_CONFIG='{"prio": 5}'`,
        "ifcfg-ppp0":
          "TYPE=xDSL | DEVICE=ppp0 | BOOTPROTO=dialup | ETH=eth1 | USER=me@isp | PEERDNS=no | MTU=1492 | DEMAND=no",
      },
      { "etc/ppp/chap-secrets": `other * wrong\n"me@isp" * "${PASSWORD}"\n` },
    );
    expect([lost, profiles.team0.team, profiles.eth0.teamPort]).toEqual([
      [],
      { runner: "lacp", lacpRate: "fast" },
      { priority: 5 },
    ]);
    expect(profiles.ppp0).toMatchObject({
      link: { parent: "eth1", mtu: 1492 },
      pppoe: { user: "me@isp", useDns: false },
    });
    expect([secret(profiles.ppp0.pppoe.password), profiles.eth1]).toEqual([
      `${PASSWORD}\n`,
      { link: { name: "eth1" } },
    ]);
  });

  test("the files for Open vSwitch's scripts", () => {
    const file = (name, type, rest) => ({
      [`ifcfg-${name}`]: `DEVICE=${name} | DEVICETYPE=ovs | TYPE=${type} | ${rest}`,
    });
    const { profiles, lost } = scripts({
      ...file("br0", "OVSBridge", 'OVSBOOTPROTO=dhcp | OVS_EXTRA="set bridge $DEVICE stp_enable=true"'),
      ...file("bond0", "OVSBond", 'OVS_BRIDGE=br0 | BOND_IFACES="eth1 eth2" | OVS_OPTIONS="bond_mode=balance-slb"'),
      ...file("eth0", "OVSPort", "OVS_BRIDGE=br0"),
      ...file("gre0", "OVSTunnel", "OVS_BRIDGE=br0"),
      ...file("vlan5", "OVSIntPort", "OVS_BRIDGE=br0 | OVS_OPTIONS=tag=5 | IPADDR=192.0.2.2 | PREFIX=24"),
    });
    expect(Object.keys(profiles)).toEqual(["br0", "eth0", "vlan5"]);
    expect(profiles.br0.ovs).toEqual({
      stp: true,
      ports: [
        { name: "bond0", interfaces: ["eth1", "eth2"], bondMode: "balance-slb" },
        { name: "eth0" },
        { name: "vlan5", type: "internal", tag: 5 },
      ],
    });
    expect([Boolean(profiles.br0.dhcp4), profiles.vlan5.addresses]).toEqual([true, ["192.0.2.2/24"]]);
    expect(lost).toEqual(containing("OVSTunnel"));
  });
});

test("the kernel's command line has teams and balance-slb", () => {
  const { profiles, lost } = converted("cmdline", {
    cmdline: "team=t0:eth0,eth1 team=t1:eth2:lacp bond=b0:eth3,eth4:mode=balance-xor,balance-slb=1 ip=t0:dhcp",
  });
  expect([lost, profiles.t0.team, profiles.t1.team]).toEqual([[], { runner: "activebackup" }, { runner: "lacp" }]);
  expect([profiles.eth0.link.controller, profiles.b0.bond.mode]).toEqual(["t0", "balance-slb"]);
});
