/** Takes the kernel from one selection of files to the next, and finds out whose fault a refusal is. */

import { formatPlace } from "../model/diagnostic.js";
import type { Offer } from "../sources/source.js";
import type { Log } from "./log.js";
import { describeFailure } from "./narration.js";
import type { Reader } from "./reader.js";
import type { Report } from "./report.js";
import { type Selection, select } from "./selection.js";
import { sameContent, sameFiles } from "./state/last-good.js";

export interface Adoption {
  report: Report;
  /** What is in force afterwards. */
  selection: Selection;
  isWhollyRefused: boolean;
}

/** A directory's change that the kernel refuses is undone, and the other files' changes are tried without it. A commit is all or nothing. */
export function adopt(
  reader: Reader,
  offer: Offer,
  first: Selection,
  before: Selection,
  attempt: (selection: Selection) => Report,
): Adoption {
  const refused = new Map<string, string>();
  const failures: Report["failures"] = [];
  for (let selection = first; ; ) {
    const report = attempt(selection);
    failures.push(...report.failures);
    if (!report.rolledBack)
      return { selection, report: { ...report, failures, rolledBack: refused.size > 0 }, isWhollyRefused: false };
    const refusal = { report: { ...report, failures }, isWhollyRefused: true };
    if (offer.commit !== undefined) return { ...refusal, selection: before };
    for (const [path, reason] of blame(report, selection, before)) refused.set(path, reason);
    selection = select(reader, offer, before.revision.files, refused);
    if (sameFiles(selection.revision.files, before.revision.files)) return { ...refusal, selection };
  }
}

/** The changed files whose profiles failed; if there are none, every change, removals too. */
function blame({ failures }: Report, { revision }: Selection, before: Selection): Map<string, string> {
  const earlier = new Map(before.revision.files.map((file) => [file.path, file]));
  const changed = revision.files.filter((file) => !sameContent(file, earlier.get(file.path))).map(({ path }) => path);
  const blamed = new Map<string, string>();
  for (const failure of failures) {
    const path = revision.profiles.find(({ id }) => id === failure.profile)?.file;
    if (path !== undefined && changed.includes(path) && !blamed.has(path)) blamed.set(path, describeFailure(failure));
  }
  if (blamed.size > 0) return blamed;
  const removed = [...earlier.keys()].filter((path) => !revision.files.some((file) => file.path === path));
  const reason = failures[0]
    ? `${failures[0].profile ?? "netkeel"} then ${describeFailure(failures[0])}`
    : "the kernel refused it";
  return new Map([...changed, ...removed].map((path) => [path, reason]));
}

/** Only what was not wrong before. */
export function logProblems(log: Log, now: Selection, before: Selection | undefined): void {
  const lineOf = (one: Selection["diagnostics"][number]): string =>
    `${formatPlace(one)}: ${one.message}${one.hint === undefined ? "" : ` (${one.hint})`}`;
  const known = new Set(before?.diagnostics.map(lineOf));
  for (const diagnostic of now.diagnostics) {
    if (!known.has(lineOf(diagnostic))) log[diagnostic.severity === "error" ? "error" : "warn"](lineOf(diagnostic));
  }
  for (const [path, reason] of now.setAside) {
    if (before?.setAside.get(path) === reason) continue;
    const isHeld = now.revision.files.some((file) => file.path === path);
    log.warn(isHeld ? `${path}: its last good version stands` : `${path} is not applied`);
  }
}
