import { expect, test } from "vitest";
import { BUILT_IN_VIEWS } from "../../../src/profile/generated/validators.js";
import { stampFile } from "../../../src/profile/stamp.js";
import { fileOf } from "./helpers.js";

const plain = { aliases: [], ownFields: [], validate: () => true };
const VIEWS = [
  ...BUILT_IN_VIEWS,
  { ...plain, name: "gone", validate: () => false },
  { ...plain, name: "zone", ownFields: [["zone"]], mustUnderstand: true },
];
const stamped = (content) => Buffer.from(stampFile(fileOf(content), VIEWS).bytes ?? content);
const K = '"jsonSchemaVersions"';

test.each([
  ['{"rules":[]}', `{${K}:["core-1"],"rules":[]}`],
  [
    '{\r\n\t"$schema": "x",\r\n\t"rules": [ ]\r\n}',
    `{\r\n\t"$schema": "x",\r\n\t${K}: ["core-1"],\r\n\t"rules": [ ]\r\n}`,
  ],
  [
    `{ ${K}: ["newer"], "rules": [], "metadata": { "n": 1.50e1 } }`,
    `{ ${K}: ["newer", "core-1"], "rules": [], "metadata": { "n": 1.50e1 } }`,
  ],
  [`{ ${K}: ["gone", "newer", "gone", "core-1"] }`, `{ ${K}: ["newer", "core-1"] }`],
  [`{ ${K}: [\n    "gone"\n  ], "rules": [] }`, `{ ${K}: [\n    "core-1"\n  ], "rules": [] }`],
  [
    `{ ${K}: [\n  "newer", // why\n  "gone", /* , */\n], "rules": [], }`,
    `{ ${K}: [\n  "newer", // why\n   /* , */\n  "core-1",\n], "rules": [], }`,
  ],
  [`{\n  ${K}: [],\n  "zone": 1\n}`, `{\n  ${K}: ["zone"],\n  "requiredViews": ["zone"],\n  "zone": 1\n}`],
  ['{ "zone": 1 }', `{ ${K}: ["zone"], "requiredViews": ["zone"], "zone": 1 }`],
  [`{ "requiredViews": ["gone",], ${K}: ["core-1"] }`, `{ "requiredViews": [], ${K}: ["core-1"] }`],
  [
    `[{ ${K}: ["core-1"] }, { "veth": { "peer": "é" } }]`,
    `[{ ${K}: ["core-1"] }, { ${K}: ["veth-1"], "veth": { "peer": "é" } }]`,
  ],
])("%j becomes %j, and then stays", (before, after) => {
  expect(stamped(before).toString()).toBe(after);
  expect(stampFile(fileOf(after), VIEWS)).not.toHaveProperty("bytes");
});

test.each([
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
])("the encoding stays, case %#", (encode) => {
  expect(stamped(encode('{"id":"é😀","rules":[]}'))).toEqual(encode(`{${K}:["core-1"],"id":"é😀","rules":[]}`));
});

test.each([
  [`{ ${K}: ["core-1"], "link": { "mtu": "big" } }`, "no-view"],
  [`{ ${K}: "core-1" }`, "invalid-value"],
  ['{ "rules": [], "rules": [] }', "duplicate-key"],
  ['{ "rules": [], "when": { "hostname": "a" } }', "must-understand"],
  ['[{ "rules": [] }, 7]', "invalid-value"],
])("%s is left alone", (text, code) => {
  expect(stampFile(fileOf(text), VIEWS)).toEqual({ changes: [], diagnostics: [expect.objectContaining({ code })] });
});
