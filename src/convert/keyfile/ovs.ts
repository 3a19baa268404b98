/** NetworkManager has a connection for each bridge, port and interface of Open vSwitch, and netkeel a list in the bridge. */
import type { Setting } from "../import/setting.js";
import type { Lack } from "../vocabulary/lack.js";
import { bridgeOf, type Columns, listing, type Port, portFor, withColumns } from "../vocabulary/ovs.js";
import type { Connection } from "./connection.js";
import { reportLeftovers } from "./leftovers.js";
import { groupedBy } from "./link.js";

const CONTROLLER = ["controller", "master"];

/** The connections that are links. The bridges among them have been given their ports. */
export function foldSwitches(connections: readonly Connection[]): Connection[] {
  const ofType = (type: string): Connection[] => connections.filter((one) => typeOf(one) === type);
  const [bridges, ports] = [ofType("ovs-bridge"), ofType("ovs-port")];
  const [findBridge, findPort] = [finder(bridges, "ovs-bridge"), finder(ports, "ovs-port")];
  const portsOf = groupedBy(ports, findBridge);
  const membersOf = groupedBy(connections, (one) => (typeOf(one) === "ovs-port" ? undefined : findPort(one)));
  const gone = new Set(ports);
  for (const port of portsOf.get(undefined) ?? []) {
    for (const one of [port, ...(membersOf.get(port) ?? [])]) {
      one.notes.ineffective(one.place, "this connection is left out: none of the files has its Open vSwitch bridge");
      gone.add(one);
    }
  }
  for (const bridge of bridges) foldBridge(bridge, portsOf.get(bridge) ?? [], membersOf, gone);
  return connections.filter((one) => !gone.has(one));
}

function foldBridge(
  bridge: Connection,
  ports: readonly Connection[],
  membersOf: ReadonlyMap<Connection | undefined, Connection[]>,
  gone: Set<Connection>,
): void {
  const from = bridge.get("connection.interface-name") ?? bridge.implied("", "");
  const patches = [{ from, value: bridgeOf(columnsOf(bridge, "ovs-bridge"), bridge.notes) }];
  let own: Connection | undefined;
  for (const port of ports) {
    const members = (membersOf.get(port) ?? []).filter((member, _, all) => {
      const lack = memberLack(member, all.length > 1);
      if (lack) member.notes.lacks(lack.at.place, `this connection needs ${lack.feature}, which`);
      if (lack) gone.add(member);
      return !lack;
    });
    const entry = entryOf(port, members);
    if (entry) patches.push({ from: port.implied("", ""), value: listing(entry, from.value) });
    for (const member of members) {
      member.section("connection").remove(...CONTROLLER);
      member.isSwitchPort = !entry?.type;
      if (entry?.type === "patch") dissolve(member, gone);
      else if (entry?.type && entry.name === from.value) own = member;
    }
    if (entry) dissolve(port, gone);
  }
  // Only an interface has addresses. One with the bridge's name is the link that netkeel's bridge has anyway.
  if (own) {
    own.set("connection.type", from.with("ovs-bridge"));
    dissolve(bridge, gone);
  } else {
    for (const family of ["ipv4", "ipv6"]) bridge.set(`${family}.method`, from.with("disabled"));
  }
  (own ?? bridge).patches.push(...patches);
}

function entryOf(port: Connection, members: readonly Connection[]): Port | undefined {
  const names = [...new Set(members.map(nameOf))];
  const [first] = members;
  if (!first) return void port.notes.ineffective(port.place, "this port is left out: it has no interface");
  const kind = interfaceTypeOf(first);
  const type = kind === "internal" || kind === "patch" ? kind : undefined;
  const peer = type === "patch" ? first.get("ovs-patch.peer")?.value : undefined;
  return withColumns({ ...portFor(nameOf(port), names), type, peer }, columnsOf(port, "ovs-port"), port.notes);
}

function memberLack(member: Connection, isBonded: boolean): Lack | undefined {
  const at = member.get("connection.controller", "master") ?? member.implied("", "");
  const type = interfaceTypeOf(member);
  if (nameOf(member) === "") return { at, feature: "an Open vSwitch port without a name" };
  if (!["system", "internal", "patch"].includes(type))
    return { at, feature: `an Open vSwitch interface of the type ${type}` };
  return isBonded && type !== "system" ? { at, feature: `a bond of ${type} interfaces` } : undefined;
}

function interfaceTypeOf(member: Connection): string {
  const told = member.get("ovs-interface.type")?.value;
  if (typeOf(member) !== "ovs-interface") return "system";
  return told ?? ["patch", "dpdk"].find((type) => member.sections.has(`ovs-${type}`)) ?? "internal";
}

/** It gets no profile of its own. */
function dissolve(connection: Connection, gone: Set<Connection>): void {
  gone.add(connection);
  connection.section("connection").skip("type", "interface-name", "autoconnect", "autoconnect-priority", ...CONTROLLER);
  for (const family of ["ipv4", "ipv6"]) connection.section(family).skip("method", "addr-gen-mode");
  reportLeftovers(connection);
}

/** A bridge, a port and an interface may share one name, so each kind is looked up apart. */
function finder(controllers: readonly Connection[], portType: string): (port: Connection) => Connection | undefined {
  const keys = ["id", "interface-name", "uuid"];
  const index = new Map(keys.flatMap((key) => controllers.map((one) => [one.get(`connection.${key}`)?.value, one])));
  return (port) => {
    const controller = port.get("connection.controller", "master");
    const told = port.get("connection.port-type", "slave-type")?.value ?? portType;
    return controller && told === portType ? index.get(controller.value) : undefined;
  };
}

function columnsOf(connection: Connection, section: string): Columns {
  return { one: (column): Setting | undefined => connection.get(`${section}.${column.replaceAll("_", "-")}`) };
}

function typeOf(connection: Connection): string | undefined {
  return connection.get("connection.type")?.value;
}

function nameOf(connection: Connection): string {
  return connection.get("connection.interface-name")?.value ?? "";
}
