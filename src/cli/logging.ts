import { fstatSync } from "node:fs";
import { eventOf, type Log, type LogLevel, logTo } from "../daemon/log.js";
import { printable } from "../model/text.js";
import { type Paint, painter, printLines, wantsColour } from "./output.js";
import { endProgress, showProgress } from "./progress.js";
import { STDERR } from "./streams.js";

export const LOG_FORMATS = ["text", "journal", "json"] as const;
export type LogFormat = (typeof LOG_FORMATS)[number];

const SYSLOG_PRIORITIES = { info: 6, warn: 4, error: 3 } as const;

/** One line a message, on standard error. */
export function terminalLog(format: LogFormat = goesToJournal() ? "journal" : "text"): Log {
  const paint = painter(wantsColour(STDERR));
  const log = logTo((level, message, fields) => {
    const line = {
      text: () => logLine(level, message, paint),
      journal: () => `<${SYSLOG_PRIORITIES[level]}>${printable(message)}`,
      json: () => JSON.stringify(eventOf(level, message, fields)),
    };
    printLines([line[format]()], STDERR);
  });
  return { ...log, progress: { show: showProgress, end: endProgress } };
}

export function logLine(level: LogLevel, message: string, paint: Paint): string {
  return (
    { info: "", warn: `${paint("yellow", "warning:")} `, error: `${paint("red", "error:")} ` }[level] +
    printable(message)
  );
}

/** The variable is inherited, so it counts only if it names this very stream. */
function goesToJournal(): boolean {
  const named = process.env.JOURNAL_STREAM;
  const stats = named === undefined ? undefined : fstatSync(2);
  return stats !== undefined && named === `${stats.dev}:${stats.ino}`;
}
