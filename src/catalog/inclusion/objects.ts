import { evaluate } from "./evaluate.js";
import type { Condition, Formula, Literals } from "./formula.js";
import { firstFound, found, NONE, type Outcome, type Search, sizeRange, type Theory, unknown } from "./outcome.js";

const LARGEST_WITNESS = 1000;

type Members = Condition & { op: "members" };

/** By key, what each member's value must satisfy. */
type Goals = ReadonlyMap<string, Formula>;

const isMembers = (condition: Condition): condition is Members => condition.op === "members";

export const findObject: Theory = (literals, search) => new ObjectSearch(literals, search).run();

/**
 * A condition on members that must fail needs a member that fails it. Each is given every key in turn: the named ones,
 * and one from each class of keys that the conditions cannot tell apart.
 */
class ObjectSearch {
  private readonly size: { least: number; most: number };
  private readonly rules: Members[];
  private readonly breaches: Members[];
  private readonly names: string[];
  private readonly keyTests: Formula[];
  /** Why the search may have passed over a solution. */
  private doubt = NONE;

  constructor(
    literals: Literals,
    private readonly search: Search,
  ) {
    this.size = sizeRange(literals);
    this.rules = literals.holding.filter(isMembers);
    // Those that name their key have no choice, and so come first.
    this.breaches = literals.failing
      .filter(isMembers)
      .sort((one, other) => Number(other.key.op === "enum") - Number(one.key.op === "enum"));
    const keys = [...new Set([...this.rules, ...this.breaches].map(({ key }) => key))];
    this.names = [...new Set(keys.flatMap((key) => (key.op === "enum" ? key.values : [])))].filter(
      (name) => typeof name === "string",
    );
    this.keyTests = keys.filter(({ op }) => op !== "enum");
  }

  run(): Outcome {
    if (this.size.least > this.size.most) return NONE;
    if (this.size.least > LARGEST_WITNESS) return unknown(`an object would need ${this.size.least} keys`);
    const outcome = this.place(new Map(), this.breaches);
    return outcome.kind === "none" ? this.doubt : outcome;
  }

  private place(goals: Goals, [breach, ...rest]: readonly Members[]): Outcome {
    const { logic } = this.search;
    this.search.spend();
    if (!breach) return this.complete(goals);
    return firstFound(this.keysFor(breach.key, goals), (key) => {
      if (!goals.has(key) && goals.size >= this.size.most) return NONE;
      const goal = logic.and([goals.get(key) ?? this.goalAt(key), logic.not(breach.value)]);
      return this.search.solve(goal).kind === "none" ? NONE : this.place(new Map(goals).set(key, goal), rest);
    });
  }

  private complete(placed: Goals): Outcome {
    const goals = new Map(placed);
    while (goals.size < this.size.least) {
      const filler = firstFound(this.keysFor(this.search.logic.always, goals), (key) => {
        const outcome = goals.has(key) ? NONE : this.search.solve(this.goalAt(key));
        return outcome.kind === "found" ? found(key) : outcome;
      });
      if (filler.kind !== "found") return filler;
      goals.set(String(filler.value), this.goalAt(String(filler.value)));
    }
    const members: [string, unknown][] = [];
    for (const [key, goal] of goals) {
      const outcome = this.search.solve(goal);
      if (outcome.kind !== "found") return outcome;
      members.push([key, outcome.value]);
    }
    return found(Object.fromEntries(members));
  }

  private goalAt(key: string): Formula {
    return this.search.logic.and(this.rules.filter((rule) => this.applies(rule.key, key)).map(({ value }) => value));
  }

  private applies(test: Formula, key: string): boolean {
    const truth = evaluate(test, key);
    if (truth === undefined) this.doubt = unknown('validators differ on the "format" of a key');
    return truth === true;
  }

  private *keysFor(test: Formula, goals: Goals): Iterable<string> {
    const { logic } = this.search;
    const known = [...new Set([...goals.keys(), ...this.names])];
    yield* known.filter((key) => this.applies(test, key));
    if (test.op === "enum") return;
    yield* this.freshKeys(logic.and([logic.type("string"), test, logic.not(logic.oneOfValues(known))]), this.keyTests);
  }

  private *freshKeys(goal: Formula, [test, ...rest]: readonly Formula[]): Iterable<string> {
    const { logic } = this.search;
    const outcome = this.search.solve(goal);
    if (outcome.kind === "none") return;
    if (test) for (const side of [test, logic.not(test)]) yield* this.freshKeys(logic.and([goal, side]), rest);
    else if (outcome.kind === "found") yield String(outcome.value);
    else this.doubt = outcome;
  }
}
