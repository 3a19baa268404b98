/** JSON-RPC 1.0 on a Unix socket, as RFC 7047 uses it. */
import { NetkeelError } from "../../model/error.js";
import { ERRNO, libc, must, SOCK_CLOEXEC, SOCK_NONBLOCK } from "../../platform/linux/libc.js";
import { pause } from "../processes/process.js";
import { JsonStream } from "./json-stream.js";

const AF_UNIX = 1;
const SOCK_STREAM = 1;
const POLL_MS = 1;
export const PATIENCE_MS = 5000;

export interface Message {
  id: unknown;
  method?: string;
  params?: unknown[];
  result?: unknown;
  error?: unknown;
}

/** Whatever goes wrong with it is thrown as a NetkeelError, after which it can only be closed. */
export class Connection {
  readonly fd = must(libc().socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0), "open a socket");
  private readonly stream = new JsonStream();
  private readonly buffer = Buffer.alloc(65_536);

  constructor(
    path: string,
    private readonly onMessage: (message: Message) => void,
  ) {
    const result = libc().connect(this.fd, Buffer.concat([Buffer.of(AF_UNIX, 0), Buffer.from(path)]));
    if (result >= 0) return;
    this.close();
    if (result !== -ERRNO.ENOENT && result !== -ERRNO.ECONNREFUSED)
      throw serverError(`cannot be reached at ${path}: ${libc().strerror(-result)}`);
    throw serverError(
      `is not running at ${path}; it comes with the package openvswitch-switch (on Debian) or openvswitch`,
    );
  }

  send(message: Message): void {
    let rest = Buffer.from(JSON.stringify(message));
    const isSent = this.receiveUntil(() => {
      const count = libc().send(this.fd, rest, rest.length);
      if (count < 0 && count !== -ERRNO.EAGAIN) throw serverError("has closed the connection");
      rest = rest.subarray(Math.max(count, 0));
      return rest.length === 0;
    }, PATIENCE_MS);
    if (!isSent) throw serverError("does not answer");
  }

  /** Handles what has arrived, without waiting. */
  receive(): void {
    for (;;) {
      const count = libc().recv(this.fd, this.buffer, 0);
      if (count === -ERRNO.EAGAIN) return;
      if (count <= 0) throw serverError("has closed the connection");
      for (const message of this.stream.push(this.buffer.subarray(0, count)).map(parse)) {
        if (message.method === "echo") this.send({ id: message.id, result: message.params, error: null });
        else this.onMessage(message);
      }
    }
  }

  /** Returns whether that came about in time. */
  receiveUntil(isDone: () => boolean, patienceMs: number): boolean {
    for (const deadline = performance.now() + patienceMs; !isDone(); this.receive()) {
      if (performance.now() > deadline) return false;
      pause(POLL_MS);
    }
    return true;
  }

  close(): void {
    libc().close(this.fd);
  }
}

export function serverError(words: string): NetkeelError {
  return new NetkeelError("ovsdb", `ovsdb-server ${words}`);
}

function parse(text: string): Message {
  try {
    return JSON.parse(text);
  } catch {
    throw serverError("has sent something that is not JSON");
  }
}
