/** A spot in a file. Lines and columns count from 1; with line 0, `file` names something that has no lines. */
export interface Place {
  file: string;
  line: number;
  column: number;
  /** The text around the spot, cut to a readable width; absent when the file could not be read. */
  excerpt?: Excerpt;
}

export interface Excerpt {
  text: string;
  /** Where in `text` the marked part starts, and its length. */
  start: number;
  length: number;
}

export interface Diagnostic extends Place {
  severity: "error" | "warning";
  code: string;
  message: string;
  hint?: string;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

export function formatPlace(place: Place): string {
  return place.line === 0 ? place.file : `${place.file}:${place.line}:${place.column}`;
}
