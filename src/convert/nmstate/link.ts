import type { Draft } from "../draft.js";
import type { Job } from "../import/format.js";
import type { Notes } from "../import/notes.js";
import type { Setting } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { portName, portsOf } from "./nodes.js";
import type { State } from "./state.js";

/** An interface that has a profile. */
export interface Link {
  name: string;
  node: YamlNode;
  draft: Draft;
  isShown: boolean;
  /** Its static addresses. */
  subnets: string[];
  /** What a family is set to, where the state says. */
  ipv4?: "off" | "static" | "dynamic";
  ipv6?: "off" | "static" | "dynamic";
}

export interface Context extends Job {
  links: Links;
  state: State;
}

export class Links {
  /** By name, and by profile name. */
  readonly byName = new Map<string, Link>();
  /** Those that netkeel cannot make, and those that nmstate is told to ignore. */
  readonly omitted = new Map<string, "left out" | "ignored">();

  constructor(private readonly notes: Notes) {}

  /** The name by which another profile can refer to it. A device that is only matched is given its profile's. */
  nameFor(reference: Setting): string {
    const link = this.byName.get(reference.value);
    if (link && link.draft.document.link?.name === undefined) {
      link.draft.merge(reference, { link: { name: link.name } });
      this.notes.differs(reference.place, `netkeel renames the device to ${link.name}, since this needs its name`);
    }
    return link?.name ?? reference.value;
  }
}

/** Each port that the controller lists and still has, with its profile. */
export function listedPorts({ name, node }: Link, { links, state, drafts }: Context): [YamlNode, Draft][] {
  return (portsOf(node) ?? []).flatMap((port): [YamlNode, Draft][] => {
    const own = portName(port)?.value ?? "";
    if (!links.omitted.has(own) && state.controllers.get(own)?.name === name)
      return [[port, links.byName.get(own)?.draft ?? drafts.link(own, port.place)]];
    port.skip();
    return [];
  });
}
