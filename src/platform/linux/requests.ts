import { NetkeelError } from "../../model/error.js";
import { ERRNO, libc, must } from "./libc.js";
import { NetlinkSocket, netlinkAddress, SOL_NETLINK } from "./socket.js";
import { Attributes, HEADER_SIZE, type Message, Writer } from "./wire.js";

const NETLINK_CAP_ACK = 10;
const NETLINK_EXT_ACK = 11;
const NETLINK_GET_STRICT_CHK = 12;
const NLMSG_ERROR = 2;
const NLMSG_DONE = 3;
const NLM_F_DUMP_INTR = 0x10;
const NLMSGERR_ATTR_MSG = 1;

/** Few enough that an error for each one fits the smallest receive queue. */
const MESSAGES_A_SEND = 200;
const BYTES_A_SEND = 64 * 1024;
const DUMP_ATTEMPTS = 100;

export interface KernelError {
  errno: number;
  /** The extended acknowledgement, if the kernel gave one. */
  words: string | undefined;
}

export interface Rejection<Item> extends KernelError {
  item: Item;
  /** Which of the item's messages it was, from 0. */
  part: number;
}

export type Encode = (writer: Writer) => void;

export function explain({ errno, words }: KernelError): string {
  if (errno === 0) return words ?? "";
  const name = libc().strerror(errno);
  return words ? `${words.replace(/\.$/, "")} (${name})` : name;
}

/** Requests and their answers, on a socket that hears no events. */
export class Requests {
  /** Hears how many items each batch of `write` has held. */
  onSent: ((count: number) => void) | undefined;
  private readonly socket: NetlinkSocket;
  private readonly writer = new Writer();

  constructor(protocol?: number) {
    this.socket = new NetlinkSocket(protocol);
    for (const option of [NETLINK_CAP_ACK, NETLINK_EXT_ACK, NETLINK_GET_STRICT_CHK]) {
      libc().setsockopt(this.socket.fd, SOL_NETLINK, option, 1);
    }
  }

  /** In network order. */
  get port(): number {
    const address = Buffer.from(netlinkAddress(0));
    must(libc().getsockname(this.socket.fd, address), "name a netlink socket");
    return address.readUInt32BE(4);
  }

  /**
   * Sends the items' messages, many to a system call. None asks for an acknowledgement: the kernel has dealt with
   * all of them when `send` returns, and it answers those that failed.
   */
  write<Item>(items: Iterable<Item>, encode: (writer: Writer, item: Item) => void): Rejection<Item>[] {
    const { writer } = this;
    const rejections: Rejection<Item>[] = [];
    let senders: Item[] = [];
    let itemsHeld = 0;
    const flush = (): void => {
      const first = writer.sequence - senders.length + 1;
      this.send();
      this.readAnswers((message) => {
        const position = (message.sequence - first) >>> 0;
        const item = senders[position];
        const error = message.type === NLMSG_ERROR ? decodeError(message) : undefined;
        if (error && item !== undefined) rejections.push({ ...error, item, part: position - senders.indexOf(item) });
      });
      this.onSent?.(itemsHeld);
      senders = [];
      itemsHeld = 0;
    };
    writer.clear();
    for (const item of items) {
      const before = writer.sequence;
      encode(writer, item);
      itemsHeld++;
      for (let count = (writer.sequence - before) >>> 0; count > 0; count--) senders.push(item);
      if (senders.length >= MESSAGES_A_SEND || writer.length >= BYTES_A_SEND) flush();
    }
    if (senders.length > 0) flush();
    return rejections;
  }

  /** Runs a get or a dump. An object, table or family that is not there gives an empty list. */
  read<Value>(encode: Encode, decode: (message: Message) => Value | undefined): Value[] {
    for (let attempt = 0; attempt < DUMP_ATTEMPTS; attempt++) {
      const values: Value[] = [];
      let interrupted = false;
      let error: KernelError | undefined;
      this.writer.clear();
      encode(this.writer);
      this.send();
      // Each read makes the kernel produce the dump's next part, so the queue is empty only at the end.
      this.readAnswers((message) => {
        if (message.sequence !== this.writer.sequence) return;
        interrupted ||= (message.flags & NLM_F_DUMP_INTR) !== 0;
        if (message.type === NLMSG_ERROR || message.type === NLMSG_DONE) {
          error = decodeError(message);
          return;
        }
        const value = decode(message);
        if (value !== undefined) values.push(value);
      });
      if (error && !isAbsence(error)) {
        throw new NetkeelError("kernel-read", `The kernel refused to list its network objects: ${explain(error)}.`);
      }
      if (!interrupted) return values;
    }
    throw new NetkeelError("kernel-busy", "The kernel's network objects change too fast to be listed.");
  }

  close(): void {
    this.socket.close();
  }

  private send(): void {
    must(libc().send(this.socket.fd, this.writer.buffer, this.writer.length), "write to netlink");
    this.writer.clear();
  }

  private readAnswers(visit: (message: Message) => void): void {
    for (;;) {
      const result = this.socket.receive(visit);
      if (result === "empty") return;
      if (result === "overflow") throw new NetkeelError("kernel-read", "Some of the kernel's answers were lost.");
    }
  }
}

function isAbsence({ errno }: KernelError): boolean {
  return [ERRNO.ENODEV, ERRNO.ENOENT, ERRNO.EAFNOSUPPORT, ERRNO.EOPNOTSUPP].includes(errno);
}

function decodeError(message: Message): KernelError | undefined {
  const errno = -message.view.getInt32(message.start, true);
  if (errno === 0) return undefined;
  const echoed = message.type === NLMSG_ERROR ? HEADER_SIZE : 0;
  return { errno, words: new Attributes(message, message.start + 4 + echoed, message.end).string(NLMSGERR_ATTR_MSG) };
}
