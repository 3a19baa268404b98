import { hostFacts, type PosingAs } from "../../daemon/host-facts.js";
import { Reader } from "../../daemon/reader.js";
import { type Diagnostic, hasErrors } from "../../model/diagnostic.js";
import type { SourceFile } from "../../model/source-file.js";
import { counted } from "../../model/text.js";
import { checkDocument, readDocuments } from "../../profile/documents.js";
import type { Profile } from "../../profile/profile.js";
import { forbiddenSecrets } from "../../profile/secrets.js";
import { readProfilePaths } from "../../sources/scan.js";
import { diagnosticToJson, formatDiagnostics, toGithubAnnotation } from "../diagnostics.js";
import { terminalLog } from "../logging.js";
import { EXIT, printJson, printLines, wantsColour } from "../output.js";
import { readSettings } from "../settings-file.js";
import { STDOUT } from "../streams.js";

interface Flags extends PosingAs {
  format?: "text" | "json" | "github";
  strict?: boolean;
  json?: boolean;
  catalog?: string;
  config?: string;
}

export async function validate(paths: string[], flags: Flags): Promise<number> {
  const files = readProfilePaths(paths);
  const { valid, diagnostics, profiles = [] } = await check(files, flags);
  // The default file is this host's, and perhaps root's alone, while the profiles may be for any.
  if (flags.config !== undefined) {
    const { settings, diagnostics: ofSettings } = readSettings(flags.config);
    diagnostics.push(...ofSettings);
    if (!hasErrors(ofSettings))
      diagnostics.push(...profiles.flatMap((profile) => forbiddenSecrets(profile, settings?.secrets ?? {})));
  }
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  if (flags.json || flags.format === "json") {
    printJson({ diagnostics: diagnostics.map(diagnosticToJson) });
  } else {
    if (flags.format === "github") printLines(diagnostics.map(toGithubAnnotation));
    else if (diagnostics.length > 0) printLines([formatDiagnostics(diagnostics, { colour: wantsColour(STDOUT) })]);
    const found = [errors > 0 && counted(errors, "error"), warnings > 0 && counted(warnings, "warning")].filter(
      Boolean,
    );
    const inFiles = `in ${counted(files.length, "file")}`;
    printLines([
      errors > 0 ? `${found.join(", ")} ${inFiles} checked.` : `${[`${valid} ${inFiles}`, ...found].join(", ")}.`,
    ]);
  }
  return errors > 0 || (flags.strict && warnings > 0) ? EXIT.invalid : EXIT.done;
}

async function check(
  files: readonly SourceFile[],
  { catalog: location, ...posingAs }: Flags,
): Promise<{ valid: string; diagnostics: Diagnostic[]; profiles?: readonly Profile[] }> {
  const library = location === undefined ? undefined : await import("../../catalog/catalog.js");
  const catalog = await library?.loadCatalog(location, terminalLog());
  if (!catalog || catalog.manifest.extends) {
    const { revision, diagnostics } = new Reader("producer", catalog?.views, hostFacts(posingAs)).check(files);
    const { profiles, elsewhere } = revision;
    return { valid: counted(profiles.length + elsewhere.length, "valid profile"), diagnostics, profiles };
  }
  const producer = library?.producerValidatorOf(catalog);
  const results = files.map((file) =>
    readDocuments(file, (value, report) => checkDocument(value, catalog.views, producer, report)),
  );
  return {
    valid: counted(results.flatMap(({ documents }) => documents).length, "valid document"),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
  };
}
