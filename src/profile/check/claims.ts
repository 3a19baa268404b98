import { judgeClaim } from "../../catalog/claims.js";
import type { SchemaError, View } from "../../catalog/view.js";
import type { ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import { suggest } from "../suggest.js";
import { listChoices, quote } from "../wording.js";
import { pathOf, type Sifted } from "./schema.js";

type Document = Sifted<ProfileDocument>;

export function checkViewNames(document: Document, views: readonly View[], report: Report): void {
  const known = views.map((view) => view.name);
  for (const key of ["jsonSchemaVersions", "requiredViews"] as const) {
    report.each(key, document[key], (name) => {
      if (known.includes(name)) return;
      const meant = suggest(name, known);
      const hint = meant ? `did you mean ${quote(meant)}?` : `this netkeel knows ${listChoices(known.map(quote))}`;
      report.error([], "unknown-view", `unknown view ${quote(name)}`, hint);
    });
  }
}

/** Only for a document that fits the producer schema: a view would repeat its errors in poorer words. */
export function checkClaims(document: Document, views: readonly View[], report: Report): void {
  for (const name of new Set([...(document.jsonSchemaVersions ?? []), ...(document.requiredViews ?? [])])) {
    if (name === undefined) continue;
    const verdict = judgeClaim(document, name, views);
    if (verdict.claim !== "broken") continue;
    const objections = new Map(verdict.errors.map((error) => [`${error.instancePath} ${objection(error)}`, error]));
    for (const error of objections.values()) {
      const message = `the profile claims the view ${quote(name)}, which ${objection(error)}`;
      report.error(pathOf(error), "broken-claim", message, "satisfy the view, or drop the claim");
    }
  }
}

function objection({ params }: SchemaError): string {
  if (params?.missingProperty !== undefined) return `needs the key ${quote(params.missingProperty)} here`;
  if (params?.additionalProperty !== undefined) return `does not allow the key ${quote(params.additionalProperty)}`;
  return "does not allow this value";
}
