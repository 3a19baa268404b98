import type { Intent } from "../desired/desire.js";
import { NetkeelError } from "../model/error.js";
import { itemKey } from "../model/items/item.js";
import { type Desired, NOTHING_DESIRED } from "../model/state.js";
import { type Failure, objectOf, type Step, type Wait } from "../model/step.js";
import type { RestorePoint } from "../plan/restore-point.js";
import type { ConvergeOptions, Keeper, Outcome } from "./keeper.js";
import type { Log } from "./log.js";
import type { Meter } from "./meter.js";
import { describeDrift, logFailures, logNewWaits, logSteps } from "./narration.js";
import { Pacing } from "./pacing.js";
import { makeReport, type Report, reportSteps, reportWaits } from "./report.js";
import type { Resolved } from "./resolved.js";

/** Another program's route leaves without an event that reaches netkeel, so a conflict is looked at on a timer. So is a lookup that has failed. */
const FIRST_CONFLICT_LOOK_MS = 1000;
const LONGEST_CONFLICT_LOOK_MS = 10_000;
const RETRY_AFTER_ERROR_MS = 1000;
const DEFAULT_RECHECK_MS = 30_000;
/** Each router advertisement makes the kernel report an address. After this many vain looks in a slice of time, one serves for the rest. */
const EVENT_BUDGET = { looks: 10, milliseconds: 100 } as const;

/** Keeps the kernel at the desired state in force: repairs drift, ends waits and retries failures. */
export class Upkeep {
  /** Undefined until a revision is in force: nothing is repaired, and nothing removed. */
  desired: Intent | undefined;
  /** What that came to at the latest look. */
  resolved: Resolved = NOTHING_DESIRED;
  waits: Wait[] = [];
  /** Called after each look, with the steps that it took. */
  onConcluded: (steps: readonly Step[]) => void = () => undefined;
  /** By object: what the kernel refuses, and what is left alone for now because of a fight. */
  readonly failures = new Map<string, Failure>();
  private readonly pacing = new Pacing();
  private timer: NodeJS.Timeout | undefined;
  private isStopped = false;
  private conflictLook = { delay: 0, at: 0 };
  private slice: { endsAt: number; looks: number; timer?: NodeJS.Timeout } = { endsAt: 0, looks: 0 };
  private readonly recheckTimer: NodeJS.Timeout;

  constructor(
    private readonly keeper: Keeper,
    private readonly takeOver: boolean,
    private readonly log: Log,
    private readonly meter: Meter,
    recheckMs = DEFAULT_RECHECK_MS,
  ) {
    this.recheckTimer = setInterval(() => this.guarded(() => this.recheck()), recheckMs).unref();
    keeper.resolver.onNews(() => this.lookSoon());
    this.listen();
  }

  /** At start, all that can be applied is. */
  start(desired: Intent, former: () => Desired): Report {
    this.desired = desired;
    const outcome = this.converge(desired, { takeOver: this.takeOver });
    const report = makeReport(outcome, { linkName: this.keeper.linkName, former });
    logSteps(this.log, report.steps, () => undefined);
    this.conclude(outcome, []);
    return report;
  }

  /** Goes on from where a rollback has left the kernel. */
  resume(desired: Intent | undefined): void {
    this.desired = desired;
    this.resolved = NOTHING_DESIRED;
    if (!desired) this.keeper.resolver.serve(NOTHING_DESIRED, this.keeper.ledger);
    this.pacing.reset();
    this.failures.clear();
    this.waits = [];
    this.guarded(() => this.repair());
  }

  wouldChange(desired: Desired, takeOver: boolean): boolean {
    const { stages, waits } = this.keeper.preview(desired, takeOver || this.takeOver);
    this.lookSoon();
    const known = new Set(this.waits.map(({ routeKey, reason }) => `${routeKey} ${reason}`));
    return stages.length > 0 || waits.some(({ routeKey, reason }) => !known.has(`${routeKey} ${reason}`));
  }

  /** Whoever else reads the kernel takes the events that would have led to a repair. */
  lookSoon(): void {
    this.lookAgainIn(0);
  }

