import { loadCatalog } from "../../catalog/catalog.js";
import { hasErrors } from "../../model/diagnostic.js";
import { counted } from "../../model/text.js";
import { type ClaimChange, stampFile } from "../../profile/stamp.js";
import { rewriteFile } from "../../sources/rewrite-file.js";
import { readProfilePaths } from "../../sources/scan.js";
import { diagnosticToJson, formatDiagnostics } from "../diagnostics.js";
import { terminalLog } from "../logging.js";
import { EXIT, painter, printJson, printLines, wantsColour } from "../output.js";
import { STDERR, STDOUT } from "../streams.js";

export async function stamp(
  paths: string[],
  flags: { check?: boolean; json?: boolean; catalog?: string },
): Promise<number> {
  const { views } = await loadCatalog(flags.catalog, terminalLog());
  const results = readProfilePaths(paths).map((file) => ({ file, ...stampFile(file, views) }));
  const errors = results.flatMap(({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error"));
  const stale = hasErrors(errors) ? [] : results.filter(({ bytes }) => bytes);
  for (const { file, bytes } of flags.check ? [] : stale) if (bytes) rewriteFile(file.shownPath, bytes);
  const changes = stale.flatMap((result) => result.changes);
  if (flags.json) {
    printJson({ changes, diagnostics: errors.map(diagnosticToJson) });
  } else if (errors.length > 0) {
    printLines([formatDiagnostics(errors, { colour: wantsColour(STDERR) }), "Nothing was changed."], STDERR);
  } else {
    const outcome = flags.check ? "out of date; `netkeel stamp` mends that" : "stamped";
    printLines([
      ...changes.map(describeChange),
      stale.length > 0
        ? `${counted(stale.length, "file")} ${outcome}.`
        : `${counted(results.length, "file")} up to date.`,
    ]);
  }
  if (errors.length > 0) return EXIT.invalid;
  return flags.check && stale.length > 0 ? EXIT.differs : EXIT.done;
}

function describeChange({ file, index, key, op, view, reason }: ClaimChange): string {
  const paint = painter(wantsColour(STDOUT));
  const change = op === "add" ? paint("green", `+ ${view}`) : paint("red", `- ${view}`);
  return `${paint(undefined, file)}${index === null ? "" : `[${index}]`}: ${key} ${change}${reason ? paint("dim", `  (${reason})`) : ""}`;
}
