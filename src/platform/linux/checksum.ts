/** RFC 1071, over an even number of bytes. */
export function internetChecksum(bytes: Buffer, initialSum = 0): number {
  let sum = initialSum;
  for (let offset = 0; offset < bytes.length; offset += 2) sum += bytes.readUInt16BE(offset);
  while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16);
  return ~sum & 0xffff;
}
