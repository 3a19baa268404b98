/** Schemas cut down to one field, or with one field cut out. */

import { ANY_KEY } from "../field-path.js";
import { excludeEachOther } from "../inclusion/inclusion.js";
import type { FieldPath } from "../view.js";
import { type Bundle, definitionOf } from "./bundle.js";
import { IN_PLACE, isSchema, mapSubschemas, nodesOf, type Schema, type SchemaObject, subschemasOf } from "./schema.js";

/**
 * The values that a field may have, leaving aside the fields inside it and conditions on other fields. Where an object
 * does not list the field, `declared` takes that as silence, and `allowed` as whatever the object lets other keys be.
 */
export function fieldSchema(bundle: Bundle, path: FieldPath, sense: "declared" | "allowed"): Bundle {
  const at = (schema: Schema, [step, ...rest]: FieldPath): Schema | undefined => {
    if (step === undefined) return shallow(schema, bundle);
    if (typeof schema === "boolean") return sense === "allowed" ? schema : undefined;
    if (schema.type !== undefined && ![schema.type].flat().includes(step === null ? "array" : "object")) return false;
    const here = (part: Schema): Schema | undefined => at(part, [step, ...rest]);
    const choices = [schema.anyOf, schema.oneOf].map((options): Schema | undefined => {
      const found = options?.map(here).filter(isSchema);
      return found?.some((option) => option !== false) || (found && sense === "allowed") ? { anyOf: found } : undefined;
    });
    const parts = [
      ...childrenOf(schema, step, sense).map((child) => at(child, rest)),
      ...(schema.allOf ?? []).map(here),
      ...choices,
      schema.$ref === undefined ? undefined : here(definitionOf(bundle, schema.$ref)),
    ].filter((part) => part !== undefined);
    const outcomes =
      schema.if === undefined ? [] : [schema.then ?? true, schema.else ?? true].map(here).filter(isSchema);
    // What a condition adds to a declaration is not always asked, so it counts only where there is no other.
    if (outcomes.length > 0 && (sense === "allowed" || parts.length === 0)) parts.push({ anyOf: outcomes });
    return parts.length > 0 || sense === "allowed" ? { allOf: [true, ...parts] } : undefined;
  };
  const field = at(bundle, path) ?? sense === "allowed";
  const refers = [...nodesOf(field)].some(({ $ref }) => $ref !== undefined);
  return { allOf: [field], definitions: refers ? bundle.definitions : {} };
}

function childrenOf(schema: SchemaObject, step: string | null, sense: "declared" | "allowed"): Schema[] {
  const { properties = {}, patternProperties = {}, additionalProperties = true, items } = schema;
  if (step === null) return isSchema(items) ? [items] : [];
  const listed = Object.entries(properties).flatMap(([name, child]) => (name === step ? [child] : []));
  if (sense === "declared")
    return step === ANY_KEY && typeof additionalProperties === "object" ? [additionalProperties] : listed;
  const matching = Object.entries(patternProperties).flatMap(([pattern, child]) =>
    new RegExp(pattern, "u").test(step) ? [child] : [],
  );
  return listed.length + matching.length > 0 ? [...listed, ...matching] : [additionalProperties];
}

function shallow(schema: Schema, bundle: Bundle): Schema {
  if (typeof schema === "boolean" || !speaksOfFields(schema, bundle)) return schema;
  const {
    properties,
    required,
    additionalProperties,
    patternProperties,
    propertyNames,
    minProperties,
    maxProperties,
    dependencies,
    ...rest
  } = schema;
  const { items, not, if: condition, then, else: otherwise, allOf = [], anyOf, oneOf, $ref, ...own } = rest;
  const inner = (part: Schema): Schema => shallow(part, bundle);
  const parts = [
    ...allOf.map(inner),
    ...[anyOf, oneOf].flatMap((options) => (options ? { anyOf: options.map(inner) } : [])),
    ...($ref === undefined ? [] : [inner(definitionOf(bundle, $ref))]),
  ];
  // A schema that lists fields means an object, whether it says so or not.
  const type = own.type ?? (properties || required ? "object" : items && "array");
  return { ...own, ...(type && { type }), allOf: [true, ...parts] };
}

function speaksOfFields(schema: Schema, bundle: Bundle): boolean {
  if (typeof schema === "boolean") return false;
  if (schema.properties || schema.required || schema.items || typeof schema.additionalProperties === "object")
    return true;
  const parts = [
    ...subschemasOf(schema, IN_PLACE),
    ...(schema.$ref === undefined ? [] : [definitionOf(bundle, schema.$ref)]),
  ];
  return parts.some((part) => speaksOfFields(part, bundle));
}

/** Allows the documents that lack the field: those that never had it, and those from which it is taken though all had it. */
export function withoutField(bundle: Bundle, path: FieldPath): Bundle {
  const definitions = { ...bundle.definitions };
  const cut = (schema: Schema, steps: FieldPath, isCertain: boolean): Schema => {
    const [step, ...rest] = steps;
    if (typeof schema === "boolean" || step === undefined) return schema;
    const copy = mapSubschemas(schema, (child, keyword) => {
      if (["allOf", "anyOf", "oneOf", "then", "else"].includes(keyword))
        return cut(child, steps, isCertain && keyword === "allOf");
      const isNext = keyword === (step === null ? "items" : step === ANY_KEY && "additionalProperties");
      return isNext ? cut(child, rest, true) : child;
    });
    if (schema.$ref !== undefined) {
      const target = cut(definitionOf({ definitions }, schema.$ref), steps, isCertain);
      // A tree loses the field at every depth. Any other definition may be shared, and is changed in a copy.
      if (isRecursive(bundle, schema.$ref)) definitions[schema.$ref.replace(/.*\//, "")] = target;
      else Object.assign(copy, { $ref: undefined, allOf: [...(copy.allOf ?? []), target] });
    }
    if (step === null) return copy;
    if (copy.required && rest.length === 0 && isCertain) copy.required = copy.required.filter((name) => name !== step);
    const child = Object.hasOwn(copy.properties ?? {}, step) ? copy.properties?.[step] : undefined;
    if (child !== undefined)
      copy.properties = { ...copy.properties, [step]: rest.length > 0 && cut(child, rest, true) };
    return copy;
  };
  return { allOf: [cut({ ...bundle, definitions: undefined }, path, true)], definitions };
}

function isRecursive(bundle: Bundle, reference: string): boolean {
  const referredBy = (one: string): string[] => nodesOf(definitionOf(bundle, one)).flatMap(({ $ref }) => $ref ?? []);
  const reached = new Set(referredBy(reference));
  for (const one of reached) for (const next of referredBy(one)) reached.add(next);
  return reached.has(reference);
}

/** The documents of the bundle that have the field, with a value that satisfies `schema`. */
export function withValueAt(bundle: Bundle, path: FieldPath, schema: Schema): Bundle {
  const demand = path.reduceRight((inner: Schema, step): Schema => {
    if (step === ANY_KEY) return { type: "object", not: { additionalProperties: { not: inner } } };
    return step === null
      ? { type: "array", contains: inner }
      : { type: "object", required: [step], properties: { [step]: inner } };
  }, schema);
  return { ...bundle, allOf: [...(bundle.allOf ?? []), demand] };
}

export function allowsField(bundle: Bundle, path: FieldPath): boolean {
  return !excludeEachOther([fieldSchema(bundle, path, "allowed")]);
}

/** Whether it refuses keys that it does not list. */
export function isClosed(bundle: Bundle): boolean {
  return !allowsField(bundle, ["aKeyThatNoSchemaLists"]);
}
