import { sinceBoot, timerMs } from "../../model/duration.js";
import type { Settings } from "../../profile/generated/settings.js";
import type { Probe } from "../../services/probes/probes.js";
import type { Trial } from "../state/source-store.js";

const DEFAULT_PROBE_TIMEOUT_MS = 30_000;

export const BY_COMMAND = { confirm: "`netkeel confirm` was run", rollback: "`netkeel rollback` was run" } as const;

/** What a change must earn in order to stay. */
export interface Terms {
  confirmWithinMs: number | undefined;
  isManual: boolean;
  probes: string[];
  probeTimeoutMs: number;
}

/** `askedMs` is from the command line, and `passing` are the probes that pass before the change. Undefined if it stays anyway. */
export function termsOf(settings: Settings, askedMs: number | undefined, passing: readonly Probe[]): Terms | undefined {
  const confirmWithinMs = askedMs ?? timerMs(settings.confirmWithin);
  if (confirmWithinMs === undefined && passing.length === 0) return undefined;
  const probeTimeoutMs = timerMs(settings.probeTimeout) ?? DEFAULT_PROBE_TIMEOUT_MS;
  return { confirmWithinMs, isManual: askedMs !== undefined, probes: passing.map(({ name }) => name), probeTimeoutMs };
}

/** The clocks start now. A time that a person has set gives way only to another such. */
export function withTerms<Some extends Pick<Trial, "confirmBy" | "isManual" | "probes" | "probesBy">>(
  trial: Some,
  terms: Terms | undefined,
): Some {
  if (!terms) return trial;
  const { confirmWithinMs, isManual, probeTimeoutMs } = terms;
  const setsTime = confirmWithinMs !== undefined && (isManual || !trial.isManual);
  const probes = [...new Set([...trial.probes, ...terms.probes])];
  return {
    ...trial,
    ...(setsTime && { confirmBy: sinceBoot() + confirmWithinMs, isManual }),
    ...(probes.length > 0 && { probes, probesBy: sinceBoot() + probeTimeoutMs }),
  };
}

export function isOverdue({ confirmBy = Infinity }: Trial): boolean {
  return sinceBoot() >= confirmBy;
}

export interface Pending {
  secondsLeft: number;
  awaits: "confirm" | "probes";
}

export function pendingOf(trial: Trial | undefined): Pending | undefined {
  if (!trial) return undefined;
  const awaits = trial.probes.length > 0 ? "probes" : "confirm";
  const deadline = Math.min(trial.confirmBy ?? Infinity, trial.probesBy ?? Infinity);
  return { secondsLeft: Math.max(0, Math.round((deadline - sinceBoot()) / 1000)), awaits };
}
