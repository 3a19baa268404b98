/** Without a daemon, a process of its own keeps a trial's clock. It outlives the command, and the terminal. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { sinceBoot } from "../../model/duration.js";
import { NetkeelError } from "../../model/error.js";
import { type HostOptions, openHostIfFree } from "../host.js";
import { SourceStore } from "../state/source-store.js";
import { Safeguard } from "./safeguard.js";

const POLL_MS = 200;
/** The command that runs the probes has the first word. */
const PROBER_GRACE_MS = 3000;
/** The guard is started before the trial is written. */
const TRIAL_PATIENCE_MS = 120_000;

export interface GuardOrders extends Pick<HostOptions, "stateDir" | "runDir"> {
  source: string;
  routeProtocol: number | undefined;
  dns: HostOptions["settings"]["dns"];
}

/** Resolves once the guard has loaded all that it needs. */
export async function startGuard(source: string, { stateDir, runDir, settings }: HostOptions): Promise<void> {
  const orders: GuardOrders = {
    source,
    stateDir: resolve(stateDir),
    runDir: resolve(runDir),
    routeProtocol: settings.routeProtocol,
    dns: settings.dns,
  };
  const cli = resolve(import.meta.filename, "../cli.cjs");
  const guard = spawn(process.execPath, [cli, "guard", JSON.stringify(orders)], {
    cwd: "/",
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const isReady = await Promise.race([
    once(guard.stdout, "data").then(() => true),
    once(guard, "exit").then(() => false),
  ]).catch(() => false);
  guard.stdout.destroy();
  guard.unref();
  if (!isReady)
    throw new NetkeelError("no-guard", "Cannot start the process that would undo the change, so nothing was changed.");
}

/** Ends with the trial. While a daemon runs, the clock is the daemon's. */
export async function standGuard(source: string, options: HostOptions, launcher: number): Promise<void> {
  const store = new SourceStore(options.stateDir, source, options.log);
  for (let expectedUntil = sinceBoot() + TRIAL_PATIENCE_MS; ; await sleep(POLL_MS)) {
    const mayStillCome = process.ppid === launcher && sinceBoot() < expectedUntil;
    const trial = store.trial();
    if (!trial && !mayStillCome) return;
    if (!trial) continue;
    expectedUntil = 0;
    const probesRanOut = sinceBoot() >= (trial.probesBy ?? Infinity) + PROBER_GRACE_MS;
    const host =
      probesRanOut || !trial.isSettled || sinceBoot() >= (trial.confirmBy ?? Infinity)
        ? await openHostIfFree(options)
        : undefined;
    try {
      const safeguard = host && new Safeguard(host, source, options);
      const reason =
        safeguard?.lapse() ??
        (sinceBoot() >= (safeguard?.trial?.probesBy ?? Infinity) && "netkeel was stopped before its probes had passed");
      if (reason && safeguard?.undo(reason)) return;
    } finally {
      host?.close();
    }
  }
}
