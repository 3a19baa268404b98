import { canonicalHandle, majorOf } from "../../model/items/tc.js";
import type { ClassEntry, QdiscEntry } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { type Fields, readFields } from "./fields.js";
import { bytes, flag, integer, nonZero, percent, rate, seconds, span, word } from "./values.js";
import type { Work } from "./work.js";

const FLOW_MODES = {
  none: "flowblind",
  "src-host": "srchost",
  "dst-host": "dsthost",
  hosts: "hosts",
  flows: "flows",
  "dual-src-host": "dual-srchost",
  "dual-dst-host": "dual-dsthost",
  triple: "triple-isolate",
} as const;

const PACKETS = { limit: ["PacketLimit", nonZero] } as const;
const FAIR = { ...PACKETS, quantum: ["QuantumBytes", bytes], ceThreshold: ["CEThresholdSec", span] } as const;

/** By section. That of an ingress or clsact has its kind as its parent. */
const QDISCS: Readonly<Record<string, [QdiscEntry["kind"], Fields<QdiscEntry>]>> = {
  QDisc: ["ingress", {}],
  HierarchyTokenBucket: ["htb", { r2q: ["RateToQuantum", integer] }],
  TokenBucketFilter: [
    "tbf",
    {
      rate: ["Rate", rate],
      burst: ["BurstBytes", bytes],
      limit: ["LimitBytes", bytes],
      latency: ["LatencySec", span],
      peakRate: ["PeakRate", rate],
      minBurst: ["MTUBytes", bytes],
    },
  ],
  NetworkEmulator: [
    "netem",
    {
      ...PACKETS,
      delay: ["DelaySec", span],
      jitter: ["DelayJitterSec", span],
      loss: ["LossRate", percent],
      duplicate: ["DuplicateRate", percent],
    },
  ],
  StochasticFairnessQueueing: ["sfq", { perturb: ["PerturbPeriodSec", seconds] }],
  BFIFO: ["bfifo", { limit: ["LimitBytes", bytes] }],
  PFIFO: ["pfifo", PACKETS],
  PFIFOHeadDrop: ["pfifo_head_drop", PACKETS],
  PFIFOFast: ["pfifo_fast", {}],
  ClassfulMultiQueueing: ["mq", {}],
  FairQueueingControlledDelay: [
    "fq_codel",
    {
      ...FAIR,
      memoryLimit: ["MemoryLimitBytes", bytes],
      flows: ["Flows", integer],
      target: ["TargetSec", span],
      interval: ["IntervalSec", span],
      ecn: ["ECN", flag],
    },
  ],
  FairQueueing: [
    "fq",
    {
      ...FAIR,
      flowLimit: ["FlowLimit", integer],
      initialQuantum: ["InitialQuantumBytes", bytes],
      maxRate: ["MaximumRate", rate],
      buckets: ["Buckets", integer],
      orphanMask: ["OrphanMask", integer],
      pacing: ["Pacing", flag],
    },
  ],
  CAKE: [
    "cake",
    {
      bandwidth: ["Bandwidth", rate],
      autorateIngress: ["AutoRateIngress", flag],
      overhead: ["OverheadBytes", integer],
      mpu: ["MPUBytes", integer],
      atm: ["CompensationMode", (setting) => setting.choice({ none: "noatm", atm: "atm", ptm: "ptm" })],
      flowMode: ["FlowIsolationMode", (setting) => setting.choice(FLOW_MODES)],
      nat: ["NAT", flag],
      diffserv: [
        "PriorityQueueingPreset",
        (setting) => setting.choice(["besteffort", "precedence", "diffserv8", "diffserv4", "diffserv3"]),
      ],
      fwmark: ["FirewallMark", integer],
      wash: ["Wash", flag],
      splitGso: ["SplitGSO", flag],
      rtt: ["RTTSec", span],
      ackFilter: ["AckFilter", (setting) => word(setting, { no: "off", yes: "on", aggressive: "aggressive" })],
    },
  ],
};

const CLASS: Fields<ClassEntry> = {
  classid: ["ClassId", classId],
  parent: ["Parent", (setting) => (setting.value === "root" ? undefined : classId(setting))],
  rate: ["Rate", rate],
  ceil: ["CeilRate", rate],
  burst: ["BufferBytes", bytes],
  cburst: ["CeilBufferBytes", bytes],
  prio: ["Priority", nonZero],
  quantum: ["QuantumBytes", bytes],
};

export function takeTrafficControl({ draft, unit, notes }: Work): void {
  const classes = unit
    .each("HierarchyTokenBucketClass")
    .map((section) => ({ section, entry: readFields(section, CLASS) }));
  const parents = new Set(classes.map(({ entry }) => entry.parent));
  const leaves = new Set(classes.map(({ entry }) => entry.classid).filter((id) => !parents.has(id)));
  let pending = Object.entries(QDISCS).flatMap(([name, [kind, fields]]) =>
    unit.each(name).map((section) => ({ section, entry: qdiscOf(section, kind, fields) })),
  );
  // From the root down, so that what hangs on a qdisc that netkeel lacks is left over.
  const handles = new Set<string | undefined>();
  const stands = ({ entry: { parent } }: (typeof pending)[number]): boolean =>
    !parent?.includes(":") || handles.has(majorOf(parent));
  for (let ready = pending.filter(stands); ready.length > 0; ready = pending.filter(stands)) {
    pending = pending.filter((one) => !stands(one));
    for (const { section, entry } of ready) {
      const minor = entry.kind === "htb" ? section.one("DefaultClass") : undefined;
      const id = minor && classId(minor.with(`${entry.handle ?? "0:"}${minor.value.replace(/^0x/i, "")}`));
      if (minor && id && !leaves.has(id))
        notes.ineffective(minor.place, "DefaultClass= names no class without children");
      draft.merge(section, { tc: { qdiscs: [{ ...entry, default: leaves.has(id) ? id : undefined }] } });
      handles.add(entry.handle);
    }
  }
  for (const { section, entry } of classes) {
    for (const { place, name } of parents.has(entry.classid) ? section.all("Priority", "QuantumBytes") : [])
      notes.ineffective(place, `${name} has no effect in a class with children`);
    const inner = leaves.has(entry.classid) ? {} : { prio: undefined, quantum: undefined };
    if (handles.has(majorOf(entry.classid ?? "")) || !entry.classid)
      draft.merge(section, { tc: { classes: [{ ...entry, ...inner }] } });
    else notes.lacks(section.place, "a class of a qdisc that is not imported");
  }
  for (const { section } of pending) notes.lacks(section.place, "a qdisc below one that is not imported");
}

function qdiscOf(section: Section, kind: QdiscEntry["kind"], fields: Fields<QdiscEntry>): Loose<QdiscEntry> {
  const [parent, handle] = [section.one("Parent"), section.one("Handle")];
  if (kind === "ingress") return { kind: parent?.choice(["ingress", "clsact"]) ?? kind };
  return {
    ...readFields(section, fields),
    kind,
    parent: parent && parent.value !== "root" ? classId(parent) : undefined,
    handle: handle && classId(handle.with(`${handle.value}:0`)),
  };
}

function classId(setting: Setting): string | undefined {
  const [, major, minor] = /^(?:0x)?([\da-f]{1,4}):(?:0x)?([\da-f]{1,4})$/i.exec(setting.value) ?? [];
  return major === undefined
    ? setting.invalid('hexadecimal numbers such as "1:a"')
    : canonicalHandle(`${major}:${minor}`);
}
