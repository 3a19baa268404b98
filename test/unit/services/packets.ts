/** Packets as the RFCs lay them out, built without netkeel's encoders. */

/** Numbers are bytes, and strings are hex. */
export const bytes = (...parts) =>
  Buffer.concat(
    parts.map((part) =>
      typeof part === "number"
        ? Buffer.of(part)
        : typeof part === "string"
          ? Buffer.from(part.replace(/[ :]/g, ""), "hex")
          : part,
    ),
  );
export const text = (words) => Buffer.from(words, "latin1");
const u16 = (number) => bytes(number >> 8, number & 0xff);
export const u32 = (number) => bytes(u16(number >>> 16), u16(number & 0xffff));
export const name = (domain) => bytes(...domain.split(".").flatMap((label) => [label.length, text(label)]), 0);
/** An address that ends in that number, after its first four bytes. */
export const ip6 = (head, tail) => bytes(head, Buffer.alloc(10), u16(tail));

function checksum(data) {
  let sum = 0;
  for (const [index, byte] of data.entries()) sum += index % 2 ? byte : byte << 8;
  while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16);
  return u16(~sum & 0xffff);
}

export const option4 = (code, ...parts) => bytes(code, bytes(...parts).length, ...parts);

/** It leases 10.0.1.50/24 for an hour. */
export function dhcp4Reply({ type = 5, xid = "01020304", file = "", sname = "" }, ...options) {
  const field = (content, size) => Buffer.concat([bytes(content)], size);
  return bytes(
    ...["02 01 06 00", xid, Buffer.alloc(8), "0a000132", Buffer.alloc(8), field("020000000001", 16)],
    ...[field(sname, 64), field(file, 128), "63825363"],
    ...[option4(53, type), option4(54, "0a000101"), option4(51, u32(3600)), option4(1, "ffffff00"), ...options, 255],
  );
}

export function udp4(payload) {
  const ends = "0a000101 ffffffff";
  const head = bytes("4500", u16(28 + payload.length), "00000000 4011");
  const udp = bytes("0043 0044", u16(8 + payload.length));
  const sum = checksum(bytes(ends, "0011", u16(8 + payload.length), udp, payload));
  return bytes(head, checksum(bytes(head, ends)), ends, udp, sum, payload);
}

export const option6 = (code, ...parts) => bytes(u16(code), u16(bytes(...parts).length), ...parts);

export function ndOption(type, lifetime, payload) {
  const units = 1 + Math.ceil(payload.length / 8);
  return Buffer.concat([bytes(type, units, "0000", u32(lifetime), payload)], 8 * units);
}

/** With its IPv6 header, from fe80::`router`. */
export function advertisement({ router = 1, flags = 0, lifetime = 0, hopLimit = 255 }, ...options) {
  const ends = bytes(ip6("fe800000", router), ip6("ff020000", 1));
  const rest = bytes(64, flags, u16(lifetime), Buffer.alloc(8), ...options);
  const sum = checksum(bytes(ends, u16(4 + rest.length), "003a 8600", rest));
  return bytes("60000000", u16(4 + rest.length), 58, hopLimit, ends, "8600", sum, rest);
}

export const tlv = (type, ...parts) => bytes(u16((type << 9) | bytes(...parts).length), ...parts);

export function lldp(chassis, ...more) {
  return bytes(tlv(1, 7, text(chassis)), tlv(2, 5, text("port")), tlv(3, u16(120)), ...more, "0000");
}
