/** `plan` and `apply`: one look at the kernel, with no daemon of their own. */
import { setTimeout as sleep } from "node:timers/promises";
import { NetkeelError } from "../model/error.js";
import type { ReadableFile } from "../model/source-file.js";
import { namespaceIdentity, requireNetAdmin } from "../platform/linux/namespace.js";
import { askDaemon } from "./control/client.js";
import { type Consent, type Host, type HostOptions, objection, openHost } from "./host.js";
import type { Outcome } from "./keeper.js";
import type { Reader, Revision } from "./reader.js";
import { makeReport, type Report, type ReportContext } from "./report.js";
import { loadLastGood, sameContent, sameFiles, saveLastGood } from "./state/last-good.js";

/** By default the kernel needs at most two seconds to check an IPv6 address. */
const DAD_PATIENCE_MS = 5000;
const LOCK_PATIENCE_MS = 10_000;
const POLL_MS = 50;

/** `source` is the absolute path of the directory that the revision is from. */
export function planOnce(source: string, revision: Revision, options: HostOptions & Consent): Report {
  const { keeper, close } = openHost(options, "read");
  try {
    const { stages, waits, later, objections } = keeper.preview(revision.desired, options.takeOver);
    const refusal = objection(
      keeper,
      { source, desired: revision.desired, isEmpty: revision.profiles.length === 0 },
      options,
    );
    if (refusal) options.log.warn(`apply would refuse this. ${refusal.message} ${refusal.hint}`);
    const context = contextFor(keeper, options.reader, revision, () =>
      readableLastGood(keeper.ledger.source ?? source, options),
    );
    return makeReport({ steps: stages.flat().concat(later), waits, failures: objections }, context);
  } finally {
    close();
  }
}

/** Asks the daemon, if one serves this network. */
export async function applyOnce(source: string, revision: Revision, options: HostOptions & Consent): Promise<Report> {
  requireNetAdmin();
  const { allowEmpty, takeOver } = options;
  const { namespace } = namespaceIdentity();
  const isEmpty = revision.profiles.length === 0;
  const deadline = Date.now() + LOCK_PATIENCE_MS;
  for (;;) {
    const answer = await askDaemon(options.runDir, {
      command: "apply",
      source,
      namespace,
      isEmpty,
      allowEmpty,
      takeOver,
    });
    if (answer?.report) return answer.report;
    let host: Host;
    try {
      host = openHost(options, "write");
    } catch (error) {
      // Another apply will be done soon, and a daemon that is starting will answer soon.
      const isBusy = error instanceof NetkeelError && error.code === "another-writer";
      if (!isBusy || Date.now() > deadline) throw error;
      await sleep(POLL_MS);
      continue;
    }
    try {
      return await applyHere(host, source, revision, options);
    } finally {
      host.close();
    }
  }
}

async function applyHere(
  { keeper }: Host,
  source: string,
  revision: Revision,
  options: HostOptions & Consent,
): Promise<Report> {
  const { desired, files } = revision;
  const refusal = objection(keeper, { source, desired, isEmpty: revision.profiles.length === 0 }, options);
  if (refusal) throw refusal;
  const formerSource = keeper.ledger.source ?? source;
  const formerFiles = loadLastGood(options.stateDir, formerSource, options.log);
  const point = keeper.restorePoint(desired);
  keeper.ledger.source = source;
  const converge = (): Outcome => keeper.converge(desired, { takeOver: options.takeOver, isFatal: () => true });
  const deadline = Date.now() + DAD_PATIENCE_MS;
  let outcome = converge();
  while (outcome.failures.length === 0 && outcome.waits.some(({ on }) => on === "dad") && Date.now() < deadline) {
    await sleep(POLL_MS);
    const later = converge();
    outcome = { ...later, steps: outcome.steps.concat(later.steps) };
  }
  const report = makeReport(
    outcome,
    contextFor(keeper, options.reader, revision, () => formerFiles),
  );
  if (outcome.failures.length > 0) {
    const undoing = makeReport(keeper.rollBack(point, outcome.steps), keeper);
    const leftOver = undoing.failures.map((failure) => ({ ...failure, summary: `undo: ${failure.summary}` }));
    return { ...report, waiting: [], failures: [...report.failures, ...leftOver], rolledBack: leftOver.length === 0 };
  }
  try {
    if (formerSource !== source || !sameFiles(files, formerFiles)) saveLastGood(options.stateDir, source, files);
  } catch (error) {
    if (!(error instanceof NetkeelError)) throw error;
    options.log.warn(error.message);
  }
  return report;
}

/** Only root may read them, and a plan can do without. */
function readableLastGood(source: string, { stateDir, log }: HostOptions): ReadableFile[] {
  try {
    return loadLastGood(stateDir, source, log);
  } catch {
    return [];
  }
}

function contextFor(
  { linkName }: Host["keeper"],
  reader: Reader,
  revision: Revision,
  formerFiles: () => ReadableFile[],
): ReportContext {
  const present = new Map(revision.files.map((file) => [file.path, file]));
  const former = () =>
    reader.revisionOf(formerFiles().filter((file) => !sameContent(file, present.get(file.path)))).desired;
  return { linkName, former };
}
