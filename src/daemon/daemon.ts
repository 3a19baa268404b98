import { sinceBoot } from "../model/duration.js";
import { NetkeelError } from "../model/error.js";
import { counted } from "../model/text.js";
import type { Member } from "../services/fleet/member.js";
import { listedProbes, type Probe } from "../services/probes/probes.js";
import type { Offer, Source } from "../sources/source.js";
import type { Answer, ApplyOrder, Request } from "./control/protocol.js";
import { DeviceWatch } from "./devices/device-watch.js";
import { type Situation, situationOf } from "./devices/situation.js";
import { type Host, isSameSource, openHost } from "./host.js";
import { InForce, type InForceOptions } from "./in-force.js";
import { Intake } from "./intake.js";
import { eventOf, type LogEvent, logTo } from "./log.js";
import { awaitedProfiles } from "./online.js";
import { BY_COMMAND, pendingOf } from "./safety/terms.js";
import { Dispatcher } from "./services/dispatcher.js";
import { type Status, statusOf } from "./status.js";

/** Follows a source, and answers on the control socket. */
export class Daemon {
  private readonly inForce: InForce;
  private readonly dispatcher: Dispatcher;
  private readonly startedAt = sinceBoot();
  private intake: Intake | undefined;
  private sourceProblem: string | undefined;
  private readonly stoppers: (() => unknown)[] = [];

  /** The network comes first: the source is watched, and the sockets are opened, only once it is up. */
  static async start(source: Source, given: InForceOptions): Promise<Daemon> {
    const monitors = new Set<(event: LogEvent) => void>();
    const log = logTo((level, message, fields) => {
      given.log[level](message, fields);
      for (const monitor of monitors) monitor(eventOf(level, message, fields));
    });
    const options = { ...given, log: { ...log, progress: given.log.progress } };
    const host = await openHost(options, "write");
    let daemon: Daemon | undefined;
    try {
      daemon = new Daemon(host, source, options, monitors);
      await daemon.begin();
      return daemon;
    } catch (error) {
      if (daemon?.inForce.safeguard.trial?.probes.length)
        daemon.inForce.undo("netkeel could not start to run its probes");
      if (daemon) await daemon.stop();
      else host.close();
      throw error;
    }
  }

  private constructor(
    private readonly host: Host,
    private readonly source: Source,
    private readonly options: InForceOptions,
    private readonly monitors: Set<(event: LogEvent) => void>,
  ) {
    this.inForce = new InForce(host, source, options);
    const watch = new DeviceWatch(options.log, (message, fields) => {
      for (const monitor of monitors) monitor(eventOf("info", message, fields));
    });
    const { upkeep } = this.inForce;
    this.dispatcher = new Dispatcher(options.settings.dispatcher ?? {}, options.runDir, options.log, () =>
      upkeep.lookSoon(),
    );
    upkeep.onConcluded = (steps) => {
      const situation = this.situation({ withHooks: false });
      watch.update(this.dispatcher.update(situation), situation, steps);
    };
    this.inForce.beforeLeaving = (next) => this.dispatcher.beforeChange(next, this.situation());
  }

  /** Looks at the source and the kernel again, without waiting for an event. */
  async reload(): Promise<void> {
    try {
      const offer = this.source.refresh();
      if (offer) await this.intake?.offer(offer, { liftsHold: false });
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      this.noteProblem(error);
    }
  }

  status(): Status {
    const { selection, revision, safeguard } = this.inForce;
    const { offered } = this.intake ?? {};
    return statusOf({
      source: {
        path: this.source.name,
        revision: revision ?? null,
        problem: this.sourceProblem ?? null,
        offered: offered ? { revision: offered.revision, state: offered.state, reason: offered.reason } : null,
      },
      pending: pendingOf(safeguard.trial) ?? null,
      selection: offered?.state === "invalid" ? { ...selection, diagnostics: offered.diagnostics } : selection,
      situation: this.situation(),
    });
  }

  /** Leaves the network as it is. */
  async stop(): Promise<void> {
    this.intake?.stop();
    this.inForce.upkeep.stop();
    this.dispatcher.stop();
    await Promise.all([...this.stoppers.map((stop) => stop()), this.source.close()]);
    this.host.close();
  }

