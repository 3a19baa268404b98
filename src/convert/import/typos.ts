import { suggest } from "../../profile/suggest.js";
import { quote } from "../../profile/wording.js";

/** Many real keys differ from another in a digit or a word, so only a slip of one letter counts. */
export function hintAtTypo(key: string, known: readonly string[]): string | undefined {
  const near = known.filter(
    (one) => Math.abs(one.length - key.length) <= 1 && !/\d/.test(one + key) && one[0] === key[0],
  );
  const meant = suggest(key, near);
  return meant && `if this is a slip for ${quote(meant)}, the old program passed over it too`;
}
