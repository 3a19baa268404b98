import { NetkeelError } from "../model/error.js";
import { HOST_WIDE } from "../model/items/item.js";
import type { Ledger } from "../model/ledger.js";
import type { LinkRef } from "../model/link.js";
import { VLAN_KEYS } from "../model/options/link-settings.js";
import { type Desired, NOTHING_DESIRED } from "../model/state.js";
import type { Failure, Step, Wait } from "../model/step.js";
import { macsOf, movedSince } from "../plan/moves.js";
import { claim, disownUnmade, needsRecord, settle, writeAhead } from "../plan/ownership.js";
import { makePlan, type Plan } from "../plan/plan.js";
import { noteTouched, type RestorePoint, takeRestorePoint } from "../plan/restore-point.js";
import { wayBackTo } from "../plan/way-back.js";
import type { Platform } from "../platform/platform.js";
import { settleChoices } from "./devices/choices.js";
import type { Log } from "./log.js";
import { progressThrough } from "./narration.js";
import type { Resolved } from "./resolved.js";
import type { Resolver } from "./resolver.js";
import { idOf, routeKeysOf, stepsOf, withRenamesFirst } from "./rounds.js";

export interface Outcome {
  /** What the kernel took, in order. */
  steps: Step[];
  failures: Failure[];
  waits: Wait[];
}

export interface ConvergeOptions {
  takeOver: boolean;
  isRollback?: true;
  /** Whether this step's failure ends the run. By default all that can be applied is. */
  isFatal?: (step: Step) => boolean;
  /** The profiles that were in a contradiction before, which is then not held against this state. */
  excuses?: ReadonlySet<string>;
  /** Whether a step that is due may be tried now. */
  admits?: (step: Step) => boolean;
}

/** A plan is read back by planning again. Legitimate follow-ups, such as a bridge's MTU after a port joins, take two. */
const MAX_ROUNDS = 6;
/** Each rename, and each secondary that comes up, earns more rounds, up to this many. */
const MOST_ROUNDS_IN_ALL = 100;
const FORMER_NAMES_KEPT = 10_000;

export const UNRECORDED = "it cannot be recorded in the state directory";

/** Takes the kernel to a desired state, and keeps the ledger ahead of it. */
export class Keeper {
  /** What the profiles come to on this host, as of the latest look. */
  desired: Resolved = NOTHING_DESIRED;
  private declared: Desired | undefined;
  /** The places of routes that wait or are still due, or "all" after the desired state has changed. */
  private unsettledRoutes: readonly string[] | "all" = "all";
  private readonly formerNames = new Map<number, string>();
  private readonly trackers = new Set<{ point: RestorePoint; persist: (() => void) | undefined }>();
  private ledgerProblem = "";

  constructor(
    readonly platform: Platform,
    public ledger: Ledger,
    readonly resolver: Resolver,
    private readonly saveLedger: (ledger: Ledger) => void,
    private readonly log: Log,
  ) {
    platform.watchRoutePlaces((key) => this.desired.routes.has(key) || key in this.ledger.ipv6Hops);
  }

  /** Also for a link that the latest run deleted. */
  readonly linkName = (link: LinkRef): string =>
    typeof link === "string"
      ? link
      : (this.platform.observed.links.get(link)?.name ?? this.formerNames.get(link) ?? `if${link}`);

  /** Changes neither the kernel nor the ledger. */
  preview(declared: Desired, takeOver: boolean): Plan {
    const ledger = structuredClone(this.ledger);
    const desired = this.aimAt(declared, true);
    const { observed } = this.platform;
    claim(ledger, desired, observed);
    return makePlan({ desired, observed, ledger, takeOver, routeKeys: "all" });
  }

  /** `desired` is what will be applied next, so that the cache is filled only once. */
  ownsAnything(desired: Desired): boolean {
    this.aimAt(desired);
    const { observed } = this.platform;
    const input = {
      desired: NOTHING_DESIRED,
      observed,
      ledger: this.ledger,
      takeOver: false,
      routeKeys: "all" as const,
    };
    // These outlive a boot, and the ledger.
    if ([...observed.itemsOf("ovs-bridge", HOST_WIDE)].length > 0) return true;
    return makePlan(input).stages.length > 0 || this.ledger.links.some(({ index }) => observed.links.has(index ?? 0));
  }

