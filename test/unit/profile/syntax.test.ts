import fc from "fast-check";
import { expect, test } from "vitest";
import { findSyntaxErrors } from "../../../src/profile/json/syntax.js";
import { loadText, marked } from "./helpers.js";

test.each([
  ['{"a": 1\n"b": 2}', "1:8", 'expected ","'],
  ['{"a" 1}', "1:2", 'expected ":"'],
  ['{"a" = 1}', "1:6", 'found "="'],
  ['{"a": }', "1:7", "expected a value"],
  ["[,]", "1:2", "expected a value"],
  ["[1,,]", "1:4", "expected a value"],
  ["{a: 1}", "1:2", "needs double quotes"],
  [`{"a": '2001:db8::1/64'}`, "1:7", "straight double quotes"],
  ['{"a": “b c”}', "1:7", "straight double quotes"],
  ['{"a": 02:00:00:00:00:01}', "1:7", "not a JSON value"],
  ['{"a": 0x10}', "1:7", "not a JSON value"],
  ['{"a": "C:\\dir"}', "1:10", "unknown escape"],
  ['{"a": "x\ty"}', "1:9", "control character"],
  ['{"a":\u00a01}', "1:6", "U+00A0"],
  ['# note, with: [\n{"a": 1}', "1:1", "comment"],
  ['{"a": 1 /* open', "1:9", "never closed"],
  ['{"a": "open,\n"b": "c",\n"d": 1}', "1:7", "not closed"],
  ['{"a": "open, "b": "c"}', "1:7", "not closed"],
  ['{"a": shut", "b": "c"}', "1:7", "not a JSON value"],
  ['{"a": [1\n"b": 2, "c": 3}', "2:4", 'expected "," or "]"'],
  ['[{"a": 1\n{"b": 2}, {"c": 3}]', "2:1", 'expected a key or "}"'],
  ['{"a": [1}', "1:9", 'expected "]"'],
  ['{"a": {"b": 1}', "1:1", "the file ends"],
  ['{"a": 1}\n{"b": 2}', "2:1", "the end of the file"],
  ["network:\n  version: 2\n", "1:1", 'expected "{"'],
])("%j is one mistake, at %s", (text, place, words) => {
  const { diagnostics } = loadText(text);
  expect(diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`)).toEqual([`syntax ${place}`]);
  expect(diagnostics[0]?.message).toContain(words);
});

test("slips that leave the structure plain are all reported", () => {
  expect(loadText(`{a: 'b', "c": True, "d": [010]}`).diagnostics.map(marked)).toEqual([
    "syntax a",
    "syntax 'b'",
    "syntax True",
    "syntax 010",
  ]);
});

test("it finds nothing in valid JSON", () => {
  fc.assert(fc.property(fc.json({ stringUnit: "binary" }), (json) => findSyntaxErrors(json).length === 0));
});

test("whatever JSON.parse refuses is explained, or accepted with a warning", () => {
  const junk = fc.string({ unit: fc.constantFrom(..."{}[]:,\"\\/*'=#-.0e \n\u00a0"), maxLength: 3 });
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(2), junk, (json, position, cut, inserted) => {
      const index = position % json.length;
      const text = json.slice(0, index) + inserted + json.slice(index + cut);
      const { diagnostics } = loadText(text);
      const objected = diagnostics.some(({ code }) => /^(syntax|empty-file|comment|trailing-comma)$/.test(code));
      expect(objected).toBe(!isJson(text));
      expect(diagnostics.map(({ message }) => message)).not.toContain("this is not valid JSON");
    }),
    { numRuns: 3000 },
  );
});

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
