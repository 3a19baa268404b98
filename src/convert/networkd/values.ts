/** Values as systemd spells them. A reader reports one that it cannot read, and gives undefined. */

import { formatDuration } from "../../model/duration.js";
import { formatRate } from "../../model/units.js";
import { type Setting, UNIT } from "../import/setting.js";
import { microseconds, sumOf } from "../vocabulary/systemd-spans.js";

export const flag = (setting: Setting): boolean | undefined => setting.boolean();
export const text = (setting: Setting): string => setting.value;
export const address = (setting: Setting): string | undefined => setting.address();
export const mac = (setting: Setting): string | undefined => setting.mac();

export function inverted(setting: Setting): boolean | undefined {
  const value = setting.boolean();
  return value === undefined ? undefined : !value;
}

/** Undefined, without a word, if it is no boolean. */
export function truthOf(setting: Setting | undefined): boolean | undefined {
  return setting && /^(y|yes|t|true|on|1|n|no|f|false|off|0)$/i.test(setting.value) ? setting.boolean() : undefined;
}

/** A boolean stands for the words `yes` and `no`. */
export function word<const Value>(setting: Setting, meanings: Readonly<Record<string, Value>>): Value | undefined {
  const truth = truthOf(setting);
  return (truth === undefined ? setting : setting.with(truth ? "yes" : "no")).choice(meanings);
}

/** A leading zero makes it octal. */
export function integer(setting: Setting): number | undefined {
  if (!/^0\d/.test(setting.value)) return setting.integer();
  return /^[0-7]{1,17}$/.test(setting.value)
    ? Number.parseInt(setting.value, 8)
    : setting.invalid("an octal number, since it starts with 0");
}

/** For a key where 0 means that it is not set. */
export function nonZero(setting: Setting): number | undefined {
  return integer(setting) || undefined;
}

/** Rounded down to whole `tick`s, as networkd does for the kernel. */
export function span(setting: Setting, tick = 1): string | undefined {
  const amount = microseconds(setting);
  if (amount === undefined) return undefined;
  const rounded = amount - (amount % tick);
  return rounded > 0 && rounded % (3600 * UNIT.s) === 0 ? `${rounded / (3600 * UNIT.s)}h` : formatDuration(rounded);
}

export const seconds = (setting: Setting): string | undefined => span(setting, UNIT.s);

export function bytes(setting: Setting): number | undefined {
  return sumOf(setting.value, powersOf(1024)) ?? setting.invalid('a size such as "1500" or "64K"');
}

export function rate(setting: Setting): string | undefined {
  const bits = sumOf(setting.value, powersOf(1000));
  return bits === undefined ? setting.invalid('a rate such as "100M"') : formatRate(Math.floor(bits / 8));
}

export function percent(setting: Setting): string | undefined {
  const [, amount, sign = ""] = /^(\d{1,5}(?:\.\d{1,4})?)([%‰‱])$/.exec(setting.value) ?? [];
  if (amount === undefined) return setting.invalid('a share such as "0.5%"');
  return `${Number((Number(amount) / 10 ** "%‰‱".indexOf(sign)).toFixed(6))}%`;
}

/** The items of a list, over all of its lines. */
export function words(settings: readonly Setting[]): Setting[] {
  return settings.flatMap((setting) =>
    [...setting.value.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map(([whole, double, single]) =>
      setting.with(double ?? single ?? whole),
    ),
  );
}

function powersOf(base: number): (unit: string) => number | undefined {
  return (unit) => (/^[BKMGT]?$/.test(unit) ? base ** "BKMGT".indexOf(unit) : undefined);
}
