/**
 * A catalog on disk. Each view has two files of its own and there is no shared list, so that branches merge cleanly:
 * `views/NAME.json` is frozen, and `index/NAME.json` holds its hash and all that may change.
 */
import { NetkeelError } from "../../model/error.js";
import { hashJson } from "../hash.js";
import { isJsonObject, memberOf } from "../json.js";
import type { SchemaObject } from "../schema/schema.js";
import type { Deprecation, FieldPath } from "../view.js";
import { readJsonIn, type Tree } from "./tree.js";

export const FORMAT = 1;
export const MANIFEST = "netkeel-catalog.json";

export interface Manifest {
  format: number;
  /** The catalog is for netkeel's profiles, and adds to the built-in views. */
  extends?: "netkeel";
  /** The path of the closed schema of the whole document. */
  producer?: string;
}

export interface Entry {
  name: string;
  sha256: string;
  ownFields: FieldPath[];
  mandatory?: boolean;
  deprecated?: Deprecation;
}

export interface StoredView {
  entry: Entry;
  schema: SchemaObject;
}

export interface Stored {
  manifest: Manifest;
  views: StoredView[];
  /** Views that are not what was published. They are left out of `views`. */
  damage: NetkeelError[];
}

export const viewPath = (name: string): string => `views/${name}.json`;
export const entryPath = (name: string): string => `index/${name}.json`;

/** As a file name on every system, and in a URL. */
export function isSafeName(name: unknown): name is string {
  return (
    typeof name === "string" &&
    /^[a-z0-9](?:[\w.-]{0,98}[a-z0-9])?$/i.test(name) &&
    !name.includes("..") &&
    !/^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(name)
  );
}

/** Undefined if the tree holds no catalog. */
export function readStored(tree: Tree): Stored | undefined {
  const manifest = readJsonIn(tree, MANIFEST);
  if (manifest === undefined) return undefined;
  const stored: Stored = { manifest: requireManifest(manifest, tree.describe(MANIFEST)), views: [], damage: [] };
  for (const name of namesIn(tree, "index")) {
    try {
      stored.views.push(readView(tree, name));
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      stored.damage.push(error);
    }
  }
  return stored;
}

export function namesIn(tree: Tree, folder: "index" | "views"): string[] {
  return tree
    .list(folder)
    .flatMap((file) => /^([^.].*)\.json$/.exec(file)?.[1] ?? [])
    .sort();
}

function readView(tree: Tree, name: string): StoredView {
  const refuse = (code: string, message: string): never => {
    const hint = "A published view never changes or disappears. Restore it, and publish a change under a new name.";
    throw new NetkeelError(code, message, { hint, invalidInput: true });
  };
  const entry = readJsonIn(tree, entryPath(name));
  if (!isEntry(entry) || entry.name !== name)
    return refuse("entry-damaged", `${tree.describe(entryPath(name))} is not the entry of a view of that name`);
  const schema = readJsonIn(tree, viewPath(name));
  if (schema === undefined)
    return refuse("view-removed", `the view ${name} was removed: ${tree.describe(viewPath(name))} is not there`);
  if (!isJsonObject(schema) || schema.version !== name || hashJson(schema) !== entry.sha256) {
    return refuse(
      "view-edited",
      `the view ${name} was edited: ${tree.describe(viewPath(name))} does not have the hash that it was published under`,
    );
  }
  return { entry, schema };
}

function isEntry(value: unknown): value is Entry {
  if (!isJsonObject(value)) return false;
  const { name, sha256, ownFields, mandatory = false, deprecated } = value;
  const isPath = (path: unknown): boolean =>
    Array.isArray(path) && path.every((step) => step === null || typeof step === "string");
  const isDeprecation =
    typeof memberOf(deprecated, "message") === "string" && isSafeName(memberOf(deprecated, "replacement") ?? name);
  const hasFields = Array.isArray(ownFields) && ownFields.every(isPath);
  return (
    isSafeName(name) &&
    typeof sha256 === "string" &&
    hasFields &&
    typeof mandatory === "boolean" &&
    (deprecated === undefined || isDeprecation)
  );
}

function requireManifest(value: unknown, name: string): Manifest {
  const [format, base, producer] = ["format", "extends", "producer"].map((key) => memberOf(value, key));
  if (typeof format === "number" && format > FORMAT) {
    throw new NetkeelError("catalog-too-new", `${name} is in format ${format}, from a newer netkeel`, {
      invalidInput: true,
    });
  }
  if (format === FORMAT && base === "netkeel" && producer === undefined) return { format, extends: base };
  if (format === FORMAT && base === undefined && (producer === undefined || typeof producer === "string"))
    return { format, producer };
  throw new NetkeelError("manifest-damaged", `${name} is not a catalog's manifest`, {
    hint: 'It holds "format": 1, and either "extends": "netkeel" or "producer": FILE.',
    invalidInput: true,
  });
}
