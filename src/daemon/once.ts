/** `plan` and `apply`: one look at the kernel, with no daemon of their own. */

import type { ReadableFile } from "../model/source-file.js";
import { listedProbes, passingProbes } from "../services/probes/probes.js";
import { type Consent, type Host, type HostOptions, objection, openHost } from "./host.js";
import { convergeFully } from "./patience.js";
import type { Revision } from "./reader.js";
import { emptyReport, makeReport, type Report, type ReportContext, undoneReport } from "./report.js";
import { stepsOf } from "./rounds.js";
import { concludeByProbes, type Probing } from "./safety/probing.js";
import { Safeguard } from "./safety/safeguard.js";
import { pendingOf, termsOf } from "./safety/terms.js";
import { revisionIdOf, sameContent, sameFiles } from "./state/last-good.js";
import { SourceStore } from "./state/source-store.js";
import { throughWriter } from "./writer.js";

export type ApplyOptions = HostOptions & Consent & { confirmWithinMs?: number; isCutOff?: boolean };

/** `source` is the absolute path of the directory that the revision is from. */
export async function planOnce(source: string, revision: Revision, options: HostOptions & Consent): Promise<Report> {
  const host = await openHost(options, "read");
  try {
    const { keeper } = host;
    await keeper.prepare(revision.desired);
    const { stages, waits, later, objections } = keeper.preview(revision.desired, options.takeOver);
    const refusal = objection(
      keeper,
      { source, desired: revision.desired, isEmpty: revision.profiles.length === 0 },
      options,
    );
    if (refusal) options.log.warn(`apply would refuse this. ${refusal.message} ${refusal.hint}`);
    const context = contextFor(host, revision, keeper.ledger.source ?? source, options);
    return makeReport({ steps: stepsOf([...stages, later]), waits, failures: objections }, context);
  } finally {
    host.close();
  }
}

export async function applyOnce(source: string, revision: Revision, options: ApplyOptions): Promise<Report> {
  const { allowEmpty, takeOver, confirmWithinMs } = options;
  const order = {
    command: "apply",
    source,
    isEmpty: revision.profiles.length === 0,
    allowEmpty,
    takeOver,
    confirmWithinMs,
  } as const;
  let probing: Probing | undefined;
  const answer = await throughWriter(order, options, async (host) => ({
    report: await applyHere(host, source, revision, options, (due) => {
      probing = due;
    }),
  }));
  const report = answer.report ?? emptyReport();
  return probing ? concludeByProbes(report, probing, source, options) : report;
}

async function applyHere(
  host: Host,
  source: string,
  revision: Revision,
  options: ApplyOptions,
  onProbing: (probing: Probing) => void,
): Promise<Report> {
  const { keeper } = host;
  const { settings, log, takeOver } = options;
  const { desired, files } = revision;
  const safeguard = new Safeguard(host, source, options);
  const lapse = safeguard.lapse();
  if (lapse !== undefined) safeguard.undo(lapse);
  const refusal = objection(keeper, { source, desired, isEmpty: revision.profiles.length === 0 }, options);
  if (refusal) throw refusal;

  await keeper.prepare(desired);
  const probes = listedProbes(settings.probes ?? [], (name) => keeper.platform.observed.linkNamed(name)?.index);
  const mayBeGuarded = probes.length > 0 || settings.confirmWithin !== undefined;
  const { lastGood } = safeguard;
  const isNew = !lastGood || !sameFiles(files, lastGood.files);
  const preview = mayBeGuarded ? keeper.preview(desired, takeOver) : undefined;
  const hasEffect = preview !== undefined && (preview.stages.length > 0 || (isNew && preview.waits.length > 0));
  const passing = hasEffect ? await passingProbes(probes, log.warn) : [];
  const terms = termsOf(hasEffect ? settings : {}, options.confirmWithinMs, passing);
  if (terms || safeguard.trial) await (await import("./safety/guard.js")).startGuard(source, options);

  const context = contextFor(host, revision, keeper.ledger.source ?? source, options);
  const id = isNew ? revisionIdOf(files) : lastGood.revision;
  const change = safeguard.begin(desired, [id], terms, takeOver);
  const outcome = await convergeFully(keeper, desired, takeOver, log, options.isCutOff);
  if (outcome.failures.length > 0) {
    const report = undoneReport(makeReport(outcome, context), makeReport(keeper.rollBack(change.point), keeper));
    change.end(report, undefined);
    return report;
  }
  const report = makeReport(outcome, context);
  change.end(report, { revision: id, files });
  safeguard.setHold(undefined);
  const { trial } = safeguard;
  if (trial?.probes.length) onProbing({ trial, probes: probes.filter(({ name }) => trial.probes.includes(name)) });
  return { ...report, pending: pendingOf(safeguard.trial) };
}

function contextFor(
  { keeper }: Host,
  revision: Revision,
  formerSource: string,
  { stateDir, log, reader }: HostOptions,
): ReportContext {
  const present = new Map(revision.files.map((file) => [file.path, file]));
  const formerFiles = (): readonly ReadableFile[] => {
    try {
      return new SourceStore(stateDir, formerSource, log).lastGood()?.files ?? [];
    } catch {
      // Only root may read them, and a plan can do without.
      return [];
    }
  };
  const former = () =>
    reader.revisionOf(formerFiles().filter((file) => !sameContent(file, present.get(file.path)))).desired;
  return { linkName: keeper.linkName, former };
}
