/** The options of each kind of qdisc, and of an htb's classes. */
import type { ObservedLink } from "../link.js";
import type { Field } from "./item.js";

export interface TcOption extends Field {
  /** Absent where the option is part of a struct, which the kind's own codec knows. */
  attribute?: number;
  /** In bytes. Default: 4. */
  size?: 1 | 8;
  flag?: true;
  /** In the order of the kernel's numbers. */
  names?: readonly string[];
  /** The number that stands for none. */
  off?: number;
  /** The kernel takes the logarithm. */
  isPowerOfTwo?: true;
  isRequired?: true;
}

export type TcOptions = Readonly<Record<string, TcOption>>;

const ETHERNET_HEADER = 14;
const TIME = { unit: "time" } as const;
const RATE = { unit: "rate" } as const;
const CHANCE = { unit: "percent", initial: 0 } as const;
const OFF = { flag: true, initial: false } as const;
const ON = { flag: true, initial: true } as const;

function frameSize({ settings }: ObservedLink): number {
  return Number(settings.get("mtu")) + (String(settings.get("mac")).length === 17 ? ETHERNET_HEADER : 0);
}

const PACKET_FIFO: TcOptions = { limit: { initial: (link) => link.txQueueLength } };

export const QDISC_OPTIONS: Readonly<Record<string, TcOptions>> = {
  fq_codel: {
    target: { attribute: 1, ...TIME, initial: 5000 },
    limit: { attribute: 2, initial: 10_240 },
    interval: { attribute: 3, ...TIME, initial: 100_000 },
    ecn: { attribute: 4, ...ON },
    flows: { attribute: 5, fixed: true, initial: 1024 },
    quantum: { attribute: 6, initial: (link) => Math.max(256, frameSize(link)) },
    ceThreshold: { attribute: 7, ...TIME, off: 0x83126e97, initial: "" },
    dropBatch: { attribute: 8, initial: 64 },
    memoryLimit: { attribute: 9, initial: 32 << 20 },
    ceThresholdSelector: { attribute: 10, size: 1, off: 0, initial: "" },
    ceThresholdMask: { attribute: 11, size: 1, off: 0, initial: "" },
  },
  fq: {
    limit: { attribute: 1, initial: 10_000 },
    flowLimit: { attribute: 2, initial: 100 },
    quantum: { attribute: 3, initial: (link) => 2 * frameSize(link) },
    initialQuantum: { attribute: 4, initial: (link) => 10 * frameSize(link) },
    pacing: { attribute: 5, ...ON },
    maxRate: { attribute: 7, ...RATE, off: 0xffff_ffff, initial: "" },
    buckets: { attribute: 8, isPowerOfTwo: true, initial: 1024 },
    orphanMask: { attribute: 10, initial: 1023 },
    lowRateThreshold: { attribute: 11, ...RATE, initial: 68_750 },
    ceThreshold: { attribute: 12, ...TIME, off: 0xffff_ffff, initial: "" },
    horizon: { attribute: 14, ...TIME, initial: 10_000_000 },
    horizonDrop: { attribute: 15, size: 1, ...ON },
  },
  cake: {
    bandwidth: { attribute: 2, size: 8, ...RATE, off: 0, initial: "" },
    diffserv: {
      attribute: 3,
      names: ["diffserv3", "diffserv4", "diffserv8", "besteffort", "precedence"],
      initial: "diffserv3",
    },
    atm: { attribute: 4, names: ["noatm", "atm", "ptm"], initial: "noatm" },
    flowMode: {
      attribute: 5,
      names: ["flowblind", "srchost", "dsthost", "hosts", "flows", "dual-srchost", "dual-dsthost", "triple-isolate"],
      initial: "triple-isolate",
    },
    overhead: { initial: "" },
    rtt: { attribute: 7, ...TIME, initial: 100_000 },
    target: { attribute: 8, ...TIME, initial: 5000 },
    autorateIngress: { attribute: 9, ...OFF },
    memoryLimit: { attribute: 10, off: 0, initial: "" },
    nat: { attribute: 11, ...OFF },
    wash: { attribute: 13, ...OFF },
    mpu: { attribute: 14, initial: 0 },
    ingress: { attribute: 15, ...OFF },
    ackFilter: { attribute: 16, names: ["off", "on", "aggressive"], initial: "off" },
    splitGso: { attribute: 17, ...ON },
    fwmark: { attribute: 18, off: 0, initial: "" },
  },
  // The kernel can change nothing about an sfq or an htb.
  sfq: {
    quantum: { fixed: true, initial: frameSize },
    perturb: { ...TIME, fixed: true, initial: 0 },
    limit: { fixed: true, initial: 127 },
    divisor: { fixed: true, initial: 1024 },
    flows: { fixed: true, initial: 128 },
  },
  htb: { default: { fixed: true, initial: "" }, r2q: { fixed: true, initial: 10 } },
  tbf: {
    rate: { ...RATE, isRequired: true },
    burst: { isRequired: true },
    limit: {},
    latency: TIME,
    peakRate: { ...RATE, initial: 0 },
    minBurst: { initial: 0 },
  },
  prio: { bands: { initial: 3 }, priomap: { initial: "1 2 2 2 1 2 0 0 1 1 1 1 1 1 1 1" } },
  netem: {
    limit: { initial: 1000 },
    delay: { ...TIME, initial: 0 },
    jitter: { ...TIME, initial: 0 },
    loss: CHANCE,
    duplicate: CHANCE,
    reorder: CHANCE,
    corrupt: CHANCE,
    rate: { ...RATE, initial: 0 },
  },
  pfifo: PACKET_FIFO,
  pfifo_head_drop: PACKET_FIFO,
  bfifo: { limit: { initial: (link) => link.txQueueLength * frameSize(link) } },
  pfifo_fast: {},
  mq: {},
  ingress: {},
  clsact: {},
};

export const CLASS_OPTIONS: TcOptions = { rate: RATE, ceil: RATE, burst: {}, cburst: {}, prio: {}, quantum: {} };

const HTB = { R2Q: 10, LEAST_QUANTUM: 1000, MOST_QUANTUM: 200_000, FRAME: 1600 } as const;

/** They follow the rate, as tc's do. */
export function classDefaults(
  rate: number,
  ceil: number,
  r2q: number = HTB.R2Q,
): Record<"burst" | "cburst" | "prio" | "quantum", number> {
  const bucket = (speed: number): number => Math.round(speed / 1000) + HTB.FRAME;
  const quantum = Math.min(Math.max(Math.floor(rate / r2q), HTB.LEAST_QUANTUM), HTB.MOST_QUANTUM);
  return { burst: bucket(rate), cburst: bucket(ceil), prio: 0, quantum };
}

export function cakeTarget(rtt: number): number {
  return Math.ceil(rtt / 20);
}

export function optionsOf(kind: unknown): TcOptions {
  return (Object.hasOwn(QDISC_OPTIONS, String(kind)) && QDISC_OPTIONS[String(kind)]) || {};
}
