import { formatMac, macBytes } from "../../model/mac.js";
import type { OptionRow, OptionValue } from "../../model/options/option.js";
import type { Attributes, Writer } from "./wire.js";

const SIZES = { u8: 1, u16: 2, u32: 4, u64: 8, link: 4 } as const;

/** A `link` option takes the ifindex here. */
export function encodeOption(writer: Writer, row: OptionRow, value: OptionValue): void {
  if (row.wire === "mac") {
    writer.bytes(row.attribute, macBytes(String(value)));
  } else if (row.wire === "string") {
    writer.string(row.attribute, String(value));
  } else if (row.wire === "bit") {
    const mask = 1 << (row.bit ?? 0);
    writer.sized(row.attribute, () => writer.word(value ? mask : 0).word(mask));
  } else {
    writer.number(row.attribute, Number(value), SIZES[row.wire]);
  }
}

/** Undefined if this kernel does not report the option. */
export function decodeOption(attributes: Attributes, row: OptionRow): OptionValue | undefined {
  if (row.wire === "string") return attributes.string(row.attribute);
  if (row.wire === "mac") {
    const bytes = attributes.bytes(row.attribute);
    return bytes && formatMac(bytes);
  }
  if (row.wire === "bit") {
    const bits = attributes.number(row.attribute);
    return bits === undefined ? undefined : (bits & (1 << (row.bit ?? 0))) !== 0;
  }
  const value = attributes.number(row.attribute, SIZES[row.wire]);
  if (row.wire === "link") return value ?? 0;
  return row.flag && value !== undefined ? value !== 0 : value;
}
