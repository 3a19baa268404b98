/** Values as netplan spells them. */
import { formatDuration } from "../../model/duration.js";
import type { Job } from "../import/format.js";
import { type Setting, UNIT } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { passOver } from "./link.js";

const TIME_UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(us|usec)$/, UNIT.us],
  [/^(ms|msec)$/, UNIT.ms],
  [/^(s|sec|seconds?|)$/, UNIT.s],
  [/^(m|min|minutes?)$/, 60 * UNIT.s],
  [/^(h|hr|hours?)$/, 3600 * UNIT.s],
  [/^(d|days?)$/, 86_400 * UNIT.s],
];

/** In microseconds: a whole number of `unit`s, or a time span of systemd's, such as `1min 30s`. */
export function microseconds(setting: Setting, unit: number): number | undefined {
  if (/^\d{1,12}$/.test(setting.value)) return Number(setting.value) * unit;
  let total = 0;
  const rest = setting.value.replace(/ *(\d{1,12}(?:\.\d{1,12})?) *([a-z]*)/gy, (_, amount: string, name: string) => {
    total += Number(amount) * (TIME_UNITS.find(([names]) => names.test(name))?.[1] ?? Number.NaN);
    return "";
  });
  const isSpan = setting.value !== "" && rest === "" && !Number.isNaN(total);
  return isSpan ? Math.round(total) : setting.invalid("a time such as 100ms or 2s");
}

export function duration(setting: Setting, unit: number): string | undefined {
  const time = microseconds(setting, unit);
  return time === undefined ? undefined : formatDuration(time);
}

/** For numbers whose 0 means the default anyway. */
export function unlessZero(setting: Setting | undefined): number | undefined {
  return setting?.integer() || undefined;
}

/** For numbers whose 0 would mean something, if netplan did not take it for unset. */
export function lostIfZero(job: Job, setting: YamlNode): number | undefined {
  const number = setting.integer();
  return number === 0 ? passOver(job, setting, "netplan takes 0 for unset") : number;
}

/** An address, unless it is the one that stands for none. */
export function specificAddress(setting: Setting | undefined): string | undefined {
  const address = setting?.address();
  return address === "0.0.0.0" || address === "::" ? undefined : address;
}

/** For switches that netkeel lacks, and that are off unless they are set. */
export function lacksIfOn(setting: Setting): undefined {
  return setting.boolean() ? setting.lacks() : undefined;
}

/** A tunnel's key. A single value serves for every purpose. */
export function keyOf(node: YamlNode, purpose: "input" | "output" | "private"): YamlNode | undefined {
  const keys = node.get("keys");
  return typeof keys?.content === "string" ? keys : keys?.one(purpose);
}
