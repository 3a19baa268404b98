import { isUtf8 } from "node:buffer";

const range = (first: number, last: number, step: number): number[] =>
  Array.from({ length: (last - first) / step + 1 }, (_, index) => first + index * step);

const CHANNELS: Readonly<Record<string, readonly number[]>> = {
  "2.4GHz": range(1, 14, 1),
  "5GHz": [...range(36, 64, 4), ...range(100, 144, 4), ...range(149, 177, 4)],
};

export function channelsOf(band: string): readonly number[] {
  return CHANNELS[band] ?? [];
}

/** In MHz. */
export function frequencyOf(channel: number): number {
  return channel === 14 ? 2484 : channel < 14 ? 2407 + 5 * channel : 5000 + 5 * channel;
}

/** Undefined unless the bytes are plain text. */
export function ssidText(bytes: Buffer): string | undefined {
  return isUtf8(bytes) && !/\p{Cc}/u.test(bytes.toString()) ? bytes.toString() : undefined;
}

/** As a plan shows it: text in quotes, or else the bytes in hexadecimal. */
export function formatSsid(bytes: Buffer): string {
  const text = ssidText(bytes);
  return text === undefined ? bytes.toString("hex") : JSON.stringify(text);
}

export function ssidBytes(formatted: string): Buffer {
  return formatted.startsWith('"') ? Buffer.from(JSON.parse(formatted)) : Buffer.from(formatted, "hex");
}
