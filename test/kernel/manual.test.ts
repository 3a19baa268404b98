import { afterAll, expect, test } from "vitest";
import { Namespace, newFolder } from "../support/index.js";
import { JSON_EXAMPLES, PAGES } from "../support/manual.js";
import { apply, hostWith } from "./helpers.js";

test("the README's plan is what its profile gives", async () => {
  const { blocks } = PAGES.find(({ path }) => path === "README.md");
  const { text } = blocks.find(({ language }) => language === "json");
  const host = await hostWith("eth0");
  apply(host, { eth0: { ...JSON.parse(text), link: { name: "eth0" }, routes: [{ to: "default", via: "192.0.2.9" }] } });
  host.profiles.write("eth0.json", text);
  const shown = blocks.find((block) => block.text.startsWith("$ netkeel plan"));
  expect(`$ netkeel plan\n${host.netkeel("plan", host.profiles.path).stdout}`).toBe(shown.text);
});

/** How a small kernel refuses a kind, and a stand-in what only hardware has. */
const LACKING = /lacks the feature|qdisc kind is unknown|classifier not found/;
const outside = await Namespace.create();
afterAll(() => outside.destroy());

test.each(JSON_EXAMPLES.filter(({ kind }) => kind === "profile"))(
  "$name applies in a sandbox, as far as this kernel has its features",
  ({ text }) => {
    const folder = newFolder();
    folder.write("example.json", text);
    const { stdout } = outside.netkeel("sandbox", "--json", "--hostname", "db-1", folder.path);
    const { steps, failures } = JSON.parse(stdout);
    expect(failures.filter(({ reason }) => !LACKING.test(reason))).toEqual([]);
    expect([...steps, ...failures]).not.toEqual([]);
  },
);
