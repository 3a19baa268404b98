/** Open vSwitch. netplan hands it a definition that asks for it, and the bridge above that one. */
import type { Setting } from "../import/setting.js";
import { bridgeOf, type Columns, type Port, portFor, withColumns } from "../vocabulary/ovs.js";
import { rowOf } from "../vocabulary/words.js";
import type { Definition } from "./definitions.js";
import { type Link, passOver, required } from "./link.js";
import { nameOf } from "./naming.js";

type Role = "bridge" | "bond" | "patch" | "internal";

const BRIDGE_KEYS = { fail_mode: "fail-mode", rstp_enable: "rstp", mcast_snooping_enable: "mcast-snooping" };

/** Undefined for a link of the kernel's, even if it is a port of a switch. */
export function switchRoleOf(definition: Definition): Role | undefined {
  const { type, parent } = definition;
  if (type === "patch-ports") return "patch";
  if (type === "bonds") return isSwitchedBond(definition) ? "bond" : undefined;
  if (type === "vlans") return parent && isSwitch(parent) ? "internal" : undefined;
  return isSwitch(definition) ? "bridge" : undefined;
}

export function isLink(definition: Definition): boolean {
  const role = switchRoleOf(definition);
  return role !== "bond" && role !== "patch";
}

export function switchShortfall(definition: Definition): string | undefined {
  const { membership, parent } = definition;
  if (parent && !isLink(parent)) return "a link on a port of Open vSwitch";
  if (isLink(definition) || membership?.controller.type === "bridges") return undefined;
  return "a port of Open vSwitch that is in no bridge";
}

export function importSwitches(kept: readonly Definition[], links: ReadonlyMap<Definition, Link>): void {
  const isKept = new Set(kept);
  for (const link of links.values()) {
    const { definition, node, draft } = link;
    const role = switchRoleOf(definition);
    if (role === "bridge") {
      const section = node.get("openvswitch");
      draft.merge(node, bridgeOf({ one: (column) => section?.one(rowOf(BRIDGE_KEYS, column) ?? column) }, link.notes));
      passOver(link, node.get("parameters"), "netplan does not hand it to Open vSwitch");
      for (const port of definition.ports.filter((one) => isKept.has(one)))
        draft.merge(port.membership?.entry ?? node, { ovs: { ports: [portOf(port, link)] } });
    }
    // netplan makes a fake bridge, whose own link is such a port.
    const bridge = role === "internal" && definition.parent && links.get(definition.parent);
    if (!bridge) continue;
    const tag = required(link, "id")?.integer() || undefined;
    bridge.draft.merge(node, { ovs: { ports: [{ name: nameOf(link, node), type: "internal", tag }] } });
    node.get("openvswitch");
  }
}

function portOf(port: Definition, { links, notes }: Link): Port | undefined {
  const { id, node, peer, ports } = port;
  const names = (isLink(port) ? [port] : ports).flatMap((one) => {
    const link = links.get(one);
    return link ? nameOf(link, one.membership?.entry ?? node) : [];
  });
  if (port.type === "patch-ports") return { name: id, type: "patch", peer };
  if (names.length === 0) return void notes.ineffective(node.place, `${node.name} is left out: it has no interfaces`);
  return isLink(port) ? portFor(id, names) : withColumns(portFor(id, names), bondColumns(port), notes);
}

function bondColumns({ node }: Definition): Columns {
  const columns = { bond_mode: node.get("parameters")?.one("mode"), lacp: node.get("openvswitch")?.one("lacp") };
  return { one: (column): Setting | undefined => rowOf(columns, column) };
}

function isSwitch({ type, node, ports }: Definition): boolean {
  const asks = (port: Definition): boolean =>
    port.type === "patch-ports" || (port.type === "bonds" ? isSwitchedBond(port) : asksForSwitch(port));
  return type === "bridges" && (node.has("openvswitch") || ports.some(asks));
}

function isSwitchedBond({ node, ports }: Definition): boolean {
  const mode = node.get("parameters")?.get("mode")?.value ?? "";
  return (
    node.has("openvswitch") || /^balance-(tcp|slb)$/.test(mode) || ports.some(({ type }) => type === "patch-ports")
  );
}

/** A device that only has entries in the switch's database does not. */
function asksForSwitch({ node }: Definition): boolean {
  const content = node.has("openvswitch") ? node.get("openvswitch")?.content : "";
  const keys = content instanceof Map ? [...content.keys()] : [];
  return content !== "" && !(keys.length > 0 && keys.every((key) => key === "external-ids" || key === "other-config"));
}
