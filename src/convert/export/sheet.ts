import type { Place } from "../../model/diagnostic.js";
import { HOST_WIDE, type Item, type ItemType } from "../../model/items/item.js";
import type { ObservedLink } from "../../model/link.js";
import type { Survey } from "../../model/survey.js";
import type { Draft, Patch } from "../draft.js";
import type { Drafts } from "../drafts.js";
import type { Notes } from "../import/notes.js";

/** What an export is written on. Each piece has a subject, which stands where an import has a file and a line. */
export class Sheet {
  /** By ifindex, the links that are exported. */
  readonly links = new Map<number, ObservedLink>();

  constructor(
    readonly survey: Survey,
    readonly drafts: Drafts,
    readonly notes: Notes,
    /** The subjects that validation has refused before. */
    private readonly refused: ReadonlyMap<string, unknown>,
  ) {}

  /** Without a link it is host-wide. Returns whether it was taken. */
  put(link: ObservedLink | undefined, subject: string, patch: Patch): boolean {
    if (this.refused.has(subject) || (link && this.refused.has(subjectOfLink(link)))) return false;
    this.draftOf(link).merge({ place: placeOf(subject) }, patch);
    return true;
  }

  draftOf(link: ObservedLink | undefined): Draft {
    return link ? this.drafts.link(link.name, placeOf(subjectOfLink(link))) : this.drafts.host(placeOf("this host"));
  }

  leaveOut(subject: string, reason: string, hint?: string): void {
    const message = `left out, since ${reason}`;
    this.notes.add({ ...placeOf(subject), severity: "warning", code: "no-equivalent", message, ...(hint && { hint }) });
  }

  /** An exported link. */
  linkNamed(name: unknown): ObservedLink | undefined {
    return this.links.get(this.survey.observed.linkNamed(String(name))?.index ?? 0);
  }

  itemsOf(type: ItemType, link?: ObservedLink): Item[] {
    return [...this.survey.observed.itemsOf(type, link?.index ?? HOST_WIDE)];
  }

  sysctl(id: string, link?: ObservedLink): string | undefined {
    return this.survey.observed.item("sysctl", link?.index ?? HOST_WIDE, id)?.values.value?.toString();
  }
}

export function subjectOfLink({ name }: ObservedLink): string {
  return `link ${name}`;
}

export function placeOf(subject: string): Place {
  return { file: subject, line: 0, column: 0 };
}

/** Values that come from the option tables have no type of their own. Validation judges them. */
export function patchOf(section: string, values: unknown): Patch {
  return { [section]: values };
}
