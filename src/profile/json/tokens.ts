/** A stretch of a file's text, in UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

/** Something wrong with a file, found where only offsets are known. */
export interface TextProblem extends Span {
  code: string;
  message: string;
  hint?: string;
}

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
export const QUOTE = 0x22;
const BACKSLASH = 0x5c;

const SPACE = /[ \t\r\n]*/y;
// Besides numbers and literals, what people write for a string, so that each such mistake is one token.
const WORD = /'[^'\r\n]*'|[“„][^“”\r\n]*[“”]|[^\s{}[\]:,"=]+|./sy;

/** The first token at or after `offset` in a text without comments; empty at the end of the text. */
export function tokenAt(text: string, offset: number): Span {
  const start = matchEnd(SPACE, text, offset);
  const end = text.charCodeAt(start) === QUOTE ? stringEnd(text, start) : matchEnd(WORD, text, start);
  return { start, end };
}

/** Just past the string that opens at `start`. One that is never closed ends with its line. */
export function stringEnd(text: string, start: number): number {
  let escaped = false;
  for (let index = start + 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE && !escaped) return index + 1;
    if (code === LINE_FEED || code === RETURN) return index;
    escaped = code === BACKSLASH && !escaped;
  }
  return text.length;
}

export function lineEnd(text: string, offset: number): number {
  return matchEnd(/[^\r\n]*/y, text, offset);
}

/** Just past the value that starts at `start` in valid JSON. */
export function valueEnd(json: string, start: number): number {
  if (json[start] !== "{" && json[start] !== "[") return tokenAt(json, start).end;
  let depth = 0;
  let index = start;
  do {
    const character = json[index];
    if (character === "{" || character === "[") depth++;
    else if (character === "}" || character === "]") depth--;
    index = character === '"' ? stringEnd(json, index) : index + 1;
  } while (depth > 0 && index < json.length);
  return index;
}

function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}
