/** The values of a qdisc's options: what the kernel would refuse, or silently change. */
import { formatDuration, parseDuration } from "../../model/duration.js";
import { TICK_NS } from "../../model/items/tc.js";
import { optionsOf, QDISC_OPTIONS } from "../../model/items/tc-options.js";
import { parseRate } from "../../model/units.js";
import type { QdiscEntry } from "../generated/profile.js";
import type { Report } from "../report.js";
import { listChoices } from "../wording.js";
import type { Sifted } from "./schema.js";
import { requireKeys } from "./values.js";

type Qdisc = Sifted<QdiscEntry>;

const SECOND = 1_000_000;
const LONGEST_BUCKET_SECONDS = Math.floor((2 ** 32 * TICK_NS) / 1e9);
const MOST_BYTES_A_SECOND = 2 ** 40;
/** By kind and option, in microseconds, bytes a second or the option's own unit. */
const RANGES: Readonly<Record<string, readonly [least: number, most: number]>> = {
  "fq_codel.quantum": [256, 1 << 20],
  "fq.maxRate": [1, 2 ** 32 - 2],
  "fq.lowRateThreshold": [0, 2 ** 32 - 1],
  "sfq.flows": [1, 65_408],
};
const TIME_RANGE = [0, 2000 * SECOND] as const;
const SFQ_DEPTH = 127;

export function checkQdiscOptions(qdisc: Qdisc, report: Report): void {
  const { kind } = qdisc;
  if (kind === undefined) return;
  const options = optionsOf(kind);
  for (const [key, value] of Object.entries(qdisc)) {
    const takers = Object.keys(QDISC_OPTIONS).filter((other) => Object.hasOwn(optionsOf(other), key));
    if (takers.length === 0 || value === undefined) continue;
    if (takers.includes(kind)) checkRange(kind, key, value, report);
    else
      report.keyError([key], "wrong-kind", `"${key}" does not apply to a ${kind}`, `it is for ${listChoices(takers)}`);
  }
  requireKeys(
    qdisc,
    Object.keys(options).filter((key) => options[key]?.isRequired),
    `a ${kind}`,
    report,
  );
  const needs = (key: keyof Qdisc, ...others: string[]): void => {
    if (key in qdisc && key in options) requireKeys(qdisc, others, `"${key}"`, report);
  };
  needs("ceThresholdSelector", "ceThreshold", "ceThresholdMask");
  needs("ceThresholdMask", "ceThresholdSelector");
  needs("peakRate", "minBurst");
  needs("minBurst", "peakRate");
  needs("jitter", "delay");
  needs("reorder", "delay");
  if (kind === "tbf") checkTbf(qdisc, report);
  if (kind === "prio") checkPrio(qdisc, report);
  if (kind === "sfq") checkSfq(qdisc, report);
}

/** A rate, and a burst that the kernel must be able to count as a time at that rate. */
export function checkBucket(
  entry: Readonly<Record<string, unknown>>,
  rateKey: string,
  burstKey: string,
  report: Report,
): void {
  const [text, burst = 1600] = [entry[rateKey], entry[burstKey]];
  if (typeof text !== "string") return;
  const rate = parseRate(text);
  if (!(rate >= 1 && rate <= MOST_BYTES_A_SECOND))
    report.error([rateKey], "invalid-value", `"${rateKey}" must be from 8bit to 8tbit`);
  else if (Number(burst) / rate > LONGEST_BUCKET_SECONDS)
    report.error(
      [burstKey],
      "invalid-value",
      `"${burstKey}" must take at most ${LONGEST_BUCKET_SECONDS}s at "${rateKey}"`,
    );
}

function checkRange(kind: string, key: string, value: unknown, report: Report): void {
  const { unit } = optionsOf(kind)[key] ?? {};
  const refuse = (rule: string): void => report.error([key], "invalid-value", `"${key}" must be ${rule}`);
  const range = RANGES[`${kind}.${key}`];
  if (unit === "time") {
    const time = parseDuration(String(value)) ?? 0;
    const least = kind === "cake" || key === "horizon" ? 1 : TIME_RANGE[0];
    if (time < least || time > TIME_RANGE[1])
      refuse(`from ${formatDuration(least)} to ${formatDuration(TIME_RANGE[1])}`);
    else if (key === "perturb" && time % SECOND !== 0) refuse("whole seconds");
  } else if (unit === "rate") {
    const [least, most] = range ?? [1, MOST_BYTES_A_SECOND];
    const rate = parseRate(String(value));
    if (kind !== "tbf" && !(rate >= least && rate <= most))
      refuse(`from ${8 * least}bit to ${range ? "34gbit" : "8tbit"}`);
  } else if (unit === "percent") {
    if (Number.parseFloat(String(value)) > 100) refuse("at most 100%");
  } else if (key === "buckets" || key === "divisor") {
    if (!Number.isInteger(Math.log2(Number(value)))) refuse("a power of two");
  } else if (range && (Number(value) < range[0] || Number(value) > range[1])) {
    refuse(`from ${range[0]} to ${range[1]} for a ${kind}`);
  }
}

function checkTbf(qdisc: Qdisc, report: Report): void {
  const { rate, peakRate, latency } = qdisc;
  checkBucket(qdisc, "rate", "burst", report);
  checkBucket(qdisc, "peakRate", "minBurst", report);
  if ("limit" in qdisc === "latency" in qdisc)
    report.error([], "conflicting-keys", 'a tbf has either "limit" or "latency"');
  if (rate && peakRate && parseRate(peakRate) <= parseRate(rate))
    report.error(["peakRate"], "invalid-value", '"peakRate" must be above "rate"');
  if (rate && latency && (parseRate(rate) * (parseDuration(latency) ?? 0)) / SECOND >= 2 ** 31)
    report.error(["latency"], "invalid-value", "at this rate, the queue would be longer than 2 GiB");
}

function checkSfq({ limit, flows }: Qdisc, report: Report): void {
  if (limit === undefined) return;
  const mostPackets = SFQ_DEPTH * (flows ?? 128);
  if (limit > mostPackets) report.error(["limit"], "invalid-value", `this sfq holds at most ${mostPackets} packets`);
  else if (flows !== undefined && flows > limit)
    report.error(["flows"], "invalid-value", 'an sfq cannot have more "flows" than its "limit" of packets');
}

function checkPrio(qdisc: Qdisc, report: Report): void {
  const { bands = 3, priomap } = qdisc;
  if (bands < 3) requireKeys(qdisc, ["priomap"], "a prio of two bands", report);
  if (priomap && (priomap.length !== 16 || priomap.some((band = 0) => band >= bands)))
    report.error(["priomap"], "invalid-value", `"priomap" must have 16 numbers from 0 to ${bands - 1}`);
}
