import type { Family } from "./ip.js";
import { IP_PROTOCOLS, nameOf, RULE_ACTIONS, TABLES } from "./numbers.js";

/** A policy rule as the kernel reports it. An absent selector matches everything. */
export interface Rule {
  family: Family;
  priority: number;
  action: number;
  invert?: true;
  from?: string;
  to?: string;
  iif?: string;
  oif?: string;
  fwmark?: number;
  fwmask?: number;
  tos?: number;
  ipProto?: number;
  /** The ranges are always spelled `low-high`. */
  sport?: string;
  dport?: string;
  uidRange?: string;
  l3mdev?: true;
  table?: number;
  suppressPrefixLength?: number;
  goto?: number;
  /** Attributes that netkeel does not know, in hex. They keep two foreign rules from looking alike. */
  unknown?: string;
}

export interface ObservedRule {
  key: string;
  rule: Rule;
  protocol: number;
}

export interface DesiredRule {
  key: string;
  rule: Rule;
  profile: string;
}

/** In the order of a rule's key, which the ledger stores: append only. */
const RULE_FIELDS = [
  "family",
  "priority",
  "action",
  "invert",
  "from",
  "to",
  "iif",
  "oif",
  "fwmark",
  "fwmask",
  "tos",
  "ipProto",
  "sport",
  "dport",
  "uidRange",
  "l3mdev",
  "table",
  "suppressPrefixLength",
  "goto",
  "unknown",
] as const satisfies readonly (keyof Rule)[];

export function ruleKey(rule: Rule): string {
  const words: string[] = [];
  for (const field of RULE_FIELDS) if (rule[field] !== undefined) words.push(`${field}=${rule[field]}`);
  return words.join(" ");
}

/** Whether a request to delete `target` also fits `other`: what it leaves out is a wildcard, and `not` is ignored. */
export function deletionFits(target: ObservedRule, other: ObservedRule): boolean {
  if (target.protocol !== 0 && target.protocol !== other.protocol) return false;
  return RULE_FIELDS.every(
    (field) =>
      field === "invert" ||
      field === "goto" ||
      target.rule[field] === undefined ||
      target.rule[field] === other.rule[field],
  );
}

export function describeRule(rule: Rule): string {
  const range = (text: string): string => text.replace(/^(\d+)-\1$/, "$1");
  const hex = (value: number): string => `0x${value.toString(16)}`;
  const mask = rule.fwmask === undefined || rule.fwmask === 0xffffffff ? "" : `/${hex(rule.fwmask)}`;
  return [
    `${rule.priority}:`,
    rule.family === "ipv6" && rule.from === undefined && rule.to === undefined && "ipv6",
    rule.invert && "not",
    `from ${rule.from ?? "all"}`,
    rule.to && `to ${rule.to}`,
    rule.iif && `iif ${rule.iif}`,
    rule.oif && `oif ${rule.oif}`,
    (rule.fwmark ?? rule.fwmask) !== undefined && `fwmark ${hex(rule.fwmark ?? 0)}${mask}`,
    rule.tos !== undefined && `tos ${hex(rule.tos)}`,
    rule.ipProto !== undefined && `ipproto ${nameOf(IP_PROTOCOLS, rule.ipProto)}`,
    rule.sport && `sport ${range(rule.sport)}`,
    rule.dport && `dport ${range(rule.dport)}`,
    rule.uidRange && `uidrange ${rule.uidRange}`,
    nameOf(RULE_ACTIONS, rule.action),
    rule.l3mdev && "l3mdev",
    rule.table !== undefined && nameOf(TABLES, rule.table),
    rule.goto !== undefined && String(rule.goto),
    rule.suppressPrefixLength !== undefined && `suppress_prefixlength ${rule.suppressPrefixLength}`,
  ]
    .filter((words) => typeof words === "string")
    .join(" ");
}
