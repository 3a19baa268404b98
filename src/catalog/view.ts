/** One thing that a compiled schema objects to, as ajv records it. */
export interface SchemaError {
  /** A JSON pointer to the value. */
  instancePath: string;
  keyword: string;
  params?: { additionalProperty?: string; missingProperty?: string };
}

export interface Validator {
  (document: unknown): boolean;
  /** Why the last call returned false. */
  errors?: SchemaError[] | null;
}

/** A published view, compiled. */
export interface View {
  name: string;
  validate: Validator;
}
