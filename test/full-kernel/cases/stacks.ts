import assert from "node:assert/strict";
import { assertHas } from "../guest-host.js";

const reach = (host, address) => host.sh(`ping -c1 -w20 ${address}`);
const indexes = (host) =>
  Object.fromEntries(Object.values(host.links()).map(({ ifname, ifindex }) => [ifname, ifindex]));

/** eth0 and eth1 in bond0, with a VLAN on it that is a port of br0. */
function stack({ mode = "active-backup", mtu = 9000, id = 10, recreate } = {}) {
  return [
    {
      link: { name: "br0", kind: "bridge" },
      addresses: ["192.0.2.1/24"],
      routes: [{ to: "default", via: "192.0.2.2" }],
    },
    { link: { name: "bond0.10", kind: "vlan", parent: "bond0", controller: "br0", mtu, recreate }, vlan: { id } },
    { link: { name: "bond0", kind: "bond", mtu }, bond: { mode, miimon: "100ms" } },
    ...["eth0", "eth1"].map((name) => ({ link: { name, controller: "bond0" } })),
  ];
}

function addSwitch(host) {
  const peer = host.addPeer("eth0", "eth1");
  peer(`ip link add sw type bridge; ip link set sw up; for port in eth0 eth1; do ip link set $port mtu 9000 master sw; done
    ip link add link sw name sw.10 type vlan id 10; ip address add 192.0.2.2/24 dev sw.10; ip link set sw.10 up`);
  return peer;
}

export const STRAY_CASE = {
  async "links that a module makes as it loads neither stay nor take a declared name"(host) {
    await host.apply([
      { link: { name: "bond0", kind: "bond" }, bond: { mode: "802.3ad" } },
      { link: { name: "void", kind: "dummy" } },
      { link: { name: "ifb1", kind: "ifb" } },
    ]);
    assert.deepEqual(Object.keys(host.links()).sort(), ["bond0", "ifb1", "lo", "void"]);
    assertHas(host.links().bond0.linkinfo.info_data, { mode: "802.3ad" });
    await host.apply([]);
    assert.deepEqual(Object.keys(host.links()), ["lo"]);
  },
};

