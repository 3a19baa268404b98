import type { SchemaError } from "./view.js";

const COMPARISONS: Record<string, string> = { ">=": "at least", "<=": "at most", ">": "more than", "<": "less than" };
const UNITS: Record<string, string> = { Length: "characters", Items: "entries", Properties: "keys" };

/** What a schema holds against a value, in words that follow the schema's name. */
export function describeObjection({ keyword, params = {} }: SchemaError): string {
  const json = (value: unknown): string => JSON.stringify(value);
  const { missingProperty, additionalProperty, type, comparison, limit, allowedValues, pattern, format, multipleOf } =
    params;
  const [, end, unit = ""] = /^(min|max)(Length|Items|Properties)$/.exec(keyword) ?? [];
  if (missingProperty !== undefined) return `needs the key ${json(missingProperty)} here`;
  if (additionalProperty !== undefined) return `does not allow the key ${json(additionalProperty)}`;
  if (type !== undefined) return `needs a value of type ${[type].flat().join(" or ")} here`;
  if (comparison !== undefined) return `needs ${COMPARISONS[comparison]} ${limit} here`;
  if (end && limit !== undefined) return `needs ${end === "min" ? "at least" : "at most"} ${limit} ${UNITS[unit]} here`;
  if (allowedValues !== undefined) return `needs one of ${allowedValues.map(json).join(", ")} here`;
  if ("allowedValue" in params) return `needs ${json(params.allowedValue)} here`;
  if (pattern !== undefined) return `needs text that matches ${pattern} here`;
  if (format !== undefined) return `needs the format ${format} here`;
  if (multipleOf !== undefined) return `needs a multiple of ${multipleOf} here`;
  return keyword === "uniqueItems" ? "does not allow an entry twice here" : "does not allow this value";
}

/** One error for each mistake: where alternatives all fail, their own errors would contradict each other. */
export function distinctErrors(errors: readonly SchemaError[]): SchemaError[] {
  const isChoice = ({ keyword }: SchemaError): boolean => ["anyOf", "oneOf", "contains"].includes(keyword);
  const choices = new Set(errors.filter(isChoice).map(({ instancePath }) => instancePath));
  const isInsideChoice = (error: SchemaError): boolean => {
    for (let path = error.instancePath; ; path = path.slice(0, path.lastIndexOf("/"))) {
      if (choices.has(path) && !(path === error.instancePath && isChoice(error))) return true;
      if (path === "") return false;
    }
  };
  const telling = errors.filter((error) => error.keyword !== "if" && !isInsideChoice(error));
  return [...new Map(telling.map((error) => [`${error.instancePath} ${describeObjection(error)}`, error])).values()];
}
