import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_DEPTH, MAX_ERRORS, MAX_VALUES } from "../../../src/profile/json/limits.js";
import { loadProfiles } from "../../../src/profile/load.js";
import { loadSettings } from "../../../src/profile/settings.js";
import { CLAIM, fileOf, loadDocument, loadText, marked } from "./helpers.js";

const DOCUMENT = { ...CLAIM, description: "Büro 🏠 // not a comment, ]", link: { name: "eth0" } };
const TEXT = JSON.stringify(DOCUMENT, null, 2);
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe("encodings", () => {
  test.each(
    Object.entries({
      "a byte-order mark": Buffer.from(`\ufeff${TEXT}`),
      CRLF: Buffer.from(TEXT.replaceAll("\n", "\r\n")),
      CR: Buffer.from(TEXT.replaceAll("\n", "\r")),
      "UTF-16LE": utf16(`\ufeff${TEXT}`),
      "UTF-16BE": utf16(`\ufeff${TEXT}`).swap16(),
      "UTF-16LE without a mark": utf16(TEXT),
      "UTF-16BE without a mark": utf16(TEXT).swap16(),
    }),
  )("%s reads as a clean file does", (_name, bytes) => {
    const { profiles, diagnostics } = loadText(bytes);
    expect(diagnostics).toEqual([]);
    expect(profiles[0]?.document).toEqual(DOCUMENT);
    expect(profiles[0]?.locate(["link", "name"])).toMatchObject({ line: 7, column: 13 });
  });

  test("invalid UTF-8 is placed past a real replacement character, and hides no other mistake", () => {
    const head = Buffer.from('{"description":\n"\ufffd caf');
    const { profiles, diagnostics } = loadText(Buffer.concat([head, Buffer.from([0xe9]), Buffer.from('"}')]));
    expect(profiles).toEqual([]);
    expect(diagnostics).toMatchObject([
      { code: "missing-key" },
      { code: "encoding", line: 2, column: 7, message: "the byte 0xe9 is not valid UTF-8" },
    ]);
  });

  test.each([
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0])],
    ["UTF-16 cut inside a character", utf16(TEXT).subarray(0, -1)],
    ["a binary file", Buffer.from([0x1f, 0x8b, 0x08, 0xff, 0x22, 0x7b])],
  ])("%s gives one error", (_name, bytes) => {
    expect(loadText(bytes).diagnostics).toMatchObject([{ code: "encoding" }]);
  });
});

describe("leniency", () => {
  test("comments and trailing commas give one warning each", () => {
    const text = `// a "quote: [\n{"jsonSchemaVersions": ["core-1", /* : */ ],\n"description": "a // b",}`;
    const { profiles, diagnostics } = loadText(text);
    expect(profiles[0]?.document).toEqual({ ...CLAIM, description: "a // b" });
    expect(profiles[0]?.locate(["description"])).toMatchObject({ line: 3, column: 16 });
    expect(diagnostics).toMatchObject([
      { severity: "warning", code: "comment", line: 1 },
      { severity: "warning", code: "trailing-comma", line: 2, column: 33 },
    ]);
  });

  test.each(["", " \r\n\t", "\ufeff", "// later\n"])("%j is an empty file", (text) => {
    expect(loadText(text).diagnostics).toMatchObject([{ severity: "error", code: "empty-file" }]);
  });

  test("an empty list holds no profile and no mistake", () => {
    expect(loadText("[]")).toEqual({ profiles: [], diagnostics: [] });
  });

  test("__proto__ is a key like any other", () => {
    const start = '{"jsonSchemaVersions": ["core-1"],';
    expect(loadText(`${start} "__proto__": {"link": 1}}`).diagnostics.map(marked)).toEqual(['unknown-key "__proto__"']);
    const { profiles } = loadText(`${start} "metadata": {"__proto__": {"polluted": true}}}`);
    expect(Object.keys(profiles[0]?.document.metadata ?? {})).toEqual(["__proto__"]);
    expect({}).not.toHaveProperty("polluted");
  });
});

