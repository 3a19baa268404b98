import { existsSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Drafts } from "../convert/drafts.js";
import type { Notes } from "../convert/import/notes.js";
import type { ProfileFile } from "../convert/output/render.js";
import { writeFiles } from "../convert/output/write.js";
import { DEFAULT_SECRETS_DIR } from "../model/secret.js";
import { counted } from "../model/text.js";
import { type OutputFlags, outputFiles, secretsDirectoryOf } from "./conversion.js";
import { diagnosticToJson, formatDiagnostics } from "./diagnostics.js";
import { EXIT, printJson, printLines, printText, wantsColour } from "./output.js";
import { STDERR } from "./streams.js";

export interface Conversion {
  profiles: readonly ProfileFile[];
  drafts: Drafts;
  notes: Notes;
  /** What was left out on purpose, in words. */
  leftOut?: readonly string[];
}

/** Something is left out, or an export does not stand for what is there. */
const LOSSES = ["no-equivalent", "no-effect", "would-change"];

/** Writes the files unless a note forbids it, says what happened, and gives the exit status. */
export function deliver(
  { profiles, drafts, notes, leftOut = [] }: Conversion,
  from: string,
  flags: OutputFlags,
): number {
  const { diagnostics } = notes;
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  const losses = diagnostics.filter(({ code }) => LOSSES.includes(code)).length;
  const refusal =
    (errors > 0 && `${counted(errors, "error")}.`) ||
    (profiles.length === 0 && "Found nothing that netkeel can configure.") ||
    (flags.strict && losses > 0 && `--strict forbids ${losses} of these warnings.`);
  const files = refusal ? [] : outputFiles(profiles, drafts, flags.out);
  if (!flags.json && diagnostics.length > 0)
    printLines([formatDiagnostics(diagnostics, { colour: wantsColour(STDERR) })], STDERR);
  writeFiles(files, { force: flags.force ?? false });
  const pathsOf = (wanted: boolean): string[] =>
    files.filter(({ isSecret = false }) => isSecret === wanted).map(({ path }) => path);
  const [written, secrets, directory] = [pathsOf(false), pathsOf(true), secretsDirectoryOf(flags)];
  if (secrets.length > 0 && basename(directory) === ".secrets" && !existsSync(join(directory, ".gitignore")))
    writeFileSync(join(directory, ".gitignore"), "*\n", { flag: "wx", mode: 0o600 });
  if (flags.json)
    printJson({ from, profiles: written, secrets, leftOut, diagnostics: diagnostics.map(diagnosticToJson) });
  if (refusal) {
    printLines([`${refusal} Nothing was written.`], STDERR);
    return EXIT.invalid;
  }
  if (flags.json) return EXIT.done;
  const made = [counted(written.length, "profile"), ...(secrets.length > 0 ? [counted(secrets.length, "secret")] : [])];
  printText([
    ...written,
    ...secrets,
    ...leftOut.map((words) => `Left out ${words}.`),
    `Wrote ${made.join(" and ")} from ${from}${warnings > 0 ? `, with ${counted(warnings, "warning")}` : ""}.`,
    ...(secrets.length > 0 && directory !== DEFAULT_SECRETS_DIR
      ? [`The settings must allow the secrets: "secrets": {"directories": [${JSON.stringify(directory)}]}`]
      : []),
    `Next: netkeel plan ${flags.out}`,
  ]);
  return EXIT.done;
}
