/** A file holds one document or a list of them. */

import { claimsOf } from "../catalog/claims.js";
import { CLAIMS, REQUIRED_VIEWS } from "../catalog/field-path.js";
import { isJsonObject } from "../catalog/json.js";
import { distinctErrors } from "../catalog/objection.js";
import type { Validator, View } from "../catalog/view.js";
import type { Diagnostic } from "../model/diagnostic.js";
import type { SourceFile } from "../model/source-file.js";
import { checkAliases, checkClaims, checkMustUnderstand, checkViewNames, reportObjections } from "./check/claims.js";
import { readJson } from "./json/read.js";
import type { Profile } from "./profile.js";
import { arrange, Report } from "./report.js";
import { describeValue } from "./wording.js";

export interface Located<Value> {
  value: Value;
  /** Absent if the file is no list. */
  index: number | undefined;
  locate: Profile["locate"];
}

/** Returns what `check` made of each document that has no error. Never throws on bad input. */
export function readDocuments<Value>(
  file: SourceFile,
  check: (document: unknown, report: Report) => Value | undefined,
): { documents: Located<Value>[]; diagnostics: Diagnostic[] } {
  const { content, diagnostics } = readJson(file);
  if (!content) return { documents: [], diagnostics: arrange(diagnostics) };
  const { value: whole, sourceMap, isSound } = content;
  const report = new Report(diagnostics, sourceMap);
  const documents: Located<Value>[] = [];
  const load = (entry: unknown, index?: number): void => {
    const errorsBefore = report.errors;
    const value = check(entry, report);
    if (value === undefined || report.full || report.errors > errorsBefore || !isSound(index ?? 0)) return;
    documents.push({
      value,
      index,
      locate: (path) => sourceMap().locate(index === undefined ? path : [index, ...path]),
    });
  };
  if (!Array.isArray(whole)) load(whole);
  else
    for (let index = 0; index < whole.length && !report.full; index++)
      report.within(index, () => load(whole[index], index));
  return { documents, diagnostics: arrange(report.diagnostics) };
}

/** Passes an object whose claims, if it has any, are lists of names. */
export function checkEnvelope(document: unknown, report: Report): Record<string, unknown> | undefined {
  if (!isJsonObject(document)) {
    report.error([], "invalid-value", `a document must be an object, not ${describeValue(document)}`);
    return undefined;
  }
  const malformed = [CLAIMS, REQUIRED_VIEWS].filter((key) => {
    const list = document[key];
    return list !== undefined && !(Array.isArray(list) && list.every((name) => typeof name === "string"));
  });
  for (const key of malformed) report.error([key], "invalid-value", `${key} must be a list of view names`);
  return malformed.length > 0 ? undefined : document;
}

/** The producer's check of a document that is no profile. */
export function checkDocument(
  value: unknown,
  views: readonly View[],
  producer: Validator | undefined,
  report: Report,
): object | undefined {
  const document = checkEnvelope(value, report);
  if (!document) return undefined;
  if (claimsOf(document)[CLAIMS].length === 0) {
    report.error(
      [CLAIMS],
      "missing-key",
      `this document claims no view in "${CLAIMS}"`,
      "`netkeel stamp` adds those that it satisfies",
    );
    return undefined;
  }
  checkViewNames(document, [CLAIMS, REQUIRED_VIEWS], views, report);
  checkAliases(document, views, report);
  if (producer && !producer(document))
    reportObjections(distinctErrors(producer.errors ?? []), "producer", "the producer schema", undefined, report);
  else checkClaims(document, views, report);
  checkMustUnderstand(document, views, report);
  return document;
}
