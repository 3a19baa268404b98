import { withoutSecrets } from "../model/text.js";

const LONGEST_QUOTE = 60;

/** The user's own text, short enough for a message. A key may have been pasted anywhere. */
export function quote(text: string): string {
  const shown = withoutSecrets(text.slice(0, 2 * LONGEST_QUOTE)).slice(0, LONGEST_QUOTE);
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${shown}…` : shown);
}

export function describeValue(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function listChoices(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}` : choices.join("");
}
