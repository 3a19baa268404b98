import type { NetkeelError } from "../model/error.js";
import { printable } from "../model/text.js";
import { type Output, STDERR, STDOUT } from "./streams.js";

export const EXIT = { done: 0, failed: 1, invalid: 2, differs: 3 } as const;

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;

export type Style = keyof typeof STYLES;

/** Also makes the text harmless to a terminal. */
export type Paint = (style: Style | undefined, text: string) => string;

export function wantsColour(stream: Output): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined && FORCE_COLOR !== "") return FORCE_COLOR !== "0";
  return stream.isTerminal && !NO_COLOR && TERM !== "dumb";
}

export function painter(colour: boolean): Paint {
  return (style, text) => (colour && style ? `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m` : printable(text));
}

export function printLines(lines: readonly string[], stream: Output = STDOUT): void {
  if (lines.length > 0) stream.write(`${lines.join("\n")}\n`);
}

/** For lines that may hold users' text. */
export function printText(lines: readonly string[]): void {
  printLines(lines.map(printable));
}

export function printJson(value: unknown, stream: Output = STDOUT): void {
  stream.write(`${JSON.stringify(value, undefined, stream.isTerminal ? 2 : undefined)}\n`);
}

export function printError({ message, hint }: NetkeelError): void {
  const paint = painter(wantsColour(STDERR));
  const lines = [`${paint("red", "error:")} ${printable(message)}`];
  printLines(hint === undefined ? lines : [...lines, `  ${paint("dim", "hint:")} ${printable(hint)}`], STDERR);
}

/** Pads all columns but the last. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths =
    rows[0]?.map((_, index) => rows.reduce((widest, row) => Math.max(widest, row[index]?.length ?? 0), 0)) ?? [];
  return rows.map((row) =>
    row
      .map((cell, index) => cell.padEnd(widths[index] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}
