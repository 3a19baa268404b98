/** /etc/network/interfaces, as ifupdown with its add-on packages reads it, or as ifupdown2 does. */

import { join } from "node:path";
import type { Format, Job } from "../import/format.js";
import type { InputFile } from "../import/input-file.js";
import type { Inputs } from "../import/inputs.js";
import { readVirtualAddresses } from "./addresses.js";
import { readBondOptions } from "./bond.js";
import { readBridgeOptions } from "./bridge.js";
import { addOwnVlans } from "./bridge-vlans.js";
import { readCommands } from "./commands.js";
import { finish, reportStartedStanzas } from "./finish.js";
import { readIpv6 } from "./ipv6.js";
import { readKinds } from "./kinds.js";
import { leaveOutDependents, leaveOutLacking } from "./lacking.js";
import { readMethod } from "./methods.js";
import { Network } from "./network.js";
import { readOptions } from "./options.js";
import { readSwitches } from "./ovs.js";
import { attachPorts } from "./ports.js";
import { readSessions } from "./ppp.js";
import { writeRoutes } from "./route-links.js";
import { selectLinks } from "./selection.js";
import { type Interfaces, readInterfaces } from "./stanzas.js";
import { type Radios, readSupplicants, writeNetworks } from "./wireless.js";

const STANZA = /^\s*iface\s+[^\s=:]\S*(\s*$|\s+(inet6?|ipx|can|inherits|#)(\s|$))/;
const SELECTION = /^\s*(auto|allow-\S+|source(-directory)?)\s+[^\s=]/;
const LEFTOVER = /(~|\.(bak|old|orig|save|swp|dpkg-\w+))$/;
const IFUPDOWN2_KEY =
  /^(vrf|vrf-table|vlan-id|link-type|link-down|address-virtual|ip6?-forward|bridge-(vids|pvid|access|trunk)|(vxlan|clagd?|tunnel)-.*)$/;

export const ifupdown: Format = {
  usualPaths: ["/etc/network/interfaces"],
  recognises,
  import(paths, job) {
    const files = paths.flatMap((path) => filesOf(path, job));
    const interfaces = readInterfaces(files, job);
    const network = new Network(job, isIfupdown2(interfaces, job.inputs));
    selectLinks(interfaces, network);
    const idle = [...network.links].filter(({ start }) => !start);
    const radios = readLinks(network);
    runStanzas(network);
    leaveOutDependents(network);
    network.spreadStarts();
    if (network.isIfupdown2) addOwnVlans(network);
    writeRoutes(network);
    finish(network);
    writeNetworks(radios, network);
    reportStartedStanzas(idle, network);
  },
};

function recognises({ name, lines }: InputFile): boolean {
  return lines.some((line) => STANZA.test(line) || (name === "interfaces" && SELECTION.test(line)));
}

/** In /etc/network the main file says which others count. */
function filesOf(path: string, { inputs, notes }: Job): string[] {
  if (!inputs.isDirectory(path)) return [path];
  if (inputs.exists(join(path, "interfaces"))) return [join(path, "interfaces")];
  const files = inputs.expand([path], /^[^.]/).filter((file) => !LEFTOVER.test(file));
  if (files.length === 0)
    notes.error({ file: path, line: 1, column: 1 }, "no-input", "this folder has no interfaces file");
  return files;
}

/** The two differ in defaults. The host tells which it runs, and so does what only ifupdown2 understands. */
function isIfupdown2({ stanzas }: Interfaces, inputs: Inputs): boolean {
  return (
    inputs.isDirectory(inputs.locate("/usr/share/ifupdown2")) ||
    stanzas.some(
      ({ method, options, isTemplate }) =>
        (!method && !isTemplate) || options.some(({ key }) => IFUPDOWN2_KEY.test(key)),
    )
  );
}

function readLinks(network: Network): Radios {
  for (const link of network.kept()) leaveOutLacking(link, network);
  readSwitches(network);
  readSessions(network);
  readKinds(network);
  network.spreadStarts();
  attachPorts(network);
  const radios = readSupplicants(network);
  for (const link of network.kept()) {
    if (link.section.kind === "bridge") readBridgeOptions(link, network);
    if (link.section.kind === "bond") readBondOptions(link, network);
    readOptions(link, network);
    readIpv6(link, network);
    readVirtualAddresses(link, network);
  }
  return radios;
}

/** In the order of a boot, on which the priorities of rules and the replacement of routes depend. */
function runStanzas(network: Network): void {
  for (const unit of network.units) {
    readCommands(unit, "before", network);
    const { link } = unit;
    for (const one of [link, network.find(link.section.parent)]) one?.bringUp();
    if (unit === link.units[0]) for (const port of link.ports.keys()) port.bringUp();
    if (!link.isLeftOut) readMethod(unit, network);
    readCommands(unit, "after", network);
    readCommands(unit, "down", network);
  }
}
