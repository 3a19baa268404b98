/** Decides whether and when what the source offers comes into force. */

import { formatPlace } from "../model/diagnostic.js";
import { NetkeelError } from "../model/error.js";
import type { Member } from "../services/fleet/member.js";
import { type Probe, passingProbes } from "../services/probes/probes.js";
import type { Offer } from "../sources/source.js";
import { requireRoomIn } from "../storage/records.js";
import type { ApplyOrder } from "./control/protocol.js";
import type { ChoiceOrder } from "./devices/choices.js";
import { type InForce, type InForceOptions, idOf } from "./in-force.js";
import { emptyReport, type Report, withdrawnReport } from "./report.js";
import { Referee } from "./safety/referee.js";
import { pendingOf, termsOf } from "./safety/terms.js";
import type { Selection } from "./selection.js";
import { revisionIdOf, sameFiles } from "./state/last-good.js";
import type { Offered } from "./status.js";

/** How soon a host asks again for its turn, and looks again at a commit that another has halted. */
const ASK_AGAIN_MS = { waiting: 1000, halted: 5000 };

const RETRY_MS = 2000;

type Urging = Partial<Pick<ApplyOrder, "takeOver" | "confirmWithinMs">> & { liftsHold: boolean };

export class Intake {
  latest: Offer | undefined;
  offered: Offered | undefined;
  private readonly referee: Referee;
  private turns: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private isStopped = false;
  /** The state directory had no room for it. */
  private starved: Offer | undefined;

  constructor(
    private readonly inForce: InForce,
    private readonly probes: readonly Probe[],
    private readonly fleet: Member | undefined,
    private readonly options: InForceOptions,
  ) {
    const listener = {
      onLost: (reason: string) => void this.undo(reason),
      onConfirmed: () => this.trialChanged(),
      isSettling: () => inForce.upkeep.waits.some(({ on }) => on === "dad" || on === "lease"),
    };
    this.referee = new Referee(inForce.safeguard, probes, listener, options.log);
  }

  /** With `urging`, the kernel is looked at even if the files are the same. */
  submit(offer: Offer, urging?: Urging): Promise<Report> {
    this.latest = offer;
    const result = this.turns.then(() => this.consider(urging));
    this.turns = result.catch((error: unknown) => {
      if (!(error instanceof NetkeelError)) throw error;
      if (error.code === "state-unwritable") this.starved = offer;
      this.postpone(offer, { state: "waiting", reason: error.message }, RETRY_MS);
    });
    return result;
  }

  /** For whom nobody waits. A failure is logged. */
  offer(offer: Offer, urging?: Urging): Promise<unknown> {
    this.submit(offer, urging).catch(() => undefined);
    return this.turns;
  }

  /** As `submit`, but it ends only when the probes have. */
  async apply(offer: Offer, { takeOver, confirmWithinMs }: ApplyOrder): Promise<Report> {
    const report = await this.submit(offer, { takeOver, confirmWithinMs, liftsHold: true });
    const reason = await this.referee.verdict;
    if (reason === undefined) return { ...report, pending: pendingOf(this.inForce.safeguard.trial) };
    return withdrawnReport(report, reason, emptyReport());
  }

  /** It takes its turn among the revisions. */
  obey(order: ChoiceOrder): Promise<Report> {
    const result = this.turns.then(async () => {
      const report = await this.inForce.obey(order);
      this.referee.watch();
      return { ...report, pending: pendingOf(this.inForce.safeguard.trial) };
    });
    this.turns = result.catch(() => undefined);
    return result;
  }

  undo(reason: string, isByHand = false): Report {
    const isTrial = this.inForce.safeguard.trial !== undefined;
    // A revision that came during a trial may be its remedy, and has yet to be tried.
    const report = this.inForce.undo(reason, isByHand && !isTrial && this.latest ? idOf(this.latest) : undefined);
    this.trialChanged();
    return report;
  }

  trialChanged(): void {
    this.referee.watch();
    this.fleet?.update();
    if (this.latest && !this.inForce.safeguard.trial) this.offer(this.latest);
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    this.referee.stop();
  }

  private async consider(urging: Urging | undefined): Promise<Report> {
    // A checkpoint starts the probes anew, and ends their earlier round.
    for (let verdict: unknown; verdict !== this.referee.verdict; await verdict) verdict = this.referee.verdict;
    clearTimeout(this.timer);
    const { inForce, latest: offer } = this;
    if (!offer || this.isStopped) return emptyReport();
    const selection = inForce.choose(offer);
    const obstacle = this.obstacleTo(offer, selection, urging);
    if (obstacle) return this.setAside(offer, obstacle);
    const isSame =
      inForce.revision !== undefined && sameFiles(selection.revision.files, inForce.selection.revision.files);
    if (isSame && (!urging || offer.commit !== undefined)) {
      // Mending a file back to what is in force is a change of the source too.
      if (selection.setAside.size === 0) inForce.safeguard.setHold(undefined);
      inForce.restate(offer, selection);
      this.offered = undefined;
      this.fleet?.forgetCommits();
      this.fleet?.update();
      return inForce.upkeep.outstanding();
    }
    if (!this.fleet || offer.commit === undefined) return this.take(offer, selection, urging);
    if (inForce.safeguard.trial?.revisions.length)
      return this.setAside(offer, { state: "waiting", reason: "the commit before it is not confirmed yet" });
    const admission = await this.fleet.admit(offer.commit, revisionIdOf(offer.files));
    if (!admission.isAdmitted) return this.postpone(offer, admission, ASK_AGAIN_MS[admission.state]);
    return this.take(offer, selection, urging).finally(() => this.fleet?.done());
  }

