import assert from "node:assert/strict";
import { QDISC_OPTIONS } from "../../../src/model/items/tc-options.js";
import { assertHas } from "../guest-host.js";
import { assertCovers, schemaOf } from "../schema-fields.js";

/** An option's two values, each with what tc shows for it, unless that shows in another option. */
const plain = (name, ...values) => values.map((value) => [value, { [name]: value }]);
const shown = (name, ...pairs) => pairs.map(([value, seen]) => [value, { [name]: seen }]);
const times = (name, less, ...values) => values.map((ms) => [`${ms}ms`, { [name]: 1000 * ms - less }]);
const rates = (name, ...values) => values.map((mbit) => [`${mbit}mbit`, { [name]: 125_000 * mbit }]);
const chances = (name, key, ...values) =>
  values.map((percent) => [`${percent}%`, { [name]: { [key]: percent / 100, correlation: 0 } }]);

const FQ_CODEL = {
  target: times("target", 1, 7, 9),
  limit: plain("limit", 500, 600),
  interval: times("interval", 1, 70, 90),
  ecn: shown("ecn", [true, true], [false, undefined]),
  quantum: plain("quantum", 300, 400),
  ceThreshold: times("ce_threshold", 1, 2, 3),
  dropBatch: plain("drop_batch", 5, 6),
  memoryLimit: plain("memory_limit", 2 ** 31, 1 << 20),
  ceThresholdSelector: plain("ce_threshold_selector", 1, 2),
  ceThresholdMask: plain("ce_threshold_mask", 1, 3),
};
const TBF = { rate: rates("rate", 8, 16), burst: shown("burst", [10_000, "10000b/1"], [20_000, "20000b/1"]) };
const cakeNames = (flowMode, diffserv) => [
  "cake",
  { flowMode: plain("flowmode", ...flowMode), diffserv: plain("diffserv", ...diffserv) },
];

/** `keeps` is what the kind cannot do without. `isFixed` says that the kernel takes no change. */
const SAMPLES = [
  ["fq_codel", FQ_CODEL],
  ["fq_codel", { flows: plain("flows", 16, 32) }, { isFixed: true }],
  [
    "fq",
    {
      limit: plain("limit", 500, 600),
      flowLimit: plain("flow_limit", 50, 60),
      quantum: plain("quantum", 2000, 4000),
      initialQuantum: plain("initial_quantum", 5000, 6000),
      pacing: shown("pacing", [true, undefined], [false, false]),
      maxRate: rates("maxrate", 100, 30_000),
      buckets: plain("buckets", 64, 128),
      orphanMask: plain("orphan_mask", 0, 255),
      lowRateThreshold: rates("low_rate_threshold", 1, 2),
      ceThreshold: times("ce_threshold", 0, 2, 3),
      horizon: times("horizon", 0, 2000, 3000),
      horizonDrop: [
        [true, { horizon_drop: null }],
        [false, { horizon_cap: null }],
      ],
    },
  ],
  [
    "cake",
    {
      bandwidth: rates("bandwidth", 100, 40_000),
      diffserv: plain("diffserv", "diffserv4", "diffserv8"),
      atm: plain("atm", "atm", "ptm"),
      flowMode: plain("flowmode", "flowblind", "srchost"),
      overhead: plain("overhead", -4, 18),
      rtt: times("rtt", 0, 40, 60),
      target: shown("target", ["3ms", 3000], ["4ms", 4000]),
      memoryLimit: plain("memlimit", 1 << 20, 1 << 21),
      nat: plain("nat", false, true),
      wash: plain("wash", false, true),
      mpu: plain("mpu", 64, 84),
      ingress: plain("ingress", false, true),
      ackFilter: shown("ack-filter", ["on", "enabled"], ["aggressive", "aggressive"]),
      splitGso: plain("split_gso", true, false),
      fwmark: shown("fwmark", [3, "0x3"], ["0xff00", "0xff00"]),
    },
  ],
  [
    "cake",
    {
      autorateIngress: shown("autorate", [false, undefined], [true, "autorate-ingress"]),
      rtt: shown("target", ["40ms", 2000], ["60ms", 3000]),
      overhead: shown("raw", [0, false], [1, false]),
      atm: shown("atm", ["noatm", "noatm"], ["atm", "atm"]),
      ackFilter: shown("ack-filter", ["off", "disabled"], ["on", "enabled"]),
    },
  ],
  cakeNames(["dsthost", "hosts"], ["diffserv3", "besteffort"]),
  cakeNames(["flows", "dual-srchost"], ["besteffort", "precedence"]),
  cakeNames(["triple-isolate", "dual-dsthost"], ["precedence", "diffserv4"]),
  [
    "sfq",
    {
      quantum: plain("quantum", 2000, 3000),
      perturb: shown("perturb", ["5s", 5], ["1min", 60]),
      limit: plain("limit", 100, 1000),
      divisor: plain("divisor", 256, 512),
      flows: plain("flows", 64, 256),
    },
    { isFixed: true },
  ],
  ["sfq", { flows: plain("flows", 256, 128) }, { isFixed: true }],
  [
    "htb",
    { default: shown("default", ["1:a", "0xa"], ["1:B", "0xb"]), r2q: plain("r2q", 5, 20) },
    { isFixed: true, classes: ["1:a", "1:b"].map((classid) => ({ classid, rate: "1mbit" })) },
  ],
  ["tbf", { ...TBF, limit: plain("limit", 5000, 6000) }, { keeps: { rate: "1mbit", burst: 3000, limit: 2000 } }],
  [
    "tbf",
    {
      ...TBF,
      limit: [[30_000], [30_000]],
      peakRate: rates("peakrate", 16, 32),
      minBurst: shown("mtu", [2000, "2000b/1"], [4000, "4000b/1"]),
    },
    { keeps: { rate: "1mbit", burst: 3000, limit: 3000 } },
  ],
  [
    "tbf",
    { ...TBF, latency: times("lat", 0, 50, 70) },
    { keeps: { rate: "40gbit", burst: 5_000_000, latency: "1ms" } },
  ],
  ["prio", { bands: plain("bands", 2, 5), priomap: plain("priomap", Array(16).fill(1), Array(16).fill(4)) }],
  [
    "netem",
    {
      limit: plain("limit", 500, 600),
      delay: shown(
        "delay",
        ["1ms", { delay: 0.001, jitter: 0.0004, correlation: 0 }],
        ["5s", { delay: 5, jitter: 0.002, correlation: 0 }],
      ),
      jitter: [["400us"], ["2ms"]],
      loss: chances("loss-random", "loss", 0.01, 2),
      duplicate: chances("duplicate", "duplicate", 3, 4),
      reorder: chances("reorder", "reorder", 5, 100),
      corrupt: chances("corrupt", "corrupt", 0.5, 8),
      rate: [100, 40_000].map((mbit) => [
        `${mbit}mbit`,
        { rate: { rate: 125_000 * mbit, packetoverhead: 0, cellsize: 0, celloverhead: 0 } },
      ]),
    },
  ],
  ...["pfifo", "bfifo", "pfifo_head_drop"].map((kind) => [kind, { limit: plain("limit", 5000, 6000) }]),
  ...["pfifo_fast", "mq", "ingress", "clsact"].map((kind) => [kind, {}]),
].map(([kind, options, more], index) => ({ kind, options, name: `d${index}`, keeps: {}, ...more }));

