import { differenceOf } from "../../daemon/difference.js";
import { planOnce } from "../../daemon/once.js";
import type { Reader, Revision } from "../../daemon/reader.js";
import { emptyReport, type Report } from "../../daemon/report.js";
import { hasErrors } from "../../model/diagnostic.js";
import { type CommonFlags, hostOptions, validRevision } from "../input.js";
import { terminalLog } from "../logging.js";
import { EXIT } from "../output.js";
import { printReport } from "../render/report.js";

type Flags = CommonFlags & { check?: boolean; against?: string };

export async function plan(dir: string, flags: Flags): Promise<number> {
  const options = await hostOptions(flags);
  const { source, revision } = validRevision(dir, options.reader, flags);
  const { against } = flags;
  const report =
    against === undefined
      ? await planOnce(source, revision, options)
      : await planAgainst(against, dir, revision, options.reader, flags);
  printReport(report, against === undefined ? "planned" : "declared", flags);
  if (report.failures.length > 0) return EXIT.failed;
  const differs = report.steps.length > 0 || report.waiting.some(({ on }) => on === "conflict");
  return flags.check && differs ? EXIT.differs : EXIT.done;
}

async function planAgainst(
  ref: string,
  dir: string,
  now: Revision,
  reader: Reader,
  { hostname, machineId }: Flags,
): Promise<Report> {
  const { readDirectoryAt } = await import("../../sources/git/past-files.js");
  const { revision: before, diagnostics } = reader.check(await readDirectoryAt(dir, ref));
  if (hasErrors(diagnostics)) terminalLog().warn(`${ref} has errors; its profiles that have any count as absent`);
  const isForOneHost = (hostname ?? machineId) !== undefined;
  const profilesOf = ({ profiles, elsewhere }: Revision) => (isForOneHost ? profiles : [...profiles, ...elsewhere]);
  return { ...emptyReport(), steps: differenceOf(profilesOf(before), profilesOf(now)) };
}
