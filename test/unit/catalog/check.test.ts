import { expect, test } from "vitest";
import { checkCatalog } from "../../../src/catalog/check.js";
import { amend, initCatalog, publish } from "../../../src/catalog/publish.js";
import { directoryTree } from "../../../src/catalog/storage/tree.js";
import { newFolder } from "../../support/index.js";

const [TEXT, COUNT] = [{ type: "string" }, { type: "integer" }];
const open = (properties, required) => ({ type: "object", properties, required });
const closed = (properties, required) => ({ ...open(properties, required), additionalProperties: false });
const root = (properties, more) => ({ ...closed({ jsonSchemaVersions: {}, ...properties }), ...more });
const payment = (make, card) => ({
  oneOf: [make({ t: { const: "card" }, n: card }, ["t", "n"]), make({ t: { const: "bank" }, n: TEXT }, ["t", "n"])],
});
// biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
const when = (kind, schema) => ({ if: open({ kind: { const: kind } }, ["kind"]), then: schema });

/** A view named `Old` is deprecated. */
function catalogOf(producer, views, files = {}) {
  const folder = newFolder();
  for (const [name, content] of Object.entries({ ...files, "producer.json": producer })) folder.write(name, content);
  initCatalog(folder.path, folder.pathOf("producer.json"));
  for (const [version, view] of Object.entries(views))
    publish(folder.path, JSON.parse(JSON.stringify({ ...view, version })), version, {});
  if (views.Old) amend(folder.path, "Old", { deprecated: { message: "old" } });
  return directoryTree(folder.path);
}

const codesOf = (...trees) => checkCatalog(...trees).map(({ code }) => code);

test.each([
  ["a union that agrees", root({ pay: payment(closed, COUNT) }), open({ pay: payment(open, COUNT) }), []],
  [
    "a parted branch",
    root({ pay: payment(closed, COUNT) }),
    open({ pay: payment(open, TEXT) }),
    ["no-common-document"],
  ],
  [
    "a field under a condition",
    root({ kind: TEXT, n: COUNT }),
    { ...open({ kind: TEXT }), ...when("a", open({ n: TEXT })) },
    ["field-narrower"],
  ],
  [
    "a map of open objects",
    root({ m: { type: "object", additionalProperties: closed({ a: COUNT }) } }),
    open({ m: { type: "object", additionalProperties: open({ a: COUNT }) } }),
    [],
  ],
  [
    "a map of other values",
    root({ m: { ...open({}), additionalProperties: COUNT } }),
    open({ m: { ...open({}), additionalProperties: TEXT } }),
    ["field-narrower"],
  ],
  ["a producer without claims", closed({ a: TEXT }), open({ a: TEXT }), ["field-missing"]],
  ["an open producer", open({ a: TEXT }), open({ a: TEXT }), ["open-producer"]],
])("%s", (_, producer, view, codes) => {
  expect(codesOf(catalogOf(producer, { V: view }))).toEqual(codes);
});

test("a producer with an $id finds its neighbours", () => {
  const producer = root({ a: { $ref: "parts/a.json" } }, { $id: "https://example.com/s/producer.json" });
  expect(codesOf(catalogOf(producer, { V: open({ a: TEXT }) }, { "parts/a.json": COUNT }))).toEqual(["field-narrower"]);
});

const BOTH = { a: TEXT, old: TEXT };
const FLAT = { New: open({ a: TEXT }), Old: open({ old: TEXT }) };
const tree = (make, fields) => ({
  definitions: { node: make({ ...fields, kids: { type: "array", items: { $ref: "#/definitions/node" } } }) },
});
const TOP = { t: { $ref: "#/definitions/node" } };

test.each([
  ["made required", root(BOTH), root(BOTH, { required: ["old"] }), FLAT, ["producer-narrowed"]],
  [
    "narrowed while required",
    root(BOTH, { required: ["old"] }),
    root({ ...BOTH, old: { const: "x" } }, { required: ["old"] }),
    FLAT,
    [],
  ],
  [
    "dropped at the end of a rename",
    root(BOTH, { anyOf: [{ required: ["a"] }, { required: ["old"] }] }),
    root({ a: TEXT }, { required: ["a"] }),
    FLAT,
    [],
  ],
  [
    "dropped from a tree",
    root(TOP, tree(closed, BOTH)),
    root(TOP, tree(closed, { a: TEXT })),
    { New: { ...open(TOP), ...tree(open, { a: TEXT }) }, Old: { ...open(TOP), ...tree(open, BOTH) } },
    [],
  ],
])("a deprecated field that is %s", (_, before, after, views, codes) => {
  expect(codesOf(catalogOf({ ...after, version: "2" }, views), catalogOf(before, views))).toEqual(codes);
});
