import type { Diagnostic } from "../../model/diagnostic.js";
import { MAX_FILE_BYTES, type ReadableFile, type SourceFile } from "../../model/source-file.js";
import { counted } from "../../model/text.js";
import { quote } from "../wording.js";
import { decode } from "./decode.js";
import { countKeys, findDuplicateKeys } from "./duplicates.js";
import { type Scan, scan } from "./scan.js";
import { SourceMap } from "./source-map.js";
import { findSyntaxErrors } from "./syntax.js";
import { type Span, type TextProblem, tokenAt } from "./tokens.js";

export interface JsonFile {
  diagnostics: Diagnostic[];
  /** Absent if the file is not JSON. */
  content?: JsonContent;
}

export interface JsonContent {
  value: unknown;
  sourceMap(): SourceMap;
  /** Whether an entry of the top-level list, or as entry 0 any other value, was free of errors as text. */
  isSound(entry: number): boolean;
}

export function readJson(file: SourceFile): JsonFile {
  const wholeFile = { file: file.shownPath, line: 1, column: 1, severity: "error" } as const;
  if ("problem" in file) return { diagnostics: [{ ...wholeFile, ...file.problem }] };
  if (file.bytes.length > MAX_FILE_BYTES) {
    const message = `the file is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`;
    return { diagnostics: [{ ...wholeFile, code: "too-large", message }] };
  }
  const { text, problem: badEncoding } = decode(file.bytes);
  const scanned = scan(text);
  const map = new SourceMap(file.shownPath, text, scanned.json);
  const parsed = parse(scanned);
  if ("problems" in parsed) {
    // Syntax errors in bytes that are not text would only be noise.
    return { diagnostics: (badEncoding ? [badEncoding] : parsed.problems).map((problem) => errorAt(map, problem)) };
  }

  const duplicates = countKeys(parsed.value) === scanned.keys ? [] : findDuplicateKeys(scanned.json);
  const diagnostics = [
    ...(badEncoding ? [errorAt(map, badEncoding)] : []),
    ...warnOfExtension(map, scanned.comments, "comment"),
    ...warnOfExtension(map, scanned.trailingCommas, "trailing comma"),
  ];
  const unsound = new Set<number>();
  for (const { start, end, key, earlier, entry } of duplicates) {
    const { line, column } = map.placeOf({ start: earlier, end: earlier });
    const message = `the key ${quote(key)} is given twice`;
    const hint = `the first is at line ${line}, column ${column}; keep one`;
    diagnostics.push(errorAt(map, { start, end, code: "duplicate-key", message, hint }));
    unsound.add(entry);
  }
  const isSound = (entry: number) => !badEncoding && !unsound.has(entry);
  return { diagnostics, content: { value: parsed.value, sourceMap: lazySourceMap(file), isSound } };
}

function parse({ json, refusal }: Scan): { value: unknown } | { problems: TextProblem[] } {
  if (refusal) return { problems: [refusal] };
  if (tokenAt(json, 0).start === json.length) {
    const hint = "write a JSON object in it, or remove it";
    return { problems: [{ start: 0, end: 0, code: "empty-file", message: "the file is empty", hint }] };
  }
  try {
    return { value: JSON.parse(json) };
  } catch {
    const problems = findSyntaxErrors(json);
    // A refused file must never pass for one without profiles, whatever the explanation misses.
    if (problems.length === 0) problems.push({ start: 0, end: 0, code: "syntax", message: "this is not valid JSON" });
    return { problems };
  }
}

/** Decodes the file anew when first asked, so that a profile does not keep its text in memory. */
function lazySourceMap(file: ReadableFile): () => SourceMap {
  let map: SourceMap | undefined;
  return () => {
    if (map) return map;
    const { text } = decode(file.bytes);
    map = new SourceMap(file.shownPath, text, scan(text).json);
    return map;
  };
}

function errorAt(map: SourceMap, { start, end, ...problem }: TextProblem): Diagnostic {
  return { ...map.placeOf({ start, end }), severity: "error", ...problem };
}

function warnOfExtension(map: SourceMap, spans: readonly Span[], name: "comment" | "trailing comma"): Diagnostic[] {
  return spans.slice(0, 1).map((first) => ({
    ...map.placeOf(first),
    severity: "warning",
    code: name.replace(" ", "-"),
    message: `JSON has no ${name}s, so other readers may refuse this file (${counted(spans.length, name)})`,
    ...(name === "comment" && { hint: 'a profile can keep notes in "description"' }),
  }));
}
