import { firstFitting } from "./evaluate.js";
import type { Condition } from "./formula.js";
import { NONE, type Theory, unknown } from "./outcome.js";

const MULTIPLES_TRIED = 1000;

export const findNumber: Theory = (literals, search) => {
  const { holding, failing } = literals;
  let low = -Infinity;
  let high = Infinity;
  for (const bound of [...holding, ...failing]) {
    if (bound.op !== "bound") continue;
    if (bound.isLower === holding.includes(bound)) low = Math.max(low, bound.limit);
    else high = Math.min(high, bound.limit);
  }
  if (low >= high) return low > high ? NONE : firstFitting([low], literals);

  // Only whole divisors, and halves, quarters and so on, divide exactly in floating point.
  const divisors = divisorsIn(holding);
  const exact = divisors.filter(isExact);
  const step = exact.length > 0 ? exact.reduce(leastCommonMultiple) : undefined;
  const isSafe = step !== undefined && isExact(step);
  if (isSafe && divisorsIn(failing).some((divisor) => isExact(divisor) && step % divisor === 0)) return NONE;

  const start = Math.min(Math.max(0, low), high);
  search.spend(10);
  const outcome = firstFitting(
    candidates(start, low, high, step === undefined ? divisors : [step, ...divisors]),
    literals,
  );
  const triedAll = isSafe && (high - low) / step < MULTIPLES_TRIED - 2 && Math.abs(start) < 2 ** 40;
  return outcome.kind !== "none" || triedAll
    ? outcome
    : unknown("no number was found that tells their ranges and multiples apart");
};

function* candidates(start: number, low: number, high: number, steps: readonly number[]): Iterable<number> {
  for (const step of [...steps, 1, 0.5, 0.1]) {
    for (let count = 0; count < MULTIPLES_TRIED; count++) {
      const pair = [count, -count].map((offset) => (Math.round(start / step) + offset) * step + 0);
      yield* pair.filter((value) => value >= low && value <= high && Number.isFinite(value));
    }
  }
  const width = Number.isFinite(high - low) ? high - low : Math.max(1, Math.abs(start));
  for (let parts = 2; parts < 20; parts++)
    yield* [start + width / parts, start - width / parts].filter(Number.isFinite);
  yield* [low, high].filter(Number.isFinite);
}

function divisorsIn(conditions: readonly Condition[]): number[] {
  return conditions.flatMap((condition) => (condition.op === "multiple" ? condition.of : []));
}

function isExact(divisor: number): boolean {
  return Number.isSafeInteger(divisor * 1024) && (Number.isInteger(divisor) || Number.isInteger(1 / divisor));
}

function leastCommonMultiple(one: number, other: number): number {
  let [left, right] = [one, other];
  while (right > 0) [left, right] = [right, left % right];
  return (one / left) * other;
}
