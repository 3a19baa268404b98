import { type ValuePath, valuesAt } from "./field-path.js";
import { canonicalJson, isJsonObject, memberOf } from "./json.js";
import type { Alias } from "./view.js";

/** Where a document holds both names of a field, with different values. The path is that of the newer name. */
export function disagreements(document: unknown, aliases: readonly Alias[]): { path: ValuePath; alias: Alias }[] {
  return aliases.flatMap((alias) =>
    [...valuesAt(document, alias.parent)].flatMap(({ path, value }) => {
      const [newer, older] = [memberOf(value, alias.name), memberOf(value, alias.of)];
      const agree = newer === undefined || older === undefined || canonicalJson(newer) === canonicalJson(older);
      return agree ? [] : { path: [...path, alias.name], alias };
    }),
  );
}

/** A copy in which a field that is given under one name has them all, less those for which `isWanted` says no. */
export function respelt(
  document: unknown,
  aliases: readonly Alias[],
  isWanted: (alias: Alias, name: string) => boolean = () => true,
): unknown {
  const objectsOf = (root: unknown, { parent }: Alias) =>
    [...valuesAt(root, parent)].map(({ value }) => value).filter(isJsonObject);
  if (aliases.length === 0) return document;
  const copy = structuredClone(document);
  // A name may be the alias of an alias, so a value travels until all have it.
  for (let hasSpread = true; hasSpread; ) {
    hasSpread = false;
    for (const alias of aliases) {
      for (const object of objectsOf(copy, alias)) {
        const [given, other] = [alias.name, alias.of].filter((name) => Object.hasOwn(object, name));
        if (given === undefined || other !== undefined) continue;
        const missing = given === alias.name ? alias.of : alias.name;
        Object.defineProperty(object, missing, {
          value: object[given],
          enumerable: true,
          writable: true,
          configurable: true,
        });
        hasSpread = true;
      }
    }
  }
  for (const alias of aliases) {
    const unwanted = [alias.name, alias.of].filter((name) => !isWanted(alias, name));
    for (const object of objectsOf(copy, alias)) for (const name of unwanted) delete object[name];
  }
  return copy;
}
