import type { SchemaError, View } from "./view.js";

export type Verdict = { claim: "holds" } | { claim: "unknown" } | { claim: "broken"; errors: SchemaError[] };

/** Whether a document satisfies the view that it claims by this name. */
export function judgeClaim(document: unknown, name: string, views: readonly View[]): Verdict {
  const validate = views.find((view) => view.name === name)?.validate;
  if (!validate) return { claim: "unknown" };
  return validate(document) ? { claim: "holds" } : { claim: "broken", errors: validate.errors ?? [] };
}
