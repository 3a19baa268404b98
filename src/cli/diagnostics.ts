import { type Diagnostic, type Excerpt, formatPlace } from "../model/diagnostic.js";
import { printable } from "../model/text.js";

export interface DiagnosticJson {
  severity: Diagnostic["severity"];
  code: string;
  file: string;
  line: number;
  column: number;
  message: string;
  hint: string | null;
}

const STYLES = { error: "1;31", warning: "1;33", place: "1", gutter: "2", hint: "36" } as const;
type Paint = (style: keyof typeof STYLES, text: string) => string;

/** One block for each diagnostic, with an empty line between; every line ends in a newline. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], { colour }: { colour: boolean }): string {
  const paint: Paint = (style, text) => (colour ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text);
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, paint)).join("\n");
}

export function diagnosticToJson({ severity, code, file, line, column, message, hint }: Diagnostic): DiagnosticJson {
  return { severity, code, file, line, column, message, hint: hint ?? null };
}

/** A workflow command of GitHub Actions. A line break in it would let a profile issue commands of its own. */
export function toGithubAnnotation({ severity, code, file, line, column, message, hint }: Diagnostic): string {
  const escaped = (text: string, special: RegExp): string => printable(text).replace(special, encodeURIComponent);
  const properties = Object.entries({ file: file.replace(/^\.\//, ""), line, col: column, title: code }).map(
    ([key, value]) => `${key}=${escaped(String(value), /[%:,]/g)}`,
  );
  return `::${severity} ${properties.join(",")}::${[message, ...(hint ? [hint] : [])].map((text) => escaped(text, /%/g)).join("%0A")}`;
}

function formatDiagnostic(diagnostic: Diagnostic, paint: Paint): string {
  const { severity, message, excerpt, hint } = diagnostic;
  const place = paint("place", `${printable(formatPlace(diagnostic))}:`);
  const lines = [`${place} ${paint(severity, `${severity}:`)} ${printable(message)}`];
  if (excerpt) {
    const number = String(diagnostic.line).padStart(4);
    lines.push(
      `${paint("gutter", `${number} |`)} ${shown(excerpt.text)}`,
      `${paint("gutter", `${" ".repeat(number.length)} |`)} ${paint(severity, underline(excerpt))}`,
    );
  }
  if (hint) lines.push(`  ${paint("hint", "hint:")} ${printable(hint)}`);
  return `${lines.join("\n")}\n`;
}

function underline({ text, start, length }: Excerpt): string {
  return (
    " ".repeat(widthOf(text.slice(0, start))) + "^".repeat(Math.max(1, widthOf(text.slice(start, start + length))))
  );
}

function shown(text: string): string {
  return printable(text.replaceAll("\t", "  "));
}

/** Terminal cells: none for a combining mark, two for East Asian script and emoji. */
function widthOf(text: string): number {
  const wide =
    /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/gu;
  return [
    ...shown(text)
      .replace(/\p{Mn}/gu, "")
      .replace(wide, "  "),
  ].length;
}
