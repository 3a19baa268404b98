import { CLAIMS, hasField, isWithin, REQUIRED_VIEWS } from "./field-path.js";
import { type JsonObject, memberOf, stringsIn } from "./json.js";
import { distinctErrors } from "./objection.js";
import type { FieldPath, SchemaError, View } from "./view.js";

export interface Claims {
  [CLAIMS]: string[];
  [REQUIRED_VIEWS]: string[];
}

export function claimsOf(document: unknown): Claims {
  return {
    [CLAIMS]: stringsIn(memberOf(document, CLAIMS)),
    [REQUIRED_VIEWS]: stringsIn(memberOf(document, REQUIRED_VIEWS)),
  };
}

/** Empty if the document satisfies the view. */
export function objectionsOf({ validate }: View, document: unknown): SchemaError[] {
  return validate(document) ? [] : distinctErrors(validate.errors ?? []);
}

export function usesView(document: unknown, { ownFields }: View): boolean {
  return ownFields.some((field) => hasField(document, field));
}

/** What the document should claim. Names of views that are not known stay, since another catalog may have them. */
export function stampedClaims(document: JsonObject, views: readonly View[]): Claims {
  const before = claimsOf(document);
  const isClaimed = ({ name }: View): boolean => before[CLAIMS].includes(name) || before[REQUIRED_VIEWS].includes(name);
  const candidates = views.filter((view) => isClaimed(view) || (!view.deprecated && usesView(document, view)));
  const holding = candidates.filter((view) => view.validate(asIfClaiming(document, view)));
  const update = (names: string[], due: View[]): string[] => {
    const kept = names.filter(
      (name) => holding.some((view) => view.name === name) || !views.some((view) => view.name === name),
    );
    return [...new Set([...kept, ...due.map(({ name }) => name)])];
  };
  return {
    [CLAIMS]: update(before[CLAIMS], holding),
    [REQUIRED_VIEWS]: update(
      before[REQUIRED_VIEWS],
      holding.filter(({ mustUnderstand }) => mustUnderstand),
    ),
  };
}

/** A view may ask for the claim itself. */
export function asIfClaiming(
  document: JsonObject,
  { name, mustUnderstand }: Pick<View, "name" | "mustUnderstand">,
): JsonObject {
  const claims = claimsOf(document);
  const keys = mustUnderstand ? ([CLAIMS, REQUIRED_VIEWS] as const) : ([CLAIMS] as const);
  return { ...document, ...Object.fromEntries(keys.map((key) => [key, [...new Set([...claims[key], name])]])) };
}

/** The must-understand views whose fields the document has, while no view that it requires answers for them. */
export function unguardedViews(document: unknown, required: readonly string[], views: readonly View[]): View[] {
  const answersFor = (field: FieldPath, name: string): boolean =>
    views.find((view) => view.name === name)?.ownFields.some((own) => isWithin(field, own)) ?? true;
  const isUnguarded = (field: FieldPath): boolean =>
    hasField(document, field) && !required.some((name) => answersFor(field, name));
  return views.filter(
    ({ mustUnderstand, deprecated, ownFields }) => mustUnderstand && !deprecated && ownFields.some(isUnguarded),
  );
}
