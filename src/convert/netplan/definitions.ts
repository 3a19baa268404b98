/** The device definitions of all files, merged by their IDs. */
import { quote } from "../../profile/wording.js";
import type { Notes } from "../import/notes.js";
import type { YamlNode } from "../import/yaml.js";
import { merged } from "./merge.js";

export const DEVICE_TYPES = [
  "ethernets",
  "wifis",
  "modems",
  "bridges",
  "bonds",
  "vlans",
  "vrfs",
  "tunnels",
  "dummy-devices",
  "virtual-ethernets",
  "nm-devices",
] as const;

const RENDERERS = ["networkd", "NetworkManager"] as const;

export type DeviceType = (typeof DEVICE_TYPES)[number] | "patch-ports";
export type Renderer = (typeof RENDERERS)[number];

export interface Definition {
  id: string;
  type: DeviceType;
  node: YamlNode;
  renderer: Renderer | "sriov";
  /** The bridge, bond or VRF that lists it, and the entry that does. */
  membership?: { controller: Definition; entry: YamlNode };
  ports: Definition[];
  /** What a VLAN or a VXLAN stands on. */
  parent?: Definition | undefined;
  /** The other end of a patch port. */
  peer?: string | undefined;
}

export type Definitions = ReadonlyMap<string, Definition>;

type Found = Pick<Definition, "type" | "node" | "peer"> & { renderer?: Renderer | undefined };

export function readDefinitions(networks: readonly YamlNode[], notes: Notes): Definitions {
  const found = new Map<string, Found>();
  let overall: Renderer = "networkd";
  for (const network of networks) {
    for (const [key, section] of network.entries()) {
      const type = DEVICE_TYPES.find((one) => one === key);
      if (type) readSection(type, section, found, notes);
      else if (key === "renderer") overall = section.scalar()?.choice(RENDERERS) ?? overall;
      else if (key === "openvswitch") readSwitch(section, found);
      else if (key !== "version") section.lacks();
    }
  }
  const definitions = new Map<string, Definition>();
  for (const [id, { type, node, peer, renderer = overall }] of found) {
    const own = type === "patch-ports" ? undefined : node.one("renderer");
    const choices = type === "vlans" ? ([...RENDERERS, "sriov"] as const) : RENDERERS;
    definitions.set(id, { id, type, node, peer, renderer: own?.choice(choices) ?? renderer, ports: [] });
  }
  for (const definition of definitions.values()) connect(definition, definitions);
  return definitions;
}

/** The definition whose ID the value is. */
export function referredTo(reference: YamlNode, definitions: Definitions): Definition | undefined {
  const hint = `an empty definition is enough: ${reference.value}: {}`;
  return definitions.get(reference.value) ?? reference.error(`${quote(reference.value)} is not defined`, hint);
}

/** The section's renderer serves only the definitions that it has below it and that are new. */
function readSection(type: DeviceType, section: YamlNode, found: Map<string, Found>, notes: Notes): void {
  let renderer: Renderer | undefined;
  for (const [id, node] of section.entries()) {
    const earlier = found.get(id);
    if (id === "renderer") renderer = node.scalar()?.choice(RENDERERS);
    else if (/[*?[\]]/.test(id)) node.error(`the ID ${quote(id)} cannot be a glob`, "put the glob in match.name");
    else if (!earlier) found.set(id, { type, node, renderer });
    else if (earlier.type !== type) node.error(`${quote(id)} is one of the ${earlier.type} already`);
    else earlier.node = merged("", earlier.node, node, notes);
  }
}

/** Patch ports are defined here, and bridges refer to them. */
function readSwitch(section: YamlNode, found: Map<string, Found>): void {
  for (const pair of section.get("ports")?.items() ?? []) {
    const ends = pair.scalars();
    if (ends.length !== 2) pair.error(`${pair.name} must be a pair of names`);
    for (const [index, node] of ends.entries()) {
      // An empty definition among the ethernets may stand for one.
      const isFree = (found.get(node.value)?.type ?? "ethernets") === "ethernets";
      if (isFree)
        found.set(node.value, {
          type: "patch-ports",
          node: found.get(node.value)?.node ?? node,
          peer: ends[1 - index]?.value,
        });
    }
  }
  section.reportRest();
}

function connect(definition: Definition, definitions: Definitions): void {
  const { type, node, renderer } = definition;
  const takesPorts = type === "bridges" || type === "bonds" || type === "vrfs";
  for (const entry of (takesPorts && node.get("interfaces")?.scalars()) || []) {
    const port = referredTo(entry, definitions);
    const other = port?.membership?.controller;
    if (other && other !== definition) entry.error(`${quote(entry.value)} is a port of ${quote(other.id)} already`);
    if (!port || other) continue;
    port.membership = { controller: definition, entry };
    definition.ports.push(port);
  }
  const link =
    type === "vlans" || (type === "tunnels" && node.one("mode")?.value === "vxlan") ? node.one("link") : undefined;
  if (!link) return;
  // NetworkManager needs no definition of a parent, and may know it by the UUID in its ID.
  definition.parent =
    renderer === "NetworkManager"
      ? (definitions.get(link.value) ?? definitions.get(`NM-${link.value}`))
      : referredTo(link, definitions);
}
