import type { Notes } from "../import/notes.js";
import { covers, implies, literalsOf, readSelector, type Selector, selectsAnything } from "./selector.js";
import type { Unit } from "./unit.js";

/** A .network or .link file that counts. */
export interface Candidate extends Selector {
  unit: Unit;
  order: number;
}

/** Files in their order, which finds those for a name without looking at all. */
export class Candidates {
  readonly all: Candidate[];
  private readonly byName = new Map<string, Candidate[]>();
  private readonly vague: Candidate[] = [];

  constructor(units: readonly Unit[], nameKey: "Name" | "OriginalName", notes: Notes) {
    this.all = units.flatMap((unit, order) => {
      const selector = readSelector(unit, nameKey);
      const { foreign } = selector;
      if (foreign)
        notes.lacks(
          foreign.place,
          `this file, which applies on a test of ${foreign.name},`,
          "take that line out if it holds on this host",
        );
      return selectsAnything(selector, notes) && !foreign ? { ...selector, unit, order } : [];
    });
    for (const one of this.all) {
      const names = literalsOf(one.lists.name);
      if (!names) this.vague.push(one);
      for (const name of new Set(names)) if (!this.byName.get(name)?.push(one)) this.byName.set(name, [one]);
    }
  }

  /** Those that may match a link of one of these names, or of any. */
  for(names: readonly string[] | undefined): Candidate[] {
    if (!names) return this.all;
    const named = names.flatMap((name) => this.byName.get(name) ?? []);
    return [...new Set([...this.vague, ...named])].sort((one, other) => one.order - other.order);
  }

  /** Whether an earlier file takes all that this one matches. */
  isShadowed({ lists, when, order }: Candidate): boolean {
    return this.for(literalsOf(lists.name)).some(
      (one) => one.order < order && implies(when, one.when) && covers(one.lists, lists),
    );
  }
}
