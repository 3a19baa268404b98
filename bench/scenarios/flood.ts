/** A routing daemon loads a full table beside a running daemon. */
import { outputOf } from "../../test/support/processes.js";
import { countIpv4Routes } from "../host.js";
import { DAEMONS, type Daemon, forEachDaemon } from "../programs.js";
import { counted, PEER_DAEMONS, type Row } from "../report/row.js";
import { withRunning } from "../running.js";
import { type Options, pick, scaled, takeTurns } from "../sampling.js";
import { cpuMs, forgetPeakMemory, megabytes, untilQuiet } from "../usage.js";
import { coolDown } from "./idle.js";

const QUIET_MS = 1000;

export async function flood(options: Options): Promise<Row[]> {
  const count = scaled(1_000_000, options);
  const trials = forEachDaemon((daemon) => suffer(daemon, count, options));
  const results = await takeTurns(trials, { ...options, runs: 1 });
  const [cpu, memory] = [pick(results, ({ ms }) => ms), pick(results, ({ mb }) => mb)];
  const routes = counted(count, "BGP route");
  return [
    {
      work: `Another program adds ${routes}: CPU`,
      unit: "ms",
      results: cpu,
      target: { times: 0.02, of: PEER_DAEMONS },
    },
    { work: `${routes}: peak memory above idle`, unit: "MB", results: memory, target: { under: 10 } },
  ];
}

function suffer(daemon: Daemon, count: number, options: Options): Promise<{ ms: number; mb: number }> {
  const { limitMs } = options;
  return withRunning(daemon, { work: { routes: 10, bridges: 0 }, limitMs }, async ({ host, pid }) => {
    // Memory that is left over from Node's start would hide growth.
    if (daemon === DAEMONS.netkeel) await coolDown(options);
    await untilQuiet(pid, QUIET_MS, limitMs);
    forgetPeakMemory(pid);
    const before = { ms: cpuMs(pid), mb: megabytes(pid, "VmRSS"), routes: countIpv4Routes(host) };
    outputOf("the flood", host.run([process.execPath, "scripts/run.mjs", "bench/bgp-routes.ts", String(count)]));
    await untilQuiet(pid, QUIET_MS, 3 * limitMs);
    const added = countIpv4Routes(host) - before.routes;
    if (added !== count) throw new Error(`the kernel has ${added} more routes, not ${count}`);
    return { ms: cpuMs(pid) - before.ms, mb: Math.max(0, megabytes(pid, "VmHWM") - before.mb) };
  });
}