const handleOf = (kind) => (["ingress", "clsact"].includes(kind) ? "ffff:" : "1:");
const entryOf = ({ kind, options, keeps }, round) => ({
  kind,
  handle: handleOf(kind),
  ...(round === undefined
    ? keeps
    : Object.fromEntries(Object.entries(options).map(([key, values]) => [key, values[round][0]]))),
});

/** By link. tc shows cake's target only among its statistics, and tbf's peak rate only as text. */
function qdiscs(host) {
  const all = JSON.parse(host.sh("tc -j -s -d qdisc show")).filter(({ handle }) => handle !== "0:");
  const peaks = host.sh("tc qdisc show").matchAll(/dev (\w+) .* peakrate (\d+)Mbit/g);
  const byLink = Object.fromEntries(all.map((qdisc) => [qdisc.dev, qdisc]));
  for (const [, dev, mbit] of peaks) byLink[dev].options.peakrate = 125_000 * Number(mbit);
  for (const { tins, options } of all) if (tins) options.target = Math.min(...tins.map((tin) => tin.target_us));
  return byLink;
}

export const QDISC_CASES = {
  "tc: the samples cover every kind of qdisc, with every option"() {
    const entries = SAMPLES.flatMap((sample) => [0, 1].map((round) => entryOf(sample, round)));
    // The trees have the parents.
    assertCovers([...entries, { parent: "root" }], schemaOf("qdisc"));
    for (const [kind, options] of Object.entries(QDISC_OPTIONS)) {
      const covered = entries.flatMap((entry) => (entry.kind === kind ? Object.keys(entry) : []));
      for (const key of Object.keys(options)) assert.ok(covered.includes(key), `no sample has ${kind}.${key}`);
    }
  },

  async "tc: every option of every qdisc is set, changed in place, and taken away"(host) {
    const links = SAMPLES.map(
      ({ name, kind }) => `link add ${name} up numtxqueues ${kind === "mq" ? 2 : 1} type dummy`,
    );
    // Without IPv6 nothing but the test sends a packet.
    host.sh(`sysctl -w net.ipv6.conf.default.disable_ipv6=1; ip -batch ${host.files.write("links", links.join("\n"))}`);
    const apply = (round) =>
      host.apply(
        SAMPLES.map((sample, index) => ({
          link: { name: sample.name },
          addresses: [`10.0.${index}.1/24`],
          tc: { qdiscs: [entryOf(sample, round)], classes: sample.classes },
        })),
      );
    const optionsNow = () => Object.values(qdiscs(host)).map(({ dev, kind, options }) => [dev, kind, options]);
    await apply(undefined);
    const initial = optionsNow();
    assert.equal(initial.length, SAMPLES.length);
    await host.apply([]);
    assert.deepEqual(qdiscs(host), {});

    for (const round of [0, 1]) {
      const { steps } = await apply(round);
      const found = qdiscs(host);
      for (const { name, kind, options, isFixed } of SAMPLES) {
        assertHas(found[name], { kind, handle: handleOf(kind) });
        for (const [key, values] of Object.entries(options))
          assertHas(found[name].options, values[round][1] ?? {}, `${kind}.${key} in round ${round}`);
        if (round === 0 || Object.keys(options).length === 0) continue;
        const impacts = steps.filter(({ link }) => link === name).map(({ impact }) => impact);
        assert.deepEqual([...new Set(impacts)], [isFixed ? "recreate" : "none"], kind);
        assert.equal(found[name].packets > 0, !isFixed, `the counters of ${kind}`);
      }
      const sends = SAMPLES.map((_, index) => `echo > /dev/udp/10.0.${index}.2/9`);
      if (round === 0) host.sh(`bash -c 'for _ in 1 2 3; do ${sends.join(";")}; done'`);
    }
    await apply(undefined);
    assert.deepEqual(optionsNow(), initial);
  },
};
