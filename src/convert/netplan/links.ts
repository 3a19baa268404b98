/** Each definition that netkeel can have becomes one profile. */

import type { Job } from "../import/format.js";
import { importAddresses, importNameServers, passOverAddressing } from "./addresses.js";
import { importBond } from "./bond.js";
import { importBridge, importBridgePort } from "./bridge.js";
import { type Definition, type Definitions, type DeviceType, referredTo } from "./definitions.js";
import { importDynamic } from "./dynamic.js";
import { withoutLeftOut } from "./left-out.js";
import { type Link, required } from "./link.js";
import { completeMtus } from "./mtus.js";
import { importIdentity, nameOf, parentOf, rankRivals } from "./naming.js";
import { importDevices } from "./nm-devices.js";
import { importSwitches, isLink, switchRoleOf } from "./ovs.js";
import { importPassthrough } from "./passthrough.js";
import { importRoutes, RoutePlaces } from "./routes.js";
import { importRules } from "./rules.js";
import { importEthernet, importSettings } from "./settings.js";
import { importTunnel } from "./tunnels.js";
import { importNetworks, importWiredEap, liftPassthrough } from "./wifi.js";

const KINDS: Partial<Record<DeviceType, (link: Link) => void>> = {
  ethernets(link) {
    importEthernet(link);
    importWiredEap(link);
  },
  wifis: importEthernet,
  bridges: importBridge,
  bonds: importBond,
  tunnels: importTunnel,
  "virtual-ethernets": importVeth,
  "dummy-devices": ({ draft, node }) => draft.merge(node, { link: { kind: "dummy" } }),
  vlans(link) {
    link.draft.merge(link.node, { link: { kind: "vlan" } });
    link.draft.take(required(link, "link"), (from) => ({ link: { parent: parentOf(link, from) } }));
    link.draft.take(required(link, "id"), (id) => ({ vlan: { id: id.integer() } }));
  },
  vrfs(link) {
    link.draft.merge(link.node, { link: { kind: "vrf" } });
    link.draft.take(required(link, "table"), (table) => ({ vrf: { table: table.integer() } }));
  },
};

export function importLinks(definitions: Definitions, job: Job): void {
  const links = new Map<Definition, Link>();
  for (const definition of definitions.values()) if (definition.type === "wifis") liftPassthrough(definition);
  const kept = withoutLeftOut(definitions, job.notes);
  for (const definition of kept) {
    const { id, type, node, renderer } = definition;
    if (type === "nm-devices" || !isLink(definition)) continue;
    const draft = job.drafts.add(id, node.place);
    const isNetworkManagers = renderer === "NetworkManager";
    links.set(definition, { ...job, definition, node, draft, isNetworkManagers, definitions, links });
  }
  const all = [...links.values()];
  const places = new RoutePlaces();
  // A stage may read what the earlier ones have said of any link.
  for (const link of all) importIdentity(link);
  for (const link of all) if (!switchRoleOf(link.definition)) KINDS[link.definition.type]?.(link);
  importSwitches(kept, links);
  importDevices(kept, all, job);
  for (const link of all) {
    importMembership(link);
    importSettings(link);
    importPassthrough(link);
  }
  rankRivals(all);
  completeMtus(all);
  const addressed = all.filter((link) => !passOverAddressing(link));
  importDynamic(addressed);
  for (const link of addressed) {
    importAddresses(link);
    importNameServers(link);
    importRoutes(link, places);
  }
  importRules(addressed);
  // Each network gets a copy of all that has been said.
  for (const link of all) if (link.definition.type === "wifis") importNetworks(link);
}

function importMembership(link: Link): void {
  const { membership } = link.definition;
  const controller =
    membership && !switchRoleOf(membership.controller) ? link.links.get(membership.controller) : undefined;
  if (membership && controller)
    link.draft.merge(membership.entry, { link: { controller: nameOf(controller, membership.entry) } });
  importBridgePort(link, controller);
}

/** One end makes the pair, and the other's profile waits for it. */
function importVeth(link: Link): void {
  const { definition, definitions, links, draft, isNetworkManagers } = link;
  const peer = required(link, "peer");
  if (!peer) return;
  const other = isNetworkManagers ? definitions.get(peer.value) : referredTo(peer, definitions);
  const answer = other?.node.one("peer")?.value ?? definition.id;
  if (other && (other.type !== "virtual-ethernets" || answer !== definition.id))
    peer.error(`${peer.name} must be one of the virtual-ethernets, and no other's peer`);
  const otherEnd = other && links.get(other);
  if (otherEnd?.draft.document.veth) return;
  draft.merge(peer, { link: { kind: "veth" }, veth: { peer: otherEnd ? nameOf(otherEnd, peer) : peer.value } });
}
