import { asIfClaiming, claimsOf, objectionsOf, stampedClaims, unguardedViews } from "../catalog/claims.js";
import { CLAIMS, REQUIRED_VIEWS } from "../catalog/field-path.js";
import { describeObjection } from "../catalog/objection.js";
import type { View } from "../catalog/view.js";
import { type Diagnostic, hasErrors } from "../model/diagnostic.js";
import type { SourceFile } from "../model/source-file.js";
import { checkAliases } from "./check/claims.js";
import { checkEnvelope, readDocuments } from "./documents.js";
import { decode, encodeLike } from "./json/decode.js";
import { applyEdits, entriesOf, setLists } from "./json/edit.js";
import { scan } from "./json/scan.js";
import { tokenAt } from "./json/tokens.js";
import type { Report } from "./report.js";

export interface ClaimChange {
  file: string;
  /** Of the document in a list; otherwise null. */
  index: number | null;
  key: string;
  op: "add" | "drop";
  view: string;
  reason?: string;
}

export interface Stamped {
  diagnostics: Diagnostic[];
  changes: ClaimChange[];
  /** Absent if the file stays as it is. */
  bytes?: Uint8Array;
}

export function stampFile(file: SourceFile, views: readonly View[]): Stamped {
  const { documents, diagnostics } = readDocuments(file, (value, report) => review(value, views, report));
  const changes = documents.flatMap(({ value, index = null }) =>
    value.changes.map((change) => ({ file: file.shownPath, index, ...change })),
  );
  if (hasErrors(diagnostics) || changes.length === 0 || !("bytes" in file)) return { diagnostics, changes: [] };
  const { text } = decode(file.bytes);
  const { json } = scan(text);
  const root = tokenAt(json, 0).start;
  const entries = json[root] === "[" ? entriesOf(json, root) : [];
  const edits = documents.flatMap(({ value, index }) =>
    value.changes.length > 0 ? setLists(text, json, entries[index ?? -1]?.start ?? root, { ...value.claims }) : [],
  );
  return { diagnostics, changes, bytes: encodeLike(file.bytes, applyEdits(text, edits)) };
}

function review(value: unknown, views: readonly View[], report: Report) {
  const document = checkEnvelope(value, report);
  if (!document) return undefined;
  const before = claimsOf(document);
  const claims = stampedClaims(document, views);
  const whyNot = (name: string): string | undefined => {
    const view = views.find((one) => one.name === name);
    const [error] = view ? objectionsOf(view, asIfClaiming(document, view)) : [];
    return error && `at ${error.instancePath || "the top"}, ${name} ${describeObjection(error).replace(/ here$/, "")}`;
  };
  if (claims[CLAIMS].length === 0) {
    const hint =
      before[CLAIMS].map(whyNot).find(Boolean) ??
      "`netkeel catalog list` shows the views; --catalog names a site's own";
    report.error([CLAIMS], "no-view", "no view of the catalog fits this document", hint);
  }
  checkAliases(document, views, report);
  for (const { name } of unguardedViews(document, claims[REQUIRED_VIEWS], views)) {
    report.error(
      [],
      "must-understand",
      `this has fields of ${name}, which are unsafe to ignore, but does not satisfy that view`,
      whyNot(name),
    );
  }
  const changes = ([CLAIMS, REQUIRED_VIEWS] as const).flatMap((key): Omit<ClaimChange, "file" | "index">[] => [
    ...claims[key].filter((view) => !before[key].includes(view)).map((view) => ({ key, op: "add" as const, view })),
    ...before[key]
      .filter((view) => !claims[key].includes(view))
      .map((view) => ({ key, op: "drop" as const, view, reason: whyNot(view) })),
  ]);
  return { claims, changes };
}
