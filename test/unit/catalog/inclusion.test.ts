import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkInclusion } from "../../../src/catalog/inclusion/inclusion.js";
import { documents, schemas } from "./schemas.js";

// Without allErrors, ajv skips the keywords after a tuple that the list is too short for.
const compile = (schema) => new Ajv({ strict: false, allErrors: true, validateSchema: false }).compile(schema);
const closed = (properties, required = []) => ({ type: "object", properties, required, additionalProperties: false });
const text = (keywords) => ({ type: "string", ...keywords });
const integer = (keywords) => ({ type: "integer", ...keywords });
const tree = (leaf) => ({
  type: "object",
  properties: { value: leaf, children: { type: "array", items: { $ref: "#" } } },
});
const tagged = (...tags) => ({
  oneOf: tags.map((tag) => closed({ kind: { const: tag }, [tag]: integer() }, ["kind"])),
});

test.each([
  ["an optional field added to a closed object", closed({ a: text() }), closed({ a: text(), b: integer() })],
  ["a field no longer required", closed({ a: text() }, ["a"]), closed({ a: text() })],
  ["another tagged alternative", tagged("x", "y"), tagged("x", "y", "z")],
  ["a wider pattern", text({ pattern: "^[a-f]{2,4}$" }), text({ pattern: "^\\w+$", maxLength: 4 })],
  ["a range that an enum lists", integer({ minimum: 1, exclusiveMaximum: 3 }), { enum: [1, 2, 3] }],
  ["a range split in two", integer({ minimum: 0 }), { anyOf: [{ maximum: 5 }, { minimum: 6 }] }],
  ["a smaller divisor", integer({ multipleOf: 6 }), integer({ multipleOf: 3 })],
  ["a recursive schema with a wider leaf", tree(integer()), tree({ type: "number" })],
  [
    "a dropped format",
    text({ format: "email" }),
    text({ minLength: 0 }),
    "wider only for a validator that checks formats",
  ],
  [
    "a list with too few values to grow",
    { type: "array", items: { type: "boolean" }, uniqueItems: true },
    { maxItems: 2 },
  ],
])("%s is proven, and its reverse refuted", (_, inner, outer, caveat) => {
  expect(checkInclusion(inner, outer)).toEqual({ verdict: "proven" });
  const { verdict, witness } = checkInclusion(outer, inner);
  expect(verdict).toBe(caveat ? "unknown" : "refuted");
  if (!caveat) expect([compile(outer)(witness), compile(inner)(witness)]).toEqual([true, false]);
});

test.each([
  [{ unevaluatedProperties: false }, '"unevaluatedProperties" is not supported'],
  [{ properties: { a: { prefixItems: [false] } } }, '"prefixItems" is not supported'],
  [{ $schema: "https://json-schema.org/draft/2020-12/schema" }, "2020-12"],
  [{ $ref: "https://example.com/other.json" }, "leads nowhere"],
  [{ allOf: [{ $ref: "#" }] }, "leads back to itself"],
  [{ type: "strng" }, "not a valid schema"],
  [{ pattern: "(" }, "regular expression"],
  [7, "not a JSON Schema"],
])("%j is unknown, with the reason", (outer, reason) => {
  expect(checkInclusion({}, outer)).toEqual({ verdict: "unknown", reason: expect.stringContaining(reason) });
});

test("a field named like an inherited member is a field", () => {
  expect(checkInclusion({ type: "object" }, { required: ["constructor"] })).toEqual({
    verdict: "refuted",
    witness: {},
  });
});

// INCLUSION_RUNS=100000 runs a longer campaign.
const numRuns = Number(process.env.INCLUSION_RUNS ?? 1500);

test("ajv never contradicts a verdict, and nearly all pairs get one", { timeout: 100 * numRuns }, () => {
  const samples = fc.sample(documents, { seed: 1, numRuns: 3000 });
  const tally = { proven: 0, refuted: 0, unknown: 0 };
  const narrowed = (inner, more) =>
    typeof inner === "object" && typeof more === "object" ? { ...inner, ...more } : inner;
  const property = fc.property(schemas, schemas, fc.boolean(), (one, outer, areAkin) => {
    const inner = areAkin ? narrowed(outer, one) : one;
    const { verdict, witness } = checkInclusion(inner, outer);
    const [inside, outside] = [compile(inner), compile(outer)];
    const separates = (document) => inside(document) && !outside(document);
    tally[verdict]++;
    if (verdict === "refuted") expect(separates(witness)).toBe(true);
    if (verdict === "proven") expect(samples.filter(separates).slice(0, 1)).toEqual([]);
  });
  fc.assert(property, { seed: numRuns, numRuns });
  expect(Math.min(tally.proven, tally.refuted)).toBeGreaterThan(numRuns / 4);
  expect(tally.unknown).toBeLessThan(numRuns / 50);
});
