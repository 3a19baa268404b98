import { spawn } from "node:child_process";
import { NetkeelError, plainReason, systemCode } from "../../model/error.js";
import { withoutCredentials } from "../../model/text.js";

/** No hook or transport helper runs, and nothing outlives the command. */
const CONFIG = [
  "core.hooksPath=/dev/null",
  "core.fsmonitor=false",
  "gc.autoDetach=false",
  "maintenance.autoDetach=false",
  "transfer.fsckObjects=true",
];

const ENVIRONMENT = {
  ...Object.fromEntries(
    ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY", "NOTIFY_SOCKET"].map((name) => [
      name,
      undefined,
    ]),
  ),
  GIT_ALLOW_PROTOCOL: "file:git:http:https:ssh",
  GIT_TERMINAL_PROMPT: "0",
  GIT_NO_REPLACE_OBJECTS: "1",
  LC_ALL: "C",
};

export interface GitOptions {
  /** Come before the command, such as `--git-dir`. */
  globals: readonly string[];
  timeoutMs: number;
  signal?: AbortSignal;
  /** Its credentials are kept out of every message. */
  url?: string;
}

export type Git = (args: readonly string[], input?: string) => Promise<Buffer>;

/** Rejects with git's own words. */
export function gitWith({ globals, timeoutMs, signal, url }: GitOptions): Git {
  return (args, input = "") =>
    new Promise((resolve, reject) => {
      const fail = (code: string, reason: string): void =>
        reject(new NetkeelError(code, withoutCredentials(reason, url)));
      if (signal?.aborted) return fail("git-stopped", "netkeel is stopping");
      // In a session of its own it has no terminal to ask on, and ssh can be ended along with it.
      const child = spawn("git", [...CONFIG.flatMap((line) => ["-c", line]), ...globals, ...args], {
        env: { ...process.env, ...ENVIRONMENT },
        detached: true,
      });
      const output: Buffer[] = [];
      let complaints = "";
      const end = (code: string, reason: string): void => {
        fail(code, reason);
        try {
          if (child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
        } catch {
          // It has just ended by itself.
        }
        for (const stream of [child.stdout, child.stderr]) stream.destroy();
      };
      const stop = (): void => end("git-stopped", "netkeel is stopping");
      const timer = setTimeout(() => end("git-timeout", `git gave no answer within ${timeoutMs / 1000}s`), timeoutMs);
      signal?.addEventListener("abort", stop);
      child.stdin.on("error", () => undefined).end(input);
      child.stdout.on("data", (chunk: Buffer) => output.push(chunk));
      child.stderr.on("data", (chunk: Buffer) => {
        if (complaints.length < 4096) complaints += chunk;
      });
      child.on("error", (error) =>
        fail(
          "no-git",
          systemCode(error) === "ENOENT" ? "git is not installed" : `git cannot be run: ${plainReason(error)}`,
        ),
      );
      child.on("close", (status) => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", stop);
        const lines = complaints
          .split(/[\r\n]+/)
          .map((line) => line.replace(/^(fatal|error): /, "").trim())
          .filter(Boolean);
        if (status === 0) resolve(Buffer.concat(output));
        else
          fail("git-failed", lines.slice(0, 2).join(" ").replace(/\.$/, "") || `git ${args[0]} ended with ${status}`);
      });
    });
}
