import { expect, test } from "vitest";
import { barred, containing, converted, PASSWORD } from "./helper-links.js";

const run = (interfaces, others = {}) => converted("ifupdown", barred({ interfaces, ...others }), ["interfaces"]);
const WLAN = "auto wlan0 | iface wlan0 inet dhcp";

test("a network in the stanza", () => {
  const { profiles, secret, lost } = run(`${WLAN} | wpa-ssid "my #1" | wpa-psk ${PASSWORD} | wpa-scan-ssid 1`);
  const [{ wifi, link }] = Object.values(profiles);
  expect([lost, link.name, secret(wifi.password)]).toEqual([[], "wlan0", `${PASSWORD}\n`]);
  expect(wifi).toMatchObject({ ssid: "my #1", security: "wpa-psk", hidden: true });
});

test("the networks in wpa_supplicant's file", () => {
  const { profiles, secret, lost } = run(`${WLAN} | wpa-conf /etc/wpa.conf`, {
    "etc/wpa.conf": `ctrl_interface=/run/wpa | country=DE
      | network={ | ssid="home" # ours | #psk="hunter2" | psk="${PASSWORD}" | priority=5 | }
      | network={ | ssid=P"caf\\xe9" | key_mgmt=NONE | disabled=1 | }
      | network={ | ssid=776f726b | key_mgmt=WPA-PSK WPA-EAP | eap=TTLS | identity="me" | password="${PASSWORD}" | phase2="auth=PAP" | }
      | network={ | ssid="spot" | mode=2 | frequency=2437 | key_mgmt=NONE | }
      | network={ | ssid="ask" | }
      | network={ | ssid="old" | key_mgmt=NONE | wep_key0="hunter2" | }`,
  });
  expect([profiles["wlan0-home"].priority, secret(profiles["wlan0-home"].wifi.password)]).toEqual([5, `${PASSWORD}\n`]);
  expect(profiles["wlan0-636166e9"]).toMatchObject({ autoconnect: false, wifi: { security: "open" } });
  expect(profiles["wlan0-work"]).toMatchObject({ wifi: { security: "wpa-eap" }, ieee8021x: { phase2: "pap" } });
  expect(profiles["wlan0-spot"].wifi).toMatchObject({ mode: "ap", band: "2.4GHz", channel: 6 });
  expect(profiles["wlan0-ask"].wifi).toEqual({ ssid: "ask", security: "wpa-psk" });
  expect(lost).toEqual(containing("country", "WEP"));
});

test("802.1X on a wire", () => {
  const { profiles, lost } = run(
    `auto eth0 | iface eth0 inet dhcp | wpa-driver wired | wpa-key-mgmt IEEE8021X | wpa-eap PEAP | wpa-identity me | wpa-password ${PASSWORD}`,
  );
  expect([lost, profiles.eth0.wifi, profiles.eth0.ieee8021x.eap]).toEqual([[], undefined, "peap"]);
});

test.each([
  ["WEP", `${WLAN} | wireless-essid a | wireless-key s:hunter2`],
  ["wpa-roam", `${WLAN} | wpa-roam /etc/wpa.conf`],
  ["something else than Ethernet", "auto m | iface m inet ppp | provider modem"],
  ["cannot be read", "auto m | iface m inet ppp"],
])("%s is left out by name", (feature, text) => {
  const { profiles, lost } = run(text, { "etc/ppp/peers/modem": "/dev/ttyUSB0 115200 | user me | password hunter2" });
  expect([profiles, lost]).toEqual([{}, containing(feature)]);
});

test("PPPoE, by the plugin or by rp-pppoe's client", () => {
  const { profiles, secret, lost } = run(
    "auto dsl b | iface dsl inet ppp | pre-up /bin/ip link set eth0 up | provider dsl | iface b inet ppp | provider b",
    {
      "etc/ppp/peers/dsl":
        'noipdefault | defaultroute | persist | plugin rp-pppoe.so eth0 | user "me" | usepeerdns | mtu 1492 | idle 600',
      "etc/ppp/peers/b": `pty "/usr/sbin/pppoe -I eth1 -T 80 -S fast" | ifname wan | user you password | "${PASSWORD}" | frob hunter2`,
      "etc/ppp/pap-secrets": `"me" * "${PASSWORD}"`,
    },
  );
  expect(profiles.dsl.link).toEqual({ name: "ppp0", kind: "pppoe", parent: "eth0", mtu: 1492 });
  expect(profiles.dsl.pppoe).toEqual({ user: "me", password: expect.anything(), routeMetric: 0 });
  expect(profiles.b).toMatchObject({
    link: { name: "wan", parent: "eth1" },
    pppoe: { service: "fast", neverDefault: true, useDns: false },
  });
  for (const { pppoe } of [profiles.dsl, profiles.b]) expect(secret(pppoe.password)).toBe(`${PASSWORD}\n`);
  expect([profiles.eth0, lost]).toEqual([{ link: { name: "eth0" } }, containing("idle", "frob")]);
});

test("the stanzas for Open vSwitch", () => {
  const { profiles, lost, warnings } =
    run(`allow-ovs br0 | iface br0 inet manual | ovs_type OVSBridge | ovs_ports bond0 br0.5 eth2
    | allow-br0 bond0 | iface bond0 inet manual | ovs_bridge br0 | ovs_type OVSBond | ovs_bonds eth0 eth1 | ovs_mtu 9000
    | ovs_options bond_mode=balance-tcp lacp=active other_config:lacp-time=fast
    | allow-br0 br0.5 | iface br0.5 inet static | address 192.0.2.2/24 | ovs_bridge br0 | ovs_type OVSIntPort | ovs_options tag=5
    | allow-br0 eth2 | iface eth2 inet manual | ovs_bridge br0 | ovs_type OVSPort`);
  expect(profiles.br0.ovs.ports).toEqual([
    { name: "bond0", interfaces: ["eth0", "eth1"], bondMode: "balance-tcp", lacp: "active" },
    { name: "br0.5", type: "internal", tag: 5 },
    { name: "eth2" },
  ]);
  expect(profiles["br0.5"]).toMatchObject({ link: { name: "br0.5" }, addresses: [expect.anything()] });
  expect([profiles["br0.5"].link.kind, profiles["br0.5"].autoconnect, profiles.bond0]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(profiles.eth0).toEqual({ optional: true, link: { name: "eth0", mtu: 9000 } });
  expect([lost, warnings.length]).toEqual([containing("lacp-time"), 1]);
});
