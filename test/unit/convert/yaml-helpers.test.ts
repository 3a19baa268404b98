import { describe, expect, test } from "vitest";
import { containing, converted, PASSWORD } from "./helper-links.js";

const netplan = (network, others = {}) =>
  converted("netplan", { "a.yaml": JSON.stringify({ network }), ...others }, ["a.yaml"]);
const nmstate = (interfaces, others = {}) =>
  converted("nmstate", { "a.yml": JSON.stringify({ interfaces }), ...others }, ["a.yml"]);
const PKI = { "pki/ca.pem": "authority", "pki/me.p12": "bundle" };

describe("netplan", () => {
  test("each access point gets a profile with all that its device has", () => {
    const eap = {
      method: "peap",
      identity: "me",
      password: PASSWORD,
      "phase2-auth": "GTC",
      "ca-certificate": "/pki/ca.pem",
    };
    const points = {
      home: { password: PASSWORD, band: "5GHz" },
      guest: {},
      work: { auth: { "key-management": "eap", ...eap } },
      mesh: { mode: "adhoc", password: PASSWORD },
    };
    const { profiles, secret, lost } = netplan(
      { wifis: { wlan0: { addresses: ["192.0.2.2/24"], dhcp4: true, "access-points": points } } },
      PKI,
    );
    expect(Object.keys(profiles)).toEqual(["wlan0-home", "wlan0-guest", "wlan0-work"]);
    for (const profile of Object.values(profiles))
      expect(profile).toMatchObject({
        link: { name: "wlan0" },
        addresses: ["192.0.2.2/24"],
        dhcp4: { routeMetric: 600 },
      });
    expect(Object.values(profiles).map(({ wifi }) => wifi.security)).toEqual(["wpa-psk", "open", "wpa-eap"]);
    expect(profiles["wlan0-work"].ieee8021x).toMatchObject({ eap: "peap", phase2: "gtc" });
    expect([secret(profiles["wlan0-home"].wifi.password), lost]).toEqual([`${PASSWORD}\n`, containing("ad-hoc")]);
  });

  test("what NetworkManager has written, and its access point", () => {
    const passthrough = { "wifi-security.auth-alg": "open", "connection.zone": "home", "proxy._": "" };
    const home = {
      auth: { "key-management": "sae", password: PASSWORD },
      networkmanager: { name: "home", passthrough },
    };
    const { profiles, lost } = netplan({
      renderer: "NetworkManager",
      wifis: {
        "NM-1": { match: {}, dhcp4: true, "access-points": { home }, networkmanager: { name: "home" } },
        wlan1: { "access-points": { spot: { mode: "ap", password: PASSWORD } } },
      },
    });
    expect(lost).toEqual([]);
    expect(profiles.home).toMatchObject({
      match: { name: ["wl*"] },
      wifi: { security: "sae" },
      firewall: { zone: "home" },
    });
    expect(profiles["wlan1-spot"]).toMatchObject({ wifi: { mode: "ap" }, shared: true, addresses: ["10.42.0.1/24"] });
  });

  test("802.1X on a wire, with a PKCS#12 key alone", () => {
    const auth = {
      "key-management": "802.1x",
      method: "tls",
      identity: "me",
      "ca-certificate": "/pki/ca.pem",
      "client-key": "/pki/me.p12",
    };
    const { profiles, secret, lost } = netplan({ ethernets: { eth0: { auth } } }, PKI);
    const { privateKey, clientCertificate } = profiles.eth0.ieee8021x;
    expect([lost, secret(privateKey), clientCertificate]).toEqual([[], "bundle", undefined]);
  });

  test("Open vSwitch takes the bridge above a bond or a patch port", () => {
    const { profiles, lost } = netplan({
      openvswitch: { ports: [["p0", "p1"]], ssl: { certificate: "/x" } },
      ethernets: { eth0: {}, eth1: {}, eth2: {} },
      bonds: {
        bond0: { interfaces: ["eth0", "eth1"], parameters: { mode: "balance-tcp" }, openvswitch: { lacp: "active" } },
      },
      bridges: {
        br0: { interfaces: ["bond0", "p0"], addresses: ["192.0.2.2/24"] },
        br1: { interfaces: ["eth2", "p1"], openvswitch: { "fail-mode": "secure" } },
      },
      vlans: { v5: { id: 5, link: "br0", dhcp4: true } },
    });
    expect(profiles.br0.ovs.ports).toEqual([
      { name: "bond0", interfaces: ["eth0", "eth1"], bondMode: "balance-tcp", lacp: "active" },
      { name: "p0", type: "patch", peer: "p1" },
      { name: "v5", type: "internal", tag: 5 },
    ]);
    expect(profiles.br1.ovs).toEqual({
      failMode: "secure",
      ports: [{ name: "eth2" }, { name: "p1", type: "patch", peer: "p0" }],
    });
    expect(["eth0", "eth2", "v5"].map((name) => profiles[name].link)).toEqual([
      { name: "eth0" },
      { name: "eth2" },
      { name: "v5" },
    ]);
    expect([profiles.bond0, lost]).toEqual([undefined, containing("ssl")]);
  });

  test("connections that NetworkManager passes through whole", () => {
    const device = (passthrough) => ({ networkmanager: { passthrough } });
    const { profiles, lost } = netplan({
      renderer: "NetworkManager",
      ethernets: {
        eth0: {},
        eth1: device({
          "connection.master": "team0",
          "connection.slave-type": "team",
          "team-port.config": '{"prio": 3}',
        }),
      },
      "nm-devices": {
        a: device({
          "connection.type": "pppoe",
          "pppoe.parent": "eth0",
          "pppoe.username": "u",
          "pppoe.password": PASSWORD,
        }),
        b: device({ "connection.type": "team", "connection.interface-name": "team0", "team._": "" }),
        c: device({ "connection.type": "vpn" }),
      },
    });
    expect(Object.keys(profiles).sort()).toEqual(["eth0", "eth1", "ppp0", "team0"]);
    expect(profiles.eth1).toMatchObject({ link: { controller: "team0" }, teamPort: { priority: 3 } });
    expect([profiles.ppp0.link.parent, lost]).toEqual(["eth0", containing("vpn")]);
  });
});

