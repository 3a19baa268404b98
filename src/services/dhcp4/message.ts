/** RFC 2131's messages, with RFC 3396's long and overloaded options. */
import { addressBytes, formatAddress } from "../../model/ip.js";
import { formatMac, macBytes } from "../../model/mac.js";

export const TYPE = { DISCOVER: 1, OFFER: 2, REQUEST: 3, DECLINE: 4, ACK: 5, NAK: 6 } as const;

export const OPTION = {
  SUBNET_MASK: 1,
  ROUTERS: 3,
  NAME_SERVERS: 6,
  HOSTNAME: 12,
  DOMAIN: 15,
  MTU: 26,
  NTP_SERVERS: 42,
  REQUESTED_ADDRESS: 50,
  LEASE_TIME: 51,
  OVERLOAD: 52,
  TYPE: 53,
  SERVER: 54,
  PARAMETERS: 55,
  MAX_SIZE: 57,
  T1: 58,
  T2: 59,
  VENDOR_CLASS: 60,
  CLIENT_ID: 61,
  SEARCH: 119,
  ROUTES: 121,
  MUD_URL: 161,
  MICROSOFT_ROUTES: 249,
} as const;

export const FIELD = {
  XID: 4,
  SECONDS: 8,
  FLAGS: 10,
  CIADDR: 12,
  YIADDR: 16,
  CHADDR: 28,
  SNAME: 44,
  FILE: 108,
  COOKIE: 236,
  OPTIONS: 240,
} as const;
const COOKIE = 0x63825363;
const BOOTREPLY = 2;
const [PAD, END] = [0, 255];
/** Relays may drop what is shorter than BOOTP's messages were. */
const LEAST_SIZE = 300;

export type Options = ReadonlyMap<number, Buffer>;

export interface Request {
  xid: number;
  seconds: number;
  mac: string;
  wantsBroadcast: boolean;
  /** The address that the client has, if it has one. */
  address?: string;
  options: Options;
}

export interface Reply {
  type: number;
  xid: number;
  mac: string;
  address: string;
  options: Options;
}

export function encodeRequest({ xid, seconds, mac, wantsBroadcast, address, options }: Request): Buffer {
  const head = Buffer.alloc(FIELD.OPTIONS);
  head.set([1, 1, 6]);
  head.writeUInt32BE(xid, FIELD.XID);
  head.writeUInt16BE(Math.min(seconds, 0xffff), FIELD.SECONDS);
  head.writeUInt16BE(wantsBroadcast ? 0x8000 : 0, FIELD.FLAGS);
  head.set(addressBytes(address ?? "0.0.0.0"), FIELD.CIADDR);
  head.set(macBytes(mac), FIELD.CHADDR);
  head.writeUInt32BE(COOKIE, FIELD.COOKIE);
  const message = Buffer.concat([
    head,
    ...[...options].flatMap(([code, value]) => [Buffer.of(code, value.length), value]),
    Buffer.of(END),
  ]);
  return Buffer.concat([message], Math.max(message.length, LEAST_SIZE));
}

/** Undefined if it is malformed. The result holds none of the bytes that were given. */
export function decodeReply(bytes: Buffer): Reply | undefined {
  if (
    bytes.length < FIELD.OPTIONS ||
    bytes[0] !== BOOTREPLY ||
    bytes[2] !== 6 ||
    bytes.readUInt32BE(FIELD.COOKIE) !== COOKIE
  )
    return undefined;
  const parts = new Map<number, Buffer[]>();
  if (!readOptions(bytes.subarray(FIELD.OPTIONS), parts)) return undefined;
  const overload = parts.get(OPTION.OVERLOAD)?.[0]?.[0] ?? 0;
  if (overload & 1 && !readOptions(bytes.subarray(FIELD.FILE, FIELD.COOKIE), parts)) return undefined;
  if (overload & 2 && !readOptions(bytes.subarray(FIELD.SNAME, FIELD.FILE), parts)) return undefined;
  const options = new Map([...parts].map(([code, pieces]) => [code, Buffer.concat(pieces)]));
  const type = options.get(OPTION.TYPE)?.[0];
  if (type === undefined) return undefined;
  const mac = formatMac(bytes.subarray(FIELD.CHADDR, FIELD.CHADDR + 6));
  return { type, xid: bytes.readUInt32BE(FIELD.XID), mac, address: formatAddress(bytes, FIELD.YIADDR, 4), options };
}

/** Returns whether they are well-formed. Some servers leave out the end mark. */
function readOptions(bytes: Buffer, parts: Map<number, Buffer[]>): boolean {
  for (let offset = 0; offset < bytes.length && bytes[offset] !== END; ) {
    const code = bytes.readUInt8(offset++);
    if (code === PAD) continue;
    const end = offset + 1 + (bytes[offset] ?? 0);
    if (end > bytes.length) return false;
    const value = bytes.subarray(offset + 1, end);
    if (!parts.get(code)?.push(value)) parts.set(code, [value]);
    offset = end;
  }
  return true;
}
