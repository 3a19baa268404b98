import type { RuleEntry } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import type { Job } from "../import/format.js";
import type { YamlNode } from "../import/yaml.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import type { Entries } from "./entries.js";
import type { Links } from "./link.js";
import { chosenNumber, filled } from "./nodes.js";

const FIRST_FREE_PRIORITY = 30_000;

export function importRules(entries: Entries, links: Links, { drafts, notes }: Job): void {
  const rules = entries.entries.map((node) => ({ node, rule: ruleOf(node, links) }));
  // Rules without a priority follow all others.
  let next = rules.reduce((least, { rule }) => Math.max(least, (rule.priority ?? 0) + 1), FIRST_FREE_PRIORITY);
  for (const { node, rule } of rules) {
    rule.priority ??= next++;
    drafts.host(node.place).merge(node, { rules: [rule] });
    node.reportRest();
  }

  const priorities = new Set(rules.map(({ rule }) => rule.priority));
  for (const node of entries.takeIdleRemovals()) {
    const rule = ruleOf(node, links);
    const isWhole = rule.priority !== undefined && (node.has("route-table") || node.has("action"));
    if (isWhole && !priorities.has(rule.priority)) {
      drafts.host(node.place).merge(node, { rules: [{ ...rule, absent: true }] });
      notes.differs(node.place, "netkeel keeps out only a rule that has no other selectors than these");
    } else {
      notes.lacks(node.place, "the removal of rules by a pattern", 'a rule with "absent" keeps out one exact rule');
    }
  }
}

function ruleOf(node: YamlNode, links: Links): Loose<RuleEntry> {
  const [from, to] = ["ip-from", "ip-to"].map((key) => withoutHostBits(filled(node, key)?.prefix()));
  const [fwmark, fwmask] = ["fwmark", "fwmask"].map((key) => {
    const number = node.one(key)?.integer();
    return number ? `0x${number.toString(16)}` : undefined;
  });
  const action = node.one("action")?.choice(["blackhole", "unreachable", "prohibit"]);
  const table = node.one("route-table")?.integer() || "main";
  const iif = filled(node, "iif");
  return {
    priority: chosenNumber(node, "priority"),
    family: node.one("family")?.choice(["ipv4", "ipv6"]),
    from,
    to,
    iif: iif && links.nameFor(iif),
    fwmark: fwmark ?? (fwmask && 0),
    fwmask,
    suppressPrefixLength: node.one("suppress-prefix-length", "suppress_prefixlength")?.integer(),
    ...(action ? { action } : { table }),
  };
}
