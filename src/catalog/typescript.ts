/** A view as TypeScript. Other views' fields are left out of the types, so that a consumer cannot rely on them by accident. */
import type { Bundle } from "./schema/bundle.js";
import { isSchema, type Schema, type SchemaObject } from "./schema/schema.js";

const SCALARS: Record<string, string> = {
  string: "string",
  number: "number",
  integer: "number",
  boolean: "boolean",
  null: "null",
};

export function toTypeScript(name: string, bundle: Bundle): string {
  const root = identifierOf(name);
  const names = new Map<string, string>();
  for (const key of Object.keys(bundle.definitions)) {
    let identifier = root + identifierOf(key);
    while ([...names.values()].includes(identifier)) identifier += "_";
    names.set(`#/definitions/${key}`, identifier);
  }
  const declare = (identifier: string | undefined, schema: Schema): string =>
    `${comment(schema, "")}export type ${identifier} = ${typeOf(schema, "", names)};\n`;
  const definitions = Object.entries(bundle.definitions).map(([key, schema]) =>
    declare(names.get(`#/definitions/${key}`), schema),
  );
  return [`// The view ${name}, from \`netkeel catalog types\`.\n`, declare(root, bundle), ...definitions].join("\n");
}

function identifierOf(name: string): string {
  const joined = name
    .replace(/(?<=\d)[^A-Za-z0-9]+(?=\d)/g, "_")
    .replace(/(?:^|[.-]+)(.?)/g, (_, first: string) => first.toUpperCase());
  return /^\d/.test(joined) ? `View${joined}` : joined;
}

function typeOf(schema: Schema, indent: string, names: ReadonlyMap<string, string>): string {
  if (typeof schema === "boolean") return schema ? "unknown" : "never";
  const inner = (part: Schema): string => typeOf(part, indent, names);
  const literals = schema.const === undefined ? schema.enum : [schema.const];
  const implied = schema.properties || schema.required ? ["object"] : schema.items === undefined ? [] : ["array"];
  const own =
    literals?.map((value) => JSON.stringify(value)) ??
    [schema.type ?? implied].flat().map((type) => {
      if (type === "object") return objectType(schema, indent, names);
      return type === "array"
        ? `${grouped(isSchema(schema.items) ? inner(schema.items) : "unknown")}[]`
        : (SCALARS[type] ?? "unknown");
    });
  const unions = [own, schema.anyOf?.map(inner) ?? [], schema.oneOf?.map(inner) ?? []].map((options) =>
    [...new Set(options)].join(" | "),
  );
  const parts = [...unions, ...(schema.allOf ?? []).map(inner), names.get(schema.$ref ?? "") ?? ""].filter(
    (part) => part !== "" && part !== "unknown",
  );
  return parts.length > 1 ? parts.map(grouped).join(" & ") : (parts[0] ?? "unknown");
}

function objectType(
  { properties = {}, required = [], additionalProperties = true, patternProperties }: SchemaObject,
  indent: string,
  names: ReadonlyMap<string, string>,
): string {
  const deeper = `${indent}  `;
  const members = new Map<string, Schema>([
    ...Object.entries(properties),
    ...required.flatMap((name): [string, Schema][] => (Object.hasOwn(properties, name) ? [] : [[name, true]])),
  ]);
  if (members.size === 0)
    return `{ [key: string]: ${typeOf(patternProperties ? true : additionalProperties, indent, names)} }`;
  const lines = [...members].map(([name, schema]) => {
    const key = /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
    return `${comment(schema, deeper)}${deeper}${key}${required.includes(name) ? "" : "?"}: ${typeOf(schema, deeper, names)};\n`;
  });
  return `{\n${lines.join("")}${indent}}`;
}

function grouped(type: string): string {
  return / [|&] /.test(type) ? `(${type})` : type;
}

function comment(schema: Schema, indent: string): string {
  const text = typeof schema === "boolean" ? undefined : schema.description;
  return text ? `${indent}/** ${text.replace(/[\s\p{Cc}]+/gu, " ").replaceAll("*/", "*\\/")} */\n` : "";
}
