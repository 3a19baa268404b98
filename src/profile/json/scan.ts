import { counted } from "../../model/text.js";
import { MAX_DEPTH, MAX_VALUES } from "./limits.js";
import { lineEnd, QUOTE, type Span, stringEnd, type TextProblem } from "./tokens.js";

export interface Scan {
  /** The text with spaces in place of comments and trailing commas, so that every offset still holds. */
  json: string;
  /** How many keys are written. The parsed value has fewer if one is repeated. */
  keys: number;
  comments: Span[];
  trailingCommas: Span[];
  /** Why the text must not be parsed. */
  refusal?: TextProblem;
}

const SPACE = 0x20;
const COMMA = 0x2c;
const SLASH = 0x2f;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** The one pass that a file takes besides JSON.parse. It accepts any text, and leaves syntax to the parser. */
export function scan(text: string): Scan {
  const comments: Span[] = [];
  const trailingCommas: Span[] = [];
  const refuse = (start: number, code: string, message: string): Scan => {
    return { json: text, keys, comments, trailingCommas, refusal: { start, end: start + 1, code, message } };
  };
  let keys = 0;
  let values = 0;
  let depth = 0;
  let afterValue = false;
  let openComma = -1;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code <= SPACE) continue;
    if (code === QUOTE) {
      index = stringEnd(text, index) - 1;
    } else if (code === COLON) {
      keys++;
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      values++;
      if (++depth > MAX_DEPTH) return refuse(index, "too-deep", `nested more than ${MAX_DEPTH} levels deep`);
    } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
      if (depth > 0) depth--;
      if (openComma >= 0) trailingCommas.push({ start: openComma, end: openComma + 1 });
    } else if (code === COMMA) {
      if (++values > MAX_VALUES)
        return refuse(index, "too-large", `more than ${counted(MAX_VALUES, "value")} in one file`);
    } else if (code === SLASH && (text[index + 1] === "/" || text[index + 1] === "*")) {
      const end = commentEnd(text, index);
      if (end < 0) return refuse(index, "syntax", 'this comment is never closed with "*/"');
      comments.push({ start: index, end });
      index = end - 1;
      continue;
    }
    openComma = code === COMMA && afterValue ? index : -1;
    afterValue = code !== COMMA && code !== COLON && code !== OPEN_BRACE && code !== OPEN_BRACKET;
  }
  return { json: blankOut(blankOut(text, comments), trailingCommas), keys, comments, trailingCommas };
}

function commentEnd(text: string, start: number): number {
  if (text[start + 1] === "/") return lineEnd(text, start);
  const close = text.indexOf("*/", start + 2);
  return close < 0 ? -1 : close + 2;
}

function blankOut(text: string, spans: readonly Span[]): string {
  if (spans.length === 0) return text;
  const units = Buffer.from(text, "utf16le");
  for (const { start, end } of spans) {
    for (let index = start; index < end; index++) units.writeUInt16LE(SPACE, 2 * index);
  }
  return units.toString("utf16le");
}
