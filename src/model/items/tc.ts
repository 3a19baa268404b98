/** A qdisc goes by its parent, a class by its classid, and a filter by its parent and priority. */
import type { Field, Item, ItemTraits, Values } from "./item.js";
import { CLASS_OPTIONS, optionsOf } from "./tc-options.js";

const FIXED: Field = { fixed: true };
const FILTER_FIELDS: Record<string, Field> = {
  kind: FIXED,
  protocol: FIXED,
  "police.rate": { unit: "rate" },
  "mirred.dev": { unit: "link" },
};
/** By the key of a burst, that of the rate at which the kernel turns it into a time. */
const RATE_OF_BURST: Record<string, string> = {
  burst: "rate",
  cburst: "ceil",
  minBurst: "peakRate",
  "police.burst": "police.rate",
};
export const TICK_NS = 64;
/** fq_codel counts in units of 1024 ns. */
const CODEL_ROUNDING_US = 2;

export const QDISC: ItemTraits = {
  subject: ({ id }) => `qdisc ${id}`,
  fieldOf: (key, { values }) => (key === "kind" || key === "handle" ? FIXED : optionsOf(values.kind)[key]),
  offers({ values: { kind, handle } }) {
    if (kind === "clsact") return ["ingress qdisc", "clsact qdisc"];
    return kind === "ingress" ? ["ingress qdisc"] : handle === undefined ? [] : [`qdisc ${handle}`];
  },
  restsOn: ({ id }) => (id.includes(":") ? placeOf(id) : []),
  blocks: (leaving, coming) =>
    coming.type === "qdisc" && leaving.values.handle !== undefined && leaving.values.handle === coming.values.handle,
  // A prio's bands go with what is attached to them.
  evicts({ bands }, found) {
    const lost = Math.max(0, Number(found?.bands) - Number(bands)) || 0;
    const last = parseHandle(String(found?.handle)) + Number(found?.bands);
    return Array.from({ length: lost }, (_, index) => formatHandle(last - index));
  },
  tolerates: isRounded,
};

export const CLASS: ItemTraits = {
  subject: ({ id }) => `class ${id}`,
  fieldOf: (key) => (key === "parent" ? FIXED : CLASS_OPTIONS[key]),
  offers: ({ id }) => [`class ${id}`],
  restsOn: ({ values }) => placeOf(String(values.parent)),
  // Only a class without children takes a qdisc.
  blocks: (leaving, coming) => coming.type === "qdisc" && coming.id === leaving.values.parent,
  evicts: ({ parent }, found) => (found?.parent === parent ? [] : [String(parent)]),
  tolerates: isRounded,
};

/** `other` tells of what no profile can declare. */
export const FILTER: ItemTraits = {
  subject: ({ id }) => `filter ${id}`,
  fieldOf: (key) => FILTER_FIELDS[key],
  restsOn({ id, values: { classid } }) {
    const { parent } = filterPlace(id);
    const holders = parent === "ingress" ? ["ingress qdisc"] : parent === "egress" ? ["clsact qdisc"] : placeOf(parent);
    return classid ? [...holders, `class ${classid}`] : holders;
  },
  tolerates: isRounded,
  // A matchall has room for one rule, and cannot change it.
  needsNew: (wanted, found) => wanted.kind === "matchall" && !differsInActionsOnly(wanted, found),
  isAnothers: () => true,
};

export function differsInActionsOnly(wanted: Values, found: Values): boolean {
  return (
    ["classid", "mark", "match", "other"].every((key) => wanted[key] === found[key]) &&
    ["police.rate", "mirred.action"].every((key) => (wanted[key] === "") === (found[key] === ""))
  );
}

/** Only another program's filter has a chain. */
export function filterId(parent: string, priority: number, chain = 0): string {
  return `${parent} priority ${priority}${chain ? ` chain ${chain}` : ""}`;
}

export function filterPlace(id: Item["id"]): { parent: string; priority: number; chain: number } {
  const [parent = "", , priority, , chain = 0] = id.split(" ");
  return { parent, priority: Number(priority), chain: Number(chain) };
}

export function parseHandle(text: string): number {
  const [major = 0, minor = 0] = text.split(":").map((digits) => Number.parseInt(digits || "0", 16));
  return major * 0x10000 + minor;
}

export function formatHandle(handle: number): string {
  return `${(handle >>> 16).toString(16)}:${handle & 0xffff ? (handle & 0xffff).toString(16) : ""}`;
}

/** Words such as `root` stay as they are. */
export function canonicalHandle(text: string): string {
  return text.includes(":") ? formatHandle(parseHandle(text)) : text;
}

/** The handle of the qdisc that a class belongs to. */
export function majorOf(handle: string): string {
  return handle.replace(/:.*/, ":");
}

function placeOf(parent: string): string[] {
  return parent.endsWith(":") ? [`qdisc ${parent}`] : [`qdisc ${majorOf(parent)}`, `class ${parent}`];
}

function isRounded(key: string, wanted: Values, found: Values): boolean {
  const [asked, reported] = [wanted[key], found[key]];
  if (typeof asked !== "number" || typeof reported !== "number") return false;
  if (key === "bandwidth") return found.autorateIngress === true && wanted.autorateIngress === true;
  const rateKey = RATE_OF_BURST[key];
  if (rateKey !== undefined) return Math.abs(asked - reported) <= 1 + (2 * TICK_NS * Number(found[rateKey])) / 1e9;
  const isCodelTime = found.kind === "fq_codel" && optionsOf(found.kind)[key]?.unit === "time";
  return isCodelTime && asked - reported >= 0 && asked - reported <= CODEL_ROUNDING_US;
}
