import { type Family, familyOf } from "../../model/ip.js";
import { IP_PROTOCOLS } from "../../model/numbers.js";
import type { RuleEntry } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { type Fields, readFields } from "./fields.js";
import { network } from "./routes.js";
import { flag, integer, nonZero, text } from "./values.js";
import type { Work } from "./work.js";

const ACTIONS = {
  table: "lookup",
  goto: "goto",
  nop: "nop",
  blackhole: "blackhole",
  unreachable: "unreachable",
  prohibit: "prohibit",
} as const;
const FAMILIES: Record<string, Family[]> = { ipv4: ["ipv4"], ipv6: ["ipv6"], both: ["ipv4", "ipv6"] };
const PROTOCOLS = Object.keys(IP_PROTOCOLS) as (keyof typeof IP_PROTOCOLS)[];

const range = (setting: Setting): number | string | undefined =>
  /^\d+-\d+$/.test(setting.value) ? setting.value : integer(setting);

const RULE: Fields<RuleEntry> = {
  priority: ["Priority", integer],
  from: ["From", network],
  to: ["To", network],
  iif: ["IncomingInterface", text],
  oif: ["OutgoingInterface", text],
  tos: ["TypeOfService", nonZero],
  ipProto: ["IPProtocol", (setting) => (/^\d/.test(setting.value) ? nonZero(setting) : setting.choice(PROTOCOLS))],
  sport: ["SourcePort", range],
  dport: ["DestinationPort", range],
  invert: ["InvertRule", flag],
  l3mdev: ["L3MasterDevice", flag],
  suppressPrefixLength: ["SuppressPrefixLength", integer],
  action: ["Type", (setting) => setting.choice(ACTIONS)],
  goto: ["GoTo", integer],
};

export function takeRules(work: Work): void {
  const { draft, unit, host, notes } = work;
  for (const section of unit.each("RoutingPolicyRule")) {
    const rule = ruleOf(section, work);
    const told = rule.from ?? rule.to;
    const families = section.one("Family")?.choice(FAMILIES) ?? [told === undefined ? "ipv4" : familyOf(told)];
    const asked = new Set(["Family", "FirewallMark", "Table", "User", ...Object.values(RULE).map(([key]) => key)]);
    // Without one of its tests, a rule would take more packets.
    const foreign = section.all(...section.keys().filter((key) => !asked.has(key)))[0];
    if (foreign) notes.lacks(foreign.place, `this rule (with ${foreign.name})`);
    for (const family of foreign ? [] : families) {
      const priority = rule.priority ?? host.rulePriorities[family].of(JSON.stringify(rule));
      if (rule.priority === undefined)
        notes.differs(section.place, `without Priority= the rule's place is left to chance; it gets ${priority}`);
      draft.merge(section, { rules: [{ ...rule, priority, family }] });
    }
  }
}

function ruleOf(section: Section, { host, notes }: Work): Loose<RuleEntry> {
  const rule = readFields(section, RULE);
  const [table, user] = [section.one("Table"), section.one("User")];
  const [fwmark, fwmask] = section.one("FirewallMark")?.split(/\//).map(integer) ?? [];
  const looksUp = (rule.action ?? "lookup") === "lookup" && rule.goto === undefined;
  for (const { place, name } of looksUp ? [] : section.all("Table", "SuppressPrefixLength"))
    notes.ineffective(place, `${name} has no effect in a rule that looks in no table`);
  return {
    ...rule,
    fwmark,
    fwmask,
    uidRange: user && (/^\d+-\d+$/.test(user.value) ? user.value : host.account(user, "/etc/passwd")),
    table: table && looksUp && !rule.l3mdev ? host.table(table) : undefined,
    suppressPrefixLength: looksUp ? rule.suppressPrefixLength : undefined,
  };
}
