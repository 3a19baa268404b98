/** Other programs' links get their names first, and the rest of a plan sees them under those. */
import type { ObservedLink } from "../model/link.js";
import type { Desired, Observed } from "../model/state.js";
import type { ChangeLink } from "../model/step.js";
import type { PlanInput } from "./draft.js";

export function renaming(link: ObservedLink, to: string, profile: string | undefined, from = link.name): ChangeLink {
  // Before Linux 6.2 a link must be down to be renamed.
  const impact = link.up ? "flap" : "none";
  return { type: "link", op: "change", link: link.index, linkName: to, renamedTo: from, changes: [], profile, impact };
}

/** Two stages: a link whose name another is to get steps aside first, so that names can be swapped. */
export function planRenames({ desired, observed, ledger }: PlanInput): ChangeLink[][] {
  const due = dueRenames(desired, observed);
  const wanted = new Set(due.values());
  const [aside, final]: [ChangeLink[], ChangeLink[]] = [[], []];
  for (const [link, name] of due) {
    const profile = ledger.links.find(({ index }) => index === link.index)?.profile;
    const interim = wanted.has(link.name) ? `nk${link.index}` : link.name;
    if (interim !== link.name) aside.push(renaming(link, interim, profile));
    final.push(renaming(link, name, profile, interim));
  }
  return [aside, final].filter((steps) => steps.length > 0);
}

/** The kernel as it will be after the renames. */
export function asRenamed(observed: Observed, desired: Desired): Observed {
  const due = dueRenames(desired, observed);
  if (due.size === 0) return observed;
  const links = new Map(observed.links);
  for (const [link, name] of due) links.set(link.index, { ...link, name });
  const byName = new Map([...links.values()].map((link) => [link.name, link]));
  return Object.create(observed, { links: { value: links }, linkNamed: { value: (name: string) => byName.get(name) } });
}

function dueRenames({ names = new Map() }: Desired, observed: Observed): Map<ObservedLink, string> {
  const due = new Map<ObservedLink, string>();
  for (const [index, name] of names) {
    const [link, occupant] = [observed.links.get(index), observed.linkNamed(name)];
    if (link && occupant !== link && (!occupant || names.has(occupant.index))) due.set(link, name);
  }
  return due;
}
