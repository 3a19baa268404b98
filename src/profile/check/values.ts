import { formatDuration, parseDuration } from "../../model/duration.js";
import type { OptionRow } from "../../model/options/option.js";
import type { Report } from "../report.js";
import { quote } from "../wording.js";

/** IFNAMSIZ and TCP_CA_NAME_MAX, less the final zero. */
const MAX_NAME_BYTES = 15;

export function checkLinkName(name: string | undefined, key: string | number, report: Report): void {
  if (name === undefined) return;
  const fault = faultOfName(name) ?? faultOfLinkName(name);
  if (fault) report.error([key], "invalid-name", `${quote(name)} cannot name a link: ${fault}`);
}

/** For a label or an algorithm, which the kernel keeps in a field as short as a link's name. */
export function checkShortName(name: string | undefined, key: string, report: Report): void {
  const fault = name === undefined ? undefined : faultOfName(name);
  if (fault) report.error([key], "invalid-name", `${quote(name ?? "")} cannot be a "${key}": ${fault}`);
}

function faultOfName(name: string): string | undefined {
  const bytes = Buffer.byteLength(name);
  if (bytes === 0) return "it is empty";
  if (bytes > MAX_NAME_BYTES) return `it has ${bytes} bytes, and the kernel takes ${MAX_NAME_BYTES}`;
  return /[\p{Cc}\p{Surrogate}]/u.test(name) ? "it holds a control character" : undefined;
}

function faultOfLinkName(name: string): string | undefined {
  // The last two are taken by the folders of /proc/sys/net/*/conf.
  if (name === "." || name === ".." || name === "all" || name === "default") return "the kernel reserves it";
  if (/^[\w.-]+$/.test(name)) return undefined;
  // The kernel judges bytes as Latin-1, where 0xa0 is a space; in UTF-8 that byte is part of such letters as "à".
  const banned = [...name].find((character) => /[\s/:%]/.test(character) || Buffer.from(character).includes(0xa0));
  return banned && `the kernel does not take ${quote(banned)} in one`;
}

/** Bounds of a duration, in microseconds. */
export type TimeRange = readonly [least: number, most: number];

/** The duration in microseconds, if it is within the range, or else within what the row's 32 bits can count. */
export function checkDuration(text: string, row: OptionRow, report: Report, range?: TimeRange): number | undefined {
  const [least, most] = range ?? [0, 0xffff_ffff * (row.tick ?? 1)];
  const microseconds = parseDuration(text) ?? Number.NaN;
  if (microseconds >= least && microseconds <= most) return microseconds;
  const message = `"${row.name}" must be from ${formatDuration(least)} to ${formatDuration(most)}, not ${quote(text)}`;
  report.error([row.name], "invalid-value", message);
  return undefined;
}

/** Reports each of the keys that the entry sets to anything but false. */
export function refuseKeys<Entry>(
  entry: Entry,
  keys: readonly (keyof Entry & string)[],
  reason: string,
  report: Report,
): void {
  for (const key of keys) {
    if (entry[key] !== undefined && entry[key] !== false)
      report.keyError([key], "conflicting-keys", `"${key}" ${reason}`);
  }
}

/** Reports each entry of the list that has the identity of an earlier one. */
export function refuseTwins<Entry>(
  key: string,
  list: readonly (Entry | undefined)[] | undefined,
  identityOf: (entry: Entry) => string | undefined,
  report: Report,
): void {
  const seen = new Set<string | undefined>();
  report.each(key, list, (entry) => {
    const identity = identityOf(entry);
    if (identity !== undefined && seen.has(identity)) report.error([], "duplicate-entry", `${identity} is given twice`);
    seen.add(identity);
  });
}

export function requireKeys(entry: object, keys: readonly string[], subject: string, report: Report): void {
  for (const key of keys) if (!(key in entry)) report.error([], "missing-key", `${subject} needs "${key}"`);
}
