import type { Place } from "../../model/diagnostic.js";
import type { Job } from "../import/format.js";
import type { Notes } from "../import/notes.js";
import { RulePriorities } from "../vocabulary/ip-command.js";
import { IpTables } from "../vocabulary/ip-tables.js";
import { Link, type Unit } from "./link.js";
import { Routes } from "./routes.js";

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
