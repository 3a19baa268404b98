import { formatField } from "../../catalog/field-path.js";
import { isJsonObject, pointerSteps } from "../../catalog/json.js";
import type { SchemaError, Validator } from "../../catalog/view.js";
import type { JsonPath } from "../profile.js";
import type { Report } from "../report.js";
import { alternativesOf, childShape, describeShape, type Shape } from "../shape.js";
import { suggest } from "../suggest.js";
import { describeValue, listChoices, quote } from "../wording.js";

/**
 * A document after `checkSchema`. Whatever was rejected is now undefined under a key that stays, as is the key that a
 * misspelt one was taken for. So later checks can trust each value, and can tell with `in` that the user tried to give
 * one, which keeps a single mistake from being reported twice.
 */
export type Sifted<Value> = Value extends readonly (infer Entry)[]
  ? (Sifted<Entry> | undefined)[]
  : Value extends object
    ? { [Key in keyof Value]?: Sifted<Value[Key]> }
    : Value;

type Container = Record<string | number, unknown>;

/** ajv cannot stop after some errors, so a long list is validated this many entries at a time. */
const SLICE = 500;
const MOST_KEYS_LISTED = 13;

export interface UnknownKey {
  object: Container;
  path: JsonPath;
}

/** Reports what the schema objects to, in plain words, and sifts it out. Unknown keys go to `tolerated` if that is given. */
export function checkSchema(
  document: Container,
  validate: Validator,
  shape: Shape,
  report: Report,
  tolerated?: UnknownKey[],
): void {
  const longLists = Object.keys(shape.properties ?? {}).flatMap((key) => {
    const list = document[key];
    return Array.isArray(list) && list.length > SLICE ? [{ key, list }] : [];
  });
  const head = { ...document };
  for (const { key, list } of longLists) head[key] = list.slice(0, SLICE);
  if (!validate(head)) explainAll(validate.errors ?? [], 0);
  for (const { key, list } of longLists) {
    for (let start = SLICE; start < list.length && !report.full; start += SLICE) {
      validate({ [key]: list.slice(start, start + SLICE) });
      explainAll(validate.errors?.filter((error) => error.instancePath !== "") ?? [], start);
    }
  }

  function explainAll(errors: readonly SchemaError[], firstIndex: number): void {
    // Missing keys come last, since a misspelt key may account for one.
    const missing = errors.filter((error) => error.keyword === "required");
    for (const error of [...errors.filter((other) => other.keyword !== "required"), ...missing]) {
      if (report.full) return;
      const path = pathOf(error);
      if (typeof path[1] === "number") path[1] += firstIndex;
      const spot = follow(document, shape, path);
      const key = error.params?.additionalProperty;
      if (tolerated && key !== undefined && isJsonObject(spot.value))
        tolerated.push({ object: spot.value, path: [...path, key] });
      else explain(error, spot, report);
    }
  }
}

export function pathOf(error: SchemaError): (string | number)[] {
  return pointerSteps(error.instancePath).map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}

interface Spot {
  path: JsonPath;
  parent: Container;
  value: unknown;
  shape: Shape;
}

function follow(document: Container, shape: Shape, path: JsonPath): Spot {
  const spot: Spot = { path, parent: {}, value: document, shape };
  for (const step of path) {
    // A list of the wrong length has been sifted out, with the entries that later errors speak of.
    spot.parent = (spot.value ?? {}) as Container;
    spot.value = spot.parent[step];
    spot.shape = childShape(spot.shape, step) ?? {};
  }
  return spot;
}

function explain(error: SchemaError, { path, parent, value, shape }: Spot, report: Report): void {
  const objectShape = alternativesOf(shape).find((alternative) => alternative.type === "object");
  if (objectShape && isJsonObject(value)) {
    const { additionalProperty: unknown, missingProperty: missing } = error.params ?? {};
    if (unknown !== undefined) explainUnknownKey(unknown, path, value, objectShape, report);
    if (missing !== undefined && !(missing in value)) explainMissingKey(missing, path, objectShape, report);
    return;
  }
  // Each alternative objects to the same value; the first error has already sifted it out.
  if (value === undefined) return;
  const message = `${formatField(path)} must be ${describeShape(shape)}`;
  if (shape.title === "SecretSource")
    report.error(path, "invalid-value", message, 'such as {"file": "/etc/netkeel/secrets/NAME"}');
  else report.error(path, "invalid-value", `${message}, not ${describeValue(value)}`, hintForValue(value, shape));
  parent[path.at(-1) ?? ""] = undefined;
}

function explainUnknownKey(key: string, path: JsonPath, object: Container, shape: Shape, report: Report): void {
  const known = Object.keys(shape.properties ?? {}).filter((name) => name !== "$schema");
  const homes = known.filter((name) => shape.properties?.[name]?.properties && childShape(shape.properties[name], key));
  const meant = suggest(key, known);
  let hint = "the reference lists every key";
  if (homes.length > 0) hint = `it belongs inside ${listChoices(homes.map(quote))}`;
  else if (meant) hint = `did you mean ${quote(meant)}?`;
  else if (known.length <= MOST_KEYS_LISTED) hint = `expected ${listChoices(known.map(quote))}`;
  const where = path.length > 0 ? ` in ${formatField(path)}` : "";
  report.keyError([...path, key], "unknown-key", `unknown key ${quote(key)}${where}`, hint);
  const standsFor = homes[0] ?? meant;
  if (standsFor !== undefined && !(standsFor in object)) object[standsFor] = undefined;
}

function explainMissingKey(key: string, path: JsonPath, shape: Shape, report: Report): void {
  const field = childShape(shape, key) ?? {};
  const example = field.items?.examples?.[0];
  const hint = example ? `add "${key}": ["${example}"]` : `it takes ${describeShape(field)}`;
  report.keyError(
    path,
    "missing-key",
    `${path.length > 0 ? formatField(path) : "this object"} needs the key "${key}"`,
    hint,
  );
}

function hintForValue(value: unknown, shape: Shape): string | undefined {
  const alternatives = alternativesOf(shape);
  const takes = (type: Shape["type"]) => alternatives.some((alternative) => alternative.type === type);
  const choices = alternatives.flatMap((alternative) => alternative.enum ?? []);
  if (value === null) return "leave out what netkeel should not manage";
  if (takes("array") && !Array.isArray(value)) return "put it in square brackets";
  if (shape.title === "duration" && /^[\d.]+$/.test(describeValue(value).replaceAll('"', ""))) {
    return "a duration needs a unit: us, ms, s, min or h";
  }
  if (typeof value !== "string") return undefined;
  const number = /^\d+$/.test(value) && (takes("integer") || choices.includes(Number(value)));
  if (number || (takes("boolean") && /^(?:true|false)$/.test(value))) return "remove the quotes";
  const names = choices.filter((choice) => typeof choice === "string");
  const meant = suggest(value, names);
  return meant && `did you mean ${quote(meant)}?`;
}
