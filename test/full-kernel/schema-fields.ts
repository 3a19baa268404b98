import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

export const schemaOf = (name) => JSON.parse(readFileSync(`schemas/${name}.json`, "utf8"));

/** Fails unless each field of the schema, and each name that a field offers, is in one of the samples. */
export function assertCovers(samples, schema, path = "") {
  if (schema.items) return assertCovers(samples.flat(), schema.items, path);
  for (const name of schema.enum ?? []) assert.ok(samples.includes(name), `no case has ${path} ${name}`);
  for (const [key, field] of Object.entries(schema.properties ?? {})) {
    const values = samples.map((sample) => sample[key]).filter((value) => value !== undefined);
    assert.notEqual(values.length, 0, `no case has ${path}.${key}`);
    assertCovers(values, field, `${path}.${key}`);
  }
}
