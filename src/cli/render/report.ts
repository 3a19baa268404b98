/** A plan, or what was applied, as a diff. */

import { describeFailure } from "../../daemon/narration.js";
import type { Report, ReportedStep, ReportedWait } from "../../daemon/report.js";
import type { Pending } from "../../daemon/safety/terms.js";
import { counted } from "../../model/text.js";
import { ROLLBACK } from "../../plan/restore-point.js";
import { type Paint, painter, printJson, printLines, type Style, wantsColour } from "../output.js";
import { type Output, STDERR, STDOUT } from "../streams.js";

export type Tense = "planned" | "applied" | "restored" | "declared";

const OPS = ["add", "change", "delete"] as const;
const MARKS: Record<ReportedStep["op"], [mark: string, style: Style]> = {
  add: ["+", "green"],
  change: ["~", "yellow"],
  delete: ["-", "red"],
};
const WORDS = {
  planned: { add: "to add", change: "to change", delete: "to delete" },
  applied: { add: "added", change: "changed", delete: "deleted" },
} as const;
const TITLES = { planned: "Plan", applied: "Applied", restored: "Rolled back", declared: "Plan" } as const;
/** A run of like steps is cut to its first few once it is longer than this. */
const LONG_RUN = 12;
const SHOWN_OF_RUN = 5;
const SHOWN_PROBLEMS = 20;

export function printReport(report: Report, tense: Tense, { json }: { json?: boolean }, stream: Output = STDOUT): void {
  if (json) printJson(report, stream);
  else if (!report.rolledBack) printLines(renderReport(report, tense, painter(wantsColour(stream))), stream);
  printLines(renderFailures(report, painter(wantsColour(STDERR))), STDERR);
}

function renderReport({ steps, adoptions, waiting, pending }: Report, tense: Tense, paint: Paint): string[] {
  const groups = new Map<string | null, ReportedStep[]>();
  let group: ReportedStep[] = [];
  steps.forEach((step) => {
    if (step.link !== group[0]?.link) {
      group = groups.get(step.link) ?? [];
      groups.set(step.link, group);
    }
    group.push(step);
  });
  const hostWideLast = [...groups].sort(([one], [other]) => Number(one === null) - Number(other === null));
  const onTrial = steps.length + waiting.length > 0 || adoptions ? "The change" : "Whatever changes during the trial";
  return [
    ...hostWideLast.flatMap(([link, own]) => [heading(link, own, paint), ...renderGroup(own, paint), ""]),
    ...renderWaits(
      "waiting",
      waiting.filter(({ on }) => on !== "helper"),
      paint,
    ),
    ...renderWaits(
      "failed",
      waiting.filter(({ on }) => on === "helper"),
      paint,
    ),
    ...(adoptions ? [describeAdoptions(adoptions.length, tense)] : []),
    totals(steps, waiting, tense, paint),
    ...(pending ? [paint("bold", describePending(pending, onTrial))] : []),
  ];
}

export function describePending({ secondsLeft, awaits }: Pending, subject = "The change"): string {
  return `${subject} is undone in ${secondsLeft}s unless ${awaits === "probes" ? "its probes pass" : "`netkeel confirm` is run"}.`;
}

function describeAdoptions(count: number, tense: Tense): string {
  const routes = counted(count, "route that is there already", "routes that are there already");
  return `${tense === "planned" ? "Will adopt" : "Adopted"} ${routes}.`;
}

function heading(link: string | null, group: readonly ReportedStep[], paint: Paint): string {
  const profiles = new Set<string>();
  for (const { profile } of group) if (profile && profile !== ROLLBACK) profiles.add(profile);
  const from =
    profiles.size > 3
      ? counted(profiles.size, "profile")
      : `${profiles.size > 1 ? "profiles" : "profile"} ${[...profiles].join(", ")}`;
  return paint("bold", link ?? "host-wide") + (profiles.size > 0 ? paint("dim", `  (${from})`) : "");
}

