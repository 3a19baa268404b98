/** A document against the catalog. Nothing here is about networks. */
import { disagreements } from "../../catalog/aliases.js";
import { claimsOf, objectionsOf, unguardedViews } from "../../catalog/claims.js";
import { CLAIMS, formatField, REQUIRED_VIEWS } from "../../catalog/field-path.js";
import { describeObjection } from "../../catalog/objection.js";
import type { SchemaError, View } from "../../catalog/view.js";
import type { Report } from "../report.js";
import { suggest } from "../suggest.js";
import { listChoices, quote } from "../wording.js";
import { pathOf } from "./schema.js";

type ListKey = typeof CLAIMS | typeof REQUIRED_VIEWS;

export function checkViewNames(
  document: Record<string, unknown>,
  keys: readonly ListKey[],
  views: readonly View[],
  report: Report,
): void {
  const known = views.map((view) => view.name);
  for (const key of keys) {
    const list = document[key];
    report.each<unknown>(key, Array.isArray(list) ? list : [], (name) => {
      if (typeof name !== "string" || known.includes(name)) return;
      const meant = suggest(name, known);
      const hint = meant
        ? `did you mean ${quote(meant)}?`
        : `this netkeel knows ${listChoices(known.map(quote))}; --catalog names a site's own`;
      const message =
        key === CLAIMS
          ? `unknown view ${quote(name)}`
          : `unknown view ${quote(name)}, which a reader is required to know`;
      report.error([], "unknown-view", message, hint);
    });
  }
}

/** Only for a document that fits the producer schema: a view would repeat its errors in poorer words. */
export function checkClaims(
  document: unknown,
  views: readonly View[],
  report: Report,
  isKnownToHold?: (view: View) => boolean,
): void {
  const claims = claimsOf(document);
  for (const view of views) {
    const { name, mandatory, deprecated } = view;
    const isClaimed = claims[CLAIMS].includes(name) || claims[REQUIRED_VIEWS].includes(name);
    const errors = (isClaimed || mandatory) && !isKnownToHold?.(view) ? objectionsOf(view, document) : [];
    if (errors.length === 0 && !deprecated) continue;
    if (mandatory) reportObjections(errors, "mandatory-view", `the mandatory view ${quote(name)}`, undefined, report);
    else
      reportObjections(
        errors,
        "broken-claim",
        `this claims the view ${quote(name)}, which`,
        "satisfy the view, or drop the claim",
        report,
      );
    if (!isClaimed || !deprecated) continue;
    const hint = deprecated.replacement && `its replacement is ${quote(deprecated.replacement)}`;
    report.warning(
      [CLAIMS, claims[CLAIMS].indexOf(name)],
      "deprecated-view",
      `the view ${quote(name)} is deprecated: ${deprecated.message}`,
      hint,
    );
  }
}

export function checkAliases(document: unknown, views: readonly View[], report: Report): void {
  const conflicts = disagreements(
    document,
    views.flatMap(({ aliases }) => aliases),
  );
  for (const [field, { path, alias }] of new Map(conflicts.map((conflict) => [formatField(conflict.path), conflict]))) {
    report.error(
      path,
      "alias-conflict",
      `${field} is another name for ${quote(alias.of)}, but their values differ`,
      "give both the same value",
    );
  }
}

/** A reader that knows only some of a document's views ignores the other fields, unless it is told not to. */
export function checkMustUnderstand(document: unknown, views: readonly View[], report: Report): void {
  const claims = claimsOf(document);
  const unguarded = unguardedViews(document, claims[REQUIRED_VIEWS], views);
  for (const view of views.filter(
    ({ name, mustUnderstand }) => mustUnderstand && !claims[REQUIRED_VIEWS].includes(name),
  )) {
    const index = claims[CLAIMS].indexOf(view.name);
    // With a single claim, an older netkeel takes the field for a typo, and so refuses the profile too.
    if (index < 0 && (!unguarded.includes(view) || (view.builtIn && claims[CLAIMS].length === 1))) continue;
    const message = `the view ${quote(view.name)} is unsafe to ignore, so it must stand in "${REQUIRED_VIEWS}"`;
    report.error([CLAIMS, index], "must-understand", message, "`netkeel stamp` puts it there");
  }
}

export function reportObjections(
  errors: readonly SchemaError[],
  code: string,
  subject: string,
  hint: string | undefined,
  report: Report,
): void {
  for (const error of errors) {
    const key = error.params?.additionalProperty;
    const message = `${subject} ${describeObjection(error)}`;
    if (key === undefined) report.error(pathOf(error), code, message, hint);
    else report.keyError([...pathOf(error), key], code, message, hint);
  }
}
