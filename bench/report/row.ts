/** One piece of work, its figures, and how netkeel stands. */
import { medianOf, type Program, type Results } from "../sampling.js";

export type Unit = "ms" | "MB";

/** `times` the best of the programs `of`, or `under` a figure. */
type Target = { times: number; of: readonly Program[] } | { under: number };

export interface Row {
  work: string;
  unit: Unit;
  results: Results<number>;
  target?: Target;
}

export const PEER_DAEMONS = ["networkd", "NetworkManager"] as const;

export const NAMES: Record<Program, string> = {
  netkeel: "netkeel",
  ip: "`ip -batch`",
  networkd: "networkd",
  "networkd-tuned": "networkd, tuned",
  NetworkManager: "NetworkManager",
  node: "bare Node",
};

export function rounded(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

export function amount(value: number, unit: Unit): string {
  if (unit === "MB") return `${rounded(Math.round(value * 10) / 10)} MB`;
  return value >= 1000 ? `${rounded(value / 1000)} s` : `${rounded(value)} ms`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** netkeel's median over the lowest among `programs`, if they have one to divide by. */
export function overBest({ results }: Row, programs: readonly Program[]): { ratio: number; text: string } | undefined {
  const ours = medianOf(results.netkeel);
  const [best] = programs
    .map((program) => ({ program, median: medianOf(results[program]) ?? Infinity }))
    .sort((a, b) => a.median - b.median);
  if (ours === undefined || !best || best.median === 0 || best.median === Infinity) return undefined;
  const ratio = ours / best.median;
  return { ratio, text: `${rounded(ratio)}× ${NAMES[best.program]}` };
}

/** The target, what netkeel reached in the same terms, and whether that is enough. */
export function verdict(row: Row): [string, string, string] {
  const { target, unit, results } = row;
  if (!target) return ["", "", ""];
  const ours = medianOf(results.netkeel);
  const unknown = typeof results.netkeel === "string" ? met(false) : "";
  if ("under" in target) {
    const wanted = `under ${amount(target.under, unit)}`;
    return ours === undefined ? [wanted, "", unknown] : [wanted, amount(ours, unit), met(ours < target.under)];
  }
  const reached = overBest(row, target.of);
  return [`${target.times}×`, reached?.text ?? "", reached ? met(reached.ratio <= target.times) : unknown];
}

export function met(isMet: boolean): string {
  return isMet ? "yes" : "**no**";
}
