/** Values as netplan spells them. */

import { formatDuration } from "../../model/duration.js";
import type { Job } from "../import/format.js";
import type { Setting } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { microseconds as spanOf } from "../vocabulary/systemd-spans.js";
import { passOver } from "./link.js";

/** In microseconds: a whole number of `unit`s, or a time span of systemd's, such as `1min 30s`. */
export function microseconds(setting: Setting, unit: number): number | undefined {
  if (/^\d{1,12}$/.test(setting.value)) return Number(setting.value) * unit;
  return setting.value === "" ? setting.invalid("a time such as 100ms or 2s") : spanOf(setting);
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
