import { type Bundle, definitionOf } from "../schema/bundle.js";
import { type Schema, type SchemaObject, unknownKeywordOf } from "../schema/schema.js";
import type { Formula, JsonType, Logic } from "./formula.js";
import { GaveUp } from "./outcome.js";

const BOUNDS: [keyword: string, on: JsonType, isLower: boolean, isOpen?: boolean][] = [
  ["minimum", "number", true],
  ["maximum", "number", false],
  ["exclusiveMinimum", "number", true, true],
  ["exclusiveMaximum", "number", false, true],
  ["minLength", "string", true],
  ["maxLength", "string", false],
  ["minItems", "array", true],
  ["maxItems", "array", false],
  ["minProperties", "object", true],
  ["maxProperties", "object", false],
];
const NUMBER_FORMATS = ["int32", "int64", "float", "double"];

type Translate = (schema: Schema) => Formula;

/** Means what ajv takes the schema to mean: keywords beside a `$ref` count. */
export function toFormula(bundle: Bundle, logic: Logic): Formula {
  const definitions = new Map<string, Formula>();
  const referTo = (reference: string): Formula => {
    const known = definitions.get(reference);
    if (known) return known;
    const loop = logic.later();
    definitions.set(reference, loop);
    loop.target = translate(definitionOf(bundle, reference));
    definitions.set(reference, loop.target);
    return loop.target;
  };
  const translate: Translate = (schema) => {
    if (typeof schema === "boolean") return schema ? logic.always : logic.never;
    const unknown = unknownKeywordOf(schema);
    if (unknown !== undefined) throw new GaveUp(`the keyword ${JSON.stringify(unknown)} is not supported`);
    return logic.and([
      ...(schema.$ref === undefined ? [] : [referTo(schema.$ref)]),
      ...[onScalars, onLists, onObjects, combinations].flatMap((part) => part(schema, logic, translate)),
    ]);
  };
  return translate(bundle);
}

function onScalars(schema: SchemaObject, logic: Logic): Formula[] {
  const { type, pattern, format, multipleOf } = schema;
  const multiple = (of: number): Formula => logic.make({ op: "multiple", on: "number", of });
  const ofType = (name: string): Formula =>
    name === "integer" ? logic.and([logic.type("number"), multiple(1)]) : logic.type(name as JsonType);
  const parts = BOUNDS.flatMap(([keyword, on, isLower, isOpen]) => {
    const limit = schema[keyword];
    return typeof limit === "number" ? logic.bound(on, isLower, limit, isOpen) : [];
  });
  if (type !== undefined) parts.push(logic.or([type].flat().map(ofType)));
  if (schema.enum !== undefined) parts.push(logic.oneOfValues(schema.enum));
  if (schema.const !== undefined) parts.push(logic.oneOfValues([schema.const]));
  if (typeof multipleOf === "number") parts.push(multiple(multipleOf));
  if (typeof pattern === "string") parts.push(logic.make({ op: "pattern", on: "string", pattern }));
  if (typeof format === "string")
    parts.push(logic.make({ op: "format", on: NUMBER_FORMATS.includes(format) ? "number" : "string", format }));
  return parts;
}

function onLists(
  { items = true, additionalItems = true, contains, uniqueItems }: SchemaObject,
  logic: Logic,
  translate: Translate,
): Formula[] {
  const [tuple, rest] = Array.isArray(items) ? [items, additionalItems] : [[], items];
  const parts = tuple.map((item, index) => logic.items(index, index + 1, translate(item)));
  parts.push(logic.items(tuple.length, Infinity, translate(rest)));
  if (uniqueItems === true) parts.push(logic.make({ op: "unique", on: "array" }));
  if (contains !== undefined) {
    const hasNone = logic.items(0, Infinity, logic.not(translate(contains)));
    parts.push(logic.not(logic.and([logic.type("array"), hasNone])));
  }
  return parts;
}

function onObjects(schema: SchemaObject, logic: Logic, translate: Translate): Formula[] {
  const { properties = {}, patternProperties = {}, additionalProperties = true, propertyNames = true } = schema;
  const { required = [], dependencies = {} } = schema;
  if ([properties, patternProperties, dependencies].some((byName) => Object.hasOwn(byName, "__proto__"))) {
    throw new GaveUp('validators differ on a field called "__proto__"');
  }
  const matching = (pattern: string): Formula => logic.make({ op: "pattern", on: "string", pattern });
  const listed = logic.or([
    logic.oneOfValues(Object.keys(properties).sort()),
    ...Object.keys(patternProperties).map(matching),
  ]);
  const hasAll = (names: string[]): Formula => logic.and(names.map((name) => logic.has(name)));
  return [
    ...Object.entries(properties).map(([name, value]) => logic.property(name, translate(value))),
    ...Object.entries(patternProperties).map(([pattern, value]) => logic.members(matching(pattern), translate(value))),
    logic.members(logic.not(listed), translate(additionalProperties)),
    logic.members(logic.not(translate(propertyNames)), logic.never),
    ...required.map((name) => logic.or([logic.not(logic.type("object")), logic.has(name)])),
    ...Object.entries(dependencies).map(([name, needs]) =>
      logic.or([logic.not(logic.has(name)), Array.isArray(needs) ? hasAll(needs) : translate(needs)]),
    ),
  ];
}

function combinations(schema: SchemaObject, logic: Logic, translate: Translate): Formula[] {
  const parts = (schema.allOf ?? []).map(translate);
  if (schema.anyOf) parts.push(logic.or(schema.anyOf.map(translate)));
  if (schema.not !== undefined) parts.push(logic.not(translate(schema.not)));
  if (schema.oneOf) {
    const options = schema.oneOf.map(translate);
    const alone = (chosen: number): Formula =>
      logic.and(options.map((option, index) => (index === chosen ? option : logic.not(option))));
    parts.push(logic.or(options.map((_, index) => alone(index))));
  }
  if (schema.if !== undefined) {
    const condition = translate(schema.if);
    parts.push(
      logic.or([logic.not(condition), translate(schema.then ?? true)]),
      logic.or([condition, translate(schema.else ?? true)]),
    );
  }
  return parts;
}
