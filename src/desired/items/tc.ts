import { parseDuration } from "../../model/duration.js";
import { definedValues, type Values } from "../../model/items/item.js";
import { canonicalHandle, filterId, majorOf } from "../../model/items/tc.js";
import { BLANK_FILTER } from "../../model/items/tc-filter.js";
import { CLASS_OPTIONS, cakeTarget, classDefaults, optionsOf, type TcOptions } from "../../model/items/tc-options.js";
import type { OptionValue } from "../../model/options/option.js";
import { parsePercent, parseRate } from "../../model/units.js";
import type {
  ClassEntry,
  FilterEntry,
  ProfileDocument,
  QdiscEntry,
  TcSection,
} from "../../profile/generated/profile.js";
import type { DeclaredItem } from "./declared.js";
import { matchOf, protocolOf } from "./u32.js";

type Body = Pick<DeclaredItem, "type" | "id" | "values" | "implied">;

export function declaredTc({ tc }: ProfileDocument, link: string | undefined): DeclaredItem[] {
  const placed =
    (list: string) =>
    (body: Body, index: number): DeclaredItem => ({ ...body, link, path: ["tc", list, index] });
  return [
    ...(tc?.qdiscs ?? []).map(declaredQdisc).map(placed("qdiscs")),
    ...(tc?.classes ?? []).map((entry) => declaredClass(entry, tc ?? {})).map(placed("classes")),
    ...(tc?.filters ?? []).map(declaredFilter).map(placed("filters")),
  ];
}

function declaredQdisc(entry: QdiscEntry): Body {
  const { kind, handle, parent = "root" } = entry;
  const { latency, ...options } = valuesOf(entry, optionsOf(kind));
  const isIngress = kind === "ingress" || kind === "clsact";
  if (latency !== undefined)
    options.limit = Math.round((Number(options.rate) * Number(latency)) / 1e6) + Number(options.burst);
  return {
    type: "qdisc",
    id: isIngress ? "ingress" : canonicalHandle(parent),
    values: { kind, ...(handle && { handle: canonicalHandle(handle) }), ...options },
    implied: options.rtt === undefined ? {} : { target: cakeTarget(Number(options.rtt)) },
  };
}

function declaredClass(entry: ClassEntry, { qdiscs = [], classes = [] }: TcSection): Body {
  const id = canonicalHandle(entry.classid);
  const [rate, ceil] = [parseRate(entry.rate), parseRate(entry.ceil ?? entry.rate)];
  const r2q = qdiscs.find(({ handle }) => handle && canonicalHandle(handle) === majorOf(id))?.r2q;
  const hasChildren = classes.some(({ parent }) => parent && canonicalHandle(parent) === id);
  const { prio, quantum, ...buckets } = classDefaults(rate, ceil, r2q);
  return {
    type: "class",
    id,
    values: { parent: canonicalHandle(entry.parent ?? majorOf(id)), ...valuesOf(entry, CLASS_OPTIONS) },
    implied: { ceil, ...buckets, ...(!hasChildren && { prio, quantum }) },
  };
}

function declaredFilter(entry: FilterEntry): Body {
  const { kind, priority, classid, mark, police, mirred } = entry;
  const parent = canonicalHandle(entry.parent).replace("ffff:", "ingress");
  const values: Values = definedValues({
    kind,
    protocol: protocolOf(entry),
    match: kind === "u32" ? matchOf(entry) : undefined,
    mark: mark && Number(mark),
    classid: classid && canonicalHandle(classid),
    ...(police && {
      "police.rate": parseRate(police.rate),
      "police.burst": police.burst,
      "police.exceed": police.exceed ?? "drop",
    }),
    ...(mirred && {
      "mirred.action": mirred.action ?? "redirect",
      "mirred.direction": mirred.direction ?? "egress",
      "mirred.dev": mirred.dev,
    }),
  });
  return { type: "filter", id: filterId(parent, priority), values, implied: BLANK_FILTER };
}

function valuesOf(entry: object, options: TcOptions): Record<string, OptionValue> {
  const convert = (key: string, value: OptionValue | number[]): OptionValue => {
    const { unit, off } = options[key] ?? {};
    if (Array.isArray(value)) return value.join(" ");
    if (key === "default") return canonicalHandle(String(value));
    if (unit === "time") return parseDuration(String(value)) ?? 0;
    if (unit) return (unit === "rate" ? parseRate : parsePercent)(String(value));
    return off === undefined ? value : Number(value) || "";
  };
  return Object.fromEntries(
    Object.entries(entry).flatMap(([key, value]) => (key in options ? [[key, convert(key, value)]] : [])),
  );
}
