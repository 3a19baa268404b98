import { type ObservedRule, type Rule, ruleKey } from "../../model/rule.js";
import { AF, Attributes, familyFromNumber, type Message, NLM_F, RTM, type Writer } from "./wire.js";

const FIB_RULE_HDR_SIZE = 12;
const FIB_RULE_INVERT = 2;
const FRA = {
  DST: 1,
  SRC: 2,
  PRIORITY: 6,
  SUPPRESS_PREFIXLEN: 14,
  TABLE: 15,
  PAD: 18,
  L3MDEV: 19,
  PROTOCOL: 21,
  SPORT_MASK: 28,
  DPORT_MASK: 29,
} as const;
const NO_SUPPRESSION = 0xffffffff;

const NUMBERS = [
  { name: "goto", attribute: 4, size: 4 },
  { name: "fwmark", attribute: 10, size: 4 },
  { name: "fwmask", attribute: 16, size: 4 },
  { name: "ipProto", attribute: 22, size: 1 },
] as const;
const NAMES = [
  { name: "iif", attribute: 3 },
  { name: "oif", attribute: 17 },
] as const;
const RANGES = [
  { name: "uidRange", attribute: 20, size: 4 },
  { name: "sport", attribute: 23, size: 2 },
  { name: "dport", attribute: 24, size: 2 },
] as const;
const KNOWN: ReadonlySet<number> = new Set([
  ...Object.values(FRA),
  ...[...NUMBERS, ...NAMES, ...RANGES].map((row) => row.attribute),
]);

export function requestRules(writer: Writer): void {
  writer.message(RTM.GETRULE, NLM_F.DUMP).word(0).word(0).word(0);
}

/** An add does not ask for NLM_F_EXCL: the kernel's test ignores `not`, and takes a wider rule for a narrower one. */
export function encodeRule(writer: Writer, op: "add" | "delete", rule: Rule, protocol: number): void {
  const [from, fromLength = 0] = rule.from?.split("/") ?? [];
  const [to, toLength = 0] = rule.to?.split("/") ?? [];
  if (op === "add") writer.message(RTM.NEWRULE, NLM_F.CREATE);
  else writer.message(RTM.DELRULE, 0);
  writer.octets(AF[rule.family], Number(toLength), Number(fromLength), rule.tos ?? 0);
  writer.octets(0, 0, 0, rule.action).word(rule.invert ? FIB_RULE_INVERT : 0);
  writer.number(FRA.PRIORITY, rule.priority).number(FRA.PROTOCOL, protocol, 1);
  if (from !== undefined) writer.address(FRA.SRC, from);
  if (to !== undefined) writer.address(FRA.DST, to);
  if (rule.table !== undefined) writer.number(FRA.TABLE, rule.table);
  if (rule.l3mdev) writer.number(FRA.L3MDEV, 1, 1);
  if (rule.suppressPrefixLength !== undefined) writer.number(FRA.SUPPRESS_PREFIXLEN, rule.suppressPrefixLength);
  for (const { name, attribute, size } of NUMBERS) {
    // A mark without a mask gets the full mask, so a mask of zero is spelled out.
    const value = name === "fwmask" && rule.fwmark !== undefined ? (rule.fwmask ?? 0) : rule[name];
    if (value !== undefined) writer.number(attribute, value, size);
  }
  for (const { name, attribute } of NAMES) {
    const value = rule[name];
    if (value !== undefined) writer.string(attribute, value);
  }
  for (const { name, attribute, size } of RANGES) {
    const bounds = rule[name]?.split("-").map(Number);
    if (bounds) writer.bytes(attribute, new Uint8Array((size === 2 ? Uint16Array : Uint32Array).from(bounds).buffer));
  }
}

export function decodeRule(message: Message): ObservedRule | undefined {
  const field = (offset: number): number => message.view.getUint8(message.start + offset);
  const family = familyFromNumber(field(0));
  if (!family) return undefined;
  const attributes = new Attributes(message, message.start + FIB_RULE_HDR_SIZE, message.end);
  const rule: Rule = { family, priority: attributes.number(FRA.PRIORITY) ?? 0, action: field(7) };
  // The other flags are the kernel's own: detached, unresolved.
  if (field(8) & FIB_RULE_INVERT) rule.invert = true;
  if (field(1)) rule.to = `${attributes.address(FRA.DST)}/${field(1)}`;
  if (field(2)) rule.from = `${attributes.address(FRA.SRC)}/${field(2)}`;
  if (attributes.number(FRA.L3MDEV, 1)) rule.l3mdev = true;
  rule.tos = field(3) || undefined;
  rule.table = (attributes.number(FRA.TABLE) ?? field(4)) || undefined;
  const suppression = attributes.number(FRA.SUPPRESS_PREFIXLEN);
  if (suppression !== NO_SUPPRESSION) rule.suppressPrefixLength = suppression;
  for (const { name, attribute, size } of NUMBERS) rule[name] = attributes.number(attribute, size) || undefined;
  for (const { name, attribute } of NAMES) rule[name] = attributes.string(attribute);
  for (const { name, attribute, size } of RANGES) {
    if (!attributes.has(attribute)) continue;
    rule[name] = `${attributes.number(attribute, size)}-${attributes.number(attribute, size, size)}`;
  }
  rule.unknown = unknownAttributes(attributes) || undefined;
  return { key: ruleKey(rule), rule, protocol: attributes.number(FRA.PROTOCOL, 1) ?? 0 };
}

function unknownAttributes(attributes: Attributes): string {
  // Since Linux 6.15 a single port reads back with a full mask, which narrows nothing.
  const isPartialMask = (type: number): boolean =>
    (type === FRA.SPORT_MASK || type === FRA.DPORT_MASK) && attributes.number(type, 2) !== 0xffff;
  return [...attributes.types()]
    .filter((type) => !KNOWN.has(type) || isPartialMask(type))
    .map((type) => `${type}:${attributes.bytes(type)?.toString("hex")}`)
    .join(",");
}
