/** The order of the files, as priorities; and Unmanaged=, as exceptions in the later files' `match`. */
import type { Notes } from "../import/notes.js";
import { bothOf, implies, type Lists, mayOverlap, TRAITS } from "./selector.js";
import type { Target } from "./targets.js";

const LAST = Number.MAX_SAFE_INTEGER;

/** As low as they can be: at equal priority netkeel prefers a profile that renames, and then one that names. */
export function prioritiesOf(targets: readonly Target[]): Map<Target, number> {
  const priorities = new Map<Target, number>();
  const lastFirst = targets.toSorted(
    (one, other) => Number(renames(one)) - Number(renames(other)) || orderOf(other) - orderOf(one),
  );
  const byName = new Map<string | undefined, Target[]>();
  const named: Target[] = [];
  for (const target of lastFirst) {
    const { name, netdev } = target;
    const above = (rivals: readonly Target[], step: number): number =>
      rivals.reduce((top, rival) => Math.max(top, contend(target, rival) ? (priorities.get(rival) ?? 0) + step : 0), 0);
    const others = name === undefined ? above(named, 1) : netdev ? 0 : above(byName.get(undefined) ?? [], 0);
    priorities.set(target, Math.max(above(byName.get(name) ?? [], 1), others));
    if (!byName.get(name)?.push(target)) byName.set(name, [target]);
    if (name !== undefined && !netdev) named.push(target);
  }
  return priorities;
}

/** Links that networkd must leave alone lose their .network file, and the profiles that match keep off them. */
export function withoutUnmanaged(targets: readonly Target[], notes: Notes): Target[] {
  const unmanaged = new Set(targets.filter(({ network }) => network?.unit.one("Unmanaged", "Link")?.boolean()));
  for (const shield of unmanaged) {
    const lists = listsOf(shield);
    const [trait, ...more] = TRAITS.filter((one) => lists[one]);
    const globs = (trait && lists[trait]) ?? [];
    const isSimple = more.length === 0 && !globs.some((glob) => glob.startsWith("!"));
    const isLater = (one: Target): boolean =>
      !one.netdev && !renames(one) && orderOf(one) > orderOf(shield) && !unmanaged.has(one) && contend(shield, one);
    for (const later of shield.netdev ? [] : targets.filter(isLater)) {
      if (later.match && trait && isSimple && implies(later.when, shield.when))
        later.match = { ...later.match, [trait]: [...(later.match[trait] ?? []), ...globs.map((glob) => `!${glob}`)] };
      else
        notes.differs(
          shield.place,
          `netkeel may give these unmanaged devices the profile of ${(later.network ?? later.link)?.unit.name}`,
          'list them under "unmanaged" in the settings',
        );
    }
  }
  return targets.flatMap((target) => {
    if (!unmanaged.has(target)) return target;
    return target.netdev || target.link ? { ...target, network: undefined } : [];
  });
}

function renames({ name, match }: Target): boolean {
  return name !== undefined && match !== undefined;
}

function orderOf({ network }: Target): number {
  return network?.order ?? LAST;
}

function listsOf({ match, name }: Target): Lists {
  return match ?? { name: [name ?? ""] };
}

function contend(one: Target, other: Target): boolean {
  return mayOverlap(listsOf(one), listsOf(other)) && bothOf(one.when, other.when) !== undefined;
}
