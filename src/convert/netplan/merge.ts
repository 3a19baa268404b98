/** How netplan lays a later value over an earlier one: scalars replace, mappings merge, and lists grow. */
import type { Notes } from "../import/notes.js";
import type { YamlNode } from "../import/yaml.js";

const OLD_SPELLINGS = new Map([
  ["aging", "ageing"],
  ["aging-time", "ageing-time"],
  ["all-slaves-active", "all-members-active"],
  ["gratuitious-arp", "gratuitous-arp"],
  ["packets-per-slave", "packets-per-member"],
  ["key", "keys"],
]);
const REPLACED_LISTS = ["link-local", "driver", "port-range"];
/** netplan takes a list of the length that it has already for the same list. */
const COUNTED_LISTS = ["peers", "arp-ip-targets"];

export function mergeMember(members: Map<string, YamlNode>, written: string, later: YamlNode, notes: Notes): void {
  const key = OLD_SPELLINGS.get(written) ?? written;
  const earlier = members.get(key);
  members.set(key, earlier ? merged(key, earlier, later, notes) : later);
}

export function merged(key: string, earlier: YamlNode, later: YamlNode, notes: Notes): YamlNode {
  const [old, added] = [earlier.content, later.content];
  if (added === undefined) return earlier;
  if (old instanceof Map && added instanceof Map) {
    if (key === "parameters" && !added.has("stp")) forgetStp(old, notes);
    for (const [name, member] of added) mergeMember(old, name, member, notes);
    return earlier;
  }
  if (!Array.isArray(old) || !Array.isArray(added) || REPLACED_LISTS.includes(key)) return later;
  if (COUNTED_LISTS.includes(key) && added.length > 0 && old.length === added.length)
    notes.ineffective(later.place, `netplan passes over ${later.name}, since it is as long as the earlier list`);
  else for (const item of added) old.push(item);
  return earlier;
}

function forgetStp(parameters: Map<string, YamlNode>, notes: Notes): void {
  const stp = parameters.get("stp");
  if (stp?.scalar()?.boolean() === false)
    notes.ineffective(stp.place, `${stp.name} has no effect: later parameters without stp turn it on again`);
  parameters.delete("stp");
}
