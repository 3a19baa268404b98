import { expect, test } from "vitest";
import { newNamespace } from "../support/index.js";
import { addresses, apply, link, rules } from "./helpers.js";

/** The kernel's side of that ledger, less its helpers. 192.0.2.99 is another program's. */
const AS_RELEASE_1_LEFT_IT = `ip link add eth2 index 3 mtu 1400 type veth peer name far2 index 103
  ip link add renamed index 5 type veth peer name far4 index 105
  ip link add br0 index 8 type bridge; ip link set eth2 master br0 up; ip link set br0 up
  ip address add 192.0.2.1/24 dev br0; ip address add 192.0.2.99/32 dev eth2
  sysctl -qw net.ipv4.conf.eth2.arp_ignore=1; tc qdisc add dev eth2 root handle 1: pfifo limit 10
  ip rule add priority 7 table 7; ip rule del priority 32767
  echo "# Written by netkeel, which undoes any edit. The original comes back when no profile brings DNS." > /etc/resolv.conf`;

test("what the first release set up is given back by its ledger", async () => {
  const host = await newNamespace();
  apply(host);
  host.sh(`${AS_RELEASE_1_LEFT_IT}
    ledger=$(echo /var/lib/netkeel/ledger-*); cd test/fixtures/release-1/state
    cp ledger-* $ledger; mkdir /var/lib/netkeel/resolv-conf; cp resolv-conf/* /var/lib/netkeel/resolv-conf/\${ledger#*ledger-}`);
  apply(host, {}, "--take-over");
  expect([link(host, "br0"), link(host, "eth4").ifindex, addresses(host, "eth2")]).toEqual([
    undefined,
    5,
    ["192.0.2.99/32"],
  ]);
  expect(link(host, "eth2")).toMatchObject({ mtu: 1500, qdisc: "noqueue" });
  expect(rules(host).map((rule) => Number.parseInt(rule, 10))).toEqual([0, 32_766, 32_767]);
  expect(host.sh("cat /proc/sys/net/ipv4/conf/eth2/arp_ignore /etc/resolv.conf")).toBe("0\nnameserver 127.0.0.1\n");
});
