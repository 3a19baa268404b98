import type { Family } from "../../model/ip.js";
import { IP_PROTOCOLS, isDaemonProtocol, nameOf, ROUTE_PROTOCOLS, RULE_ACTIONS, TABLES } from "../../model/numbers.js";
import { describeRule, type Rule, ruleKey } from "../../model/rule.js";
import { tableName } from "./routes.js";
import { patchOf, type Sheet } from "./sheet.js";

const FULL_MASK = 0xffff_ffff;
const lookup = (family: Family, priority: number, table: number): Rule => ({
  family,
  priority,
  action: RULE_ACTIONS.lookup,
  table,
});
const KERNELS_RULES = [
  lookup("ipv4", 0, TABLES.local),
  lookup("ipv4", 32_766, TABLES.main),
  lookup("ipv4", 32_767, TABLES.default),
  lookup("ipv6", 0, TABLES.local),
  lookup("ipv6", 32_766, TABLES.main),
];

/** `foreignTables` hold only routes that were left out with their links. */
export function exportRules(sheet: Sheet, foreignTables: ReadonlySet<number>): void {
  const { observed, ledger } = sheet.survey;
  const usual = new Set(KERNELS_RULES.map(ruleKey));
  const isLeftOut = (name: string | undefined): boolean =>
    name !== undefined && observed.linkNamed(name) !== undefined && !sheet.linkNamed(name);
  const put = (rule: Rule, absent?: true): boolean =>
    sheet.put(undefined, `rule ${describeRule(rule)}`, patchOf("rules", [{ ...entryOf(rule), absent }]));
  for (const { key, rule, protocol } of observed.rules) {
    // The first VRF brings this one.
    if (usual.has(key) || (rule.l3mdev && protocol === ROUTE_PROTOCOLS.kernel)) continue;
    if (isDaemonProtocol(protocol, ledger.protocols)) continue;
    if (isLeftOut(rule.iif) || isLeftOut(rule.oif) || foreignTables.has(rule.table ?? 0)) continue;
    if (rule.unknown) sheet.leaveOut(`rule ${describeRule(rule)}`, "it has a selector that netkeel does not know");
    else put(rule);
  }
  const present = new Set(observed.rules.map(({ key }) => key));
  const families = new Set(observed.rules.map(({ rule }) => rule.family));
  const missing = KERNELS_RULES.filter((rule) => families.has(rule.family));
  for (const rule of [...missing, ...ledger.blockedRules.map(({ rule }) => rule)])
    if (!present.has(ruleKey(rule))) put(rule, true);
}

function entryOf({ action, table, fwmark, fwmask, ipProto, sport, dport, uidRange, ...plain }: Rule): object {
  const range = (text: string | undefined): string | number | undefined =>
    text && /^(\d+)-\1$/.test(text) ? Number.parseInt(text, 10) : text;
  const hex = (value: number): string | number => (value < 10 ? value : `0x${value.toString(16)}`);
  const hasMark = (fwmark ?? fwmask) !== undefined;
  return {
    ...plain,
    action: action === RULE_ACTIONS.goto ? undefined : nameOf(RULE_ACTIONS, action),
    table: table && action === RULE_ACTIONS.lookup ? tableName(table) : undefined,
    fwmark: hasMark ? (fwmark === table ? (fwmark ?? 0) : hex(fwmark ?? 0)) : undefined,
    fwmask: hasMark && fwmask !== FULL_MASK ? hex(fwmask ?? 0) : undefined,
    ipProto: Object.entries(IP_PROTOCOLS).find(([, number]) => number === ipProto)?.[0] ?? ipProto,
    sport: range(sport),
    dport: range(dport),
    uidRange: range(uidRange),
  };
}
