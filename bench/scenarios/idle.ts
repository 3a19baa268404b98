/** What a daemon costs when nothing happens. */
import { setTimeout as sleep } from "node:timers/promises";
import { onNewHost } from "../host.js";
import { launch } from "../launch.js";
import { forEachDaemon } from "../programs.js";
import { counted, type Row } from "../report/row.js";
import { withRunning } from "../running.js";
import { type Options, pick, type Results, scaled, type Trials, takeTurns } from "../sampling.js";
import { cpuMs, megabytes } from "../usage.js";

const WATCH_MS = 5000;

interface Idle {
  cpuMs: number;
  mb: number;
}

/** V8 gives memory back for a while after the last work. */
export function coolDown({ scale }: Options): Promise<void> {
  return sleep(15_000 * Math.min(1, scale));
}

export async function idle(options: Options): Promise<Row[]> {
  const daemons = (routes: number) =>
    forEachDaemon((daemon) =>
      withRunning(daemon, { work: { routes, bridges: 0 }, limitMs: options.limitMs }, ({ pid }) => watch(pid, options)),
    );
  const node = () =>
    onNewHost((host) =>
      watch(launch(host, { argv: [process.execPath, "-e", "setInterval(() => {}, 1e9)"] }).pid, options),
    );
  const many = scaled(10_000, options);
  const [small, large] = await Promise.all([atOnce({ ...daemons(10), node }, options), atOnce(daemons(many), options)]);
  const routes = counted(many, "route");
  return [
    {
      work: "Idle memory, 10 routes",
      unit: "MB",
      results: pick(small, ({ mb }) => mb),
      target: { times: 1.6, of: ["node"] },
    },
    { work: `Idle memory, ${routes}`, unit: "MB", results: pick(large, ({ mb }) => mb) },
    { work: `Idle CPU in ${WATCH_MS / 1000} s, ${routes}`, unit: "ms", results: pick(large, (each) => each.cpuMs) },
  ];
}

/** Idle programs do not disturb each other. */
async function atOnce(trials: Trials<Idle>, options: Options): Promise<Results<Idle>> {
  const each = options.programs.map((program) => takeTurns(trials, { ...options, programs: [program], runs: 1 }));
  return Object.assign({}, ...(await Promise.all(each)));
}

async function watch(pid: number, options: Options): Promise<Idle> {
  await coolDown(options);
  const before = cpuMs(pid);
  await sleep(WATCH_MS);
  return { cpuMs: cpuMs(pid) - before, mb: megabytes(pid, "VmRSS") };
}
