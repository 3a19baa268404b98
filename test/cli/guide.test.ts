import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { GIT_ENV } from "../support/git.js";
import { newFolder, outputOf, run } from "../support/index.js";

test("the catalog guide runs as written, and the first consumer reads every stage", () => {
  const folder = newFolder();
  folder.write("package.json", { type: "module" });
  symlinkSync(resolve("."), folder.folder("node_modules").pathOf("netkeel"));
  symlinkSync(resolve("node_modules/@types"), folder.pathOf("node_modules/@types"));
  symlinkSync(resolve("dist/cli.cjs"), folder.folder("bin").pathOf("netkeel"));
  const env = { ...GIT_ENV, PATH: [folder.pathOf("bin"), resolve("node_modules/.bin"), process.env.PATH].join(":") };
  const sh = (script) => outputOf(script, run(["sh", "-ec", script], { cwd: folder.path, env }));
  const readings = [];
  for (const [, script, expected] of readFileSync("docs/catalog-guide.md", "utf8").matchAll(
    /```sh\n(.*?)```\n(?:```text\n(.*?)```)?/gs,
  )) {
    const output = sh(script);
    if (expected !== undefined) expect(output).toBe(expected);
    if (existsSync(folder.pathOf("consumer.js"))) readings.push(sh("node consumer.js"));
  }
  expect(readings).toEqual(Array(7).fill("Flatland\n"));
});
