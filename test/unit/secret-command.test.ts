import { existsSync, readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { readSecret } from "../../src/services/lookups/secrets.js";
import { eventually, newFolder } from "../support/index.js";

const runShell = (script) => readSecret({ command: ["/bin/sh", "-c", script] }, { commands: ["/bin/sh"] });

afterEach(() => vi.restoreAllMocks());

test("a command gives what it prints, or how it failed", async () => {
  expect(await runShell("printf key")).toEqual({ value: "key" });
  expect(await runShell("echo key >&2; exit 3")).toEqual({ problem: "/bin/sh failed (3)" });
  expect(await runShell("yes")).toEqual({ problem: "/bin/sh prints more than 1 MiB" });
  expect(await readSecret({ command: ["/no/such"] }, { commands: ["/no/such"] })).toEqual({
    problem: expect.stringContaining("/no/such cannot be run"),
  });
});

test("one that hangs is ended with all that it started", async () => {
  const timers = vi.spyOn(globalThis, "setTimeout");
  const pidFile = newFolder().pathOf("pid");
  const answer = runShell(`sleep 100 & echo $! > ${pidFile}; wait`);
  await eventually(() => expect(readFileSync(pidFile, "utf8")).toMatch(/\d\n/));
  const [expire, , ...args] = timers.mock.calls.find(([, delay]) => delay === 10_000);
  expire(...args);
  expect(await answer).toEqual({ problem: "/bin/sh did not finish within 10s" });
  const stat = `/proc/${Number(readFileSync(pidFile, "utf8"))}/stat`;
  await eventually(() => expect(!existsSync(stat) || readFileSync(stat, "utf8").includes(") Z ")).toBe(true));
});
