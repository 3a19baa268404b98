/** A daemon at work on a host of its own. */
import type { Namespace } from "../test/support/namespace.js";
import type { Background } from "../test/support/processes.js";
import { holds, onNewHost, seemsToHold, writeFiles } from "./host.js";
import { launch, launchTimeOf, now, requireNoFailure, waitUntil } from "./launch.js";
import type { Daemon } from "./programs.js";
import type { Workload } from "./workload.js";

export interface Running {
  host: Namespace;
  pid: number;
  /** From its spawn until the kernel held the workload. */
  startMs: number;
}

interface Setting {
  work: Workload;
  limitMs: number;
  willReload?: boolean;
}

export function withRunning<T>(
  daemon: Daemon,
  { work, limitMs, willReload = false }: Setting,
  measure: (running: Running) => T | Promise<T>,
): Promise<T> {
  return onNewHost(async (host) => {
    writeFiles(host, "/run/files", daemon.filesFor(work));
    const launched = launch(host, await daemon.prepare(host, "/run/files", willReload));
    try {
      const startMs = await timeUntilHeld(host, work, launched, limitMs, "not set up");
      const result = await measure({ host, pid: launched.pid, startMs });
      if (launched.status !== undefined) throw new Error(`the daemon ended:\n${launched.stderr}`);
      return result;
    } finally {
      await launched.stop("SIGKILL");
    }
  });
}

/** From the launch of `cause`. The clock is read before the slow, exact check. */
export async function timeUntilHeld(
  host: Namespace,
  work: Workload,
  cause: Background,
  limitMs: number,
  otherwise: string,
): Promise<number> {
  let heldAt = 0;
  const isHeld = () => {
    requireNoFailure(cause);
    if (!seemsToHold(host, work)) return false;
    heldAt = now();
    return holds(host, work);
  };
  await waitUntil(isHeld, limitMs, otherwise);
  return heldAt - (await launchTimeOf(cause));
}
