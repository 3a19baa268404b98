import type { Condition, Formula } from "./formula.js";
import { firstFound, found, NONE, type Outcome, type Search, sizeRange, type Theory, unknown } from "./outcome.js";

const LONGEST_WITNESS = 10_000;

type Items = Condition & { op: "items" };

const isItems = (condition: Condition): condition is Items => condition.op === "items";
const isUnique = ({ op }: Condition): boolean => op === "unique";

/**
 * A condition on entries that must fail needs an entry that fails it. Each is given every position in turn; those past
 * the longest tuple are all alike, so a few of them stand for all.
 */
export const findList: Theory = (literals, search) => {
  const { logic } = search;
  const { least, most } = sizeRange(literals);
  if (least > most) return NONE;
  const rules = literals.holding.filter(isItems);
  const breaches = literals.failing.filter(isItems);
  const tupleLength = Math.max(0, ...[...rules, ...breaches].map(({ from, to }) => (to === Infinity ? from : to)));
  const goalAt = (index: number): Formula =>
    logic.and(rules.filter(({ from, to }) => from <= index && index < to).map(({ value }) => value));
  const extended = (goals: readonly Formula[], length: number): Formula[] =>
    Array.from({ length: Math.max(goals.length, length) }, (_, index) => goals[index] ?? goalAt(index));

  const place = (goals: readonly Formula[], [breach, ...rest]: readonly Items[]): Outcome => {
    search.spend();
    if (!breach) return complete(goals);
    const end = Math.min(breach.to, most, Math.max(goals.length, tupleLength) + 1);
    return firstFound(range(breach.from, end), (index) => {
      const longer = extended(goals, index + 1);
      const goal = logic.and([longer[index] ?? logic.always, logic.not(breach.value)]);
      return search.solve(goal).kind === "none" ? NONE : place(longer.with(index, goal), rest);
    });
  };

  const complete = (goals: readonly Formula[]): Outcome => {
    if (least > LONGEST_WITNESS) return unknown(`a list would need ${least} entries`);
    if (!literals.failing.some(isUnique)) return fill(extended(goals, least), literals.holding.some(isUnique), search);
    const end = Math.min(most, Math.max(goals.length, tupleLength) + 2);
    return firstFound(range(1, end), (second) =>
      firstFound(range(0, second), (first) => {
        const longer = extended(goals, Math.max(least, second + 1));
        // The same goal gives the same value.
        const twin = logic.and([longer[first] ?? logic.always, longer[second] ?? logic.always]);
        return fill(longer.with(first, twin).with(second, twin), false, search);
      }),
    );
  };

  return place([], breaches);
};

function fill(goals: readonly Formula[], areDistinct: boolean, search: Search): Outcome {
  const { logic } = search;
  const solved = new Map([...new Set(goals)].map((goal) => [goal, search.solve(goal)]));
  if ([...solved.values()].some(({ kind }) => kind === "none")) return NONE;
  const values: unknown[] = [];
  for (const goal of goals) {
    const outcome = areDistinct
      ? search.solve(logic.and([goal, logic.not(logic.oneOfValues([...values]))]))
      : (solved.get(goal) ?? NONE);
    if (outcome.kind === "found") values.push(outcome.value);
    // With different goals, an earlier entry may have taken the only value that this one could have.
    else
      return outcome.kind === "none" && solved.size > 1
        ? unknown('"uniqueItems" leaves too few values for the entries')
        : outcome;
  }
  return found(values);
}

function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);
}
