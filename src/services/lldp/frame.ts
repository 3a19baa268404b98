/** IEEE 802.1AB. */
import { formatAddress } from "../../model/ip.js";
import { formatMac } from "../../model/mac.js";
import { printable } from "../../model/text.js";

export interface LldpNeighbour {
  chassisId: string;
  portId: string;
  portDescription?: string;
  systemName?: string;
  systemDescription?: string;
  /** Those that are turned on. */
  capabilities: string[];
  managementAddresses: string[];
  /** The port's untagged VLAN. */
  vlan?: number;
}

const TLV = {
  END: 0,
  CHASSIS: 1,
  PORT: 2,
  TTL: 3,
  PORT_DESCRIPTION: 4,
  NAME: 5,
  DESCRIPTION: 6,
  CAPABILITIES: 7,
  ADDRESS: 8,
  ORGANISATION: 127,
} as const;
const CAPABILITIES = [
  "other",
  "repeater",
  "bridge",
  "wlan",
  "router",
  "telephone",
  "docsis",
  "station",
  "c-vlan",
  "s-vlan",
  "tpmr",
];
/** IEEE 802.1's identifier, and its first subtype. */
const PORT_VLAN = 0x0080c201;
const SUBTYPES = { chassis: { mac: 4, address: 5 }, port: { mac: 3, address: 4 } } as const;
const MOST_ADDRESSES = 8;

/** Undefined if it is malformed. */
export function decodeLldp(bytes: Buffer): { neighbour: LldpNeighbour; seconds: number } | undefined {
  const fields: { type: number; value: Buffer }[] = [];
  for (let offset = 0; offset + 2 <= bytes.length && bytes.readUInt16BE(offset) >> 9 !== TLV.END; ) {
    const head = bytes.readUInt16BE(offset);
    const end = offset + 2 + (head & 0x1ff);
    if (end > bytes.length) return undefined;
    fields.push({ type: head >> 9, value: bytes.subarray(offset + 2, end) });
    offset = end;
  }
  const [chassis, port, ttl] = fields;
  if (
    chassis?.type !== TLV.CHASSIS ||
    port?.type !== TLV.PORT ||
    ttl?.type !== TLV.TTL ||
    [chassis, port, ttl].some(({ value }) => value.length < 2)
  )
    return undefined;
  const all = (wanted: number, leastSize = 0): Buffer[] =>
    fields.flatMap(({ type, value }) => (type === wanted && value.length >= leastSize ? [value] : []));
  const [enabled = 0] = all(TLV.CAPABILITIES, 4).map((value) => value.readUInt16BE(2));
  const neighbour = {
    chassisId: decodeId(chassis.value, SUBTYPES.chassis),
    portId: decodeId(port.value, SUBTYPES.port),
    portDescription: all(TLV.PORT_DESCRIPTION).map(textOf)[0],
    systemName: all(TLV.NAME).map(textOf)[0],
    systemDescription: all(TLV.DESCRIPTION).map(textOf)[0],
    capabilities: CAPABILITIES.filter((_, bit) => enabled & (1 << bit)),
    managementAddresses: all(TLV.ADDRESS, 2)
      .flatMap((value) => decodeAddress(value.subarray(1, 1 + value.readUInt8())) ?? [])
      .slice(0, MOST_ADDRESSES),
    vlan: all(TLV.ORGANISATION, 6)
      .find((value) => value.readUInt32BE() === PORT_VLAN)
      ?.readUInt16BE(4),
  };
  return { neighbour, seconds: ttl.value.readUInt16BE() };
}

function decodeId(bytes: Buffer, subtypes: { mac: number; address: number }): string {
  const value = bytes.subarray(1);
  if (bytes[0] === subtypes.mac && value.length === 6) return formatMac(value);
  return (bytes[0] === subtypes.address ? decodeAddress(value) : undefined) ?? textOf(value);
}

/** Its first byte is IANA's number for the family. */
function decodeAddress(bytes: Buffer): string | undefined {
  const size = bytes[0] === 1 ? 4 : bytes[0] === 2 ? 16 : undefined;
  return size === bytes.length - 1 ? formatAddress(bytes, 1, size) : undefined;
}

function textOf(bytes: Buffer): string {
  return printable(bytes.toString("utf8").replace(/\0+$/, ""));
}