  outstanding(): Report {
    return makeReport({ steps: [], waits: this.waits, failures: [...this.failures.values()] }, this.keeper);
  }

  /** Applies a new state whole, or goes back to `point`. What was failing already is not held against it. */
  change(desired: Intent, takeOver: boolean, point: RestorePoint): Report {
    const { keeper, resolved: former } = this;
    const excuses = new Set(this.waits.flatMap(({ profile, isContradiction }) => (isContradiction ? profile : [])));
    const isFatal = (step: Step): boolean => !this.failures.has(objectOf(step));
    const outcome = this.converge(desired, { takeOver: takeOver || this.takeOver, isFatal, excuses });
    const report = makeReport(outcome, { linkName: keeper.linkName, former: () => former });
    logSteps(this.log, report.steps, () => undefined);
    if (!outcome.failures.some(({ step }) => isFatal(step))) {
      this.desired = desired;
      this.pacing.reset();
      this.conflictLook = { delay: 0, at: 0 };
      this.conclude(outcome, []);
      return report;
    }
    const failures = report.failures.filter(
      (_, index) => outcome.failures[index] && isFatal(outcome.failures[index].step),
    );
    logFailures(this.log, failures);
    const undoing = makeReport(keeper.rollBack(point), keeper);
    logSteps(this.log, undoing.steps, () => "undoing the refused change");
    logFailures(this.log, undoing.failures);
    this.repair();
    return { ...report, waiting: [], failures, rolledBack: true };
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    clearTimeout(this.slice.timer);
    clearInterval(this.recheckTimer);
    this.keeper.resolver.onNews(() => undefined);
  }

  private listen(): void {
    const { platform } = this.keeper;
    platform.onEvent(() => this.guarded(() => platform.refresh() && this.heedEvents()));
  }

  private heedEvents(): void {
    const now = performance.now();
    if (now >= this.slice.endsAt) this.slice = { endsAt: now + EVENT_BUDGET.milliseconds, looks: 0 };
    if (this.slice.looks++ < EVENT_BUDGET.looks) {
      this.repair();
      return;
    }
    // Meanwhile the events queue up in the kernel, or overflow.
    this.keeper.platform.onEvent(undefined);
    const catchUp = (): void => {
      this.listen();
      this.repair();
    };
    this.slice.timer = setTimeout(() => this.guarded(catchUp), this.slice.endsAt - now);
  }

  /** Looks at what changes without an event. */
  private recheck(): void {
    const { keeper, resolved } = this;
    keeper.platform.doubtItems();
    keeper.resolver.doubt(resolved);
    if (resolved.items.size + keeper.ledger.items.length > 0 || keeper.resolver.inventory.udev.isRunning) this.repair();
  }

  private repair(): void {
    const { keeper, pacing, desired } = this;
    if (!desired) return;
    const now = performance.now();
    const held = new Map<string, Step>();
    const admits = (step: Step): boolean => {
      if (!pacing.isHeld(objectOf(step), now)) return true;
      held.set(objectOf(step), step);
      return false;
    };
    const outcome = this.converge(desired, { takeOver: this.takeOver, admits });
    if (outcome.steps.length > 0) this.slice.looks = 0;
    const awaited = new Set(
      outcome.steps.length === 0 ? [] : this.waits.map(({ routeKey, linkName }) => routeKey ?? linkName),
    );
    const hasMoved =
      (keeper.desired.links !== this.resolved.links || !sameDns(keeper.desired, this.resolved)) &&
      this.resolved !== NOTHING_DESIRED;
    const isWantedOtherwise = (step: Step): boolean => {
      const key = step.type === "item" ? itemKey(step.item, step.linkName) : "";
      const [former, present] = [this.resolved, keeper.desired].map(({ items }) => items.get(key)?.values);
      return former !== undefined && JSON.stringify(former) !== JSON.stringify(present);
    };
    const isDrift = (step: Step): boolean =>
      !hasMoved &&
      !isWantedOtherwise(step) &&
      !this.failures.has(objectOf(step)) &&
      !awaited.has(step.linkName) &&
      !(step.type === "item" && this.waits.some(({ profile }) => profile === step.profile) && step.op === "add") &&
      !(step.type === "route" && awaited.has(step.route.key));
    const drift = outcome.steps.filter(isDrift);
    this.meter.driftRepairs += drift.length;
    logSteps(this.log, reportSteps(drift, keeper), describeDrift);
    logSteps(
      this.log,
      reportSteps(
        outcome.steps.filter((step) => !isDrift(step)),
        keeper,
      ),
      ({ op, profile }) =>
        hasMoved
          ? "a device or lease has changed"
          : op === "delete" && desired.profiles.some(({ id }) => id === profile)
            ? "it cannot be used just now"
            : "it has become possible",
    );
    const fights = [...new Set(outcome.steps.map(objectOf))].filter((object) => pacing.repaired(object, now));
    for (const object of fights.slice(0, 20))
      this.log.warn(`another program keeps rewriting ${object}; repairs slow down`);
    this.conclude(outcome, [...held.values()]);
  }

