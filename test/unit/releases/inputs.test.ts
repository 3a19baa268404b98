/** What users of the first release wrote and typed. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openCatalog } from "../../../src/catalog/index.js";
import { load } from "../../../src/index.js";
import { loadSettings } from "../../../src/profile/settings.js";
import { fileOf } from "../profile/helpers.js";
import { interfaceLines } from "./interface.js";

const RELEASE = "test/fixtures/release-1";
const textOf = (path) => readFileSync(`${RELEASE}/${path}`, "utf8");

test("every command, flag and export is still there", () => {
  const now = new Set(interfaceLines());
  expect(
    textOf("interface.txt")
      .trim()
      .split("\n")
      .filter((line) => !now.has(line)),
  ).toEqual([]);
});

test("the profiles are read whole, with no field ignored", async () => {
  const written = readdirSync(`${RELEASE}/profiles`)
    .sort()
    .flatMap((name) => JSON.parse(textOf(`profiles/${name}`)));
  const { profiles, diagnostics } = await load(`${RELEASE}/profiles`, { catalog: `${RELEASE}/catalog` });
  expect(diagnostics.filter(({ severity, code }) => severity === "error" || code === "unknown-fields")).toEqual([]);
  expect(profiles.map(({ document }) => document)).toEqual(written);
});

test("the settings are read whole", () => {
  const text = textOf("config.json");
  expect(loadSettings(fileOf(text, "config.json"))).toEqual({ settings: JSON.parse(text), diagnostics: [] });
});

test("the site's catalog keeps its views and what was decided about them", async () => {
  const { views, read } = await openCatalog(`${RELEASE}/catalog`);
  const named = Object.fromEntries(views.map((view) => [view.name, view]));
  for (const name of ["site-1", "site-2", "policy-1"])
    expect(named[name].schema).toEqual(JSON.parse(textOf(`catalog/views/${name}.json`)));
  expect(named).toMatchObject({ "site-1": { deprecated: { replacement: "site-2" } }, "policy-1": { mandatory: true } });
  const uplink = JSON.parse(textOf("profiles/uplink.json"));
  expect(read(uplink, "site-2", { understands: uplink.requiredViews })).toMatchObject({
    ok: true,
    value: { metadata: { owner: "network" } },
  });
});
