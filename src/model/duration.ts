const MICROSECONDS: Readonly<Record<string, number>> = {
  h: 3_600_000_000,
  min: 60_000_000,
  m: 60_000_000,
  s: 1_000_000,
  ms: 1000,
  us: 1,
};

/** Microseconds in a text such as `"2ms"` or `"1.5s"`; undefined if it is no duration. */
export function parseDuration(text: string): number | undefined {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)(us|ms|s|min|m|h)$/.exec(text) ?? [];
  const scale = MICROSECONDS[unit];
  return scale === undefined ? undefined : Math.round(Number(amount) * scale);
}

export function formatDuration(microseconds: number): string {
  if (microseconds >= 1_000_000 || microseconds === 0) return `${microseconds / 1_000_000}s`;
  return microseconds >= 1000 ? `${microseconds / 1000}ms` : `${microseconds}us`;
}

/** Node's timers take no more than this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A duration that a timer can count; undefined if the text is none. */
export function timerMs(text: string | undefined): number | undefined {
  const milliseconds = (parseDuration(text ?? "") ?? 0) / 1000;
  return milliseconds >= 1 && milliseconds <= LONGEST_TIMER_MS ? Math.round(milliseconds) : undefined;
}

/** Milliseconds since boot: the same in every process, and never set back. */
export function sinceBoot(): number {
  return Number(process.hrtime.bigint() / 1_000_000n);
}
