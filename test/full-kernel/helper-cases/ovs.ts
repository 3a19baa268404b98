import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { OVS } from "../../support/open-vswitch.js";

const EXAMPLE = JSON.parse(readFileSync("profiles/open-vswitch/network.json", "utf8"));
const PING = "ping -c1 -w30 10.20.0.1";

/** ovsdb-server ignores TMPDIR, and the guest's /tmp is read-only. Covering it may hide this checkout, but for relative paths. */
const withTmp = (command) =>
  `unshare --mount sh -ec 'mount -t tmpfs tmpfs /tmp; ${command.replaceAll(`${process.cwd()}/`, "")}'`;

export const OVS_CASES = {
  async "OVS carries the example's tagged packets across a patched pair of bridges and an LACP bond"(host) {
    const peer = host.addPeer("eno1", "eno2");
    peer(`ip link add bond0 up type bond mode 802.3ad miimon 100 lacp_rate fast
      for port in eno1 eno2; do ip link set $port down; ip link set $port master bond0; done
      ip link add link bond0 v10 up type vlan id 10; ip address add 10.20.0.1/24 dev v10`);
    host.sh(`modprobe openvswitch; ${OVS.create}; ${withTmp(OVS.startDatabase)}; ${OVS.startSwitch}`);
    const [outer, inner, mgmt] = EXAMPLE.map(({ when, ...profile }) => profile);
    const withPorts = (bridge, ...ports) => ({ ...bridge, ovs: { ports } });
    const [bond, patch] = outer.ovs.ports;
    try {
      assert.deepEqual((await host.apply([outer, inner, mgmt])).waiting, []);
      assert.match(host.sh(`${PING}; ip route show default`), /default via 10.20.0.1 dev mgmt/);
      const { eno1, mgmt: own } = host.links();
      assert.deepEqual([eno1.master, own.linkinfo.info_kind], ["ovs-system", "openvswitch"]);

      // A link of netkeel's own takes the VLAN's place on the patch, and has `ovs-system` for a controller.
      const veth = { link: { name: "v0", kind: "veth" }, veth: { peer: "v1" } };
      await host.apply([withPorts(outer, bond, { ...patch, trunks: [11] }, { name: "v0" }), inner, mgmt, veth]);
      host.sh(`${OVS.appctl} revalidator/purge; ! ping -c1 -w1 10.20.0.1`);

      // The kernel lets no other controller have a link until Open vSwitch has let go of it.
      const linuxBridge = { link: { name: "br-linux", kind: "bridge" } };
      const port = { ...veth, link: { ...veth.link, controller: "br-linux" } };
      await host.apply([outer, inner, mgmt, linuxBridge, port]);
      assert.equal(host.links().v0.master, "br-linux");
      host.sh(PING);

      await host.apply([]);
      assert.doesNotMatch(host.sh("ip -br link"), /br-|mgmt|ovs-system|v0/);
      assert.equal(host.sh(`${OVS.vsctl} list interface`), "");
    } finally {
      host.sh(`${OVS.signal("ovs-vswitchd", "TERM")}; ${OVS.signal("ovsdb-server", "TERM")}`);
    }
  },
};
