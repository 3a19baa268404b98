import { Automaton } from "./automaton.js";
import { firstFitting } from "./evaluate.js";
import type { Condition } from "./formula.js";
import { NONE, type Search, sizeRange, type Theory, unknown } from "./outcome.js";

const MOST_STATES = 30_000;
const LONGEST_WITNESS = 100_000;

/** Quick guesses, with one for each common format. */
const SAMPLES = [
  ...[
    "a",
    "b",
    "c",
    "",
    "A",
    "0",
    "-",
    " ",
    "aA0",
    "a@example.com",
    "https://example.com/",
    "example.com",
    "192.0.2.1",
    "2001:db8::1",
  ],
  ...["2000-01-01", "00:00:00Z", "2000-01-01T00:00:00Z", "P1D", "/a", "00000000-0000-0000-0000-000000000000"],
];

interface Demand {
  automaton: Automaton;
  matches: boolean;
}

export const findString: Theory = (literals, search) => {
  const { least, most } = sizeRange(literals);
  if (least > most) return NONE;
  if (least > LONGEST_WITNESS) return unknown(`a string would need ${least} characters`);
  const guess = firstFitting([...SAMPLES, "a".repeat(least)], literals);
  if (guess.kind === "found") return guess;
  // Leaving a condition out only widens the search, so finding nothing is still a proof.
  const demands = [...demandsOf(literals.holding, true), ...demandsOf(literals.failing, false)];
  const text = shortestText(demands, least, most, search);
  if (text === undefined) return NONE;
  const outcome = text === null ? NONE : firstFitting([text], literals);
  return outcome.kind === "none"
    ? unknown('a "pattern" is too intricate, or uses look-arounds, back-references or properties')
    : outcome;
};

function demandsOf(conditions: readonly Condition[], matches: boolean): Demand[] {
  const literally = (value: unknown): string => String(value).replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  return conditions.flatMap((condition) => {
    let automaton: Automaton | undefined;
    if (condition.op === "pattern") automaton = Automaton.of(condition.pattern);
    if (condition.op === "enum") automaton = Automaton.of(`^(?:${condition.values.map(literally).join("|")})$`);
    return automaton ? { automaton, matches } : [];
  });
}

/** A breadth-first search of all the automata at once. Undefined if there is no such text, null if that stays open. */
function shortestText(
  demands: readonly Demand[],
  least: number,
  most: number,
  search: Search,
): string | undefined | null {
  const alphabet = alphabetOf(demands);
  const seen = new Set<string>();
  const queue = [{ text: "", length: 0, states: demands.map(({ automaton }) => automaton.start) }];
  for (const { text, length, states } of queue) {
    const isMet = demands.every(
      ({ automaton, matches }, index) => automaton.accepts(states[index] ?? [], length === 0) === matches,
    );
    if (isMet && length >= least) return text;
    if (seen.size > MOST_STATES) return null;
    search.spend(1 + (alphabet.length >> 4));
    for (const character of length < most ? alphabet : []) {
      const next = demands.map(({ automaton }, index) => automaton.step(states[index] ?? [], character));
      // Past the least length, a shorter text can do all that a longer one in the same states can.
      const key = `${Math.min(length + 1, least)} ${next.map((set) => set.map(({ id }) => id)).join(" ")}`;
      if (seen.has(key)) continue;
      seen.add(key);
      queue.push({ text: text + character, length: length + 1, states: next });
    }
  }
  return undefined;
}

/** One character of each kind that the patterns can tell apart, readable ones first. */
function alphabetOf(demands: readonly Demand[]): string[] {
  const edges = new Set([0x61, 0, ...demands.flatMap(({ automaton }) => automaton.edges)]);
  const characters = [...edges].filter((edge) => edge <= 0x10ffff).map((edge) => String.fromCodePoint(edge));
  return [
    ...new Set(
      [/[a-z]/, /\w/, /[ -~]/, /./su].flatMap((kind) => characters.filter((character) => kind.test(character))),
    ),
  ];
}
