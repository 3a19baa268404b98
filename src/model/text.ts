// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to be made harmless
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Spells out control characters, so that a name cannot forge a log line or steer a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  // toLocaleString would load ICU data, which costs more than a small apply.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? singular : plural}`;
}
