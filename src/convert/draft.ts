import { isJsonObject } from "../catalog/json.js";
import type { Place } from "../model/diagnostic.js";
import type { ProfileDocument } from "../profile/generated/profile.js";
import type { JsonPath } from "../profile/profile.js";

/** Any part of it may be missing. Validation finds what must not be. */
export type Loose<Value> = Value extends readonly (infer Entry)[]
  ? readonly (Loose<Entry> | undefined)[]
  : Value extends object
    ? { [Key in keyof Value]?: Loose<Value[Key]> | undefined }
    : Value;

export type Patch = Loose<ProfileDocument>;

export interface Origin {
  path: JsonPath;
  place: Place;
}

/** A profile in the making, which knows where each of its values came from. */
export class Draft {
  readonly document: Patch = {};
  readonly origins: Origin[] = [];
  private readonly listed = new WeakMap<unknown[], Set<string>>();

  /** `name` becomes the file's. */
  constructor(
    public name: string,
    readonly place: Place,
  ) {}

  /** Objects are merged, lists grow by the entries that they lack, and undefined changes nothing. */
  merge(from: { place: Place }, patch: Patch | undefined): void {
    this.mergeInto(this.document, patch ?? {}, [], from.place);
  }

  /** The same, if there is such a setting. */
  take<Source extends { place: Place }>(from: Source | undefined, patch: (from: Source) => Patch | undefined): void {
    if (from) this.merge(from, patch(from));
  }

  /** The same for each key of the table. */
  takeEach<Source extends { place: Place }>(
    section: { one(key: string): Source | undefined } | undefined,
    table: Readonly<Record<string, (from: Source) => Patch | undefined>>,
  ): void {
    for (const [key, patch] of Object.entries(table)) this.take(section?.one(key), patch);
  }

  private mergeInto(target: Record<string, unknown>, patch: object, base: JsonPath, place: Place): void {
    for (const [key, value] of Object.entries(patch)) {
      if (value === undefined || key === "__proto__") continue;
      const path = [...base, key];
      const earlier = Object.hasOwn(target, key) ? target[key] : undefined;
      if (Array.isArray(value)) {
        target[key] = this.append(Array.isArray(earlier) ? earlier : [], value, path, place);
      } else if (isJsonObject(value)) {
        const section = isJsonObject(earlier) ? earlier : {};
        if (section !== earlier) this.origins.push({ path, place });
        this.mergeInto(section, value, path, place);
        target[key] = section;
      } else if (value !== true || !isJsonObject(earlier)) {
        // Options say true already.
        target[key] = value;
        this.origins.push({ path, place });
      }
    }
  }

  private append(list: unknown[], entries: readonly unknown[], path: JsonPath, place: Place): unknown[] {
    const known = this.listed.get(list) ?? new Set(list.map((entry) => JSON.stringify(entry)));
    this.listed.set(list, known);
    if (list.length === 0) this.origins.push({ path, place });
    for (const entry of entries) {
      const text = JSON.stringify(entry);
      // A number may well stand twice, as in a priomap.
      if (entry === undefined || (known.has(text) && typeof entry !== "number")) continue;
      known.add(text);
      this.origins.push({ path: [...path, list.length], place });
      list.push(JSON.parse(text));
    }
    return list;
  }
}
