import { familyOf, formatPrefix } from "../model/ip.js";
import { IP_PROTOCOLS, RULE_ACTIONS, TABLES } from "../model/numbers.js";
import { type DesiredRule, type Rule, ruleKey } from "../model/rule.js";
import type { RuleEntry } from "../profile/generated/profile.js";
import { validPrefix } from "./link.js";
import { tableNumber } from "./route.js";

const FULL_MASK = 0xffffffff;
const EVERY_UID = "0-4294967295";

export function declaredRule(entry: RuleEntry, profile: string): DesiredRule {
  const telling = [entry.from, entry.to].find((prefix) => prefix !== undefined && prefix !== "all");
  const action = RULE_ACTIONS[entry.action ?? (entry.goto === undefined ? "lookup" : "goto")];
  const looksUpTable = action === RULE_ACTIONS.lookup && !entry.l3mdev;
  const uidRange = range(entry.uidRange);
  // The kernel leaves out of its report whatever is zero.
  const rule: Rule = {
    family: entry.family ?? (telling === undefined ? "ipv4" : familyOf(telling)),
    priority: entry.priority,
    action,
    invert: entry.invert || undefined,
    from: selectingPrefix(entry.from),
    to: selectingPrefix(entry.to),
    iif: entry.iif,
    oif: entry.oif,
    fwmark: Number(entry.fwmark ?? 0) || undefined,
    fwmask: Number(entry.fwmask ?? (entry.fwmark === undefined ? 0 : FULL_MASK)) || undefined,
    tos: entry.tos || undefined,
    ipProto: typeof entry.ipProto === "string" ? IP_PROTOCOLS[entry.ipProto] : entry.ipProto,
    sport: range(entry.sport),
    dport: range(entry.dport),
    uidRange: uidRange === EVERY_UID ? undefined : uidRange,
    l3mdev: entry.l3mdev || undefined,
    table: looksUpTable ? (tableNumber(entry.table) ?? TABLES.main) : undefined,
    suppressPrefixLength: entry.suppressPrefixLength,
    goto: entry.goto,
  };
  return { key: ruleKey(rule), rule, profile };
}

function selectingPrefix(text: string | undefined): string | undefined {
  const prefix = text === undefined || text === "all" ? undefined : validPrefix(text);
  return prefix?.length ? formatPrefix(prefix) : undefined;
}

function range(written: number | string | undefined): string | undefined {
  if (written === undefined) return undefined;
  const [low, high = low] = String(written).split("-").map(Number);
  return `${low}-${high}`;
}
