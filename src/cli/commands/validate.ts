import { checkFiles } from "../../daemon/revision.js";
import { counted } from "../../model/text.js";
import { readProfilePaths } from "../../sources/scan.js";
import { diagnosticToJson, formatDiagnostics } from "../diagnostics.js";
import { EXIT, printJson, printLines, wantsColour } from "../output.js";

export function validate(paths: string[], flags: { strict?: boolean; json?: boolean }): number {
  const files = readProfilePaths(paths);
  const { revision, diagnostics } = checkFiles(files);
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  if (flags.json) {
    printJson({ diagnostics: diagnostics.map(diagnosticToJson) });
  } else {
    if (diagnostics.length > 0) printLines([formatDiagnostics(diagnostics, { colour: wantsColour(process.stdout) })]);
    const found = [errors > 0 && counted(errors, "error"), warnings > 0 && counted(warnings, "warning")].filter(
      Boolean,
    );
    const valid = `${counted(revision.profiles.length, "valid profile")} in ${counted(files.length, "file")}`;
    printLines([
      errors > 0
        ? `${found.join(", ")} in ${counted(files.length, "file")} checked.`
        : `${[valid, ...found].join(", ")}.`,
    ]);
  }
  return errors > 0 || (flags.strict && warnings > 0) ? EXIT.invalid : EXIT.done;
}
