import { expect, test } from "vitest";
import { Reader } from "../../../src/daemon/reader.js";
import { select } from "../../../src/daemon/selection.js";
import { profile } from "../../support/index.js";

const file = (path, keys) => ({ path, shownPath: path, bytes: Buffer.from(JSON.stringify(profile(keys))) });
const eth0 = (path, mtu) => file(path, { link: { name: "eth0", mtu } });

function outcome(files, lastGood, vanished = []) {
  const { revision, setAside } = select(
    new Reader("reader"),
    { files, vanished: new Set(vanished) },
    lastGood,
    new Map(),
  );
  return { mtu: revision.desired.links.get("eth0")?.settings.get("mtu"), setAside: [...setAside.keys()] };
}

test("an unreadable folder keeps the files that were in it", () => {
  const folder = { path: "site", shownPath: "site", problem: { code: "unreadable-folder", message: "no" } };
  expect(outcome([folder], [eth0("site/a.json", 1400)])).toEqual({ mtu: 1400, setAside: ["site"] });
});

test("a file that is renamed and edited supersedes its lingering self", () => {
  const old = eth0("a.json", 1400);
  expect(outcome([old, eth0("b.json", 1300)], [old], ["a.json"])).toEqual({ mtu: 1300, setAside: [] });
});

test("a file that is renamed and broken keeps its link", () => {
  expect(outcome([eth0("b.json", "big")], [eth0("a.json", 1400)])).toEqual({
    mtu: 1400,
    setAside: ["b.json", "a.json"],
  });
});

test("two new files that contradict each other are both set aside", () => {
  expect(outcome([eth0("a.json", 1400), eth0("b.json", 1300)], [])).toEqual({
    mtu: undefined,
    setAside: ["b.json", "a.json"],
  });
});
