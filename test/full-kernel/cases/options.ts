import assert from "node:assert/strict";
import { PROFILE_SHAPE } from "../../../src/profile/generated/shapes.js";
import { assertHas } from "../guest-host.js";

const ENDS = { local: "192.0.2.1", remote: "192.0.2.2" };
const KEYS_SHOWN = { ...ENDS, ikey: "0.0.1.2", okey: "0.0.1.2" };
const HEADER = { ttl: 9, tos: 16 };
const HEADER_SHOWN = { ttl: 9, tos: "0x10", link: "eth0" };
const KEYED = [{ ...ENDS, key: 258 }, KEYS_SHOWN, HEADER, { ...KEYS_SHOWN, ...HEADER_SHOWN }];
const PLAIN = [ENDS, ENDS, HEADER, { ...ENDS, ...HEADER_SHOWN }];

/** A kind; the options that can only be given at creation, and what iproute2 shows for them; then the same for those that change live. */
const SAMPLES = [
  ["dummy"],
  ["ifb"],
  ...["tun", "tap"].map((type) => [
    type,
    { owner: 54_321, group: 54_322, multiQueue: true },
    { type, user: 54_321, group: 54_322, multi_queue: true },
  ]),
  ["vrf", { table: 70_000 }, { table: 70_000 }],
  ["macvlan", { mode: "bridge" }, { mode: "bridge" }],
  ["macvtap", { mode: "private" }, { mode: "private" }],
  ["ipvlan", {}, { mode: "l3" }, { mode: "l2", flags: "private" }, { mode: "l2", private: true }],
  [
    "vlan",
    { id: 4094, protocol: "802.1ad" },
    { id: 4094, protocol: "802.1ad", flags: ["REORDER_HDR"], egress_qos: undefined, ingress_qos: undefined },
    {
      reorderHeader: false,
      gvrp: true,
      looseBinding: true,
      mvrp: true,
      bridgeBinding: true,
      egressQosMap: [
        { from: 17, to: 5 },
        { from: 2, to: 0 },
      ],
      ingressQosMap: [{ from: 7, to: 99 }],
    },
    {
      flags: ["GVRP", "MVRP", "LOOSE_BINDING", "BRIDGE_BINDING"],
      egress_qos: [{ from: 17, to: 5 }],
      ingress_qos: [{ from: 7, to: 99 }],
    },
  ],
  [
    "vxlan",
    {
      id: 16_777_215,
      remote: "239.1.1.1",
      local: "192.0.2.1",
      dstPort: 4789,
      proxy: true,
      l2miss: true,
      l3miss: true,
      udpChecksum: false,
    },
    {
      id: 16_777_215,
      group: "239.1.1.1",
      local: "192.0.2.1",
      port: 4789,
      link: "eth0",
      proxy: true,
      l2miss: true,
      l3miss: true,
      udp_csum: false,
    },
    { ttl: 9, tos: 16, learning: false, ageing: "1min" },
    { ttl: 9, tos: "0x10", learning: false, ageing: 60 },
  ],
  ["vxlan", { id: 1, remote: "2001:DB8::2", local: "2001:db8::1" }, { remote6: "2001:db8::2", local6: "2001:db8::1" }],
  [
    "geneve",
    { id: 7, remote: "2001:db8::2", dstPort: 6000 },
    { id: 7, remote6: "2001:db8::2", port: 6000 },
    { ttl: 9, tos: 16 },
    { ttl: 9, tos: "0x10" },
  ],
  ["gre", ...KEYED],
  ["gretap", ...KEYED],
  ["ipip", ...PLAIN],
  ["sit", ...PLAIN],
  ["ip6tnl", { remote: "2001:db8::2" }, { proto: "any", ttl: 64, encap_limit: 4 }],
  [
    "ip6tnl",
    { local: "2001:db8::1", remote: "2001:db8::2", mode: "ipip6" },
    { proto: "ipip6" },
    { hopLimit: 9, encapLimit: 2 },
    { local: "2001:db8::1", proto: "ipip6", ttl: 9, encap_limit: 2 },
  ],
  [
    "bond",
    { mode: "802.3ad", lacpRate: "fast", lacpActive: false, adSelect: "count", adUserPortKey: 5 },
    { mode: "802.3ad", ad_lacp_rate: "fast", ad_lacp_active: "off", ad_select: "count", ad_user_port_key: 5 },
    {
      miimon: "50ms",
      updelay: "200ms",
      downdelay: "100ms",
      xmitHashPolicy: "layer3+4",
      minLinks: 2,
      adActorSysPrio: 7,
      adActorSystem: "02:00:00:00:00:07",
    },
    {
      miimon: 50,
      updelay: 200,
      downdelay: 100,
      xmit_hash_policy: "layer3+4",
      min_links: 2,
      ad_actor_sys_prio: 7,
      ad_actor_system: "02:00:00:00:00:07",
    },
  ],
  [
    "bond",
    { mode: "active-backup", failOverMac: "follow" },
    { mode: "active-backup", fail_over_mac: "follow", arp_ip_target: undefined },
    {
      arpInterval: "1s",
      arpIpTargets: ["192.0.2.9", "192.0.2.8"],
      nsIp6Targets: ["2001:db8::9"],
      arpValidate: "all",
      arpAllTargets: "all",
      arpMissedMax: 5,
      primaryReselect: "failure",
      numGratArp: 3,
    },
    {
      arp_interval: 1000,
      arp_ip_target: ["192.0.2.9", "192.0.2.8"],
      ns_ip6_target: ["2001:db8::9"],
      arp_validate: "all",
      arp_all_targets: "all",
      arp_missed_max: 5,
      primary_reselect: "failure",
      num_peer_notif: 3,
    },
  ],
  [
    "bond",
    {},
    { mode: "balance-rr" },
    {
      miimon: "100ms",
      useCarrier: false,
      peerNotifyDelay: "300ms",
      packetsPerPort: 4,
      resendIgmp: 2,
      allPortsActive: true,
    },
    { use_carrier: 0, peer_notify_delay: 300, packets_per_slave: 4, resend_igmp: 2, all_slaves_active: 1 },
  ],
  [
    "bond",
    { mode: "balance-tlb", tlbDynamicLb: false },
    { mode: "balance-tlb", tlb_dynamic_lb: 0 },
    { lpInterval: "5s" },
    { lp_interval: 5 },
  ],
  ...["balance-xor", "broadcast", "balance-alb"].map((mode) => ["bond", { mode }, { mode }]),
];

