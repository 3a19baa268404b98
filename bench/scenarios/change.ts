/** A running daemon takes one more route from its file. */
import { basename } from "node:path";
import { writeFiles } from "../host.js";
import { launch, requireNoFailure } from "../launch.js";
import { type Daemon, forEachDaemon, untuned } from "../programs.js";
import { counted, PEER_DAEMONS, type Row } from "../report/row.js";
import { timeUntilHeld, withRunning } from "../running.js";
import { budgetMs, type Options, pick, scaled, takeTurns } from "../sampling.js";
import { untilQuiet } from "../usage.js";
import type { Workload } from "../workload.js";

const PAUSE_MS = 500;

export function changeRoutes(options: Options): Promise<Row[]> {
  const routes = scaled(10_000, options);
  return change(`among ${counted(routes, "route")}`, { routes, bridges: 0 }, 0.05, options);
}

export function changeBridges(options: Options): Promise<Row[]> {
  const bridges = scaled(250, options);
  return change(`beside ${counted(bridges, "bridge")}`, { routes: 0, bridges }, 0.2, untuned(options));
}

async function change(where: string, work: Workload, times: number, options: Options): Promise<Row[]> {
  const trials = forEachDaemon((daemon) => timeChanges(daemon, work, options));
  const results = pick(await takeTurns(trials, { ...options, runs: 1 }), (each) => each);
  return [{ work: `One more route ${where}`, unit: "ms", results, target: { times, of: PEER_DAEMONS } }];
}

function timeChanges(daemon: Daemon, work: Workload, options: Options): Promise<number[]> {
  const { runs, limitMs } = options;
  return withRunning(daemon, { work, limitMs, willReload: true }, async ({ host, pid }) => {
    await untilQuiet(pid, PAUSE_MS, limitMs);
    const script = `mv /etc/next ${daemon.routesFile}\n${daemon.reloadScript(host)}`;
    const deadline = performance.now() + budgetMs(options);
    const samples: number[] = [];
    while (samples.length < runs && performance.now() < deadline) {
      const next = { ...work, routes: work.routes + samples.length + 1 };
      writeFiles(host, "/etc", { next: daemon.filesFor(next)[basename(daemon.routesFile)] ?? "" });
      host.sh("chmod 600 /etc/next");
      const saving = launch(host, { argv: ["sh", "-ec", script] });
      samples.push(await timeUntilHeld(host, next, saving, limitMs, "not done"));
      await saving.exited;
      requireNoFailure(saving);
      await untilQuiet(pid, PAUSE_MS, limitMs);
    }
    return samples;
  });
}
