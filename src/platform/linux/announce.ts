/** Single packets to a link's neighbours, which spare them or this host a long wait. */

import type { ObservedAddress } from "../../model/address.js";
import { type Family, writeAddress } from "../../model/ip.js";
import { macBytes } from "../../model/mac.js";
import { discoveryPacket, type Multicast, ND, routerSolicitation } from "./discovery.js";
import { libc, SOCK_CLOEXEC, SOCK_NONBLOCK } from "./libc.js";

const AF_PACKET = 17;
const SOCK_DGRAM = 2;
const ETHERTYPE = { ipv4: 0x0806, ipv6: 0x86dd } as const;
const BROADCAST = "ff:ff:ff:ff:ff:ff";
const ALL_NODES = "ff02::1";
const FLAG = { router: 0x80, override: 0x20 } as const;

export interface Announcement {
  address: ObservedAddress;
  mac: string;
  /** An advertisement without this flag makes hosts drop their default route through the sender. */
  isRouter: boolean;
}

/** Tells neighbours that an address is behind another MAC now. Left alone, they would find out after half a minute. */
export function announce(announcements: readonly Announcement[]): void {
  send(
    announcements.map((one) => {
      const { family, linkIndex } = one.address;
      return { linkIndex, family, ...(family === "ipv4" ? gratuitousArp(one) : advertisement(one)) };
    }),
  );
}

/** RFC 4861's solicitation. The kernel sends its own only as a link comes up. */
export function solicitRouters(linkIndex: number): void {
  send([{ linkIndex, family: "ipv6", ...routerSolicitation() }]);
}

/** A courtesy: without CAP_NET_RAW, or on a link that cannot send, nothing happens. */
function send(packets: readonly (Multicast & { linkIndex: number; family: Family })[]): void {
  const fd = libc().socket(AF_PACKET, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
  if (fd < 0) return;
  for (const { linkIndex, family, mac, bytes } of packets) {
    // struct sockaddr_ll
    const to = Buffer.alloc(20);
    to.writeUInt16LE(AF_PACKET);
    to.writeUInt16BE(ETHERTYPE[family], 2);
    to.writeInt32LE(linkIndex, 4);
    to.set([6, ...macBytes(mac)], 11);
    libc().sendto(fd, bytes, to);
  }
  libc().close(fd);
}

/** RFC 5227's announcement: a request for one's own address. */
function gratuitousArp({ address, mac }: Announcement): Multicast {
  const packet = Buffer.alloc(28);
  packet.set([0, 1, 8, 0, 6, 4, 0, 1, ...macBytes(mac)]);
  for (const offset of [14, 24]) writeAddress(address.address, packet, offset);
  return { bytes: packet, mac: BROADCAST };
}

/** RFC 4861's unsolicited advertisement. */
function advertisement({ address, mac, isRouter }: Announcement): Multicast {
  const body = Buffer.alloc(32);
  body.set([ND.ADVERTISEMENT, 0, 0, 0, FLAG.override | (isRouter ? FLAG.router : 0)]);
  writeAddress(address.address, body, 8);
  body.set([2, 1, ...macBytes(mac)], 24);
  return discoveryPacket(address.address, ALL_NODES, body);
}
