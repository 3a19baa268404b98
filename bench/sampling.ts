/** Lets the programs take turns at one piece of work, and gathers their figures. */
export const PROGRAMS = ["netkeel", "ip", "networkd", "networkd-tuned", "NetworkManager", "node"] as const;
export type Program = (typeof PROGRAMS)[number];

export interface Options {
  programs: Program[];
  runs: number;
  /** Multiplies the size of the work. */
  scale: number;
  /** For one piece of work. */
  limitMs: number;
}

/** The figures of each run, or why there are none. A program that cannot do the work, or was left out, is absent. */
export type Results<T> = Partial<Record<Program, T[] | string>>;
export type Trials<T> = Partial<Record<Program, () => Promise<T>>>;

/** A result, not a fault. Its message stands in the table. */
export class OutOfTime extends Error {}

/** A program starts no further run of a piece of work once its runs, with their preparation, have taken this long. */
const BUDGET_MS_PER_RUN = 1600;

export function budgetMs({ runs }: Options): number {
  return runs * BUDGET_MS_PER_RUN;
}

export function scaled(count: number, { scale }: Options): number {
  return Math.max(1, Math.round(count * scale));
}

/** In turns, so that a change in the machine's load touches all alike. */
export async function takeTurns<T>(trials: Trials<T>, options: Options): Promise<Results<T>> {
  const results: Results<T> = {};
  const spentMs = new Map<Program, number>();
  for (let run = 0; run < options.runs; run++) {
    for (const program of options.programs) {
      const [trial, earlier = [], spent = 0] = [trials[program], results[program], spentMs.get(program)];
      if (!trial || typeof earlier === "string" || spent > budgetMs(options)) continue;
      const start = performance.now();
      results[program] = await trial().then(
        (figure) => [...earlier, figure],
        (error) => shortfall(program, error),
      );
      spentMs.set(program, spent + performance.now() - start);
    }
  }
  return results;
}

/** One program's failure must not cost the figures of the others. */
export function shortfall(program: Program, error: unknown): string {
  if (error instanceof OutOfTime) return error.message;
  console.error(`${program} failed:`, error);
  process.exitCode = 1;
  return "failed";
}

export function pick<T>(results: Results<T>, figures: (run: T) => number | number[]): Results<number> {
  return Object.fromEntries(
    Object.entries(results).map(([program, runs]) => [
      program,
      typeof runs === "string" ? runs : runs.flatMap(figures),
    ]),
  );
}

export function medianOf(runs: number[] | string | undefined): number | undefined {
  if (!Array.isArray(runs)) return undefined;
  const middle = (runs.length - 1) / 2;
  const central = runs.toSorted((a, b) => a - b).slice(Math.floor(middle), Math.ceil(middle) + 1);
  return central.reduce((sum, value) => sum + value) / central.length;
}
