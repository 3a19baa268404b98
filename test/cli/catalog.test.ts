import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { openCatalog } from "../../src/catalog/index.js";
import { profile } from "../support/index.js";
import { newSite, TEXT, view } from "./helpers.js";

const closed = (version, properties, more) =>
  view(version, { jsonSchemaVersions: {}, ...properties }, { additionalProperties: false, ...more });
const codesOf = (site, ...flags) => site.json("catalog", "check", ...flags).findings.map(({ code }) => code);

describe("publish", () => {
  test("refuses bad input clearly, and leaves the catalog as it was", () => {
    const site = newSite();
    site.publish(view("taken", { metadata: {} }));
    const state = () => site.sh("find . -type f ! -name draft.json | sort | xargs cat");
    const before = state();
    for (const [draft, words] of [
      ['{ "version": "a",\n "type" }', "draft.json:2:"],
      [[1], "is not a JSON Schema"],
      [{ type: "object" }, "does not name its view"],
      ...["../escape", "a/b", ".hidden", "NUL", "a\nb", ""].map((version) => [{ version }, "not safe as a file name"]),
      ...["taken", "TAKEN", "core-1"].map((version) => [{ version }, "is taken"]),
      [{ version: "a", $schema: "https://json-schema.org/draft/2020-12/schema" }, "not supported"],
      [{ version: "a", required: "x" }, "at /required, draft-07 needs a value of type array"],
      [{ version: "a", requird: ["x"] }, '"requird"'],
      [view("a", { x: { pattern: "(" } }), "regular expression"],
      [view("a", { x: { format: "emial" } }), '"emial"'],
      [view("a", { x: { aliasOf: "nothing" } }), "no view declares"],
      [closed("a", {}), "is closed"],
      [{ version: "a", $ref: "#/definitions/root", definitions: { root: closed(undefined, {}) } }, "is closed"],
      [view("a", { x: { type: "integer", minimum: 5, maximum: 1 } }, { required: ["x"] }), "no document can satisfy"],
      ...["#/definitions/x", "other.json", "../draft.json", "http://127.0.0.1:9/x.json"].map(($ref) => [
        view("a", { x: { $ref } }),
        "leads nowhere",
      ]),
      [
        { version: "a", definitions: { x: { $ref: "#/definitions/y" }, y: { anyOf: [{ $ref: "#/definitions/x" }] } } },
        "leads back to itself",
      ],
    ]) {
      expect(site.tryToPublish(draft), JSON.stringify(draft)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(words),
      });
    }
    expect(state()).toBe(before);
  });

  test("warns of a view that claims nothing, and takes the same one twice", () => {
    const site = newSite();
    const draft = view("a", { metadata: view(undefined, { owner: TEXT }) });
    expect(site.tryToPublish(draft)).toMatchObject({ status: 0, stderr: expect.stringContaining("--require-all") });
    expect(site.publish(Buffer.from(`\ufeff${JSON.stringify(draft)}`, "utf16le"))).toContain("Already published");
    expect(site.tryToPublish({ ...draft, version: "b" }, "--require-all").stderr).toBe("");
    expect(site.json("catalog", "show", "b").schema).toMatchObject({
      required: ["metadata"],
      properties: { metadata: { required: ["owner"] } },
    });
  });
});

