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
