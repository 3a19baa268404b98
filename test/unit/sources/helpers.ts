import { chmodSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { watchDirectory } from "../../../src/sources/directory-watcher.js";
import { eventually, newFolder, outputOf, run } from "../../support/index.js";

/** Each file's text, or the code of its problem, by path. */
export function contents(files) {
  return Object.fromEntries(files.map((file) => [file.path, file.problem?.code ?? Buffer.from(file.bytes).toString()]));
}

/** A directory `profiles` with these files, and a shell that runs beside it. */
export function fixture(files = {}) {
  const top = newFolder();
  const dir = top.folder("profiles");
  for (const [name, text] of Object.entries(files)) dir.write(name, text);
  const sh = (script) => outputOf(script, run(["sh", "-ec", script], { cwd: top.path }));
  return { top, dir, sh };
}

/** Root may read anything, so it steps down for the call. */
export function unprivileged(top, action) {
  if (process.geteuid() !== 0) return action();
  chmodSync(top.path, 0o755);
  process.seteuid(65534);
  try {
    return action();
  } finally {
    process.seteuid(0);
  }
}

/** Watches `path`, and keeps all that the watcher says. */
export function observe(path, listed?) {
  const calls = [];
  const problems = [];
  const watcher = watchDirectory(
    path,
    { onFiles: (files, vanished) => calls.push({ files, vanished }), onProblem: (error) => problems.push(error) },
    listed,
  );
  onTestFinished(() => watcher.close());
  const sees = (expected) =>
    eventually(() => {
      expect(calls).not.toEqual([]);
      expect(contents(calls.at(-1).files)).toEqual(expected);
    });
  return { watcher, calls, problems, sees };
}

/** The same, once the first listing is taken and the watcher has come to rest, so that only an event can wake it. */
export async function observeAtRest(path) {
  const observed = observe(path);
  const first = observed.watcher.rescan();
  await atRest();
  return { ...observed, first };
}

/** Resolves when no timer or file request of this process is pending. */
export async function atRest() {
  const busy = () => process.getActiveResourcesInfo().filter((kind) => /Timeout|FSReq|CloseReq/.test(kind));
  for (let calmTurns = 0; calmTurns < 5; calmTurns = busy().length > 0 ? 0 : calmTurns + 1) {
    await new Promise((resolve) => setTimeout(resolve, 2));
    await new Promise((resolve) => setImmediate(resolve));
  }
}
