import { cpSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { judgeClaim } from "../../../src/catalog/claims.js";
import { readCatalog } from "../../../src/catalog/directory.js";
import { hashJson } from "../../../src/catalog/hash.js";
import { PROFILE_SHAPE } from "../../../src/profile/generated/shapes.js";
import { BUILT_IN_VIEWS, validateProfile } from "../../../src/profile/generated/validators.js";
import { Folder } from "../../support/folder.js";
import { valuesOf } from "../profile/values-of.js";

const CATALOG = fileURLToPath(new URL("../../../catalog", import.meta.url));

function catalogWithView(rewrite: (schema: string) => string): string {
  const copy = Folder.temporary();
  onTestFinished(() => copy.remove());
  cpSync(CATALOG, copy.path, { recursive: true });
  const name = "views/core-1/schema.json";
  copy.write(name, rewrite(readFileSync(copy.pathOf(name), "utf8")));
  return copy.path;
}

describe("the catalog directory", () => {
  test("holds the built-in views, each under its hash", () => {
    expect(readCatalog(CATALOG).map((view) => view.name)).toEqual(BUILT_IN_VIEWS.map((view) => view.name));
  });

  test("takes a reformatted view for the same one", () => {
    const reformat = (text: string) => JSON.stringify(JSON.parse(text), null, "\t").replaceAll("\n", "\r\n");
    expect(readCatalog(catalogWithView(reformat))).toEqual(readCatalog(CATALOG));
  });

  test.each([
    ["view-edited", (text: string) => text.replace("65520", "65521")],
    ["view-unreadable", (text: string) => text.slice(1)],
  ])("refuses a damaged view as %s", (code, damage) => {
    expect(() => readCatalog(catalogWithView(damage))).toThrow(expect.objectContaining({ code }));
  });

  test("hashes ignore the order of keys but not of lists", () => {
    expect(hashJson({ a: 1, b: [{ c: 2, d: 3 }] })).toBe(hashJson({ b: [{ d: 3, c: 2 }], a: 1 }));
    expect(hashJson([1, 2])).not.toBe(hashJson([2, 1]));
  });
});

describe("core-1", () => {
  const judge = (sections: object) =>
    judgeClaim({ jsonSchemaVersions: ["core-1"], ...sections }, "core-1", BUILT_IN_VIEWS).claim;

  test("holds for whatever the producer accepts", () => {
    fc.assert(
      fc.property(valuesOf(PROFILE_SHAPE), (document) => {
        expect(validateProfile(document)).toBe(true);
        expect(judgeClaim(document, "core-1", BUILT_IN_VIEWS)).toEqual({ claim: "holds" });
      }),
    );
  });

  test("is open to sections, kinds and link keys that it does not know", () => {
    expect(judge({ link: { kind: "vlan", parent: "eth0" }, vlan: { id: 5 }, match: {} })).toBe("holds");
  });

  test.each([
    { routes: [{ to: "default", newer: 1 }] },
    { routes: [{ to: "default", nexthops: [{ newer: 1 }] }] },
    { rules: [{ priority: 1, newer: 1 }] },
  ])("is closed where an ignored key would widen the meaning: %j", (sections) => {
    expect(judge(sections)).toBe("broken");
  });
});

test("a claim of a view that is not in the catalog is unknown", () => {
  expect(judgeClaim({}, "core-0", BUILT_IN_VIEWS)).toEqual({ claim: "unknown" });
});
