/** A catalog's views, ready for use. */
import { existsSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { NetkeelError } from "../model/error.js";
import { type Bundle, bundleSchema, type Loader } from "./schema/bundle.js";
import { compileBundle, metaSchemaAt, requireSchema } from "./schema/compile.js";
import { aliasesIn, type Field, fieldsOf } from "./schema/fields.js";
import type { SchemaObject } from "./schema/schema.js";
import { MANIFEST, type Manifest, readStored, type Stored, type StoredView } from "./storage/layout.js";
import { isUrl, type RemoteOptions, remoteTree } from "./storage/remote.js";
import { directoryTree, readJsonIn, type Tree } from "./storage/tree.js";
import type { Validator, View } from "./view.js";

export interface PublishedView extends View, StoredView {
  bundle: Bundle;
  fields: Field[];
}

export interface LoadedCatalog {
  tree: Tree;
  manifest: Manifest;
  /** The built-in ones first, if it extends them. */
  views: PublishedView[];
}

/** Without a location, a catalog that adds nothing to the built-in one. */
export async function loadCatalog(location: string | undefined, options: RemoteOptions = {}): Promise<LoadedCatalog> {
  if (location === undefined)
    return assemble(builtInTree(), { manifest: { format: 1, extends: "netkeel" }, views: [], damage: [] });
  const tree = isUrl(location) ? await remoteTree(location, options) : directoryTree(location);
  return assemble(tree, requireStored(tree));
}

export function requireStored(tree: Tree): Stored {
  const stored = readStored(tree);
  if (stored) return stored;
  throw new NetkeelError("no-catalog", `there is no catalog here: ${tree.describe(MANIFEST)} does not exist`, {
    hint: "`netkeel catalog init DIR` starts one.",
    invalidInput: true,
  });
}

export function assemble(tree: Tree, { manifest, views: own, damage }: Stored): LoadedCatalog {
  const builtIn = manifest.extends ? requireStored(builtInTree()) : { views: [], damage: [] };
  const [firstDamage] = [...builtIn.damage, ...damage];
  if (firstDamage) throw firstDamage;
  // A later release may bring a view whose name a site has used. The site's documents mean the site's.
  const stored = [...builtIn.views.filter(({ entry }) => !own.some((view) => view.entry.name === entry.name)), ...own];
  return { tree, manifest, views: stored.map((view) => prepare(view, stored, !own.includes(view))) };
}

export function prepare({ entry, schema }: StoredView, others: readonly StoredView[], builtIn: boolean): PublishedView {
  const { name, ownFields, mandatory = false, deprecated } = entry;
  if (!builtIn) requireSchema(schema, `the view ${name}`);
  const bundle = bundleSchema(schema, `${name}.json`, viewLoader(others));
  const fields = fieldsOf(bundle);
  let compiled: Validator | undefined;
  return {
    ...{ name, entry, schema, bundle, fields, ownFields, mandatory, deprecated, builtIn },
    aliases: aliasesIn(fields),
    mustUnderstand: schema.mustUnderstand === true,
    get validate() {
      compiled ??= compileBundle(bundle, `the view ${name}`);
      return compiled;
    },
  };
}

export function viewLoader(views: readonly StoredView[]): Loader {
  const isAt = ({ version, $id }: SchemaObject, location: string): boolean =>
    location === `${version}.json` || location === $id;
  return (location) => views.find(({ schema }) => isAt(schema, location))?.schema ?? metaSchemaAt(location);
}

export function viewNamed({ views }: LoadedCatalog, name: string): PublishedView {
  const view = views.find((one) => one.name === name);
  if (view) return view;
  const hint = views.length > 0 ? `It has ${views.map((one) => one.name).join(", ")}.` : undefined;
  throw new NetkeelError("unknown-view", `the catalog has no view ${JSON.stringify(name)}`, {
    hint,
    invalidInput: true,
  });
}

/** Undefined if the catalog names none. */
export function producerOf({ tree, manifest }: Pick<LoadedCatalog, "tree" | "manifest">): Bundle | undefined {
  if (manifest.extends) return producerOf({ tree: builtInTree(), manifest: requireStored(builtInTree()).manifest });
  return manifest.producer === undefined ? undefined : schemaIn(tree, manifest.producer);
}

export function producerValidatorOf(catalog: LoadedCatalog): Validator | undefined {
  const producer = producerOf(catalog);
  return producer && compileBundle(producer, "the producer schema");
}

/** A schema that is not published. It may refer to the files in and below its folder, and to what `fallback` has. */
export function schemaIn(tree: Tree, path: string, fallback: Loader = metaSchemaAt): Bundle {
  const read = (file: string) => {
    const value = readJsonIn(tree, file);
    return value === undefined ? undefined : requireSchema(value, tree.describe(file));
  };
  const root = read(path);
  if (root === undefined)
    throw new NetkeelError("missing-path", `${tree.describe(path)} does not exist`, { invalidInput: true });
  const isBelow = (location: string): boolean => !/:|\\|(^|\/)\.\.(\/|$)/.test(location);
  const load: Loader = (location) =>
    (isBelow(location) ? read(posix.join(posix.dirname(path), location)) : undefined) ?? fallback(location);
  return bundleSchema(root, posix.basename(path), load);
}

/** The package's own `catalog/`, whether this runs from the bundle or from source. */
function builtInTree(): Tree {
  let root = dirname(import.meta.filename);
  while (!existsSync(join(root, "catalog", MANIFEST)) && root !== dirname(root)) root = dirname(root);
  return directoryTree(join(root, "catalog"));
}
