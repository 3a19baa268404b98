import { NetkeelError } from "../../model/error.js";
import { familyOf } from "../../model/ip.js";
import { internetChecksum } from "./checksum.js";
import { libc, must, SOCK_CLOEXEC, SOCK_NONBLOCK } from "./libc.js";
import { bindToLink, socketAddress } from "./link-socket.js";
import { AF } from "./wire.js";

const SOCK_DGRAM = 2;
const SOCK_RAW = 3;
const ICMP = { ipv4: { protocol: 1, request: 8, reply: 0 }, ipv6: { protocol: 58, request: 128, reply: 129 } } as const;
const RESEND_MS = 250;

/** Resolves at the first echo reply. With a `linkIndex`, it goes by that link only. */
export async function ping(address: string, linkIndex: number, timeoutMs: number, signal?: AbortSignal): Promise<void> {
  const family = familyOf(address);
  const { protocol, request, reply } = ICMP[family];
  const open = (type: number): number => libc().socket(AF[family], type | SOCK_NONBLOCK | SOCK_CLOEXEC, protocol);
  const raw = open(SOCK_RAW);
  // Without CAP_NET_RAW, the sysctl ping_group_range may still allow this kind.
  const fd = raw >= 0 ? raw : must(open(SOCK_DGRAM), "open an ICMP socket");
  const token = Buffer.from(`netkeel ${Math.random().toFixed(14)}`);
  const packet = Buffer.concat([Buffer.of(request, 0, 0, 0, 0, 0, 0, 1), token]);
  packet.writeUInt16BE(internetChecksum(packet), 2);
  const cleanUps: (() => void)[] = [() => void libc().close(fd)];
  try {
    if (linkIndex !== 0) bindToLink(fd, linkIndex);
    must(libc().connect(fd, socketAddress(address, 0, linkIndex)), "send");
    await new Promise<void>((resolve, reject) => {
      const incoming = Buffer.alloc(256);
      const receive = (): void => {
        const size = libc().recv(fd, incoming, 0);
        // A raw IPv4 socket puts the IP header in front.
        const answer = incoming.subarray(Math.max(0, size - packet.length), Math.max(0, size));
        if (answer[0] === reply && answer.subarray(8).equals(token)) resolve();
      };
      const send = (): void => void libc().send(fd, packet, packet.length);
      const timers = [
        setInterval(send, RESEND_MS),
        setTimeout(() => reject(new NetkeelError("probe", "no reply")), timeoutMs),
      ];
      cleanUps.unshift(libc().whenReadable(fd, receive), () => timers.forEach(clearTimeout));
      const abort = (): void => reject(signal?.reason);
      signal?.addEventListener("abort", abort);
      cleanUps.push(() => signal?.removeEventListener("abort", abort));
      send();
    });
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
}
