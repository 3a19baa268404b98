import { formatDuration } from "../../model/duration.js";
import type { Item, Values } from "../../model/items/item.js";
import { filterPlace, majorOf, parseHandle } from "../../model/items/tc.js";
import {
  CLASS_OPTIONS,
  cakeTarget,
  classDefaults,
  optionsOf,
  QDISC_OPTIONS,
  type TcOptions,
} from "../../model/items/tc-options.js";
import { subjectOf, TRAITS } from "../../model/items/traits.js";
import type { ObservedLink } from "../../model/link.js";
import { entriesOf, type OptionValue } from "../../model/options/option.js";
import { formatPercent, formatRate } from "../../model/units.js";
import { patchOf, type Sheet } from "./sheet.js";
import { matchOfKeys } from "./u32.js";

/** The kernel counts up from here for a qdisc that was given none. */
const FIRST_AUTOMATIC_HANDLE = 0x8000_0000;

export function exportTc(sheet: Sheet, link: ObservedLink): void {
  const qdiscs = sheet.itemsOf("qdisc", link);
  if (qdiscs.length === 0) return;
  const [classes, filters] = [sheet.itemsOf("class", link), sheet.itemsOf("filter", link)];
  const put = (list: string, item: Item, entry: object): boolean =>
    sheet.put(link, subjectOf(item, link.name), patchOf("tc", { [list]: [entry] }));
  const named = new Set([...qdiscs, ...classes, ...filters].map(({ id }) => majorOf(id)));
  for (const item of qdiscs.toSorted(byPlace)) {
    const { kind = "", handle = "", default: fallback } = item.values;
    const isNamed = parseHandle(String(handle)) < FIRST_AUTOMATIC_HANDLE || named.has(String(handle)) || fallback;
    if (!Object.hasOwn(QDISC_OPTIONS, String(kind)))
      sheet.leaveOut(subjectOf(item, link.name), `netkeel does not know the kind ${kind}`);
    else if (item.id === "ingress") put("qdiscs", item, { kind });
    else {
      const options = unusualOptions(item, optionsOf(kind), qdiscDefaults(item.values, link));
      put("qdiscs", item, {
        kind,
        parent: item.id === "root" ? undefined : item.id,
        ...(isNamed && { handle }),
        ...options,
      });
    }
  }
  for (const item of classes.toSorted(byPlace)) {
    const { parent, rate, ceil, prio = 0, quantum = 0 } = item.values;
    const r2q = qdiscs.find(({ values }) => values.handle === majorOf(item.id))?.values.r2q;
    const hasChildren = classes.some(({ values }) => values.parent === item.id);
    const usual = { ceil: Number(rate), ...classDefaults(Number(rate), Number(ceil), Number(r2q)) };
    const options = unusualOptions(item, CLASS_OPTIONS, { ...usual, ...(hasChildren && { prio, quantum }) });
    put("classes", item, { classid: item.id, parent: parent === majorOf(item.id) ? undefined : parent, ...options });
  }
  for (const item of filters) {
    const { other, kind } = item.values;
    if (other) sheet.leaveOut(subjectOf(item, link.name), `this ${kind} filter has ${other}`);
    else put("filters", item, filterEntry(item));
  }
}

function byPlace(one: Item, other: Item): number {
  const rank = ({ id }: Item): number => (id.includes(":") ? parseHandle(id) : id === "root" ? -1 : 2 ** 32);
  return rank(one) - rank(other);
}

function qdiscDefaults({ kind, rtt }: Values, link: ObservedLink): Values {
  const initial = Object.entries(optionsOf(kind)).flatMap(([key, { initial }]) =>
    initial === undefined ? [] : [[key, typeof initial === "function" ? initial(link) : initial]],
  );
  return { ...Object.fromEntries(initial), ...(rtt !== undefined && { target: cakeTarget(Number(rtt)) }) };
}

function unusualOptions({ type, values }: Item, options: TcOptions, usual: Values): object {
  const wouldDo = (key: string, value: OptionValue | undefined): boolean =>
    value === values[key] ||
    (value !== undefined && TRAITS[type].tolerates?.(key, { [key]: value }, values, {}) === true);
  return Object.fromEntries(
    Object.entries(options).flatMap(([key, { unit }]) => {
      const value = values[key];
      if (value === undefined || value === "" || wouldDo(key, usual[key])) return [];
      const number = Number(value);
      // fq_codel reports 2ms as 1999us.
      const round = 10 * Math.ceil(number / 10);
      if (unit === "time") return [[key, formatDuration(wouldDo(key, round) ? round : number)]];
      if (unit) return [[key, (unit === "rate" ? formatRate : formatPercent)(number)]];
      return [[key, key === "priomap" ? entriesOf(value).map(Number) : value]];
    }),
  );
}

function filterEntry({ id, values }: Item): object {
  const { parent, priority } = filterPlace(id);
  const { kind, protocol, classid, mark } = values;
  const match = kind === "u32" ? matchOfKeys(String(values.match), String(protocol)) : undefined;
  const isTold = protocol === "all" || (match?.src ?? match?.dst) !== undefined;
  const unless = (key: string, usual: string): OptionValue | undefined =>
    values[key] === usual ? undefined : values[key];
  return {
    parent,
    priority,
    kind,
    protocol: isTold ? undefined : protocol,
    match,
    mark: mark || undefined,
    classid: classid || undefined,
    police: values["police.rate"]
      ? {
          rate: formatRate(Number(values["police.rate"])),
          burst: values["police.burst"],
          exceed: unless("police.exceed", "drop"),
        }
      : undefined,
    mirred: values["mirred.action"]
      ? {
          dev: values["mirred.dev"],
          action: unless("mirred.action", "redirect"),
          direction: unless("mirred.direction", "egress"),
        }
      : undefined,
  };
}
