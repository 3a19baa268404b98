import type { Place } from "../../model/diagnostic.js";
import type { Draft } from "../draft.js";
import type { Job } from "../import/format.js";
import type { Notes } from "../import/notes.js";
import { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { RulePriorities } from "../vocabulary/ip-command.js";
import { IpTables } from "../vocabulary/ip-tables.js";
import { Routes } from "./routes.js";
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

/** What the files say, link by link. */
export class Network {
  readonly notes: Notes;
  readonly links = new Set<Link>();
  /** In the order in which they come up. */
  readonly units: Unit[] = [];
  readonly tables: IpTables;
  readonly routes = new Routes();
  readonly priorities = new RulePriorities();
  private readonly byName = new Map<string, Link>();

  constructor(
    readonly job: Job,
    readonly isIfupdown2: boolean,
  ) {
    this.notes = job.notes;
    this.tables = new IpTables(job.inputs);
  }

  /** Also visits those that are added meanwhile. */
  *kept(): Generator<Link> {
    for (const link of this.links) if (!link.isLeftOut) yield link;
  }

  find(name: string | undefined): Link | undefined {
    return this.byName.get(name ?? "");
  }

  /** The link of that name, which is made when it is first asked for. */
  link(name: string, place: Place): Link {
    const link = this.byName.get(name) ?? new Link(name, this.job.drafts.link(name, place));
    this.byName.set(name, link);
    this.links.add(link);
    return link;
  }

  /** A profile that is not the one of a link's name. */
  addProfile(name: string, place: Place): Link {
    const link = new Link(name, this.job.drafts.add(name, place));
    this.links.add(link);
    return link;
  }

  setParent(link: Link, name: string, place: Place): void {
    link.needs.add(this.link(name, place));
    link.draft.merge({ place }, { link: { parent: name } });
  }

  leaveOut(link: Link, place: Place, feature: string, hint?: string): undefined {
    if (!link.isLeftOut) this.notes.lacks(place, `${link.name}, which needs ${feature},`, hint);
    link.isLeftOut = true;
    this.job.drafts.remove(link.draft);
    return undefined;
  }

  /** Whatever a link needs comes up when that does. */
  spreadStarts(): void {
    for (const start of ["boot", "hotplug"] as const) {
      const reached = new Set([...this.kept()].filter((link) => link.start === start));
      for (const link of reached) {
        link.start ??= start;
        for (const needed of link.needs) reached.add(needed);
      }
    }
  }
}
