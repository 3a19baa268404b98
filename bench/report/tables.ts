/** The figures as Markdown. */
import { medianOf, PROGRAMS } from "../sampling.js";
import { GROWTH_HEADINGS, type Growth, growthCells } from "./growth.js";
import { amount, NAMES, overBest, PEER_DAEMONS, type Row, type Unit, verdict } from "./row.js";

export function mediansTable(rows: Row[]): string {
  const median = (runs: number[], unit: Unit) => amount(medianOf(runs) ?? Number.NaN, unit);
  return table([
    [...headings(rows), "Against the best daemon"],
    ...rows.map((row) => [...cells(row, rows, median), overBest(row, ["networkd-tuned", ...PEER_DAEMONS])?.text ?? ""]),
  ]);
}

export function targetsTable(rows: Row[]): string {
  const judged = rows.filter(({ target }) => target).map((row) => [row.work, ...verdict(row)]);
  return table([["Work", "Target", "Reached", "Met"], ...judged]);
}

export function rangesTable(rows: Row[]): string {
  const range = (runs: number[], unit: Unit) =>
    runs.length === 1
      ? "1 run"
      : `${amount(Math.min(...runs), unit)} to ${amount(Math.max(...runs), unit)}, ${runs.length} runs`;
  return table([headings(rows), ...rows.map((row) => cells(row, rows, range))]);
}

export function growthTable(growths: Growth[]): string {
  return table([GROWTH_HEADINGS, ...growths.map(growthCells)]);
}

function programsIn(rows: Row[]) {
  return PROGRAMS.filter((program) => rows.some(({ results }) => results[program]));
}

function headings(rows: Row[]): string[] {
  return ["Work", ...programsIn(rows).map((program) => NAMES[program])];
}

function cells({ work, results, unit }: Row, rows: Row[], show: (runs: number[], unit: Unit) => string): string[] {
  const runsOfEach = programsIn(rows).map((program) => results[program] ?? "");
  return [work, ...runsOfEach.map((runs) => (typeof runs === "string" ? runs : show(runs, unit)))];
}

/** Padded, to be read on a terminal too. */
function table([head = [], ...body]: string[][]): string {
  if (body.length === 0) return "";
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((line) => line[column]?.length ?? 0)));
  return [head, widths.map((width) => "-".repeat(width)), ...body]
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`)
    .join("\n");
}
