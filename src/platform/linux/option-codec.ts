import { familyOf, formatAddress } from "../../model/ip.js";
import { formatMac, macBytes } from "../../model/mac.js";
import { entriesOf, type OptionRow, type OptionValue, sortedMap } from "../../model/options/option.js";
import { type Attributes, bigEndian, type Writer } from "./wire.js";

const SIZES = { u8: 1, u16: 2, u32: 4, u64: 8, link: 4 } as const;
const VLAN_QOS_MAPPING = 1;
const IFLA_GRE = { IFLAGS: 2, OFLAGS: 3, OKEY: 5 } as const;
const GRE_KEY = 0x2000;

/** A `link` option takes the ifindex here. `earlier` is the value that it has now. */
export function encodeOption(writer: Writer, row: OptionRow, value: OptionValue, earlier: OptionValue = ""): void {
  const { attribute } = row;
  switch (row.wire) {
    case "mac":
      return void writer.bytes(attribute, macBytes(String(value)));
    case "string":
      return void writer.string(attribute, String(value));
    case "bit":
      return void writer.sized(attribute, () => writer.word(Number(value) << (row.bit ?? 0)).word(1 << (row.bit ?? 0)));
    case "be16":
      return void writer.bytes(attribute, bigEndian(Number(value), 2));
    case "ip":
      return void writer.address(
        familyOf(String(value)) === "ipv6" ? (row.ipv6Attribute ?? attribute) : attribute,
        String(value),
      );
    case "ips":
      return void writer.nested(attribute, () => {
        for (const [index, address] of entriesOf(value).entries()) writer.address(index, address);
      });
    case "map":
      // The kernel adds to what it has, and forgets an entry that maps to zero.
      return void writer.nested(attribute, () => {
        const pairs = [...entriesOf(earlier).map((pair) => pair.replace(/:.*/, ":0")), ...entriesOf(value)].map(
          (pair) => pair.split(":").map(Number),
        );
        for (const [from = 0, to = 0] of new Map(pairs.map(([from, to]) => [from, to])))
          writer.sized(VLAN_QOS_MAPPING, () => writer.word(from).word(to));
      });
    case "gre-key":
      for (const flags of [IFLA_GRE.IFLAGS, IFLA_GRE.OFLAGS]) writer.bytes(flags, bigEndian(GRE_KEY, 2));
      for (const key of [attribute, IFLA_GRE.OKEY]) writer.bytes(key, bigEndian(Number(value), 4));
      return;
    case "vlans":
      throw new TypeError("VLANs are no attribute of a link");
    default:
      writer.number(attribute, Number(value), SIZES[row.wire]);
  }
}

/** Undefined if this kernel does not report the option. */
export function decodeOption(attributes: Attributes, row: OptionRow): OptionValue | undefined {
  const { attribute } = row;
  switch (row.wire) {
    case "string":
      return attributes.string(attribute);
    case "mac": {
      const bytes = attributes.bytes(attribute);
      return bytes && formatMac(bytes);
    }
    case "bit": {
      const bits = attributes.number(attribute);
      return bits === undefined ? undefined : (bits & (1 << (row.bit ?? 0))) !== 0;
    }
    case "be16":
      return attributes.atLeast(2, attribute)?.readUInt16BE();
    case "gre-key":
      return attributes.atLeast(4, attribute)?.readUInt32BE();
    case "ip":
      return (attributes.address(attribute) ?? attributes.address(row.ipv6Attribute ?? attribute) ?? "").replace(
        /^(0\.0\.0\.0|::)$/,
        "",
      );
    case "ips":
      return attributes
        .list(attribute)
        .map((bytes) => formatAddress(bytes, 0, bytes.length))
        .join(" ");
    case "map":
      return sortedMap(
        attributes
          .list(attribute)
          .filter(({ length }) => length >= 8)
          .map((bytes) => [bytes.readUInt32LE(0), bytes.readUInt32LE(4)]),
      );
    case "vlans":
      return undefined;
    default: {
      const value = attributes.number(attribute, SIZES[row.wire]);
      if (row.wire === "link") return value ?? 0;
      return row.flag && value !== undefined ? value !== 0 : value;
    }
  }
}
