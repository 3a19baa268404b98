/** Facts for programs, beside a message's words. */
export type LogFields = Readonly<Record<string, string | number | boolean | null>>;

export type LogLevel = "info" | "warn" | "error";

export interface Log extends Record<LogLevel, (message: string, fields?: LogFields) => void> {
  /** For a person who watches long work. It may be called as often as there is news. */
  progress?: { show(describe: () => string): void; end(): void };
}

export type LogEvent = LogFields & { time: string; level: LogLevel; message: string };

export function logTo(write: (level: LogLevel, message: string, fields?: LogFields) => void): Log {
  const at = (level: LogLevel) => (message: string, fields?: LogFields) => write(level, message, fields);
  return { info: at("info"), warn: at("warn"), error: at("error") };
}

export function eventOf(level: LogLevel, message: string, fields: LogFields | undefined): LogEvent {
  return { time: new Date().toISOString(), level, message, ...fields };
}

export const SILENT_LOG: Log = logTo(() => undefined);
