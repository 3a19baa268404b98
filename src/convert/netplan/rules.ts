import { type Family, familyOf } from "../../model/ip.js";
import type { RuleEntry } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import type { YamlNode } from "../import/yaml.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import { passOverUnaddressed } from "./addresses.js";
import { type Link, passOver } from "./link.js";
import { unlessZero } from "./values.js";

const MAIN_PRIORITY = 32_766;

interface Written {
  link: Link;
  entry: YamlNode;
  family: Family;
  rule: Loose<RuleEntry>;
}

export function importRules(links: readonly Link[]): void {
  const all = links.flatMap((link) =>
    (link.node.get("routing-policy")?.items() ?? []).flatMap((entry) => readRule(link, entry) ?? []),
  );
  for (const family of ["ipv4", "ipv6"]) choosePriorities(all.filter((one) => one.family === family));
  for (const { link, entry, rule } of all) link.draft.merge(entry, { rules: [rule] });
}

/** The kernel puts a rule without a priority just ahead of the first one that it has. */
function choosePriorities(rules: readonly Written[]): void {
  const lowest = rules.reduce((least, { rule }) => Math.min(least, rule.priority || least), MAIN_PRIORITY);
  const chosen = new Map<string, number>();
  const tables = new Set(rules.map(({ rule }) => rule.table));
  for (const { link, entry, rule } of rules.filter((one) => one.rule.priority === undefined)) {
    const text = JSON.stringify(rule);
    rule.priority = chosen.get(text) ?? Math.max(lowest - chosen.size - 1, 1);
    chosen.set(text, rule.priority);
    if (tables.size > 1) {
      const hint = "networkd adds such rules in no fixed order, so check this one's place";
      link.notes.differs(entry.place, `${entry.name} has no priority, and gets ${rule.priority}`, hint);
    }
  }
}

function readRule(link: Link, entry: YamlNode): Written | undefined {
  const [source, destination] = [entry.one("from"), entry.one("to")];
  const rule = {
    priority: entry.one("priority")?.integer(),
    from: withoutHostBits(source?.prefix()),
    to: withoutHostBits(destination?.prefix()),
    fwmark: unlessZero(entry.one("mark")),
    tos: unlessZero(entry.one("type-of-service")),
    table: unlessZero(entry.one("table")) ?? link.draft.document.vrf?.table,
  };
  if (!source && !destination) return entry.error(`${entry.name} needs "from" or "to"`);
  const family = familyOf(rule.from ?? rule.to ?? "");
  if (link.isNetworkManagers && rule.priority === undefined)
    return passOver(link, entry, "NetworkManager gets no rule without a priority");
  return passOverUnaddressed(link, entry, family) ? undefined : { link, entry, family, rule };
}
