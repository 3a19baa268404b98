/** One file as netplan sees it. */
import type { Diagnostic } from "../../model/diagnostic.js";
import { InputFile } from "../import/input-file.js";
import { Notes } from "../import/notes.js";
import { readYaml, YamlNode } from "../import/yaml.js";
import { mergeMember } from "./merge.js";

const MARK = /\ue000\d+\ue000/g;

/** What stands under `network`, or the whole of a cloud-init file without that key. */
export function readNetwork(file: InputFile, notes: Notes): YamlNode | undefined {
  const [root, second] = readDocuments(file, notes);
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

/**
 * netplan merges a key that a mapping repeats, as it merges files. The YAML reader keeps only the last, so the
 * earlier ones are given a mark that tells them apart, and the text is read again.
 */
function readDocuments(file: InputFile, notes: Notes): YamlNode[] {
  const trial = new Notes();
  const documents = readYaml(file, trial);
  const repeats = trial.diagnostics.filter(({ severity }) => severity !== "error");
  for (const diagnostic of trial.diagnostics) if (diagnostic.severity === "error") notes.add(diagnostic);
  const whole = repeats.length > 0 ? readYaml(marked(file, repeats), new Notes()) : documents;
  return whole.map((root) => rebuilt(root, notes));
}

/** `keys` are in the order of the text. */
function marked(file: InputFile, keys: readonly Diagnostic[]): InputFile {
  let length = 0;
  const starts = file.lines.map((line) => {
    length += line.length + 1;
    return length - line.length - 1;
  });
  const offsets = [...new Set(keys.map(({ line, column }) => (starts[line - 1] ?? 0) + column - 1))].map((offset) =>
    /["']/.test(file.text.charAt(offset)) ? offset + 1 : offset,
  );
  const pieces = offsets.map((offset, index) => `\ue000${index}\ue000${file.text.slice(offset, offsets[index + 1])}`);
  return new InputFile(file.path, file.text.slice(0, offsets[0]) + pieces.join(""));
}

function rebuilt({ name, place, content }: YamlNode, notes: Notes): YamlNode {
  const node = new YamlNode(notes, name.replace(MARK, ""), place, content);
  if (Array.isArray(content)) node.content = content.map((item) => rebuilt(item, notes));
  if (content instanceof Map) {
    const members = new Map<string, YamlNode>();
    for (const [key, member] of content) mergeMember(members, key.replace(MARK, ""), rebuilt(member, notes), notes);
    node.content = members;
  }
  return node;
}
