/** Finds a value that satisfies a formula, or proves that there is none: type by type, and choice by choice. */

import { evaluate, every, firstFitting, judged, negate, type Truth } from "./evaluate.js";
import { type Formula, JSON_TYPES, type JsonType, type Literals, type Logic, typeOf } from "./formula.js";
import { findList } from "./lists.js";
import { findNumber } from "./numbers.js";
import { findObject } from "./objects.js";
import { firstFound, GaveUp, NONE, type Outcome, type Search, type Theory } from "./outcome.js";
import { findString } from "./strings.js";

const MOST_STEPS = 500_000;

const THEORIES: Record<JsonType, Theory> = {
  null: (literals) => firstFitting([null], literals),
  boolean: (literals) => firstFitting([false, true], literals),
  number: findNumber,
  string: findString,
  array: findList,
  object: findObject,
};

/** What a branch has taken to hold, or to fail. */
type Assumptions = Map<Formula, boolean>;

export class Solver implements Search {
  private readonly solved = new Map<Formula, Outcome>();
  private readonly narrowed = new Map<string, Formula>();
  /** The goals of the values that are being built, outermost first. */
  private readonly open: Formula[] = [];
  private outermostCut = Infinity;
  private steps = 0;

  constructor(readonly logic: Logic) {}

  spend(steps = 1): void {
    this.steps += steps;
    if (this.steps > MOST_STEPS) throw new GaveUp("the schemas are too intricate to be compared");
  }

  solve(goal: Formula): Outcome {
    const known = this.solved.get(goal);
    if (known) return known;
    // The smallest value that meets a goal holds no other that does, so a goal that recurs has no solution here.
    if (this.open.includes(goal)) {
      this.outermostCut = Math.min(this.outermostCut, this.open.indexOf(goal));
      return NONE;
    }
    const depth = this.open.push(goal) - 1;
    const outcome = firstFound(JSON_TYPES, (type) => {
      const narrow = this.narrow(goal, type);
      return this.branch(type, narrow, new Map(), [narrow]);
    });
    this.open.pop();
    if (this.outermostCut >= depth) this.outermostCut = Infinity;
    // What rests on a cut further out holds only inside that goal.
    if (outcome.kind === "found" || this.outermostCut === Infinity) this.solved.set(goal, outcome);
    return outcome;
  }

  /** What the formula asks of a value of this type. */
  private narrow(formula: Formula, type: JsonType): Formula {
    const key = `${formula.id} ${type}`;
    const narrow = this.narrowed.get(key) ?? this.narrowAnew(formula, type);
    this.narrowed.set(key, narrow);
    return narrow;
  }

  private narrowAnew(formula: Formula, type: JsonType): Formula {
    const { logic } = this;
    switch (formula.op) {
      case "and":
        return logic.and(formula.parts.map((part) => this.narrow(part, type)));
      case "not":
        return logic.not(this.narrow(formula.part, type));
      case "later":
        return this.narrow(formula.target ?? logic.never, type);
      case "type":
        return formula.type === type ? logic.always : logic.never;
      case "enum":
        return logic.oneOfValues(formula.values.filter((value) => typeOf(value) === type));
      default:
        return formula.on === type ? formula : logic.always;
    }
  }

  private branch(type: JsonType, goal: Formula, earlier: Assumptions, added: Formula[]): Outcome {
    this.spend();
    const assumptions = new Map(earlier);
    const choices = this.assume(assumptions, added);
    if (!choices) return NONE;
    const literals: Literals = { holding: [], failing: [] };
    for (const [formula, holds] of assumptions) {
      if (formula.op === "enum" && holds)
        return firstFound(formula.values, (value) => judged(evaluate(goal, value), value));
      if (formula.op === "enum" || "on" in formula) literals[holds ? "holding" : "failing"].push(formula);
    }
    // The literals alone may be contradictory already, or yield a value that happens to settle every choice.
    const trial = THEORIES[type](literals, this);
    if (trial.kind === "none") return NONE;
    const verdict = trial.kind === "found" ? evaluate(goal, trial.value) : undefined;
    if (verdict) return trial;
    const unmet =
      trial.kind === "found" && choices.filter((options) => !options.some((option) => evaluate(option, trial.value)));
    // Why a wide schema fails is the most telling choice.
    const [choice] = (unmet && unmet.length > 0 ? unmet : choices).toSorted((one, other) => other.length - one.length);
    if (!choice) return trial.kind === "found" ? judged(undefined, trial.value) : trial;
    return firstFound(choice, (option) => this.branch(type, goal, assumptions, [option]));
  }

  /** Adds all that follows without a choice. Returns the choices that stay open, or nothing on a contradiction. */
  private assume(assumptions: Assumptions, added: readonly Formula[]): Formula[][] | undefined {
    const { logic } = this;
    for (let due = [...added]; ; ) {
      for (const formula of due) {
        const [subject, holds] = formula.op === "not" ? [formula.part, false] : [formula, true];
        if (assumptions.get(subject) === !holds) return undefined;
        if (assumptions.has(subject)) continue;
        assumptions.set(subject, holds);
        if (subject.op === "and" && holds) due.push(...subject.parts);
        for (const value of subject.op === "enum" && !holds ? subject.values : []) {
          if (typeof value === "object" && value !== null) due.push(logic.not(logic.exactly(value)));
        }
      }
      const choices: Formula[][] = [];
      for (const [formula, holds] of assumptions) {
        if (formula.op !== "and" || holds || formula.parts.some((part) => assumed(part, assumptions) === false))
          continue;
        choices.push(formula.parts.filter((part) => !assumed(part, assumptions)).map((part) => logic.not(part)));
      }
      this.spend(assumptions.size >> 6);
      if (choices.some((options) => options.length === 0)) return undefined;
      due = choices.filter((options) => options.length === 1).flat();
      if (due.length === 0) return choices;
    }
  }
}

function assumed(formula: Formula, assumptions: Assumptions): Truth {
  if (formula.op === "not") return negate(assumed(formula.part, assumptions));
  const known = assumptions.get(formula);
  return known === undefined && formula.op === "and" ? every(formula.parts, (part) => assumptions.get(part)) : known;
}
