import assert from "node:assert/strict";
import { eventually } from "../../support/eventually.js";
import { assertHas } from "../guest-host.js";
import { assertCovers, schemaOf } from "../schema-fields.js";

const QUIET = { "ipv6.disable_ipv6": 1 };
const sink = (name, kind = "ifb") => ({ link: { name, kind }, sysctl: QUIET });
const summaries = ({ steps }) => steps.map(({ op, summary }) => `${op} ${summary.split(" on ")[0]}`);

/** Each with a packet that it alone must take. */
const CLASSIFIERS = [
  [{ kind: "fw", mark: "0x2a" }, "ping -m 42 10.0.0.2"],
  [{ kind: "u32", match: { src: "10.0.1.0/25" } }, "ping -I 10.0.1.1 10.0.0.2"],
  [{ kind: "u32", match: { dst: "10.0.0.64/26", ipProto: "icmp" } }, "ping 10.0.0.65"],
  [{ kind: "u32", protocol: "ip", match: { ipProto: "udp", dport: 5060 } }, "udp 10.0.0.65 5060"],
  [{ kind: "u32", protocol: "ip", match: { ipProto: 17, sport: 40_000 } }, "udp 10.0.0.2 9"],
  [{ kind: "u32", protocol: "ip", match: { dscp: 46 } }, "ping -Q 0xb8 10.0.0.2"],
  [
    { kind: "u32", protocol: "ip", match: { words: [{ at: 8, value: "0x07000000", mask: "0xff000000" }] } },
    "ping -t 7 10.0.0.2",
  ],
  [{ kind: "u32", match: { src: "2001:db8::/33", dst: "2001:db8::5/128", ipProto: "ipv6-icmp" } }, "ping 2001:db8::5"],
  [{ kind: "u32", protocol: "ipv6", match: { sport: 40_000, dport: 5060 } }, "udp 2001:db8::5 5060"],
  [{ kind: "u32", protocol: "ipv6", match: { dscp: 46 } }, "ping -Q 0xb8 2001:db8::2"],
  [{ kind: "matchall", protocol: "ip" }, "ping 10.0.0.2"],
].map(([filter, packet], index) => [
  { parent: "1:", priority: index + 1, classid: `1:${index + 1}`, ...filter },
  packet,
]);

const TRICKLE = { rate: "80bit", burst: 500 };
const ACTIONS = {
  drop: { police: { ...TRICKLE, exceed: "drop" } },
  pass: { police: { ...TRICKLE, exceed: "pass" }, mirred: { dev: "ifb0", action: "redirect", direction: "egress" } },
  continue: { police: { ...TRICKLE, exceed: "continue" } },
  mirror: { mirred: { dev: "tap", action: "mirror" } },
  loop: { mirred: { dev: "tap", direction: "ingress" } },
};
const PROTOCOLS = ["all", "arp", "802.1Q", "802.1ad"].map((protocol, index) => ({
  parent: "egress",
  priority: 10 + index,
  kind: "matchall",
  protocol,
  police: { rate: "40gbit", burst: 5_000_000 },
}));

/** A link whose only packets are the test's. Returns what sends some, and what applies filters. */
function wire(host) {
  const peer = host.addPeer("eth0");
  peer(`sysctl -w net.ipv6.conf.eth0.disable_ipv6=1; ip link set eth0 address 02:00:00:00:00:02
    ip address add 10.0.0.2/24 dev eth0; ip neighbour add 10.0.0.1 lladdr 02:00:00:00:00:01 dev eth0`);
  const profiles = (filters, kind = "clsact", ifbKind = "ifb") => [
    {
      link: { name: "eth0", mac: "02:00:00:00:00:01" },
      sysctl: QUIET,
      addresses: ["10.0.0.1/24"],
      neighbours: [{ address: "10.0.0.2", mac: "02:00:00:00:00:02" }],
      tc: { qdiscs: [{ kind }], filters },
    },
    sink("ifb0", ifbKind),
    sink("tap", "dummy"),
  ];
  /** Sends three pings, of which one fits a TRICKLE. Then so many in all must have reached the host, and each sink. */
  const burst = (totals) => {
    peer("ping -c3 -i0.01 -W0.001 -s400 10.0.0.1 || true");
    return eventually(() => {
      const counters = `nstat -asz IcmpInEchos | awk '/Echos/ { print $2 }'; ip -j -s link`;
      const [echoes, links] = host.sh(counters).split("\n");
      const sent = JSON.parse(links).map(({ ifname, stats64 }) => [ifname, stats64.tx.packets]);
      assertHas({ host: Number(echoes), ...Object.fromEntries(sent) }, totals);
    });
  };
  return { burst, apply: (...how) => host.apply(profiles(...how)) };
}

const onIngress = (keys, priority = 1) => ({ parent: "ingress", priority, kind: "matchall", ...keys });
const FROM_PEER = { kind: "u32", match: { src: "10.0.0.2/32" } };

