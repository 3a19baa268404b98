import { History, type HistoryEntry } from "../../daemon/state/history.js";
import { counted } from "../../model/text.js";
import { terminalLog } from "../logging.js";
import { EXIT, painter, printJson, printLines, type Style, wantsColour } from "../output.js";
import { renderStep } from "../render/report.js";
import { STDOUT } from "../streams.js";

const SHOWN_STEPS = 10;
const STYLES: Record<HistoryEntry["outcome"], Style> = {
  applied: "green",
  confirmed: "green",
  restored: "yellow",
  pending: "yellow",
  "rolled-back": "red",
  refused: "red",
  invalid: "red",
};

export function history(flags: { stateDir: string; json?: boolean }): number {
  const entries = new History(flags.stateDir, terminalLog()).entries();
  const paint = painter(wantsColour(STDOUT));
  const lines = entries.flatMap(({ time, revision, source, outcome, reason, steps, stepCount }, index) => [
    ...(source === entries[index - 1]?.source ? [] : [paint("dim", source)]),
    `${time.replace(/\.\d+/, "")}  ${paint("bold", revision?.slice(0, 12) ?? "(no revision)")}  ${paint(STYLES[outcome], outcome)}${paint(undefined, reason ? `: ${reason}` : "")}`,
    ...steps.slice(0, SHOWN_STEPS).map((step) => renderStep(step, paint)),
    ...(stepCount > SHOWN_STEPS ? [`  ... and ${counted(stepCount - SHOWN_STEPS, "more step")}`] : []),
  ]);
  if (flags.json) printJson({ revisions: entries });
  else printLines(lines.length > 0 ? lines : ["Nothing has been applied yet."]);
  return EXIT.done;
}
