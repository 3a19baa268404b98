/** A VLAN, a tunnel and the like are made only once the .network file of another link names them. */
import type { Place } from "../../model/diagnostic.js";
import type { Notes } from "../import/notes.js";
import type { Netdev } from "./netdev.js";
import { bothOf, implies, literalsOf, type When } from "./selector.js";
import type { Target } from "./targets.js";
import { words } from "./values.js";

const KEYS = ["VLAN", "MACVLAN", "MACVTAP", "IPVLAN", "VXLAN", "Tunnel", "IPVTAP", "IPoIB", "L2TP", "MACsec", "Xfrm"];

/** The targets whose links come to be, with their parents. */
export function stacked(targets: readonly Target[], netdevs: ReadonlyMap<string, Netdev[]>, notes: Notes): Target[] {
  const standing = targets.filter(({ netdev }) => !netdev || (netdev.kind && !netdev.stackedBy));
  const waiting = new Map<Netdev, Target[]>();
  for (const target of targets) {
    const { netdev } = target;
    if (netdev?.kind && netdev.stackedBy && !waiting.get(netdev)?.push(target)) waiting.set(netdev, [target]);
  }
  const claims = new Map<Netdev, When[]>();
  const unnamed = new Set<Netdev>();
  // The list grows as it is walked.
  for (const parent of standing) {
    const [only, ...others] = literalsOf(parent.match?.name) ?? [];
    const name = parent.name ?? (others.length === 0 ? only : undefined);
    for (const { netdev, place } of childrenOf(parent, netdevs, notes)) {
      const earlier = claims.get(netdev) ?? [];
      if (name === undefined) unnamed.add(netdev);
      if (name === undefined || earlier.some((when) => implies(parent.when, when))) continue;
      claims.set(netdev, [...earlier, parent.when]);
      for (const child of waiting.get(netdev) ?? []) {
        const when = bothOf(child.when, parent.when);
        if (when) standing.push({ ...child, when, parent: { name, place } });
      }
    }
  }
  for (const netdev of [...waiting.keys()].filter((one) => !claims.has(one))) {
    const { name, stackedBy } = netdev;
    const hint = "match the parent by its Name=, or give it one in a .link file";
    if (unnamed.has(netdev)) notes.lacks(name.place, `the link ${name.value} (on a parent without a fixed name)`, hint);
    else
      notes.ineffective(
        name.place,
        `${name.value} is left out: no link that is imported has ${stackedBy}=${name.value}`,
      );
  }
  return standing;
}

function childrenOf(
  { network }: Target,
  netdevs: ReadonlyMap<string, Netdev[]>,
  notes: Notes,
): { netdev: Netdev; place: Place }[] {
  return KEYS.flatMap((key) =>
    words(network?.unit.section("Network").all(key) ?? []).flatMap(({ value, place }) => {
      const named = netdevs.get(value) ?? [];
      const fitting = named.filter(({ kind, stackedBy }) => kind && stackedBy === key);
      if (fitting.length === 0 && named.every(({ kind }) => kind))
        notes.ineffective(place, `${key}= has no effect: no .netdev file has such a link that needs a parent`);
      return fitting.map((netdev) => ({ netdev, place }));
    }),
  );
}
