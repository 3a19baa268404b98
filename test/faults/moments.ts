/** Stops or kills netkeel at a chosen system call, by strace's injection. A kill by the clock mostly hits Node's start. */
import { readFileSync } from "node:fs";
import { eventually, NETKEEL } from "../support/index.js";

const CHANGES =
  /^(sendto\(.*RTM_(NEW|DEL|SET)|write\(\d+<\/(proc\/sys|var\/lib|etc)\/|(rename|link)\w*\(|unlink\w*\(.* = 0$)/;

/** Runs a command undisturbed. Gives its calls from the first that changes the kernel or a file to the last. */
export function momentsOf(host, args) {
  const log = host.files.pathOf("moments.log");
  const traced = "--trace=sendto,write,/^(rename|link|unlink)";
  host.run(["strace", "--decode-fds=path", "--string-limit=1", traced, "--output", log, ...NETKEEL, ...args]);
  const counts = {};
  const calls = readFileSync(log, "utf8")
    .split("\n")
    .flatMap((line) => {
      const call = /^(\w+)\(/.exec(line)?.[1];
      if (!call) return [];
      counts[call] = (counts[call] ?? 0) + 1;
      return { line, call, count: counts[call], isChange: CHANGES.test(line) };
    });
  const isChange = (moment) => moment.isChange;
  // Of the others, only a send is the same call in each run.
  return calls
    .slice(calls.findIndex(isChange), calls.findLastIndex(isChange) + 1)
    .filter((moment) => moment.isChange || moment.call === "sendto");
}

/** SIGKILL comes before the call has any effect, and SIGSTOP after it. */
export function signalledAt(host, { call, count }, signal, args) {
  const injection = `--inject=${call}:signal=${signal}:when=${count}`;
  return ["strace", `--trace=${call}`, injection, "--output", host.files.pathOf("signal.log"), ...NETKEEL, ...args];
}

/** Resolves to the outcome, and to whether the command came as far as that moment. */
export async function meddleAt(host, moment, args, meddle) {
  const log = host.files.write("signal.log", "");
  const tracer = host.start(signalledAt(host, moment, "STOP", args));
  await eventually(() => {
    if (tracer.status === undefined && !readFileSync(log, "utf8").includes("stopped by SIGSTOP"))
      throw new Error("it runs");
  });
  const isReached = tracer.status === undefined;
  if (isReached) {
    meddle();
    process.kill(Number(host.sh(`pgrep --parent ${tracer.pid}`)), "SIGCONT");
  }
  return { status: await tracer.exited, stderr: tracer.stderr, isReached };
}
