import { applyOnce } from "../../daemon/once.js";
import { hasFailed } from "../../daemon/report.js";
import { type CommonFlags, hostOptions, validRevision } from "../input.js";
import { EXIT } from "../output.js";
import { printReport } from "../render/report.js";

export async function apply(dir: string, flags: CommonFlags & { confirmWithin?: number }): Promise<number> {
  const options = await hostOptions(flags);
  const { source, revision } = validRevision(dir, options.reader, flags);
  // The change may cut the very SSH session that started it, and must still be finished or undone.
  process.on("SIGHUP", () => undefined);
  const report = await applyOnce(source, revision, { ...options, confirmWithinMs: flags.confirmWithin });
  printReport(report, "applied", flags);
  if (flags.confirmWithin !== undefined && report.pending && report.steps.length === 0)
    options.log.warn(
      "this apply took no step, so it has none to undo. A daemon applies each edit as it is saved: guard those with `netkeel checkpoint` beforehand",
    );
  return hasFailed(report) ? EXIT.failed : EXIT.done;
}
