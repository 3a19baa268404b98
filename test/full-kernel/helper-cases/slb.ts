import assert from "node:assert/strict";
import { eventually } from "../../support/eventually.js";

const BOND = { name: "bond0", kind: "bond", mac: "02:00:00:00:00:01" };
const PROFILES = [
  { link: BOND, bond: { mode: "balance-slb" }, addresses: ["192.0.2.1/24"] },
  { link: { name: "bond0.7", kind: "vlan", parent: "bond0" }, vlan: { id: 7 }, addresses: ["198.51.100.1/24"] },
  ...["eth0", "eth1"].map((name) => ({ link: { name, controller: "bond0" } })),
];

/** It comes after netkeel's rules, and counts the pings that have passed them. */
const JUDGE = `table netdev judge {
  counter echoes {}; counter theirs {}
  chain in {
    type filter hook ingress device bond0 priority 10
    icmp type echo-request ether saddr ${BOND.mac} counter name echoes
    icmp type echo-request ether saddr != ${BOND.mac} counter name theirs
  }
}`;
/** One untagged and one tagged. No one answers them. */
const BROADCASTS = "for to in 192.0.2.255 198.51.100.255; do ping -b -c1 -W0.01 $to || true; done";

export const SLB_CASES = {
  async "balance-slb on a plain switch neither doubles nor reflects a frame, and fails over"(host) {
    const peer = host.addPeer("eth0", "eth1");
    peer(`printf '%s\\n' 'link add sw up type bridge' 'link set eth0 master sw' 'link set eth1 master sw' \\
      'link add sw.7 up link sw type vlan id 7' 'address add 192.0.2.2/24 dev sw' 'address add 198.51.100.2/24 dev sw.7' | ip -batch -`);
    const { steps } = await host.apply(PROFILES);
    assert.ok(
      steps.findIndex(({ type }) => type === "slb") < steps.findIndex(({ summary }) => summary.includes("controller")),
    );
    assert.equal(host.links().bond0.linkinfo.info_data.xmit_hash_policy, "vlan+srcmac");
    host.sh(`nft -f ${host.files.write("judge.nft", JUDGE)}; ping -c1 -w10 192.0.2.2; ping -c1 -w10 198.51.100.2`);
    const arrivals = () => {
      peer(BROADCASTS);
      const counters = host.sh(`${BROADCASTS}; nft reset counters table netdev judge`);
      return Object.fromEntries(
        Array.from(counters.matchAll(/counter (\w+) {\s*packets (\d+)/g), ([, name, count]) => [name, +count]),
      );
    };
    assert.deepEqual(arrivals(), { echoes: 0, theirs: 2 });

    host.sh("nft delete table netdev netkeel-slb-bond0");
    assert.deepEqual(arrivals(), { echoes: 2, theirs: 4 });
    await host.attempt(PROFILES);

    peer("ip link set eth0 down");
    await eventually(() => assert.match(host.sh("ip link show eth0"), /NO-CARRIER/));
    assert.match((await host.attempt(PROFILES)).steps[0].summary, /active eth0 -> eth1/);
    host.sh("ping -c1 -w10 192.0.2.2");
    assert.deepEqual(arrivals(), { echoes: 0, theirs: 2 });

    await host.attempt([]);
    assert.equal(host.sh("nft list tables"), "table netdev judge\n");
  },
};
