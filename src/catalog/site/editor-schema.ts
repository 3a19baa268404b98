import { type PublishedView, viewLoader } from "../catalog.js";
import { CLAIMS, REQUIRED_VIEWS } from "../field-path.js";
import { bundleSchema } from "../schema/bundle.js";
import { DRAFT_07, type Schema, type SchemaObject } from "../schema/schema.js";

/** One self-contained schema that applies to a file just the views that it claims, and the mandatory ones. */
export function editorSchema(views: readonly PublishedView[], url: string): SchemaObject {
  const definitions: Record<string, Schema> = {};
  const rules = views.map(({ name, schema, mandatory }, index): Schema => {
    const {
      definitions: shared,
      version: _name,
      ...root
    } = bundleSchema(schema, `${name}.json`, viewLoader(views), `view${index}-`);
    Object.assign(definitions, shared, { [`view${index}`]: root });
    const view = { $ref: `#/definitions/view${index}` };
    const isClaimed = { required: [CLAIMS], properties: { [CLAIMS]: { type: "array", contains: { const: name } } } };
    // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
    return mandatory ? view : { if: isClaimed, then: view };
  });
  const names = views.map(({ name, schema, deprecated }) => ({
    const: name,
    description: schema.description,
    deprecationMessage: deprecated?.message,
  }));
  const list = { type: "array", items: names.length > 0 ? { anyOf: names } : false };
  const document = { $ref: "#/definitions/document" };
  definitions.document = {
    type: "object",
    required: [CLAIMS],
    properties: {
      [CLAIMS]: { ...list, minItems: 1, description: "The views that this document satisfies." },
      [REQUIRED_VIEWS]: { ...list, description: "The views that a reader must know, or else refuse the document." },
    },
    allOf: [true, ...rules],
  };
  // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
  return { $schema: DRAFT_07, $id: url, if: { type: "array" }, then: { items: document }, else: document, definitions };
}
