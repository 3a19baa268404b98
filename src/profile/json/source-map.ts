import type { Excerpt, Place } from "../../model/diagnostic.js";
import { withoutSecrets } from "../../model/text.js";
import type { JsonPath } from "../profile.js";
import { type Span, tokenAt, valueEnd } from "./tokens.js";

/** The most characters that an excerpt shows of a long line, and how many of them come before the mark. */
const EXCERPT_WIDTH = 120;
const EXCERPT_LEAD = 40;
/** A secret is known by what stands around it, which may be beyond the excerpt. */
const SECRET_CONTEXT = 200;

/** Turns offsets and paths into places. It indexes only the lines and the containers that it is asked about. */
export class SourceMap {
  private lineStarts: number[] | undefined;
  /** For each container seen, by its offset: where its entries, or its keys, start. */
  private readonly children = new Map<number, number[] | Map<string, number>>();

  /** `json` is `text` without comments. Paths can be found only if it is valid. */
  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly json: string,
  ) {}

  /** The place of a value or of its key; of the nearest parent if the path leads nowhere. */
  locate(path: JsonPath, part: "key" | "value" = "value"): Place {
    let value = tokenAt(this.json, 0);
    let key = value;
    for (const step of path) {
      const children = this.childrenOf(value.start);
      const start = Array.isArray(children) ? children[Number(step)] : children.get(String(step));
      if (start === undefined) break;
      key = tokenAt(this.json, start);
      value = Array.isArray(children) ? key : this.valueAfter(key);
    }
    return this.placeOf(part === "key" ? key : value);
  }

  placeOf(span: Span): Place {
    this.lineStarts ??= findLineStarts(this.text);
    const index = lastAtOrBelow(this.lineStarts, span.start);
    const start = this.lineStarts[index] ?? 0;
    const end = this.lineStarts[index + 1] ?? this.text.length;
    const excerpt = cutExcerpt(this.text, { start, end }, span);
    return { file: this.file, line: index + 1, column: span.start - start + 1, ...(excerpt && { excerpt }) };
  }

  private childrenOf(container: number): number[] | Map<string, number> {
    const known = this.children.get(container);
    if (known) return known;
    const { json } = this;
    if (json[container] !== "{" && json[container] !== "[") return [];
    const children = json[container] === "[" ? ([] as number[]) : new Map<string, number>();
    let token = tokenAt(json, container + 1);
    while (json[token.start] !== "}" && json[token.start] !== "]") {
      if (Array.isArray(children)) {
        children.push(token.start);
      } else {
        children.set(JSON.parse(json.slice(token.start, token.end)), token.start);
        token = this.valueAfter(token);
      }
      token = tokenAt(json, valueEnd(json, token.start));
      if (json[token.start] === ",") token = tokenAt(json, token.end);
    }
    this.children.set(container, children);
    return children;
  }

  private valueAfter(key: Span): Span {
    return tokenAt(this.json, tokenAt(this.json, key.end).end);
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}

function lastAtOrBelow(ascending: readonly number[], limit: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((ascending[middle] ?? 0) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

function cutExcerpt(text: string, line: Span, mark: Span): Excerpt | undefined {
  let end = line.end;
  while (end > line.start && (text[end - 1] === "\n" || text[end - 1] === "\r")) end--;
  if (end === line.start) return undefined;
  const from = Math.max(line.start, Math.min(mark.start - EXCERPT_LEAD, end - EXCERPT_WIDTH));
  const to = Math.min(end, from + EXCERPT_WIDTH);
  const contextStart = Math.max(0, from - SECRET_CONTEXT);
  const shown = withoutSecrets(text.slice(contextStart, to + SECRET_CONTEXT)).slice(
    from - contextStart,
    to - contextStart,
  );
  const lead = from > line.start ? "…" : "";
  return {
    // A copy, since V8 would keep the whole file alive for the sake of a slice.
    text: Buffer.from(`${lead}${shown}${to < end ? "…" : ""}`).toString(),
    start: lead.length + mark.start - from,
    length: Math.max(1, Math.min(mark.end, to) - mark.start),
  };
}
