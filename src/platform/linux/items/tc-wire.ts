/** What qdiscs, classes and filters share on the wire. */
import { formatHandle, parseHandle, TICK_NS } from "../../../model/items/tc.js";
import { Attributes, type Message, type Writer } from "../wire.js";

export const TCA = { KIND: 1, OPTIONS: 2, CHAIN: 11 } as const;
export const TC_H = { root: 0xffff_ffff, ingress: 0xffff_fff1 } as const;
export const U32_MAX = 0xffff_ffff;
const TCMSG_SIZE = 20;
const LINKLAYER_ETHERNET = 1;

export interface TcPlace {
  linkIndex: number;
  handle: number;
  parent: number;
  info: number;
}

export function tcMessage(
  writer: Writer,
  type: number,
  flags: number,
  { linkIndex = 0, handle = 0, parent = 0, info = 0 }: Partial<TcPlace>,
): Writer {
  return writer.message(type, flags).word(0).word(linkIndex).word(handle).word(parent).word(info);
}

export function decodeTc(message: Message): TcPlace & { kind: string; attributes: Attributes } {
  const word = (index: number): number => message.view.getUint32(message.start + 4 * index, true);
  const attributes = new Attributes(message, message.start + TCMSG_SIZE, message.end);
  return {
    linkIndex: word(1),
    handle: word(2),
    parent: word(3),
    info: word(4),
    kind: attributes.string(TCA.KIND) ?? "",
    attributes,
  };
}

export function parentNumber(parent: string): number {
  return parent === "root" || parent === "ingress" ? TC_H[parent] : parseHandle(parent);
}

export function parentName(parent: number): string {
  return parent === TC_H.root ? "root" : parent === TC_H.ingress ? "ingress" : formatHandle(parent);
}

/** A struct tc_ratespec. A rate beyond its 32 bits has an attribute of its own too. */
export function rateSpec(rate: number, cellLog = 0): number[] {
  return [rate > 0 ? cellLog | (LINKLAYER_ETHERNET << 8) : 0, 0, Math.min(rate, U32_MAX)];
}

export function encodeWideRate(writer: Writer, attribute: number, rate: number): void {
  if (rate >= U32_MAX) writer.number(attribute, rate, 8);
}

/** The kernel keeps a burst as the time that it takes at the rate. */
export function ticksOf(bytes: number, rate: number): number {
  return rate > 0 ? Math.min(Math.ceil((bytes * 1e9) / rate / TICK_NS), U32_MAX) : 0;
}

export function bytesOf(ticks: number, rate: number): number {
  return Math.round((ticks * TICK_NS * rate) / 1e9);
}

/** Reads the 32-bit fields of a struct in an attribute. */
export function fieldsOf(attributes: Attributes | undefined, type: number): (index: number) => number {
  return (index) => attributes?.number(type, 4, 4 * index) ?? 0;
}
