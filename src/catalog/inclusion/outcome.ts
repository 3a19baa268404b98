import type { Formula, Literals, Logic } from "./formula.js";

/** The end of a search for a value. `none` is a proof that there is none. */
export type Outcome = { kind: "found"; value: unknown } | { kind: "none" } | { kind: "unknown"; reason: string };

export const NONE: Outcome = { kind: "none" };

export const found = (value: unknown): Outcome => ({ kind: "found", value });

export const unknown = (reason: string): Outcome => ({ kind: "unknown", reason });

/** Ends the whole search. */
export class GaveUp extends Error {}

/** What the search for a value of one type may ask of the solver. */
export interface Search {
  logic: Logic;
  solve(goal: Formula): Outcome;
  /** Throws `GaveUp` once the search has taken too long. */
  spend(steps?: number): void;
}

export type Theory = (literals: Literals, search: Search) => Outcome;

/** The first value found. There is none only if every attempt proves that. */
export function firstFound<Option>(options: Iterable<Option>, attempt: (option: Option) => Outcome): Outcome {
  let doubt = NONE;
  for (const option of options) {
    const outcome = attempt(option);
    if (outcome.kind === "found") return outcome;
    if (doubt === NONE) doubt = outcome;
  }
  return doubt;
}

/** The sizes that the bounds allow. */
export function sizeRange({ holding, failing }: Literals): { least: number; most: number } {
  let least = 0;
  let most = Infinity;
  for (const bound of holding) {
    if (bound.op === "bound" && bound.isLower) least = Math.max(least, bound.limit);
    else if (bound.op === "bound") most = Math.min(most, bound.limit);
  }
  for (const bound of failing) {
    if (bound.op === "bound" && bound.isLower) most = Math.min(most, bound.limit - 1);
    else if (bound.op === "bound") least = Math.max(least, bound.limit + 1);
  }
  return { least, most };
}
