import fs, { closeSync, openSync, writeSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { readDirectory } from "../../../src/sources/scan.js";
import { eventually } from "../../support/index.js";
import { atRest, contents, fixture, observe, observeAtRest } from "./helpers.js";

describe("a change arrives", () => {
  const git = "git -C profiles -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";
  const configMap = (version, text) => `
    mkdir profiles/..${version}; printf ${text} > profiles/..${version}/a.json
    ln -s ..${version} profiles/..data_tmp; node -e 'fs.renameSync("profiles/..data_tmp", "profiles/..data")'`;

  // Each way takes a.json from "1" to "2". The edit after it shows that the watches have followed.
  test.each([
    ["by rename into place", "", "printf 2 > profiles/.tmp; mv profiles/.tmp profiles/a.json"],
    ["by truncate and write", "", "printf 2 > profiles/a.json"],
    [
      "with its size and time unchanged",
      "touch -r profiles/a.json t",
      "printf 2 > profiles/a.json; touch -r t profiles/a.json",
    ],
    ["by rsync", "mkdir new; printf 2 > new/a.json", "rsync -a --checksum --delete new/ profiles/"],
    [
      "by git checkout",
      `${git} init -q; ${git} add .; ${git} commit -qm 1; printf 2 > profiles/a.json; ${git} commit -qam 2
       ${git} tag two; ${git} checkout -q HEAD~`,
      `${git} checkout -q two`,
    ],
    ["in a directory moved into place", "mkdir new; printf 2 > new/a.json", "mv profiles old; mv new profiles"],
    ["in a directory removed and made again", "", "rm -rf profiles; mkdir profiles; printf 2 > profiles/a.json"],
    [
      "by re-pointing the root",
      "mv profiles v1; ln -s v1 profiles; mkdir v2; printf 2 > v2/a.json",
      "ln -sfn v2 profiles",
    ],
    [
      "by replacing a folder above the root",
      "mkdir v; mv profiles v; ln -s v/profiles profiles; mkdir -p new/profiles; printf 2 > new/profiles/a.json",
      "mv v old; mv new v",
    ],
    [
      "by a ConfigMap's swap",
      `${configMap("v1", 1)}; ln -sf ..data/a.json profiles/a.json`,
      `${configMap("v2", 2)}; rm -r profiles/..v1`,
    ],
    [
      "at a link's target outside the directory",
      'mkdir out; mv profiles/a.json out/t; ln -s "$PWD/out/t" profiles/a.json',
      "printf 2 > out/new; mv out/new out/t",
    ],
  ])("%s", async (_way, prepare, change) => {
    const { dir, sh } = fixture({ "a.json": "1" });
    sh(prepare);
    const { first, sees } = await observeAtRest(dir.path);
    expect(contents(first)).toEqual({ "a.json": "1" });
    sh(change);
    await sees({ "a.json": "2" });
    await atRest();
    dir.write("a.json", "3");
    await sees({ "a.json": "3" });
  });

  test("in new subfolders", async () => {
    const { dir } = fixture();
    const { sees } = await observeAtRest(dir.path);
    dir.write("x/y/a.json", "1");
    await sees({ "x/y/a.json": "1" });
    await atRest();
    dir.write("x/y/a.json", "2");
    await sees({ "x/y/a.json": "2" });
  });

  test("beside FIFOs and loops", async () => {
    const { dir, sh } = fixture();
    const { sees } = await observeAtRest(dir.path);
    sh("cd profiles; mkfifo f.json; ln -s l.json l.json; ln -s . self; printf 1 > a.json");
    await sees({ "a.json": "1", "f.json": "not-a-file", "l.json": "broken-link" });
  });

  test("when a dangling link gets its target", async () => {
    const { top, dir, sh } = fixture();
    sh("ln -s ../out/deep/t profiles/a.json");
    const { sees } = await observeAtRest(dir.path);
    top.write("out/deep/t", "1");
    await sees({ "a.json": "1" });
  });

  test("before the watches are live", async () => {
    const { dir } = fixture({ "a.json": "1", "b.json": "1" });
    const listed = readDirectory(dir.path);
    const { calls, sees } = observe(dir.path, listed);
    dir.write("a.json", "2");
    await sees({ "a.json": "2", "b.json": "1" });
    expect(calls[0].files[1]).toBe(listed[1]);
  });

  test("as the last of a burst of writes of one size", async () => {
    const { dir } = fixture({ "a.json": "100" });
    const { sees } = await observeAtRest(dir.path);
    for (let text = 101; text <= 300; text++) {
      dir.write("a.json", String(text));
      await nextTurn();
    }
    await sees({ "a.json": "300" });
  });
});

describe("what is handed out", () => {
  test("nothing, when files are touched, saved unchanged, or removed and copied back", async () => {
    const { dir, sh } = fixture({ "a.json": "1", "b.json": "2", "c.json": "3" });
    const { first, calls, watcher } = await observeAtRest(dir.path);
    sh("cd profiles; touch a.json notes.txt; printf 2 > b.json; mv c.json ../c; cp ../c c.json");
    await atRest();
    expect(calls).toEqual([]);
    for (const [index, file] of watcher.rescan().entries()) expect(file).toBe(first[index]);
  });

  test("a vanished file, marked, until it goes", async () => {
    const { dir, sh } = fixture({ "a.json": "1" });
    const { first, calls, sees } = await observeAtRest(dir.path);
    sh("mv profiles/a.json profiles/b.json");
    await sees({ "b.json": "1" });
    expect(calls.map(({ vanished }) => [...vanished])).toEqual([["a.json"], []]);
    expect(calls[0].files[0]).toBe(first[0]);
  });

  test("the earlier content, while a file is truncated and not yet written", async () => {
    const { dir } = fixture({ "a.json": "1" });
    const { calls, sees } = await observeAtRest(dir.path);
    const descriptor = openSync(dir.pathOf("a.json"), "w");
    onTestFinished(() => closeSync(descriptor));
    dir.write("b.json", "2");
    await sees({ "a.json": "", "b.json": "2" });
    expect(contents(calls[0].files)).toEqual({ "a.json": "1", "b.json": "2" });
    writeSync(descriptor, "3");
    await sees({ "a.json": "3", "b.json": "2" });
  });

  test("an empty set, when the last file goes from a directory that stays", async () => {
    const { dir } = fixture({ "a.json": "1" });
    const { sees, problems } = await observeAtRest(dir.path);
    dir.remove("a.json");
    await sees({});
    expect(problems).toEqual([]);
  });

  test("an unreadable folder, when a linked one goes missing", async () => {
    const { top, dir, sh } = fixture();
    top.write("team/a.json", "1");
    sh("ln -s ../team profiles/t");
    const { sees } = await observeAtRest(dir.path);
    top.remove("team");
    await sees({ t: "broken-link" });
  });

  test("by rescan, what is there now", async () => {
    const { dir } = fixture({ "a.json": "1", "b.json": "2" });
    const { watcher, calls } = await observeAtRest(dir.path);
    dir.remove("a.json");
    dir.write("b.json", "");
    expect(contents(watcher.rescan())).toEqual({ "b.json": "" });
    await atRest();
    expect(calls).toEqual([]);
  });

  test("nothing after close", async () => {
    const { dir } = fixture();
    const { watcher, calls } = await observeAtRest(dir.path);
    dir.write("a.json", "1");
    await watcher.close();
    await atRest();
    expect(calls).toEqual([]);
    expect(process.getActiveResourcesInfo()).not.toContain("FSEventWrap");
  });
});

describe("problems", () => {
  test("a removed root is reported once, and its return is announced though nothing differs", async () => {
    const { dir } = fixture({ "a.json": "1", "sub/b.json": "2" });
    const { first, calls, problems, sees } = await observeAtRest(dir.path);
    dir.remove("a.json");
    await nextTurn();
    dir.remove();
    await eventually(() => expect(problems).not.toEqual([]));
    await atRest();
    expect(calls).toEqual([]);
    dir.write("a.json", "1");
    dir.write("sub/b.json", "2");
    await sees({ "a.json": "1", "sub/b.json": "2" });
    expect(calls[0].files[0]).toBe(first[0]);
    expect(problems.map((problem) => problem.code)).toEqual(["missing-directory"]);
  });

  test("a root that was never there is waited for", async () => {
    const { top } = fixture();
    const { watcher, sees } = observe(top.pathOf("x/y"));
    expect(() => watcher.rescan()).toThrow("does not exist");
    await atRest();
    top.write("x/y/a.json", "1");
    await sees({ "a.json": "1" });
  });

  test("an inotify limit is named once, and a rescan tries again", async () => {
    const refuse = vi.spyOn(fs, "watch").mockImplementation(() => {
      throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });
    });
    const lift = () => {
      refuse.mockRestore();
      syncBuiltinESMExports();
    };
    onTestFinished(lift);
    syncBuiltinESMExports();
    const { dir } = fixture();
    const { watcher, problems, sees } = await observeAtRest(dir.path);
    expect(problems).toMatchObject([{ code: "cannot-watch", hint: expect.stringContaining("max_user_watches") }]);
    lift();
    watcher.rescan();
    await atRest();
    dir.write("a.json", "1");
    await sees({ "a.json": "1" });
  });
});
