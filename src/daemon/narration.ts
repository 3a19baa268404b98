/** The daemon's log lines about steps, waits and failures. */
import type { Step } from "../model/step.js";
import { counted } from "../model/text.js";
import type { Log, LogFields } from "./log.js";
import type { ReportedFailure, ReportedStep, ReportedWait } from "./report.js";

const LINES_A_BATCH = 20;
const DONE = { add: "added", change: "changed", delete: "deleted" } as const;

export function logSteps(
  log: Log,
  steps: readonly ReportedStep[],
  why: (step: ReportedStep) => string | undefined,
): void {
  logSome(
    log.info,
    steps,
    "step",
    (step) => {
      const reasons = [why(step), step.note].filter((reason) => reason !== undefined);
      return `${prefix(step.profile)}${DONE[step.op]} ${step.summary}${reasons.length > 0 ? ` (${reasons.join("; ")})` : ""}`;
    },
    ({ op, type, profile, link, impact }) => ({ op, type, profile, link, impact }),
  );
}

export function logFailures(log: Log, failures: readonly ReportedFailure[]): void {
  logSome(
    log.error,
    failures,
    "failure",
    (failure) => prefix(failure.profile) + describeFailure(failure),
    ({ profile, reason }) => ({ profile, reason }),
  );
}

/** Only what did not wait before. */
export function logNewWaits(log: Log, waits: readonly ReportedWait[], before: readonly ReportedWait[]): void {
  const idOf = ({ profile, reason }: ReportedWait): string => `${profile}\n${reason}`;
  const known = new Set(before.map(idOf));
  const fresh = waits.filter((wait) => !known.has(idOf(wait)));
  const line = (wait: ReportedWait): string =>
    `${prefix(wait.profile)}${wait.on === "conflict" ? "conflict" : "waiting"}: ${wait.reason}`;
  logSome(
    log.warn,
    fresh.filter(({ on }) => on === "conflict"),
    "conflict",
    line,
  );
  logSome(
    log.info,
    fresh.filter(({ on }) => on !== "conflict"),
    "wait",
    line,
  );
}

/** Returns the function to tell of each batch of steps that has been taken. */
export function progressThrough(stages: readonly Step[][], { progress }: Log): (count: number) => void {
  const total = stages.reduce((sum, { length }) => sum + length, 0);
  let done = 0;
  const describe = (): string => `applying: ${Math.floor((100 * done) / total)}% of ${counted(total, "step")}`;
  progress?.show(describe);
  return (count) => {
    done = Math.min(done + count, total);
    progress?.show(describe);
  };
}

export function describeFailure({ summary, reason }: ReportedFailure): string {
  return `cannot ${summary}: ${reason}`;
}

export function describeDrift({ op }: Pick<Step, "op">): string {
  return {
    add: "drift: it had been removed",
    change: "drift: it had been changed",
    delete: "drift: it is not declared",
  }[op];
}

function prefix(profile: string | null): string {
  return profile ? `${profile}: ` : "";
}

function logSome<Item>(
  write: Log["info"],
  items: readonly Item[],
  noun: string,
  line: (item: Item) => string,
  fields?: (item: Item) => LogFields,
): void {
  for (const item of items.slice(0, LINES_A_BATCH)) write(line(item), { event: noun, ...fields?.(item) });
  if (items.length > LINES_A_BATCH) write(`and ${counted(items.length - LINES_A_BATCH, `more ${noun}`)}`);
}
