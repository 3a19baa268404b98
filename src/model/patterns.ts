/**
 * Lists of shell globs. An element may start with `|` (optional, the default) or `&` (mandatory), and then `!` to invert;
 * `!` alone means `&!`. One backslash after those signs is dropped, and makes the rest the pattern.
 */
export function listMatches(elements: readonly string[], candidates: readonly string[]): boolean {
  const verdicts = elements.map((element) => {
    const { isMandatory, isInverted, glob } = splitElement(element);
    return { isMandatory, holds: candidates.some((candidate) => globMatches(glob, candidate)) !== isInverted };
  });
  const optional = verdicts.filter(({ isMandatory }) => !isMandatory);
  return (
    verdicts.every(({ isMandatory, holds }) => holds || !isMandatory) &&
    (optional.length === 0 || optional.some(({ holds }) => holds))
  );
}

export function splitElement(element: string): { isMandatory: boolean; isInverted: boolean; glob: string } {
  const [, sign, inverts, glob = ""] = /^([|&]?)(!?)\\?(.*)$/s.exec(element) ?? [];
  return { isMandatory: sign === "&" || (inverts !== "" && sign === ""), isInverted: inverts !== "", glob };
}

/** A text that a simple list is likely to match. */
export function exampleOf(elements: readonly string[] = []): string | undefined {
  const { glob } = elements.map(splitElement).find(({ isInverted }) => !isInverted) ?? {};
  return glob?.replace(/\\(.)|\[([^!^])[^\]]*\]|\[[^\]]*\]|[*?]/gs, (_, escaped, first) => escaped ?? first ?? "0");
}

/** As fnmatch(3) without flags, in time proportional to the two lengths multiplied. */
function globMatches(glob: string, text: string): boolean {
  if (!/[\\[*?]/.test(glob)) return glob === text;
  const characters = [...text];
  let reached = [true, ...characters.map(() => false)];
  for (const token of glob.match(/\\.|\[[!^]?\]?[^\]]*\](?<!\[[!^]?\])|./gsu) ?? []) {
    const first = reached.indexOf(true);
    if (first < 0) return false;
    reached = reached.map((_, end, before) =>
      token === "*" ? end >= first : before[end - 1] === true && tokenFits(token, characters[end - 1] ?? ""),
    );
  }
  return reached.at(-1) === true;
}

function tokenFits(token: string, character: string): boolean {
  const [, negates, members] = /^\[([!^]?)(.+)\]$/su.exec(token) ?? [];
  if (members === undefined) return token === "?" || token.replace(/^\\(?=.)/su, "") === character;
  const ranges = [...members.matchAll(/(.)(?:-(.))?/gsu)];
  return ranges.some(([, low = "", high = low]) => low <= character && character <= high) === (negates === "");
}
