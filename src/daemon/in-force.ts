/** The revision that the daemon keeps, and every way in which it changes. */

import type { Intent } from "../desired/desire.js";
import { hasErrors } from "../model/diagnostic.js";
import { timerMs } from "../model/duration.js";
import { NetkeelError } from "../model/error.js";
import type { Ledger } from "../model/ledger.js";
import { askableSecrets } from "../profile/secrets.js";
import { NONE_VANISHED, type Offer, type Source } from "../sources/source.js";
import { adopt, logProblems } from "./adoption.js";
import { type ChoiceOrder, choicesAfter } from "./devices/choices.js";
import { type Consent, type Host, type HostOptions, objection } from "./host.js";
import { UNRECORDED } from "./keeper.js";
import { Meter } from "./meter.js";
import { describeFailure, logFailures, logSteps } from "./narration.js";
import type { Report } from "./report.js";
import type { Resolved } from "./resolved.js";
import { Safeguard } from "./safety/safeguard.js";
import { type Terms, termsOf } from "./safety/terms.js";
import { type Selection, select } from "./selection.js";
import { revisionIdOf, type Snapshot } from "./state/last-good.js";
import { Upkeep } from "./upkeep.js";

export interface InForceOptions extends HostOptions, Consent {
  /** Called with each new desired state, before the kernel is looked at. */
  beforeChange?: (desired: Intent) => void;
}

export function idOf({ commit, files }: Offer): string {
  return commit ?? revisionIdOf(files);
}

export class InForce {
  readonly meter = new Meter();
  readonly safeguard: Safeguard;
  readonly upkeep: Upkeep;
  selection: Selection;
  /** Awaited before a change, with what the change will come to. What it gives is called afterwards. */
  beforeLeaving: (next: () => Resolved) => Promise<() => void> = async () => () => undefined;

  constructor(
    private readonly host: Host,
    { key, name }: Source,
    private readonly options: InForceOptions,
  ) {
    this.safeguard = new Safeguard(host, key, options, name);
    this.upkeep = new Upkeep(
      host.keeper,
      options.takeOver,
      options.log,
      this.meter,
      timerMs(options.settings.recheckInterval),
    );
    const lapse = this.safeguard.lapse();
    if (lapse !== undefined) this.logUndoing(lapse, () => this.safeguard.undo(lapse));
    this.selection = this.lastGoodSelection();
  }

  get revision(): string | undefined {
    return this.safeguard.lastGood?.revision;
  }

  choose(offer: Offer): Selection {
    return select(this.options.reader, offer, this.selection.revision.files, new Map());
  }

  objectionTo(
    { revision: { desired, profiles } }: Selection,
    consent: Consent,
    isEmpty = profiles.length === 0,
  ): NetkeelError | undefined {
    const refusal = objection(this.host.keeper, { source: this.safeguard.store.source, desired, isEmpty }, consent);
    if (refusal) this.upkeep.lookSoon();
    return refusal;
  }

  /** With the offer if there is one, or else with the last good files, all that can be applied is. With neither it waits. */
  start(offer: Offer | undefined): void {
    const { safeguard, upkeep, options } = this;
    const before = this.selection;
    const selection = offer ? this.choose(offer) : before;
    logProblems(options.log, selection, undefined);
    const isIdle = !offer && !safeguard.lastGood;
    const refusal =
      this.objectionTo(selection, options, offer !== undefined && selection.revision.profiles.length === 0) ??
      this.illegible(selection);
    if (refusal) throw refusal;
    this.selection = selection;
    if (isIdle) return;
    const { desired, profiles, files } = selection.revision;
    options.beforeChange?.(desired);
    const change = offer && safeguard.begin(desired, [], undefined);
    this.host.keeper.ledger.source = safeguard.store.source;
    const report = upkeep.start(desired, () => before.revision.desired);
    // A version that the kernel refuses in part is in force now, but is no good one to come back to.
    const failing = new Set(report.failures.map(({ profile }) => profile));
    const doubtful = new Set(profiles.filter(({ id }) => failing.has(id)).map(({ file }) => file));
    const good = files.map(
      (file) => (doubtful.has(file.path) && before.revision.files.find(({ path }) => path === file.path)) || file,
    );
    change?.end(report, { revision: revisionIdOf(good), files: good });
  }

  /** The offer declares nothing new. */
  restate(offer: Offer, selection: Selection): void {
    logProblems(this.options.log, selection, this.selection);
    this.selection = selection;
    this.safeguard.rename(offer.commit === undefined ? undefined : snapshotOf(offer, selection), idOf(offer));
  }