export const STACK_CASES = {
  async "jumbo packets cross a bond, VLAN and bridge stack, fail over, and the ports are given back"(host) {
    const peer = addSwitch(host);
    host.sh("ip link set eth0 up");
    const ports = () =>
      ["eth0", "eth1"]
        .map((name) => host.links()[name])
        .map(({ mtu, address, master, flags }) => [mtu, address, master, flags.includes("UP")]);
    const before = ports();
    const { steps } = await host.apply(stack());
    assert.deepEqual(
      steps.filter(({ impact }) => impact === "flap").map(({ link }) => link),
      ["eth0"],
    );
    reach(host, "-M do -s 8900 192.0.2.2");
    peer(`ip link set ${host.links().bond0.linkinfo.info_data.active_slave} down`);
    reach(host, "192.0.2.2");
    const made = indexes(host);
    for (const mtu of [1400, 8000]) {
      await host.apply(stack({ mtu }));
      assert.deepEqual(
        ["eth1", "bond0", "bond0.10"].map((name) => host.links()[name].mtu),
        [mtu, mtu, mtu],
      );
    }
    assert.deepEqual(indexes(host), made);
    await host.apply([]);
    assert.deepEqual([ports(), host.links().bond0, host.links()["bond0.10"]], [before, undefined, undefined]);
  },

  async "a bond's new mode recreates it with what stands on it, unless that is refused or foreign"(host) {
    addSwitch(host);
    await host.apply(stack());
    const before = indexes(host);
    assert.match(
      (await host.apply(stack({ mode: "balance-xor", recreate: "refuse" }))).waiting[0].reason,
      /bond0.10 would have to be recreated/,
    );
    host.sh("ip link add link bond0 name theirs type vlan id 20");
    assert.match((await host.apply(stack({ mode: "balance-xor" }))).waiting[0].reason, /theirs of another program/);
    host.sh("ip link del theirs");
    assert.deepEqual(indexes(host), before);
    reach(host, "192.0.2.2");
    const { steps } = await host.apply(stack({ mode: "balance-xor" }));
    assert.deepEqual(
      steps.filter(({ impact }) => impact === "recreate").map(({ op, link }) => `${op} ${link}`),
      ["delete bond0.10", "delete bond0", "add bond0", "add bond0.10"],
    );
    assertHas(host.links()["bond0.10"], { master: "br0", mtu: 9000 });
    assertHas(host.links().eth1, { master: "bond0" });
    assert.equal(indexes(host).br0, before.br0);
  },

  async "a refused change brings a bond and VLAN stack back, and so does a repair"(host) {
    addSwitch(host);
    await host.apply(stack());
    const report = await host.attempt([
      ...stack({ mode: "broadcast", id: 11 }),
      { routes: [{ to: "10.0.0.0/8", via: "203.0.113.1" }] },
    ]);
    assertHas(report, { rolledBack: true });
    assertHas(host.links().bond0.linkinfo.info_data, { mode: "active-backup", miimon: 100 });
    reach(host, "192.0.2.2");
    host.sh("ip link del bond0");
    await host.apply(stack());
    reach(host, "192.0.2.2");
  },

  async "a hand-set address moves onto a bond, with its primary and port options"(host) {
    host.addPeer("eth0", "eth1")("ip address add 192.0.2.2/24 dev eth1");
    host.sh("ip link set eth0 up; ip address add 192.0.2.1/24 dev eth0; ip route add default via 192.0.2.2");
    const bond = {
      ...stack()[0],
      link: { name: "bond0", kind: "bond" },
      bond: { mode: "active-backup", miimon: "100ms", primary: "eth1" },
    };
    await host.apply([
      bond,
      { link: { name: "eth0", controller: "bond0" } },
      { link: { name: "eth1", controller: "bond0" }, bondPort: { queueId: 3, priority: 9 } },
    ]);
    assertHas(host.links().bond0.linkinfo.info_data, { primary: "eth1" });
    assertHas(host.links().eth1.linkinfo.info_slave_data, { queue_id: 3, prio: 9 });
    assert.equal(host.sh("ip -4 address show eth0"), "");
    reach(host, "192.0.2.2");
  },

  async "a VLAN waits for its parent to be there and up, and a foreign one is adopted only if it fits"(host) {
    const vlan = (name, id, parent = "eth0") => ({ link: { name, kind: "vlan", parent }, vlan: { id } });
    const list = [vlan("inner", 6, "outer"), vlan("outer", 5)];
    const reasons = async (profiles) => (await host.apply(profiles)).waiting.map(({ reason }) => reason).join("; ");
    assert.match(await reasons(list), /outer needs its parent eth0/);
    host.sh("ip link add eth0 type dummy");
    assert.match(await reasons(list), /its parent eth0 is down/);
    host.sh("ip link set eth0 up; ip link add link eth0 name theirs type vlan id 7");
    assert.equal(await reasons([...list, vlan("theirs", 7)]), "");
    assert.ok(host.links().inner.flags.includes("UP"));
    assert.match(await reasons([vlan("theirs", 8)]), /did not make, and has another vlan.id/);
    assertHas(host.links().theirs.linkinfo.info_data, { id: 7 });
    assert.equal(host.links().outer, undefined);
  },

  async "a link keeps its addresses as it joins and leaves a VRF"(host) {
    host.addPeer("eth0")("ip address add 192.0.2.2/24 dev eth0");
    const eth0 = (controller, table) => ({
      link: { name: "eth0", controller },
      addresses: ["192.0.2.1/24", { address: "2001:db8::1/64", dad: false }],
      routes: [{ to: "default", via: "192.0.2.2", table }],
    });
    await host.apply([eth0()]);
    await host.apply([eth0("blue", 10), { link: { name: "blue", kind: "vrf" }, vrf: { table: 10 } }]);
    assert.match(host.sh("ip route show vrf blue; ip address show eth0"), /default via 192.0.2.2[\s\S]*2001:db8::1/);
    reach(host, "-I blue 192.0.2.2");
    await host.apply([eth0()]);
    assert.match(host.sh("ip route; ip address show eth0"), /default via 192.0.2.2[\s\S]*2001:db8::1/);
  },

  async "packets cross every kind of tunnel, to ends that iproute2 set up"(host) {
    const peer = host.addPeer("eth0");
    peer("ip address add 192.0.2.2/24 dev eth0; ip address add 2001:db8::2/64 dev eth0 nodad");
    const [here, there] = [{ local: "192.0.2.1", remote: "192.0.2.2" }, "local 192.0.2.2 remote 192.0.2.1"];
    const tunnels = [
      ["vxlan", { id: 5, dstPort: 4789, ...here }, `id 5 dstport 4789 ${there}`],
      ["geneve", { id: 6, remote: here.remote }, "id 6 remote 192.0.2.1"],
      ["gre", { key: 7, ...here }, `key 7 ${there}`],
      ["gretap", { key: 8, ...here }, `key 8 ${there}`],
      ["ipip", here, there],
      ["sit", here, there],
      ["ip6tnl", { local: "2001:db8::1", remote: "2001:db8::2" }, "mode any local 2001:db8::2 remote 2001:db8::1"],
    ];
    const inner = (index, end) =>
      tunnels[index][0] === "sit" ? `2001:db8:${index}::${end}/64` : `10.0.${index}.${end}/24`;
    peer(
      tunnels
        .map(
          ([kind, , words], index) =>
            `ip link add t${index} type ${kind} ${words}; ip address add ${inner(index, 2)} dev t${index}; ip link set t${index} up`,
        )
        .join("\n"),
    );
    await host.apply([
      { link: { name: "eth0" }, addresses: ["192.0.2.1/24", { address: "2001:db8::1/64", dad: false }] },
      ...tunnels.map(([kind, options], index) => ({
        link: { name: `t${index}`, kind },
        [kind]: options,
        addresses: [inner(index, 1)],
      })),
    ]);
    for (const index of tunnels.keys()) reach(host, inner(index, 2).split("/")[0]);
  },
};
