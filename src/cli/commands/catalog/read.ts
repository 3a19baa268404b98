/** The commands that show or export what a catalog holds. */

import { type PublishedView, viewNamed } from "../../../catalog/catalog.js";
import { claimsOf } from "../../../catalog/claims.js";
import { formatField } from "../../../catalog/field-path.js";
import { describeField, namedFields } from "../../../catalog/schema/fields.js";
import { buildSite, type SiteOptions } from "../../../catalog/site/build.js";
import { toTypeScript } from "../../../catalog/typescript.js";
import { standingOf } from "../../../catalog/view.js";
import { counted } from "../../../model/text.js";
import { checkEnvelope, readDocuments } from "../../../profile/documents.js";
import { readProfilePaths } from "../../../sources/scan.js";
import { refuseErrors } from "../../input.js";
import { columns, EXIT, printJson, printText } from "../../output.js";
import { STDOUT } from "../../streams.js";
import { type CatalogFlags, catalogOf } from "./shared.js";

export async function list(flags: CatalogFlags): Promise<number> {
  const { views } = await catalogOf(flags);
  const rows = views.map((view) => [
    view.name,
    view.entry.sha256.slice(0, 12),
    standingOf(view).join(", "),
    view.schema.description?.split(/(?<=\.)\s/)[0] ?? "",
  ]);
  if (flags.json) printJson({ views: views.map(summaryOf) });
  else printText(rows.length > 0 ? columns(rows) : ["No view is published yet."]);
  return EXIT.done;
}

export async function show(name: string, flags: CatalogFlags): Promise<number> {
  const view = viewNamed(await catalogOf(flags), name);
  const { schema, deprecated, fields, entry } = view;
  const notice =
    deprecated && `Deprecated: ${deprecated.message}${deprecated.replacement ? ` Use ${deprecated.replacement}.` : ""}`;
  const head = [`${name}  (${standingOf(view).join(", ")})`, `sha256 ${entry.sha256}`, schema.description, notice, ""];
  if (flags.json) printJson({ ...summaryOf(view), schema });
  else
    printText([
      ...head.filter((line) => line !== undefined),
      ...columns(namedFields(fields).map((field) => [formatField(field.path), describeField(field)])),
    ]);
  return EXIT.done;
}

export async function usage(paths: string[], flags: CatalogFlags): Promise<number> {
  const { views } = await catalogOf(flags);
  const claimants = new Map(views.map(({ name }): [string, string[]] => [name, []]));
  const results = readProfilePaths(paths).map((file) => ({ file, ...readDocuments(file, checkEnvelope) }));
  // A file that cannot be read may be the last one to claim a view.
  refuseErrors(
    results.flatMap(({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error")),
    flags,
  );
  for (const { file, documents } of results) {
    for (const { value, index } of documents) {
      const label = file.shownPath + (index === undefined ? "" : `[${index}]`);
      for (const name of new Set(Object.values(claimsOf(value)).flat())) {
        if (!claimants.get(name)?.push(label)) claimants.set(name, [label]);
      }
    }
  }
  const uses = [...claimants].map(([name, documents]) => {
    const view = views.find((one) => one.name === name);
    const canBeRetired = view !== undefined && documents.length === 0 && !view.mandatory && !view.builtIn;
    return { name, standing: view ? standingOf(view) : ["unknown"], documents, canBeRetired };
  });
  const lines = uses.flatMap(({ name, standing, documents, canBeRetired }) => [
    `${name} (${standing.join(", ")}): ${counted(documents.length, "document")}${canBeRetired ? "; it can be retired" : ""}`,
    ...documents.map((label) => `  ${label}`),
  ]);
  if (flags.json) printJson({ views: uses });
  else printText(lines);
  return EXIT.done;
}

export async function types(name: string, flags: CatalogFlags): Promise<number> {
  STDOUT.write(toTypeScript(name, viewNamed(await catalogOf(flags), name).bundle));
  return EXIT.done;
}

export async function build(flags: CatalogFlags & SiteOptions): Promise<number> {
  const catalog = await catalogOf(flags);
  const editorUrl = buildSite(catalog, flags);
  printText([`Wrote ${counted(catalog.views.length, "view")} to ${flags.out}. For editors: "$schema": "${editorUrl}"`]);
  return EXIT.done;
}

function summaryOf({ name, entry, schema, builtIn, mustUnderstand, mandatory, deprecated }: PublishedView): object {
  return {
    name,
    sha256: entry.sha256,
    description: schema.description ?? null,
    builtIn,
    mustUnderstand,
    mandatory,
    deprecated: deprecated ?? null,
  };
}
