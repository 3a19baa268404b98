/** DHCP on the kinds of link that only the full kernel has. */
import assert from "node:assert/strict";

const serve = (link, subnet) => `ip address add ${subnet}.1/24 dev ${link}; ip link set ${link} up
  dnsmasq --conf-file=/dev/null --port=0 --no-ping --leasefile-ro --bind-interfaces --interface=${link} \
    --pid-file=/run/dnsmasq-${subnet}.pid --dhcp-range=${subnet}.50,${subnet}.50,1h`;

const defaultsOf = (host) =>
  JSON.parse(host.sh("ip -j -4 route show table all default"))
    .map(({ gateway, dev, metric, table = "main" }) => `${gateway} ${dev} ${metric} ${table}`)
    .sort();

export const LEASE_CASES = {
  async "leases: a VLAN on a bond and a link in a VRF get theirs, each with its metric and table"(host) {
    const provider = host.addPeer("eth0", "eth1");
    provider(
      `ip link add link eth0 name tagged type vlan id 7; ${serve("tagged", "10.7.0")}; ${serve("eth1", "10.8.0")}`,
    );
    const dhcp4 = { useHostname: false };
    try {
      await host.apply([
        { link: { name: "bond0", kind: "bond" }, bond: { mode: "active-backup" } },
        { link: { name: "eth0", controller: "bond0" } },
        { link: { name: "bond0.7", kind: "vlan", parent: "bond0" }, vlan: { id: 7 }, dhcp4 },
        { link: { name: "blue", kind: "vrf" }, vrf: { table: 10 } },
        { link: { name: "eth1", controller: "blue" }, dhcp4 },
      ]);
      assert.deepEqual(defaultsOf(host), ["10.7.0.1 bond0.7 400 main", "10.8.0.1 eth1 100 10"]);
      host.sh("ping -c1 -w30 10.7.0.1; ping -c1 -w30 -I blue 10.8.0.1");
      await host.apply([]);
      assert.deepEqual([defaultsOf(host), host.sh("ip -4 -o address")], [[], ""]);
    } finally {
      provider("kill $(cat /run/dnsmasq-10.*.pid)");
    }
  },
};
