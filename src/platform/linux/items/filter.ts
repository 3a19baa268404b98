/** A declared filter is the one rule of its priority. */
import type { Item, Values } from "../../../model/items/item.js";
import { differsInActionsOnly, filterId, filterPlace, formatHandle, parseHandle } from "../../../model/items/tc.js";
import { BLANK_FILTER, FILTER_PROTOCOLS, formatKeys, parseKeys } from "../../../model/items/tc-filter.js";
import { nameOf } from "../../../model/numbers.js";
import { entriesOf } from "../../../model/options/option.js";
import type { ItemStep } from "../../../model/step.js";
import { ERRNO } from "../libc.js";
import type { Rejection } from "../requests.js";
import { bigEndian, type Message, NLM_F, RTM, type Writer } from "../wire.js";
import { decodeActions, encodeActions } from "./actions.js";
import { type Backend, type Kernel, ownerOf } from "./backend.js";
import { decodeTc, TCA, type TcPlace, tcMessage } from "./tc-wire.js";

const HOOKS: Readonly<Record<string, number>> = { ingress: 0xffff_fff2, egress: 0xffff_fff3 };
const CLASSID = 1;
/** `foreign` are the attributes that no profile can declare. */
const KINDS: Readonly<Record<string, { actions: number; foreign: readonly number[] }>> = {
  matchall: { actions: 2, foreign: [] },
  u32: { actions: 7, foreign: [3, 6, 8, 10] },
  fw: { actions: 4, foreign: [2, 3, 5] },
};
const U32 = { SELECTOR: 5, TERMINAL: 1, HEAD_SIZE: 16, KEY_SIZE: 16, ROOT: 0xfff0_0000 } as const;
const ACTION_TABLE = 1;

interface Priority {
  kind: string;
  info: number;
  chain: number;
  /** How many hash tables a u32 lists. */
  tables: number;
  rules: Values[];
}

export const FILTERS: Backend = {
  read(kernel, linkIndex) {
    const parents = [...kernel.observed.itemsOf("qdisc", linkIndex)].flatMap(({ values: { kind, handle } }) =>
      kind === "clsact" ? ["ingress", "egress"] : kind === "ingress" ? kind : String(handle),
    );
    const classes = [...kernel.observed.itemsOf("class", linkIndex)].map(({ id }) => id);
    return [...parents, ...classes].flatMap((parent) => readFilters(kernel, linkIndex, parent));
  },
  write: (kernel, steps) => steps.flatMap((step) => writeFilter(kernel, step)),
};

function readFilters(kernel: Kernel, linkIndex: number, parent: string): Item[] {
  const place = { linkIndex, parent: parentOf(parent) };
  const priorities = new Map<string, Priority>();
  kernel.requests.read(
    (writer) => tcMessage(writer, RTM.GETTFILTER, NLM_F.DUMP, place),
    (message) => {
      const { handle, info, kind, attributes } = decodeTc(message);
      const chain = attributes.number(TCA.CHAIN) ?? 0;
      const id = filterId(parent, info >>> 16, chain);
      const entry = priorities.get(id) ?? { kind, info, chain, tables: 0, rules: [] };
      const rule = decodeRule(kernel, message);
      if (rule) entry.rules.push(rule);
      else if (handle !== 0) entry.tables++;
      priorities.set(id, entry);
    },
  );
  return [...priorities].map(([id, entry]) => {
    const rules = entry.tables > 1 ? rulesOfRootTable(kernel, place, entry) : entry.rules;
    const values = {
      ...BLANK_FILTER,
      kind: entry.kind,
      protocol: nameOf(FILTER_PROTOCOLS, bigEndian(entry.info & 0xffff, 2).readUInt16LE()),
      ...rules[0],
      ...(rules.length !== 1 && { other: `${rules.length} rules` }),
      ...(entry.chain !== 0 && { other: "a chain" }),
      "#handles": rules.map((rule) => rule["#handles"]).join(" "),
    };
    return { type: "filter", id, values };
  });
}

/** Under each u32, the kernel lists the rules of all of the qdisc's u32s with that priority: the other hook's too. */
function rulesOfRootTable({ requests }: Kernel, place: Partial<TcPlace>, { info, chain, rules }: Priority): Values[] {
  const [root] = requests.read(
    (writer) => tcMessage(writer, RTM.GETTFILTER, 0, { ...place, info, handle: U32.ROOT }).number(TCA.CHAIN, chain),
    (message) => decodeTc(message).handle,
  );
  return rules.filter((rule) => (Number(rule["#handles"]) & U32.ROOT) >>> 0 === root);
}

