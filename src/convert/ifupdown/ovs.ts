/** The stanzas for Open vSwitch's own script, as Debian and Proxmox have them. */
import { listing } from "../vocabulary/ovs.js";
import { roleOf, type Scripted, scriptedBridge, scriptedLack, scriptedPort } from "../vocabulary/ovs-scripts.js";
import { reportCommand } from "./invocation.js";
import type { Link } from "./link.js";
import type { Network } from "./network.js";
import { COMMAND_KEY } from "./stanzas.js";

export function readSwitches(network: Network): void {
  const ports = new Map<Link, Scripted>();
  for (const link of network.kept()) {
    const scripted = scriptedOf(link);
    const lack = scripted && scriptedLack(scripted);
    if (lack) network.leaveOut(link, lack.at.place, lack.feature);
    else if (scripted && roleOf(scripted) === "bridge")
      link.draft.merge(scripted.type, scriptedBridge(scripted, network.notes));
    else if (scripted) ports.set(link, scripted);
    if (scripted) link.draft.take(link.options.one("ovs-mtu"), (from) => ({ link: { mtu: from.integer() } }));
  }
  for (const [link, scripted] of ports) readPort(link, scripted, network);
  for (const link of network.kept()) {
    const listed = link.section.kind === "ovs" ? link.options.all("ovs-ports").flatMap((list) => list.split()) : [];
    for (const { value, place } of listed.filter(({ value }) => !network.find(value)?.options.has("ovs-type")))
      network.notes.ineffective(place, `${value} becomes no port: no stanza gives it an ovs_type`);
  }
}

function readPort(link: Link, scripted: Scripted, network: Network): undefined {
  const named = link.options.one("ovs-bridge");
  const bridge = network.find(named?.value);
  if (!named || !bridge || bridge.section.kind !== "ovs")
    return network.leaveOut(link, (named ?? scripted.type).place, "an Open vSwitch bridge outside these files");
  bridge.draft.merge(named, listing(scriptedPort(scripted, network.notes), bridge.name));
  // A port brings up its bridge, which has all of its ports.
  if (link.start === "boot") bridge.start = "boot";
  const role = roleOf(scripted);
  if (role === "system" || role === "internal") {
    link.switchRole = role;
    bridge.needs.add(link);
    return;
  }
  const mtu = link.section.mtu ?? link.units.flatMap(({ options }) => options.one("mtu")?.integer() ?? []).at(-1);
  for (const { value, place } of scripted.interfaces?.split() ?? []) {
    const member = network.link(value, place);
    member.switchRole = "system";
    member.draft.merge(link, { link: { mtu } });
    bridge.needs.add(member);
  }
  dissolve(link, network);
}

/** A bond or a patch port is no link, and has no profile. */
function dissolve(link: Link, network: Network): void {
  for (const { stanza, options } of link.units) {
    for (const { key, setting } of stanza.options) if (COMMAND_KEY.test(key)) reportCommand(setting);
    options.reportRest();
  }
  link.options.reportRest();
  link.isLeftOut = true;
  network.job.drafts.remove(link.draft);
}

function scriptedOf({ name, options }: Link): Scripted | undefined {
  const type = options.has("ovs-type") ? options.one("ovs-type") : undefined;
  if (!type) return undefined;
  const joined = (key: string, glue: string) => {
    const lines = options.all(key);
    return lines[0]?.with(lines.map(({ value }) => value.replace(/\$\{?IFACE\}?/g, name)).join(glue));
  };
  return {
    name,
    type,
    options: joined("ovs-options", " "),
    extra: joined("ovs-extra", " -- "),
    interfaces: options.one("ovs-bonds"),
    peer: options.one("ovs-patch-peer"),
  };
}
