import type { Place } from "../../model/diagnostic.js";
import type { Draft } from "../draft.js";
import { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import type { Stanza } from "./stanzas.js";

/** One profile in the making. */
export class Link {
  readonly units: Unit[] = [];
  /** Of all its stanzas, the options that concern the link as a whole. */
  readonly options: Section;
  /** The links that come up with this one. */
  readonly needs = new Set<Link>();
  /** Its ports, each with the option that makes it one. */
  readonly ports = new Map<Link, Setting>();
  /** What brings it up without being asked. */
  start: "boot" | "hotplug" | undefined;
  /** If an Open vSwitch bridge lists it: as a device, or as a link that the switch makes. */
  switchRole: "system" | "internal" | undefined;
  isLeftOut = false;

  constructor(
    readonly name: string,
    readonly draft: Draft,
  ) {
    this.options = new Section(name, draft.place);
  }

  get place(): Place {
    return this.draft.place;
  }

  get section() {
    return this.draft.document.link ?? {};
  }

  /** Undoes a command that left it down. */
  bringUp(): void {
    delete this.section.up;
  }
}

/** A stanza as it is applied to a link. */
export interface Unit {
  link: Link;
  stanza: Stanza;
  /** What `$IFACE` is: the link's name or an alias. Undefined where a pattern picks the device. */
  device: string | undefined;
  /** The options that belong to its method. */
  options: Section;
}
