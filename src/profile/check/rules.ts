import type { ProfileDocument, RuleEntry } from "../generated/profile.js";
import type { Report } from "../report.js";
import { quote } from "../wording.js";
import { AddressReader } from "./ip.js";
import type { Sifted } from "./schema.js";
import { checkLinkName, refuseKeys } from "./values.js";

type Rule = Sifted<RuleEntry>;

const RANGES = [
  { key: "sport", least: 1, most: 65_534 },
  { key: "dport", least: 1, most: 65_534 },
  { key: "uidRange", least: 0, most: 0xffff_fffe },
] as const;

/** IPv4 rules compare only the type-of-service bits of RFC 1349. */
const MAX_IPV4_TOS = 0x1c;

export function checkRules(document: Sifted<ProfileDocument>, report: Report): void {
  report.each("rules", document.rules, (rule) => {
    checkSelectors(rule, report);
    checkAction(rule, report);
  });
}

function checkSelectors(rule: Rule, report: Report): void {
  const reader = new AddressReader(rule, report);
  reader.network(rule.from, "from", "all");
  reader.network(rule.to, "to", "all");
  checkLinkName(rule.iif, "iif", report);
  checkLinkName(rule.oif, "oif", report);
  if ((rule.tos ?? 0) > MAX_IPV4_TOS) reader.onlyFor("ipv6", "tos", `a "tos" above ${MAX_IPV4_TOS}`);
  for (const { key, least, most } of RANGES) {
    const range = rule[key];
    if (typeof range !== "string") continue;
    const [low = 0, high = 0] = range.split("-").map(Number);
    if (least <= low && low <= high && high <= most) continue;
    report.error(
      [key],
      "invalid-value",
      `"${key}" must run from low to high within ${least}-${most}, not ${quote(range)}`,
    );
  }
}

function checkAction(rule: Rule, report: Report): void {
  if ("action" in rule && rule.action === undefined) return;
  const action = rule.action ?? ("goto" in rule ? "goto" : "lookup");
  const reason = `has no meaning with the action "${action}"`;
  if (action !== "lookup") refuseKeys(rule, ["table", "l3mdev", "suppressPrefixLength"], reason, report);
  else if (rule.l3mdev) refuseKeys(rule, ["table"], 'cannot stand beside "l3mdev", which picks the table', report);

  if (action !== "goto") {
    refuseKeys(rule, ["goto"], reason, report);
  } else if (!("goto" in rule)) {
    report.error(["action"], "missing-key", 'the action "goto" needs the key "goto", the priority to go on at');
  } else if (rule.goto !== undefined && rule.priority !== undefined && rule.goto <= rule.priority) {
    report.error(["goto"], "invalid-value", `"goto" must be above the rule's own priority, ${rule.priority}`);
  }
}
