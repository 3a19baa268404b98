import { setTimeout as sleep } from "node:timers/promises";
import { sinceBoot } from "../../model/duration.js";
import { awaitProbes, type Probe } from "../../services/probes/probes.js";
import type { Log } from "../log.js";
import type { Safeguard } from "./safeguard.js";
import { pendingOf } from "./terms.js";

const SETTLING_PATIENCE_MS = 10_000;
const POLL_MS = 50;

export interface RefereeListener {
  /** The trial is lost, and is to be undone now. */
  onLost(reason: string): void;
  onConfirmed(): void;
  /** Whether steps are still to come by themselves, so that a probe would judge half a change. */
  isSettling(): boolean;
}

/** Runs a trial's clock and its probes. */
export class Referee {
  /** Resolves, when no probe is running any more, to why the change was undone, if it was. */
  verdict: Promise<string | undefined> = Promise.resolve(undefined);
  private round = new AbortController();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly safeguard: Safeguard,
    private readonly probes: readonly Probe[],
    private readonly listener: RefereeListener,
    private readonly log: Log,
  ) {}

  /** To be called whenever the trial has begun, changed or ended. */
  watch(): void {
    this.stop();
    this.round = new AbortController();
    const { signal } = this.round;
    const { trial } = this.safeguard;
    let lost: string | undefined;
    const lose = (reason: string): void => {
      lost = reason;
      this.listener.onLost(reason);
    };
    this.verdict = Promise.resolve(undefined);
    if (trial?.confirmBy !== undefined)
      this.timer = setTimeout(() => lose("it was not confirmed in time"), Math.max(0, trial.confirmBy - sinceBoot()));
    if (!trial || trial.probes.length === 0) return;
    const due = this.probes.filter(({ name }) => trial.probes.includes(name));
    const probing = this.settling(signal).then((waited) => awaitProbes(due, (trial.probesBy ?? 0) + waited, signal));
    this.verdict = probing.then((failure) => {
      if (signal.aborted) return lost;
      if (failure !== undefined) lose(failure);
      else if (this.safeguard.probesPassed(due.some(({ isListed }) => isListed))) this.confirmed();
      else
        this.log.info(
          `the probes pass; run \`netkeel confirm\` within ${pendingOf(this.safeguard.trial)?.secondsLeft}s to keep the change`,
        );
      return lost;
    });
  }

  stop(): void {
    clearTimeout(this.timer);
    this.round.abort();
  }

  /** Returns how long it took. */
  private async settling(signal: AbortSignal): Promise<number> {
    const start = sinceBoot();
    while (!signal.aborted && this.listener.isSettling() && sinceBoot() - start < SETTLING_PATIENCE_MS)
      await sleep(POLL_MS);
    return sinceBoot() - start;
  }

  private confirmed(): void {
    this.stop();
    this.log.info("the probes pass, so the change stays");
    this.listener.onConfirmed();
  }
}
