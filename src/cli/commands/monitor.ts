import { followDaemon, noDaemon } from "../../daemon/control/client.js";
import { NetkeelError } from "../../model/error.js";
import { logLine } from "../logging.js";
import { EXIT, painter, printLines, wantsColour } from "../output.js";
import { STDOUT } from "../streams.js";

export async function monitor(flags: { runDir: string; json?: boolean }): Promise<number> {
  const paint = painter(wantsColour(STDOUT));
  STDOUT.stream.on("error", () => process.exit(EXIT.done));
  const wasThere = await followDaemon(flags.runDir, (event) =>
    printLines([
      flags.json ? JSON.stringify(event) : `${paint("dim", event.time)} ${logLine(event.level, event.message, paint)}`,
    ]),
  );
  throw wasThere
    ? new NetkeelError("daemon-gone", "The daemon has stopped, or this reader fell too far behind.")
    : noDaemon(flags.runDir);
}
