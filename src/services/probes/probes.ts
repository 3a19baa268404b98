import { setTimeout as sleep } from "node:timers/promises";
import { sinceBoot } from "../../model/duration.js";
import { plainReason } from "../../model/error.js";
import { withoutCredentials } from "../../model/text.js";

const PAUSE_MS = 250;
/** Enough for one attempt, when the time ran out while netkeel was not running. */
const LEAST_PATIENCE_MS = 1000;

export interface Probe {
  /** Unique among a host's probes, and free of secrets. */
  name: string;
  /** The settings list it, so that it may stand in for a person's confirmation. */
  isListed: boolean;
  attempt(): Promise<void>;
}

export type ProbeSetting = { ping?: string; tcp?: string; dns?: string; http?: string };

export function listedProbes(
  settings: readonly ProbeSetting[],
  indexOf: (linkName: string) => number | undefined,
): Probe[] {
  return settings.map(({ ping, tcp, dns, http = "" }, index) => ({
    name: `probes[${index}] (${withoutCredentials(
      Object.entries(settings[index] ?? {})
        .flat()
        .join(" "),
    )})`,
    isListed: true,
    async attempt() {
      const checks = await import("./checks.js");
      if (ping !== undefined) return checks.checkPing(ping, indexOf);
      if (tcp !== undefined) return checks.checkTcp(tcp);
      return dns === undefined ? checks.checkHttp(http) : checks.checkDns(dns);
    },
  }));
}

/** Those that pass now. One that fails already can blame no change. */
export async function passingProbes(probes: readonly Probe[], warn: (message: string) => void): Promise<Probe[]> {
  const reasons = await Promise.all(probes.map(failureOf));
  for (const [index, reason] of reasons.entries())
    if (reason) warn(`${probes[index]?.name} fails already, so it does not judge this change: ${reason}`);
  return probes.filter((_, index) => !reasons[index]);
}

/** Tries each until it has passed once. Returns what is wrong if one has not by `deadline`, in milliseconds since boot. */
export async function awaitProbes(
  probes: readonly Probe[],
  deadline: number,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const failing = new Map(probes.map((probe) => [probe, "no answer"]));
  const over = new AbortController();
  const ended = signal ? AbortSignal.any([signal, over.signal]) : over.signal;
  const pause = (milliseconds: number): Promise<void> =>
    sleep(milliseconds, undefined, { signal: ended }).catch(() => undefined);
  const persist = async (probe: Probe): Promise<void> => {
    while (!ended.aborted) {
      const reason = await failureOf(probe);
      if (reason === undefined) return void failing.delete(probe);
      failing.set(probe, reason);
      await pause(PAUSE_MS);
    }
  };
  await Promise.race([Promise.all(probes.map(persist)), pause(Math.max(LEAST_PATIENCE_MS, deadline - sinceBoot()))]);
  over.abort();
  return (
    [...failing]
      .map(([{ name }, reason]) => `${name} passed before the change and not after it: ${reason}`)
      .join("; ") || undefined
  );
}

function failureOf(probe: Probe): Promise<string | undefined> {
  return probe.attempt().then(
    () => undefined,
    (error: unknown) => plainReason(error).replace(/\.$/, "") || "it failed",
  );
}
