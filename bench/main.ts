// Prints the table of docs/benchmark.md.
import { availableParallelism, cpus, release } from "node:os";
import { parseArgs } from "node:util";
import { timeApply, timeIpBatch } from "./apply.js";
import { IDLE_SECONDS, measureRunning, timeStart } from "./daemon.js";

const APPLY_ROUTES = 100_000;
const DAEMON_ROUTES = 10_000;
const SCENARIOS: Record<string, () => Promise<void>> = { apply: benchApply, start: benchStart, running: benchRunning };

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "5" } },
  allowPositionals: true,
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1 || positionals.some((name) => !(name in SCENARIOS))) {
  console.error(`usage: npm run bench -- [--runs N] [${Object.keys(SCENARIOS).join("|")}]…`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Linux ${release()}, Node ${process.version}\n`);
console.log(`| Measure | Median of ${runs} | Range |\n|---|---|---|`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SCENARIOS)) await SCENARIOS[name]?.();

async function benchApply(): Promise<void> {
  const pairs = await repeat(async () => ({ ip: await timeIpBatch(APPLY_ROUTES), ...(await timeApply(APPLY_ROUTES)) }));
  const applyMs = pairs.map(({ ms }) => ms);
  const batchMs = pairs.map(({ ip }) => ip);
  const ratios = pairs.map(({ ms, ip }) => ms / ip);
  const peaks = pairs.map(({ peakMb }) => peakMb);
  row(`\`netkeel apply\`, ${routes(APPLY_ROUTES)}`, "ms", applyMs);
  row("`ip -batch`, the same routes", "ms", batchMs);
  row("`netkeel apply` over `ip -batch`", "×", ratios);
  row("`netkeel apply`, peak memory", "MB", peaks);
}

async function benchStart(): Promise<void> {
  row(`Daemon start to ${routes(DAEMON_ROUTES)}`, "ms", await repeat(() => timeStart(DAEMON_ROUTES)));
}

async function benchRunning(): Promise<void> {
  const { addedRouteMs, repairMs, idleCpuMs, idleMb } = await measureRunning(DAEMON_ROUTES, runs);
  row(`One route added to ${routes(DAEMON_ROUTES)}, file to kernel`, "ms", addedRouteMs);
  row("Repair of a route deleted by hand", "ms", repairMs);
  row(`Idle, CPU time in ${IDLE_SECONDS} s`, "ms", [idleCpuMs]);
  row("Idle, memory", "MB", [idleMb]);
}

async function repeat<T>(measure: () => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < runs) results.push(await measure());
  return results;
}

function row(measure: string, unit: string, samples: number[]): void {
  const show = (value: number) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
  const range = samples.length > 1 ? `${show(Math.min(...samples))} to ${show(Math.max(...samples))}` : "one sample";
  console.log(`| ${measure} | ${show(median(samples))} ${unit} | ${range} |`);
}

function median(samples: number[]): number {
  const middle = (samples.length - 1) / 2;
  const central = samples.toSorted((a, b) => a - b).slice(Math.floor(middle), Math.ceil(middle) + 1);
  return central.reduce((sum, value) => sum + value) / central.length;
}

function routes(count: number): string {
  return `${count.toLocaleString("en-US")} routes`;
}
