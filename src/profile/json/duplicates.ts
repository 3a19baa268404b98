import { MAX_ERRORS } from "./limits.js";
import { type Span, tokenAt } from "./tokens.js";

export interface DuplicateKey extends Span {
  key: string;
  /** Where the same object had the key before. */
  earlier: number;
  /** Which entry holds it, if the whole file is a list. */
  entry: number;
}

export function countKeys(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  let count = 0;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) count += countKeys(value[index]);
  } else {
    for (const key in value) count += 1 + countKeys((value as Record<string, unknown>)[key]);
  }
  return count;
}

/** The first repeated keys in valid JSON. Slow: ask only when `countKeys` shows that there are some. */
export function findDuplicateKeys(json: string): DuplicateKey[] {
  const duplicates: DuplicateKey[] = [];
  const open: (Map<string, number> | undefined)[] = [];
  let entry = 0;
  let previous = tokenAt(json, 0);
  for (let token = previous; token.start < json.length; previous = token, token = tokenAt(json, token.end)) {
    const character = json[token.start];
    if (character === "{" || character === "[") open.push(character === "{" ? new Map() : undefined);
    else if (character === "}" || character === "]") open.pop();
    else if (character === "," && open.length === 1 && !open[0]) entry++;
    else if (character === ":") {
      const key: string = JSON.parse(json.slice(previous.start, previous.end));
      const earlier = open.at(-1)?.get(key);
      if (earlier === undefined) open.at(-1)?.set(key, previous.start);
      else if (duplicates.push({ ...previous, key, earlier, entry }) > MAX_ERRORS) break;
    }
  }
  return duplicates;
}
