/** Which link each connection is for, what it stands on, and which connections must be left out. */

import { quote } from "../../profile/wording.js";
import type { Setting } from "../import/setting.js";
import { looseMac } from "../vocabulary/addresses.js";
import type { Lack } from "../vocabulary/lack.js";
import { rowOf } from "../vocabulary/words.js";
import { type Connection, inHex } from "./connection.js";
import { LACKING_TYPES, type LinkType, typeOf } from "./types.js";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const WITH_PARENT = ["vlan", "macvlan", "ipvlan", "vxlan", "ip-tunnel", "macsec", "pppoe"];

export interface Reference {
  from: Setting;
  name: string;
  /** Absent if no connection is for that link. */
  layer: Layer | undefined;
}

/** A connection in its place among the others. */
export interface Layer {
  connection: Connection;
  /** Absent once it is left out. */
  type: LinkType | undefined;
  /** Absent where only a MAC or a pattern tells the device. */
  name: Setting | undefined;
  controller?: Reference | undefined;
  parent?: Reference | undefined;
}

export type KeptLayer = Layer & { type: LinkType };

export function stackOf(connections: readonly Connection[]): KeptLayer[] {
  const layers = connections.map(layerOf);
  const index = new Map<string, Layer>();
  const enter = (keyOf: (layer: Layer) => string | undefined): void => {
    // One that is kept stands for its link, rather than one that is left out.
    for (const layer of layers) {
      const key = keyOf(layer);
      if (key !== undefined && !index.get(key)?.type) index.set(key, layer);
    }
  };
  enter(({ connection }) => connection.get("connection.uuid")?.value.toLowerCase());
  enter(({ name }) => name?.value);
  enter(({ connection, type, name }) => (type && !type.kind && name ? macOf(connection) : undefined));
  enter(({ connection }) => `id ${connection.get("connection.id")?.value}`);
  for (const layer of layers) findParent(layer, index);
  enter(({ name }) => name?.value);
  for (const layer of layers) findController(layer, index);
  leaveOutDependants(layers);
  return layers.filter((layer): layer is KeptLayer => layer.type !== undefined);
}

/** `bridge`, `bond`, `team` or `vrf`, for a port. */
export function portTypeOf({ connection, controller }: Layer): string | undefined {
  if (!controller) return undefined;
  return (
    connection.get("connection.port-type", "slave-type")?.value ??
    controller.layer?.type?.name ??
    ["bridge", "bond", "team"].find((type) => connection.sections.has(`${type}-port`))
  );
}

/** It is of no use unless its parent is up, and may know that by its MAC. */
export function standsOnDevice({ name }: LinkType): boolean {
  return /vlan$|^(macsec|pppoe)$/.test(name);
}

function layerOf(connection: Connection): Layer {
  const type = typeOf(connection);
  const own = type && "name" in type ? type : undefined;
  // Old files name a bond, a bridge or a VLAN in its own section.
  const former = connection.get(`${connection.get("connection.type")?.value ?? own?.name}.interface-name`);
  const loopback = own?.name === "loopback" ? connection.implied("", "lo") : undefined;
  const layer = { connection, type: own, name: connection.get("connection.interface-name") ?? former ?? loopback };
  if (type && "feature" in type) leaveOut(layer, type);
  return layer;
}

function leaveOut(layer: Layer, { at, feature }: Lack): undefined {
  layer.connection.notes.lacks(at.place, `this connection needs ${feature}, which`);
  layer.type = undefined;
}

function macOf(connection: Connection): string | undefined {
  const mac = connection.get("ethernet.mac-address");
  return mac && looseMac(inHex(mac).value);
}

function findParent(layer: Layer, index: ReadonlyMap<string, Layer>): void {
  const { connection, type } = layer;
  if (!type?.kind) return;
  const from = WITH_PARENT.includes(type.name) ? connection.get(`${type.name}.parent`) : undefined;
  const mac = standsOnDevice(type) ? connection.get("ethernet.mac-address") : undefined;
  const holder = mac && index.get(macOf(connection) ?? "");
  if (from) layer.parent = referenceOf(from, layer, index);
  else if (mac && holder?.name) layer.parent = { from: mac, name: holder.name.value, layer: holder };
  else if (mac) leaveOut(layer, { at: mac, feature: "a parent that is known only by its MAC address" });
  if (!layer.type || layer.name) return;
  if (type.kind === "vlan" && layer.parent) {
    const suffix = `.${connection.get("vlan.id")?.value ?? 0}`;
    layer.name = layer.parent.from.with(layer.parent.name.slice(0, 15 - suffix.length) + suffix);
  } else {
    connection.implied("", "").error(`a connection of type ${type.name} needs the name of its link`);
    layer.type = undefined;
  }
}

function findController(layer: Layer, index: ReadonlyMap<string, Layer>): void {
  const from = layer.connection.get("connection.controller", "master");
  if (!from || !layer.type) return;
  layer.controller = { from, name: from.value, layer: undefined };
  const feature = rowOf(LACKING_TYPES, portTypeOf(layer) ?? "");
  layer.controller = feature ? leaveOut(layer, { at: from, feature }) : referenceOf(from, layer, index);
}

/** By UUID, by the link's name, or else by the connection's. */
function referenceOf(from: Setting, own: Layer, index: ReadonlyMap<string, Layer>): Reference | undefined {
  const isUuid = UUID.test(from.value);
  const layer = index.get(isUuid ? from.value.toLowerCase() : from.value) ?? index.get(`id ${from.value}`);
  const target = layer === own ? undefined : layer;
  if (target?.type && !target.name && isUuid)
    return leaveOut(own, { at: from, feature: "a reference to a link without a name" });
  if (target || !isUuid) return { from, name: target?.name?.value ?? from.value, layer: target };
  const message = `this connection is left out: ${from.name} is a UUID that none of the files has`;
  own.connection.notes.ineffective(from.place, message, "Import all of the host's connections at once.");
  own.type = undefined;
  return undefined;
}

function leaveOutDependants(layers: readonly Layer[]): void {
  const dependants = new Map<Layer | undefined, [Layer, Reference][]>();
  for (const layer of layers) {
    for (const reference of [layer.controller, layer.parent]) {
      if (reference && !dependants.get(reference.layer)?.push([layer, reference]))
        dependants.set(reference.layer, [[layer, reference]]);
    }
  }
  const gone = layers.filter(({ type }) => !type);
  for (const one of gone) {
    for (const [layer, { from, name }] of dependants.get(one) ?? []) {
      if (!layer.type) continue;
      leaveOut(layer, { at: from, feature: `the link ${quote(name)}` });
      gone.push(layer);
    }
  }
}
