import type { ObservedRule, Rule } from "../../model/rule.js";
import type { RuleStep } from "../../model/step.js";
import type { Refusal } from "../platform.js";
import type { Requests } from "./requests.js";
import { decodeRule, encodeRule, requestRules } from "./rule-codec.js";

/**
 * An older kernel takes a rule and drops the selectors that it does not know. Such a rule would catch more packets
 * than it should, so it is deleted at once. `before` are the rules from before the steps.
 */
export function undoWiderRules(
  requests: Requests,
  added: readonly RuleStep[],
  before: readonly ObservedRule[],
): Refusal[] {
  const now = requests.read(requestRules, decodeRule);
  // They are counted, since a rule that has come out wider may look just like another.
  const surplus = new Map<string, number>();
  const count = (key: string, by: number): unknown => surplus.set(key, (surplus.get(key) ?? 0) + by);
  const isSpare = (key: string): boolean => (surplus.get(key) ?? 0) > 0;
  for (const { key } of now) count(key, 1);
  for (const { key } of before) count(key, -1);
  const missing: RuleStep[] = [];
  for (const step of added) {
    if (isSpare(step.key)) count(step.key, -1);
    else missing.push(step);
  }
  return missing.flatMap((step) => {
    // The oldest kernels drop the protocol too.
    const wider = now.findLast(
      ({ key, rule, protocol }) =>
        isSpare(key) && [step.protocol, 0].includes(protocol) && differingFields(rule, step.rule).length === 0,
    );
    if (!wider) return [];
    count(wider.key, -1);
    requests.write([wider], (writer, { rule, protocol }) => encodeRule(writer, "delete", rule, protocol));
    const dropped = differingFields(step.rule, wider.rule).join(", ");
    return {
      step,
      reason: `this kernel ignores ${dropped}, so the rule came out wider and was removed`,
      outdated: false,
    };
  });
}

/** Those that `one` has, and `other` has not or has otherwise. */
function differingFields(one: Rule, other: Rule): string[] {
  const others = new Map(Object.entries(other));
  return Object.entries(one).flatMap(([field, value]) =>
    value === undefined || others.get(field) === value ? [] : field,
  );
}
