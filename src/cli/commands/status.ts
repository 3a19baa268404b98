import { askDaemon, noDaemon } from "../../daemon/control/client.js";
import { diagnosticToJson, formatDiagnostics } from "../diagnostics.js";
import { EXIT, painter, printJson, printLines, wantsColour } from "../output.js";
import { renderStatus } from "../render/status.js";
import { STDOUT } from "../streams.js";

export async function status(flags: { runDir: string; json?: boolean }): Promise<number> {
  const found = (await askDaemon(flags.runDir, { command: "status" }))?.status;
  if (!found) throw noDaemon(flags.runDir);
  const { diagnostics } = found;
  const colour = wantsColour(STDOUT);
  if (flags.json) {
    printJson({ ...found, diagnostics: diagnostics.map(diagnosticToJson) });
  } else {
    printLines(renderStatus(found, painter(colour)));
    if (diagnostics.length > 0) printLines(["", formatDiagnostics(diagnostics, { colour }).trimEnd()]);
  }
  return EXIT.done;
}