  prepare(declared: Desired): Promise<void> {
    return this.resolver.prepare(declared, this.ledger);
  }

  restorePoint(next: Desired): RestorePoint {
    this.aimAt(next);
    this.platform.doubtItems();
    return takeRestorePoint(this.platform.observed, this.ledger);
  }

  /** Has the point note what is touched from now on, before it is. `persist` follows each such note. Returns the function that ends it. */
  track(point: RestorePoint, persist?: () => void): () => void {
    const tracker = { point, persist };
    this.trackers.add(tracker);
    return () => {
      noteTouched(point, this.ledger, [], this.platform.observed);
      this.trackers.delete(tracker);
    };
  }

  /** `former` is what was declared at the point. It is asked for only if something may have changed since by itself. */
  rollBack(point: RestorePoint, former?: () => Desired): Outcome {
    this.platform.doubtItems();
    this.platform.refresh();
    const resolveFormer = former && (() => this.resolver.resolve(former(), this.ledger));
    const { state, ledgerAfter } = wayBackTo(point, this.ledger, this.platform.observed, resolveFormer);
    const outcome = this.converge(state, { takeOver: false, isRollback: true });
    this.ledger = ledgerAfter();
    this.saveIfPossible();
    return outcome;
  }

  converge(declared: Desired, options: ConvergeOptions): Outcome {
    const { admits, isFatal } = options;
    const outcome: Outcome = { steps: [], failures: [], waits: [] };
    const refusals = new Map<string, { reason: string; count: number }>();
    const hasFailed = (step: Step): boolean => refusals.size > 0 && (refusals.get(idOf(step))?.count ?? 0) >= 2;
    let desired = this.aimAt(declared);
    for (let round = 1, lastRound = MAX_ROUNDS; ; round++) {
      const { stages, renamingStages, waits, later, objections } = this.plan(options);
      const fatal =
        round === 1 && isFatal
          ? objections.filter(({ step }) => step.type !== "link" || !options.excuses?.has(step.profile ?? ""))
          : [];
      if (fatal.length > 0) return { ...outcome, failures: fatal };
      const due = stepsOf(stages);
      const isAdmitted = admits ?? (() => true);
      const isAllTried = renamingStages === 0 && refusals.size === 0 && !admits;
      const tried = isAllTried
        ? stages
        : withRenamesFirst(stages, renamingStages, (step) => !hasFailed(step) && isAdmitted(step));
      const isStuck = (step: Step): boolean => hasFailed(step) || (round > lastRound && isAdmitted(step));
      outcome.waits = waits;
      outcome.failures = (refusals.size > 0 || round > lastRound ? due.filter(isStuck) : []).map((step) => ({
        step,
        reason: refusals.get(idOf(step))?.reason ?? "the kernel accepts it, but reports something else",
      }));
      // Until its steps have run, `plan` has left every place in doubt.
      if (!isAllTried || due.length === 0 || round > lastRound) this.unsettledRoutes = routeKeysOf(due, waits);
      if (isFatal && outcome.failures.some(({ step }) => isFatal(step))) return outcome;
      if (round > lastRound || tried.every((stage) => stage.length === 0)) {
        settleChoices(this.ledger.choices, declared, desired, this.platform.observed);
        settle(this.ledger, desired, this.platform.observed, due.concat(later.filter(({ type }) => type === "item")));
        this.saveIfPossible();
        return outcome;
      }
      const macs = due.some(({ type }) => type === "link" || type === "address") && macsOf(this.platform.observed);
      const unrecorded = this.runStages(tried, outcome, refusals, isFatal);
      this.log.progress?.end();
      if (unrecorded) return { ...outcome, failures: [unrecorded] };
      if (isAllTried) this.unsettledRoutes = routeKeysOf(refusals.size > 0 ? due : [], waits);
      const earlier = desired;
      desired = this.aimAt(declared);
      const hasMovedOn = desired.links !== earlier.links || (renamingStages > 0 && refusals.size === 0);
      if (hasMovedOn) lastRound = Math.min(round + MAX_ROUNDS, MOST_ROUNDS_IN_ALL);
      const moved = macs ? movedSince(macs, this.platform.observed) : [];
      if (moved.length > 0) this.platform.announce(moved);
    }
  }

