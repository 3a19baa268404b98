const BITS: Readonly<Record<string, number>> = { tbit: 1e12, gbit: 1e9, mbit: 1e6, kbit: 1e3, bit: 1 };
const CERTAINTY = 0xffff_ffff;

/** Bytes a second in a text such as `"100mbit"`; NaN if it is no rate. */
export function parseRate(text: string): number {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)([kmgt]?bit)$/.exec(text) ?? [];
  return Math.round((Number(amount) * (BITS[unit] ?? Number.NaN)) / 8);
}

export function formatRate(bytesASecond: number): string {
  const [unit, scale] = Object.entries(BITS).find(([, bits]) => 8 * bytesASecond >= bits) ?? ["bit", 1];
  return `${(8 * bytesASecond) / scale}${unit}`;
}

/** The kernel counts a probability in 32 bits. */
export function parsePercent(text: string): number {
  return Math.round((Number.parseFloat(text) / 100) * CERTAINTY);
}

export function formatPercent(parts: number): string {
  return `${Number(((100 * parts) / CERTAINTY).toFixed(6))}%`;
}
