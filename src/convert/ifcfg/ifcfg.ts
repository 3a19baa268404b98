/** Red Hat's network-scripts, which become NetworkManager's connections first. */

import { isPlaceholderName } from "../../model/dns-name.js";
import type { Format, Job } from "../import/format.js";
import type { Section } from "../import/section.js";
import { Connection } from "../keyfile/connection.js";
import { importConnections } from "../keyfile/connections.js";
import { IpTables } from "../vocabulary/ip-tables.js";
import { addAddresses } from "./addresses.js";
import { BACKUP, type Interface, readFolder } from "./folder.js";
import { addHostGateways } from "./gateways.js";
import { addMethods } from "./methods.js";
import { foldScriptedSwitches } from "./ovs.js";
import { addProperties } from "./properties.js";
import { addRoutesAndRules } from "./routes.js";
import { addType } from "./types.js";
import { addEapProperties } from "./wifi.js";

export const ifcfg: Format = {
  usualPaths: ["/etc/sysconfig/network-scripts"],
  recognises: ({ name, lines }) =>
    name.startsWith("ifcfg-") ? !BACKUP.test(name) : lines.some((line) => /^(BOOTPROTO|ONBOOT|IPADDR)=/.test(line)),
  import(paths, job) {
    const { interfaces, network } = readFolder(paths, job);
    const tables = new IpTables(job.inputs);
    const bonds = new Set(interfaces.flatMap(({ variables }) => variables.one("MASTER")?.value ?? []));
    const made = interfaces
      .filter((one) => isUsable(one, job))
      .map((one) => {
        const { file, variables } = one;
        const connection = new Connection(file, job.notes);
        connection.sections.set(variables.name, variables);
        connection.isForScripts =
          (variables.one("NM_CONTROLLED") ?? network?.one("NM_CONTROLLED"))?.boolean() === false;
        addType(connection, one, bonds, job.inputs);
        addProperties(connection, variables);
        addEapProperties(connection, variables);
        addAddresses(connection, one);
        addMethods(connection, variables, network);
        addRoutesAndRules(connection, one, tables);
        return connection;
      });
    const connections = foldScriptedSwitches(made);
    if (network) addHostGateways(connections, network);
    importConnections([...connections, ...impliedBridges(connections)], job);
    if (network) addHost(network, connections, job);
  },
};

function isUsable({ variables, aliases }: Interface, { notes }: Job): boolean {
  if (variables.keys().length === 0 && aliases.length === 0) {
    notes.ineffective(variables.place, "this file is left out: it sets no variable");
    return false;
  }
  // SUSE's files have the same names, and other variables.

  const mode = variables.one("STARTMODE");
  if (!mode || variables.has("DEVICE") || variables.has("ONBOOT")) return true;
  notes.lacks(mode.place, "this file is in SUSE's dialect, which");
  return false;
}

/** The scripts make a bridge that a port names, also without a file for it. */
function impliedBridges(connections: readonly Connection[]): Connection[] {
  const names = new Set(connections.map((one) => one.get("connection.interface-name")?.value));
  return connections.flatMap((port) => {
    const name = port.isForScripts ? port.get("variables.BRIDGE") : undefined;
    if (!name || names.has(name.value)) return [];
    names.add(name.value);
    const bridge = new Connection(port.file, port.notes);
    bridge.isForScripts = true;
    bridge.set("connection.interface-name", name);
    const properties = {
      "connection.type": "bridge",
      "bridge.stp": "no",
      "ipv4.method": "disabled",
      "ipv6.method": "ignore",
    };
    for (const [path, value] of Object.entries(properties)) bridge.set(path, name.with(value));
    return bridge;
  });
}

function addHost(network: Section, connections: readonly Connection[], { drafts, notes }: Job): void {
  const host = drafts.host(network.place);
  network.skip("NOZEROCONF", "NM_CONTROLLED", "IPV6INIT", "NETWORKING_IPV6", "NETWORKWAIT", "IPV6_AUTOCONF");
  host.takeEach(network, {
    HOSTNAME: ({ value }) => ({ hostname: isPlaceholderName(value) ? undefined : value }),
    NETWORKING(from) {
      if (from.boolean() === false) notes.differs(from.place, "netkeel brings the links up despite NETWORKING");
      return {};
    },
    IPV6FORWARDING(from) {
      if (!from.boolean()) return {};
      if (connections.some((one) => one.isForScripts && one.get("connection.type")?.value !== "loopback"))
        return { sysctl: { "net.ipv6.conf.all.forwarding": 1 } };
      notes.ineffective(from.place, "IPV6FORWARDING has no effect under NetworkManager");
      return {};
    },
  });
  network.reportRest();
}