describe("nmstate", () => {
  test("802.1X, MACsec, a team and balance-slb", () => {
    const eap = {
      identity: "me",
      "eap-methods": ["tls"],
      "ca-cert": "/pki/ca.pem",
      "private-key": "/pki/me.p12",
      "private-key-password": PASSWORD,
    };
    const macsec = { "base-iface": "eth0", "mka-ckn": "0a0b", port: 0, validation: "strict", "send-sci": true };
    const { profiles, secret, lost } = nmstate(
      [
        { name: "eth0", type: "ethernet", "802.1x": eap },
        { name: "sec0", type: "macsec", macsec: { ...macsec, "mka-cak": "<_password_hid_by_nmstate>" } },
        { name: "team0", type: "team", team: { ports: [{ name: "eth1" }], runner: { name: "loadbalance" } } },
        { name: "bond0", type: "bond", "link-aggregation": { mode: "balance-xor", options: { "balance-slb": 1 } } },
      ],
      PKI,
    );
    expect([lost, secret(profiles.eth0.ieee8021x.privateKeyPassword)]).toEqual([[], `${PASSWORD}\n`]);
    expect([profiles.sec0.link.parent, profiles.sec0.macsec]).toEqual(["eth0", { ckn: "0a0b" }]);
    expect([profiles.team0.team, profiles.eth1.link.controller]).toEqual([{ runner: "loadbalance" }, "team0"]);
    expect(profiles.bond0.bond.mode).toBe("balance-slb");
  });

  test("an Open vSwitch bridge, and an interface with its name", () => {
    const tags = [{ id: 10 }, { "id-range": { min: 20, max: 30 } }];
    const port = [
      { name: "br0" },
      { name: "bond0", "link-aggregation": { mode: "lacp", port: [{ name: "eth0" }, { name: "eth1" }] } },
      { name: "eth2", vlan: { mode: "trunk", tag: 5, "enable-native": true, "trunk-tags": tags } },
      { name: "p0" },
      { name: "fast0" },
    ];
    const { profiles, lost } = nmstate([
      { name: "br0", type: "ovs-interface", controller: "br0", ipv4: { dhcp: true } },
      { name: "br0", type: "ovs-bridge", bridge: { options: { stp: { enabled: true }, "fail-mode": "" }, port } },
      { name: "eth0", type: "ethernet", controller: "br0", mtu: 9000 },
      { name: "in0", type: "ovs-interface", controller: "br0", ipv4: { dhcp: true } },
      { name: "p0", type: "ovs-interface", patch: { peer: "p1" } },
      { name: "fast0", type: "ovs-interface", dpdk: { devargs: "0000:01:00.0" } },
    ]);
    expect(profiles.br0).toMatchObject({ link: { name: "br0", kind: "ovs" }, dhcp4: { routeMetric: 800 } });
    expect(profiles.br0.ovs).toEqual({
      stp: true,
      ports: [
        { name: "bond0", interfaces: ["eth0", "eth1"], lacp: "active" },
        { name: "eth2", tag: 5, trunks: [10, "20-30"], vlanMode: "native-untagged" },
        { name: "p0", type: "patch", peer: "p1" },
        { name: "in0", type: "internal" },
      ],
    });
    expect([profiles.eth0, profiles.in0.dhcp4]).toEqual([{ link: { name: "eth0", mtu: 9000 } }, { routeMetric: 800 }]);
    expect([profiles.p0, lost]).toEqual([undefined, containing("DPDK")]);
  });
});
