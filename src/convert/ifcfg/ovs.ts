/** The files for Open vSwitch's own scripts, whose TYPE starts with OVS. */
import type { Connection } from "../keyfile/connection.js";
import { reportLeftovers } from "../keyfile/leftovers.js";
import { listing } from "../vocabulary/ovs.js";
import { roleOf, type Scripted, scriptedBridge, scriptedLack, scriptedPort } from "../vocabulary/ovs-scripts.js";

/** The connections that are links. The bridges among them have been given their ports. */
export function foldScriptedSwitches(connections: readonly Connection[]): Connection[] {
  const gone = new Set<Connection>();
  const bridges = new Map<string, Connection>();
  const ports: [Connection, Scripted][] = [];
  for (const connection of connections) {
    const scripted = scriptedOf(connection);
    const lack = scripted && scriptedLack(scripted);
    if (lack) {
      connection.notes.lacks(lack.at.place, `this connection needs ${lack.feature}, which`);
      gone.add(connection);
    } else if (scripted && roleOf(scripted) === "bridge") {
      connection.patches.push({ from: scripted.type, value: scriptedBridge(scripted, connection.notes) });
      bridges.set(scripted.name, connection);
    } else if (scripted) ports.push([connection, scripted]);
  }
  for (const [connection, scripted] of ports) {
    const named = connection.get("variables.OVS_BRIDGE");
    const bridge = bridges.get(named?.value ?? "");
    if (named && bridge) {
      bridge.patches.push({ from: named, value: listing(scriptedPort(scripted, connection.notes), named.value) });
      if (roleOf(scripted) === "system" || roleOf(scripted) === "internal") continue;
      reportRest(connection);
    } else {
      const { place } = named ?? scripted.type;
      connection.notes.ineffective(place, "this file is left out: none of the others has its Open vSwitch bridge");
    }
    gone.add(connection);
  }
  return connections.filter((one) => !gone.has(one));
}

function scriptedOf(connection: Connection): Scripted | undefined {
  const variables = connection.section("variables");
  const [type, name] = [variables.one("TYPE"), variables.one("DEVICE")?.value];
  if (!type || !/^ovs/i.test(type.value)) return undefined;
  if (name === undefined) return type.error("a file for Open vSwitch needs DEVICE");
  // They only order what the scripts do.
  variables.skip("OVSREQUIRES", "OVSDHCPINTERFACES");
  const [options, extra] = [variables.one("OVS_OPTIONS"), variables.one("OVS_EXTRA")];
  return {
    name,
    type,
    options,
    extra,
    interfaces: variables.one("BOND_IFACES"),
    peer: variables.one("OVS_PATCH_PEER"),
  };
}

/** A bond or a patch port is no link, so it cannot have what one has. */
function reportRest(connection: Connection): void {
  const { notes, addresses, routes, rules, patches } = connection;
  for (const { from } of [...addresses, ...routes, ...rules, ...patches])
    notes.ineffective(from.place, `${from.name} has no effect on a port that is no link`);
  connection.section("connection").skip("type", "interface-name", "autoconnect");
  for (const family of ["ipv4", "ipv6"]) connection.section(family).skip();
  reportLeftovers(connection);
}
