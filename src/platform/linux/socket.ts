import { ERRNO, libc, must, SOCK_CLOEXEC, SOCK_NONBLOCK, SOL_SOCKET } from "./libc.js";
import { align, HEADER_SIZE, type Message } from "./wire.js";

const AF_NETLINK = 16;
const SOCK_RAW = 3;
export const NETLINK = { ROUTE: 0, GENERIC: 16 } as const;
const SO_RCVBUF = 8;
const SO_RCVBUFFORCE = 33;
export const SOL_NETLINK = 270;

const RECEIVE_QUEUE_BYTES = 2 * 1024 * 1024;

export function netlinkAddress(port: number): Uint8Array {
  return new Uint8Array(Uint32Array.of(AF_NETLINK, port, 0).buffer);
}

/** A non-blocking netlink socket. */
export class NetlinkSocket {
  readonly fd: number;
  private readonly message: Message;

  constructor(protocol: number = NETLINK.ROUTE) {
    const type = SOCK_RAW | SOCK_NONBLOCK | SOCK_CLOEXEC;
    this.fd = must(libc().socket(AF_NETLINK, type, protocol), "open a netlink socket");
    // A user namespace may not force the size; it gets as much as rmem_max allows.
    if (libc().setsockopt(this.fd, SOL_SOCKET, SO_RCVBUFFORCE, RECEIVE_QUEUE_BYTES) < 0) {
      libc().setsockopt(this.fd, SOL_SOCKET, SO_RCVBUF, RECEIVE_QUEUE_BYTES);
    }
    must(libc().bind(this.fd, netlinkAddress(0)), "bind a netlink socket");
    const buffer = Buffer.alloc(128 * 1024);
    const view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
    this.message = { buffer, view, type: 0, flags: 0, sequence: 0, start: 0, end: 0 };
  }

  /** Reads one datagram, if there is one, and visits its messages. */
  receive(visit: (message: Message) => void): "read" | "empty" | "overflow" {
    const { message } = this;
    const size = libc().recv(this.fd, message.buffer, 0);
    if (size === -ERRNO.EAGAIN) return "empty";
    if (size === -ERRNO.ENOBUFS) return "overflow";
    must(size, "read from netlink");
    for (let offset = 0; offset + HEADER_SIZE <= size; ) {
      const length = message.view.getUint32(offset, true);
      if (length < HEADER_SIZE || offset + length > size) break;
      message.type = message.view.getUint16(offset + 4, true);
      message.flags = message.view.getUint16(offset + 6, true);
      message.sequence = message.view.getUint32(offset + 8, true);
      message.start = offset + HEADER_SIZE;
      message.end = offset + length;
      visit(message);
      offset += align(length);
    }
    return "read";
  }

  close(): void {
    libc().close(this.fd);
  }
}
