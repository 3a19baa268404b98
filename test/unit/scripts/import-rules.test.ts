import { expect, test } from "vitest";
import { importViolations } from "../../../scripts/imports/rules.js";

const check = (sources) => importViolations(new Map(Object.entries(sources)));

test("allows imports within a part, down the layers, and of packages and data", () => {
  expect(
    check({
      "src/plan/a.ts": 'import "./b.js";\nimport { x } from "../model/ip.js";\nimport fs from "node:fs";',
      "src/catalog/a.ts": 'import { NetkeelError } from "../model/error.js";',
      "src/cli/a.ts": 'import m from "../../package.json" with { type: "json" };\nawait import("../daemon/a.js");',
      "src/index.ts": 'export * from "./daemon/a.js";',
      "src/platform/linux/libc.ts": 'import koffi from "koffi";',
    }),
  ).toEqual([]);
});

test.each([
  'import { a } from "../platform/a.js";',
  'import type { A } from "../platform/a.js";',
  'import {\n  a, // why\n  type B,\n} from "../platform/a.js";',
  'import "../platform/a.js";',
  'export * as a from "../platform/a.js";',
  'const a = await import("../platform/a.js");',
])("finds %j", (text) => {
  expect(check({ "src/plan/a.ts": text })).toEqual(["src/plan/a.ts may not import src/platform/a.ts"]);
});

test("passes over comments", () => {
  expect(check({ "src/plan/a.ts": '// import("koffi")\n/*\nimport "koffi";\n*/' })).toEqual([]);
});

test.each([
  ["src/catalog/a.ts", "../model/ip.js", "src/model/ip.ts"],
  ["src/daemon/a.ts", "../cli/a.js", "src/cli/a.ts"],
  ["src/cli/a.ts", "../../test/support/a.js", "test/support/a.ts"],
  ["src/platform/linux/socket.ts", "koffi", "koffi"],
])("keeps %s from %s", (file, specifier, target) => {
  expect(check({ [file]: `import "${specifier}";` })).toEqual([`${file} may not import ${target}`]);
});

test("refuses a part that has no rule", () => {
  expect(check({ "src/utils/a.ts": "" })).toEqual([expect.stringContaining("src/utils/a.ts is in no part")]);
});

test("names a cycle, and takes no diamond for one", () => {
  const sources = { "src/model/a.ts": 'import "./b.js";\nimport "./c.js";', "src/model/b.ts": 'import "./c.js";' };
  expect(check({ ...sources, "src/model/c.ts": "" })).toEqual([]);
  expect(check({ ...sources, "src/model/c.ts": 'import type { B } from "./b.js";' })).toEqual([
    "import cycle: src/model/b.ts → src/model/c.ts → src/model/b.ts",
  ]);
});
