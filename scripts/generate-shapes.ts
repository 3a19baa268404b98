import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Shape } from "../src/profile/shape.js";

type Written = Shape & { $ref?: string; definitions?: Record<string, Shape> };

/** A file of `schemas/` as one tree. A description beside a `$ref` is kept, as editors keep it. */
export function readShape(reference: string): Shape {
  const [file = "", definition] = reference.split("#/definitions/");
  const { $schema: _draft, ...schema } = JSON.parse(readFileSync(join("schemas", file), "utf8"));
  const target: Shape | undefined = definition === undefined ? schema : schema.definitions?.[definition];
  if (!target) throw new Error(`schemas/ has no ${reference}`);
  return mapShapes(target, ({ $ref, ...beside }: Written) => ($ref ? { ...readShape($ref), ...beside } : beside));
}

/** Rewrites every node of the tree, children first. */
export function mapShapes(shape: Shape, rewrite: (node: Shape) => Shape): Shape {
  const visit = (child: Shape) => mapShapes(child, rewrite);
  const { anyOf, items, properties, additionalProperties } = shape;
  return rewrite({
    ...shape,
    ...(anyOf && { anyOf: anyOf.map(visit) }),
    ...(items && { items: visit(items) }),
    ...(additionalProperties && { additionalProperties: visit(additionalProperties) }),
    ...(properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([key, child]) => [key, visit(child)])),
    }),
  });
}
