/** One thing that a compiled schema objects to, as ajv records it. */
export interface SchemaError {
  /** A JSON pointer to the value. */
  instancePath: string;
  keyword: string;
  params?: {
    additionalProperty?: string;
    missingProperty?: string;
    type?: string | string[];
    comparison?: string;
    limit?: number;
    allowedValue?: unknown;
    allowedValues?: unknown[];
    pattern?: string;
    format?: string;
    multipleOf?: number;
  };
}

export interface Validator {
  (document: unknown): boolean;
  /** Why the last call returned false. */
  errors?: SchemaError[] | null;
}

/** The keys that lead to a field. Null stands for every entry of a list. */
export type FieldPath = readonly (string | null)[];

/** In the objects at `parent`, `name` is another name for the older field `of`. */
export interface Alias {
  parent: FieldPath;
  name: string;
  of: string;
}

export interface Deprecation {
  message: string;
  replacement?: string;
}

/** All that judging a document needs to know of a published view. */
export interface View {
  name: string;
  validate: Validator;
  /** The fields that it brought into the catalog. A document that has one uses the view. */
  ownFields: readonly FieldPath[];
  aliases: readonly Alias[];
  /** A reader that ignored its fields would do harm. */
  mustUnderstand: boolean;
  /** Every document must satisfy it, whatever it claims. */
  mandatory: boolean;
  builtIn: boolean;
  deprecated?: Deprecation;
}

export function standingOf({ builtIn, deprecated, mustUnderstand, mandatory }: View): string[] {
  const words = [
    deprecated ? "deprecated" : "live",
    builtIn && "built-in",
    mustUnderstand && "must-understand",
    mandatory && "mandatory",
  ];
  return words.filter((word) => word !== false);
}