  /** Looks at the kernel, and works out what the declared state comes to there. */
  private aimAt(declared: Desired, looksAhead = false): Resolved {
    const { platform } = this;
    if (declared !== this.declared) this.turnTo(declared);
    this.declared = declared;
    platform.refresh();
    const desired = this.resolver.resolve(declared, this.ledger, looksAhead);
    if (desired.routes !== this.desired.routes) {
      const hasNewPlaces = [...desired.routes.keys()].some((key) => !this.desired.routes.has(key));
      this.turnTo(desired);
      if (hasNewPlaces) platform.doubtForeignRoutes("all");
      platform.refresh();
    }
    this.desired = desired;
    return desired;
  }

  private turnTo(desired: Desired): void {
    this.desired = desired;
    this.unsettledRoutes = "all";
    this.platform.doubtForeignRoutes();
    const isSpokenOf = (key: string): boolean =>
      [...desired.links.values()].some(({ settings }) => settings.has(key)) ||
      this.ledger.links.some(({ settings }) => key in settings);
    if (Object.values(VLAN_KEYS).some(isSpokenOf)) this.platform.watchVlans();
  }

  private plan({ takeOver, isRollback }: ConvergeOptions): Plan {
    const { desired, ledger, unsettledRoutes } = this;
    const { observed } = this.platform;
    const changed = this.platform.takeChangedRoutes();
    const routeKeys =
      changed === "all" || unsettledRoutes === "all" ? "all" : new Set([...changed, ...unsettledRoutes]);
    // Should planning throw, what has changed is not forgotten.
    this.unsettledRoutes = "all";
    claim(ledger, desired, observed);
    return makePlan({ desired, observed, ledger, takeOver, isRollback, routeKeys });
  }

  /** A refusal may come from a race with another program, so a step has failed only when a new plan repeats it. */
  private runStages(
    stages: readonly Step[][],
    outcome: Outcome,
    refusals: Map<string, { reason: string; count: number }>,
    isFatal: ConvergeOptions["isFatal"],
  ): Failure | undefined {
    const { platform } = this;
    if (this.formerNames.size > platform.observed.links.size + FORMER_NAMES_KEPT) this.formerNames.clear();
    for (const { index, name } of platform.observed.links.values()) this.formerNames.set(index, name);
    const onSent = progressThrough(stages, this.log);
    let ledgerIsAhead = true;
    for (const steps of stages) {
      const [first] = steps;
      if (!first) continue;
      const notable = steps.filter(needsRecord);
      const isNoted = writeAhead(this.ledger, notable, platform.observed);
      const touched = [...this.trackers].filter(({ point }) =>
        noteTouched(point, this.ledger, notable, platform.observed),
      );
      if (isNoted || ledgerIsAhead || touched.length > 0) {
        // A repair goes ahead even so: the network matters more than the record of it.
        const problem = this.saveIfPossible(touched.length > 0);
        if (problem && isFatal) return { step: first, reason: problem };
      }
      const refused = platform.execute(steps, onSent);
      const refusedSteps = new Set(refused.map(({ step }) => step));
      outcome.steps = outcome.steps.concat(
        refused.length > 0 ? steps.filter((step) => !refusedSteps.has(step)) : steps,
      );
      for (const { step, reason } of refused) {
        disownUnmade(this.ledger, step);
        this.resolver.services.noteRefusal(step);
        refusals.set(idOf(step), { reason, count: (refusals.get(idOf(step))?.count ?? 0) + 1 });
      }
      if (isFatal && refused.some(({ step }) => isFatal(step))) return undefined;
      ledgerIsAhead = notable.some(({ type }) => type === "link");
      if (!ledgerIsAhead) continue;
      // Later steps name new links, and their settings' earlier values are known only now.
      platform.refresh();
      claim(this.ledger, this.desired, platform.observed);
    }
    return undefined;
  }

  /** Returns what went wrong, if anything. */
  private saveIfPossible(withPoints = false): string | undefined {
    try {
      if (withPoints) for (const { persist } of this.trackers) persist?.();
      this.saveLedger(this.ledger);
      this.ledgerProblem = "";
      return undefined;
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      if (error.message !== this.ledgerProblem) this.log.warn(error.message);
      this.ledgerProblem = error.message;
      return UNRECORDED;
    }
  }
}
