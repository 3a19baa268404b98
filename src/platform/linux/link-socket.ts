/** Datagram sockets on one link. Whatever arrives, they cost a bounded share of the processor. */
import { sinceBoot } from "../../model/duration.js";
import { type Family, familyOf, writeAddress } from "../../model/ip.js";
import { macBytes } from "../../model/mac.js";
import { libc, must, SOCK_CLOEXEC, SOCK_NONBLOCK, SOL_SOCKET } from "./libc.js";
import { AF } from "./wire.js";

const AF_PACKET = 17;
const SOCK_DGRAM = 2;
const SO = { REUSEADDR: 2, BROADCAST: 6, RCVBUF: 8, BINDTOIFINDEX: 62 } as const;
const IPV6 = { LEVEL: 41, V6ONLY: 26 } as const;
const PACKET = { LEVEL: 263, ADD_MEMBERSHIP: 1, OTHERHOST: 3 } as const;
const BPF = { LOAD: { 4: 0x20, 2: 0x28, 1: 0x30 }, IF_EQUAL: 0x15, IF_AT_LEAST: 0x35, RETURN: 6 } as const;
/** What a filter can ask beside the packet's bytes. */
export const ANCILLARY = { PACKET_TYPE: 0xffff_f004, IFINDEX: 0xffff_f008 } as const;
const QUEUE_BYTES = 64 * 1024;
/** Beyond this many in a slice of time, packets are left to the kernel, which drops them when the queue is full. */
const BUDGET = { packets: 100, milliseconds: 100 } as const;
const incoming = Buffer.alloc(16 * 1024);

/** A field, in network order, that a packet must have. */
export type Demand = readonly [offset: number, size: 1 | 2 | 4, value: number];

export class LinkSocket {
  private stopWatching: () => void = () => undefined;
  private pause: NodeJS.Timeout | undefined;
  private slice = { endsAt: 0, packets: 0 };
  private isClosed = false;

  private constructor(
    private readonly fd: number,
    private readonly addressOf: (destination: string) => Buffer,
  ) {}

  /** Carries packets without their link-layer header. A destination is a MAC. */
  static packets(linkIndex: number, ethertype: number, demands: readonly Demand[], group?: string): LinkSocket {
    const addressOf = (mac: string): Buffer => {
      // struct sockaddr_ll
      const address = Buffer.alloc(20);
      address.writeUInt16LE(AF_PACKET);
      address.writeUInt16BE(ethertype, 2);
      address.writeInt32LE(linkIndex, 4);
      address.set([6, ...macBytes(mac)], 11);
      return address;
    };
    return LinkSocket.open(AF_PACKET, "a packet socket", addressOf, (fd) => {
      must(libc().attachFilter(fd, filterFor(demands)), "filter a packet socket");
      must(libc().bind(fd, addressOf("00:00:00:00:00:00")), "bind a packet socket");
      if (group === undefined) return;
      // struct packet_mreq
      const membership = Buffer.alloc(16);
      membership.writeInt32LE(linkIndex);
      membership.set([6, 0, ...macBytes(group)], 6);
      libc().setsockopt(fd, PACKET.LEVEL, PACKET.ADD_MEMBERSHIP, membership);
    });
  }

  /** A destination is an IP address. */
  static udp(linkIndex: number, family: Family, ports: { own: number; theirs: number }): LinkSocket {
    return LinkSocket.open(
      AF[family],
      "a UDP socket",
      (address) => socketAddress(address, ports.theirs, linkIndex),
      (fd) => {
        for (const option of [SO.REUSEADDR, SO.BROADCAST]) libc().setsockopt(fd, SOL_SOCKET, option, 1);
        if (family === "ipv6") libc().setsockopt(fd, IPV6.LEVEL, IPV6.V6ONLY, 1);
        bindToLink(fd, linkIndex);
        must(
          libc().bind(fd, socketAddress(family === "ipv4" ? "0.0.0.0" : "::", ports.own, 0)),
          `use UDP port ${ports.own}`,
        );
      },
    );
  }

  private static open(
    domain: number,
    what: string,
    addressOf: (destination: string) => Buffer,
    prepare: (fd: number) => void,
  ): LinkSocket {
    const fd = must(libc().socket(domain, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0), `open ${what}`);
    try {
      libc().setsockopt(fd, SOL_SOCKET, SO.RCVBUF, QUEUE_BYTES);
      prepare(fd);
    } catch (error) {
      libc().close(fd);
      throw error;
    }
    return new LinkSocket(fd, addressOf);
  }

  /** A packet that cannot be sent is as good as lost on the way. */
  send(bytes: Uint8Array, destination: string): void {
    libc().sendto(this.fd, bytes, this.addressOf(destination));
  }

  /** The bytes are valid only during the call. */
  listen(onPacket: (bytes: Buffer) => void): void {
    this.stopWatching = libc().whenReadable(this.fd, () => {
      const now = sinceBoot();
      if (now >= this.slice.endsAt) this.slice = { endsAt: now + BUDGET.milliseconds, packets: 0 };
      while (!this.isClosed && this.slice.packets++ < BUDGET.packets) {
        const size = libc().recv(this.fd, incoming, 0);
        if (size < 0) return;
        onPacket(incoming.subarray(0, size));
      }
      if (this.isClosed) return;
      this.stopListening();
      this.pause = setTimeout(() => this.listen(onPacket), this.slice.endsAt - now);
    });
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    clearTimeout(this.pause);
    this.stopListening();
    libc().close(this.fd);
  }

  private stopListening(): void {
    this.stopWatching();
    this.stopWatching = () => undefined;
  }
}

export function bindToLink(fd: number, linkIndex: number): void {
  must(libc().setsockopt(fd, SOL_SOCKET, SO.BINDTOIFINDEX, linkIndex), "bind a socket to its link");
}

/** A struct sockaddr_in or sockaddr_in6. `linkIndex` is for a link-local address. */
export function socketAddress(address: string, port: number, linkIndex: number): Buffer {
  const family = familyOf(address);
  const bytes = Buffer.alloc(family === "ipv4" ? 16 : 28);
  bytes.writeUInt16LE(AF[family]);
  bytes.writeUInt16BE(port, 2);
  writeAddress(address, bytes, family === "ipv4" ? 4 : 8);
  if (family === "ipv6") bytes.writeUInt32LE(linkIndex, 24);
  return bytes;
}

/** It also drops what is meant for another host or VLAN. */
function filterFor(demands: readonly Demand[]): Buffer {
  const count = 2 * demands.length;
  const program: [code: number, ifTrue: number, ifFalse: number, operand: number][] = [
    [BPF.LOAD[4], 0, 0, ANCILLARY.PACKET_TYPE],
    [BPF.IF_AT_LEAST, count + 1, 0, PACKET.OTHERHOST],
  ];
  for (const [index, [offset, size, value]] of demands.entries())
    program.push([BPF.LOAD[size], 0, 0, offset], [BPF.IF_EQUAL, 0, count - 2 * index - 1, value]);
  program.push([BPF.RETURN, 0, 0, incoming.length], [BPF.RETURN, 0, 0, 0]);
  const bytes = Buffer.alloc(8 * program.length);
  for (const [index, [code, ifTrue, ifFalse, operand]] of program.entries()) {
    bytes.set([code, 0, ifTrue, ifFalse], 8 * index);
    bytes.writeUInt32LE(operand, 8 * index + 4);
  }
  return bytes;
}
