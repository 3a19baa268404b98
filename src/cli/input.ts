/** What the commands read before they act: the settings and the profiles. */
import { resolve } from "node:path";
import type { Consent, HostOptions } from "../daemon/host.js";
import { DEFAULT_SETTINGS_FILE, type Locations } from "../daemon/locations.js";
import { checkFiles, type Revision } from "../daemon/revision.js";
import { type Diagnostic, hasErrors } from "../model/diagnostic.js";
import { NetkeelError } from "../model/error.js";
import { counted } from "../model/text.js";
import { loadSettings } from "../profile/settings.js";
import { readDirectory, readOneFile } from "../sources/scan.js";
import { diagnosticToJson, formatDiagnostics } from "./diagnostics.js";
import { printJson, terminalLog, wantsColour } from "./output.js";

export interface CommonFlags extends Locations, Partial<Consent> {
  config?: string;
  json?: boolean;
}

export function hostOptions(flags: CommonFlags): HostOptions & Consent {
  const file = readOneFile(flags.config ?? DEFAULT_SETTINGS_FILE);
  if (!file && flags.config !== undefined) {
    throw new NetkeelError("no-settings", `The settings file ${flags.config} does not exist.`, { invalidInput: true });
  }
  const { settings, diagnostics } = file ? loadSettings(file) : { settings: {}, diagnostics: [] };
  refuseErrors(diagnostics, flags);
  const { stateDir, runDir, allowEmpty = false, takeOver = false } = flags;
  return { stateDir, runDir, allowEmpty, takeOver, settings, log: terminalLog() };
}

/** Throws, after showing them all, if there is any mistake in the directory. */
export function validRevision(dir: string, flags: Pick<CommonFlags, "json">): { source: string; revision: Revision } {
  const { revision, diagnostics } = checkFiles(readDirectory(dir));
  refuseErrors(diagnostics, flags);
  return { source: resolve(dir), revision };
}

function refuseErrors(diagnostics: readonly Diagnostic[], { json }: Pick<CommonFlags, "json">): void {
  if (diagnostics.length > 0)
    process.stderr.write(`${formatDiagnostics(diagnostics, { colour: wantsColour(process.stderr) })}\n`);
  if (!hasErrors(diagnostics)) return;
  if (json) printJson({ steps: [], diagnostics: diagnostics.map(diagnosticToJson) });
  const errors = counted(diagnostics.filter(({ severity }) => severity === "error").length, "error");
  throw new NetkeelError("invalid-input", `${errors} in the input. Nothing was changed.`, { invalidInput: true });
}
