/** Qdiscs and filters. The words are tc's, but numbers have no unit. */
import { canonicalHandle, majorOf } from "../../model/items/tc.js";
import { QDISC_OPTIONS } from "../../model/items/tc-options.js";
import { formatRate } from "../../model/units.js";
import type { FilterEntry, QdiscEntry } from "../../profile/generated/profile.js";
import { quote } from "../../profile/wording.js";
import type { Loose } from "../draft.js";
import { type Setting, UNIT } from "../import/setting.js";
import { type Keywords, keywords, rowOf, Words } from "../vocabulary/words.js";
import type { Link } from "./link.js";

type Qdisc = Loose<QdiscEntry>;

/** The kernel's for the first filter that has none. Later ones count down. */
const FIRST_PRIORITY = 49_152;
const HOOKS = { "ffff:": "ingress", "ffff:fff1": "ingress", "ffff:fff2": "ingress", "ffff:fff3": "egress" };

const count = (key: string) => (words: Words) => ({ [key]: words.value().integer() || undefined });
const time = (key: string, unit: number) => (words: Words) => ({ [key]: words.value().duration(unit) });

const OPTIONS: Keywords<Qdisc> = keywords<Qdisc>({
  ...Object.fromEntries(["limit", "flows", "quantum", "divisor", "burst"].map((key) => [key, count(key)])),
  ...Object.fromEntries(["target", "interval", "latency"].map((key) => [key, time(key, UNIT.us)])),
  ce_threshold: time("ceThreshold", UNIT.us),
  perturb: time("perturb", UNIT.s),
  memory_limit: count("memoryLimit"),
  ecn: () => ({ ecn: true }),
  rate: (words) => ({ rate: formatRate(words.value().integer() ?? 0) }),
  depth: (words) => words.lacksKeyword(),
});

interface Entry {
  from: Setting;
  words: Words;
  parent: string;
  handle: string | undefined;
  kind: string;
}

export function addTrafficControl({ connection, draft }: Link): void {
  const section = connection.section("tc");
  const entries = (prefix: string): Entry[] =>
    section
      .keys()
      .filter((key) => key.startsWith(prefix))
      .flatMap((key) => section.all(key).flatMap((from) => entryOf(from, key.slice(prefix.length)) ?? []));
  const qdiscs = entries("qdisc.");
  const lacking = new Set(qdiscs.filter(({ kind }) => !rowOf(QDISC_OPTIONS, kind)).map(({ handle }) => handle ?? ""));
  for (const { from, words, parent, handle, kind } of qdiscs) {
    if (!rowOf(QDISC_OPTIONS, kind) || lacking.has(majorOf(parent))) {
      from.with("", `the qdisc ${quote(kind)} in ${from.name}`).lacks();
      lacking.add(handle ?? "");
      continue;
    }
    const options = words.read(OPTIONS, (word) => word.invalid("followed by options that NetworkManager knows"));
    const isIngress = kind === "ingress" || kind === "clsact";
    const place = isIngress ? {} : { parent: parent === "root" ? undefined : parent, handle };
    const latency = options?.limit ? undefined : options?.latency;
    draft.merge(from, { tc: { qdiscs: [{ kind: kind as QdiscEntry["kind"], ...place, ...options, latency }] } });
  }
  for (const [index, entry] of entries("tfilter.").entries()) {
    const filter = lacking.has(majorOf(entry.parent)) ? undefined : filterOf(entry, FIRST_PRIORITY - index);
    if (filter) draft.merge(entry.from, { tc: { filters: [filter] } });
    else entry.from.lacks("Of NetworkManager's filters, netkeel has matchall with the action mirred.");
  }
}

/** A keyfile has the parent in the key, and an ifcfg file among the words. */
function entryOf(from: Setting, parentInKey: string): Entry | undefined {
  const words = new Words(from);
  let [parent, handle]: (string | undefined)[] = [parentInKey || "root"];
  for (let word = words.next(); word !== undefined; word = words.next()) {
    if (word === "root") parent = word;
    else if (word === "parent") parent = words.value().value;
    else if (word === "handle") handle = handleOf(words.value());
    else
      return {
        from,
        words,
        kind: word,
        handle,
        parent: parent === "root" ? parent : (handleOf(from.with(parent ?? "")) ?? ""),
      };
  }
  return from.error(`${from.name} names no kind`);
}

function handleOf(setting: Setting): string | undefined {
  const { value } = setting;
  if (!/^[\da-f]{1,4}(:[\da-f]{0,4})?$/i.test(value)) return setting.invalid("a handle such as 1:");
  return canonicalHandle(value.includes(":") ? value : `${value}:`);
}

function filterOf({ words, kind, parent }: Entry, priority: number): Loose<FilterEntry> | undefined {
  if (kind !== "matchall" || !words.accept("action") || !words.accept("mirred")) return undefined;
  const mirred = words.read<NonNullable<Loose<FilterEntry>["mirred"]>>(
    {
      dev: () => ({ dev: words.value().value }),
      egress: () => ({}),
      ingress: () => ({ direction: "ingress" }),
      redirect: () => ({}),
      mirror: () => ({ action: "mirror" }),
    },
    () => undefined,
  );
  return mirred && { parent: rowOf(HOOKS, parent) ?? parent, priority, kind, mirred };
}
