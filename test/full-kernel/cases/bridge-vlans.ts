import assert from "node:assert/strict";
import { assertHas } from "../guest-host.js";

const DEFAULT = ["1 PVID Egress Untagged"];
const vlansOf = (host, name) =>
  (JSON.parse(host.sh(`bridge -j -compressvlans vlan show dev ${name}`))[0]?.vlans ?? []).map(
    ({ vlan, vlanEnd, flags = [] }) => [vlanEnd ? `${vlan}-${vlanEnd}` : vlan, ...flags].join(" "),
  );
const access = (id) => ({ id, pvid: true, untagged: true });
const bridge = (options) => ({ link: { name: "br0", kind: "bridge" }, bridge: { vlanFiltering: true, ...options } });
const port = (name, vlans) => ({ link: { name, controller: "br0" }, bridgePort: { vlans } });

export const VLAN_CASES = {
  async "bridge VLANs: the bridge's options are set and restored"(host) {
    await host.apply([bridge({ vlanProtocol: "802.1ad", vlanDefaultPvid: 0, vlanStatsEnabled: true })]);
    assertHas(host.links().br0.linkinfo.info_data, {
      vlan_filtering: 1,
      vlan_protocol: "802.1ad",
      vlan_default_pvid: 0,
      vlan_stats_enabled: 1,
    });
    await host.apply([bridge({ vlans: [access(7)] })]);
    assertHas(host.links().br0.linkinfo.info_data, {
      vlan_protocol: "802.1Q",
      vlan_default_pvid: 1,
      vlan_stats_enabled: 0,
    });
    assert.deepEqual(vlansOf(host, "br0"), ["7 PVID Egress Untagged"]);
  },

  async "bridge VLANs: one changes without the others, foreign ones stay, and the default comes back"(host) {
    host.addPeer("eth0");
    await host.apply([bridge(), port("eth0", [access(10), { id: "100-200" }])]);
    assert.deepEqual(vlansOf(host, "eth0"), ["10 PVID Egress Untagged", "100-200"]);
    // The kernel forgets a VLAN's addresses when the VLAN is deleted, even for a moment.
    host.sh(
      "bridge vlan add dev eth0 vid 999; timeout 20 sh -c 'until bridge fdb add 02:00:00:00:00:01 dev eth0 vlan 120 master dynamic; do :; done'",
    );
    const changed = [bridge(), port("eth0", [{ id: 10 }, access(11), { id: "100-149" }, { id: "151-200" }])];
    await host.apply(changed);
    const expected = ["10", "11 PVID Egress Untagged", "100-149", "151-200", "999"];
    assert.deepEqual(vlansOf(host, "eth0"), expected);
    assert.match(host.sh("bridge fdb show dev eth0"), /02:00:00:00:00:01 vlan 120/);
    host.sh("bridge vlan del dev eth0 vid 120");
    await host.apply(changed);
    assert.deepEqual(vlansOf(host, "eth0"), expected);
    assertHas(
      await host.attempt([
        bridge(),
        port("eth0", [{ id: "1-900" }]),
        { routes: [{ to: "10.0.0.0/8", via: "203.0.113.1" }] },
      ]),
      { rolledBack: true },
    );
    assert.deepEqual(vlansOf(host, "eth0"), expected);
    await host.apply([bridge(), port("eth0")]);
    assert.deepEqual(vlansOf(host, "eth0"), [...DEFAULT, "999"]);
  },

  async "bridge VLANs: packets cross a bond, a VLAN-aware bridge and a VLAN link, and only in their VLAN"(host) {
    const [upstream, guest] = [host.addPeer("eth0"), host.addPeer("vm0")];
    upstream("ip link add link eth0 name v type vlan id 10; ip address add 192.0.2.2/24 dev v; ip link set v up");
    guest("ip address add 192.0.2.3/24 dev vm0");
    const withGuestIn = (id) => [
      bridge({ vlans: [{ id: 10 }] }),
      { link: { name: "eth0", controller: "bond0" } },
      {
        ...port("bond0", [{ id: "10-20" }]),
        link: { name: "bond0", kind: "bond", controller: "br0" },
        bond: { mode: "active-backup" },
      },
      port("vm0", [access(id)]),
      { link: { name: "mgmt", kind: "vlan", parent: "br0" }, vlan: { id: 10 }, addresses: ["192.0.2.1/24"] },
    ];
    await host.apply(withGuestIn(10));
    host.sh("ping -c1 -w20 192.0.2.2");
    guest("ping -c1 -w20 192.0.2.2; ping -c1 -w20 192.0.2.1");
    await host.apply(withGuestIn(20));
    assert.throws(() => guest("ping -c1 -w2 192.0.2.2"));
    host.sh("ping -c1 -w20 192.0.2.2");
  },
};
