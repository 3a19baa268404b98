import { NetkeelError, plainReason } from "../../model/error.js";
import { canonicalJson } from "../json.js";
import { type Bundle, bundleSchema } from "../schema/bundle.js";
import { compileBothWays, metaSchemaAt, requireSchema } from "../schema/compile.js";
import { isSchema, type Schema } from "../schema/schema.js";
import type { Validator } from "../view.js";
import { type Formula, Logic } from "./formula.js";
import { GaveUp, type Outcome, unknown } from "./outcome.js";
import { Solver } from "./solver.js";
import { toFormula } from "./translate.js";

export type Inclusion =
  { verdict: "proven" } | { verdict: "refuted"; witness: unknown } | { verdict: "unknown"; reason: string };

/**
 * Whether every document that is valid under `inner` is valid under `outer`. Both are draft-07 schemas that refer only
 * to themselves. A witness is valid under `inner` and not under `outer`. It never throws: what it cannot read is unknown.
 */
export function checkInclusion(inner: unknown, outer: unknown): Inclusion {
  const outcome = guarded(() => {
    const [inside, outside] = [read(inner, "the inner schema"), read(outer, "the outer schema")];
    if (canonicalJson(inside.bundle) === canonicalJson(outside.bundle)) return { kind: "none" };
    return search([inside, { ...outside, mustFail: true }]);
  });
  if (outcome.kind === "found") return { verdict: "refuted", witness: outcome.value };
  return outcome.kind === "none" ? { verdict: "proven" } : { verdict: "unknown", reason: outcome.reason };
}

/** A document that is valid under all of the schemas. */
export function findDocument(schemas: readonly Schema[]): Outcome {
  return guarded(() => search(schemas.map((schema) => read(schema, "a schema"))));
}

/** Whether it is proven that no document is valid under all of the schemas. Quick, since nothing is compiled. */
export function excludeEachOther(schemas: readonly Schema[]): boolean {
  return guarded(() => solve(schemas.map((schema) => read(schema, "a schema")))).kind === "none";
}

interface Demand {
  bundle: Bundle;
  validators(): Validator[];
  mustFail?: boolean;
}

/** A catalog's check holds every view against one producer, which takes long to compile. */
const MOST_REMEMBERED = 32;
const remembered = new Map<string, Demand>();

function read(value: unknown, name: string): Demand {
  const text = isSchema(value) ? textOf(value) : undefined;
  const demand = remembered.get(text ?? "") ?? prepare(requireSchema(value, name), name);
  if (text === undefined) return demand;
  remembered.delete(text);
  remembered.set(text, demand);
  for (const [oldest] of remembered) if (remembered.size > MOST_REMEMBERED) remembered.delete(oldest);
  return demand;
}

/** Undefined for what JSON cannot spell exactly. */
function textOf(schema: Schema): string | undefined {
  try {
    const text = JSON.stringify(schema);
    return /[:,[]null/.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

function prepare(given: Schema, name: string): Demand {
  // The caller may change its own later.
  const schema = structuredClone(given);
  let validators: Validator[] | undefined;
  return {
    bundle: bundleSchema(schema, name, metaSchemaAt),
    validators() {
      validators ??= compileBothWays(schema);
      return validators;
    },
  };
}

function solve(demands: readonly Demand[]): Outcome {
  const logic = new Logic();
  const formulaOf = ({ bundle, mustFail }: Demand): Formula =>
    mustFail ? logic.not(toFormula(bundle, logic)) : toFormula(bundle, logic);
  return new Solver(logic).solve(logic.and(demands.map(formulaOf)));
}

function search(demands: readonly Demand[]): Outcome {
  const outcome = solve(demands);
  if (outcome.kind !== "found") return outcome;
  // As a document it is a tree: the search may have used one object in two places.
  const value: unknown = JSON.parse(JSON.stringify(outcome.value));
  return demands.every((demand) => isConfirmed(demand, value))
    ? { kind: "found", value }
    : unknown("ajv does not confirm the document that was found");
}

function isConfirmed({ validators, mustFail = false }: Demand, value: unknown): boolean {
  try {
    return validators().every((validate) => validate(value) !== mustFail);
  } catch (error) {
    throw new GaveUp(`ajv cannot use a schema: ${plainReason(error)}`);
  }
}

function guarded(work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return unknown("the schemas are nested too deeply");
    // A SyntaxError is from a pattern that is no regular expression.
    if (error instanceof GaveUp || error instanceof NetkeelError || error instanceof SyntaxError)
      return unknown(error.message);
    throw error;
  }
}
