/** ajv, which is slow to load. Only a site's catalog and the catalog's own commands come here. */
import { Ajv } from "ajv";
import ajvFormats from "ajv-formats";
import { NetkeelError, plainReason } from "../../model/error.js";
import { describeObjection } from "../objection.js";
import type { Validator } from "../view.js";
import { DRAFT_07, isSchema, nodesOf, type Schema } from "./schema.js";

let withFormats: Ajv | undefined;

function newAjv(checksFormats: boolean): Ajv {
  const ajv = new Ajv({
    strict: false,
    allErrors: true,
    ownProperties: true,
    logger: false,
    validateFormats: checksFormats,
    validateSchema: false,
  });
  return checksFormats ? ajvFormats.default(ajv, { keywords: false }) : ajv;
}

function sharedAjv(): Ajv {
  withFormats ??= newAjv(true);
  return withFormats;
}

/** For a bundle, which has no `$id` that could collide with another's. */
export function compileBundle(bundle: Schema, name: string): Validator {
  try {
    return sharedAjv().compile(bundle);
  } catch (cause) {
    throw new NetkeelError("not-a-schema", `${name} cannot be used as a schema: ${plainReason(cause)}`, {
      cause,
      invalidInput: true,
    });
  }
}

/** Draft-07 leaves it to each validator whether `format` is checked. These are the two readings. */
export function compileBothWays(schema: Schema): Validator[] {
  return [true, false].map((checksFormats) => newAjv(checksFormats).compile(schema));
}

export function isKnownFormat(format: string): boolean {
  return Object.hasOwn(sharedAjv().formats, format);
}

export function metaSchemaAt(url: string): Schema | undefined {
  const schema = `${url}#` === DRAFT_07 ? sharedAjv().getSchema(DRAFT_07)?.schema : undefined;
  return isSchema(schema) ? schema : undefined;
}

/** Throws unless the value is a draft-07 schema. */
export function requireSchema(value: unknown, name: string): Schema {
  const refuse = (code: string, message: string, hint?: string): never => {
    throw new NetkeelError(code, `${name} ${message}`, { hint, invalidInput: true });
  };
  if (!isSchema(value)) return refuse("not-a-schema", "is not a JSON Schema, which is an object");
  for (const { $schema: draft } of nodesOf(value)) {
    if (draft === undefined || /^https?:\/\/json-schema\.org\/draft-07\/schema#?$/.test(String(draft))) continue;
    refuse(
      "unknown-draft",
      `is written in ${JSON.stringify(draft)}, which is not supported`,
      `Use draft-07: "$schema": "${DRAFT_07}"`,
    );
  }
  const validate = sharedAjv().getSchema(DRAFT_07);
  const [error] = validate && !validate(value) ? (validate.errors ?? []) : [];
  if (error)
    refuse(
      "not-a-schema",
      `is not a valid schema: at ${error.instancePath || "its root"}, draft-07 ${describeObjection(error)}`,
    );
  return value;
}
