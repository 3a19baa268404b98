import { quote } from "../wording.js";
import { MAX_ERRORS } from "./limits.js";
import { lineEnd, type Span, type TextProblem, tokenAt } from "./tokens.js";

type Expecting = "value" | "key" | "colon" | "comma";

const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const INVISIBLE = /^[\s\p{C}]+/u;
const UNQUOTED = /[^\s,\]}"]*/y;

/**
 * Explains a text that JSON.parse refused. It goes on past a slip whose meaning is plain, such as a missing comma or
 * the wrong quotes, and stops at one that leaves the structure in doubt, since all that followed would be noise.
 */
export function findSyntaxErrors(json: string): TextProblem[] {
  return new SyntaxReader(json).read();
}

class SyntaxReader {
  private readonly problems: TextProblem[] = [];
  private readonly open: Span[] = [];
  private expecting: Expecting = "value";
  private previous: Span = { start: 0, end: 0 };
  /** The token before which a comma was last supposed. */
  private afterMissingComma = -1;

  constructor(private readonly json: string) {}

  read(): TextProblem[] {
    let offset = 0;
    while (this.problems.length <= MAX_ERRORS) {
      const token = tokenAt(this.json, offset);
      const character = this.json[token.start];
      if (character === undefined) {
        this.finish();
        break;
      }
      const invisible = INVISIBLE.exec(this.json.slice(token.start))?.[0];
      if (character === "#") {
        token.end = lineEnd(this.json, token.start);
        this.report(token, '"#" does not start a comment in JSON', 'use "//"');
      } else if (invisible) {
        const codePoint = (invisible.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
        token.end = token.start + invisible.length;
        this.report(token, `the invisible character U+${codePoint} is not allowed here`, "delete it");
      } else if (this.take(token, character)) {
        this.previous = token;
      } else {
        break;
      }
      offset = token.end;
    }
    return this.problems;
  }

  /** False if reading cannot go on. */
  private take(token: Span, character: string): boolean {
    if (this.open.length === 0 && this.expecting === "comma") {
      const hint = "{,".includes(character) ? "several profiles go in one list: [{…}, {…}]" : undefined;
      return this.giveUp(token, "the end of the file", hint);
    }
    if (character === "}" || character === "]") return this.takeClosing(token, character);
    if (character === ",") return this.takeComma(token);
    if (character === ":" || character === "=") return this.takeColon(token, character);
    if (this.expecting === "colon") {
      this.report(this.previous, 'expected ":" after this key');
      this.expecting = "value";
    } else if (this.expecting === "comma") {
      this.report({ start: this.previous.end, end: this.previous.end }, 'expected "," before the next entry');
      this.afterMissingComma = token.start;
      this.expecting = this.entryStart();
    }
    if (character !== "{" && character !== "[") return this.takeScalar(token);
    if (this.expecting === "key") return this.giveUp(token, 'a key or "}"', 'is a "}" missing before this?');
    this.open.push(token);
    this.expecting = this.entryStart();
    return true;
  }

  private takeClosing(token: Span, character: string): boolean {
    if (this.open.length === 0) return this.giveUp(token, "a value");
    if (character !== this.closing()) return this.giveUp(token, `"${this.closing()}"`);
    if (this.expecting === "colon") return this.giveUp(token, '":" and a value');
    if (this.expecting === "value" && character === "}") this.report(token, 'expected a value before "}"');
    this.open.pop();
    this.expecting = "comma";
    return true;
  }

  private takeComma(token: Span): boolean {
    if (this.open.length === 0) return this.giveUp(token, "a value");
    if (this.expecting === "colon") return this.giveUp(token, '":" and a value');
    if (this.expecting !== "comma") this.report(token, `expected a ${this.expecting} before ","`);
    this.expecting = this.entryStart();
    return true;
  }

  private takeColon(token: Span, character: string): boolean {
    if (this.expecting === "comma" && this.closing() === "]") {
      return this.giveUp(token, '"," or "]"', 'a list has no keys: is a "]" or a "{" missing before this one?');
    }
    if (this.expecting !== "colon") return this.giveUp(token, `a ${this.expecting}`);
    if (character === "=") this.report(token, 'expected ":", found "="');
    this.expecting = "value";
    return true;
  }

  private takeScalar(token: Span): boolean {
    const isKey = this.expecting === "key";
    this.expecting = isKey ? "colon" : "comma";
    const word = this.textOf(token);
    if (word.startsWith('"')) return this.checkString(token, word);
    if (/^['“„]/.test(word)) {
      this.report(token, 'strings take straight double quotes (")');
    } else if (isKey) {
      this.report(token, `the key ${quote(word)} needs double quotes`);
    } else if (this.open.length === 0 && !LITERAL.test(word)) {
      const hint = word.startsWith("```") ? "remove the Markdown fence around the JSON" : "this file is not JSON";
      return this.giveUp(token, '"{" or "["', hint);
    } else {
      // A bare MAC or IPv6 address is one mistake, colons and all.
      UNQUOTED.lastIndex = token.start;
      token.end = token.start + (UNQUOTED.exec(this.json)?.[0].length ?? 1);
      const value = this.textOf(token);
      if (LITERAL.test(value)) return true;
      this.report(token, `${quote(value)} is not a JSON value`, hintForBareWord(value));
    }
    // A quote right after a bare word closes a string that was never opened, and turns the rest of the line inside out.
    return this.json[token.end] !== '"';
  }

  private checkString(token: Span, word: string): boolean {
    const plain = word.replace(/\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/g, (sequence) => "_".repeat(sequence.length));
    // Text that touches the closing quote means that this quote opens the next string.
    if (plain.length < 2 || !plain.endsWith('"') || /[\p{L}\d]/u.test(this.json[token.end] ?? "")) {
      this.report(token, "this string is not closed", 'end it with ", and write a quote inside it as \\"');
      return false;
    }
    const index = plain.search(/\\|[^ -\uffff]/);
    if (index < 0) return true;
    const start = token.start + index;
    if (plain[index] === "\\") this.report({ start, end: start + 2 }, "unknown escape", "write a backslash as \\\\");
    else
      this.report(
        { start, end: start + 1 },
        "a control character in a string",
        `write it as ${quote(word.charAt(index))}`,
      );
    return true;
  }

  private finish(): void {
    const unclosed = this.open.at(-1);
    if (!unclosed) return;
    this.report(unclosed, `the file ends before this "${this.textOf(unclosed)}" is closed with "${this.closing()}"`);
  }

  private giveUp(token: Span, expected: string, hint?: string): false {
    // The comma that seemed to be missing was a symptom of this.
    if (this.afterMissingComma >= this.previous.start) this.problems.pop();
    this.report(token, `expected ${expected}, found ${quote(this.textOf(token).replace(/^"(.*)"$/, "$1"))}`, hint);
    return false;
  }

  private report(span: Span, message: string, hint?: string): void {
    this.problems.push({ ...span, code: "syntax", message, ...(hint && { hint }) });
  }

  private closing(): "}" | "]" {
    return this.json[this.open.at(-1)?.start ?? -1] === "[" ? "]" : "}";
  }

  private entryStart(): Expecting {
    return this.closing() === "}" ? "key" : "value";
  }

  private textOf(span: Span): string {
    return this.json.slice(span.start, span.end);
  }
}

function hintForBareWord(word: string): string {
  if (/^(?:true|false|null|yes|no|on|off|none)$/i.test(word)) return "JSON has true, false and null, in lower case";
  if (/^-?(?:NaN|Infinity|undefined)$/.test(word)) return "give a value, or leave the key out";
  if (/^0x[0-9a-f]+$/i.test(word)) return `JSON numbers are decimal: write ${Number(word)}`;
  if (/^\+?\d+$/.test(word)) return "a number has no plus sign and no leading zero";
  return "put a string in double quotes";
}
