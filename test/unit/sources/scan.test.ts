import { once } from "node:events";
import { truncateSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { describe, expect, onTestFinished, test } from "vitest";
import { MAX_FILE_BYTES } from "../../../src/model/source-file.js";
import { readDirectory, readOneFile, readProfilePaths } from "../../../src/sources/scan.js";
import { contents, fixture, unprivileged } from "./helpers.js";

const refusal = (code) => expect.objectContaining({ name: "NetkeelError", code, invalidInput: true });

describe("readDirectory", () => {
  test("reads *.json at any depth, sorted by path", () => {
    const { dir } = fixture({ "b.json": "2", "a/z/deep.json": "1", "a.json": "0", "dir.json/c.json": "3" });
    const files = readDirectory(dir.path);
    expect(Object.entries(contents(files))).toEqual([
      ["a.json", "0"],
      ["a/z/deep.json", "1"],
      ["b.json", "2"],
      ["dir.json/c.json", "3"],
    ]);
    expect(files[1].shownPath).toBe(dir.pathOf("a/z/deep.json"));
  });

  test("passes over dot files, dot folders and editors' leftovers", () => {
    const names = [".x.json", ".git/x.json", "#x.json#", "x.json~", "x.json.swp", "x.json.dpkg-old", "README.md"];
    const { dir, sh } = fixture(Object.fromEntries(names.map((name) => [name, "1"])));
    sh("ln -s user@host.1 profiles/.#x.json; ln -s nowhere profiles/NOTES");
    expect(readDirectory(dir.path)).toEqual([]);
  });

  test("follows links to files and folders", () => {
    const { top, dir, sh } = fixture();
    top.write("team/a.json", "1");
    top.write("single", "2");
    sh("ln -s ../team profiles/t; ln -s ../single profiles/b.json");
    expect(contents(readDirectory(dir.path))).toEqual({ "t/a.json": "1", "b.json": "2" });
  });

  test("lists a folder once, by its real name, however many links lead to it", () => {
    const { dir, sh } = fixture({ "real/a.json": "1" });
    sh("ln -s real profiles/alias; ln -s .. profiles/real/up; ln -s . profiles/self");
    expect(contents(readDirectory(dir.path))).toEqual({ "real/a.json": "1" });
  });

  test("reports what is named like a profile and is no readable file", async () => {
    const { dir, sh } = fixture({ "huge.json": "" });
    truncateSync(dir.pathOf("huge.json"), MAX_FILE_BYTES + 1);
    const server = createServer().listen(dir.pathOf("socket.json"));
    onTestFinished(() => server.close());
    await once(server, "listening");
    sh("cd profiles; mkfifo fifo.json; ln -s /dev/zero zero.json; ln -s gone dangling.json; ln -s loop.json loop.json");
    expect(contents(readDirectory(dir.path))).toEqual({
      "dangling.json": "broken-link",
      "fifo.json": "not-a-file",
      "huge.json": "file-too-large",
      "loop.json": "broken-link",
      "socket.json": "not-a-file",
      "zero.json": "not-a-file",
    });
  });

  test.runIf(process.platform === "linux")("reports a file whose name is not UTF-8", () => {
    const { dir } = fixture();
    writeFileSync(Buffer.concat([Buffer.from(`${dir.path}/`), Buffer.from("caf\xe9.json", "latin1")]), "1");
    expect(contents(readDirectory(dir.path))).toEqual({ "caf\uFFFD.json": "unreadable-file" });
  });

  test("reports a file and a folder that it may not read", () => {
    const { top, dir, sh } = fixture({ "a.json": "1", "secret.json": "2" });
    sh("mkdir -m 0 profiles/closed; chmod 0 profiles/secret.json");
    expect(contents(unprivileged(top, () => readDirectory(dir.path)))).toEqual({
      "a.json": "1",
      closed: "unreadable-folder",
      "secret.json": "unreadable-file",
    });
  });

  test("does not take a missing or unreadable root, or a file, for an empty directory", () => {
    const { top, dir, sh } = fixture();
    sh("chmod 0 profiles; touch file");
    expect(() => readDirectory(top.pathOf("absent"))).toThrow(refusal("missing-directory"));
    expect(() => readDirectory(top.pathOf("file"))).toThrow(refusal("not-a-directory"));
    expect(() => unprivileged(top, () => readDirectory(dir.path))).toThrow(refusal("unreadable-directory"));
  });
});

describe("readProfilePaths", () => {
  test("reads a file named outright whatever its name, and each file once", () => {
    const { top, dir } = fixture({ "a.json": "1" });
    const files = readProfilePaths([top.write(".draft", "2"), dir.path, dir.pathOf("a.json")]);
    expect(files.map((file) => file.path)).toEqual([".draft", "a.json"]);
  });

  test("keeps apart two files of one name", () => {
    const { top } = fixture();
    const paths = [top.write("a/lan.json", "1"), top.write("b/lan.json", "2")];
    expect(readProfilePaths(paths).map((file) => file.path)).toEqual(paths);
  });

  test("refuses a path that does not exist", () => {
    expect(() => readProfilePaths([fixture().top.pathOf("absent.json")])).toThrow(refusal("missing-path"));
  });
});

test("readOneFile tells an absent file from an unreadable one", () => {
  const { top, dir, sh } = fixture({ "a.json": "1" });
  sh("ln -s gone link");
  expect(readOneFile(top.pathOf("absent"))).toBeUndefined();
  expect(contents([dir.pathOf("a.json"), top.pathOf("link"), dir.path].map(readOneFile))).toEqual({
    "a.json": "1",
    link: "broken-link",
    profiles: "not-a-file",
  });
});
