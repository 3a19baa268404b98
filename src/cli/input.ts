/** What the commands read before they act: the settings and the profiles. */

import { resolve } from "node:path";
import type { Consent, HostOptions } from "../daemon/host.js";
import { hostFacts, type PosingAs } from "../daemon/host-facts.js";
import type { Locations } from "../daemon/locations.js";
import { Reader, type Revision } from "../daemon/reader.js";
import { confined } from "../daemon/sandbox/confinement.js";
import { type Diagnostic, hasErrors } from "../model/diagnostic.js";
import { NetkeelError } from "../model/error.js";
import { counted } from "../model/text.js";
import type { Settings } from "../profile/generated/settings.js";
import { readDirectory } from "../sources/scan.js";
import { diagnosticToJson, formatDiagnostics } from "./diagnostics.js";
import { type LogFormat, terminalLog } from "./logging.js";
import { printJson, wantsColour } from "./output.js";
import { showProgress } from "./progress.js";
import { readSettings } from "./settings-file.js";
import { STDERR } from "./streams.js";

export interface CommonFlags extends Locations, Partial<Consent>, PosingAs {
  config?: string;
  catalog?: string;
  json?: boolean;
  logFormat?: LogFormat;
}

export function settingsOf(flags: CommonFlags): Settings {
  const { settings, diagnostics } = readSettings(flags.config);
  refuseErrors(diagnostics, flags);
  return settings;
}

/** A daemon would rather start with yesterday's copy of a catalog than not at all. */
export async function hostOptions(flags: CommonFlags, { isDaemon = false } = {}): Promise<HostOptions & Consent> {
  const { stateDir, runDir, allowEmpty = false, takeOver = false } = flags;
  const settings = confined(settingsOf(flags), runDir);
  const log = terminalLog(flags.logFormat);
  const reader = await Reader.open(flags.catalog, { warn: log.warn, fallsBackAlways: isDaemon }, hostFacts(flags));
  return { stateDir, runDir, allowEmpty, takeOver, settings, log, reader };
}

/** Throws, after showing them all, if there is any mistake in the directory. */
export function validRevision(
  dir: string,
  reader: Reader,
  flags: Pick<CommonFlags, "json">,
): { source: string; revision: Revision } {
  const files = readDirectory(dir);
  for (const [index, file] of files.entries()) {
    showProgress(() => `checking: file ${index + 1} of ${files.length}`);
    reader.profilesIn(file);
  }
  const { revision, diagnostics } = reader.check(files);
  refuseErrors(diagnostics, flags);
  return { source: resolve(dir), revision };
}

export function refuseErrors(diagnostics: readonly Diagnostic[], { json }: Pick<CommonFlags, "json">): void {
  if (diagnostics.length > 0) STDERR.write(`${formatDiagnostics(diagnostics, { colour: wantsColour(STDERR) })}\n`);
  if (!hasErrors(diagnostics)) return;
  if (json) printJson({ steps: [], diagnostics: diagnostics.map(diagnosticToJson) });
  const errors = counted(diagnostics.filter(({ severity }) => severity === "error").length, "error");
  throw new NetkeelError("invalid-input", `${errors} in the input. Nothing was changed.`, { invalidInput: true });
}
