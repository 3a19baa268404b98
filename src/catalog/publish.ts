/** All that writes to a catalog. Each checks everything first, so that a refusal leaves the catalog as it was. */

import { existsSync, rmSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { NetkeelError } from "../model/error.js";
import { assemble, type LoadedCatalog, type PublishedView, prepare, requireStored, viewNamed } from "./catalog.js";
import { asIfClaiming } from "./claims.js";
import { CLAIMS, formatField, isEnvelope, REQUIRED_VIEWS } from "./field-path.js";
import { hashJson } from "./hash.js";
import { excludeEachOther } from "./inclusion/inclusion.js";
import { prettyJson } from "./json.js";
import { isKnownFormat, requireSchema } from "./schema/compile.js";
import { fieldKey, ownFieldsOf } from "./schema/fields.js";
import { isClosed } from "./schema/projection.js";
import {
  asObject,
  DRAFT_07,
  mapSubschemas,
  nodesOf,
  type Schema,
  type SchemaObject,
  unknownKeywordOf,
} from "./schema/schema.js";
import { type Entry, entryPath, FORMAT, isSafeName, MANIFEST, type Manifest, viewPath } from "./storage/layout.js";
import { directoryTree, replaceFile } from "./storage/tree.js";

export interface PublishOptions {
  requireAll?: boolean;
  mustUnderstand?: boolean;
  mandatory?: boolean;
}

const NAMES = { type: "array", items: { type: "string" } };
const FIRST_PRODUCER = {
  $schema: DRAFT_07,
  version: "1",
  type: "object",
  additionalProperties: false,
  required: [CLAIMS],
  properties: { $schema: { type: "string" }, [CLAIMS]: { ...NAMES, minItems: 1 }, [REQUIRED_VIEWS]: NAMES },
};

/** With a producer schema, which is started if it is not there, the catalog is for other documents than profiles. */
export function initCatalog(directory: string, producer: string | undefined): void {
  if (existsSync(join(directory, MANIFEST))) refuse("catalog-exists", `${directory} is a catalog already`);
  const manifest: Manifest =
    producer === undefined
      ? { format: FORMAT, extends: "netkeel" }
      : { format: FORMAT, producer: relative(directory, producer).replaceAll(sep, "/") };
  if (producer !== undefined && !existsSync(producer)) replaceFile(resolve(producer), prettyJson(FIRST_PRODUCER));
  replaceFile(join(directory, MANIFEST), prettyJson(manifest));
}

/** `source` is what messages call the draft. */
export function publish(
  directory: string,
  draft: unknown,
  source: string,
  options: PublishOptions,
): { view: PublishedView; isNew: boolean; warnings: string[] } {
  const { views } = open(directory);
  const written = asObject(requireSchema(draft, source));
  const schema: SchemaObject = {
    ...(options.requireAll ? asObject(requiringAll(written, true)) : written),
    ...(options.mustUnderstand && { mustUnderstand: true }),
  };
  const name = requireName(schema, source);
  const sha256 = hashJson(schema);
  const namesake = views.find((view) => view.name.toLowerCase() === name.toLowerCase());
  if (namesake && namesake.entry.sha256 !== sha256) {
    refuse(
      "name-taken",
      `the name ${namesake.name} is taken by a view with other content`,
      'A published view never changes. Give this one another "version".',
    );
  }
  if (namesake)
    return {
      view: options.mandatory ? amend(directory, name, { mandatory: true }) : namesake,
      isNew: false,
      warnings: [],
    };
  const entry: Entry = { name, sha256, ownFields: [], ...(options.mandatory && { mandatory: true }) };
  const view = prepare({ entry, schema }, views, false);
  requireFitToFreeze(view, views, source);
  const isVacuous = view.validate(asIfClaiming({}, view));
  entry.ownFields.push(
    ...ownFieldsOf(
      view.fields,
      views.flatMap(({ fields }) => fields),
    ),
  );
  const wasDraftedInPlace = existsSync(join(directory, viewPath(name)));
  replaceFile(join(directory, viewPath(name)), prettyJson(schema));
  try {
    writeEntry(directory, entry);
  } catch (error) {
    if (!wasDraftedInPlace) rmSync(join(directory, viewPath(name)));
    throw error;
  }
  const warning = `${name} requires no field, so it cannot notice a dropped field; --require-all makes a view require all that it declares`;
  return { view, isNew: true, warnings: isVacuous ? [warning] : [] };
}

/** Changes what is kept outside the frozen file. */
export function amend(directory: string, name: string, change: Pick<Entry, "mandatory" | "deprecated">): PublishedView {
  const catalog = open(directory);
  const view = viewNamed(catalog, name);
  if (view.builtIn) refuse("built-in-view", `${name} is built in, and only a release of netkeel changes its standing`);
  const replacement = change.deprecated?.replacement;
  if (replacement !== undefined && viewNamed(catalog, replacement) === view)
    refuse("self-reference", `${name} cannot replace itself`);
  writeEntry(directory, { ...view.entry, ...change });
  return viewNamed(open(directory), name);
}

function open(directory: string): LoadedCatalog {
  const tree = directoryTree(directory);
  return assemble(tree, requireStored(tree));
}

function writeEntry(directory: string, entry: Entry): void {
  // A field a line.
  const text = prettyJson(entry).replace(/(?<=^ {4})\[\n[\s\S]*?\n {4}\]/gm, (path) =>
    JSON.stringify(JSON.parse(path)),
  );
  replaceFile(join(directory, entryPath(entry.name)), text);
}

function requireName({ version }: SchemaObject, source: string): string {
  if (typeof version !== "string")
    return refuse("no-name", `${source} does not name its view`, 'Add a keyword such as "version": "inventory-1".');
  if (isSafeName(version)) return version;
  const hint = "Use up to 100 letters, digits, dots, hyphens and underscores, with a letter or digit at each end.";
  return refuse("unsafe-name", `${JSON.stringify(version)} is not safe as a file name`, hint);
}

/** What is let through here can never be corrected. */
function requireFitToFreeze(
  { bundle, schema, fields, aliases }: PublishedView,
  others: readonly PublishedView[],
  source: string,
): void {
  if (isClosed(bundle)) {
    refuse(
      "closed-view",
      `${source} is closed, as only a producer schema is`,
      'A view leaves room for other views\' fields: remove its outermost "additionalProperties".',
    );
  }
  if (excludeEachOther([bundle, { type: "object", required: [CLAIMS] }]))
    refuse("empty-view", `no document can satisfy ${source} and claim it`);
  for (const node of [...nodesOf(schema), ...nodesOf(bundle)]) {
    const keyword = unknownKeywordOf(node);
    if (keyword !== undefined)
      refuse(
        "unknown-keyword",
        `${source} has the keyword ${JSON.stringify(keyword)}, which draft-07 would ignore`,
        'Correct it, or mark a note of your own with "x-".',
      );
    if (typeof node.format === "string" && !isKnownFormat(node.format))
      refuse("unknown-keyword", `${source} has the format ${JSON.stringify(node.format)}, which nothing would check`);
    const mistyped = Object.entries({ mustUnderstand: "boolean", openEnded: "boolean", aliasOf: "string" }).find(
      ([name, type]) => name in node && typeof node[name] !== type,
    );
    if (mistyped) refuse("not-a-schema", `${source}: "${mistyped[0]}" must be a ${mistyped[1]}`);
  }
  const declared = new Set([...fields, ...others.flatMap((view) => view.fields)].map(({ path }) => fieldKey(path)));
  for (const { parent, name, of } of aliases) {
    if (name !== of && declared.has(fieldKey([...parent, of])) && !isEnvelope([...parent, of])) continue;
    refuse(
      "unknown-alias",
      `${source}: ${formatField([...parent, name])} is to be another name for ${JSON.stringify(of)}, but no view declares such a field beside it`,
    );
  }
}

/** Conditions keep their sense, so they are left alone. */
function requiringAll(schema: Schema, isRoot: boolean): Schema {
  if (typeof schema === "boolean") return schema;
  const copy = mapSubschemas(schema, (child, keyword) =>
    ["if", "not", "contains"].includes(keyword) ? child : requiringAll(child, isRoot && keyword === "allOf"),
  );
  const names = Object.entries(schema.properties ?? {}).flatMap(([name, child]) =>
    child === false || (isRoot && isEnvelope([name])) ? [] : name,
  );
  return names.length > 0 ? { ...copy, required: [...new Set([...(schema.required ?? []), ...names])] } : copy;
}

function refuse(code: string, message: string, hint?: string): never {
  throw new NetkeelError(code, message, { hint, invalidInput: true });
}
