import { applyOnce } from "../../daemon/once.js";
import { hasFailed } from "../../daemon/report.js";
import { type CommonFlags, hostOptions, validRevision } from "../input.js";
import { EXIT } from "../output.js";
import { printReport } from "../render/report.js";

const NOTHING_ON_TRIAL =
  "this run changed nothing, and what was in force before the trial began will not be undone. " +
  "A daemon applies a file as it is saved: to guard an edit, run `netkeel checkpoint 5min` first";

export async function apply(dir: string, flags: CommonFlags & { confirmWithin?: number }): Promise<number> {
  const options = await hostOptions(flags);
  const { source, revision } = validRevision(dir, options.reader, flags);
  // The change may cut the very SSH session that started it, and must still be finished or undone.
  process.on("SIGHUP", () => undefined);
  const report = await applyOnce(source, revision, { ...options, confirmWithinMs: flags.confirmWithin });
  printReport(report, "applied", flags);
  if (flags.confirmWithin !== undefined && report.pending && report.steps.length + report.waiting.length === 0)
    options.log.warn(NOTHING_ON_TRIAL);
  return hasFailed(report) ? EXIT.failed : EXIT.done;
}