  private async begin(): Promise<void> {
    const { inForce, source, options } = this;
    const { settings, log } = options;
    const { trial, hold } = inForce.safeguard;
    const offer = this.firstOffer();
    // What has changed while the daemon was away gets the trial that any revision gets.
    const isCautious = trial || hold || settings.confirmWithin !== undefined || settings.probes?.length;
    const refusal = offer && isCautious && inForce.objectionTo(inForce.choose(offer), options);
    if (refusal) throw refusal;
    const profiles = [inForce.selection, ...(offer ? [inForce.choose(offer)] : [])].flatMap(
      ({ revision }) => revision.profiles,
    );
    await this.host.keeper.resolver.helpers.loadFor(profiles);
    inForce.start(isCautious ? undefined : offer);

    const fleet =
      source.probe &&
      settings.fleet &&
      (await import("./fleet-standing.js")).joinFleet(settings.fleet, inForce, () => this.intake?.offered, log);
    const intake = new Intake(inForce, this.probes(fleet), fleet, options);
    this.intake = intake;
    if (fleet) this.stoppers.push(() => fleet.close());
    intake.trialChanged();
    intake.latest = offer;
    const firstChange = offer && isCautious && intake.offer(offer);
    // A trial that goes on from before may keep it waiting, and must be open to `confirm` meanwhile.
    if (!trial) await firstChange;
    await source.watch({ onOffer: (next) => intake.offer(next), onProblem: (error) => this.noteProblem(error) });
    const { serveControl } = await import("./control/server.js");
    this.stoppers.push(await serveControl(options.runDir, (request) => this.answer(request, intake), this.monitors));
    if (settings.metrics) {
      const { serveMetrics } = await import("./metrics.js");
      this.stoppers.push(
        serveMetrics(settings.metrics === true ? {} : settings.metrics, inForce.meter, () => this.status(), log),
      );
    }
    log.info(`watching ${source.name}, with ${counted(inForce.selection.revision.profiles.length, "profile")}`);
  }

  private situation({ withHooks = true } = {}): Situation {
    const { platform, resolver, ledger } = this.host.keeper;
    const { upkeep } = this.inForce;
    const host = {
      observed: platform.observed,
      survey: resolver.inventory.survey(ledger),
      services: resolver.services,
      helpers: resolver.helpers,
    };
    const situation = situationOf(upkeep.desired, upkeep.resolved, upkeep.outstanding(), host);
    return withHooks
      ? { ...situation, check: (name) => situation.check(name) ?? this.dispatcher.check(name) }
      : situation;
  }

  /** A directory that cannot be read is not an empty one: the last good files stand in until it can. */
  private firstOffer(): Offer | undefined {
    try {
      return this.source.first();
    } catch (error) {
      if (this.inForce.revision === undefined || !(error instanceof NetkeelError)) throw error;
      return undefined;
    }
  }

  /** A host that a commit has cut off from git or from etcd could never take the remedy. */
  private probes(fleet: Member | undefined): Probe[] {
    const { settings } = this.options;
    const { observed } = this.host.keeper.platform;
    const probes = listedProbes(settings.probes ?? [], (name) => observed.linkNamed(name)?.index);
    const attempt = this.source.probe?.bind(this.source);
    if (attempt && settings.git?.probe !== false) probes.push({ name: "the git remote", isListed: false, attempt });
    return fleet ? [...probes, { name: "etcd", isListed: false, attempt: () => fleet.probe() }] : probes;
  }

  private noteProblem(error: NetkeelError | undefined): void {
    if (error && this.sourceProblem === undefined)
      this.options.log.error(`${error.message} The profiles in force stay.`);
    if (!error && this.sourceProblem !== undefined) this.options.log.info(`${this.source.name} can be read again`);
    this.sourceProblem = error?.message;
  }

  private async answer(request: Exclude<Request, { command: "monitor" }>, intake: Intake): Promise<Answer> {
    const { safeguard, upkeep } = this.inForce;
    if (request.command === "status") return { status: this.status() };
    if (request.command === "awaited" && this.source.probe && this.inForce.revision === undefined)
      return { awaited: [{ profile: this.source.name, reason: "no commit is in force yet" }] };
    if (request.command === "awaited")
      return { awaited: awaitedProfiles(this.inForce.selection, this.situation(), sinceBoot() - this.startedAt) };
    if (request.command === "askable") return { askable: [...this.inForce.secretsOf(request.profile).keys()] };
    if (request.namespace !== this.host.identity.namespace) return { isElsewhere: true };
    if (request.command === "apply") return { report: await intake.apply(this.offerFor(request), request) };
    if ("subject" in request) return { report: await intake.obey(request) };
    if (request.command === "rollback") return { report: intake.undo(BY_COMMAND.rollback, true) };
    if (request.command === "checkpoint") safeguard.checkpoint(request.confirmWithinMs, upkeep.desired);
    else safeguard.confirm(BY_COMMAND.confirm);
    const pending = pendingOf(safeguard.trial);
    this.options.log.info(
      pending
        ? `checkpoint: what changes now is undone unless it is confirmed within ${pending.secondsLeft}s`
        : "the change is confirmed",
    );
    intake.trialChanged();
    upkeep.lookSoon();
    return { pending };
  }

  private offerFor(order: ApplyOrder): Offer {
    const { name } = this.source;
    const refusal = isSameSource(order.source, name)
      ? this.inForce.objectionTo(this.inForce.selection, order, order.isEmpty)
      : undefined;
    if (refusal) throw refusal;
    const offer = isSameSource(order.source, name) ? this.source.refresh() : undefined;
    if (offer) return offer;
    throw new NetkeelError(
      "another-writer",
      `A netkeel daemon (process ${process.pid}) keeps this network from ${name}.`,
      {
        hint: `Stop it before you apply ${order.source}.`,
      },
    );
  }
}
