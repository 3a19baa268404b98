import type { Draft } from "../draft.js";

/** A WireGuard link whose port passes to another first moves to any free one, since it may change or go only later. */
export function vacatePorts({ desired, observed, ledger, steps }: Draft): void {
  const takers = new Map<unknown, string | undefined>();
  for (const { type, link, values } of desired.items.values())
    if (type === "wireguard" && values.listenPort) takers.set(values.listenPort, link);
  for (const { type, id, link, profile, earlier } of takers.size > 0 ? ledger.items : []) {
    const found = type === "wireguard" && "listenPort" in earlier ? observed.item(type, link, id) : undefined;
    const [linkName, taker] = [observed.links.get(link)?.name, takers.get(found?.values.listenPort)];
    if (!found || taker === undefined || taker === linkName) continue;
    steps.tuneLinks.push({
      type: "item",
      op: "change",
      item: { ...found, values: { ...found.values, listenPort: 0 } },
      before: found.values,
      keys: ["listenPort"],
      link,
      linkName,
      profile,
      impact: "none",
      note: `${taker} takes the port`,
    });
  }
}
