/**
 * When a link goes down or loses its last IPv4 address, the kernel drops what other programs put on it too. Where
 * that is a mere side effect of a step, their objects are copied beforehand, byte for byte, and put back.
 */
import { ROUTE_PROTOCOLS } from "../../model/numbers.js";
import { decodeAddress, requestAddresses } from "./address-codec.js";
import type { Rejection, Requests } from "./requests.js";
import { hopOffsets, RTMSG, RTNH_F_ONLINK, requestRoutes } from "./route-codec.js";
import { Attributes, type Message, NLM_F, RTM, type Writer } from "./wire.js";

export interface Bystander {
  type: number;
  payload: Buffer;
}

/** What one send has room for beside the steps, and their errors in the receive queue. */
const RIDERS = { count: 100, bytes: 96 * 1024 };

export const LEARNED_BY_KERNEL: readonly number[] = [
  ROUTE_PROTOCOLS.kernel,
  ROUTE_PROTOCOLS.redirect,
  ROUTE_PROTOCOLS.ra,
];

/** The link's routes that the kernel will not bring back by itself, narrowest scope first: gateways depend on those. */
export function copyRoutes(requests: Requests, linkIndex: number, families: readonly ("ipv4" | "ipv6")[]): Bystander[] {
  const scopeOf = ({ payload }: Bystander): number => payload.readUInt8(RTMSG.SCOPE);
  return families
    .flatMap((family) => requests.read((writer) => requestRoutes(writer, family, { linkIndex }), copyRoute))
    .sort((one, other) => scopeOf(other) - scopeOf(one));
}

export function copyIpv6Addresses(requests: Requests, linkIndex: number): Bystander[] {
  return requests.read(
    (writer) => requestAddresses(writer, linkIndex),
    (message) => {
      const address = decodeAddress(message, () => undefined);
      const isStatic = address?.family === "ipv6" && address.permanent && !address.madeByKernel;
      return isStatic && address.linkIndex === linkIndex ? copy(message) : undefined;
    },
  );
}

function protocolOf({ payload }: Bystander): number {
  return payload.readUInt8(RTMSG.PROTOCOL);
}

/**
 * Sends the items, and puts back what each has dropped. The first hundred go in the same system call as their item, so
 * not even SIGKILL comes between. The kernel refuses what is still there, and what has lost its gateway or source for
 * good; neither is an error.
 */
export function writeSparing<Item>(
  requests: Requests,
  items: readonly Item[],
  encode: (writer: Writer, item: Item) => void,
  bystandersOf: ReadonlyMap<Item, readonly Bystander[]>,
): Rejection<Item>[] {
  if (bystandersOf.size === 0) return requests.write(items, encode);
  const ownParts = new Map<Item, number>();
  const rejections = requests.write(items, (writer, item) => {
    const before = writer.sequence;
    encode(writer, item);
    ownParts.set(item, (writer.sequence - before) >>> 0);
    for (const rider of bystandersOf.get(item)?.slice(0, RIDERS.count) ?? [])
      if (writer.length < RIDERS.bytes) encodeBystander(writer, rider);
  });
  requests.write([...bystandersOf.values()].flat(), encodeBystander);
  return rejections.filter(({ item, part }) => part < (ownParts.get(item) ?? 0));
}

function encodeBystander(writer: Writer, { type, payload }: Bystander): void {
  writer.message(type, NLM_F.CREATE | (type === RTM.NEWROUTE ? NLM_F.APPEND : NLM_F.EXCL)).raw(payload);
}

function copyRoute(message: Message): Bystander | undefined {
  const route = copy(message);
  if (LEARNED_BY_KERNEL.includes(protocolOf(route))) return undefined;
  // The kernel reports state such as "linkdown" in the flags, and refuses it in a request.
  const { payload } = route;
  payload.writeUInt32LE(payload.readUInt32LE(RTMSG.FLAGS) & RTNH_F_ONLINK, RTMSG.FLAGS);
  for (const offset of hopOffsets(message, new Attributes(message, message.start + RTMSG.SIZE, message.end))) {
    const flagsAt = offset - message.start + 2;
    payload.writeUInt8(payload.readUInt8(flagsAt) & RTNH_F_ONLINK, flagsAt);
  }
  return route;
}

function copy({ type, buffer, start, end }: Message): Bystander {
  return { type, payload: Buffer.from(buffer.subarray(start, end)) };
}
