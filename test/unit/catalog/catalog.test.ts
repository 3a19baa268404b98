import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadCatalog, producerOf } from "../../../src/catalog/catalog.js";
import { checkCatalog } from "../../../src/catalog/check.js";
import { hashJson } from "../../../src/catalog/hash.js";
import { checkInclusion } from "../../../src/catalog/index.js";
import { directoryTree } from "../../../src/catalog/storage/tree.js";
import { PROFILE_SHAPE } from "../../../src/profile/generated/shapes.js";
import { BUILT_IN_VIEWS, validateProfile } from "../../../src/profile/generated/validators.js";
import { valuesOf } from "../profile/values-of.js";

const catalog = await loadCatalog(undefined);

test("hashes ignore the order of keys but not of lists", () => {
  expect(hashJson({ a: 1, b: [{ c: 2, d: 3 }] })).toBe(hashJson({ b: [{ d: 3, c: 2 }], a: 1 }));
  expect(hashJson([1, 2])).not.toBe(hashJson([2, 1]));
});

describe("the built-in catalog", () => {
  test("passes its own check", () => {
    expect(checkCatalog(directoryTree("catalog"), undefined)).toEqual([]);
  }, 120_000);

  test("has a view for every section of a profile", () => {
    const declared = new Set(catalog.views.flatMap(({ fields }) => fields.map(({ path }) => path[0])));
    const undeclared = Object.keys(PROFILE_SHAPE.properties).filter((key) => !declared.has(key));
    expect(undeclared).toEqual(["$schema", "requiredViews", "id", "description", "metadata"]);
  });

  // A reader relies on the first, and checks no built-in view once the producer schema holds.
  test("is proven to hold for whatever the producer accepts, and has no view within its neighbour", () => {
    const producer = producerOf(catalog);
    const verdicts = catalog.views.map(({ bundle }, index) => [
      checkInclusion(producer, bundle).verdict,
      checkInclusion(bundle, producer).verdict,
      checkInclusion(bundle, catalog.views.at(index - 1).bundle).verdict,
    ]);
    expect(verdicts).toEqual(catalog.views.map(() => ["proven", "refuted", "refuted"]));
  }, 120_000);

  test("holds, as compiled, for whatever the producer accepts", () => {
    fc.assert(
      fc.property(valuesOf(PROFILE_SHAPE), (document) => {
        expect(
          [validateProfile, ...BUILT_IN_VIEWS.map(({ validate }) => validate)].every((validate) => validate(document)),
        ).toBe(true);
      }),
    );
  });
});

describe("core-1", () => {
  const holds = (sections) =>
    BUILT_IN_VIEWS.find(({ name }) => name === "core-1").validate({ jsonSchemaVersions: ["core-1"], ...sections });

  test("is open to sections, kinds and link keys that it does not know", () => {
    expect(holds({ link: { kind: "newer", newer: "eth0" }, newer: { id: 5 } })).toBe(true);
  });

  test.each([
    { routes: [{ to: "default", newer: 1 }] },
    { routes: [{ to: "default", nexthops: [{ newer: 1 }] }] },
    { rules: [{ priority: 1, newer: 1 }] },
  ])("is closed where an ignored key would widen the meaning: %j", (sections) => {
    expect(holds(sections)).toBe(false);
  });
});