export const FILTER_CASES = {
  async "tc: every field of a filter sends its packets, and no others, to its class"(host) {
    const filters = CLASSIFIERS.map(([filter]) => filter);
    assertCovers([...filters, ...Object.values(ACTIONS), ...PROTOCOLS], schemaOf("tc-filter"));
    const classes = filters.map(({ classid }) => ({ classid, rate: "10mbit" }));
    await host.apply([
      {
        link: { name: "wan", kind: "dummy" },
        addresses: ["10.0.0.1/24", "10.0.1.1/24", "2001:db8::1/64"],
        sysctl: { "net.ipv4.ip_local_port_range": "40000 40000" },
        tc: { qdiscs: [{ kind: "htb", handle: "1:" }], classes, filters },
      },
    ]);
    const script = `ping() { command ping -c1 -W0.001 "$@" || true; }; udp() { echo > /dev/udp/$1/$2; }
      ${CLASSIFIERS.map(([, packet]) => packet).join("\n")}`;
    const counts = host.sh(`bash ${host.files.write("send", script)} >/dev/null; tc -s class show dev wan`);
    assert.deepEqual(
      Object.fromEntries(
        [...counts.matchAll(/htb (\S+) .*\n Sent \d+ bytes (\d+)/g)].map(([, id, count]) => [id, count]),
      ),
      Object.fromEntries(classes.map(({ classid }) => [classid, "1"])),
    );
  },

  async "tc: filters police, redirect and mirror, and follow a link that is made anew"(host) {
    const { burst, apply } = wire(host);
    await apply([onIngress(ACTIONS.drop)], "ingress");
    await burst({ host: 1 });
    assert.match(host.sh("tc filter show dev eth0 ingress"), /police \S+ rate 80bit burst 500b .*action drop/);

    await apply([onIngress(ACTIONS.pass)], "ingress");
    await burst({ host: 4, ifb0: 1 });

    await apply([onIngress({ ...FROM_PEER, ...ACTIONS.continue }), onIngress(ACTIONS.mirror, 2), ...PROTOCOLS]);
    await burst({ host: 7, tap: 2 });
    assert.deepEqual(
      host.sh("tc filter show dev eth0 egress").match(/(?<=protocol )\S+(?=.* handle)|(?<=rate )\S+/g),
      PROTOCOLS.flatMap(({ protocol }) => [protocol, "40Gbit"]),
    );

    const redirect = [onIngress({ ...FROM_PEER, mirred: { dev: "ifb0" } })];
    await apply(redirect, "clsact", "dummy");
    await burst({ host: 7, ifb0: 3 });
    await apply(redirect);
    await burst({ host: 10, ifb0: 3 });

    await apply([onIngress(ACTIONS.loop)]);
    assert.match(host.sh("tc filter show dev eth0 ingress"), /Ingress Redirect to device tap/);
    await host.apply([]);
    assert.doesNotMatch(
      host.sh("tc qdisc show; tc actions list action mirred; tc actions list action police"),
      /clsact|order/,
    );
  },

  async "tc: a filter changes in place, beside its own and another program's with its priority on the other hook"(
    host,
  ) {
    const { burst, apply } = wire(host);
    const filters = ({ rate = "8mbit", dev = "tap", src = "10.0.0.2/32", mark = 1 }) => [
      onIngress({ kind: "u32", match: { src }, police: { rate, burst: 50_000 }, mirred: { dev, action: "mirror" } }),
      { parent: "egress", priority: 1, kind: "u32", match: { dst: "10.0.0.99/32" }, ...ACTIONS.drop },
      onIngress({ kind: "u32", match: { dst: "10.0.0.98/32" }, ...ACTIONS.drop }, 2),
      { parent: "egress", priority: 3, kind: "fw", mark, ...ACTIONS.drop },
    ];
    await apply(filters({}));
    host.sh("tc filter add dev eth0 egress priority 2 protocol ip u32 match ip dst 10.0.0.97/32 action drop");
    await burst({ host: 3, tap: 3 });
    const change = async (how) => summaries(await apply(filters(how)));
    assert.deepEqual(await change({ rate: "16mbit", dev: "ifb0" }), ["change filter ingress priority 1"]);
    assert.match(
      host.sh("tc -s filter show dev eth0 ingress"),
      /rate 16Mbit(.*\n){3}.* 3 pkt(.*\n){3}.*Mirror to device ifb0(.*\n){3}.* 3 pkt/,
    );
    assert.deepEqual(await change({ src: "10.0.0.0/25", mark: 2 }), [
      "change filter ingress priority 1",
      "change filter egress priority 3",
    ]);
    await burst({ host: 6, tap: 6 });
    const text = host.sh("tc filter show dev eth0 egress");
    assert.deepEqual(text.match(/fw chain 0 handle \S+/g), ["fw chain 0 handle 0x2"]);
    assert.match(text, /0a000061/);
  },

  "tc: a policer's rate changes in a user namespace too"(host) {
    const filters = (rate) =>
      [{}, FROM_PEER].map((keys, index) => onIngress({ ...keys, police: { rate, burst: 50_000 } }, index + 1));
    const applies = ["8mbit", "16mbit"].map((rate) => {
      const tc = { qdiscs: [{ kind: "ingress" }], filters: filters(rate) };
      const file = host.files.write(rate, { jsonSchemaVersions: ["core-1"], link: { name: "lo" }, tc });
      return `cp ${file} ${host.profiles.pathOf("lo.json")}; ${host.command(`apply ${host.profiles.path}`)}`;
    });
    const script = host.files.write(
      "script",
      `cd ${process.cwd()}; ${applies.join(";")}; tc filter show dev lo ingress`,
    );
    // The guest runs in a chroot, and a user namespace can be made only at the real root.
    const enter = `mkdir /proc; mount -t proc proc /proc; unshare -Urn chroot /host /bin/sh -e ${script}`;
    const output = host.sh(`chroot /proc/1/root /busybox sh -ec '${enter}'`);
    assert.deepEqual(output.match(/rate \d+Mbit/g), ["rate 16Mbit", "rate 16Mbit"]);
  },
};
