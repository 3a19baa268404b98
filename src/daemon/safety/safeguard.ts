/** The way back from each change of one source: its checkpoint, its trial and its history. `apply` and the daemon share it. */
import { sinceBoot } from "../../model/duration.js";
import { NetkeelError } from "../../model/error.js";
import { type Desired, NOTHING_DESIRED } from "../../model/state.js";
import type { RestorePoint } from "../../plan/restore-point.js";
import type { Host, HostOptions } from "../host.js";
import type { Outcome } from "../keeper.js";
import { describeFailure } from "../narration.js";
import { makeReport, type Report } from "../report.js";
import { History, type HistoryEntry } from "../state/history.js";
import { revisionIdOf, type Snapshot, sameFiles } from "../state/last-good.js";
import { type Checkpoint, type Hold, SourceStore, type Trial } from "../state/source-store.js";
import { Records } from "./records.js";
import { isOverdue, type Terms, withTerms } from "./terms.js";

const REVISIONS_HELD = 20;

export interface Change {
  point: RestorePoint;
  /** `snapshot` is what is in force now; undefined if the change was refused and has been undone. */
  end(report: Report, snapshot: Snapshot | undefined, offered?: string): void;
}

export class Safeguard {
  readonly store: SourceStore;
  private readonly records: Records;
  private readonly history: History;
  private pending: { checkpoint: Checkpoint; untrack: () => void } | undefined;

  /** `label` is what the history calls the source. */
  constructor(
    private readonly host: Host,
    source: string,
    private readonly options: HostOptions,
    private readonly label = source,
  ) {
    const { stateDir, log } = options;
    const served = host.keeper.ledger.source ?? source;
    if (served !== source && new SourceStore(stateDir, served, log).trial()) {
      throw new NetkeelError("change-pending", `A change from ${served} awaits confirmation.`, {
        hint: "Run `netkeel confirm` or `netkeel rollback` first.",
      });
    }
    this.store = new SourceStore(stateDir, source, log);
    this.history = new History(stateDir, log);
    this.records = new Records(this.store, log);
    const checkpoint = this.trial && this.store.checkpoint(this.trial.checkpoint);
    if (checkpoint) this.follow(checkpoint);
  }

  get lastGood(): Snapshot | undefined {
    return this.records.lastGood;
  }

  get trial(): Trial | undefined {
    return this.records.trial;
  }

  get hold(): Hold | undefined {
    return this.records.hold;
  }

  /** Why a trial that was found on disk cannot go on, if it cannot. */
  lapse(): string | undefined {
    const { trial } = this;
    if (!trial) return undefined;
    if (!this.isOfThisBoot(trial)) return "the host restarted before it was confirmed";
    if (!trial.isSettled) return "netkeel was stopped in the middle of it";
    return isOverdue(trial) ? "it was not confirmed in time" : undefined;
  }

  /** With `terms`, the way back is on disk before the first step. `revisions` are held off if it is taken. */
  begin(next: Desired, revisions: string[], terms: Terms | undefined, isTakeOver = false): Change {
    const { keeper } = this.host;
    const point = keeper.restorePoint(next);
    const before = this.trial;
    if (terms ?? before)
      this.openTrial(point, (trial) => ({ ...withTerms(trial, terms), revisions, isSettled: false }));
    const untrack = keeper.track(point);
    keeper.ledger.source = this.store.source;
    const end: Change["end"] = (report, snapshot, offered = revisions[0]) => {
      untrack();
      if (snapshot) this.record(point, report, snapshot, isTakeOver);
      else this.note(offered ?? null, "refused", report.failures.map(describeFailure)[0] ?? null, report.steps);
      const all = [...new Set([...revisions, snapshot?.revision ?? ""])];
      this.setTrial(
        snapshot ? this.trial && { ...withTerms(this.trial, terms), revisions: all, isSettled: true } : before,
      );
    };
    return { point, end };
  }

  /** Starts a trial, or gives the one that runs more time, without any change. */
  checkpoint(confirmWithinMs: number, present: Desired = NOTHING_DESIRED): void {
    this.openTrial(this.host.keeper.restorePoint(present), (trial) => ({
      ...trial,
      isManual: true,
      confirmBy: sinceBoot() + confirmWithinMs,
    }));
  }

  /** The source offers another revision with the same effect. */
  rename(snapshot: Snapshot | undefined, offered: string): void {
    const { trial } = this;
    if (snapshot) this.records.lastGood = snapshot;
    this.setTrial(
      trial?.revisions.length && !trial.revisions.includes(offered)
        ? { ...trial, revisions: including(trial.revisions, offered) }
        : trial,
    );
  }

  /** Returns whether that confirms the change. */
  probesPassed(mayConfirm: boolean): boolean {
    const { trial } = this;
    const confirms = trial?.confirmBy === undefined || (mayConfirm && !trial.isManual);
    if (confirms) this.confirm("its probes passed");
    else this.setTrial({ ...trial, probes: [], probesBy: undefined });
    return confirms;
  }

  confirm(reason: string): void {
    const checkpoint = this.pending?.checkpoint;
    if (!checkpoint) throw nothingPending();
    this.setTrial(undefined);
    this.records.tolerantly(() => this.history.conclude(checkpoint.entries, "confirmed", reason));
  }

  /** Throws unless all that has been decided is on disk, as it must be before a process without a daemon ends. */
  requireSaved(): void {
    this.records.save();
  }

