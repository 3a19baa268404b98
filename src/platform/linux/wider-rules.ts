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
  const present = new Set(now.map(({ key }) => key));
  const expected = new Set([...before, ...added].map(({ key }) => key));
  const strangers = now.filter(({ key }) => !expected.has(key));
  return added.flatMap((step) => {
    const wider = present.has(step.key)
      ? undefined
      : strangers.find(({ rule }) => differingFields(rule, step.rule).length === 0);
    if (!wider) return [];
    strangers.splice(strangers.indexOf(wider), 1);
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
