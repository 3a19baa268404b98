/** Changes lists of names in a JSON text, and leaves every other character as it is. */
import { type Span, tokenAt, valueEnd } from "./tokens.js";

export interface Edit extends Span {
  text: string;
}

interface Member {
  name: string;
  key: Span;
  value: Span;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const sorted = edits.toSorted((one, other) => one.start - other.start);
  return (
    sorted.map((edit, index) => text.slice(sorted[index - 1]?.end ?? 0, edit.start) + edit.text).join("") +
    text.slice(sorted.at(-1)?.end ?? 0)
  );
}

/** `json` is a valid text without comments, in which every offset of the original holds. */
export function entriesOf(json: string, start: number): Span[] {
  const entries: Span[] = [];
  for (let token = tokenAt(json, start + 1); !"]}".includes(json[token.start] ?? "]"); ) {
    const end = valueEnd(json, token.start);
    entries.push({ start: token.start, end });
    token = tokenAt(json, end);
    if (",:".includes(json[token.start] ?? "]")) token = tokenAt(json, token.end);
  }
  return entries;
}

/** Sets lists of the object at `start`. One that is not there is added after the one before it, or else at the top. */
export function setLists(text: string, json: string, start: number, lists: Record<string, string[]>): Edit[] {
  const members = entriesOf(json, start).flatMap((key, index, spans): Member[] => {
    const value = spans[index + 1];
    return index % 2 === 0 && value ? [{ name: JSON.parse(json.slice(key.start, key.end)), key, value }] : [];
  });
  const [first] = members;
  const colon =
    first && /^\s*: ?$/.test(text.slice(first.key.end, first.value.start))
      ? text.slice(first.key.end, first.value.start)
      : ": ";
  const gap = spaceBefore(text, (members[1] ?? first)?.key.start ?? start);
  let previous = first?.name === "$schema" ? first : undefined;
  return Object.entries(lists).flatMap(([name, names]): Edit[] => {
    const member = members.find((one) => one.name === name);
    previous = member ?? previous;
    if (member) return [{ ...member.value, text: relisted(text, json, member.value, names, colon.endsWith(" ")) }];
    if (names.length === 0) return [];
    const added = `"${name}"${colon}[${names.map((one) => JSON.stringify(one)).join(colon.endsWith(" ") ? ", " : ",")}]`;
    const at = previous?.value.end ?? first?.key.start ?? start + 1;
    return [{ start: at, end: at, text: previous ? `,${gap}${added}` : `${added}${first ? `,${gap}` : ""}` }];
  });
}

/** Entries that stay keep their place and spelling, and new ones follow in the list's own layout. Comments all stay. */
function relisted(text: string, json: string, list: Span, names: readonly string[], isSpaced: boolean): string {
  const entries = entriesOf(json, list.start);
  const due = new Set(names);
  const kept: string[] = [];
  let position = list.start + 1;
  let carried = "";
  for (const [index, entry] of entries.entries()) {
    const comma = index < entries.length - 1 ? json.indexOf(",", entry.end) : entry.end;
    const [lead, trail] = [text.slice(position, entry.start), text.slice(entry.end, comma)];
    if (due.delete(JSON.parse(json.slice(entry.start, entry.end)))) {
      const opening = kept.length === 0 && lead.trim() === "" ? spaceBefore(text, entries[0]?.start ?? 0) : lead;
      kept.push(carried + opening + text.slice(entry.start, entry.end) + trail);
      carried = "";
    } else if ((lead + trail).trim() !== "") {
      carried += lead + trail;
    }
    position = index < entries.length - 1 ? comma + 1 : comma;
  }
  const [opening = "", last = ""] = [entries[0], entries.at(-1)].map(
    (entry) => entry && spaceBefore(text, entry.start),
  );
  const gap = entries.length > 1 || /[\r\n]/.test(last) ? last : " ".repeat(Number(isSpaced));
  const tail = text.slice(position, list.end - 1);
  const bareTail = tail.replace(/^((?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*),/, "$1");
  if (due.size === 0) return `[${kept.join(",")}${carried}${kept.length === 0 ? bareTail : tail}]`;
  // A comment after the last entry stays with that entry.
  const comments = (carried + bareTail).trimEnd();
  const closing = (carried + bareTail).slice(comments.length);
  const firstGap = kept.length === 0 ? opening : gap;
  const lineBreak = comments !== "" && !/[\r\n]/.test(firstGap) ? closing : "";
  const added = [...due].map((name) => JSON.stringify(name)).join(`,${gap}`);
  return `[${[...kept, ""].join(",")}${comments}${lineBreak}${firstGap}${added}${bareTail === tail ? "" : ","}${closing}]`;
}

/** The white space before an offset, back to the last line break. */
function spaceBefore(text: string, offset: number): string {
  return /(?:\r\n|\r|\n)?[ \t]*$/.exec(text.slice(Math.max(0, offset - 200), offset))?.[0] ?? "";
}
