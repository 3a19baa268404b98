import { askDaemon, noDaemon } from "../../daemon/control/client.js";
import type { ChoiceOrder } from "../../daemon/devices/choices.js";
import { hasFailed } from "../../daemon/report.js";
import { namespaceIdentity } from "../../platform/linux/namespace.js";
import { EXIT } from "../output.js";
import { printReport } from "../render/report.js";

export async function choose(
  command: ChoiceOrder["command"],
  subject: string,
  flags: { runDir: string; confirmWithin?: number; json?: boolean },
): Promise<number> {
  const { namespace } = namespaceIdentity();
  const { report } =
    (await askDaemon(flags.runDir, { command, subject, namespace, confirmWithinMs: flags.confirmWithin })) ?? {};
  if (!report) throw noDaemon(flags.runDir);
  printReport(report, "applied", flags);
  return hasFailed(report) ? EXIT.failed : EXIT.done;
}
