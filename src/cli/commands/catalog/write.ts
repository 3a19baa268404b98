/** The commands that change a catalog. */
import { formatField } from "../../../catalog/field-path.js";
import { amend, initCatalog, type PublishOptions, publish as publishView } from "../../../catalog/publish.js";
import { standingOf } from "../../../catalog/view.js";
import { NetkeelError } from "../../../model/error.js";
import { readJson } from "../../../profile/json/read.js";
import { readOneFile } from "../../../sources/scan.js";
import { refuseErrors } from "../../input.js";
import { terminalLog } from "../../logging.js";
import { EXIT, printJson, printText } from "../../output.js";
import { type CatalogFlags, directoryOf } from "./shared.js";

export function init(dir: string | undefined, flags: CatalogFlags & { producer?: string }): number {
  const directory = directoryOf({ catalog: dir ?? flags.catalog ?? "catalog" });
  initCatalog(directory, flags.producer);
  const purpose =
    flags.producer === undefined
      ? "for profiles, beside the built-in views"
      : `for the documents that ${flags.producer} describes`;
  printText([
    `Started a catalog in ${directory}, ${purpose}.`,
    `Next: netkeel catalog publish VIEW.json --catalog ${directory}`,
  ]);
  return EXIT.done;
}

export function publish(path: string, flags: CatalogFlags & PublishOptions): number {
  const file = readOneFile(path);
  if (!file) throw new NetkeelError("missing-path", `${path} does not exist`, { invalidInput: true });
  const { content, diagnostics } = readJson(file);
  // What is frozen is strict JSON, so comments need no warning.
  refuseErrors(
    diagnostics.filter(({ severity }) => severity === "error"),
    flags,
  );
  const { view, isNew, warnings } = publishView(directoryOf(flags), content?.value, path, flags);
  for (const warning of warnings) terminalLog().warn(warning);
  if (flags.json) printJson({ name: view.name, sha256: view.entry.sha256, isNew, warnings });
  else
    printText([
      `${isNew ? "Published" : "Already published:"} ${view.name}, sha256 ${view.entry.sha256}`,
      `stamp adds it to documents that have ${view.ownFields.map(formatField).join(" or ") || "claimed it"}.`,
    ]);
  return EXIT.done;
}

export function deprecate(
  name: string,
  flags: CatalogFlags & { message?: string; replacement?: string; undo?: boolean },
): number {
  const { message = "it is to be retired.", replacement } = flags;
  return changeStanding(name, { deprecated: flags.undo ? undefined : { message, replacement } }, flags);
}

export function mandate(name: string, flags: CatalogFlags & { undo?: boolean }): number {
  return changeStanding(name, { mandatory: flags.undo ? undefined : true }, flags);
}

function changeStanding(name: string, change: Parameters<typeof amend>[2], flags: CatalogFlags): number {
  printText([`${name} is now ${standingOf(amend(directoryOf(flags), name, change)).join(", ")}.`]);
  return EXIT.done;
}
