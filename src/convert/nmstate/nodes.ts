/** Ways in which nmstate's values are read, whatever they are about. */
import type { YamlNode } from "../import/yaml.js";

/** `ports` and `slaves` are other names for `port`. */
export const PORT_KEYS = ["port", "ports", "slaves"];

/** A member that must be there. */
export function required(node: YamlNode, key: string): YamlNode | undefined {
  return node.one(key) ?? (node.content instanceof Map ? node.error(`${node.name} needs ${key}`) : undefined);
}

/** nmstate writes "none" as an empty string. */
export function filled(node: YamlNode | undefined, ...keys: string[]): YamlNode | undefined {
  const member = node?.one(...keys);
  return member?.value === "" ? undefined : member;
}

/** The same, where `nmstatectl show` may have hidden it. */
export function revealed(node: YamlNode, key: string): YamlNode | undefined {
  const member = filled(node, key);
  return member?.value === "<_password_hid_by_nmstate>" ? undefined : member;
}

/** An address, unless it is the one that stands for none. */
export function hostAddress(node: YamlNode | undefined, key: string): string | undefined {
  const address = filled(node, key)?.address();
  return address === "0.0.0.0" || address === "::" ? undefined : address;
}

/** A number, unless it is the -1 that leaves the choice to the back end. */
export function chosenNumber(node: YamlNode | undefined, key: string): number | undefined {
  const number = node?.one(key)?.integer();
  return number === -1 ? undefined : number;
}

/** Whether it holds nothing but empty lists, mappings and strings. */
export function isEmpty({ content }: YamlNode): boolean {
  return typeof content === "object" ? [...content.values()].every(isEmpty) : !content;
}

/** Reports a feature by its name, unless its section is empty. */
export function lacksFeature(node: YamlNode | undefined, feature: string, hint?: string): void {
  node?.skip();
  if (node && !isEmpty(node)) node.with("", `${feature} (${node.name})`).lacks(hint);
}

/** Reports a switch or a number that netkeel lacks, unless it has the value that a new link has. */
export function lacksUnless(node: YamlNode | undefined, usual: boolean | number): void {
  if (node && (typeof usual === "boolean" ? node.boolean() : node.integer()) !== usual) node.lacks();
}

/** The nodes of the ports that a bridge, a bond, a team or a VRF lists; undefined if it has no list. */
export function portsOf(node: YamlNode): YamlNode[] | undefined {
  const lists = ["bridge", "link-aggregation", "team", "vrf"]
    .filter((key) => node.has(key))
    .flatMap((key) => [node.get(key)?.get(...PORT_KEYS), node.get(key)?.get("ports-config")])
    .filter((list) => list !== undefined);
  return lists.length > 0 ? lists.flatMap((list) => list.items()) : undefined;
}

/** A port is a name, or a mapping with one. */
export function portName(port: YamlNode): YamlNode | undefined {
  return port.content instanceof Map ? required(port, "name") : port.scalar();
}
