import type { Diagnostic } from "../model/diagnostic.js";
import { MAX_ERRORS } from "./json/limits.js";
import type { SourceMap } from "./json/source-map.js";
import type { JsonPath } from "./profile.js";

/** Gathers the errors of one file. Paths are relative to the value that `within` and `each` have stepped into. */
export class Report {
  errors: number;
  readonly diagnostics: Diagnostic[];
  private readonly base: (string | number)[] = [];

  constructor(
    earlier: readonly Diagnostic[],
    private readonly sourceMap: () => SourceMap,
  ) {
    this.diagnostics = [...earlier];
    this.errors = earlier.filter((diagnostic) => diagnostic.severity === "error").length;
  }

  /** There are more errors than will be shown, so checking can stop. */
  get full(): boolean {
    return this.errors > MAX_ERRORS;
  }

  error(path: JsonPath, code: string, message: string, hint?: string): void {
    this.add(path, "value", { code, message, ...(hint && { hint }) });
  }

  /** For a key that should not be there, whatever its value. */
  keyError(path: JsonPath, code: string, message: string, hint?: string): void {
    this.add(path, "key", { code, message, ...(hint && { hint }) });
  }

  warning(path: JsonPath, code: string, message: string, hint?: string): void {
    const place = this.sourceMap().locate([...this.base, ...path]);
    this.diagnostics.push({ ...place, severity: "warning", code, message, ...(hint && { hint }) });
  }

  within(step: string | number, check: () => void): void {
    this.base.push(step);
    check();
    this.base.pop();
  }

  /** Steps into each entry of the list under `key`, bar those that the schema rejected. */
  each<Entry>(key: string, list: readonly (Entry | undefined)[] | undefined, check: (entry: Entry) => void): void {
    if (!list) return;
    const last = this.base.push(key, 0) - 1;
    for (let index = 0; index < list.length && !this.full; index++) {
      const entry = list[index];
      this.base[last] = index;
      if (entry !== undefined) check(entry);
    }
    this.base.length -= 2;
  }

  private add(path: JsonPath, part: "key" | "value", words: Pick<Diagnostic, "code" | "message" | "hint">): void {
    if (this.full) return;
    this.errors++;
    this.diagnostics.push({ ...this.sourceMap().locate([...this.base, ...path], part), severity: "error", ...words });
  }
}

/** Puts a file's diagnostics in its order. The first error past the limit gives its place to a note of the rest. */
export function arrange(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const sorted = diagnostics.toSorted((left, right) => left.line - right.line || left.column - right.column);
  const surplus = sorted.filter((diagnostic) => diagnostic.severity === "error").slice(MAX_ERRORS);
  if (!surplus[0]) return sorted;
  const { file, line, column } = surplus[0];
  const message = `this file has more errors than the ${MAX_ERRORS} shown`;
  return [
    ...sorted.filter((diagnostic) => !surplus.includes(diagnostic)),
    { file, line, column, severity: "error", code: "too-many-errors", message },
  ];
}
