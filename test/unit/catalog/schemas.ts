/** Random schemas over a vocabulary so small that they overlap often, and documents to try them on. */
import fc from "fast-check";

const key = fc.constantFrom("a", "b", "ab", "c");
const size = fc.nat(3);
const limit = fc.constantFrom(-1, 0, 0.5, 1, 2, 3, 6);
const pattern = fc.constantFrom("^a", "b$", "^a+$", "^[ab]*$", "a|c", "^.{2}$", "^(ab|c)?$", "\\d", "^(?!a)", "[^a]");
const scalar = fc.constantFrom(
  null,
  true,
  false,
  -2,
  -1,
  0,
  0.25,
  0.5,
  1,
  1.5,
  2,
  3,
  4,
  6,
  7,
  "",
  "a",
  "b",
  "c",
  "aa",
  "ab",
  "ba",
  "abc",
  "aaaa",
  "1",
  "\n",
  "😀",
);
const type = fc.constantFrom("null", "boolean", "integer", "number", "string", "array", "object");

const containers = (entry) =>
  fc.oneof(scalar, fc.array(entry, { maxLength: 4 }), fc.dictionary(key, entry, { maxKeys: 4, noNullPrototype: true }));
export const documents = containers(fc.oneof(scalar, containers(scalar)));

function schemasOf(depth) {
  const leaves = {
    type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
    enum: fc.uniqueArray(documents, { minLength: 1, maxLength: 3, selector: (value) => JSON.stringify(value).length }),
    const: documents,
    minimum: limit,
    maximum: limit,
    exclusiveMinimum: limit,
    exclusiveMaximum: limit,
    multipleOf: fc.constantFrom(0.1, 0.5, 1.5, 2, 3),
    pattern,
    required: fc.uniqueArray(key, { maxLength: 2 }),
    uniqueItems: fc.boolean(),
    ...Object.fromEntries(
      ["Length", "Items", "Properties"].flatMap((unit) => [
        [`min${unit}`, size],
        [`max${unit}`, size],
      ]),
    ),
  };
  const keywords = Object.entries(leaves).map(([name, value]) => value.map((one) => ({ [name]: one })));
  if (depth > 0) {
    const child = schemasOf(depth - 1);
    const below = fc.oneof({ arbitrary: child, weight: 6 }, fc.constant({ $ref: "#" }));
    const several = fc.array(child, { minLength: 1, maxLength: 3 });
    const byKey = (keys, value) => fc.dictionary(keys, value, { maxKeys: 2, noNullPrototype: true });
    const nested = [
      { properties: byKey(key, below) },
      { properties: byKey(key, below), additionalProperties: below },
      { patternProperties: byKey(pattern, below) },
      { propertyNames: child },
      { dependencies: byKey(key, fc.oneof(child, leaves.required)) },
      { items: below },
      { items: several, additionalItems: below },
      { contains: below },
      { allOf: several },
      { anyOf: several },
      { oneOf: several },
      { not: child },
      // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
      { if: child, then: child, else: child },
    ].map((model) => fc.record(model, { noNullPrototype: true }));
    keywords.push(...nested, ...nested);
  }
  const object = fc
    .array(fc.oneof(...keywords), { minLength: 1, maxLength: 3 })
    .map((parts) => Object.assign({}, ...parts));
  return fc.oneof({ arbitrary: object, weight: 9 }, fc.boolean());
}

export const schemas = schemasOf(2);
