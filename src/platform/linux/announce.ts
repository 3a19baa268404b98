/** Tells neighbours that an address is behind another MAC now. Left alone, they would find out after half a minute. */

import type { ObservedAddress } from "../../model/address.js";
import { writeAddress } from "../../model/ip.js";
import { macBytes } from "../../model/mac.js";
import { internetChecksum } from "./checksum.js";
import { libc, SOCK_CLOEXEC, SOCK_NONBLOCK } from "./libc.js";

const AF_PACKET = 17;
const SOCK_DGRAM = 2;
const ETHERTYPE = { ipv4: 0x0806, ipv6: 0x86dd } as const;
const EVERYONE = { ipv4: "ff:ff:ff:ff:ff:ff", ipv6: "33:33:00:00:00:01" } as const;
const ICMPV6 = 58;
const NEIGHBOUR_ADVERTISEMENT = 136;
const FLAG = { router: 0x80, override: 0x20 } as const;

export interface Announcement {
  address: ObservedAddress;
  mac: string;
  /** An advertisement without this flag makes hosts drop their default route through the sender. */
  isRouter: boolean;
}

/** A courtesy: without CAP_NET_RAW, or on a link that cannot send, nothing happens. */
export function announce(announcements: readonly Announcement[]): void {
  const fd = libc().socket(AF_PACKET, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
  if (fd < 0) return;
  for (const one of announcements) {
    const { family, linkIndex } = one.address;
    // struct sockaddr_ll
    const to = Buffer.alloc(20);
    to.writeUInt16LE(AF_PACKET);
    to.writeUInt16BE(ETHERTYPE[family], 2);
    to.writeInt32LE(linkIndex, 4);
    to.set([6, ...macBytes(EVERYONE[family])], 11);
    libc().sendto(fd, family === "ipv4" ? gratuitousArp(one) : advertisement(one), to);
  }
  libc().close(fd);
}

/** RFC 5227's announcement: a request for one's own address. */
function gratuitousArp({ address, mac }: Announcement): Buffer {
  const packet = Buffer.alloc(28);
  packet.set([0, 1, 8, 0, 6, 4, 0, 1, ...macBytes(mac)]);
  for (const offset of [14, 24]) writeAddress(address.address, packet, offset);
  return packet;
}

/** RFC 4861's unsolicited advertisement, with its IPv6 header. */
function advertisement({ address, mac, isRouter }: Announcement): Buffer {
  const packet = Buffer.alloc(72);
  packet.set([0x60, 0, 0, 0, 0, 32, ICMPV6, 255]);
  for (const offset of [8, 48]) writeAddress(address.address, packet, offset);
  writeAddress("ff02::1", packet, 24);
  packet.set([NEIGHBOUR_ADVERTISEMENT, 0, 0, 0, FLAG.override | (isRouter ? FLAG.router : 0)], 40);
  packet.set([2, 1, ...macBytes(mac)], 64);
  packet.writeUInt16BE(internetChecksum(packet.subarray(8), 32 + ICMPV6), 42);
  return packet;
}
