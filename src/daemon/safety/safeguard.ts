/** The way back from each change of one source: its checkpoint, its trial and its history. `apply` and the daemon share it. */
import { sinceBoot } from "../../model/duration.js";
import { NetkeelError } from "../../model/error.js";
import { type Desired, NOTHING_DESIRED } from "../../model/state.js";
import type { RestorePoint } from "../../plan/restore-point.js";
import type { Host, HostOptions } from "../host.js";
import { describeFailure } from "../narration.js";
import { makeReport, type Report } from "../report.js";
import { History, type HistoryEntry } from "../state/history.js";
import { type Snapshot, sameFiles } from "../state/last-good.js";
import { type Checkpoint, type Hold, SourceStore, type Trial } from "../state/source-store.js";
import { isOverdue, type Terms, withTerms } from "./terms.js";

export interface Change {
  point: RestorePoint;
  /** `snapshot` is what is in force now; undefined if the change was refused and has been undone. */
  end(report: Report, snapshot: Snapshot | undefined, offered?: string): void;
}

export class Safeguard {
  readonly store: SourceStore;
  lastGood: Snapshot | undefined;
  trial: Trial | undefined;
  hold: Hold | undefined;
  private readonly history: History;
  private pending: { checkpoint: Checkpoint; untrack: () => void } | undefined;

