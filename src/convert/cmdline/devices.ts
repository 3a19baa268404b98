/** The arguments that make links. */

import type { Notes } from "../import/notes.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { bondMonitor } from "../vocabulary/bond-monitor.js";
import { addSourceBalancing } from "../vocabulary/bond-slb.js";
import { bondOption } from "../vocabulary/kernel-options.js";
import { RUNNERS } from "../vocabulary/team.js";
import { fieldsOf } from "./arguments.js";
import type { Link, Links } from "./links.js";

type Reader = (argument: Setting, links: Links, notes: Notes) => void;

const READERS: Readonly<Record<string, Reader>> = {
  bond: readBond,
  bridge: readBridge,
  vlan: readVlan,
  team: readTeam,
  "ib.pkey"(argument, links, notes) {
    leaveOut(links.use(fieldsOf(argument, "name").name, argument.place), "the InfiniBand partition", argument, notes);
  },
};

export function readDevices(all: Section, links: Links, notes: Notes): void {
  for (const argument of all.all(...Object.keys(READERS))) READERS[argument.name]?.(argument, links, notes);
  for (const link of links.all.filter(({ isLeftOut, isLost }) => isLost && !isLeftOut))
    notes.lacks(link.place, `the VLAN ${link.name}, whose parent is left out,`);
}

function readBond(argument: Setting, links: Links, notes: Notes): void {
  const { draft } = readController(argument, "bond0", "eth0,eth1", links);
  const { ports, options, MTU, rest } = fieldsOf(argument, "name", "ports", "options", "MTU");
  if (!ports)
    notes.differs(argument.place, "the bond gets eth0 and eth1 as dracut says; NetworkManager takes only eth0");
  draft.merge(argument, { link: { kind: "bond", mtu: MTU?.integer() }, bond: { mode: "balance-rr" } });
  let balancing: Setting | undefined;
  for (const option of options?.split(/,/) ?? []) {
    const [, key, value = ""] = /^([^=]+)=(.*)$/.exec(option.value) ?? [];
    if (key === "balance-slb") balancing = option.with(value, key);
    // Commas part the options, so semicolons part an option's values.
    else if (key)
      draft.merge(argument, bondOption(key, option.with(value.replaceAll(";", ","), `the bond option ${key}`)));
    else option.invalid("NAME=VALUE pairs with commas between");
  }
  draft.merge(argument, bondMonitor(draft.document.bond));
  addSourceBalancing(draft, balancing, notes);
  rest?.lacks();
}

function readTeam(argument: Setting, links: Links): void {
  const { draft } = readController(argument, "team0", "eth0,eth1", links);
  const { runner, rest } = fieldsOf(argument, "name", "ports", "runner");
  draft.merge(argument, { link: { kind: "team" }, team: { runner: runner?.choice(RUNNERS) ?? "activebackup" } });
  rest?.lacks();
}

function readBridge(argument: Setting, links: Links): void {
  readController(argument, "br0", "eth0", links).draft.merge(argument, { link: { kind: "bridge" } });
  fieldsOf(argument, "name", "ports").rest?.lacks();
}

function readController(argument: Setting, usualName: string, usualPorts: string, links: Links): Link {
  const { name = argument.with(usualName), ports = argument.with(usualPorts) } = fieldsOf(argument, "name", "ports");
  const controller = links.use(name, argument.place);
  for (const port of ports.split(/,/)) {
    const link = links.use(port, argument.place);
    if (link.controller && link.controller !== controller)
      argument.error(`${port.value} is a port of ${link.controller.name} already`);
    link.controller = controller;
  }
  return controller;
}

function readVlan(argument: Setting, links: Links): void {
  const { name, parent, rest } = fieldsOf(argument, "name", "parent");
  const [id] = /(?<!\d)\d+$/.exec(name?.value ?? "") ?? [];
  if (!parent || id === undefined) return void argument.invalid("NAME:PARENT, with a name that ends in the VLAN's id");
  const link = links.use(name, argument.place);
  link.parent = links.use(parent, argument.place);
  if (link.parent.name === undefined) parent.invalid("a name, which ifname= can give to a MAC address");
  // A parent has no addresses unless an ip= gives it some.
  Object.assign(link.parent.isDynamic, { ipv4: false, ipv6: false });
  link.draft.merge(argument, { link: { kind: "vlan", parent: link.parent.name }, vlan: { id: Number(id) } });
  rest?.lacks();
}

function leaveOut(link: Link, feature: string, { place }: Setting, notes: Notes): void {
  link.isLeftOut = true;
  notes.lacks(place, `${feature} ${link.name ?? ""}`.trim());
}
