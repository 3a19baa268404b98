/** What the first release stored: each record opens whole, survives damage, and is refused in a newer format. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { COPY } from "../../../src/catalog/storage/remote.js";
import { MEMBER } from "../../../src/daemon/fleet-standing.js";
import { ANSWERS } from "../../../src/daemon/helpers/asked-secrets.js";
import { readPoses } from "../../../src/daemon/sandbox/poses.js";
import { TOLD } from "../../../src/daemon/services/dispatcher.js";
import { LeaseStore } from "../../../src/daemon/services/lease-store.js";
import { History } from "../../../src/daemon/state/history.js";
import { LedgerFile } from "../../../src/daemon/state/ledger-file.js";
import { toStoredPoint } from "../../../src/daemon/state/point-format.js";
import { SourceStore } from "../../../src/daemon/state/source-store.js";
import { STARTED } from "../../../src/platform/linux/items/dnsmasq.js";
import { ORIGINAL } from "../../../src/platform/linux/items/resolv-conf-original.js";
import { NOTES } from "../../../src/services/ppp/dialler.js";
import { RUN } from "../../../src/services/processes/supervised.js";
import { WRITTEN } from "../../../src/services/slb/tables.js";
import { REFUSALS } from "../../../src/services/supplicant/refusals.js";
import { NETWORK } from "../../../src/services/supplicant/supplicants.js";
import { PORTS } from "../../../src/services/team/ports.js";
import { isMarkedAt, peekRecord } from "../../../src/storage/records.js";
import { newFolder } from "../../support/index.js";

const RELEASE = "test/fixtures/release-1";
const FILES = ["state", "run", "cache"].flatMap((top) =>
  readdirSync(join(RELEASE, top), { recursive: true })
    .map((name) => join(top, name))
    .filter((name) => statSync(join(RELEASE, name)).isFile()),
);
const [, boot, namespace] = /ledger-(.{36})-(\d+)/.exec(FILES.join());
const IDENTITY = { boot, namespace };

const as = (kind) => (path) => peekRecord(path, kind);
const inStore = (read) => (path, log) =>
  read(new SourceStore(dirname(dirname(path)), "/etc/netkeel/profiles", log), Number(/\d+/.exec(basename(path))));
const listed = (snapshot) =>
  snapshot && {
    source: "/etc/netkeel/profiles",
    revision: snapshot.revision,
    files: snapshot.files.map(({ path, bytes }) => ({ path, size: bytes.length })),
    rest: snapshot.files.map(({ bytes }) => bytes).join(""),
  };

/** By a file's path, what reads it. The result is put back into the stored shape. */
const READERS = [
  [/ledger-/, (path, log) => ({ ledger: new LedgerFile(dirname(path), IDENTITY).load(107, log) })],
  [/history/, (path, log) => ({ entries: new History(dirname(path), log).entries() })],
  [
    /leases/,
    (path, log) => {
      const { learnt, isOfThisLink } = new LeaseStore(dirname(dirname(path)), IDENTITY, log).load(
        { name: "eth1", index: 2 },
        () => true,
      );
      return isOfThisLink && { ...IDENTITY, index: 2, learnt };
    },
  ],
  [/last-good/, inStore((store) => listed(store.lastGood()))],
  [/checkpoint-\d+\.files/, inStore((store, number) => listed(store.filesAt(number)))],
  [
    /checkpoint-\d+\.json/,
    inStore((store, number) => {
      const { number: _, point, ...rest } = store.checkpoint(number);
      return { ...rest, point: point && toStoredPoint(point) };
    }),
  ],
  [/trial/, inStore((store) => store.trial())],
  [/hold/, inStore((store) => store.hold())],
  [/stand-ins/, (path) => ({ poses: readPoses(dirname(path)) })],
  [/nat-|in-use/, (path) => isMarkedAt(path) && {}],
  [/member/, as(MEMBER)],
  [/resolv-conf/, as(ORIGINAL)],
  [/dnsmasq/, as(STARTED)],
  [/hooks/, as(TOLD)],
  [/answers/, as(ANSWERS)],
  [/refusals/, as(REFUSALS)],
  [/\.network/, as(NETWORK)],
  [/run\.json/, as(RUN)],
  [/notes/, as(NOTES)],
  [/ports/, as(PORTS)],
  [/slb/, as(WRITTEN)],
  [/cache/, as(COPY)],
];

describe.each(FILES)("%s", (name) => {
  const [, read] = READERS.find(([pattern]) => pattern.test(name));
  const text = readFileSync(join(RELEASE, name), "utf8");
  const [, head, rest] = /^(.*)\n([\s\S]*)$/.exec(text);
  const { format: _, ...stored } = JSON.parse(head);
  const whole = rest ? { ...stored, rest } : stored;
  const holding = (content) => newFolder().write(name, content);

  test("opens whole", () => {
    const warn = vi.fn();
    expect(read(holding(text), { warn })).toEqual(whole);
    expect(warn).not.toHaveBeenCalled();
  });

  test("is passed over when it is damaged", () => {
    const empty = read(holding(""), { warn() {} });
    const nulls = JSON.stringify({ format: 1, ...Object.fromEntries(Object.keys(stored).map((key) => [key, null])) });
    for (const damaged of [text.slice(0, text.length >> 1), "\0".repeat(text.length), "null\n", "[]\n", `${nulls}\n`])
      expect(read(holding(damaged), { warn() {} }), damaged).toEqual(empty);
  });

  test("is refused in a newer format", () => {
    const path = holding(text.replace('"format":1', '"format":99'));
    expect(() => read(path, console)).toThrow(expect.objectContaining({ code: "state-too-new" }));
  });
});
