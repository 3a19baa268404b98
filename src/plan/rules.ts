import { deletionFits, describeRule, type ObservedRule } from "../model/rule.js";
import type { RuleStep } from "../model/step.js";
import type { Draft } from "./draft.js";

export function planRules(draft: Draft): void {
  const { desired, observed, ledger } = draft;
  const present = new Set(observed.rules.map(({ key }) => key));
  for (const owed of ledger.blockedRules) {
    if (desired.blockedRules.has(owed.key) || observed.rules.some((found) => isSameRule(found, owed))) continue;
    present.add(owed.key);
    draft.steps.addRules.push({ ...step("add", owed, undefined), note: "it is no longer blocked" });
  }
  for (const { key, rule, profile } of desired.rules.values()) {
    if (!present.has(key))
      draft.steps.addRules.push(step("add", { key, rule, protocol: ledger.protocols[0] ?? 0 }, profile));
  }
  planDeletions(draft);
}

export function isSameRule(one: ObservedRule, other: ObservedRule): boolean {
  return one.key === other.key && one.protocol === other.protocol;
}

function planDeletions(draft: Draft): void {
  const { desired, observed, ledger } = draft;
  const hasOwnProtocol = ({ protocol }: ObservedRule): boolean => ledger.protocols.includes(protocol);
  const adopted = new Map(ledger.adoptedRules.map(({ key, protocol }) => [key, protocol]));
  const keptKeys = new Set<string>();
  // Only a rule further up with the same priority can be hit in another's place.
  let staying: ObservedRule[] = [];
  for (const found of observed.rules) {
    const { key, rule, protocol } = found;
    if (staying[0]?.rule.priority !== rule.priority || staying[0].rule.family !== rule.family) staying = [];
    const isOwn = hasOwnProtocol(found) || adopted.get(key) === protocol;
    if (adopted.get(key) === protocol) adopted.delete(key);
    const blocker = desired.blockedRules.get(key)?.profile;
    if (blocker === undefined && (!isOwn || (desired.rules.has(key) && !keptKeys.has(key)))) {
      if (isOwn) keptKeys.add(key);
      staying.push(found);
      continue;
    }
    const inTheWay = staying.filter((other) => other.key !== key && deletionFits(found, other));
    const foreign = inTheWay.find((other) => !hasOwnProtocol(other));
    if (foreign) {
      const reason = `the rule "${describeRule(rule)}" stays, since the kernel would delete another program's "${describeRule(foreign.rule)}" instead`;
      draft.waits.push({ profile: blocker ?? "", linkName: undefined, on: "conflict", reason });
      staying.push(found);
      continue;
    }
    staying = staying.filter((other) => !inTheWay.includes(other));
    const note = blocker === undefined || isOwn ? undefined : "blocked; it comes back when the profile goes";
    draft.steps.deleteRulesAndRoutes.push({ ...step("delete", found, blocker), inTheWay, note });
  }
}

function step(op: RuleStep["op"], { key, rule, protocol }: ObservedRule, profile: string | undefined): RuleStep {
  return { type: "rule", op, key, rule, protocol, profile, linkName: undefined, impact: "none" };
}
