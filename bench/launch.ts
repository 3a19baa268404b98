/** Runs programs with a clean environment. A shell that is already inside the host reads the clock, so entering is free. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Namespace } from "../test/support/namespace.js";
import { type Argv, type Background, outputOf } from "../test/support/processes.js";
import { OutOfTime } from "./sampling.js";

export interface Command {
  argv: Argv;
  /** NAME=VALUE */
  env?: string[];
}

export interface Cost {
  ms: number;
  peakMb: number;
}

const CLEAN: Argv = ["env", "-i", "PATH=/usr/sbin:/usr/bin:/sbin:/bin"];
const BASH = ["bash", "--norc", "-ec"];
const PRINT_CLOCK = "echo $EPOCHREALTIME";

/** On the clock of the shell and of `ip monitor`. */
export function now(): number {
  return performance.timeOrigin + performance.now();
}

export function runToEnd(host: Namespace, { argv, env = [] }: Command): Cost {
  const script = `start=$EPOCHREALTIME; "$@" >/dev/null; echo $start $EPOCHREALTIME`;
  const outcome = host.run([...CLEAN, ...env, "time", "--format=\n%M", ...BASH, script, "bash", ...argv]);
  const [start, end] = outputOf(argv.join(" "), outcome).split(" ");
  const peakKib = Number(outcome.stderr.trimEnd().split("\n").at(-1));
  return { ms: (Number(end) - Number(start)) * 1000, peakMb: (peakKib * 1024) / 1e6 };
}

/** The process is the command's own. */
export function launch(host: Namespace, { argv, env = [] }: Command): Background {
  return host.start([...CLEAN, ...env, ...BASH, `${PRINT_CLOCK}; exec "$@" >/dev/null`, "bash", ...argv]);
}

export async function launchTimeOf(launched: Background): Promise<number> {
  await waitUntil(() => launched.stdout !== "", 10_000, "not launched");
  return Number(launched.stdout) * 1000;
}

/** Looks every millisecond at first, and later after a hundredth of the time so far, to leave the cores to the program. */
export async function waitUntil(isDone: () => boolean, limitMs: number, otherwise: string): Promise<void> {
  const start = now();
  while (!isDone()) {
    const elapsed = now() - start;
    if (elapsed > limitMs) throw new OutOfTime(`${otherwise} in ${limitMs / 1000} s`);
    await sleep(Math.max(1, elapsed / 100));
  }
}

export function requireNoFailure({ status, stderr }: Background): void {
  if (status) throw new Error(`exited with ${status}:\n${stderr}`);
}
