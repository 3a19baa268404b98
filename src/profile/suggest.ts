/** What other tools call a key or a value, in lower case without separators, and what it may be here. */
const SYNONYMS = new Map<string, readonly string[]>(
  Object.entries({
    address: ["addresses"],
    dest: ["to"],
    destination: ["to"],
    device: ["dev", "link"],
    dst: ["to"],
    from: ["src"],
    gateway: ["via"],
    gw: ["via"],
    inet: ["ipv4"],
    inet6: ["ipv6"],
    interface: ["dev", "link"],
    lookup: ["table"],
    macaddress: ["mac"],
    mark: ["fwmark"],
    master: ["controller"],
    name: ["id"],
    nexthop: ["via"],
    not: ["invert"],
    pref: ["preference", "priority"],
    priority: ["metric"],
    routingpolicy: ["rules"],
    source: ["src", "from"],
    src: ["from"],
    state: ["up"],
    stpstate: ["stp"],
    type: ["kind", "action"],
    version: ["jsonSchemaVersions"],
  }),
);

/** The candidate that `word` was most likely meant to be, if any is close. */
export function suggest(word: string, candidates: readonly string[]): string | undefined {
  const typed = simplify(word).replace("mcast", "multicast");
  const synonym = SYNONYMS.get(typed)?.find((name) => candidates.includes(name));
  if (synonym) return synonym;
  let best: string | undefined;
  let limit = Math.min(3, Math.max(1, Math.floor(typed.length / 3)));
  for (const candidate of candidates) {
    const known = simplify(candidate);
    if (Math.abs(known.length - typed.length) > limit) continue;
    const distance = editDistance(typed, known);
    if (distance > limit) continue;
    best = candidate;
    limit = distance - 1;
  }
  return best;
}

function simplify(word: string): string {
  return word.toLowerCase().replace(/[-_\s]/g, "");
}

/** Insertions, deletions, replacements, and swaps of neighbours. */
function editDistance(left: string, right: string): number {
  const width = right.length + 1;
  const table: number[] = [];
  const at = (row: number, column: number) => table[row * width + column] ?? 0;
  for (let row = 0; row <= left.length; row++) {
    for (let column = 0; column < width; column++) {
      if (row === 0 || column === 0) {
        table.push(row + column);
        continue;
      }
      const swapped =
        row > 1 && column > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const replaced = at(row - 1, column - 1) + (left[row - 1] === right[column - 1] ? 0 : 1);
      const shifted = Math.min(at(row - 1, column), at(row, column - 1)) + 1;
      table.push(Math.min(replaced, shifted, swapped ? at(row - 2, column - 2) + 1 : replaced));
    }
  }
  return at(left.length, right.length);
}