  private async take(offer: Offer, selection: Selection, urging: Urging | undefined): Promise<Report> {
    const { inForce, probes, options } = this;
    // On a disk that is nearly full, each try would be half made and undone.
    if (offer === this.starved) requireRoomIn(options.stateDir);
    const takeOver = urging?.takeOver === true;
    const before = inForce.selection;
    await inForce.prepare(selection);
    const mayBeGuarded = probes.length > 0 || options.settings.confirmWithin !== undefined;
    const hasEffect = mayBeGuarded && inForce.upkeep.wouldChange(selection.revision.desired, takeOver);
    const warnings: string[] = [];
    const passing = hasEffect ? await passingProbes(probes, (warning) => warnings.push(warning)) : [];
    // Meanwhile the source may move on, or a trial be undone. Either asks for another look.
    const giveWay = async (): Promise<Report> =>
      urging && offer.commit === undefined ? this.consider(urging) : emptyReport();
    if (this.isStopped || this.latest !== offer || inForce.selection !== before) return giveWay();
    // The commit came from there a moment ago. Without that probe, nothing would notice if it cut the host off.
    const lifeline = hasEffect ? probes.find((probe) => !probe.isListed && !passing.includes(probe)) : undefined;
    if (lifeline)
      return this.postpone(offer, { state: "waiting", reason: `${lifeline.name} does not answer just now` }, RETRY_MS);
    for (const warning of warnings) options.log.warn(warning);
    const terms = termsOf(hasEffect ? options.settings : {}, urging?.confirmWithinMs, passing);
    // Once the hooks have had their notice, a newer offer waits for its turn.
    const report = await inForce.withNotice(selection, () =>
      this.isStopped || inForce.selection !== before ? undefined : inForce.change(offer, selection, takeOver, terms),
    );
    if (!report) return giveWay();
    const { hold, trial } = inForce.safeguard;
    this.offered = undefined;
    if (hold && hold.revisions[0] === offer.commit) this.setAside(offer, { state: "rolled-back", reason: hold.reason });
    const pending = pendingOf(trial);
    if (pending?.awaits === "confirm")
      options.log.warn(`run \`netkeel confirm\` within ${pending.secondsLeft}s, or the change is undone`);
    this.referee.watch();
    return report;
  }

  private obstacleTo(
    offer: Offer,
    selection: Selection,
    urging: Urging | undefined,
  ): (Pick<Offered, "state" | "reason"> & Partial<Offered>) | undefined {
    const { hold } = this.inForce.safeguard;
    const ids =
      hold && !urging?.liftsHold
        ? [idOf(offer), revisionIdOf(offer.commit === undefined ? selection.revision.files : offer.files)]
        : [];
    if (hold && ids.some((id) => hold.revisions.includes(id))) {
      if (offer.commit !== undefined) this.inForce.safeguard.holdAlso(offer.commit);
      return { state: "rolled-back", reason: hold.reason };
    }
    if (offer.commit === undefined) return undefined;
    const { diagnostics } = this.options.reader.check(offer.files);
    const error = diagnostics.find(({ severity }) => severity === "error");
    const reason =
      offer.refusal ??
      (error && `${formatPlace(error)}: ${error.message}`) ??
      this.inForce.objectionTo(selection, this.options)?.message;
    return reason === undefined ? undefined : { state: "invalid", reason, diagnostics };
  }

  private postpone(offer: Offer, why: Pick<Offered, "state" | "reason">, milliseconds: number): Report {
    clearTimeout(this.timer);
    if (!this.isStopped) this.timer = setTimeout(() => this.offer(this.latest ?? offer), milliseconds);
    return this.setAside(offer, why);
  }

  private setAside(
    offer: Offer,
    { state, reason, diagnostics = [] }: Pick<Offered, "state" | "reason"> & Partial<Offered>,
  ): Report {
    const revision = idOf(offer);
    if (this.offered?.revision !== revision || this.offered.state !== state) {
      const level = state === "invalid" ? "error" : state === "waiting" ? "info" : "warn";
      this.options.log[level](`revision ${revision.slice(0, 12)} is not applied (${state}): ${reason}`, {
        event: "set-aside",
        revision,
        state,
      });
      if (state === "invalid") this.inForce.safeguard.note(revision, state, reason, []);
    }
    const isNews = this.offered?.reason !== reason || this.offered.revision !== revision;
    this.offered = { revision, state, reason, diagnostics };
    if (isNews) this.fleet?.update();
    return this.inForce.upkeep.outstanding();
  }
}
