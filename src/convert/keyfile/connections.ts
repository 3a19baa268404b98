/** NetworkManager's connections as profiles. Keyfiles and ifcfg files both end here. */

import type { Drafts } from "../drafts.js";
import type { Job } from "../import/format.js";
import { shortened } from "../output/shorten.js";
import { addMacsec } from "../vocabulary/macsec.js";
import { addAddressing, delegatePrefixes } from "./addressing.js";
import type { Connection } from "./connection.js";
import { breakTies, chooseDevice, deviceOf, spreadAutoconnect } from "./device.js";
import { stacksOf } from "./ip-stack.js";
import { addEthernetOptions, addKindOptions, addLinkOptions, inheritMtus } from "./kinds.js";
import { reportLeftovers } from "./leftovers.js";
import { groupedBy, type Link } from "./link.js";
import { addPppoe, nameSessions } from "./pppoe.js";
import { addRouting } from "./routing.js";
import { type KeptLayer, stackOf, standsOnDevice } from "./stack.js";
import { addTrafficControl } from "./tc.js";
import { addTeams } from "./team.js";
import { addAuthentication } from "./wifi.js";
import { addWireguard } from "./wireguard.js";

/** Below any that NetworkManager allows. */
const LOWEST_PRIORITY = -1000;
const BARE_LOOPBACK = JSON.stringify({ link: { name: "lo" } });

export function importConnections(connections: readonly Connection[], job: Job): void {
  const { drafts } = job;
  nameSessions(connections);
  const links = stackOf(connections).map((layer) => linkOf(layer, drafts));
  const byDevice = groupedBy(links, ({ device }) => device);
  spreadAutoconnect(links);
  adoptVethPeers(links, byDevice);
  for (const link of links) {
    chooseDevice(link);
    addLinkOptions(link);
    addKindOptions(link);
    addTrafficControl(link);
  }
  addTeams(links);
  inheritMtus(links);
  for (const rivals of byDevice.values()) {
    breakTies(rivals);
    if (rivals.length > 1) for (const { draft, connection } of rivals) draft.name = titleOf(connection);
  }
  // Secrets are named after their profiles, whose names are settled now.
  for (const link of links) addHelpers(link, job);
  const stacks = stacksOf(links);
  for (const [link, families] of groupedBy(stacks, (stack) => stack.link))
    if (link.type.kind === "wireguard") addWireguard(link, families, drafts);
  for (const stack of stacks) addAddressing(stack);
  delegatePrefixes(stacks);
  addRouting(stacks, drafts);
  for (const { connection, draft, type } of links) {
    for (const { from, value } of connection.patches) draft.merge(from, value);
    // Every host has that much.
    if (type.name === "loopback" && JSON.stringify(shortened(draft.document)) === BARE_LOOPBACK) drafts.remove(draft);
  }
  raiseBareLinks(links, byDevice, drafts);
  for (const { connection } of links) reportLeftovers(connection);
}

function addHelpers({ connection, draft, type }: Link, job: Job): void {
  const at = connection.get("connection.type") ?? connection.implied("", "");
  if (type.kind === "macsec") addMacsec(draft, at, (key) => connection.get(`macsec.${key}`), job);
  else if (type.kind === "pppoe") addPppoe(connection, draft, job);
  else addAuthentication(connection, draft, type.name, job);
}

function linkOf(layer: KeptLayer, drafts: Drafts): Link {
  const { connection, name } = layer;
  return {
    ...layer,
    draft: drafts.add((layer.type.name === "wifi" ? undefined : name?.value) ?? titleOf(connection), connection.place),
    device: deviceOf(layer),
    isAutomatic: connection.get("connection.autoconnect")?.boolean() ?? true,
  };
}

function titleOf(connection: Connection): string {
  return connection.get("connection.id")?.value ?? connection.file.name.replace(/\.nmconnection$/, "");
}

/** Where both ends of a veth have a connection, the first makes the pair. */
function adoptVethPeers(links: readonly Link[], byDevice: ReadonlyMap<string, Link[]>): void {
  for (const { type, connection, device, isAutomatic } of links) {
    if (type.kind !== "veth") continue;
    for (const peer of byDevice.get(connection.get("veth.peer")?.value ?? "") ?? []) {
      const namesThis = peer.device !== device && peer.connection.get("veth.peer")?.value === device;
      if (namesThis && (isAutomatic || !peer.isAutomatic)) peer.type = { ...peer.type, kind: undefined };
    }
  }
}

/** NetworkManager sets a device up even without a connection, and a VLAN's parent or a veth's peer must be up. */
function raiseBareLinks(links: readonly Link[], byDevice: ReadonlyMap<string, Link[]>, drafts: Drafts): void {
  // A profile that names a device would take it from one that only matches it.
  const priority = links.some(({ name }) => !name) ? LOWEST_PRIORITY : undefined;
  for (const { type, parent, connection, draft, isAutomatic } of links) {
    const name = standsOnDevice(type) ? parent?.name : draft.document.veth?.peer;
    if (name === undefined || !isAutomatic || byDevice.has(name)) continue;
    const bare = drafts.link(name, connection.place);
    bare.merge(connection, { priority });
    if (type.kind === "pppoe") addEthernetOptions(bare, connection);
  }
}