  private converge(desired: Desired, options: ConvergeOptions): Outcome {
    const outcome = this.meter.timed(() => this.keeper.converge(desired, options));
    this.meter.failures += outcome.failures.length;
    return outcome;
  }

  private conclude(outcome: Outcome, held: readonly Step[]): void {
    const now = performance.now();
    const before = new Map(this.failures);
    this.failures.clear();
    for (const step of held) {
      const reason = "another program keeps rewriting it, so repairs have slowed down";
      this.failures.set(objectOf(step), before.get(objectOf(step)) ?? { step, reason });
    }
    for (const failure of outcome.failures) {
      this.failures.set(objectOf(failure.step), failure);
      this.pacing.failed(objectOf(failure.step), now);
    }
    const failures = outcome.failures.filter(({ step, reason }) => before.get(objectOf(step))?.reason !== reason);
    logFailures(this.log, makeReport({ steps: [], waits: [], failures }, this.keeper).failures);
    logNewWaits(this.log, reportWaits(outcome.waits), reportWaits(this.waits));
    this.waits = outcome.waits;
    this.resolved = this.keeper.desired;
    this.keeper.resolver.serve(this.resolved, this.keeper.ledger);
    this.schedule(now);
    this.onConcluded(outcome.steps);
  }

  private schedule(now: number): void {
    const hasConflict = this.waits.some(({ on, routeKey }) =>
      on === "conflict" ? routeKey !== undefined : on === "secret" || on === "name" || on === "helper",
    );
    if (!hasConflict) {
      this.conflictLook = { delay: 0, at: 0 };
    } else if (this.conflictLook.at <= now) {
      const delay = Math.min(this.conflictLook.delay * 2 || FIRST_CONFLICT_LOOK_MS, LONGEST_CONFLICT_LOOK_MS);
      this.conflictLook = { delay, at: now + delay };
    }
    const release = this.failures.size > 0 ? (this.pacing.nextRelease(now) ?? now) : undefined;
    const times = [release, hasConflict ? this.conflictLook.at : undefined].filter((time) => time !== undefined);
    clearTimeout(this.timer);
    if (times.length > 0) this.lookAgainIn(Math.min(...times) - now);
  }

  private lookAgainIn(milliseconds: number): void {
    clearTimeout(this.timer);
    const look = (): void => {
      this.keeper.platform.doubtForeignRoutes();
      if (this.conflictLook.delay > 0 && this.conflictLook.at <= performance.now())
        this.keeper.resolver.doubt(this.resolved);
      this.repair();
    };
    this.timer = setTimeout(() => this.guarded(look), Math.ceil(milliseconds) + 1);
  }

  /** A kernel that cannot be read just now must not end the daemon. */
  private guarded(work: () => void): void {
    if (this.isStopped) return;
    try {
      work();
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      this.log.error(error.message);
      this.lookAgainIn(RETRY_AFTER_ERROR_MS);
    }
  }
}

function sameDns(one: Resolved, other: Resolved): boolean {
  return JSON.stringify(one.dns) === JSON.stringify(other.dns);
}
