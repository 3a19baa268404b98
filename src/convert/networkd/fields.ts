/** Tables that say which of a section's keys fills which field of a profile. */
import type { Draft, Loose, Patch } from "../draft.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { truthOf } from "./values.js";

export type Fields<Target> = {
  readonly [Field in keyof Target]?: readonly [
    key: string,
    read: (setting: Setting) => Loose<NonNullable<Target[Field]>> | undefined,
  ];
};

type Part<Target> = { [Field in keyof Target]?: Loose<Target[Field]> | undefined };

/** For an entry of a list. */
export function readFields<Target>(section: Section, fields: Fields<Target>): Part<Target> {
  return Object.assign({}, ...partsOf(section, fields).map(({ part }) => part));
}

/** Each value keeps its own line. */
export function takeFields<Target>(
  draft: Draft,
  section: Section,
  fields: Fields<Target>,
  wrap: (part: Part<Target>) => Patch,
): void {
  for (const { setting, part } of partsOf(section, fields)) draft.merge(setting, wrap(part));
}

/** For keys that netkeel lacks: with these values they ask for what it does anyway. */
export function skipHarmless(section: Section, harmless: Readonly<Record<string, boolean | RegExp>>): void {
  for (const [key, value] of Object.entries(harmless)) {
    const setting = section.one(key);
    if (setting && !(value instanceof RegExp ? value.test(setting.value) : truthOf(setting) === value)) setting.lacks();
  }
}

function partsOf<Target>(section: Section, fields: Fields<Target>): { setting: Setting; part: Part<Target> }[] {
  const rows = Object.entries(fields) as [string, [string, (setting: Setting) => unknown]][];
  return rows.flatMap(([field, [key, read]]) => {
    const setting = section.one(key);
    const value = setting && read(setting);
    return setting && value !== undefined ? { setting, part: { [field]: value } as Part<Target> } : [];
  });
}
