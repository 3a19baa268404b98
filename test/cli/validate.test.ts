import { expect, test } from "vitest";
import { NETKEEL, newFolder, run } from "../support/index.js";

test("validate checks the settings that --config names", () => {
  const folder = newFolder();
  const validate = (config) => run([...NETKEEL, "validate", "--json", "--config", config, folder.write("a.json", [])]);
  const { status, stdout } = validate(folder.write("config.json", { probe: [] }));
  expect(status).toBe(2);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{ code: "unknown-key", line: 2 }]);
  expect(validate(folder.pathOf("absent.json")).status).toBe(2);
});
