import type { Setting } from "../import/setting.js";

/** What a keyword adds to an entry. Undefined leaves the whole entry out, and the reader has said why. */
export type Keywords<Entry> = Readonly<Record<string, (words: Words) => Entry | undefined>>;

/** A command's arguments, read from left to right. */
export class Words {
  private position = 0;
  private keyword = "";

  /** Notes go to `source`. Without `list`, its value is split at white space. */
  constructor(
    readonly source: Setting,
    private readonly list: readonly string[] = source.value.split(/\s+/).filter(Boolean),
  ) {}

  peek(): string | undefined {
    return this.list[this.position];
  }

  next(): string | undefined {
    this.keyword = this.list[this.position++] ?? "";
    return this.keyword || undefined;
  }

  rest(): string[] {
    const rest = this.list.slice(this.position);
    this.position = this.list.length;
    return rest;
  }

  /** Passes the next word if it is one of these. */
  accept(...words: string[]): boolean {
    const fits = words.includes(this.peek() ?? "");
    if (fits) this.position++;
    return fits;
  }

  /** The next word, named after the keyword before it. It is empty if there is none. */
  value(): Setting {
    return this.source.with(this.list[this.position++] ?? "", `${this.keyword} in ${this.source.name}`);
  }

  /** For a keyword whose value changes nothing. */
  skipValue(): Record<string, never> {
    this.position++;
    return {};
  }

  /** Reports the keyword that was read last, and passes its values. The rest of the entry stands. */
  lacksKeyword(values = 1): Record<string, never> {
    this.position += values;
    this.source.with("", `${this.keyword} in ${this.source.name}`).lacks();
    return {};
  }

  /** Reports the whole entry, which would mean something else without the keyword that was read last. */
  lacksEntry(what: string): undefined {
    return this.source.with("", `${what} with ${this.keyword}`).lacks();
  }

  /** All that is left, or up to the word `until`. `other` gets a word that is no keyword. */
  read<Entry extends object>(
    table: Keywords<Entry>,
    other: (word: Setting, entry: Partial<Entry>) => Entry | undefined,
    until?: string,
  ): Partial<Entry> | undefined {
    const entry: Partial<Entry> = {};
    while (this.peek() !== undefined && this.peek() !== until) {
      const word = this.next() ?? "";
      const part = Object.hasOwn(table, word) ? table[word]?.(this) : other(this.source.with(word), entry);
      if (!part) return undefined;
      Object.assign(entry, part);
    }
    return entry;
  }
}

/** A table's row, whatever the key: `constructor` is none. */
export function rowOf<Row>(table: Readonly<Record<string, Row>>, key: string): Row | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** A table in which one key may hold several spellings, with spaces between them. */
export function spelt<Row>(table: Readonly<Record<string, Row>>): Record<string, Row> {
  return Object.fromEntries(Object.entries(table).flatMap(([keys, row]) => keys.split(" ").map((key) => [key, row])));
}

export const keywords: <Entry>(table: Keywords<Entry>) => Keywords<Entry> = spelt;
