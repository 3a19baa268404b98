/** JSON Schema draft-07, and the catalog's own keywords. */
import { isJsonObject } from "../json.js";

export const DRAFT_07 = "http://json-schema.org/draft-07/schema#";

export type Schema = boolean | SchemaObject;

export interface SchemaObject {
  [keyword: string]: unknown;
  $id?: string;
  $ref?: string;
  title?: string;
  description?: string;
  type?: string | string[];
  enum?: unknown[];
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  propertyNames?: Schema;
  dependencies?: Record<string, Schema | string[]>;
  required?: string[];
  items?: Schema | Schema[];
  additionalItems?: Schema;
  contains?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
  definitions?: Record<string, Schema>;
}

/** Their subschemas judge the same value as the schema itself. */
export const IN_PLACE = ["allOf", "anyOf", "oneOf", "not", "if", "then", "else", "dependencies"];
const BY_NAME = ["properties", "patternProperties", "dependencies", "definitions", "$defs"];
const APPLICATORS = [
  ...IN_PLACE,
  ...BY_NAME,
  "additionalProperties",
  "propertyNames",
  "items",
  "additionalItems",
  "contains",
];

export const CATALOG_KEYWORDS = ["version", "mustUnderstand", "aliasOf", "openEnded"];

const KNOWN: ReadonlySet<string> = new Set([
  ...APPLICATORS,
  ...CATALOG_KEYWORDS,
  ..."$ref type enum const required format pattern minLength maxLength minProperties maxProperties".split(" "),
  ..."minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minItems maxItems uniqueItems".split(" "),
  ..."$schema $id $comment title description default examples readOnly writeOnly deprecated".split(" "),
  ..."contentMediaType contentEncoding markdownDescription deprecationMessage enumDescriptions defaultSnippets".split(
    " ",
  ),
]);

/** A keyword of another draft, or a misspelt one, may be meant to restrict something. One that starts with `x-` is a note. */
export function unknownKeywordOf(schema: SchemaObject): string | undefined {
  return Object.keys(schema).find((keyword) => !KNOWN.has(keyword) && !keyword.startsWith("x-"));
}

export function isSchema(value: unknown): value is Schema {
  return typeof value === "boolean" || isJsonObject(value);
}

/** A copy with each direct subschema rewritten. */
export function mapSubschemas(schema: SchemaObject, rewrite: (child: Schema, keyword: string) => Schema): SchemaObject {
  const copy = { ...schema };
  for (const keyword of new Set(APPLICATORS)) {
    const value = schema[keyword];
    const visit = (child: unknown): unknown => (isSchema(child) ? rewrite(child, keyword) : child);
    if (value === undefined) continue;
    if (Array.isArray(value)) copy[keyword] = value.map(visit);
    else if (!BY_NAME.includes(keyword) || !isJsonObject(value)) copy[keyword] = visit(value);
    else copy[keyword] = Object.fromEntries(Object.entries(value).map(([name, child]) => [name, visit(child)]));
  }
  return copy;
}

export function subschemasOf(schema: SchemaObject, keywords: readonly string[] = APPLICATORS): Schema[] {
  const children: Schema[] = [];
  mapSubschemas(schema, (child, keyword) => {
    if (keywords.includes(keyword)) children.push(child);
    return child;
  });
  return children;
}

/** The schema and all that is written inside it. References are not followed. */
export function nodesOf(schema: Schema): SchemaObject[] {
  return typeof schema === "boolean" ? [] : [schema, ...subschemasOf(schema).flatMap(nodesOf)];
}

export function asObject(schema: Schema): SchemaObject {
  if (typeof schema !== "boolean") return schema;
  return schema ? {} : { not: {} };
}
