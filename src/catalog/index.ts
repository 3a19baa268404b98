/** `netkeel/catalog`, for any JSON documents. Whatever is exported here is kept for ever. */
import { disagreements, respelt } from "./aliases.js";
import { loadCatalog, type PublishedView, viewNamed } from "./catalog.js";
import { claimsOf, objectionsOf, stampedClaims } from "./claims.js";
import { CLAIMS, formatField, REQUIRED_VIEWS } from "./field-path.js";
import { isJsonObject } from "./json.js";
import { describeObjection } from "./objection.js";

export { NetkeelError } from "../model/error.js";
export { checkInclusion, type Inclusion } from "./inclusion/inclusion.js";

export interface Catalog {
  views: {
    name: string;
    sha256: string;
    schema: Record<string, unknown>;
    mustUnderstand: boolean;
    mandatory: boolean;
    deprecated?: { message: string; replacement?: string };
  }[];
  /**
   * The document as the view describes it, or why it cannot be read so. `understands` names the other views whose
   * meaning the caller honours. Throws only if the catalog has no such view.
   */
  read<Value = unknown>(document: unknown, view: string, options?: { understands?: readonly string[] }): Reading<Value>;
  /** The two lists as `netkeel stamp` would write them. */
  claimsFor(document: Record<string, unknown>): { jsonSchemaVersions: string[]; requiredViews: string[] };
}

export type Reading<Value> =
  | { ok: true; value: Value }
  | { ok: false; code: "not-claimed" | "required-view" | "broken-claim" | "alias-conflict"; reason: string };

/** `location` is a directory or the URL of a built site. Without one, the built-in catalog. */
export async function openCatalog(location?: string, options: { cacheDir?: string } = {}): Promise<Catalog> {
  const catalog = await loadCatalog(location, options);
  const { views } = catalog;
  return {
    views: views.map(({ name, entry, schema, mustUnderstand, mandatory, deprecated }) => ({
      name,
      sha256: entry.sha256,
      schema,
      mustUnderstand,
      mandatory,
      deprecated,
    })),
    read: (document, view, { understands = [] } = {}) => readAs(document, viewNamed(catalog, view), understands),
    claimsFor: (document) => stampedClaims(document, views),
  };
}

function readAs<Value>(document: unknown, view: PublishedView, understands: readonly string[]): Reading<Value> {
  const claims = claimsOf(document);
  if (!isJsonObject(document) || !claims[CLAIMS].includes(view.name)) {
    return {
      ok: false,
      code: "not-claimed",
      reason: `the document does not claim ${view.name}; it claims ${claims[CLAIMS].join(", ") || "nothing"}`,
    };
  }
  const lacking = claims[REQUIRED_VIEWS].filter((name) => name !== view.name && !understands.includes(name));
  if (lacking.length > 0)
    return {
      ok: false,
      code: "required-view",
      reason: `the document may be read only by those who understand ${lacking.join(", ")}`,
    };
  const [conflict] = disagreements(document, view.aliases);
  if (conflict)
    return {
      ok: false,
      code: "alias-conflict",
      reason: `${formatField(conflict.path)} is another name for ${conflict.alias.of}, but they differ`,
    };
  const objections = objectionsOf(view, document).map(
    (error) => `at ${error.instancePath || "its root"}, ${view.name} ${describeObjection(error)}`,
  );
  return objections.length > 0
    ? { ok: false, code: "broken-claim", reason: objections.join("; ") }
    : { ok: true, value: respelt(document, view.aliases) as Value };
}
