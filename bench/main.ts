// Measures netkeel beside its peers. docs/benchmark.md has the options and the method.
import { parseArgs } from "node:util";
import type { Growth } from "./report/growth.js";
import { machine, publish } from "./report/publish.js";
import type { Row } from "./report/row.js";
import { growthTable, mediansTable, rangesTable, targetsTable } from "./report/tables.js";
import { type Options, PROGRAMS } from "./sampling.js";
import { changeBridges, changeRoutes } from "./scenarios/change.js";
import { flood } from "./scenarios/flood.js";
import { idle } from "./scenarios/idle.js";
import { repair } from "./scenarios/repair.js";
import { KINDS, scaling } from "./scenarios/scaling.js";
import { apply, smallApply, startBridges, startRoutes } from "./scenarios/set-up.js";

type Scenario = (options: Options) => Promise<Row[] | Growth>;

const SCENARIOS: [string, Scenario][] = [
  ["apply-large", apply],
  ["apply-small", smallApply],
  ["start-routes", startRoutes],
  ["start-bridges", startBridges],
  ["change-routes", changeRoutes],
  ["change-bridges", changeBridges],
  ["repair", repair],
  ["flood", flood],
  ["idle", idle],
  ...Object.entries(KINDS).map(([name, kind]): [string, Scenario] => [
    `scaling-${name}`,
    (options) => scaling(kind, options),
  ]),
];

const USAGE = `usage: npm run bench -- [--only PROGRAM,…] [--runs N] [--scale FACTOR] [--limit SECONDS] [--write] [SCENARIO…]
programs: ${PROGRAMS.join(", ")}
scenarios, each also by its first word: ${SCENARIOS.map(([name]) => name).join(", ")}`;

const { chosen, options, write } = readArguments();
const rows: Row[] = [];
const growths: Growth[] = [];
console.log(machine());
for (const [name, scenario] of chosen) {
  const start = performance.now();
  const figures = await scenario(options);
  if (Array.isArray(figures)) rows.push(...figures);
  else growths.push(figures);
  console.error(`${name} took ${Math.round((performance.now() - start) / 1000)} s`);
}
for (const table of [rangesTable(rows), mediansTable(rows), targetsTable(rows), growthTable(growths)]) {
  if (table) console.log(`\n${table}`);
}
if (write) publish(rows, growths, process.argv.slice(2));

function readArguments(): { chosen: [string, Scenario][]; options: Options; write: boolean } {
  const { values, positionals } = parse();
  const [runs, scale, limit] = [Number(values.runs), Number(values.scale), Number(values.limit)];
  if (!Number.isInteger(runs) || ![runs, scale, limit].every((value) => value > 0 && value < Infinity)) {
    refuse("--runs takes a positive integer, and --scale and --limit positive numbers");
  }
  const only = values.only?.split(",") ?? PROGRAMS;
  const matches = (name: string, word: string) => name === word || name.startsWith(`${word}-`);
  const [unknown] = [
    ...only.filter((word) => !PROGRAMS.some((program) => program === word)),
    ...positionals.filter((word) => !SCENARIOS.some(([name]) => matches(name, word))),
  ];
  if (unknown !== undefined) refuse(`unknown name "${unknown}"`);
  if (values.write && (values.only || positionals.length > 0)) refuse("--write needs every scenario and program");
  // Bare Node is a yardstick, not a peer.
  const programs = PROGRAMS.filter((program) => program === "node" || only.includes(program));
  return {
    chosen: SCENARIOS.filter(([name]) => positionals.length === 0 || positionals.some((word) => matches(name, word))),
    options: { programs, runs, scale, limitMs: limit * 1000 },
    write: values.write,
  };
}

function parse() {
  try {
    return parseArgs({
      options: {
        only: { type: "string" },
        runs: { type: "string", default: "5" },
        scale: { type: "string", default: "1" },
        limit: { type: "string", default: "15" },
        write: { type: "boolean", default: false },
      },
      allowPositionals: true,
    });
  } catch (error) {
    return refuse(error instanceof Error ? error.message : String(error));
  }
}

function refuse(reason: string): never {
  console.error(`${reason}\n${USAGE}`);
  process.exit(2);
}
