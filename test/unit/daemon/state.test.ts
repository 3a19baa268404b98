import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { History } from "../../../src/daemon/state/history.js";
import { loadSnapshot, saveSnapshot } from "../../../src/daemon/state/last-good.js";
import { LedgerFile } from "../../../src/daemon/state/ledger-file.js";
import { SourceStore } from "../../../src/daemon/state/source-store.js";
import { emptyLedger } from "../../../src/model/ledger.js";
import { newFolder } from "../../support/index.js";

const HERE = { boot: "11111111-1111-1111-1111-111111111111", namespace: "7" };
const NAME = `ledger-${HERE.boot}-7.json`;
const LEDGER = { ...emptyLedger(107), source: "/profiles" };

test("a ledger serves one boot and one namespace", () => {
  const { path } = newFolder();
  new LedgerFile(path, HERE).save(LEDGER);
  expect(new LedgerFile(path, HERE).load(107, console)).toEqual(LEDGER);
  expect(new LedgerFile(path, { ...HERE, namespace: "8" }).load(107, console)).toEqual(emptyLedger(107));
  new LedgerFile(path, { ...HERE, boot: HERE.boot.replaceAll("1", "2") }).save(LEDGER);
  expect(readdirSync(path)).not.toContain(NAME);
});

test.each(["", '{"format":1,"led', '{"format":1,"ledger":{"links":7}}'])(
  "the damaged ledger %j is reported",
  (text) => {
    const folder = newFolder();
    const warn = vi.fn();
    folder.write(NAME, text);
    expect(new LedgerFile(folder.path, HERE).load(107, { warn })).toEqual(emptyLedger(107));
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("is damaged"));
  },
);

test("a ledger of a newer format is refused and kept", () => {
  const folder = newFolder();
  const path = folder.write(NAME, '{"format":2}');
  expect(() => new LedgerFile(folder.path, HERE).load(107, console)).toThrow("from a newer netkeel");
  expect(readFileSync(path, "utf8")).toBe('{"format":2}');
});

test("last good files come back byte for byte, or not at all", () => {
  const folder = newFolder();
  const files = [
    { path: "a\n.json", bytes: Buffer.of(255, 254, 10) },
    { path: "b.json", bytes: Buffer.from("[]") },
  ];
  const warn = vi.fn();
  const stored = folder.pathOf("last-good");
  saveSnapshot(stored, "/profiles", { revision: "abc", files });
  expect(loadSnapshot(stored, "/profiles", { warn })).toMatchObject({ revision: "abc", files });
  expect(loadSnapshot(stored, "/other", { warn })).toBeUndefined();
  truncateSync(stored, readFileSync(stored).length - 1);
  expect(loadSnapshot(stored, "/profiles", { warn })).toBeUndefined();
  expect(warn).toHaveBeenCalledOnce();
});

test("files that a kill has left without their checkpoint go with the next one", () => {
  const store = new SourceStore(newFolder().path, "/profiles", console);
  store.saveLastGood({ revision: "abc", files: [] });
  for (const number of [1, 7]) writeFileSync(store.pathOf(`checkpoint-${number}.files`), "");
  store.pushCheckpoint({ ...HERE, point: undefined, entries: [] });
  expect(readdirSync(store.folder).sort()).toEqual(["checkpoint-1.files", "checkpoint-1.json", "last-good"]);
  expect(store.filesAt(1).revision).toBe("abc");
});

test("the history stays within bounds, and counts the steps that it leaves out", () => {
  const history = new History(newFolder().path, console);
  const steps = Array(70).fill({ op: "add", type: "route", summary: "r", profile: "p", impact: "none", link: null });
  for (let count = 1; count <= 110; count++)
    history.add({ source: "/p", revision: String(count), outcome: "applied", reason: null }, steps);
  const entries = history.entries();
  expect([entries.length, entries[0].revision, entries[0].steps.length, entries[0].stepCount]).toEqual([
    100,
    "11",
    50,
    70,
  ]);
});
