/** The ways in which one word stands for several links. */

/** As many as there are VLANs. */
const LONGEST_RANGE = 4096;
const LONGEST_WORD = 100;

/** ifupdown2's `swp[1-4]`, also twice in a name. Undefined if there are too many. */
export function expandRanges(name: string): string[] | undefined {
  const [, before, first, last, after = ""] =
    (name.length <= LONGEST_WORD && /^(.*?)\[(\d+)-(\d+)\](.*)$/.exec(name)) || [];
  if (before === undefined) return [name];
  const length = Number(last) - Number(first) + 1;
  const endings = expandRanges(after);
  if (!endings || !(length > 0 && length * endings.length <= LONGEST_RANGE)) return undefined;
  return Array.from({ length }, (_, index) => endings.map((end) => `${before}${Number(first) + index}${end}`)).flat();
}

/** After `glob`, the brackets may be missing: `swp1-4.100`. */
export function expandGlob(word: string): string[] | undefined {
  const isBare = !word.includes("[") && word.length <= LONGEST_WORD;
  return expandRanges(isBare ? word.replace(/(?<=[a-z])\d+-\d+/i, "[$&]") : word);
}

/** Shell globs that fit the same names as a regular expression, if there are any. It is never run. */
export function globsOfRegex(regex: string): string[] | undefined {
  if (regex.length > LONGEST_WORD) return undefined;
  const bare = regex.replace(/^\^|\$$/g, "");
  const [, before = "", choices, after = ""] = /^([^()|]*)\(([^()]*)\)([^()|]*)$/.exec(bare) ?? [];
  const globs = (choices ?? bare).split("|").map((choice) => globOf(before + choice + after));
  return globs.every((glob) => glob !== undefined) ? globs : undefined;
}

const GLOB_PARTS: Readonly<Record<string, string>> = { ".*": "*", ".+": "?*", ".": "?", "\\.": ".", "\\d": "[0-9]" };

function globOf(regex: string): string | undefined {
  const parts = regex.match(/\.[*+]?|\\[.d]|\[[\w-]+\]|[\w-]/g) ?? [];
  return parts.join("") === regex && regex ? parts.map((part) => GLOB_PARTS[part] ?? part).join("") : undefined;
}

/** `eth0` for the alias `eth0:1`. */
export function withoutAlias(name: string): string {
  return name.split(":", 1)[0] ?? name;
}
