/** RFC 1071. Over bytes that hold their own checksum, it is zero. */
export function internetChecksum(bytes: Buffer, initialSum = 0): number {
  let sum = initialSum;
  for (let offset = 0; offset < bytes.length; offset += 2)
    sum += ((bytes[offset] ?? 0) << 8) | (bytes[offset + 1] ?? 0);
  while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16);
  return ~sum & 0xffff;
}
