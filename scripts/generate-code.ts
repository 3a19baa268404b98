import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { transformSync } from "esbuild";
import { compile, type JSONSchema } from "json-schema-to-typescript";
import type { PublishedView } from "../src/catalog/catalog.js";
import { CATALOG_KEYWORDS } from "../src/catalog/schema/schema.js";
import type { Shape } from "../src/profile/shape.js";
import { mapShapes } from "./generate-shapes.js";

const BANNER = "// Generated from schemas/ and catalog/ by `npm run generate`. Do not edit.\n";

export async function generateTypes(shape: Shape): Promise<string> {
  // A title would make a type alias of every string.
  const named = mapShapes(shape, ({ title, ...node }) => (node.type === "object" && title ? { title, ...node } : node));
  const types = await compile(named as JSONSchema, "", {
    bannerComment: BANNER,
    ignoreMinAndMaxItems: true,
    style: { printWidth: 120 },
  });
  return withTitlesAsNames(types, shape);
}

/** The names are exported for good. The compiler numbers each further use of a title, and makes a capital of a letter after a digit. */
function withTitlesAsNames(types: string, shape: Shape): string {
  const titles = new Map<string, string>();
  mapShapes(shape, (node) => {
    if (node.type === "object" && node.title) titles.set(node.title.toLowerCase(), node.title);
    return node;
  });
  const titleOf = (name: string): string => titles.get(name.toLowerCase().replace(/\d+$/, "")) ?? name;
  const declared = new Set<string>();
  return types
    .replace(/(?<=interface |: |\| |\()[A-Z]\w+(?=[;[)]| [{|])/g, titleOf)
    .replace(/^(?:\/\*\*\n(?: \*.*\n)+)?export interface (\w+) \{\n(?: .*\n)*\}\n/gm, (text, name: string) =>
      declared.size === declared.add(name).size ? "" : text,
    );
}

/** What messages need of the schemas: everything but the prose. */
export function generateShapes(shapes: Record<string, Shape>): string {
  const constants = Object.entries(shapes).map(([name, shape]) => {
    const terse = mapShapes(shape, ({ description: _prose, ...node }) => node);
    return `export const ${name}: Shape = JSON.parse(${JSON.stringify(JSON.stringify(terse))});\n`;
  });
  return `${BANNER}import type { Shape } from "../shape.js";\n\n${constants.join("")}`;
}

export function generateValidators(shapes: Record<string, Shape>, views: readonly PublishedView[]): string {
  const ajv = new Ajv({
    code: { source: true, esm: true },
    allErrors: true,
    messages: false,
    inlineRefs: false,
    // Counting code points would import ajv's run time, and only emptiness is ever asked.
    unicode: false,
    logger: false,
    strict: true,
    keywords: CATALOG_KEYWORDS,
  });
  const schemas: Record<string, Shape> = { ...shapes };
  for (const [index, view] of views.entries()) schemas[`view${index}`] = view.schema as Shape;
  for (const [name, shape] of Object.entries(schemas)) ajv.addSchema(withSectionsApart(shape), name);
  const code = standalone.default(ajv, Object.fromEntries(Object.keys(schemas).map((name) => [name, name])));
  if (code.includes("require(")) throw new Error("a schema uses a keyword that needs ajv at run time");
  const viewList = views.map(({ name, ownFields, aliases, mustUnderstand, mandatory, builtIn, deprecated }, index) => {
    const facts = JSON.stringify({ name, ownFields, aliases, mustUnderstand, mandatory, builtIn, deprecated });
    return `{...${facts},validate:view${index}}`;
  });
  const module = `${withSchemasOnDemand(withoutUnreadDetail(code))};export const BUILT_IN_VIEWS=[${viewList.join(",")}];`;
  return BANNER + transformSync(module, { minify: true, format: "esm", lineLimit: 120 }).code;
}

export function generateValidatorTypes(names: readonly string[]): string {
  return [
    `${BANNER}import type { Validator, View } from "../../catalog/view.js";\n`,
    ...names.map((name) => `export declare const ${name}: Validator;`),
    "export declare const BUILT_IN_VIEWS: readonly View[];\n",
  ].join("\n");
}

/**
 * A function for each section, since V8 compiles only those that a file uses and will not optimise a huge one. A list's
 * entries stay inside its function: ajv builds a path for each call, and copies all errors so far after one that fails.
 */
function withSectionsApart(shape: Shape): object {
  const { properties = {}, ...root } = mapShapes(
    shape,
    ({ description, title, examples, ...constraints }) => constraints,
  );
  const references = Object.keys(properties).map((key) => [key, { $ref: `#/definitions/${key}` }]);
  return { ...root, properties: Object.fromEntries(references), definitions: properties };
}

/** Messages are worded from the shapes, so most of what ajv records about an error is dead weight. */
function withoutUnreadDetail(code: string): string {
  return code
    .replace(/schemaPath:"[^"]*",/g, "")
    .replace(/,params:\{(?:type|comparison|allowedValues|multipleOf|limit):[^{}]*\}/g, "");
}

/** The validators look up keys and choices in their schemas. Building them all would take a tenth of a small apply. */
function withSchemasOnDemand(code: string): string {
  return code.replace(/const (schema\d+) = (\{.*?\});|\bschema\d+\b/g, (use, name?: string, json?: string) =>
    json === undefined
      ? `${use}()`
      : `let ${name}Value;function ${name}(){return ${name}Value??=JSON.parse(${JSON.stringify(JSON.stringify(JSON.parse(json)))})}`,
  );
}
