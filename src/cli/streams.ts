/** Standard output and error. Node takes a tenth of a small apply to set up its streams, so that waits until one is needed. */
import { fstatSync, writeSync } from "node:fs";
import { systemCode } from "../model/error.js";
import { endProgress } from "./progress.js";

export class Output {
  private opened: NodeJS.WriteStream | undefined;

  constructor(private readonly fd: 1 | 2) {}

  get stream(): NodeJS.WriteStream {
    // A reader that has gone, such as `head` or a dead SSH session, must not stop a change halfway or end the daemon.
    this.opened ??= (this.fd === 1 ? process.stdout : process.stderr).on("error", () => undefined);
    return this.opened;
  }

  get isTerminal(): boolean {
    return fstatSync(this.fd).isCharacterDevice() && this.stream.isTTY === true;
  }

  /** A log goes through the stream, which does not block while its reader is slow. */
  write(text: string): void {
    endProgress();
    const rest = this.opened || this.fd === 2 || this.isTerminal ? text : this.writeDirectly(Buffer.from(text));
    if (rest.length > 0) this.stream.write(rest);
  }

  /** Returns what is left. */
  private writeDirectly(bytes: Buffer): Buffer {
    try {
      return bytes.subarray(writeSync(this.fd, bytes));
    } catch (error) {
      return bytes.subarray(systemCode(error) === "EAGAIN" ? 0 : bytes.length);
    }
  }
}

export const STDOUT = new Output(1);
export const STDERR = new Output(2);
