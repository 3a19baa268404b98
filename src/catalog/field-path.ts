import { isJsonObject, memberOf } from "./json.js";
import type { FieldPath } from "./view.js";

export const CLAIMS = "jsonSchemaVersions";
export const REQUIRED_VIEWS = "requiredViews";

/** In a field's path, the keys of a map. */
export const ANY_KEY = "*";

/** A place in one document. */
export type ValuePath = readonly (string | number)[];

/** These keys are about the document, and no view's own. */
export function isEnvelope([first]: FieldPath): boolean {
  return first === CLAIMS || first === REQUIRED_VIEWS || first === "$schema";
}

/** As in `routes[].via`, or with an index `routes[3].via`. */
export function formatField(path: FieldPath | ValuePath): string {
  return path
    .map((step, index) => (typeof step !== "string" ? `[${step ?? ""}]` : index > 0 ? `.${step}` : step))
    .join("");
}

export function isWithin(path: FieldPath, ancestor: FieldPath): boolean {
  return ancestor.length <= path.length && ancestor.every((step, index) => step === path[index]);
}

/** Each value that the document has for the field. */
export function* valuesAt(
  value: unknown,
  field: FieldPath,
  path: ValuePath = [],
): Generator<{ path: ValuePath; value: unknown }> {
  const step = field[path.length];
  if (step === undefined) {
    if (value !== undefined) yield { path, value };
  } else if (step === null && Array.isArray(value)) {
    for (const [index, entry] of value.entries()) yield* valuesAt(entry, field, [...path, index]);
  } else if (step !== null && isJsonObject(value)) {
    for (const key of step === ANY_KEY ? Object.keys(value) : [step])
      yield* valuesAt(memberOf(value, key), field, [...path, key]);
  }
}

export function hasField(document: unknown, field: FieldPath): boolean {
  return !valuesAt(document, field).next().done;
}