  /** Undoes the trial, or else the latest change. `offered` is what the source has now, if that is to be held off too. */
  undo(reason: string, offered?: string): Report {
    const { store, records, trial, lastGood } = this;
    if (!trial) records.save();
    const checkpoint = this.pending?.checkpoint ?? store.checkpoint();
    const former = checkpoint && store.filesAt(checkpoint.number);
    this.pending?.untrack();
    const outcome = checkpoint && this.goBack(checkpoint, former);
    if (!checkpoint || !outcome)
      throw new NetkeelError("no-earlier-revision", "There is no earlier revision to return to.");
    const report = makeReport(outcome, this.host.keeper);
    const ids = (snapshot: Snapshot | undefined): string[] =>
      snapshot ? [snapshot.revision, revisionIdOf(snapshot.files)] : [];
    const undone = [
      ...(trial?.revisions ?? []),
      ...ids(lastGood),
      ...(trial ? [] : (this.hold?.revisions ?? [])),
      offered ?? "",
    ];
    const revisions = [...new Set(undone)].filter((revision) => revision !== "" && !ids(former).includes(revision));
    if (revisions.length > 0) records.hold = { revisions, reason };
    records.lastGood = former;
    records.obsolete.push(checkpoint.number);
    this.setTrial(undefined);
    records.tolerantly(() => this.history.conclude(checkpoint.entries, "rolled-back", reason));
    if (checkpoint.entries.length + report.steps.length > 0)
      this.note(former?.revision ?? null, "restored", report.failures.map(describeFailure)[0] ?? null, report.steps);
    return report;
  }

  setHold(hold: Hold | undefined): void {
    this.records.hold = hold;
    this.records.saveWhenPossible();
  }

  /** The revision has the same files as one that is held off. */
  holdAlso(revision: string): void {
    const { hold } = this;
    if (hold && !hold.revisions.includes(revision))
      this.setHold({ ...hold, revisions: including(hold.revisions, revision) });
  }

  note(
    revision: string | null,
    outcome: HistoryEntry["outcome"],
    reason: string | null,
    steps: Report["steps"],
  ): number | undefined {
    return this.records.tolerantly(() => this.history.add({ source: this.label, revision, outcome, reason }, steps));
  }

  private goBack(checkpoint: Checkpoint, former: Snapshot | undefined): Outcome | undefined {
    const { keeper } = this.host;
    const point = this.isOfThisBoot(checkpoint) ? checkpoint.point : undefined;
    // Before a boot's first change the kernel was blank, which is not the revision before.
    const wasBlank = point?.ledger.source === undefined && former !== undefined && !this.trial;
    const declared = (): Desired => this.options.reader.revisionOf(former?.files ?? []).desired;
    if (point && !wasBlank) return keeper.rollBack(point, declared);
    if (former) return keeper.converge(declared(), { takeOver: false });
    return this.trial && { steps: [], waits: [], failures: [] };
  }

  /** Throws, and leaves all as it was, if the trial cannot be put on disk. */
  private openTrial(point: RestorePoint, amend: (trial: Trial) => Trial): void {
    const { records, store, trial: before } = this;
    const { identity } = this.host;
    records.save();
    if (!this.pending)
      this.follow({
        ...identity,
        point,
        entries: [],
        number: store.pushCheckpoint({ ...identity, point, entries: [] }),
      });
    const checkpoint = this.pending?.checkpoint.number ?? 0;
    records.trial = amend(
      before ?? { ...identity, checkpoint, isManual: false, probes: [], revisions: [], isSettled: true },
    );
    try {
      records.save();
    } catch (error) {
      this.setTrial(before);
      throw error;
    }
  }

  private record(point: RestorePoint, { steps }: Report, snapshot: Snapshot, isTakeOver: boolean): void {
    const { records, store } = this;
    const isNew = !this.lastGood || !sameFiles(snapshot.files, this.lastGood.files);
    const id =
      isNew || steps.length > 0
        ? this.note(snapshot.revision, this.trial ? "pending" : "applied", null, steps)
        : undefined;
    const entries = id === undefined ? [] : [id];
    const checkpoint = this.pending?.checkpoint;
    checkpoint?.entries.push(...entries);
    records.tolerantly(() => {
      if (checkpoint) store.saveCheckpoint(checkpoint);
      else if ((isNew || (isTakeOver && steps.length > 0)) && records.saveWhenPossible())
        store.pushCheckpoint({ ...this.host.identity, point, entries });
    });
    records.lastGood = snapshot;
  }

  private follow(checkpoint: Checkpoint): void {
    const { point } = checkpoint;
    const isLive = point !== undefined && this.isOfThisBoot(checkpoint);
    this.pending = {
      checkpoint,
      untrack: isLive ? this.host.keeper.track(point, () => this.store.saveCheckpoint(checkpoint)) : () => undefined,
    };
  }

  /** The checkpoint of a trial that ends stays for `rollback`, if anything has changed since. */
  private setTrial(trial: Trial | undefined): void {
    const { records, pending } = this;
    if (!trial && pending) {
      if (pending.checkpoint.entries.length === 0) records.obsolete.push(pending.checkpoint.number);
      pending.untrack();
      this.pending = undefined;
    }
    records.trial = trial;
    records.saveWhenPossible();
  }

  private isOfThisBoot({ boot, namespace }: Host["identity"]): boolean {
    return boot === this.host.identity.boot && namespace === this.host.identity.namespace;
  }
}

export function nothingPending(): NetkeelError {
  return new NetkeelError("nothing-pending", "No change is waiting to be confirmed.", {
    hint: "`netkeel history` shows whether one was rolled back.",
  });
}

/** The first few say what was undone, and stay. */
function including(revisions: readonly string[], revision: string): string[] {
  return [...(revisions.length < REVISIONS_HELD ? revisions : revisions.toSpliced(REVISIONS_HELD / 2, 1)), revision];
}
