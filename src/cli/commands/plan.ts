import { planOnce } from "../../daemon/once.js";
import { type CommonFlags, hostOptions, validRevision } from "../input.js";
import { EXIT } from "../output.js";
import { printReport } from "../render/report.js";

export async function plan(dir: string, flags: CommonFlags & { check?: boolean }): Promise<number> {
  const options = await hostOptions(flags);
  const { source, revision } = validRevision(dir, options.reader, flags);
  const report = planOnce(source, revision, options);
  printReport(report, "planned", flags);
  if (report.failures.length > 0) return EXIT.failed;
  const differs = report.steps.length > 0 || report.waiting.some(({ on }) => on === "conflict");
  return flags.check && differs ? EXIT.differs : EXIT.done;
}
