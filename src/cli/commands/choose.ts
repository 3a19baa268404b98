import { setTimeout as sleep } from "node:timers/promises";
import { askDaemon, noDaemon } from "../../daemon/control/client.js";
import type { ChoiceOrder } from "../../daemon/devices/choices.js";
import { hasFailed } from "../../daemon/report.js";
import { sinceBoot } from "../../model/duration.js";
import { NetkeelError } from "../../model/error.js";
import { namespaceIdentity } from "../../platform/linux/namespace.js";
import { EXIT } from "../output.js";
import { askForSecrets } from "../prompt.js";
import { printReport } from "../render/report.js";

const VERDICT = { patienceMs: 45_000, pollMs: 200 } as const;

export async function choose(
  command: ChoiceOrder["command"],
  subject: string,
  flags: { runDir: string; confirmWithin?: number; json?: boolean; ask?: boolean },
): Promise<number> {
  const { runDir, confirmWithin: confirmWithinMs } = flags;
  const { namespace } = namespaceIdentity();
  const secrets = flags.ask ? await secretsFor(subject, runDir) : undefined;
  const { report } = (await askDaemon(runDir, { command, subject, namespace, confirmWithinMs, secrets })) ?? {};
  if (!report) throw noDaemon(runDir);
  printReport(report, "applied", flags);
  if (hasFailed(report)) return EXIT.failed;
  if (flags.ask) await awaitVerdict(subject, runDir);
  return EXIT.done;
}

async function secretsFor(profile: string, runDir: string): Promise<Record<string, string>> {
  const { askable } = (await askDaemon(runDir, { command: "askable", profile })) ?? {};
  if (!askable) throw noDaemon(runDir);
  const answers = await askForSecrets(askable.map((key) => `${key} of ${profile}`));
  return Object.fromEntries(askable.map((key, index) => [key, answers[index] ?? ""]));
}

/** Whoever has typed a password wants to know whether it was right. */
async function awaitVerdict(id: string, runDir: string): Promise<void> {
  for (const deadline = sinceBoot() + VERDICT.patienceMs; ; await sleep(VERDICT.pollMs)) {
    const { status } = (await askDaemon(runDir, { command: "status" })) ?? {};
    const links = status?.profiles.find((profile) => profile.id === id)?.links ?? [];
    const { state, reason } = status?.devices.find(({ name }) => links.includes(name)) ?? {};
    if (state === "need-auth" || state === "failed" || (state === "config" && sinceBoot() > deadline))
      throw new NetkeelError("not-connected", `${id} is not up: ${reason}.`);
    if (state !== "config") return;
  }
}
