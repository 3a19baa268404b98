/** What a running process has used. */
import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { OutOfTime } from "./sampling.js";

const MS_PER_CLOCK_TICK = 10;

/** User and system time, with that of the children that have ended. */
export function cpuMs(pid: number): number {
  const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
  const ticks = stat
    .slice(stat.lastIndexOf(")") + 2)
    .split(" ")
    .slice(11, 15);
  return ticks.reduce((sum, each) => sum + Number(each), 0) * MS_PER_CLOCK_TICK;
}

export function megabytes(pid: number, field: "VmRSS" | "VmHWM"): number {
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  return (Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)?.[1]) * 1024) / 1e6;
}

export function forgetPeakMemory(pid: number): void {
  writeFileSync(`/proc/${pid}/clear_refs`, "5");
}

/** Returns once the process has used no CPU for `windowMs`. */
export async function untilQuiet(pid: number, windowMs: number, limitMs: number): Promise<void> {
  const deadline = performance.now() + limitMs;
  while (performance.now() < deadline) {
    const before = cpuMs(pid);
    await sleep(windowMs);
    if (cpuMs(pid) === before) return;
  }
  throw new OutOfTime(`not quiet in ${limitMs / 1000} s`);
}
