import { ERRNO } from "./libc.js";
import { type Rejection, Requests } from "./requests.js";
import { NETLINK } from "./socket.js";
import { Attributes, type Writer } from "./wire.js";

const CONTROLLER = { ID: 16, GETFAMILY: 3, FAMILY_ID: 1, FAMILY_NAME: 2, GROUPS: 7 } as const;
const GROUP = { NAME: 1, ID: 2 } as const;
const GENLMSGHDR_SIZE = 4;
const VERSION = 1;

/** Starts a message of the family. */
export type Begin = (command: number, flags?: number) => Writer;

/** Generic netlink, whose families go by name. The socket is opened when it is first needed. */
export class GenericNetlink {
  private socket: Requests | undefined;
  private readonly families = new Map<string, number>();

  /** A family that the kernel lacks has nothing to list. */
  read<Value>(family: string, encode: (begin: Begin) => void, decode: (reply: Attributes) => Value): Value[] {
    const id = this.idOf(family);
    return id === undefined ? [] : this.ask(id, encode, decode);
  }

  write<Item>(family: string, items: readonly Item[], encode: (begin: Begin, item: Item) => void): Rejection<Item>[] {
    const id = this.idOf(family);
    if (id === undefined) return items.map((item) => ({ item, part: 0, errno: ERRNO.EOPNOTSUPP, words: undefined }));
    return this.requests.write(items, (writer, item) => encode(beginner(writer, id), item));
  }

  /** Asking loads the family's module. */
  has(family: string): boolean {
    return this.idOf(family) !== undefined;
  }

  /** The number of one of the family's multicast groups. */
  groupOf(family: string, name: string): number | undefined {
    return this.ask(
      CONTROLLER.ID,
      (begin) => begin(CONTROLLER.GETFAMILY).string(CONTROLLER.FAMILY_NAME, family),
      (reply) =>
        reply
          .children(CONTROLLER.GROUPS)
          .find((group) => group.string(GROUP.NAME) === name)
          ?.number(GROUP.ID),
    )[0];
  }

  close(): void {
    this.socket?.close();
  }

  private get requests(): Requests {
    this.socket ??= new Requests(NETLINK.GENERIC);
    return this.socket;
  }

  private ask<Value>(id: number, encode: (begin: Begin) => void, decode: (reply: Attributes) => Value): Value[] {
    return this.requests.read(
      (writer) => encode(beginner(writer, id)),
      (message) => decode(new Attributes(message, message.start + GENLMSGHDR_SIZE, message.end)),
    );
  }

  /** A module that is loaded anew gets another id, so these are forgotten from time to time. */
  forgetFamilies(): void {
    this.families.clear();
  }

  private idOf(family: string): number | undefined {
    const id =
      this.families.get(family) ??
      this.ask(
        CONTROLLER.ID,
        (begin) => begin(CONTROLLER.GETFAMILY).string(CONTROLLER.FAMILY_NAME, family),
        (reply) => reply.number(CONTROLLER.FAMILY_ID, 2),
      )[0];
    if (id !== undefined) this.families.set(family, id);
    return id;
  }
}

function beginner(writer: Writer, id: number): Begin {
  return (command, flags = 0) => writer.message(id, flags).octets(command, VERSION, 0, 0);
}

export function withGeneric<Result>(work: (generic: GenericNetlink) => Result): Result {
  const generic = new GenericNetlink();
  try {
    return work(generic);
  } finally {
    generic.close();
  }
}
