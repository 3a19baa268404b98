/** The fields that a schema declares. */
import { NetkeelError } from "../../model/error.js";
import { ANY_KEY, isEnvelope, isWithin } from "../field-path.js";
import type { Alias, FieldPath } from "../view.js";
import { type Bundle, definitionOf } from "./bundle.js";
import { isSchema, type Schema, type SchemaObject, subschemasOf } from "./schema.js";

const MOST_VISITS = 100_000;
const LIMITS =
  "minimum exclusiveMinimum maximum exclusiveMaximum multipleOf minLength maxLength minItems maxItems pattern format".split(
    " ",
  );

export interface Field {
  path: FieldPath;
  /** Wherever the object that holds it is there. */
  isRequired: boolean;
  /** All that speak of it. Empty if it is only named in `required`. */
  nodes: SchemaObject[];
}

export function fieldKey(path: FieldPath): string {
  return JSON.stringify(path);
}

/** Parents come before their children. A recursive schema's fields are listed to the point where they repeat. */
export function fieldsOf(bundle: Bundle): Field[] {
  const fields = new Map<string, Field>();
  const fieldAt = (path: FieldPath): Field => {
    const field = fields.get(fieldKey(path)) ?? { path, isRequired: false, nodes: [] };
    fields.set(fieldKey(path), field);
    return field;
  };
  let visits = 0;
  const visit = (schema: Schema, path: FieldPath, isCertain: boolean, trail: readonly string[]): void => {
    if (++visits > MOST_VISITS)
      throw new NetkeelError("too-large", "the schema declares too many fields", { invalidInput: true });
    if (schema === false) return;
    const node = schema === true ? {} : schema;
    if (path.length > 0) fieldAt(path).nodes.push(node);
    for (const [name, child] of Object.entries(node.properties ?? {})) visit(child, [...path, name], true, trail);
    if (path.length > 0 && typeof node.additionalProperties === "object")
      visit(node.additionalProperties, [...path, ANY_KEY], true, trail);
    for (const name of node.required ?? []) fieldAt([...path, name]).isRequired ||= isCertain;
    if (isSchema(node.items)) visit(node.items, [...path, null], true, trail);
    for (const part of node.allOf ?? []) visit(part, path, isCertain, trail);
    for (const option of subschemasOf(node, ["anyOf", "oneOf", "then", "else"])) visit(option, path, false, trail);
    if (node.$ref !== undefined && !trail.includes(node.$ref))
      visit(definitionOf(bundle, node.$ref), path, isCertain, [...trail, node.$ref]);
  };
  visit(bundle, [], true, []);
  return [...fields.values()];
}

/** Those that a person would list: no entries of lists as such, and not the claims. */
export function namedFields(fields: readonly Field[]): Field[] {
  return fields.filter(({ path }) => path.at(-1) !== null && !isEnvelope(path));
}

export function aliasesIn(fields: readonly Field[]): Alias[] {
  return fields.flatMap(({ path, nodes }) => {
    const name = path.at(-1);
    const of = nodes.find(({ aliasOf }) => aliasOf !== undefined)?.aliasOf;
    return typeof name === "string" && typeof of === "string" ? { parent: path.slice(0, -1), name, of } : [];
  });
}

/** The fields that none of the `earlier` views declares; or, if there are none, all. An object that only groups fields is no field of its own. */
export function ownFieldsOf(fields: readonly Field[], earlier: readonly Field[]): FieldPath[] {
  const known = new Set(earlier.map(({ path }) => fieldKey(path)));
  const groups = new Set(fields.flatMap(({ path }) => (path.at(-1) === null ? [] : fieldKey(path.slice(0, -1)))));
  const all = namedFields(fields)
    .map(({ path }) => path)
    .filter((path) => !groups.has(fieldKey(path)));
  const fresh = all.filter((path) => !known.has(fieldKey(path)));
  const own = fresh.length > 0 ? fresh : all;
  return own.filter((path) => !own.some((other) => other !== path && isWithin(path, other)));
}

/** Such as `integer, minimum 1, required`. */
export function describeField({ nodes, isRequired }: Field): string {
  const json = (value: unknown): string => JSON.stringify(value);
  const kinds = nodes.flatMap(
    (node) => node.enum?.map(json) ?? (node.const === undefined ? (node.type ?? []) : json(node.const)),
  );
  const limits = nodes.flatMap((node) =>
    LIMITS.flatMap((keyword) => (node[keyword] === undefined ? [] : `${keyword} ${node[keyword]}`)),
  );
  const marks = [...nodes.map(({ aliasOf }) => aliasOf && `another name for ${aliasOf}`), isRequired && "required"];
  return [
    [...new Set(kinds)].join(" or ") || (nodes.some(({ properties }) => properties) ? "object" : "anything"),
    ...new Set(limits),
    ...marks.filter(Boolean),
  ].join(", ");
}
