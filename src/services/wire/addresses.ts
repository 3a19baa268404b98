import { formatAddress } from "../../model/ip.js";

const MOST_SERVERS = 8;

/** A list of servers. Loopback addresses, among others, are no server's to give. */
export function decodeServers(bytes: Buffer | undefined, size: 4 | 16, isFit: (address: string) => boolean): string[] {
  if (!bytes || bytes.length % size !== 0) return [];
  const count = Math.min(bytes.length / size, 4 * MOST_SERVERS);
  const all = Array.from({ length: count }, (_, index) => formatAddress(bytes, index * size, size));
  return [...new Set(all.filter(isFit))].slice(0, MOST_SERVERS);
}
