import { existsSync } from "node:fs";
import { join } from "node:path";
import { NetkeelError } from "../../model/error.js";
import type { LoadedCatalog } from "../catalog.js";
import { prettyJson } from "../json.js";
import { FORMAT, MANIFEST, viewPath } from "../storage/layout.js";
import { baseUrlOf, SITE_INDEX } from "../storage/remote.js";
import { replaceFile } from "../storage/tree.js";
import { editorSchema } from "./editor-schema.js";
import { indexPage, viewPage } from "./pages.js";

const EDITOR_SCHEMA = "editor.json";
const PROFILE_FILES = ["**/netkeel/profiles/**/*.json"];

export interface SiteOptions {
  out: string;
  baseUrl: string;
  /** The files to which editors apply the schema by themselves. */
  fileMatch?: string[];
}

/** The producer schema is no part of it. Returns the editor schema's URL. */
export function buildSite({ views, manifest }: LoadedCatalog, { out, baseUrl, fileMatch }: SiteOptions): string {
  if (existsSync(join(out, MANIFEST))) {
    throw new NetkeelError("out-is-catalog", `${out} is a catalog itself`, {
      hint: "Give the site a directory of its own.",
      invalidInput: true,
    });
  }
  const base = baseUrlOf(baseUrl);
  const urlOf = (name: string): string => base + viewPath(name);
  const editorUrl = base + EDITOR_SCHEMA;
  const index = views.map(({ entry, mustUnderstand, mandatory, builtIn }) => ({
    ...entry,
    url: urlOf(entry.name),
    mustUnderstand,
    mandatory,
    builtIn,
  }));
  const listed = {
    name: manifest.extends ? "netkeel profile" : `Documents of ${base}`,
    description: "Applies the views that a file claims in jsonSchemaVersions.",
    fileMatch: fileMatch ?? (manifest.extends ? PROFILE_FILES : []),
    url: editorUrl,
    versions: Object.fromEntries(views.map(({ name }) => [name, urlOf(name)])),
  };
  const files: [string, string][] = [
    ...views.flatMap((view): [string, string][] => [
      [viewPath(view.name), prettyJson(view.schema)],
      [`views/${view.name}.html`, viewPage(view, urlOf(view.name))],
    ]),
    [EDITOR_SCHEMA, prettyJson(editorSchema(views, editorUrl))],
    [
      "catalog.json",
      prettyJson({ $schema: "https://www.schemastore.org/schema-catalog.json", version: 1, schemas: [listed] }),
    ],
    ["index.html", indexPage(views, editorUrl)],
    // Last, so that a reader of a live directory is never sent to a view that is not there yet.
    [SITE_INDEX, prettyJson({ format: FORMAT, extends: manifest.extends, views: index })],
  ];
  for (const [path, text] of files) replaceFile(join(out, path), text);
  return editorUrl;
}
