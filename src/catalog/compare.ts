import { formatField } from "./field-path.js";
import { checkInclusion, type Inclusion } from "./inclusion/inclusion.js";
import type { Bundle } from "./schema/bundle.js";
import { describeField, type Field, fieldKey, fieldsOf } from "./schema/fields.js";
import { fieldSchema } from "./schema/projection.js";

/** The verdict is on whether all that the first schema allows, the second allows too. */
export type Comparison = Inclusion & {
  reverse: Inclusion;
  added: { field: string; now: string }[];
  removed: { field: string; was: string }[];
  changed: { field: string; was: string; now: string }[];
};

export function compareSchemas(first: Bundle, second: Bundle): Comparison {
  const byKey = (bundle: Bundle): Map<string, Field> =>
    new Map(fieldsOf(bundle).map((field) => [fieldKey(field.path), field]));
  const [before, after] = [byKey(first), byKey(second)];
  const onlyIn = (fields: Map<string, Field>, others: Map<string, Field>): Field[] =>
    [...fields].flatMap(([key, field]) => (others.has(key) || field.path.at(-1) === null ? [] : field));
  const changed = [...before].flatMap(([key, was]) => {
    const now = after.get(key);
    const [one, other] = [first, second].map((bundle) => fieldSchema(bundle, was.path, "declared"));
    const isSame = (): boolean =>
      [checkInclusion(one, other), checkInclusion(other, one)].every(({ verdict }) => verdict === "proven");
    if (!now || (was.isRequired === now.isRequired && isSame())) return [];
    return { field: formatField(was.path), was: describeField(was), now: describeField(now) };
  });
  return {
    ...checkInclusion(first, second),
    reverse: checkInclusion(second, first),
    added: onlyIn(after, before).map((field) => ({ field: formatField(field.path), now: describeField(field) })),
    removed: onlyIn(before, after).map((field) => ({ field: formatField(field.path), was: describeField(field) })),
    changed,
  };
}
