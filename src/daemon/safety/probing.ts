/** A one-shot apply's probes. It does not hold the writer's lock meanwhile, so that `confirm` and `rollback` get through. */
import { setTimeout as sleep } from "node:timers/promises";
import { awaitProbes, type Probe } from "../../services/probes/probes.js";
import { type HostOptions, openHostIfFree } from "../host.js";
import { emptyReport, type Report, withdrawnReport } from "../report.js";
import { SourceStore, type Trial } from "../state/source-store.js";
import { Safeguard } from "./safeguard.js";
import { pendingOf } from "./terms.js";

const POLL_MS = 50;

export interface Probing {
  trial: Trial;
  probes: Probe[];
}

export async function concludeByProbes(
  report: Report,
  { trial, probes }: Probing,
  source: string,
  options: HostOptions,
): Promise<Report> {
  const failure = await awaitProbes(probes, Math.min(trial.probesBy ?? 0, trial.confirmBy ?? Infinity));
  const store = new SourceStore(options.stateDir, source, options.log);
  // A person, a later apply or a daemon may take the trial over.
  for (; store.trial()?.probesBy === trial.probesBy; await sleep(POLL_MS)) {
    const host = await openHostIfFree(options);
    if (!host) continue;
    try {
      const safeguard = new Safeguard(host, source, options);
      if (safeguard.trial?.probesBy !== trial.probesBy) break;
      if (failure !== undefined) return withdrawnReport(report, failure, safeguard.undo(failure));
      safeguard.probesPassed(true);
      safeguard.requireSaved();
    } finally {
      host.close();
    }
  }
  const hold = store.hold();
  return hold ? withdrawnReport(report, hold.reason, emptyReport()) : { ...report, pending: pendingOf(store.trial()) };
}
