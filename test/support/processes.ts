import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { constants } from "node:os";

export interface Outcome {
  /** As a shell gives it: 128 plus the number of a fatal signal. */
  status: number;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  input?: string;
  env?: Record<string, string | undefined>;
  cwd?: string;
  /** Ends a command that hangs, which the test runner cannot do while it waits for one. */
  limitMs?: number;
}

export type Argv = readonly [string, ...string[]];

function environment(overrides: RunOptions["env"]): NodeJS.ProcessEnv {
  return {
    ...process.env,
    PATH: `${process.env.PATH}:/usr/sbin:/sbin`,
    // Reading extra certificates doubles the time that Node takes to start.
    NODE_EXTRA_CA_CERTS: undefined,
    FORCE_COLOR: undefined,
    ...overrides,
  };
}

function statusOf(code: number | null, signal: NodeJS.Signals | null): number {
  return signal ? 128 + constants.signals[signal] : (code ?? 1);
}

export function run([command, ...args]: Argv, { input, env, cwd, limitMs = 100_000 }: RunOptions = {}): Outcome {
  const { error, status, signal, stdout, stderr } = spawnSync(command, args, {
    input,
    cwd,
    env: environment(env),
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    timeout: limitMs,
    killSignal: "SIGKILL",
  });
  if (error) throw new Error(`${[command, ...args].join(" ")}: ${error.message}\n${stderr ?? ""}`);
  return { status: statusOf(status, signal), stdout, stderr };
}

/** The standard output of a command that must have succeeded. */
export function outputOf(description: string, { status, stdout, stderr }: Outcome): string {
  if (status !== 0) throw new Error(`${description} exited with ${status}:\n${stderr}${stdout}`);
  return stdout;
}

/** A command that goes on beside the test. Its output gathers whenever the test awaits something. */
export class Background {
  stdout = "";
  stderr = "";
  /** Absent while it runs. */
  status: number | undefined;
  readonly exited: Promise<number>;
  private readonly child: ChildProcessWithoutNullStreams;

  constructor([command, ...args]: Argv, { input, env, cwd }: RunOptions = {}) {
    this.child = spawn(command, args, { cwd, env: environment(env) });
    this.child.stdout.setEncoding("utf8").on("data", (text) => {
      this.stdout += text;
    });
    this.child.stderr.setEncoding("utf8").on("data", (text) => {
      this.stderr += text;
    });
    this.child.on("error", (error) => {
      this.stderr += error.message;
    });
    if (input !== undefined) this.child.stdin.end(input);
    this.exited = new Promise((resolve) => {
      this.child.on("close", (code, signal) => {
        this.status = statusOf(code, signal);
        resolve(this.status);
      });
    });
  }

  get pid(): number {
    if (this.child.pid === undefined) throw new Error(`${this.child.spawnfile} could not be started`);
    return this.child.pid;
  }

  signal(signal: NodeJS.Signals): void {
    this.child.kill(signal);
  }

  /** Resolves to the exit status. */
  stop(signal: NodeJS.Signals = "SIGTERM"): Promise<number> {
    this.signal(signal);
    return this.exited;
  }
}
