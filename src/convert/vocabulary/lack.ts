import type { Setting } from "../import/setting.js";

/** A feature that netkeel would need, at the setting that asks for it. */
export interface Lack {
  at: Setting;
  feature: string;
}

/** Reports a setting that netkeel lacks, unless it has one of the values that ask for no more than netkeel does. */
export function lacksUnlessOneOf(setting: Setting | undefined, ...usual: string[]): undefined {
  return !setting || usual.includes(setting.value.toLowerCase()) ? undefined : setting.lacks();
}
