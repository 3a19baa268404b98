import type { Draft } from "../draft.js";
import type { Job } from "../import/format.js";
import type { YamlNode } from "../import/yaml.js";
import type { Definition, Definitions } from "./definitions.js";

/** A definition on its way to a profile. */
export interface Link extends Job {
  definition: Definition;
  node: YamlNode;
  draft: Draft;
  /** Otherwise networkd renders it. */
  isNetworkManagers: boolean;
  definitions: Definitions;
  /** All that are imported. */
  links: ReadonlyMap<Definition, Link>;
}

/** Reports a setting that does nothing in the original either. */
export function passOver({ notes }: Job, setting: YamlNode | undefined, reason: string): undefined {
  setting?.skip();
  if (setting) notes.ineffective(setting.place, `${setting.name} has no effect: ${reason}`);
  return undefined;
}

/** The same without a word for a setting that asks for nothing. */
export function passOverUnlessOff(job: Job, setting: YamlNode | undefined, reason: string): void {
  const isEmpty = Array.isArray(setting?.content) && setting.content.length === 0;
  if (isEmpty || /^(false|no|off|n)$/i.test(setting?.value ?? "")) setting?.skip();
  else passOver(job, setting, reason);
}

/** A setting that netplan hands only to networkd. */
export function forNetworkd(link: Link, setting: YamlNode | undefined): YamlNode | undefined {
  return link.isNetworkManagers ? passOver(link, setting, "netplan does not hand it to NetworkManager") : setting;
}

/** One of the keyfile settings that netplan hands to NetworkManager as they are, and that beat its own. */
export function passedThrough({ node }: Pick<Link, "node">, key: string): YamlNode | undefined {
  const setting = node.get("networkmanager")?.get("passthrough")?.one(key);
  return setting?.value ? setting : undefined;
}

export function required({ node }: Link, key: string): YamlNode | undefined {
  return node.one(key) ?? node.error(`${node.name} needs "${key}"`);
}
