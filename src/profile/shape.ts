import { listChoices } from "./wording.js";

/** A schema with its references resolved, in the part of draft-07 that netkeel's own schemas use. */
export interface Shape {
  type?: "object" | "array" | "string" | "integer" | "boolean";
  /** An object's type name, or what a message calls a string. */
  title?: string;
  description?: string;
  examples?: string[];
  enum?: (string | number)[];
  anyOf?: Shape[];
  minimum?: number;
  maximum?: number;
  multipleOf?: number;
  minLength?: number;
  minItems?: number;
  maxItems?: number;
  items?: Shape;
  properties?: Record<string, Shape>;
  /** The shape of every member of an object whose keys are free. */ additionalProperties?: Shape | false;
  required?: string[];
}

/** What a value of this shape is, in words that follow "expected". */
export function describeShape(shape: Shape): string {
  if (shape.anyOf) return shape.anyOf.map(describeShape).join(", or ");
  if (shape.enum) return listChoices(shape.enum.map((choice) => JSON.stringify(choice)));
  switch (shape.type) {
    case "boolean":
      return "true or false";
    case "integer": {
      const noun = shape.multipleOf ? `a multiple of ${shape.multipleOf}` : "a whole number";
      return `${noun} from ${shape.minimum} to ${shape.maximum}`;
    }
    case "string":
      if (!shape.title) return shape.minLength ? "a string that is not empty" : "a string";
      return `${/^[aeiou]/i.test(shape.title) ? "an" : "a"} ${shape.title} such as "${shape.examples?.[0]}"`;
    case "array":
      if (shape.maxItems) return `a list of at most ${shape.maxItems} entries`;
      return shape.minItems ? "a list that is not empty" : "a list";
    default:
      return "an object";
  }
}

export function alternativesOf(shape: Shape): Shape[] {
  return shape.anyOf ?? [shape];
}

/** The shape of a list's entry or an object's member; undefined if there is no such key. */
export function childShape(shape: Shape, step: string | number): Shape | undefined {
  for (const { items, properties, additionalProperties } of alternativesOf(shape)) {
    if (items) return items;
    if (properties && Object.hasOwn(properties, step)) return properties[step];
    if (additionalProperties) return additionalProperties;
  }
  return undefined;
}
