import { setTimeout as sleep } from "node:timers/promises";
import { askDaemon, noDaemon } from "../../daemon/control/client.js";
import type { Awaited } from "../../daemon/online.js";
import { formatDuration, sinceBoot } from "../../model/duration.js";
import { NetkeelError } from "../../model/error.js";
import { printable } from "../../model/text.js";
import { EXIT, printJson, printLines } from "../output.js";

const POLL_MS = 100;
/** However short the time-out, the daemon gets this long to answer once. */
const LEAST_PATIENCE_MS = 2000;

export async function waitOnline(flags: { runDir: string; timeout: number; json?: boolean }): Promise<number> {
  const awaited = await lastAwaited(flags.runDir, sinceBoot() + flags.timeout);
  const online = awaited.length === 0;
  if (flags.json) printJson({ online, awaited });
  else if (!online) {
    printLines([
      `Not online after ${formatDuration(flags.timeout * 1000)}. Still waiting for:`,
      ...awaited.map(({ profile, reason }) => printable(`  ${profile}: ${reason}`)),
    ]);
  }
  return online ? EXIT.done : EXIT.failed;
}

/** A daemon that is not there yet, or restarts meanwhile, is waited for too. */
async function lastAwaited(runDir: string, deadline: number): Promise<Awaited[]> {
  for (;;) {
    let awaited: Awaited[] | undefined;
    try {
      const patience = Math.max(deadline - sinceBoot(), LEAST_PATIENCE_MS);
      awaited = (await askDaemon(runDir, { command: "awaited" }, patience))?.awaited;
    } catch (error) {
      if (!(error instanceof NetkeelError) || error.code !== "no-answer" || sinceBoot() >= deadline) throw error;
    }
    if (awaited?.length === 0) return awaited;
    if (sinceBoot() >= deadline) {
      if (awaited) return awaited;
      throw noDaemon(runDir);
    }
    await sleep(POLL_MS);
  }
}
