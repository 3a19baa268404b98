import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { getLanguageService, TextDocument } from "vscode-json-languageservice";
import { hashJson } from "../../src/catalog/hash.js";
import { newSite, TEXT, view } from "./helpers.js";

const BASE = "https://schemas.example.com/net/";
const HOSTILE = '</td></pre><script>alert("x")</script>';

function builtSite() {
  const site = newSite();
  site.publish(view("owner-1", { metadata: view(undefined, { owner: TEXT }) }), "--require-all");
  site.publish(view("odd-1", { [HOSTILE]: { description: HOSTILE, pattern: HOSTILE } }, { description: HOSTILE }));
  site.netkeel("catalog", "deprecate", "odd-1", "--message", HOSTILE, "--replacement", "owner-1");
  expect(site.netkeel("catalog", "build", "--out", "site", "--base-url", BASE.slice(0, -1)).status).toBe(0);
  return { site, read: (url) => readFileSync(site.folder.pathOf(`site/${url.replace(BASE, "")}`), "utf8") };
}

test("the site has each view at its URL and hash, no producer, and no markup from a schema", () => {
  const { site, read } = builtSite();
  const { views } = JSON.parse(read("index.json"));
  expect(views.map(({ url }) => hashJson(JSON.parse(read(url))))).toEqual(views.map(({ sha256 }) => sha256));
  expect(views.find(({ name }) => name === "odd-1").deprecated).toEqual({ message: HOSTILE, replacement: "owner-1" });
  expect(JSON.parse(read("catalog.json"))).toMatchObject({
    version: 1,
    schemas: [{ url: `${BASE}editor.json`, versions: { "core-1": `${BASE}views/core-1.json` } }],
  });
  expect(site.sh("grep -rl ProfileDocument site || true")).toBe("");
  for (const page of ["index.html", "views/odd-1.html"]) {
    expect(read(page)).not.toContain("<script");
    expect(read(page)).toContain("&#60;script&#62;alert(&#34;x&#34;)");
  }
});

test("an editor completes and checks just the views that a file claims", async () => {
  const { read } = builtSite();
  const service = getLanguageService({ schemaRequestService: async (url) => read(url) });
  service.configure({ schemas: [{ uri: `${BASE}editor.json`, fileMatch: ["*.json"] }] });
  const open = (text) => {
    const document = TextDocument.create("file:///p.json", "json", 1, text.replace("|", ""));
    return [document, service.parseJSONDocument(document), document.positionAt(text.indexOf("|"))];
  };
  const errors = async (text) => (await service.doValidation(...open(text).slice(0, 2))).map(({ message }) => message);
  const completions = async (text) => {
    const [document, parsed, position] = open(text);
    return (await service.doComplete(document, position, parsed)).items.map(({ label }) => label);
  };
  const claiming = (names, rest) => `{"jsonSchemaVersions": ${JSON.stringify(names)}, ${rest}}`;
  expect(await completions('{"jsonSchemaVersions": [|]}')).toEqual(expect.arrayContaining(['"core-1"', '"owner-1"']));
  expect(await completions(claiming(["core-1"], "|"))).toEqual(expect.not.arrayContaining(["bridge"]));
  expect(await completions(claiming(["core-1", "bridge-1"], "|"))).toEqual(expect.arrayContaining(["link", "bridge"]));
  expect(await completions(`[${claiming(["core-1"], '"routes": [{|}]')}]`)).toContain("via");
  expect(await errors(claiming(["core-1"], '"bridge": {"stp": 1}'))).toEqual([]);
  expect(await errors(claiming(["bridge-1"], '"bridge": {"stp": 1}'))).toEqual([expect.stringContaining("boolean")]);
  expect(await errors(`[${claiming(["owner-1"], '"metadata": {}')}]`)).toEqual([expect.stringContaining("owner")]);
});
