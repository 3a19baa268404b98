/** What the first release says to other processes: on the control socket, and in etcd. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { askDaemon } from "../../../src/daemon/control/client.js";
import { parseRequest } from "../../../src/daemon/control/protocol.js";
import { Board } from "../../../src/services/fleet/board.js";
import { newFolder } from "../../support/index.js";

const textOf = (path) => readFileSync(`test/fixtures/release-1/${path}`, "utf8");
const newer = (text) => text.replace('"format":1', '"format":99');

test.each(textOf("control/requests.jsonl").trim().split("\n"))(
  "the daemon understands %s, but no newer format",
  (line) => {
    const { format: _, ...request } = JSON.parse(line);
    expect(parseRequest(line)).toEqual(request);
    expect(() => parseRequest(newer(line))).toThrow("The command is of a newer netkeel");
  },
);

async function askOneWhoSays(answer) {
  const folder = newFolder();
  const server = createServer((client) => client.resume().end(answer)).listen(folder.pathOf("control.sock"));
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return askDaemon(folder.path, { command: "status" });
}

test("a command understands the daemon's answer, but no newer format", async () => {
  const answer = textOf("control/status.json");
  expect(await askOneWhoSays(answer)).toEqual({ status: JSON.parse(answer).status });
  await expect(askOneWhoSays(newer(answer))).rejects.toThrow("The daemon is of a newer netkeel");
});

const ETCD = JSON.parse(textOf("etcd.json"));

function boardWith(change) {
  const board = new Board({ endpoints: ["http://127.0.0.1:9"] });
  const pairs = Object.entries(ETCD).map(([key, value]) => ({ key, value: change(value), modRevision: 1n }));
  board.etcd.list = async (prefix) => pairs.filter(({ key }) => key.startsWith(prefix));
  return board;
}

test("the fleet's values open whole", async () => {
  const [{ format: _, ...rollout }, { format: __, ...report }] = ["live/rollout", "hosts/gateway"].map((key) =>
    JSON.parse(ETCD[`/netkeel/${key}`]),
  );
  const board = boardWith((value) => value);
  expect((await board.read()).rollout).toEqual(rollout);
  expect((await board.status()).hosts).toEqual([{ name: "gateway", online: true, ...report }]);
});

test.each([
  ["newer netkeel", newer],
  ["damaged", () => '{"format":1,"slots":7}'],
])("a rollout that is not understood (%s) is not written over", async (words, change) => {
  await expect(boardWith(change).update(() => ({ slots: [], halted: [] }))).rejects.toThrow(words);
});
