/** Nexthop objects, neighbours, forwarding entries and MPTCP endpoints. */
import type { Item, Values } from "../../model/items/item.js";
import { membersOf } from "../../model/items/nexthop.js";
import { subjectOf } from "../../model/items/traits.js";
import type { ObservedLink } from "../../model/link.js";
import { isDaemonProtocol } from "../../model/numbers.js";
import { patchOf, type Sheet } from "./sheet.js";

const NO_MAC = "00:00:00:00:00:00";

/** Returns their ids. */
export function exportNexthops(sheet: Sheet): Set<number> {
  const exported = new Set<number>();
  const all = sheet
    .itemsOf("nexthop")
    .filter(({ values }) => !isDaemonProtocol(Number(values["#protocol"]), sheet.survey.ledger.protocols));
  for (const item of [...all.filter(({ values }) => !values.group), ...all.filter(({ values }) => values.group)]) {
    const { via, dev, onlink, blackhole, family, group } = item.values;
    const link = dev && !blackhole ? sheet.linkNamed(dev) : undefined;
    const members = membersOf(item.values);
    if ((dev && !blackhole && !link) || members.some(({ id }) => !exported.has(id))) continue;
    const entry = {
      id: Number(item.id),
      ...given({ via, onlink, blackhole, family: !via && family === "ipv6" && family }),
      group: group ? members : undefined,
    };
    if (sheet.put(link, subjectOf(item, undefined), patchOf("nexthops", [entry]))) exported.add(entry.id);
  }
  return exported;
}

export function exportNeighbours(sheet: Sheet, link: ObservedLink): void {
  for (const item of sheet.itemsOf("neighbour", link))
    sheet.put(link, subjectOf(item, link.name), patchOf("neighbours", [{ address: item.id, ...given(item.values) }]));
}

export function exportFdb(sheet: Sheet, link: ObservedLink): void {
  if (link.kind !== "vxlan" && link.controllerKind !== "bridge") return;
  const items = sheet.itemsOf("fdb", link);
  const ids = new Set(items.map(({ id }) => id));
  // An entry without a VLAN brings one for each of the port's, and a VXLAN's remote brings one too.
  const isImplied = ({ values: { "#mac": mac, "#vlan": vlan, dst, vni, port } }: Item): boolean =>
    vlan ? ids.has(String(mac)) : mac === NO_MAC && dst === link.settings.get("vxlan.remote") && !vni && !port;
  for (const item of items.filter((one) => !isImplied(one))) {
    const { "#mac": mac, "#vlan": vlan } = item.values;
    sheet.put(link, subjectOf(item, link.name), patchOf("fdb", [given({ ...item.values, mac, vlan })]));
  }
}

/** NetworkManager makes an endpoint of each address, and one that is `leased` will change. */
export function exportMptcp(sheet: Sheet, leased: ReadonlySet<string>): void {
  for (const item of sheet.itemsOf("mptcp")) {
    const { dev, ...flags } = item.values;
    const link = dev ? sheet.linkNamed(dev) : undefined;
    if ((dev && !link) || leased.has(item.id)) continue;
    sheet.put(
      link,
      subjectOf(item, undefined),
      patchOf("mptcp", { endpoints: [{ address: item.id, ...given(flags) }] }),
    );
  }
}

/** Without side notes, and without what is none or off. */
function given(values: Partial<Values>): Partial<Values> {
  return Object.fromEntries(Object.entries(values).filter(([key, value]) => !key.startsWith("#") && value));
}
