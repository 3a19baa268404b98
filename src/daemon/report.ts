/** What a plan or a run comes to, in the form that `--json` prints and the control socket carries. */

import { describeStep, type LinkNamer } from "../model/describe-step.js";
import type { Desired } from "../model/state.js";
import type { Failure, Impact, Step, Wait } from "../model/step.js";
import type { Pending } from "./safety/terms.js";

export interface ReportedStep {
  op: "add" | "change" | "delete";
  type: string;
  summary: string;
  /** Null only for a removal whose profile is no longer on record. */
  profile: string | null;
  impact: Impact;
  /** The link that it belongs to; null if it is host-wide. */
  link: string | null;
  note?: string;
}

export interface ReportedWait {
  profile: string;
  link: string | null;
  on: Wait["on"];
  reason: string;
  /** How many routes wait for this. */
  routes: number;
}

export interface ReportedFailure {
  profile: string | null;
  link: string | null;
  summary: string;
  reason: string;
}

export interface Report {
  steps: ReportedStep[];
  /** Routes that are there as declared, and only get netkeel's protocol number. Absent if there is none. */
  adoptions?: ReportedStep[];
  waiting: ReportedWait[];
  failures: ReportedFailure[];
  /** The steps were taken and then undone, because of the failures. */
  rolledBack: boolean;
  /** The change is undone unless it is confirmed. */
  pending?: Pending;
}

export interface ReportContext {
  linkName: LinkNamer;
  /** What was declared before. It is asked for only when a route or rule is removed. */
  former?: () => Desired;
}

export function makeReport(
  { steps, waits, failures }: { steps: readonly Step[]; waits: readonly Wait[]; failures: readonly Failure[] },
  context: ReportContext,
): Report {
  const isAdoption = (step: Step): boolean => step.type === "route" && step.adopts === true;
  const adoptions = steps.filter(isAdoption);
  return {
    steps: reportSteps(adoptions.length > 0 ? steps.filter((step) => !isAdoption(step)) : steps, context),
    ...(adoptions.length > 0 && { adoptions: reportSteps(adoptions, context) }),
    waiting: reportWaits(waits),
    failures: failures.map(({ step, reason }) => ({
      profile: step.profile ?? null,
      link: step.linkName ?? null,
      summary: `${step.op} ${describeStep(step, context.linkName)}`,
      reason,
    })),
    rolledBack: false,
  };
}

export function hasFailed({ failures, waiting }: Report): boolean {
  return failures.length > 0 || waiting.some(({ on }) => on === "helper");
}

export function emptyReport(): Report {
  return { steps: [], waiting: [], failures: [], rolledBack: false };
}

/** `undoing` is the rollback that followed the report's failures. */
export function undoneReport(report: Report, undoing: Report): Report {
  const leftOver = undoing.failures.map((failure) => ({ ...failure, summary: `undo: ${failure.summary}` }));
  return { ...report, waiting: [], failures: [...report.failures, ...leftOver], rolledBack: leftOver.length === 0 };
}

/** The kernel took the steps, and their trial was lost. */
export function withdrawnReport(report: Report, reason: string, undoing: Report): Report {
  return undoneReport(
    { ...report, pending: undefined, failures: [{ profile: null, link: null, summary: "keep the change", reason }] },
    undoing,
  );
}

export function reportSteps(steps: readonly Step[], { linkName, former }: ReportContext): ReportedStep[] {
  let declared: Desired | undefined;
  const formerProfile = (step: Step): string | undefined => {
    declared ??= former?.();
    if (step.type === "route") return declared?.routes.get(step.route.key)?.profile;
    return step.type === "rule"
      ? (declared?.rules.get(step.key) ?? declared?.blockedRules.get(step.key))?.profile
      : undefined;
  };
  const reported: ReportedStep[] = [];
  steps.forEach((step) => {
    if (step.type !== "link" || !("completesCreation" in step))
      reported.push(new LazyStep(step, step.profile ?? formerProfile(step) ?? null, linkName));
  });
  return reported;
}

export function reportWaits(waits: readonly Wait[]): ReportedWait[] {
  const merged = new Map<string, ReportedWait>();
  for (const { profile, linkName, on, reason, routeKey } of waits) {
    const id = `${profile}\n${reason}`;
    const wait = merged.get(id) ?? { profile, link: linkName ?? null, on, reason, routes: 0 };
    if (routeKey !== undefined) wait.routes++;
    merged.set(id, wait);
  }
  return [...merged.values()];
}

export function plainStep({ op, type, summary, profile, impact, link, note }: ReportedStep): ReportedStep {
  return { op, type, summary, profile, impact, link, ...(note !== undefined && { note }) };
}

/** Few of a million routes are ever shown, so a summary is put into words only when it is read. */
class LazyStep implements ReportedStep {
  constructor(
    private readonly step: Step,
    readonly profile: string | null,
    private readonly linkName: LinkNamer,
  ) {}

  get op(): ReportedStep["op"] {
    return this.step.op;
  }

  get type(): string {
    return this.step.type === "item" ? this.step.item.type : this.step.type;
  }

  get impact(): Impact {
    return this.step.impact;
  }

  get link(): string | null {
    return this.step.linkName ?? null;
  }

  get note(): string | undefined {
    return this.step.note;
  }

  get summary(): string {
    return describeStep(this.step, this.linkName);
  }

  toJSON(): ReportedStep {
    return plainStep(this);
  }
}
