import { expect, test } from "vitest";
import { BUILT_IN_VIEWS } from "../../../src/profile/generated/validators.js";
import { loadProfiles } from "../../../src/profile/load.js";
import { fileOf } from "./helpers.js";

const SITE = {
  name: "site-1",
  validate: () => true,
  aliases: [],
  ownFields: [["metadata", "zone"]],
  mustUnderstand: true,
};
const load = (role, claims, keys) =>
  loadProfiles(fileOf(JSON.stringify({ jsonSchemaVersions: claims, ...keys })), {
    role,
    views: [...BUILT_IN_VIEWS, SITE],
  });
const NEWER = { link: { name: "eth0", newer: 1 }, addresses: [{ address: "192.0.2.1/24", hue: 1 }], novelty: {} };

test("a newer profile is read through the known views, and the rest is listed", () => {
  const { profiles, diagnostics } = load("reader", ["core-1", "newer-1"], NEWER);
  expect(profiles[0].document).toEqual({
    jsonSchemaVersions: ["core-1", "newer-1"],
    link: { name: "eth0" },
    addresses: [{ address: "192.0.2.1/24" }],
  });
  expect(profiles[0].ignoredFields.sort()).toEqual(["addresses[0].hue", "link.newer", "novelty"]);
  expect(diagnostics).toMatchObject([
    { severity: "warning", code: "unknown-fields", message: expect.stringContaining("link.newer") },
  ]);
});

test.each([
  ["reader", ["core-1", "newer-1"], { metadata: { owner: "x" } }, []],
  ["reader", ["core-1"], { novelty: {} }, ["unknown-key"]],
  ["reader", ["newer-1"], NEWER, ["unknown-view"]],
  ["reader", ["site-1", "newer-1"], NEWER, ["unknown-view"]],
  ["reader", ["core-1", "newer-1"], { ...NEWER, requiredViews: ["newer-1"] }, ["unknown-view"]],
  ["reader", ["core-1", "newer-1"], { link: { name: "x0", kind: "newer" } }, ["invalid-value"]],
  ["reader", ["core-1", "newer-1"], { rules: [{ priority: 1, newer: 1 }] }, ["broken-claim"]],
  ["reader", ["bridge-1", "core-2"], { rules: [{ priority: 1, newer: 1 }] }, ["newer-profile"]],
  ["reader", ["core-1", "site-1"], {}, []],
  ["producer", ["core-1", "newer-1"], {}, ["unknown-view"]],
  ["producer", ["core-1", "site-1"], {}, ["must-understand"]],
  ["producer", ["core-1", "site-1"], { requiredViews: ["site-1"] }, []],
  ["producer", ["core-1", "veth-1"], { metadata: { zone: 1 } }, ["must-understand"]],
  ["producer", ["core-1"], { metadata: { zone: 1 } }, ["must-understand"]],
  ["producer", ["core-1"], { when: { hostname: ["a"] } }, []],
  ["producer", ["core-1", "veth-1"], { when: { hostname: ["a"] } }, ["must-understand"]],
])("a %s of %j with %j finds %j", (role, claims, keys, codes) => {
  const { profiles, diagnostics } = load(role, claims, keys);
  expect(diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code)).toEqual(codes);
  expect(profiles).toHaveLength(codes.length > 0 ? 0 : 1);
});
