/** From nothing to a whole workload: by one command, or by a daemon's start. */
import type { Namespace } from "../../test/support/namespace.js";
import { batch, profiles } from "../formats.js";
import { holds, onNewHost } from "../host.js";
import { type Cost, runToEnd } from "../launch.js";
import { forEachDaemon, ipBatch, netkeelApply, untuned } from "../programs.js";
import { counted, PEER_DAEMONS, type Row } from "../report/row.js";
import { withRunning } from "../running.js";
import { type Options, scaled, type Trials, takeTurns } from "../sampling.js";
import type { Workload } from "../workload.js";

/** A run of a few milliseconds is cheap, and noisy. */
const MORE_RUNS_WHEN_SHORT = 4;

export async function apply(options: Options): Promise<Row[]> {
  const work = { routes: scaled(100_000, options), bridges: 0 };
  const results = await takeTurns(applyTrials(work, options), options);
  const target = { times: 0.4, of: ["ip" as const, ...PEER_DAEMONS] };
  return [{ work: `\`apply\`, ${counted(work.routes, "route")}`, unit: "ms", results, target }];
}

export async function smallApply(options: Options): Promise<Row[]> {
  const node = () => onNewHost((host) => runToEnd(host, { argv: [process.execPath, "-e", "0"] }).ms);
  const trials = { ...applyTrials({ routes: 10, bridges: 0 }, options), node };
  const results = await takeTurns(trials, { ...untuned(options), runs: options.runs * MORE_RUNS_WHEN_SHORT });
  return [{ work: "`apply`, 10 routes", unit: "ms", results, target: { times: 1.6, of: ["node"] } }];
}

export function startRoutes(options: Options): Promise<Row[]> {
  const routes = scaled(10_000, options);
  return start(counted(routes, "route"), { routes, bridges: 0 }, 0.5, options);
}

export function startBridges(options: Options): Promise<Row[]> {
  const bridges = scaled(250, options);
  return start(`${counted(bridges, "bridge")} with addresses`, { routes: 0, bridges }, 0.6, untuned(options));
}

async function start(what: string, work: Workload, times: number, options: Options): Promise<Row[]> {
  const results = await takeTurns(startTrials(work, options), options);
  return [{ work: `Daemon start to ${what}`, unit: "ms", results, target: { times, of: PEER_DAEMONS } }];
}

function startTrials(work: Workload, { limitMs }: Options): Trials<number> {
  return {
    ...forEachDaemon((daemon) => withRunning(daemon, { work, limitMs }, ({ startMs }) => startMs)),
    ip: () => timeCommand(work, (host) => ipBatch(host, batch(work))),
  };
}

/** The peer daemons have no command that applies and exits, so their start stands for it. */
function applyTrials(work: Workload, options: Options): Trials<number> {
  const netkeel = () => timeCommand(work, (host) => netkeelApply(host, profiles(work)));
  return { ...startTrials(work, options), netkeel };
}

function timeCommand(work: Workload, command: (host: Namespace) => Cost): Promise<number> {
  return onNewHost((host) => {
    const { ms } = command(host);
    if (!holds(host, work)) throw new Error("the kernel does not hold the workload");
    return ms;
  });
}
