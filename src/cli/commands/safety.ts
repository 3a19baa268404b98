import { SILENT_LOG } from "../../daemon/log.js";
import { Reader } from "../../daemon/reader.js";
import { type GuardOrders, standGuard } from "../../daemon/safety/guard.js";
import { giveOrder } from "../../daemon/safety/orders.js";
import { requireNetAdmin } from "../../platform/linux/namespace.js";
import { type CommonFlags, hostOptions } from "../input.js";
import { EXIT, printJson, printLines } from "../output.js";
import { printReport } from "../render/report.js";

export async function checkpoint(confirmWithinMs: number, flags: CommonFlags): Promise<number> {
  const { pending } = await giveOrder({ command: "checkpoint", confirmWithinMs }, await hostOptions(flags));
  if (flags.json) printJson({ pending });
  else
    printLines([
      `Checkpoint taken. What changes from now on is undone unless \`netkeel confirm\` is run within ${pending?.secondsLeft}s.`,
    ]);
  return EXIT.done;
}

/** It must work when the network does not, so it fetches no catalog. */
export async function confirm(flags: CommonFlags): Promise<number> {
  await giveOrder({ command: "confirm" }, await hostOptions({ ...flags, catalog: undefined }));
  if (flags.json) printJson({ confirmed: true });
  else printLines(["Confirmed: the change stays."]);
  return EXIT.done;
}

export async function rollback(flags: CommonFlags): Promise<number> {
  process.on("SIGHUP", () => undefined);
  const { report } = await giveOrder({ command: "rollback" }, await hostOptions(flags, { isDaemon: true }));
  if (report) printReport(report, "restored", flags);
  return report?.failures.length === 0 ? EXIT.done : EXIT.failed;
}

export async function guard(ordersText: string): Promise<number> {
  const { source, stateDir, runDir, routeProtocol, dns }: GuardOrders = JSON.parse(ordersText);
  const launcher = process.ppid;
  process.on("SIGHUP", () => undefined);
  requireNetAdmin();
  printLines(["ready"]);
  await standGuard(
    source,
    { stateDir, runDir, settings: { routeProtocol, dns }, log: SILENT_LOG, reader: new Reader("reader") },
    launcher,
  );
  return EXIT.done;
}
