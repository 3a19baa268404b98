/** A program that runs in a session of its own, and outlives netkeel. */
import { spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { basename, dirname } from "node:path";
import { NetkeelError, systemCode } from "../../model/error.js";
import { namesIn, textOf } from "../../platform/linux/lenient-files.js";
import { absenceOf, type ProgramName, searchPath } from "../../platform/linux/programs.js";

const STOP_PATIENCE_MS = 4000;
const POLL_MS = 10;

/** The number alone may have passed to another process. */
export interface Process {
  pid: number;
  /** In ticks since boot. */
  birth: string;
}

/** It runs in the folder of its log. */
export function startProcess(
  program: ProgramName,
  args: readonly string[],
  logPath: string,
  onExit: () => void,
  through: readonly string[] = [],
): Process {
  const absence = absenceOf(program);
  if (absence) throw new NetkeelError("no-program", absence);
  const log = openSync(logPath, "a", 0o600);
  try {
    const env = { PATH: searchPath(), LC_ALL: "C" };
    const [command = program, ...words] = [...through, program, ...args];
    const child = spawn(command, words, { detached: true, stdio: ["ignore", log, log], env, cwd: dirname(logPath) });
    child.on("error", onExit).on("exit", onExit).unref();
    if (child.pid === undefined) throw new NetkeelError("program-failed", `${program} cannot be started`);
    return { pid: child.pid, birth: statOf(child.pid)?.birth ?? "" };
  } finally {
    closeSync(log);
  }
}

export function isAlive({ pid, birth }: Process): boolean {
  const stat = statOf(pid);
  return stat?.birth === birth && stat.state !== "Z";
}

/** For one whose number netkeel had no time to note. */
export function findProcess(program: ProgramName, folder: string): Process | undefined {
  const pid = namesIn("/proc").find((name) => {
    const [command, ...args] = (/^\d+$/.test(name) && textOf(`/proc/${name}/cmdline`)?.split("\0")) || [];
    return basename(command ?? "") === program && args.some((arg) => arg.includes(`${folder}/`));
  });
  return pid === undefined ? undefined : { pid: Number(pid), birth: statOf(Number(pid))?.birth ?? "" };
}

/** Its successor needs its link and its sockets. */
export function stopProcess(running: Process): void {
  signal(running, "SIGTERM");
  for (let waited = 0; isAlive(running); waited += POLL_MS) {
    if (waited === STOP_PATIENCE_MS) signal(running, "SIGKILL");
    if (waited > 2 * STOP_PATIENCE_MS) throw new NetkeelError("program-failed", `process ${running.pid} does not stop`);
    pause(POLL_MS);
  }
}

export function signal(running: Process, name: NodeJS.Signals): void {
  try {
    if (isAlive(running)) process.kill(running.pid, name);
  } catch (error) {
    if (systemCode(error) !== "ESRCH") throw error;
  }
}

/** Back ends are synchronous. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function statOf(pid: number): { state: string | undefined; birth: string | undefined } | undefined {
  // The program's name, in brackets, may hold anything.
  const fields = textOf(`/proc/${pid}/stat`)
    ?.replace(/^.*\) /s, "")
    .split(" ");
  return fields && { state: fields[0], birth: fields[19] };
}
