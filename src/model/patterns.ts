const CLASSES = new Map(
  Object.entries({
    digit: "0-9",
    xdigit: "0-9a-fA-F",
    lower: "a-z",
    upper: "A-Z",
    alpha: "a-zA-Z",
    alnum: "0-9a-zA-Z",
  }),
);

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

/** The element that matches just this text. */
export function literalPattern(text: string): string {
  const glob = text.replace(/[\\[*?]/g, "\\$&");
  return /^[|&!\\]/.test(glob) ? `\\${glob}` : glob;
}

/** A text that a simple list is likely to match. */
export function exampleOf(elements: readonly string[] = []): string | undefined {
  const fill = (glob: string, rest: string): string =>
    glob.replace(
      /\\(.)|(\*)|\[([^!^[])[^\]]*\]|\[.*?\]+|\?/gs,
      (_, escaped, star, first) => escaped ?? first ?? (star ? rest : "0"),
    );
  const globs = elements.map(splitElement).flatMap(({ isInverted, glob }) => (isInverted ? [] : glob));
  const fillers = ["0", "9", ...globs.map((glob) => fill(glob, ""))];
  return globs.flatMap((glob) => fillers.map((rest) => fill(glob, rest))).find((text) => listMatches(elements, [text]));
}

/** As fnmatch(3) without flags, in time proportional to the two lengths multiplied. */
function globMatches(glob: string, text: string): boolean {
  if (!/[\\[*?]/.test(glob)) return glob === text;
  const characters = [...text];
  let reached = [true, ...characters.map(() => false)];
  for (const token of glob.match(/\\.|\[[!^]?\]?(?:\[:\w+:\]|[^\]])*\](?<!\[[!^]?\])|./gsu) ?? []) {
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
  const ranges = [...members.replace(/\[:(\w+):\]/g, (_, name) => CLASSES.get(name) ?? "").matchAll(/(.)(?:-(.))?/gsu)];
  return ranges.some(([, low = "", high = low]) => low <= character && character <= high) === (negates === "");
}
