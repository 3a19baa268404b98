/** Someone deletes one of a running daemon's routes. */
import type { Background } from "../../test/support/processes.js";
import { holds } from "../host.js";
import { launch, launchTimeOf, requireNoFailure, waitUntil } from "../launch.js";
import { DAEMONS, type Daemon, forEachDaemon, untuned } from "../programs.js";
import type { Row } from "../report/row.js";
import { withRunning } from "../running.js";
import { type Options, pick, scaled, takeTurns } from "../sampling.js";
import { untilQuiet } from "../usage.js";
import { destination } from "../workload.js";

const PAUSE_MS = 500;
const PATIENCE_MS = 5000;

export async function repair(options: Options): Promise<Row[]> {
  const trials = forEachDaemon((daemon) => timeRepairs(daemon, options));
  const results = pick(await takeTurns(trials, { ...untuned(options), runs: 1 }), (each) => each);
  return [{ work: "A route deleted by hand comes back", unit: "ms", results, target: { under: 10 } }];
}

function timeRepairs(daemon: Daemon, options: Options): Promise<number[]> {
  const { runs, limitMs } = options;
  // A peer must not miss this row for being slow to set up many routes.
  const routes = daemon === DAEMONS.netkeel ? scaled(10_000, options) : 10;
  const work = { routes: Math.max(runs, routes), bridges: 0 };
  return withRunning(daemon, { work, limitMs }, async ({ host, pid }) => {
    const monitor = host.start(["ip", "-4", "-tshort", "monitor", "route"], { env: { TZ: "UTC" } });
    const samples: number[] = [];
    // A different route each time, since netkeel backs off from a fight over one.
    for (let run = 0; run < runs; run++) {
      await untilQuiet(pid, PAUSE_MS, limitMs);
      const [route, seen] = [destination(run), monitor.stdout.length];
      // Not from the monitor's report of the deletion: if it wakes late, it stamps both events alike.
      const deletion = launch(host, { argv: ["ip", "route", "del", route] });
      await deletion.exited;
      requireNoFailure(deletion);
      await waitUntil(() => !Number.isNaN(timeOf(route, monitor, seen)), PATIENCE_MS, "not back");
      samples.push(timeOf(route, monitor, seen) - (await launchTimeOf(deletion)));
    }
    if (!holds(host, work)) throw new Error("the kernel does not hold the workload");
    return samples;
  });
}

/** By the monitor's own timestamp, so that how often this process looks does not count. NaN until it has come. */
function timeOf(event: string, monitor: Background, offset: number): number {
  const lines = monitor.stdout.slice(offset).split("\n");
  const line = lines.find((each) => each.includes(`] ${event} via`));
  const [, seconds, microseconds] = /^\[(.+)\.(\d{6})\]/.exec(line ?? "") ?? [];
  return Date.parse(`${seconds}Z`) + Number(microseconds) / 1000;
}