const WITHOUT_PARENT = ["dummy", "ifb", "vrf", "geneve", "bond", "tun", "tap"];

async function setAndReadBack(host, [kind, fixed, fixedShown = {}, live, liveShown]) {
  host.sh("ip link add eth0 type dummy; ip link set eth0 up");
  const link = { name: "x0", kind, parent: WITHOUT_PARENT.includes(kind) ? undefined : "eth0" };
  const applyWith = async (options) => {
    await host.apply([{ link, [kind]: options }]);
    return host.links().x0;
  };
  const made = await applyWith(fixed);
  assertHas(made.linkinfo, { info_kind: kind === "tap" ? "tun" : kind });
  assertHas(made.linkinfo.info_data, fixedShown, kind);
  assert.ok(made.flags.includes("UP"));
  if (live) {
    assertHas((await applyWith({ ...fixed, ...live })).linkinfo.info_data, liveShown, kind);
    assertHas(await applyWith(fixed), { ifindex: made.ifindex, linkinfo: made.linkinfo });
  }
  await host.apply([]);
  assert.equal(host.links().x0, undefined);
}

export const OPTION_CASES = {
  ...Object.fromEntries(
    SAMPLES.map((sample, index) => [
      `options ${index}: a ${sample[0]} is made, changed in place, restored and removed`,
      (host) => setAndReadBack(host, sample),
    ]),
  ),

  "the samples cover every kind and every key of its section"() {
    const withOwnCases = ["bridge", "veth", "wireguard", "macsec", "pppoe", "team", "ovs"];
    for (const kind of PROFILE_SHAPE.properties.link.properties.kind.enum.filter(
      (one) => !withOwnCases.includes(one),
    )) {
      const samples = SAMPLES.filter((sample) => sample[0] === kind);
      const keys = new Set(samples.flatMap(([, fixed, , live]) => Object.keys({ ...fixed, ...live })));
      // It needs ports, and has a case of its own.
      if (kind === "bond") keys.add("primary");
      assert.ok(samples.length > 0, kind);
      assert.deepEqual([...keys].sort(), Object.keys(PROFILE_SHAPE.properties[kind]?.properties ?? {}).sort());
    }
  },
};
