const [QUOTE, BACKSLASH, OPENING, CLOSING] = Buffer.from('"\\{}');

/** OVSDB sends JSON objects back to back, with neither a length nor a separator. */
export class JsonStream {
  private parts: Buffer[] = [];
  private depth = 0;
  private isInString = false;
  private isEscaped = false;

  /** Returns the texts of the objects that these bytes complete. */
  push(bytes: Buffer): string[] {
    const texts: string[] = [];
    let start = 0;
    for (let position = 0; position < bytes.length; position++) {
      if (!this.endsWith(bytes[position])) continue;
      texts.push(Buffer.concat([...this.parts, bytes.subarray(start, position + 1)]).toString());
      this.parts = [];
      start = position + 1;
    }
    if (start < bytes.length) this.parts.push(Buffer.from(bytes.subarray(start)));
    return texts;
  }

  private endsWith(byte: number | undefined): boolean {
    if (this.isEscaped) this.isEscaped = false;
    else if (byte === QUOTE) this.isInString = !this.isInString;
    else if (this.isInString) this.isEscaped = byte === BACKSLASH;
    else if (byte === OPENING) this.depth++;
    else if (byte === CLOSING) return --this.depth === 0;
    return false;
  }
}