describe("files of several profiles", () => {
  test("ids default to the path, and in a list add the link or the index", () => {
    expect(loadDocument({}).profiles).toMatchObject([{ id: "site/lan", file: "site/lan.json" }]);
    const { profiles } = loadText(JSON.stringify([DOCUMENT, CLAIM, { ...CLAIM, id: "mine" }]));
    expect(profiles.map((profile) => profile.id)).toEqual(["site/lan#eth0", "site/lan#1", "mine"]);
  });

  test("a mistake, a repeated key too, costs only its own profile", () => {
    const claim = '"jsonSchemaVersions": ["core-1"]';
    const { profiles, diagnostics } = loadText(`[{${claim}}, 7, {${claim}, "id": "a",\n"\\u0069d": "b"}, {${claim}}]`);
    expect(profiles.map((profile) => profile.id)).toEqual(["site/lan#0", "site/lan#3"]);
    expect(diagnostics).toMatchObject([
      { code: "invalid-value", message: "a profile must be an object, not 7" },
      { code: "duplicate-key", line: 2, column: 1, hint: expect.stringContaining("line 1, column 76") },
    ]);
  });

  test("locate falls back to the nearest parent", () => {
    const { profiles } = loadText(JSON.stringify([CLAIM, DOCUMENT], null, 2));
    expect(profiles[1]?.locate(["link", "mtu"])).toMatchObject({
      file: "/profiles/site/lan.json",
      line: 12,
      column: 13,
    });
    expect(profiles[1]?.locate(["routes", 4, "to"])).toMatchObject({ line: 7, column: 3 });
  });

  test("locate finds any value, however the file is laid out", () => {
    const layout = fc.constantFrom("", "\t", "  ");
    fc.assert(
      fc.property(fc.array(fc.jsonValue({ maxDepth: 4 })), fc.string(), layout, (before, key, indent) => {
        const metadata = { before, list: [...before, { [key]: 424242.5 }] };
        const text = JSON.stringify({ ...CLAIM, metadata }, null, indent);
        const place = loadText(text).profiles[0]?.locate(["metadata", "list", before.length, key]);
        expect(text.split("\n")[(place?.line ?? 0) - 1]?.slice((place?.column ?? 0) - 1)).toMatch(/^424242\.5/);
      }),
    );
  });
});

describe("limits", () => {
  test("nesting is allowed up to the limit and refused past it", () => {
    const nested = (depth: number) => JSON.parse(`${"[".repeat(depth - 2)}${"]".repeat(depth - 2)}`);
    expect(loadDocument({ metadata: { deep: nested(MAX_DEPTH) } }).diagnostics).toEqual([]);
    expect(loadDocument({ metadata: { deep: nested(MAX_DEPTH + 1) } }).diagnostics).toMatchObject([
      { code: "too-deep" },
    ]);
    expect(loadText("[".repeat(1_000_000)).diagnostics).toMatchObject([{ code: "too-deep", column: MAX_DEPTH + 1 }]);
  });

  test("too many values are refused unparsed", () => {
    expect(loadText(`[${"0,".repeat(MAX_VALUES)}0]`).diagnostics).toMatchObject([{ code: "too-large" }]);
  });

  test.each([
    ["the schema", '{"to": "default", "vai": 1}'],
    ["meaning", '{"to": "10.0.0.1/8", "dev": "a"}'],
    ["repeated keys", '{"to": "default", "dev": "a", "dev": "a"}'],
    ["syntax", "{to: 1}"],
  ])("errors of %s are capped", (_name, route) => {
    const routes = Array(20_000).fill(route).join();
    const { profiles, diagnostics } = loadText(`{"jsonSchemaVersions": ["core-1"], "routes": [${routes}]}`);
    expect(profiles).toEqual([]);
    expect(diagnostics).toHaveLength(MAX_ERRORS + 1);
    expect(diagnostics.at(-1)?.code).toBe("too-many-errors");
  });

  test("a mistake far into one long line is named by its index and shown in a short excerpt", () => {
    const routes = Array.from({ length: 5000 }, (_, metric) => ({
      to: "default",
      metric: metric === 4321 ? -1 : metric,
    }));
    const text = JSON.stringify({ ...DOCUMENT, routes });
    const { diagnostics } = loadText(text);
    expect(diagnostics.map(marked)).toEqual(["invalid-value -1"]);
    expect(diagnostics[0]).toMatchObject({
      column: text.indexOf(":-1") + 2,
      message: expect.stringContaining("routes[4321]"),
    });
    expect(diagnostics[0]?.excerpt?.text.length).toBeLessThan(130);
  });

  test("no bytes make it throw, or pass without a word", () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 5 }), (bytes) => loadText(bytes).diagnostics.length > 0),
      { numRuns: 1000 },
    );
  });
});

test("an unreadable file gives its problem", () => {
  const problem = { code: "unreadable", message: "permission denied", hint: "run as root" };
  expect(loadProfiles({ path: "a.json", shownPath: "/p/a.json", problem })).toEqual({
    profiles: [],
    diagnostics: [{ severity: "error", file: "/p/a.json", line: 1, column: 1, ...problem }],
  });
});

describe("settings", () => {
  test("are read as profiles are", () => {
    expect(loadSettings(fileOf(utf16('\ufeff{"routeProtocol": 99,}')))).toMatchObject({
      settings: { routeProtocol: 99 },
      diagnostics: [{ severity: "warning" }],
    });
  });

  test.each([
    ['{"routeProtocol": 4}', "invalid-value 4"],
    ['{"routeProtocl": 99}', 'unknown-key "routeProtocl"'],
    ['{"routeProtocol": 98, "routeProtocol": 99}', 'duplicate-key "routeProtocol"'],
    ["[]", "invalid-value ["],
  ])("%s is refused whole", (text, mistake) => {
    const { settings, diagnostics } = loadSettings(fileOf(text));
    expect(settings).toEqual({});
    expect(diagnostics.map(marked)).toEqual([mistake]);
  });
});
