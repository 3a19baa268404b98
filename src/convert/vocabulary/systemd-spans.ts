/** Amounts with units as systemd spells them, which netplan passes on. */
import { type Setting, UNIT } from "../import/setting.js";

const TIME_UNITS: readonly [RegExp, number][] = [
  [/^(us|usec|µs|μs)$/, UNIT.us],
  [/^(ms|msec)$/, UNIT.ms],
  [/^(s|sec|seconds?|)$/, UNIT.s],
  [/^(m|min|minutes?)$/, 60 * UNIT.s],
  [/^(h|hr|hours?)$/, 3600 * UNIT.s],
  [/^(d|days?)$/, 86_400 * UNIT.s],
  [/^(w|weeks?)$/, 604_800 * UNIT.s],
  [/^(M|months?)$/, 2_629_800 * UNIT.s],
  [/^(y|years?)$/, 31_557_600 * UNIT.s],
];

export function microseconds(setting: Setting): number | undefined {
  const scaleOf = (unit: string): number | undefined => TIME_UNITS.find(([names]) => names.test(unit))?.[1];
  return sumOf(setting.value, scaleOf) ?? setting.invalid('a time span such as "30s" or "1min 30s"');
}

/** Numbers with units, which add up. */
export function sumOf(written: string, scaleOf: (unit: string) => number | undefined): number | undefined {
  let [sum, length] = [0, 0];
  for (const [whole, amount, unit = ""] of written.matchAll(/(\d+(?:\.\d+)?|\.\d+)\s*([a-zA-Zµμ]*)\s*/gy)) {
    sum += Number(amount) * (scaleOf(unit) ?? Number.NaN);
    length += whole.length;
  }
  return length === written.length && Number.isSafeInteger(Math.round(sum)) ? Math.round(sum) : undefined;
}
