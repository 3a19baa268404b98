/** One file as netplan sees it. */
import type { InputFile } from "../import/input-file.js";
import type { Notes } from "../import/notes.js";
import { readYaml, type YamlNode } from "../import/yaml.js";
import { mergeMember } from "./merge.js";

/** What stands under `network`, or the whole of a cloud-init file without that key. */
export function readNetwork(file: InputFile, notes: Notes): YamlNode | undefined {
  // netplan merges a key that a mapping repeats, as it merges files.
  const [root, second] = readYaml(file, notes, mergeMember);
  if (second) notes.ineffective(second.place, "netplan reads only the first document of a file");
  if (!root) return undefined;
  const isBare = !root.has("network") && ["version", "ethernets", "config"].some((key) => root.has(key));
  const network = isBare ? root : root.get("network");
  if (!isBare)
    for (const [key, other] of root.entries())
      if (key !== "network") notes.ineffective(other.place, `${other.name} is outside "network", and is left out`);
  const version = network?.one("version");
  if (version?.value === "1") {
    const hint = "import the files that cloud-init has made of it, such as /etc/netplan/50-cloud-init.yaml";
    return version.error("this is version 1 of cloud-init's format, and netkeel reads version 2", hint);
  }
  if (version && Number.parseInt(version.value, 10) !== 2) return version.invalid("2");
  // This only tells cloud-init to keep out.
  return network?.has("config") && network.get("config")?.value === "disabled" ? undefined : network;
}
