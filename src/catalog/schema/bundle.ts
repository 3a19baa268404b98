/** References are resolved in this one place. Everything else works on bundles, and so nothing can fetch. */
import { NetkeelError } from "../../model/error.js";
import { memberOf, pointerSteps } from "../json.js";
import { asObject, IN_PLACE, isSchema, mapSubschemas, type Schema, type SchemaObject, subschemasOf } from "./schema.js";

/** A schema whose every `$ref` is `#/definitions/NAME` of its own root. */
export type Bundle = SchemaObject & { definitions: Record<string, Schema> };

/** Gives the document at a path relative to the root's folder, or at an absolute URL; undefined if it has none. */
export type Loader = (location: string) => Schema | undefined;

const HOME = "catalog://schemas/here/";
const DEFINITIONS = "#/definitions/";

export function definitionOf(bundle: Bundle, reference: string): Schema {
  return bundle.definitions[reference.slice(DEFINITIONS.length)] ?? false;
}

/** `name` is the root's own file name. `prefix` keeps the definitions of bundles apart that are to be merged. */
export function bundleSchema(root: Schema, name: string, load: Loader, prefix = ""): Bundle {
  const byUrl = new Map<string, Schema>();
  const bases = new Map<Schema, string>();
  const names = new Map<Schema, string>();
  const definitions: Record<string, Schema> = {};
  const fail = (code: string, message: string, hint?: string): never => {
    throw new NetkeelError(code, `${name}: ${message}`, { hint, invalidInput: true });
  };

  const index = (schema: Schema, outerBase: string): void => {
    if (typeof schema === "boolean") return;
    const id =
      typeof schema.$id === "string" && URL.canParse(schema.$id, outerBase) && new URL(schema.$id, outerBase).href;
    if (id) byUrl.set(id.replace(/#$/, ""), schema);
    const base = id ? withoutFragment(id) : outerBase;
    bases.set(schema, base);
    for (const child of subschemasOf(schema)) index(child, base);
  };

  const documentAt = (url: string): Schema | undefined => {
    // An $id moves a schema's folder elsewhere, and its neighbours with it.
    const folder = [HOME, bases.get(root)?.replace(/[^/]*$/, "")].find((one) => one && url.startsWith(one));
    const loaded = byUrl.has(url)
      ? undefined
      : ((folder ? load(decoded(url.slice(folder.length))) : undefined) ?? load(url));
    if (loaded !== undefined) {
      byUrl.set(url, loaded);
      index(loaded, url);
    }
    return byUrl.get(url);
  };

  const resolve = (reference: string, base: string): Schema => {
    const url = URL.canParse(reference, base) ? new URL(reference, base) : undefined;
    let target: unknown = url && documentAt(withoutFragment(url.href));
    if (url?.hash.startsWith("#/")) {
      for (const step of pointerSteps(decoded(url.hash)))
        target = Array.isArray(target) ? target[Number(step)] : memberOf(target, step);
    } else if (url?.hash) {
      target = byUrl.get(url.href);
    }
    if (!url || !isSchema(target)) {
      const hint =
        'Nothing is fetched. A view may name another view as "NAME.json", and a producer a file in or below its folder.';
      return fail("dangling-ref", `the $ref ${JSON.stringify(reference)} leads nowhere`, hint);
    }
    if (!bases.has(target)) index(target, withoutFragment(url.href));
    return target;
  };

  const define = (target: Schema, reference: string): string => {
    const known = names.get(target);
    if (known !== undefined) return known;
    const stem = prefix + (/([A-Za-z][\w-]*)(?:\.json)?#?$/.exec(reference)?.[1] ?? "root");
    let key = stem;
    for (let count = 2; key in definitions; count++) key = `${stem}${count}`;
    names.set(target, key);
    definitions[key] = true;
    definitions[key] = rewrite(target);
    return key;
  };

  const rewrite = (schema: Schema): Schema => {
    if (typeof schema === "boolean") return schema;
    const { $id: _id, $schema: _draft, definitions: _definitions, $defs: _defs, ...own } = schema;
    const copy = mapSubschemas(own, rewrite);
    if (typeof schema.$ref !== "string") return copy;
    return { ...copy, $ref: DEFINITIONS + define(resolve(schema.$ref, bases.get(schema) ?? HOME), schema.$ref) };
  };

  const finished = new Set<Schema>();
  const refuseCycles = (schema: Schema, trail: ReadonlySet<Schema>, lastReference: string): void => {
    if (typeof schema === "boolean" || finished.has(schema)) return;
    if (trail.has(schema))
      fail(
        "cyclic-ref",
        `the $ref ${JSON.stringify(lastReference)} leads back to itself without going into a field or a list`,
      );
    const longer = new Set(trail).add(schema);
    for (const child of subschemasOf(schema, IN_PLACE)) refuseCycles(child, longer, lastReference);
    if (typeof schema.$ref === "string")
      refuseCycles(resolve(schema.$ref, bases.get(schema) ?? HOME), longer, schema.$ref);
    finished.add(schema);
  };

  const home = HOME + encodeURIComponent(name);
  byUrl.set(home, root);
  index(root, home);
  // The map grows as documents are loaded, so those are looked at too.
  for (const schema of bases.keys()) refuseCycles(schema, new Set(), "");
  return { ...asObject(rewrite(root)), definitions };
}

function withoutFragment(url: string): string {
  return url.replace(/#.*/s, "");
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
