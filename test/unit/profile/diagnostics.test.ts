import { expect, test } from "vitest";
import { diagnosticToJson, formatDiagnostics } from "../../../src/cli/diagnostics.js";
import type { Diagnostic } from "../../../src/model/diagnostic.js";
import { loadText } from "./helpers.js";

const BARE: Diagnostic = { severity: "error", code: "unreadable", file: "a.json", line: 1, column: 1, message: "no" };

test("the caret stands under the mistake, past tabs and wide characters", () => {
  const { diagnostics } = loadText('{"jsonSchemaVersions": ["core-1"],\n\t"id": "東京", "ruls": []}');
  expect(formatDiagnostics(diagnostics, { colour: false }).split("\n")).toEqual([
    '/profiles/site/lan.json:2:14: error: unknown key "ruls"',
    '   2 |   "id": "東京", "ruls": []}',
    "     |                 ^^^^^^",
    '  hint: did you mean "rules"?',
    "",
  ]);
});

test("nothing from a file can steer the terminal", () => {
  const clearScreen = "\u001b[2J\n";
  const hostile = {
    ...BARE,
    file: clearScreen,
    message: clearScreen,
    hint: clearScreen,
    excerpt: { text: clearScreen, start: 0, length: 1 },
  };
  const text = formatDiagnostics([hostile], { colour: false });
  expect(text).not.toContain("\u001b");
  expect(text.trimEnd().split("\n")).toHaveLength(4);
});

test("colour is added only on request", () => {
  expect(formatDiagnostics([BARE], { colour: false })).toBe("a.json:1:1: error: no\n");
  expect(formatDiagnostics([BARE], { colour: true })).toContain("\u001b[1;31merror:");
});

test("JSON always has the same keys", () => {
  expect(diagnosticToJson({ ...BARE, excerpt: { text: "{", start: 0, length: 1 } })).toEqual({ ...BARE, hint: null });
});
