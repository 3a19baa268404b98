import { join } from "node:path";
import { isListOf, type RecordKind, readRecord, writeRecord } from "../../storage/records.js";
import type { Log } from "../log.js";
import { plainStep, type Report, type ReportedStep } from "../report.js";

const HISTORY: RecordKind<{ entries: HistoryEntry[] }> = {
  format: 1,
  isSound: ({ entries }) => isListOf(entries, ({ steps }) => isListOf(steps)),
};
const ENTRIES_KEPT = 100;
const STEPS_KEPT = 50;
const LONGEST_TEXT = 500;

export interface HistoryEntry {
  id: number;
  time: string;
  source: string;
  revision: string | null;
  /** `refused`: by the kernel, and undone. `restored`: a rollback's own steps. */
  outcome: "applied" | "pending" | "confirmed" | "rolled-back" | "refused" | "invalid" | "restored";
  reason: string | null;
  /** The first few. */
  steps: ReportedStep[];
  stepCount: number;
}

/** The latest revisions, oldest first, in bounded space. */
export class History {
  private readonly path: string;

  constructor(
    stateDir: string,
    private readonly log: Log,
  ) {
    this.path = join(stateDir, "history.json");
  }

  entries(): HistoryEntry[] {
    return readRecord(this.path, HISTORY, this.log)?.entries ?? [];
  }

  /** Returns the entry's id. What repeats the latest entry without a step, as after a restart, is not added. */
  add(facts: Pick<HistoryEntry, "source" | "revision" | "outcome" | "reason">, steps: Report["steps"]): number {
    const entries = this.entries();
    const last = entries.at(-1);
    if (last?.revision === facts.revision && last.outcome === facts.outcome && steps.length === 0) return last.id;
    const id = (last?.id ?? 0) + 1;
    const kept = steps
      .slice(0, STEPS_KEPT)
      .map((step) => ({ ...plainStep(step), summary: cut(step.summary), profile: step.profile && cut(step.profile) }));
    const entry = {
      id,
      time: new Date().toISOString(),
      ...facts,
      reason: facts.reason && cut(facts.reason),
      steps: kept,
      stepCount: steps.length,
    };
    this.save([...entries, entry].slice(-ENTRIES_KEPT));
    return id;
  }

  conclude(ids: readonly number[], outcome: HistoryEntry["outcome"], reason: string): void {
    this.save(
      this.entries().map((entry) => (ids.includes(entry.id) ? { ...entry, outcome, reason: cut(reason) } : entry)),
    );
  }

  private save(entries: HistoryEntry[]): void {
    writeRecord(this.path, HISTORY, { entries });
  }
}

function cut(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}
