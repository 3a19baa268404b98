import { HEADER_SIZE } from "../../src/platform/linux/wire.js";

export function messageOf(type, payload) {
  const buffer = Buffer.concat([Buffer.alloc(HEADER_SIZE), payload]);
  const view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
  return { buffer, view, type, flags: 0, sequence: 0, start: HEADER_SIZE, end: buffer.length };
}

/** Gathers each place that throws once, so that one run shows them all. */
export function faultsOf() {
  const faults = new Set();
  const attempt = (decode) => {
    try {
      decode();
    } catch (error) {
      const frames = error.stack.split("\n").filter((line) => /^\s+at /.test(line) && !/node:|DataView/.test(line));
      faults.add(`${error.name}${frames.slice(0, 2).join("")}`);
    }
  };
  return { faults, attempt };
}
