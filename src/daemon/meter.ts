/** What the daemon counts for its metrics. */
export class Meter {
  reconciles = 0;
  reconcileSeconds = 0;
  lastReconcileSeconds = 0;
  driftRepairs = 0;
  failures = 0;
  rollbacks = 0;

  timed<Result>(reconcile: () => Result): Result {
    const start = performance.now();
    const result = reconcile();
    this.lastReconcileSeconds = (performance.now() - start) / 1000;
    this.reconcileSeconds += this.lastReconcileSeconds;
    this.reconciles++;
    return result;
  }
}
