/** RFC 8415's messages. */
import { addressBytes, formatAddress, isLinkLocal6, isRemoteUnicast, networkOf } from "../../model/ip.js";
import { LONGEST_LIFETIME, type NameService } from "../../model/lease.js";
import { bigEndian } from "../../platform/linux/wire.js";
import { decodeServers } from "../wire/addresses.js";
import { decodeNames } from "../wire/names.js";

export const TYPE = {
  SOLICIT: 1,
  ADVERTISE: 2,
  REQUEST: 3,
  CONFIRM: 4,
  RENEW: 5,
  REBIND: 6,
  REPLY: 7,
  DECLINE: 9,
  INFORMATION: 11,
} as const;
export const STATUS = { SUCCESS: 0, NO_BINDING: 3, NOT_ON_LINK: 4 } as const;
export const OPTION = {
  CLIENT_ID: 1,
  SERVER_ID: 2,
  IA_NA: 3,
  ADDRESS: 5,
  REQUESTED: 6,
  PREFERENCE: 7,
  ELAPSED: 8,
  STATUS: 13,
  NAME_SERVERS: 23,
  SEARCH: 24,
  IA_PD: 25,
  PREFIX: 26,
  REFRESH: 32,
  FQDN: 39,
  SOL_MAX_RT: 82,
  INF_MAX_RT: 83,
  MUD_URL: 112,
} as const;
const SIZE = { HEAD: 4, ASSOCIATION: 12, ADDRESS: 24, PREFIX: 25 } as const;
const MOST_GRANTS = 8;

/** An address, or a prefix. The lifetimes are in seconds. */
export interface Grant {
  address: string;
  length: number;
  preferred: number;
  valid: number;
}

export interface Association {
  t1: number;
  t2: number;
  status: number;
  grants: Grant[];
}

export interface Reply extends NameService {
  type: number;
  xid: number;
  /** In hex. */
  clientId: string;
  server: string;
  status: number;
  addresses?: Association;
  prefixes?: Association;
  refresh?: number;
  preference: number;
  /** The longest waits, in seconds, that the server wants between solicitations and between information requests. */
  solicitEvery?: number;
  informEvery?: number;
}

type Options = { code: number; value: Buffer }[];

export function option(code: number, ...parts: Uint8Array[]): Buffer {
  const value = Buffer.concat(parts);
  return Buffer.concat([bigEndian(code, 2), bigEndian(value.length, 2), value]);
}

export function addressAssociation(iaid: number, held: readonly { address: string }[]): Buffer {
  return option(
    OPTION.IA_NA,
    bigEndian(iaid, 4),
    Buffer.alloc(8),
    ...held.map(({ address }) => option(OPTION.ADDRESS, addressBytes(address), Buffer.alloc(8))),
  );
}

export function prefixAssociation(iaid: number, held: readonly { address: string; length: number }[]): Buffer {
  const prefixes = held.map(({ address, length }) =>
    option(OPTION.PREFIX, Buffer.alloc(8), Buffer.of(length), addressBytes(address)),
  );
  return option(OPTION.IA_PD, bigEndian(iaid, 4), Buffer.alloc(8), ...prefixes);
}

/** Undefined if it is malformed. Only the associations with that IAID are read. */
export function decodeReply(bytes: Buffer, iaid: number): Reply | undefined {
  const options = bytes.length < SIZE.HEAD ? undefined : readOptions(bytes.subarray(SIZE.HEAD));
  const find = (wanted: number): Buffer | undefined => options?.find(({ code }) => code === wanted)?.value;
  const [clientId, server, refresh] = [find(OPTION.CLIENT_ID), find(OPTION.SERVER_ID), find(OPTION.REFRESH)];
  if (!options || !clientId || !server?.length || server.length > 130) return undefined;
  const association = (wanted: number): Association | undefined => {
    const found = options.find(
      ({ code, value }) => code === wanted && value.length >= SIZE.ASSOCIATION && value.readUInt32BE() === iaid,
    );
    return found && decodeAssociation(found.value, wanted === OPTION.IA_PD);
  };
  const pace = (code: number): number | undefined => {
    const seconds = find(code)?.length === 4 ? find(code)?.readUInt32BE() : undefined;
    return seconds !== undefined && seconds >= 60 && seconds <= 86_400 ? seconds : undefined;
  };
  return {
    type: bytes.readUInt8(0),
    xid: bytes.readUIntBE(1, 3),
    clientId: clientId.toString("hex"),
    server: server.toString("hex"),
    status: statusIn(options),
    preference: find(OPTION.PREFERENCE)?.[0] ?? 0,
    solicitEvery: pace(OPTION.SOL_MAX_RT),
    informEvery: pace(OPTION.INF_MAX_RT),
    addresses: association(OPTION.IA_NA),
    prefixes: association(OPTION.IA_PD),
    servers: decodeServers(find(OPTION.NAME_SERVERS), 16, isRemoteUnicast),
    search: decodeNames(find(OPTION.SEARCH) ?? Buffer.alloc(0)),
    refresh: refresh?.length === 4 ? Math.min(refresh.readUInt32BE(), LONGEST_LIFETIME) : undefined,
  };
}

function decodeAssociation(bytes: Buffer, isPrefix: boolean): Association | undefined {
  const [options, t1, t2] = [
    readOptions(bytes.subarray(SIZE.ASSOCIATION)),
    bytes.readUInt32BE(4),
    bytes.readUInt32BE(8),
  ];
  if (!options || (t2 > 0 && t1 > t2)) return undefined;
  const grants = options.flatMap(({ code, value }) =>
    code === (isPrefix ? OPTION.PREFIX : OPTION.ADDRESS) ? decodeGrant(value, isPrefix) : [],
  );
  return { t1, t2, status: statusIn(options), grants: grants.slice(0, MOST_GRANTS) };
}

function decodeGrant(bytes: Buffer, isPrefix: boolean): Grant[] {
  if (bytes.length < (isPrefix ? SIZE.PREFIX : SIZE.ADDRESS)) return [];
  const seconds = (offset: number): number =>
    Math.min(bytes.readUInt32BE(offset + (isPrefix ? 0 : 16)), LONGEST_LIFETIME);
  const [length, preferred, valid] = [isPrefix ? bytes.readUInt8(8) : 128, seconds(0), seconds(4)];
  const address = networkOf({ address: formatAddress(bytes, isPrefix ? 9 : 0, 16), length });
  const isFit =
    preferred <= valid &&
    length >= 16 &&
    length <= (isPrefix ? 64 : 128) &&
    isRemoteUnicast(address) &&
    !isLinkLocal6(address);
  return isFit ? [{ address, length, preferred, valid }] : [];
}

function statusIn(options: Options): number {
  return (
    options.find(({ code, value }) => code === OPTION.STATUS && value.length >= 2)?.value.readUInt16BE() ??
    STATUS.SUCCESS
  );
}

function readOptions(bytes: Buffer): Options | undefined {
  const options: Options = [];
  for (let offset = 0; offset < bytes.length; ) {
    const end = offset + 4 > bytes.length ? Number.POSITIVE_INFINITY : offset + 4 + bytes.readUInt16BE(offset + 2);
    if (end > bytes.length) return undefined;
    options.push({ code: bytes.readUInt16BE(offset), value: bytes.subarray(offset + 4, end) });
    offset = end;
  }
  return options;
}