function renderGroup(group: readonly ReportedStep[], paint: Paint): string[] {
  const lines: string[] = [];
  for (let start = 0, end = 0; start < group.length; start = end) {
    const first = group[start];
    if (!first) break;
    const isLike = (step: ReportedStep | undefined): boolean =>
      step?.op === first.op && step.type === first.type && step.impact === first.impact;
    while (isLike(group[end])) end++;
    const shown = end - start > LONG_RUN ? SHOWN_OF_RUN : end - start;
    for (const step of group.slice(start, start + shown)) lines.push(renderStep(step, paint));
    if (shown === end - start) continue;
    const [mark, style] = MARKS[first.op];
    const more = counted(
      end - start - shown,
      `more ${first.type}`,
      `more ${first.type}${first.type.endsWith("s") ? "es" : "s"}`,
    );
    lines.push(`  ${paint(style, `${mark} ... and ${more}`)}${paint("dim", "  (--json lists them all)")}`);
  }
  return lines;
}

export function renderStep({ op, summary, impact, note }: ReportedStep, paint: Paint): string {
  const [mark, style] = MARKS[op];
  const warning = impact === "none" ? "" : `  ${paint("bold", `[${impact}]`)}`;
  return `  ${paint(style, `${mark} ${summary}`)}${warning}${note === undefined ? "" : paint("dim", `  (${note})`)}`;
}

function renderWaits(title: string, waiting: readonly ReportedWait[], paint: Paint): string[] {
  if (waiting.length === 0) return [];
  const lines = waiting.slice(0, SHOWN_PROBLEMS).map(({ profile, on, reason, routes }) => {
    const affected = routes > 0 && on !== "conflict" ? ` (${counted(routes, "route")})` : "";
    return `  ${paint("yellow", `${profile ? `${profile}: ` : ""}${on === "conflict" ? "conflict: " : ""}${reason}${affected}`)}`;
  });
  const more = waiting.length - lines.length;
  return [paint("bold", title), ...lines, ...(more > 0 ? [`  ... and ${more} more`] : []), ""];
}

function totals(steps: readonly ReportedStep[], waiting: readonly ReportedWait[], tense: Tense, paint: Paint): string {
  const time = tense === "planned" || tense === "declared" ? "planned" : "applied";
  if (steps.length === 0 && tense === "declared") return "No changes to the declared state.";
  if (steps.length === 0 && tense === "restored") return "Rolled back; the kernel needed no change.";
  if (steps.length === 0)
    return waiting.length > 0 ? "No changes for now." : "No changes: the kernel matches the profiles.";
  const tally = { add: 0, change: 0, delete: 0, none: 0, flap: 0, recreate: 0 };
  for (const { op, impact } of steps) {
    tally[op]++;
    tally[impact]++;
  }
  const counts = OPS.map((op) => counted(tally[op], WORDS[time][op], WORDS[time][op])).join(", ");
  const disruptive = tally.flap + tally.recreate;
  const verb = time === "planned" ? "will interrupt" : "interrupted";
  const warning = disruptive > 0 ? ` ${paint("bold", `${counted(disruptive, "step")} ${verb} traffic.`)}` : "";
  return `${TITLES[tense]}: ${counts}.${warning}`;
}

function renderFailures({ failures, rolledBack, steps }: Report, paint: Paint): string[] {
  const lines = failures
    .slice(0, SHOWN_PROBLEMS)
    .map(
      (failure) =>
        `${paint("red", "error:")} ${paint(undefined, `${failure.profile ? `profile ${failure.profile}: ` : ""}${describeFailure(failure)}`)}`,
    );
  if (failures.length > lines.length) lines.push(`... and ${counted(failures.length - lines.length, "more failure")}`);
  return rolledBack ? [...lines, steps.length > 0 ? "The change was undone." : "The network is as it was."] : lines;
}
