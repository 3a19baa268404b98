import { canonicalJson } from "../json.js";
import { compileBundle, isKnownFormat } from "../schema/compile.js";
import type { Validator } from "../view.js";
import { type Condition, type Formula, type Literals, typeOf } from "./formula.js";
import { firstFound, found, NONE, type Outcome, unknown } from "./outcome.js";

/** Undefined where validators may differ. */
export type Truth = boolean | undefined;

/** From here on ajv takes no quotient for a whole number. */
const HUGE_QUOTIENT = 1e21;

const formatChecks = new Map<string, Validator>();
const enumTexts = new WeakMap<Condition, Set<string>>();
const patterns = new WeakMap<Condition, RegExp>();

export function evaluate(formula: Formula, value: unknown): Truth {
  switch (formula.op) {
    case "and":
      return every(formula.parts, (part) => evaluate(part, value));
    case "not":
      return negate(evaluate(formula.part, value));
    case "later":
      return formula.target && evaluate(formula.target, value);
    case "type":
      return typeOf(value) === formula.type;
    default:
      return meets(formula, value);
  }
}

/** The first of the candidates that meets the literals. `none` speaks of the candidates alone. */
export function firstFitting(candidates: Iterable<unknown>, { holding, failing }: Literals): Outcome {
  return firstFound(candidates, (value) => {
    const truths = [every(holding, (one) => meets(one, value)), every(failing, (one) => negate(meets(one, value)))];
    return judged(
      every(truths, (truth) => truth),
      value,
    );
  });
}

export function judged(truth: Truth, value: unknown): Outcome {
  if (truth === undefined)
    return unknown(
      'it turns on a "format" that only one side has, which validators may or may not check, or on a huge number',
    );
  return truth ? found(value) : NONE;
}

export function every<Item>(items: Iterable<Item>, test: (item: Item) => Truth): Truth {
  let all: Truth = true;
  for (const item of items) {
    const truth = test(item);
    if (truth === false) return false;
    if (truth === undefined) all = undefined;
  }
  return all;
}

export function negate(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

function meets(condition: Condition, value: unknown): Truth {
  if (condition.on !== undefined && condition.on !== typeOf(value)) return true;
  switch (condition.op) {
    case "enum":
      return remembered(enumTexts, condition, () => new Set(condition.values.map(canonicalJson))).has(
        canonicalJson(value),
      );
    case "format":
      return hasFormat(condition.format, value) || undefined;
    case "bound": {
      const size = sizeOf(value);
      return size === condition.limit ? !condition.isOpen : size > condition.limit === condition.isLower;
    }
    case "multiple": {
      const quotient = Number(value) / condition.of;
      return Math.abs(quotient) >= HUGE_QUOTIENT ? undefined : Number.isInteger(quotient);
    }
    case "pattern":
      return remembered(patterns, condition, () => new RegExp(condition.pattern, "u")).test(String(value));
    case "unique":
      return new Set((value as unknown[]).map(canonicalJson)).size === sizeOf(value);
    case "items":
      return every((value as unknown[]).slice(condition.from, condition.to), (item) => evaluate(condition.value, item));
    case "members":
      return every(Object.entries(value as object), ([key, member]) => {
        const applies = evaluate(condition.key, key);
        if (applies === false) return true;
        const fits = evaluate(condition.value, member);
        return applies ? fits : fits || undefined;
      });
  }
}

/** A value that has the format passes whether a validator checks formats or not. */
function hasFormat(format: string, value: unknown): boolean {
  if (!isKnownFormat(format)) return false;
  const check = formatChecks.get(format) ?? compileBundle({ format }, format);
  formatChecks.set(format, check);
  return check(value);
}

function sizeOf(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" ? [...value].length : Object.keys(value as object).length;
}

function remembered<Value>(cache: WeakMap<Condition, Value>, condition: Condition, make: () => Value): Value {
  const value = cache.get(condition) ?? make();
  cache.set(condition, value);
  return value;
}
