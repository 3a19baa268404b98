import { readdirSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { writeDist } from "../../../scripts/bundling/write-dist.js";
import { newFolder } from "../../support/index.js";

test.each([
  ["a rebuild keeps the chunks that a running process may yet load", false, ["cli.js", "recent.js"]],
  ["a clean build keeps nothing of earlier ones", true, ["cli.js"]],
])("%s", (_name, clean, expected) => {
  const dist = newFolder();
  dist.write("recent.js", "");
  utimesSync(dist.write("ancient.js", ""), 0, 0);
  writeDist(dist.path, [{ name: "cli.js", text: "" }], clean);
  expect(readdirSync(dist.path).sort()).toEqual(expected);
});