  change(offer: Offer, first: Selection, takeOver: boolean, terms: Terms | undefined): Report {
    const { safeguard, upkeep, options } = this;
    options.beforeChange?.(first.revision.desired);
    const change = safeguard.begin(
      first.revision.desired,
      this.needsIdFirst(terms) ? [idOf(offer)] : [],
      terms,
      takeOver,
    );
    const attempt = ({ revision }: Selection): Report => {
      const report = upkeep.change(revision.desired, takeOver, change.point);
      if (!report.failures.some(({ reason }) => reason === UNRECORDED)) return report;
      // No file is at fault, so none is set aside, and no commit is held off or halted.
      change.end(report, undefined, idOf(offer));
      throw new NetkeelError("state-unwritable", `The change is put off, since ${UNRECORDED}.`);
    };
    const { report, selection, isWhollyRefused } = adopt(options.reader, offer, first, this.selection, attempt);
    logProblems(options.log, selection, this.selection);
    this.selection = selection;
    change.end(report, isWhollyRefused ? undefined : snapshotOf(offer, selection), idOf(offer));
    // A trial that is lost brings profiles back, which then need their answers.
    if (!safeguard.trial) this.host.keeper.resolver.helpers.asked.keepOnlyThoseOf(selection.revision.profiles);
    if (!isWhollyRefused) {
      safeguard.setHold(undefined);
      if (offer.commit !== undefined)
        options.log.info(`commit ${offer.commit.slice(0, 12)} is applied`, {
          event: "revision",
          revision: offer.commit,
        });
    } else if (offer.commit !== undefined) {
      safeguard.setHold({
        revisions: [offer.commit, revisionIdOf(offer.files)],
        reason: report.failures.map(describeFailure)[0] ?? "the kernel refused it",
      });
    }
    return report;
  }

  async prepare({ revision: { desired } }: Selection, ledger = this.host.keeper.ledger): Promise<void> {
    await this.host.keeper.resolver.prepare(desired, ledger);
  }

  /** Gives notice of a change, and then has `make` make it, or think better of it. */
  async withNotice<Result>(
    { revision: { desired } }: Selection,
    make: () => Result,
    ledger = this.host.keeper.ledger,
  ): Promise<Result> {
    const end = await this.beforeLeaving(() => this.host.keeper.resolver.resolve(desired, ledger));
    try {
      return make();
    } finally {
      end();
    }
  }

  /** A command is a change like any other: what the kernel refuses is undone, and so is what nobody confirms. */
  async obey(order: ChoiceOrder): Promise<Report> {
    const { keeper } = this.host;
    const choices = () =>
      choicesAfter(order, { ...keeper, revision: this.selection.revision, observed: keeper.platform.observed });
    const ledger = { ...keeper.ledger, choices: choices() };
    const { command, subject, secrets } = order;
    const { helpers } = keeper.resolver;
    const given = [...this.secretsOf(subject)].flatMap(([key, source]) =>
      secrets?.[key] ? { key, source, value: secrets[key] } : [],
    );
    if (secrets || command === "down") helpers.asked.set(subject, given);
    if (command === "up") helpers.retry(subject);
    await this.prepare(this.selection, ledger);
    return this.withNotice(this.selection, () => this.carryOut(order, choices()), ledger);
  }

  secretsOf(id: string): ReturnType<typeof askableSecrets> {
    const profile = this.selection.revision.profiles.find((one) => one.id === id);
    return profile ? askableSecrets(profile.document) : new Map();
  }

  private carryOut(order: ChoiceOrder, chosen: Ledger["choices"]): Report {
    const { safeguard, upkeep } = this;
    const { lastGood, trial } = safeguard;
    if (!lastGood) throw new NetkeelError("nothing-applied", "No revision is in force yet.");
    const { desired } = this.selection.revision;
    const change = safeguard.begin(desired, trial?.revisions ?? [], termsOf({}, order.confirmWithinMs, []));
    this.host.keeper.ledger.choices = chosen;
    this.options.log.info(`${order.command} ${order.subject}, by command`, {
      event: "command",
      command: order.command,
      subject: order.subject,
    });
    const report = upkeep.change(desired, false, change.point);
    change.end(report, report.rolledBack ? undefined : lastGood, lastGood.revision);
    return report;
  }

  undo(reason: string, offered?: string): Report {
    const report = this.logUndoing(reason, () => this.safeguard.undo(reason, offered));
    this.selection = this.lastGoodSelection();
    this.upkeep.resume(this.safeguard.lastGood && this.selection.revision.desired);
    return report;
  }

  /** Hashing can wait until the kernel has the change, unless the way back must be on disk first. */
  private needsIdFirst(terms: Terms | undefined): boolean {
    return terms !== undefined || this.safeguard.trial !== undefined;
  }

  private logUndoing(reason: string, undo: () => Report): Report {
    const { log } = this.options;
    const revision = this.revision ?? null;
    const report = undo();
    this.meter.rollbacks++;
    log.warn(`rolled back, since ${reason}`, { event: "rollback", revision, reason });
    logSteps(log, report.steps, () => "rolling back");
    logFailures(log, report.failures);
    return report;
  }

  private lastGoodSelection(): Selection {
    const files = this.safeguard.lastGood?.files ?? [];
    return select(this.options.reader, { files, vanished: NONE_VANISHED }, files, new Map());
  }

  /** Going on without a profile that was good once would take down what it made. */
  private illegible({ revision }: Selection): NetkeelError | undefined {
    const file = revision.files.find((one) => hasErrors(this.options.reader.profilesIn(one).diagnostics));
    if (!file || !this.host.keeper.ownsAnything(revision.desired)) return undefined;
    return new NetkeelError(
      "last-good-illegible",
      `Not even the last good version of ${file.path} can be read, so what it made would go.`,
      {
        hint: "Mend the file, or start netkeel with the release and the --catalog that accepted it.",
        invalidInput: true,
      },
    );
  }
}

function snapshotOf({ commit }: Offer, { revision: { files } }: Selection): Snapshot {
  return { revision: commit ?? revisionIdOf(files), files };
}
