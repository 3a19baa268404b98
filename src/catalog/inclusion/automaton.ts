/** A pattern as a nondeterministic automaton over code points. */
import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";

const MOST_STATES = 5000;

/** Where `\d`, `\w`, `\s` and `.` change their answer. */
const CLASS_EDGES = [
  [
    0x09, 0x0a, 0x0b, 0x0d, 0x0e, 0x20, 0x21, 0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b, 0xa0, 0xa1, 0x1680,
    0x1681,
  ],
  [0x2000, 0x200b, 0x2028, 0x202a, 0x202f, 0x2030, 0x205f, 0x2060, 0x3000, 0x3001, 0xfeff, 0xff00],
].flat();

interface State {
  id: number;
  /** Passing it takes a character, or holds only at one end of the text. */
  gate?: RegExp | "start" | "end";
  next: State[];
}

class Unsupported extends Error {}

export class Automaton {
  /** Between two of these, all code points are alike to the pattern. */
  readonly edges = [...CLASS_EDGES];
  readonly start: State[];
  private count = 0;
  private readonly matched = this.state([]);
  private readonly entry: State;

  /** Undefined for look-arounds, back-references, word boundaries and Unicode properties. */
  static of(pattern: string): Automaton | undefined {
    try {
      return new Automaton(
        new RegExpParser({ ecmaVersion: 2023 }).parsePattern(pattern, 0, pattern.length, { unicode: true }),
      );
    } catch (error) {
      if (error instanceof Unsupported || error instanceof SyntaxError) return undefined;
      throw error;
    }
  }

  private constructor(pattern: AST.Pattern) {
    visitRegExpAST(pattern, {
      onCharacterEnter: ({ value }) => this.edges.push(value, value + 1),
      onCharacterSetEnter({ kind }) {
        if (kind === "property") throw new Unsupported();
      },
    });
    this.entry = this.build(pattern, this.matched);
    this.start = this.closure([this.entry], { atStart: true });
  }

  /** A pattern is not anchored: a match may begin after any character, and once found it stands. */
  step(states: readonly State[], character: string): State[] {
    if (states.includes(this.matched)) return [this.matched];
    const moved = states.flatMap(({ gate, next }) => (gate instanceof RegExp && gate.test(character) ? next : []));
    return this.closure([...moved, this.entry], {});
  }

  accepts(states: readonly State[], isEmpty: boolean): boolean {
    return this.closure(states, { atStart: isEmpty, atEnd: true }).includes(this.matched);
  }

  private closure(states: readonly State[], { atStart = false, atEnd = false }): State[] {
    const reached = new Set(states);
    for (const { gate, next } of reached) {
      if (gate === undefined || (gate === "start" && atStart) || (gate === "end" && atEnd))
        for (const state of next) reached.add(state);
    }
    return [...reached]
      .filter((state) => state.gate !== undefined || state === this.matched)
      .sort((one, other) => one.id - other.id);
  }

  private state(next: State[], gate?: State["gate"]): State {
    if (this.count > MOST_STATES) throw new Unsupported();
    return { id: this.count++, gate, next };
  }

  /** The state from which `node` is matched and `rest` follows. */
  private build(node: AST.Pattern | AST.Element, rest: State): State {
    switch (node.type) {
      case "Pattern":
      case "Group":
      case "CapturingGroup":
        return this.state(
          node.alternatives.map(({ elements }) =>
            elements.reduceRight((next, element) => this.build(element, next), rest),
          ),
        );
      case "Character":
        return this.state([rest], new RegExp(`\\u{${node.value.toString(16)}}`, "u"));
      case "CharacterClass":
      case "CharacterSet":
        return this.state([rest], new RegExp(node.raw, "u"));
      case "Quantifier":
        return this.repeat(node, rest);
      default:
        if (node.type === "Assertion" && (node.kind === "start" || node.kind === "end"))
          return this.state([rest], node.kind);
        throw new Unsupported();
    }
  }

  private repeat({ element, min, max }: AST.Quantifier, rest: State): State {
    let first = rest;
    if (max === Infinity) {
      first = this.state([rest]);
      first.next.push(this.build(element, first));
    } else {
      for (let count = min; count < max; count++) first = this.state([rest, this.build(element, first)]);
    }
    for (let count = 0; count < min; count++) first = this.build(element, first);
    return first;
  }
}