/** Undefined for the message that opens a priority, and for a u32's hash table. */
function decodeRule(kernel: Kernel, message: Message): Values | undefined {
  const { handle, kind, attributes } = decodeTc(message);
  const options = attributes.nested(TCA.OPTIONS);
  const selector = kind === "u32" ? options?.bytes(U32.SELECTOR) : undefined;
  if (handle === 0 || (kind === "u32" && !selector)) return undefined;
  const known = KINDS[kind];
  if (!known || !options) return { "#handles": handle };
  const classid = options.number(CLASSID);
  return {
    "#handles": handle,
    classid: classid ? formatHandle(classid) : "",
    mark: kind === "fw" ? handle : "",
    match: selector ? decodeSelector(selector) : "",
    ...decodeActions(kernel, options.children(known.actions)),
    ...(known.foreign.some((type) => options.has(type)) && { other: "further options" }),
  };
}

function writeFilter(kernel: Kernel, step: ItemStep): Rejection<ItemStep>[] {
  const { op, item, before = {} } = step;
  const { values } = item;
  const { parent, priority, chain } = filterPlace(item.id);
  const protocol = FILTER_PROTOCOLS[String(values.protocol)] ?? Number(values.protocol);
  const place = {
    linkIndex: ownerOf(kernel, step),
    parent: parentOf(parent),
    info: priority * 0x10000 + bigEndian(protocol, 2).readUInt16LE(),
  };
  const send = (encode: (writer: Writer) => void): Rejection<ItemStep>[] => kernel.requests.write([step], encode);
  const remove = (writer: Writer): Writer => tcMessage(writer, RTM.DELTFILTER, 0, place).number(TCA.CHAIN, chain);
  if (op === "delete") return send(remove);
  if (op === "change" && differsInActionsOnly(values, before)) {
    const refused = send((writer) => {
      writer.message(RTM.NEWACTION, NLM_F.CREATE | NLM_F.REPLACE).word(0);
      writer.nested(ACTION_TABLE, () => encodeActions(writer, kernel, values, before));
    });
    // A user namespace may not touch an action by itself, so there the rule is replaced.
    if (refused[0]?.errno !== ERRNO.EPERM) return refused;
    if (values.kind === "matchall")
      return send((writer) => encodeRule(remove(writer), kernel, { ...place, handle: 0 }, values, NLM_F.EXCL));
  }
  // The new rule stands behind the old ones until those go. One with the same mark is replaced.
  const handle = Number(values.mark);
  const rejections = send((writer) =>
    encodeRule(writer, kernel, { ...place, handle }, values, op === "add" ? NLM_F.EXCL : 0),
  );
  const former = entriesOf(before["#handles"] ?? "")
    .map(Number)
    .filter((one) => one !== handle);
  if (rejections.length > 0 || former.length === 0) return rejections;
  return send((writer) => {
    for (const one of former)
      tcMessage(writer, RTM.DELTFILTER, 0, { ...place, handle: one }).string(TCA.KIND, String(values.kind));
  });
}

function encodeRule(writer: Writer, kernel: Kernel, place: TcPlace, values: Values, flags: number): void {
  const kind = String(values.kind);
  tcMessage(writer, RTM.NEWTFILTER, NLM_F.CREATE | flags, place).string(TCA.KIND, kind);
  writer.nested(TCA.OPTIONS, () => {
    if (values.classid) writer.number(CLASSID, parseHandle(String(values.classid)));
    if (kind === "u32") writer.bytes(U32.SELECTOR, encodeSelector(String(values.match)));
    if (values["police.rate"] || values["mirred.action"])
      writer.nested(KINDS[kind]?.actions ?? 0, () => encodeActions(writer, kernel, values));
  });
}

/** A struct tc_u32_sel. */
function encodeSelector(match: string): Buffer {
  const keys = parseKeys(match);
  const bytes = Buffer.alloc(U32.HEAD_SIZE + U32.KEY_SIZE * keys.length);
  bytes.set([U32.TERMINAL, 0, keys.length]);
  for (const [index, { mask, value, at }] of keys.entries()) {
    const start = U32.HEAD_SIZE + U32.KEY_SIZE * index;
    bytes.writeUInt32BE(mask, start);
    bytes.writeUInt32BE(value, start + 4);
    bytes.writeInt32LE(at, start + 8);
  }
  return bytes;
}

function decodeSelector(bytes: Buffer): string {
  const count = Math.min(bytes[2] ?? 0, (bytes.length - U32.HEAD_SIZE) / U32.KEY_SIZE);
  const starts = Array.from({ length: count }, (_, index) => U32.HEAD_SIZE + U32.KEY_SIZE * index);
  return formatKeys(
    starts.map((start) => ({
      mask: bytes.readUInt32BE(start),
      value: bytes.readUInt32BE(start + 4),
      at: bytes.readInt32LE(start + 8),
    })),
  );
}

function parentOf(parent: string): number {
  return HOOKS[parent] ?? parseHandle(parent);
}
