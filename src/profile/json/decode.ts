import { isAscii, isUtf8 } from "node:buffer";
import type { TextProblem } from "./tokens.js";

export interface Decoded {
  /** Without a byte-order mark. What could not be decoded is U+FFFD. */
  text: string;
  problem?: TextProblem;
}

const REPLACEMENT = "\ufffd";

export function decode(bytes: Uint8Array): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)$/.test(head)) {
    return { text: "", problem: badEncoding(0, "this file is in UTF-32, which netkeel does not read") };
  }
  const endian = utf16Order(head);
  return endian ? decodeUtf16(buffer, endian) : decodeUtf8(head.startsWith("efbbbf") ? buffer.subarray(3) : buffer);
}

/** In the encoding of `original`, with a byte-order mark if that has one. */
export function encodeLike(original: Uint8Array, text: string): Buffer {
  const head = Buffer.from(original.subarray(0, 4)).toString("hex");
  const endian = utf16Order(head);
  const bytes = Buffer.from((/^(fffe|feff|efbbbf)/.test(head) ? "\ufeff" : "") + text, endian ? "utf16le" : "utf8");
  return endian === "big" ? bytes.swap16() : bytes;
}

/** JSON starts with an ASCII character, so a zero byte beside it gives UTF-16 away even without a mark. */
function utf16Order(head: string): "little" | "big" | undefined {
  if (/^(fffe|(?!00)..00)/.test(head)) return "little";
  return /^(feff|00(?!00))/.test(head) ? "big" : undefined;
}

function decodeUtf8(buffer: Buffer): Decoded {
  // Latin-1 is a plain copy, and several times faster.
  if (isAscii(buffer)) return { text: buffer.toString("latin1") };
  const text = buffer.toString("utf8");
  if (isUtf8(buffer)) return { text };
  let index = text.indexOf(REPLACEMENT);
  let byte = Buffer.byteLength(text.slice(0, index));
  // Pass over the replacement characters that the file really holds.
  while (buffer.toString("hex", byte, byte + 3) === "efbfbd") {
    const next = text.indexOf(REPLACEMENT, index + 1);
    byte += Buffer.byteLength(text.slice(index, next));
    index = next;
  }
  return {
    text,
    problem: badEncoding(index, `the byte 0x${buffer.toString("hex", byte, byte + 1)} is not valid UTF-8`),
  };
}

function decodeUtf16(buffer: Buffer, endian: "little" | "big"): Decoded {
  const units = buffer.subarray(0, buffer.length - (buffer.length % 2));
  const text = (endian === "big" ? Buffer.from(units).swap16() : units).toString("utf16le").replace(/^\ufeff/, "");
  const broken = units.length < buffer.length ? text.length : text.search(/\p{Surrogate}/u);
  if (broken < 0) return { text };
  return { text, problem: badEncoding(broken, "this file is in UTF-16, and holds half a character here") };
}

function badEncoding(start: number, message: string): TextProblem {
  return { start, end: start + 1, code: "encoding", message, hint: "save the file as UTF-8" };
}
