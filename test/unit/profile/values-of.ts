import fc from "fast-check";
import type { Shape } from "../../../src/profile/shape.js";

/** Values that fit a shape; with `noise`, any part may be that instead. */
export function valuesOf(shape: Shape, noise?: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  const fitting = fittingValues(shape, (child) => valuesOf(child, noise));
  return noise ? fc.oneof({ weight: 20, arbitrary: fitting }, { weight: 1, arbitrary: noise }) : fitting;
}

function fittingValues(shape: Shape, inner: (child: Shape) => fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  if (shape.anyOf) return fc.oneof(...shape.anyOf.map(inner));
  if (shape.enum) return fc.constantFrom(...shape.enum);
  if (shape.items) return fc.array(inner(shape.items), { minLength: shape.minItems ?? 0, maxLength: 2 });
  if (shape.type === "boolean") return fc.boolean();
  if (shape.type === "string") return fc.constant(shape.examples?.[0] ?? "text");
  if (shape.type === "integer") {
    const step = shape.multipleOf ?? 1;
    return fc.integer({ min: shape.minimum, max: shape.maximum }).map((number) => number - (number % step));
  }
  const fields = Object.entries(shape.properties ?? {}).map(([key, field]) => [key, inner(field)] as const);
  return fc.record(Object.fromEntries(fields), { requiredKeys: shape.required ?? [] });
}