describe("check", () => {
  const PRODUCER = closed(
    "1",
    {
      title: TEXT,
      size: { type: "integer", maximum: 10 },
      tags: { type: "array", items: { $ref: "#/definitions/tag" } },
    },
    {
      required: ["title"],
      definitions: { tag: closed(undefined, { name: TEXT, old: TEXT }, { required: ["old"] }) },
    },
  );
  const tagWith = (properties) => ({ tags: { items: { properties } } });

  test.each([
    ["sed -i s/string/number/ catalog/views/A.json", ["view-edited"], []],
    ["rm catalog/views/A.json", ["view-removed"], []],
    ["rm catalog/index/A.json", ["not-published"], ["view-removed"]],
    ["rm catalog/*/A.json", [], ["view-removed"]],
    [
      `rm catalog/*/A.json; echo '{"version":"A"}' > draft.json; $NETKEEL catalog publish draft.json --catalog catalog`,
      [],
      ["view-edited"],
    ],
    ["sed -i 's/$/\\r/; s/  /\\t/g' catalog/*/A.json", [], []],
  ])("after %s finds %j, and against git also %j", (script, alone, more) => {
    const site = newSite(PRODUCER);
    site.publish(view("A", { title: TEXT }));
    site.commit();
    site.sh(script.replace("$NETKEEL", resolve("dist/cli.cjs")));
    expect(codesOf(site)).toEqual(alone);
    expect(codesOf(site, "--against", "HEAD")).toEqual([...alone, ...more]);
    expect(site.netkeel("catalog", "check", "--against", "HEAD").status).toBe(alone.length + more.length > 0 ? 3 : 0);
    if (alone[0]?.startsWith("view-")) expect(site.netkeel("catalog", "list").status).toBe(2);
  });

  test.each([
    [{ size: { type: "integer", maximum: 5 }, ...tagWith({ name: TEXT }) }, {}, []],
    [{ size: { type: "integer" } }, {}, ["field-narrower"]],
    [{ size: { type: "integer", openEnded: true } }, {}, []],
    [tagWith({ colour: TEXT }), {}, ["field-missing"]],
    [{}, { required: ["colour"] }, ["field-missing"]],
    [{}, { not: { required: ["title"] } }, ["no-common-document"]],
  ])("a view of %j %j gives %j", (properties, more, codes) => {
    const site = newSite(PRODUCER);
    site.publish(view("A", properties, more));
    expect(codesOf(site)).toEqual(codes);
  });

  test("the producer may gain fields, and lose only those of deprecated views", () => {
    const site = newSite(PRODUCER);
    site.publish(view("Live", { title: TEXT, ...tagWith({ name: TEXT }) }));
    site.publish(view("Old", { title: TEXT, ...tagWith({ old: TEXT }) }));
    site.commit();
    const after = (change) => {
      site.folder.write("producer.json", { ...PRODUCER, version: "2", ...change });
      return codesOf(site, "--against", "HEAD");
    };
    const withoutOld = { definitions: { tag: closed(undefined, { name: TEXT }) } };
    const { size: _, ...withoutSize } = PRODUCER.properties;
    expect(after({ properties: { ...PRODUCER.properties, more: TEXT } })).toEqual([]);
    expect(after({ properties: { ...PRODUCER.properties, more: TEXT }, version: "1" })).toEqual(["same-version"]);
    expect(after({ required: ["title", "size"] })).toEqual(["producer-narrowed"]);
    expect(after(withoutOld)).toEqual(["field-missing", "producer-narrowed"]);
    site.netkeel("catalog", "deprecate", "Old");
    expect(after(withoutOld)).toEqual([]);
    expect(after({ ...withoutOld, properties: withoutSize })).toEqual(["producer-narrowed"]);
    for (const ref of ["nowhere", "--output=x"])
      expect(site.netkeel("catalog", "check", `--against=${ref}`).status).toBe(2);
  });
});

