/** Where a rollback leads: to the restore point, but for what has come by itself since. */
import type { Ledger } from "../model/ledger.js";
import type { Desired, Observed } from "../model/state.js";
import { holdsLease, keepLeaseRecords, withPresentLeases } from "./leases-since.js";
import { hasNewcomers, withNewcomers } from "./newcomers.js";
import {
  ledgerAt,
  noteTouched,
  oweAdoptedRules,
  type RestorePoint,
  releaseSessionAddresses,
  stateAt,
} from "./restore-point.js";

/** Readies the ledger for the run. `resolveFormer` gives what the point's profiles come to now. */
export function wayBackTo(
  point: RestorePoint,
  ledger: Ledger,
  observed: Observed,
  resolveFormer: (() => Desired) | undefined,
): { state: Desired; ledgerAfter(): Ledger } {
  noteTouched(point, ledger, [], observed);
  oweAdoptedRules(point, ledger);
  releaseSessionAddresses(ledger, observed);
  const hasNew = hasNewcomers(point, ledger);
  const running = [...new Set([...point.ledger.choices.running, ...(hasNew ? ledger.choices.running : [])])];
  ledger.choices = { ...structuredClone(point.ledger.choices), running };
  const former = hasNew || holdsLease(ledger, observed) ? resolveFormer?.() : undefined;
  let state = stateAt(point, ledger, observed);
  if (former && hasNew) state = withNewcomers(state, former, point);
  if (former) state = withPresentLeases(state, former, point.kernel, observed);
  const ledgerAfter = (): Ledger => {
    const restored = ledgerAt(point, ledger, observed);
    if (former && hasNew) restored.choices.running = running;
    if (former) keepLeaseRecords(restored, ledger, state);
    return restored;
  };
  return { state, ledgerAfter };
}
