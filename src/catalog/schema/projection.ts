/** Schemas cut down to one field, or with one field cut out. */
import type { FieldPath } from "../view.js";
import { type Bundle, definitionOf } from "./bundle.js";
import { IN_PLACE, isSchema, mapSubschemas, type Schema, type SchemaObject, subschemasOf } from "./schema.js";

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
    return parts.length > 0 || sense === "allowed" ? { allOf: [true, ...parts] } : undefined;
  };
  return { allOf: [at(bundle, path) ?? sense === "allowed"], definitions: bundle.definitions };
}

function childrenOf(schema: SchemaObject, step: string | null, sense: "declared" | "allowed"): Schema[] {
  const { properties = {}, patternProperties = {}, additionalProperties = true, items } = schema;
  if (step === null) return isSchema(items) ? [items] : [];
  const listed = Object.entries(properties).flatMap(([name, child]) => (name === step ? [child] : []));
  if (sense === "declared") return listed;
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
  if (schema.properties || schema.required || isSchema(schema.items)) return true;
  const parts = [
    ...subschemasOf(schema, IN_PLACE),
    ...(schema.$ref === undefined ? [] : [definitionOf(bundle, schema.$ref)]),
  ];
  return parts.some((part) => speaksOfFields(part, bundle));
}

/** The schema as if it had never listed or required the field. */
export function withoutField(bundle: Bundle, path: FieldPath): Bundle {
  const cut = (schema: Schema, steps: FieldPath): Schema => {
    const [step, ...rest] = steps;
    if (typeof schema === "boolean" || step === undefined) return schema;
    const { $ref, ...own } = schema;
    const copy = mapSubschemas(own, (child, keyword) => {
      if (["allOf", "anyOf", "oneOf", "then", "else"].includes(keyword)) return cut(child, steps);
      return keyword === "items" && step === null ? cut(child, rest) : child;
    });
    // Others may share the definition, so it is changed in a copy.
    if ($ref !== undefined) copy.allOf = [...(copy.allOf ?? []), cut(definitionOf(bundle, $ref), steps)];
    if (step === null) return copy;
    if (copy.required && rest.length === 0) copy.required = copy.required.filter((name) => name !== step);
    const child = Object.hasOwn(copy.properties ?? {}, step) ? copy.properties?.[step] : undefined;
    if (child !== undefined)
      copy.properties = { ...copy.properties, [step]: rest.length === 0 ? false : cut(child, rest) };
    return copy;
  };
  return { allOf: [cut({ ...bundle, definitions: undefined }, path)], definitions: bundle.definitions };
}
