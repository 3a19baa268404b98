import { expect, test } from "vitest";
import { settle } from "../../../src/sources/settle.js";

const file = (text) => ({ path: "a.json", shownPath: "a.json", bytes: Buffer.from(text) });
const before = file("1");

/** What is believed at `now`, of a change first seen at 0. */
function believed(found, now, lastActivity, earlier = [before]) {
  const files = new Map(earlier.map((each) => [each.path, each]));
  const { doubts } = settle(found, { files, doubts: new Map() }, { now: 0, lastActivity: 0 });
  return settle(found, { files, doubts }, { now, lastActivity });
}

test("a saved file is believed at once", () => {
  const saved = file("2");
  expect(believed([saved], 0, 0)).toEqual({ files: [saved], vanished: new Set(), doubts: new Map() });
});

test("a vanished file stays until a second of quiet has passed", () => {
  expect(believed([], 1499, 500)).toMatchObject({ files: [before], vanished: new Set(["a.json"]), dueAt: 1500 });
  expect(believed([], 1500, 500).files).toEqual([]);
});

test("a vanished file goes after ten seconds in a directory that is never quiet", () => {
  expect(believed([], 9999, 9999).files).toEqual([before]);
  expect(believed([], 10_000, 10_000).files).toEqual([]);
});

test("an empty file is believed once it has stayed so", () => {
  const empty = file("");
  expect(believed([empty], 99, 0).files).toEqual([before]);
  expect(believed([empty], 99, 0, []).files).toEqual([]);
  expect(believed([empty], 100, 0).files).toEqual([empty]);
});
