/** A schema as logic. Equal formulas are the same object, so a contradiction is often found by identity. */
import { canonicalJson } from "../json.js";

export const JSON_TYPES = ["string", "number", "boolean", "null", "object", "array"] as const;
export type JsonType = (typeof JSON_TYPES)[number];

/** As in JSON Schema, a condition `on` one type holds for every value of another. */
export type Condition =
  | { op: "enum"; on?: undefined; values: readonly unknown[] }
  | { op: "format"; on: "string" | "number"; format: string }
  /** On a number, or on the size of a string, list or object. */
  | { op: "bound"; on: JsonType; isLower: boolean; limit: number; isOpen: boolean }
  | { op: "multiple"; on: "number"; of: number }
  | { op: "pattern"; on: "string"; pattern: string }
  | { op: "unique"; on: "array" }
  /** Each entry from index `from` to before `to` satisfies `value`. */
  | { op: "items"; on: "array"; from: number; to: number; value: Formula }
  /** Each member whose key satisfies `key` satisfies `value`. */
  | { op: "members"; on: "object"; key: Formula; value: Formula };

type Shape =
  | Condition
  | { op: "type"; type: JsonType }
  | { op: "and"; parts: readonly Formula[] }
  | { op: "not"; part: Formula }
  /** Closes a recursive schema's loop. */
  | { op: "later"; target?: Formula };

export type Formula = Shape & { id: number };

/** Conditions that a value of one type must meet, and ones that it must fail. */
export interface Literals {
  holding: Condition[];
  failing: Condition[];
}

export function typeOf(value: unknown): JsonType {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : (typeof value as JsonType);
}

export class Logic {
  private readonly known = new Map<string, Formula>();
  readonly always = this.make({ op: "and", parts: [] });
  readonly never = this.not(this.always);

  make(shape: Shape): Formula {
    const key = Object.entries(shape)
      .map(([name, value]) => {
        if (name === "parts" || name === "part" || name === "key" || name === "value")
          return [value].flat().map(({ id }) => id);
        return name === "values" ? canonicalJson(value) : value;
      })
      .join("|");
    const formula = this.known.get(key) ?? { ...shape, id: this.known.size };
    this.known.set(key, formula);
    return formula;
  }

  later(): Formula & { op: "later" } {
    const formula = { op: "later" as const, id: this.known.size };
    this.known.set(`later|${formula.id}`, formula);
    return formula;
  }

  not(part: Formula): Formula {
    return part.op === "not" ? part.part : this.make({ op: "not", part });
  }

  and(formulas: readonly Formula[]): Formula {
    const parts = new Set(formulas.flatMap((formula) => (formula.op === "and" ? formula.parts : formula)));
    if (parts.has(this.never) || [...parts].some((part) => part.op === "not" && parts.has(part.part)))
      return this.never;
    const [only, second] = parts;
    return only && !second ? only : this.make({ op: "and", parts: [...parts].sort((one, other) => one.id - other.id) });
  }

  or(formulas: readonly Formula[]): Formula {
    return this.not(this.and(formulas.map((formula) => this.not(formula))));
  }

  type(type: JsonType): Formula {
    return this.make({ op: "type", type });
  }

  oneOfValues(values: readonly unknown[]): Formula {
    return values.length === 0 ? this.never : this.make({ op: "enum", values });
  }

  bound(on: JsonType, isLower: boolean, limit: number, isOpen = false): Formula {
    return this.make({ op: "bound", on, isLower, limit, isOpen });
  }

  items(from: number, to: number, value: Formula): Formula {
    return value === this.always ? value : this.make({ op: "items", on: "array", from, to, value });
  }

  members(key: Formula, value: Formula): Formula {
    return value === this.always || key === this.never
      ? this.always
      : this.make({ op: "members", on: "object", key, value });
  }

  property(name: string, value: Formula): Formula {
    return this.members(this.oneOfValues([name]), value);
  }

  /** An object that has the key. */
  has(name: string): Formula {
    return this.not(this.property(name, this.never));
  }

  /** A list or an object, spelled out part by part. */
  exactly(value: object): Formula {
    const entries = Object.entries(value);
    const on = typeOf(value);
    const parts = entries.flatMap(([key, part], index) =>
      on === "array"
        ? this.items(index, index + 1, this.oneOfValues([part]))
        : [this.has(key), this.property(key, this.oneOfValues([part]))],
    );
    return this.and([this.bound(on, true, entries.length), this.bound(on, false, entries.length), ...parts]);
  }
}