  constructor(
    private readonly host: Host,
    source: string,
    private readonly options: HostOptions,
  ) {
    this.store = new SourceStore(options.stateDir, source, options.log);
    this.history = new History(options.stateDir, options.log);
    this.lastGood = this.store.lastGood();
    this.hold = this.store.hold();
    this.trial = this.store.trial();
    const checkpoint = this.trial && this.store.checkpoint(this.trial.checkpoint);
    if (checkpoint) this.follow(checkpoint);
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
  begin(next: Desired, revisions: string[], terms: Terms | undefined): Change {
    const { keeper, identity } = this.host;
    const point = keeper.restorePoint(next);
    const before = this.trial;
    if (terms && !before)
      this.follow({
        ...identity,
        point,
        entries: [],
        number: this.store.pushCheckpoint({ ...identity, point, entries: [] }),
      });
    const fresh = this.pending && {
      ...identity,
      checkpoint: this.pending.checkpoint.number,
      isManual: false,
      probes: [],
    };
    if (fresh) this.setTrial({ ...withTerms({ ...fresh, ...before }, terms), revisions, isSettled: false });
    const untrack = keeper.track(point);
    keeper.ledger.source = this.store.source;
    const end = (report: Report, snapshot: Snapshot | undefined, offered = revisions[0]): void => {
      untrack();
      if (!snapshot) {
        this.setTrial(before);
        if (!before && fresh) this.store.dropCheckpoint(fresh.checkpoint);
        this.note(offered ?? null, "refused", report.failures.map(describeFailure)[0] ?? null, report.steps);
        return;
      }
      this.record(point, report, snapshot);
      if (this.trial)
        this.setTrial({
          ...withTerms(this.trial, terms),
          revisions: [...new Set([...revisions, snapshot.revision])],
          isSettled: true,
        });
    };
    return { point, end };
  }

  /** Starts a trial, or gives the one that runs more time, without any change. */
  checkpoint(confirmWithinMs: number, present: Desired = NOTHING_DESIRED): void {
    const { keeper, identity } = this.host;
    if (!this.pending) {
      const checkpoint = { ...identity, point: keeper.restorePoint(present), entries: [] };
      this.follow({ ...checkpoint, number: this.store.pushCheckpoint(checkpoint) });
    }
    const fresh = {
      ...identity,
      checkpoint: this.pending?.checkpoint.number ?? 0,
      probes: [],
      revisions: [],
      isSettled: true,
    };
    this.setTrial({ ...fresh, ...this.trial, isManual: true, confirmBy: sinceBoot() + confirmWithinMs });
  }

  /** The source offers another revision with the same effect. */
  rename(snapshot: Snapshot | undefined, offered: string): void {
    if (snapshot) this.keep(snapshot);
    if (this.trial?.revisions.length)
      this.setTrial({ ...this.trial, revisions: [...this.trial.revisions.slice(-10), offered] });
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
    if (checkpoint.entries.length === 0) this.store.dropCheckpoint(checkpoint.number);
    else this.tolerantly(() => this.history.conclude(checkpoint.entries, "confirmed", reason));
  }

  /** Undoes the trial, or else the latest change. `offered` is what the source has now, if that is to be held off too. */
  undo(reason: string, offered?: string): Report {
    const { store, trial, host } = this;
    const checkpoint = this.pending?.checkpoint ?? store.checkpoint();
    const point = checkpoint && this.isOfThisBoot(checkpoint) ? checkpoint.point : undefined;
    const former = checkpoint && store.filesAt(checkpoint.number);
    if (!checkpoint || !(trial || point || former))
      throw new NetkeelError("no-earlier-revision", "There is no earlier revision to return to.");
    this.pending?.untrack();
    const undone = [...(trial?.revisions ?? [this.lastGood?.revision, ...(this.hold?.revisions ?? [])]), offered];
    const desired = point || !former ? undefined : this.options.reader.revisionOf(former.files).desired;
    const nothing = { steps: [], waits: [], failures: [] };
    const outcome = point
      ? host.keeper.rollBack(point)
      : desired
        ? host.keeper.converge(desired, { takeOver: false })
        : nothing;
    const report = makeReport(outcome, host.keeper);
    const revisions = undone
      .filter((revision) => revision !== undefined)
      .filter((revision) => revision !== former?.revision);
    [this.lastGood, this.trial, this.pending] = [former, undefined, undefined];
    // The network is back whatever the disk does. In this order, a crash leaves the trial to be undone again.
    this.tolerantly(() => {
      if (revisions.length > 0) this.setHold({ revisions: [...new Set(revisions)], reason });
      store.restoreFiles(checkpoint.number);
      store.saveTrial(undefined);
      store.dropCheckpoint(checkpoint.number);
      this.history.conclude(checkpoint.entries, "rolled-back", reason);
    });
    if (checkpoint.entries.length + report.steps.length > 0)
      this.note(former?.revision ?? null, "restored", report.failures.map(describeFailure)[0] ?? null, report.steps);
    return report;
  }

  setHold(hold: Hold | undefined): void {
    if (!hold && !this.hold) return;
    this.hold = hold;
    this.tolerantly(() => this.store.saveHold(hold));
  }

  note(
    revision: string | null,
    outcome: HistoryEntry["outcome"],
    reason: string | null,
    steps: Report["steps"],
  ): number | undefined {
    return this.tolerantly(() => this.history.add({ source: this.store.source, revision, outcome, reason }, steps));
  }

  private record(point: RestorePoint, { steps }: Report, snapshot: Snapshot): void {
    const isNew = !this.lastGood || !sameFiles(snapshot.files, this.lastGood.files);
    const id =
      isNew || steps.length > 0
        ? this.note(snapshot.revision, this.trial ? "pending" : "applied", null, steps)
        : undefined;
    const entries = id === undefined ? [] : [id];
    const checkpoint = this.pending?.checkpoint;
    checkpoint?.entries.push(...entries);
    this.tolerantly(() => {
      if (checkpoint) this.store.saveCheckpoint(checkpoint);
      else if (isNew) this.store.pushCheckpoint({ ...this.host.identity, point, entries });
    });
    this.keep(snapshot);
  }

  private keep(snapshot: Snapshot): void {
    if (snapshot.revision !== this.lastGood?.revision) this.tolerantly(() => this.store.saveLastGood(snapshot));
    this.lastGood = snapshot;
  }

  private follow(checkpoint: Checkpoint): void {
    const { point } = checkpoint;
    const isLive = point !== undefined && this.isOfThisBoot(checkpoint);
    this.pending = {
      checkpoint,
      untrack: isLive ? this.host.keeper.track(point, () => this.store.saveCheckpoint(checkpoint)) : () => undefined,
    };
  }

  private setTrial(trial: Trial | undefined): void {
    if (trial || this.trial) this.store.saveTrial(trial);
    this.trial = trial;
    if (trial) return;
    this.pending?.untrack();
    this.pending = undefined;
  }

  private isOfThisBoot({ boot, namespace }: Host["identity"]): boolean {
    return boot === this.host.identity.boot && namespace === this.host.identity.namespace;
  }

  /** For records whose loss harms no network. */
  private tolerantly<Result>(write: () => Result): Result | undefined {
    try {
      return write();
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      this.options.log.warn(error.message);
      return undefined;
    }
  }
}

export function nothingPending(): NetkeelError {
  return new NetkeelError("nothing-pending", "No change is waiting to be confirmed.", {
    hint: "`netkeel history` shows whether one was rolled back.",
  });
}
