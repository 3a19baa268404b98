import { isUtf8 } from "node:buffer";
import { basename } from "node:path";
import type { Place } from "../../model/diagnostic.js";
import { decode } from "../../profile/json/decode.js";

/** Another program's file as text: without a byte-order mark, and with "\n" for every kind of line end. */
export class InputFile {
  readonly name: string;
  readonly lines: readonly string[];

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.name = basename(path);
    this.lines = text.split("\n");
  }

  /** Both count from 1. */
  placeAt(line = 1, column = 1): Place {
    return { file: this.path, line, column };
  }
}

/** A line that is not UTF-8 is taken for Latin-1, as old comments often are. */
export function textOfBytes(bytes: Buffer): string {
  const { text, problem } = decode(bytes);
  const lenient = (): string =>
    bytes
      .toString("latin1")
      .replace(/^\xef\xbb\xbf/, "")
      .replace(/[^\r\n]+/g, (line) => {
        const own = Buffer.from(line, "latin1");
        return isUtf8(own) ? own.toString() : line;
      });
  return (problem ? lenient() : text).replace(/\r\n?/g, "\n");
}
