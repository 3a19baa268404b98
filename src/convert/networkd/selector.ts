/** What a [Match] section asks of a device and of the host. */
import type { Place } from "../../model/diagnostic.js";
import { listMatches } from "../../model/patterns.js";
import type { Notes } from "../import/notes.js";
import type { Setting } from "../import/setting.js";
import { looseMac } from "../vocabulary/addresses.js";
import type { Unit } from "./unit.js";
import { words } from "./values.js";

export const TRAITS = ["name", "mac", "driver", "path", "type", "kind"] as const;
export type Trait = (typeof TRAITS)[number];

/** Globs in netkeel's spelling. */
export type Lists = Partial<Record<Trait, string[]>>;
export type When = Partial<Record<"hostname" | "machineId" | "kernelCommandLine", string[]>>;

/** What the files tell of one device. An empty list says that it has no such trait; an absent one, nothing. */
export type Facts = Lists;

export interface Selector {
  place: Place;
  lists: Lists;
  when: When;
  /** A test that netkeel cannot make. */
  foreign: Setting | undefined;
}

const KEYS: Readonly<Record<Exclude<Trait, "name" | "mac">, string>> = {
  driver: "Driver",
  path: "Path",
  type: "Type",
  kind: "Kind",
};

/** A .netdev file has no `nameKey`, and asks only about the host. */
export function readSelector(unit: Unit, nameKey?: "Name" | "OriginalName"): Selector {
  const section = unit.section("Match");
  const globs = (key: string): string[] => section.all(key).flatMap(globsOf);
  const macs = words(section.all("MACAddress", "PermanentMACAddress")).flatMap((one) => hardwareAddress(one) ?? []);
  const found = nameKey
    ? [["name", globs(nameKey)], ["mac", macs], ...Object.entries(KEYS).map(([trait, key]) => [trait, globs(key)])]
    : [];
  const [host, argument] = [section.one("Host")?.value, section.one("KernelCommandLine")?.value];
  const when: When = {};
  if (host !== undefined && /^!?[\da-f]{32}$/i.test(host.replaceAll("-", "")))
    when.machineId = [host.replaceAll("-", "").toLowerCase()];
  else if (host !== undefined) when.hostname = [host];
  if (argument !== undefined) when.kernelCommandLine = [argument.replace(/[*?[]/g, "[$&]")];
  const known = ["Host", "KernelCommandLine"];
  if (nameKey) known.push(nameKey, "MACAddress", "PermanentMACAddress", ...Object.values(KEYS));
  return {
    place: section.place,
    lists: Object.fromEntries(found.filter(([, list]) => list?.length)),
    when,
    foreign: section.all(...section.keys().filter((key) => !known.includes(key)))[0],
  };
}

/** Whether networkd and udev heed the file at all. */
export function selectsAnything({ place, lists, when, foreign }: Selector, notes: Notes): boolean {
  if (foreign || Object.keys({ ...lists, ...when }).length > 0) return true;
  notes.ineffective(place, "systemd passes over a file whose [Match] section is empty or missing");
  return false;
}

/** Undefined if the files do not tell. */
export function fits(lists: Lists, facts: Facts): boolean | undefined {
  const verdicts = TRAITS.map((trait) => {
    const [list, values] = [lists[trait], facts[trait]];
    return list === undefined || (values && listMatches(list, values));
  });
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

/** What is sure of each device that the lists select. */
export function factsOf(lists: Lists): Facts {
  return Object.fromEntries(Object.entries(lists).filter(([, list]) => literalsOf(list)?.length === 1));
}

/** The list, if it has neither wildcards nor signs. */
export function literalsOf(list: readonly string[] | undefined): readonly string[] | undefined {
  return list?.every((glob) => !/^[!&|]|[*?[\\]/.test(glob)) ? list : undefined;
}

/** False only if no device can fit both. */
export function mayOverlap(one: Lists, other: Lists): boolean {
  return TRAITS.every((trait) => {
    const [left, right] = [one[trait], other[trait]];
    if (!left || !right) return true;
    if (literalsOf(left)) return left.some((value) => listMatches(right, [value]));
    if (literalsOf(right)) return right.some((value) => listMatches(left, [value]));
    const [starts, otherStarts] = [startsOf(left), startsOf(right)];
    return starts.some((start) => otherStarts.some((rival) => start.startsWith(rival) || rival.startsWith(start)));
  });
}

/** True only if each device that fits `inner` fits `outer`. */
export function covers(outer: Lists, inner: Lists): boolean {
  return TRAITS.every((trait) => {
    const [wide, narrow] = [outer[trait], inner[trait]];
    if (!wide || (trait === "name" && wide.join() === "*") || wide.join() === narrow?.join()) return true;
    return literalsOf(narrow)?.every((value) => listMatches(wide, [value])) ?? false;
  });
}

/** Whether `needed` holds wherever `given` does. */
export function implies(given: When, needed: When): boolean {
  const held: Record<string, string[]> = given;
  return Object.entries(needed).every(([key, list]) => list.every((glob) => held[key]?.includes(glob)));
}

/** Undefined if no host fits both. */
export function bothOf(one: When, other: When): When | undefined {
  const both: Record<string, string[]> = { ...one };
  for (const [key, list] of Object.entries(other)) {
    const globs = [...new Set([...(both[key] ?? []), ...list])];
    if (key !== "kernelCommandLine" && globs.length > 1 && literalsOf(globs)) return undefined;
    both[key] = globs.map((glob) => (globs.length === 1 || /^[!&]/.test(glob) ? glob : `&${glob}`));
  }
  return both;
}

/** A `!` before a line's first word inverts all of them. */
function globsOf(setting: Setting): string[] {
  const sign = setting.value.startsWith("!") ? "!" : "";
  return words([setting.with(setting.value.slice(sign.length))]).map(
    ({ value }) => sign + (/^[&|\\]/.test(value) ? `\\${value}` : value),
  );
}

function hardwareAddress(setting: Setting): string | undefined {
  const isInfiniBand = /^[\da-f]{2}(:[\da-f]{2}){19}$/i.test(setting.value);
  return isInfiniBand ? setting.value.toLowerCase() : (looseMac(setting.value) ?? setting.invalid("a MAC address"));
}

function startsOf(list: readonly string[]): string[] {
  const starts = list.filter((glob) => !glob.startsWith("!")).map((glob) => glob.replace(/[*?[\\].*/s, ""));
  return starts.length > 0 ? starts : [""];
}
