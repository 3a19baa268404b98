/** wpa_supplicant's control interface: one datagram each way, and events for a socket that has attached. */
import { closeSync, openSync } from "node:fs";
import { sinceBoot } from "../../model/duration.js";
import { systemCode } from "../../model/error.js";
import { ERRNO, libc, must, SOCK_CLOEXEC, SOCK_NONBLOCK } from "../../platform/linux/libc.js";
import { pause } from "../processes/process.js";

const AF_UNIX = 1;
const SOCK_DGRAM = 2;
const PATIENCE_MS = 5000;
/** Relative to the supplicant's folder, which may lie too deep for a socket's address. */
export const CONTROL_FOLDER = "control";

export class Control {
  private readonly buffer = Buffer.alloc(8192);
  private stopListening: (() => void) | undefined;

  private constructor(private readonly fd: number) {}

  /** Undefined if nothing listens there. */
  static open(folder: string, linkName: string): Control | undefined {
    let directory: number;
    try {
      directory = openSync(folder, "r");
    } catch (error) {
      if (systemCode(error) === undefined) throw error;
      return undefined;
    }
    const fd = must(libc().socket(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0), "open a socket");
    const family = Buffer.from(Uint16Array.of(AF_UNIX).buffer);
    // With the family alone, the kernel picks a name for the answers to come to.
    libc().bind(fd, family);
    const path = Buffer.from(`/proc/self/fd/${directory}/${CONTROL_FOLDER}/${linkName}\0`);
    const result = libc().connect(fd, Buffer.concat([family, path]));
    closeSync(directory);
    if (result >= 0) return new Control(fd);
    libc().close(fd);
    return undefined;
  }

  /** Undefined if it does not answer. The socket is then of no more use, since the answer may yet come. */
  ask(command: string): string | undefined {
    const bytes = Buffer.from(command);
    if (libc().send(this.fd, bytes, bytes.length) < 0) return undefined;
    for (const deadline = sinceBoot() + PATIENCE_MS; sinceBoot() < deadline; pause(0.2)) {
      const size = libc().recv(this.fd, this.buffer, 0);
      if (size >= 0) return this.buffer.toString("latin1", 0, size);
      if (size !== -ERRNO.EAGAIN) return undefined;
    }
    return undefined;
  }

  /** From now on the socket serves for nothing else. Returns whether the supplicant has agreed. */
  listen(onEvent: (text: string) => void): boolean {
    if (this.ask("ATTACH") !== "OK\n") return false;
    this.stopListening = libc().whenReadable(this.fd, () => {
      for (let size = 0; size >= 0 && this.stopListening; ) {
        size = libc().recv(this.fd, this.buffer, 0);
        if (size >= 0) onEvent(this.buffer.toString("latin1", 0, size).replace(/^<\d+>/, ""));
      }
    });
    return true;
  }

  close(): void {
    if (this.stopListening) libc().send(this.fd, Buffer.from("DETACH"), "DETACH".length);
    this.stopListening?.();
    this.stopListening = undefined;
    libc().close(this.fd);
  }
}

/** An answer of `key=value` lines. */
export function fieldsOf(answer: string | undefined): Map<string, string> {
  return new Map(Array.from(answer?.matchAll(/^([^=\n]+)=(.*)$/gm) ?? [], ([, key = "", value = ""]) => [key, value]));
}

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", e: "\x1b" };

/** The supplicant prints an SSID with C's escapes. */
export function unescapedSsid(text: string): Buffer {
  const plain = text.replace(/\\(?:x([0-9a-f]{2})|(.))/g, (_, hex: string | undefined, letter: string) =>
    hex === undefined ? (ESCAPES[letter] ?? letter) : String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return Buffer.from(plain, "latin1");
}
