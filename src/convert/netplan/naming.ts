/** Which device a definition is for, and what other profiles call it. */
import { listMatches } from "../../model/patterns.js";
import { quote } from "../../profile/wording.js";
import type { YamlNode } from "../import/yaml.js";
import { type Link, passedThrough } from "./link.js";

const GLOB = /^!|[*?[]/;
const INFINIBAND_ADDRESS = /^[\da-f]{2}(:[\da-f]{2}){19}$/i;
const LONGEST_NAME = 15;

export function importIdentity(link: Link): void {
  const { definition, node, draft, notes } = link;
  const isPhysical = definition.type === "ethernets" || definition.type === "wifis";
  const [match, newName] = isPhysical ? [node.get("match"), node.one("set-name")] : [];
  const connected = passedThrough(link, "connection.interface-name");
  if (newName && !match) newName.error(`${newName.name} needs "match" to say which device`);
  const [oldName, mac, driver] = [match?.one("name"), match?.one("macaddress"), match?.get("driver")];
  const isPlain = oldName && !GLOB.test(oldName.value) && !mac && !driver;
  const named = newName ?? connected ?? (isPlain ? oldName : undefined);
  if (named || !match) setName(link, named ?? node, named?.value ?? definition.id);
  if (!match || (isPlain && named?.value === oldName.value)) return;
  draft.take(oldName, ({ value }) => ({ match: { name: [value] } }));
  draft.take(mac, (from) => ({ match: { mac: [isInfiniband(from) ? from.value.toLowerCase() : from.mac()] } }));
  draft.take(driver, (from) => ({
    match: { driver: (typeof from.content === "string" ? [from] : from.scalars()).map(({ value }) => value) },
  }));
  if (!draft.document.match && !connected) {
    const names = definition.type === "wifis" ? ["wl*"] : ["en*", "eth*"];
    draft.merge(match, { match: { name: names } });
    notes.differs(match.place, `${match.name} is empty, so the profile takes the devices named ${names.join(" and ")}`);
  }
  if (!named && mayMatchSeveral(link) && (node.has("addresses") || node.has("macaddress")))
    notes.differs(match.place, "netkeel gives static addresses and a MAC only to the first device that matches");
}

export function isInfiniband({ value }: YamlNode): boolean {
  return INFINIBAND_ADDRESS.test(value);
}

export function mayMatchSeveral({ draft }: Link): boolean {
  const { match, link } = draft.document;
  return link?.name === undefined && !match?.mac && GLOB.test(match?.name?.[0] ?? "*");
}

/** Profiles refer to links by name, so a device that is only matched gets one here. */
export function nameOf(link: Link, reference: YamlNode): string {
  const { link: section, match } = link.draft.document;
  if (section?.name !== undefined) return section.name;
  const own = match?.name?.find((one) => one && !GLOB.test(one));
  const name = own ?? link.definition.id.slice(0, LONGEST_NAME);
  setName(link, link.node, name);
  if (own === undefined) {
    const message = `${reference.name} needs the device's name, so netkeel renames it to ${quote(name)}`;
    link.notes.differs(reference.place, message, "to keep the name that it has, write that as link.name");
  }
  return name;
}

export function parentOf({ definition: { parent }, links }: Link, reference: YamlNode): string {
  const link = parent && links.get(parent);
  return link ? nameOf(link, reference) : reference.value;
}

/**
 * Of the definitions that fit a device, networkd takes the first by ID, and NetworkManager only one as well.
 * netkeel would prefer a name to a glob, and add up profiles that have the same name.
 */
export function rankRivals(links: readonly Link[]): void {
  const fileOf = ({ definition }: Link): Buffer => Buffer.from(`${definition.id}.network`);
  const holders = new Map<string, { link: Link; count: number }>();
  const globs: { link: Link; glob: string }[] = [];
  // A radio takes one network at a time anyway.
  const wired = links.filter(({ definition }) => definition.type !== "wifis");
  for (const link of wired.toSorted((one, other) => fileOf(one).compare(fileOf(other)))) {
    const { node, draft, notes, isNetworkManagers } = link;
    const { link: { name, kind } = {}, match, autoconnect, priority } = draft.document;
    const glob = match?.mac || match?.driver ? undefined : match?.name?.[0];
    if (name === undefined && glob && !isNetworkManagers) globs.push({ link, glob });
    if (name === undefined || name === "lo" || autoconnect === false || priority) continue;
    const holder = holders.get(name) ?? { link, count: 0 };
    holders.set(name, holder);
    const wide = isNetworkManagers ? undefined : globs.find((one) => listMatches([one.glob], [name]));
    const rival = holder.link === link ? wide?.link : holder.link;
    if (!rival) continue;
    const fact = `${rival.node.name} fits ${quote(name)} too, and comes first`;
    if (kind || match) notes.differs(node.place, `${fact}, but netkeel uses ${node.name}`);
    else notes.ineffective(node.place, `${fact}, so this profile has a lower priority`);
    if (!kind && !match) draft.merge(node, { priority: -++holder.count });
  }
}

function setName({ draft }: Link, from: YamlNode, name: string): void {
  draft.name = name;
  draft.merge(from, { link: { name } });
}
