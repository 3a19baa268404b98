import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { eventually } from "../test/support/eventually.js";
import { type Namespace, NETKEEL } from "../test/support/namespace.js";
import type { Background } from "../test/support/processes.js";
import { destination, hasRoutes, megabytesOf, onNewHost, profileText, requireRoutes } from "./workload.js";

export const IDLE_SECONDS = 10;
/** V8 collects garbage for a while after the last work. */
const COOL_DOWN_MS = 15_000;
const PAUSE_MS = 1000;
const START_LIMIT_MS = 60_000;
const MS_PER_CLOCK_TICK = 10;

export interface RunningFigures {
  addedRouteMs: number[];
  repairMs: number[];
  idleCpuMs: number;
  idleMb: number;
}

export function timeStart(routeCount: number): Promise<number> {
  return onNewHost(async (host) => (await start(host, routeCount)).ms);
}

export function measureRunning(routeCount: number, runs: number): Promise<RunningFigures> {
  return onNewHost(async (host) => {
    const { daemon } = await start(host, routeCount);
    const monitor = host.start(["ip", "-4", "-tshort", "monitor", "route"], { env: { TZ: "UTC" } });
    const addedRouteMs: number[] = [];
    const repairMs: number[] = [];
    for (let run = 0; run < runs; run++) {
      await sleep(PAUSE_MS);
      host.profiles.write("v0.json", profileText(routeCount + run + 1));
      const savedAt = performance.timeOrigin + performance.now();
      addedRouteMs.push((await timeOfEvent(monitor, destination(routeCount + run))) - savedAt);
    }
    for (let run = 0; run < runs; run++) {
      await sleep(PAUSE_MS);
      host.sh(`ip route del ${destination(run)}`);
      const deletedAt = await timeOfEvent(monitor, `Deleted ${destination(run)}`);
      repairMs.push((await timeOfEvent(monitor, destination(run))) - deletedAt);
    }
    requireRoutes(host, routeCount + runs);
    return { addedRouteMs, repairMs, ...(await measureIdle(daemon)) };
  });
}

async function start(host: Namespace, routeCount: number): Promise<{ daemon: Background; ms: number }> {
  host.profiles.write("v0.json", profileText(routeCount));
  const startedAt = performance.now();
  const daemon = host.start([...NETKEEL, "run", host.profiles.path]);
  while (!hasRoutes(host, routeCount)) {
    if (daemon.status !== undefined || performance.now() - startedAt > START_LIMIT_MS) {
      throw new Error(`the daemon did not add its routes:\n${daemon.stderr}`);
    }
    await sleep(2);
  }
  const ms = performance.now() - startedAt;
  requireRoutes(host, routeCount);
  return { daemon, ms };
}

/** By the monitor's own timestamp, so that how often this process looks does not count. */
function timeOfEvent(monitor: Background, event: string): Promise<number> {
  return eventually(() => {
    const line = monitor.stdout.split("\n").find((each) => each.includes(`] ${event} via`));
    const [, seconds, microseconds] = /^\[(.+)\.(\d{6})\]/.exec(line ?? "") ?? [];
    if (!seconds) throw new Error(`the kernel never reported "${event}"`);
    return Date.parse(`${seconds}Z`) + Number(microseconds) / 1000;
  });
}

async function measureIdle({ pid }: Background): Promise<{ idleCpuMs: number; idleMb: number }> {
  await sleep(COOL_DOWN_MS);
  const before = cpuMs(pid);
  await sleep(IDLE_SECONDS * 1000);
  return { idleCpuMs: cpuMs(pid) - before, idleMb: megabytesOf(readFileSync(`/proc/${pid}/status`, "utf8"), "VmRSS") };
}

function cpuMs(pid: number): number {
  const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
  const [user, system] = stat
    .slice(stat.lastIndexOf(")") + 2)
    .split(" ")
    .slice(11, 13);
  return (Number(user) + Number(system)) * MS_PER_CLOCK_TICK;
}
