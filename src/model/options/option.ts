import { formatDuration, parseDuration } from "../duration.js";
import { canonicalAddress } from "../ip.js";
import { canonicalMac } from "../mac.js";
import { formatVlans, runOf, vlansOfRuns } from "../vlans.js";

/** An option's value in the form that the kernel reports: durations in its ticks, names as its numbers. */
export type OptionValue = boolean | number | string;

/** One kernel option. Encoding, decoding, diffing and printing all read this row. */
export interface OptionRow {
  /** The key in a profile. */
  name: string;
  attribute: number;
  /**
   * `bit` is one flag in a value-and-mask pair that several rows share; `link` is a name that travels as an ifindex.
   * `ips` and `map` are lists, whose entries stand in one string with spaces between. `vlans` has messages of its own.
   */
  wire:
    | "u8"
    | "u16"
    | "u32"
    | "u64"
    | "be16"
    | "mac"
    | "string"
    | "bit"
    | "link"
    | "ip"
    | "ips"
    | "map"
    | "gre-key"
    | "vlans";
  /** Where an IPv6 address has an attribute of its own. */
  ipv6Attribute?: number;
  bit?: number;
  /** The profile says true or false. */
  flag?: true;
  /** The profile gives a duration; the kernel counts in ticks of this many microseconds. */
  tick?: number;
  /** The kernel keeps the value in jiffies, so an odd number of ticks can read back one lower. */
  jiffies?: true;
  /** Names that the profile may give instead of the kernel's numbers. */
  names?: Readonly<Record<string, number>>;
  /** While this flag is on the kernel restricts other options, so it is turned off first and on last. */
  gate?: true;
  /** The kernel takes other options only while this is set, so it is set first and cleared last. */
  enables?: true;
  /** It is given when the link is created, and a change needs a new link. */
  fixed?: true;
  /** A change resets whatever it leaves out, so all the link's options are sent along. */
  resetsOthers?: true;
  /** An option for which `initial` is netkeel's choice, and not the kernel's. */
  isAlwaysSent?: true;
  /** The link that it names must have become a port first. */
  namesPort?: true;
  /** What a new object has. Absent where that depends on the device. */
  initial?: OptionValue;
}

export function entriesOf(list: OptionValue): string[] {
  return String(list).split(" ").filter(Boolean);
}

/** As the kernel reports it: of two entries for one key the later, and none that maps to zero. */
export function sortedMap(pairs: readonly (readonly [number, number])[]): string {
  return [...new Map(pairs)]
    .filter(([, to]) => to !== 0)
    .sort(([one], [other]) => one - other)
    .map((pair) => pair.join(":"))
    .join(" ");
}

/** An option as a profile has it. */
export type WrittenValue = OptionValue | string[] | { from: number; to: number }[] | Parameters<typeof runOf>[0][];

export function toKernelValue(row: OptionRow, value: WrittenValue): OptionValue {
  if (Array.isArray(value)) {
    const objects = value.filter((entry) => typeof entry !== "string");
    if (row.wire === "map")
      return sortedMap(objects.flatMap((pair) => ("from" in pair ? [[pair.from, pair.to] as const] : [])));
    if (row.wire === "vlans")
      return formatVlans(vlansOfRuns(objects.flatMap((entry) => ("id" in entry ? runOf(entry) : []))));
    return [...new Set(value.map((text) => canonicalAddress(String(text))))].join(" ");
  }
  if (row.wire === "ip") return canonicalAddress(String(value)) ?? value;
  if (typeof value !== "string") return value;
  if (row.tick !== undefined) return Math.round((parseDuration(value) ?? 0) / row.tick);
  if (row.wire === "mac") return canonicalMac(value) ?? value;
  return row.names?.[value] ?? value;
}

/** The other way round. A list of VLANs is not for this. */
export function toWrittenValue(row: OptionRow, value: OptionValue): WrittenValue {
  if (row.wire === "ips") return entriesOf(value);
  if (row.wire === "map")
    return entriesOf(value).map((pair) => ({ from: Number.parseInt(pair, 10), to: Number(pair.split(":")[1]) }));
  return row.tick !== undefined || row.names ? formatOptionValue(row, value) : value;
}

export function formatOptionValue(row: OptionRow, value: OptionValue): string {
  if (row.tick !== undefined && typeof value === "number") return formatDuration(value * row.tick);
  return Object.entries(row.names ?? {}).find(([, number]) => number === value)?.[0] ?? String(value);
}

export function optionHolds(row: OptionRow, wanted: OptionValue, found: OptionValue): boolean {
  if (wanted === found) return true;
  return row.jiffies === true && typeof wanted === "number" && wanted % 2 === 1 && found === wanted - 1;
}