describe("a site's views", () => {
  const validate = (site, keys) => {
    const { diagnostics } = site.json("validate", site.folder.write("p.json", profile(keys)));
    return diagnostics.map(({ code, message }) => `${code}: ${message}`);
  };

  test("a mandatory one is a policy that stamp cannot drop", () => {
    const site = newSite();
    const mtu = { allOf: [{ $ref: "core-1.json#/properties/link/properties/mtu" }], maximum: 9000 };
    site.publish(
      view("policy", {
        link: { properties: { mtu } },
        metadata: { properties: { owner: { ...TEXT, format: "email" } } },
      }),
      "--mandatory",
    );
    const keys = { link: { name: "eth0", mtu: 9001 }, metadata: { owner: "nobody" } };
    expect(validate(site, keys)).toEqual([
      'mandatory-view: the mandatory view "policy" needs at most 9000 here',
      'mandatory-view: the mandatory view "policy" needs the format email here',
    ]);
    expect([site.netkeel("stamp", "p.json").status, site.netkeel("validate", "p.json").status, codesOf(site)]).toEqual([
      0,
      2,
      [],
    ]);
    site.netkeel("catalog", "mandate", "policy", "--undo");
    expect(validate(site, keys)).toEqual([]);
  });

  test("stamp mends a must-understand claim, and a deprecated one is warned of", () => {
    const site = newSite();
    site.publish(view("zone-1", { metadata: { properties: { zone: TEXT } } }), "--must-understand");
    expect(validate(site, { jsonSchemaVersions: ["core-1", "zone-1"] })).toEqual([
      expect.stringMatching(/^must-understand/),
    ]);
    site.sh("chmod 640 p.json; ln -s p.json link.json");
    const statuses = [["--check"], [], ["--check"]].map((flags) => site.netkeel("stamp", "link.json", ...flags).status);
    expect([statuses, site.sh("stat -c '%F %a' link.json p.json")]).toEqual([
      [3, 0, 0],
      "symbolic link 777\nregular file 640\n",
    ]);
    site.netkeel("catalog", "deprecate", "zone-1", "--message", "Zones are gone.", "--replacement", "core-1");
    expect(site.netkeel("validate", "p.json")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Zones are gone[\s\S]*"core-1"/),
    });
  });

  test("either name of a field is read, and the two must agree", async () => {
    const site = newSite();
    site.publish(view("ips-1", { ips: { type: "array", items: TEXT, aliasOf: "addresses" } }));
    const [link, ips] = [{ name: "eth0" }, ["192.0.2.1/24"]];
    expect([validate(site, { link, ips }), validate(site, { link, ips, addresses: ips }), codesOf(site)]).toEqual([
      [],
      [],
      [],
    ]);
    expect(validate(site, { link, ips, addresses: [] })).toEqual([expect.stringMatching(/^alias-conflict/)]);
    const { load } = await import("../../src/index.js");
    site.folder.write("profiles/p.json", profile({ link, ips }));
    expect(
      (await load(site.folder.pathOf("profiles"), { catalog: site.folder.pathOf("catalog") })).profiles[0].document,
    ).toEqual(profile({ link, addresses: ips }));

    const catalog = await openCatalog(site.folder.pathOf("catalog"));
    const read = (keys, options) => catalog.read({ jsonSchemaVersions: ["ips-1"], ...keys }, "ips-1", options);
    expect(read({ addresses: ips })).toMatchObject({ ok: true, value: { ips } });
    const failures = [
      { ips, addresses: [] },
      { ips: 7 },
      { jsonSchemaVersions: ["core-1"] },
      { requiredViews: ["core-1"] },
    ];
    expect(failures.map((keys) => read(keys).code)).toEqual([
      "alias-conflict",
      "broken-claim",
      "not-claimed",
      "required-view",
    ]);
    expect(read({ requiredViews: ["core-1"] }, { understands: ["core-1"] }).ok).toBe(true);
  });
});

test("compare lists a changed field, and gives a witness", () => {
  const site = newSite();
  const [small, large] = [5, 9].map((maximum) =>
    site.folder.write(`${maximum}.json`, view("x", { size: { type: "integer", maximum } })),
  );
  expect(site.json("catalog", "compare", small, large)).toMatchObject({
    verdict: "proven",
    reverse: { verdict: "refuted", witness: { size: 6 } },
    changed: [{ field: "size", was: "integer, maximum 5", now: "integer, maximum 9" }],
  });
  expect(site.netkeel("catalog", "compare", "--check", large, small).status).toBe(3);
});

test("types compile, admit what the view does, and keep its text in comments", () => {
  const site = newSite();
  const odd = { description: "*/ export const escaped = 1; /*", enum: ['a"b', 1, null] };
  site.publish(
    view("2-tree", { "odd key": odd, children: { type: "array", items: { $ref: "#" } } }, { required: ["odd key"] }),
  );
  for (const name of ["2-tree", "core-1"])
    site.folder.write(`${name}.ts`, site.netkeel("catalog", "types", name).stdout);
  site.folder.write(
    "use.ts",
    `import type { View2Tree } from "./2-tree.js";
    import type { Core1 } from "./core-1.js";
    // @ts-expect-error
    import { escaped } from "./2-tree.js";
    export const tree: View2Tree = { "odd key": 1, children: [{ "odd key": 'a"b' }] };
    // @ts-expect-error
    export const bare: View2Tree = { "odd key": 1, children: [{}] };
    export const core: Core1 = { jsonSchemaVersions: [], addresses: ["a", { address: "b" }], routes: [{ to: "c", table: 1 }] };`,
  );
  expect(site.sh(`${resolve("node_modules/.bin/tsc")} --strict --noEmit --module nodenext use.ts`)).toBe("");
});
