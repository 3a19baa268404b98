/** The kernel makes tun and tap links only through a character device. All else about them goes over netlink. */
import { closeSync, openSync } from "node:fs";
import { plainReason } from "../../model/error.js";
import type { LinkShape } from "../../model/link.js";
import { ERRNO, libc } from "./libc.js";
import type { Attributes } from "./wire.js";

const DEVICE = "/dev/net/tun";
/** _IOW('T', …, int). PowerPC and MIPS have another bit for writing. */
const IOW = /^(ppc|mips)/.test(process.arch) ? 0x80045400 : 0x40045400;
const TUNSET = { IFF: IOW + 202, PERSIST: IOW + 203, OWNER: IOW + 204, GROUP: IOW + 206 } as const;
const IFF = { TUN: 1, TAP: 2, MULTI_QUEUE: 0x100, NO_PI: 0x1000, TUN_EXCL: 0x8000 } as const;
const IFLA_TUN = { TYPE: 3, PERSIST: 6 } as const;
const IFREQ = { size: 40, flags: 16 } as const;

export function isTunKind(kind: string): boolean {
  return kind === "tun" || kind === "tap";
}

/** The kernel calls both kinds "tun". */
export function tunKindOf(data: Attributes | undefined): string {
  return data?.number(IFLA_TUN.TYPE, 1) === IFF.TAP ? "tap" : "tun";
}

export function isTransientTun(data: Attributes | undefined): boolean {
  return data?.number(IFLA_TUN.PERSIST, 1) === 0;
}

/** Returns why it could not be made. A link that is not yet persistent goes with its descriptor, so a failure leaves nothing. */
export function makeTun(
  name: string,
  { kind, options = {} }: LinkShape,
): { reason: string; outdated: boolean } | undefined {
  let fd: number;
  try {
    fd = openSync(DEVICE, "r+");
  } catch (cause) {
    return { reason: `${DEVICE} cannot be opened: ${plainReason(cause)}`, outdated: false };
  }
  const request = Buffer.alloc(IFREQ.size);
  request.write(name);
  const queues = options[`${kind}.multiQueue`] ? IFF.MULTI_QUEUE : 0;
  request.writeUInt16LE((kind === "tap" ? IFF.TAP : IFF.TUN) | IFF.NO_PI | IFF.TUN_EXCL | queues, IFREQ.flags);
  const calls = [
    ["", TUNSET.IFF, request],
    ["owner: ", TUNSET.OWNER, options[`${kind}.owner`]],
    ["group: ", TUNSET.GROUP, options[`${kind}.group`]],
    ["", TUNSET.PERSIST, 1],
  ] as const;
  try {
    for (const [subject, command, value] of calls) {
      if (value === undefined) continue;
      const errno = -libc().ioctl(fd, command, value instanceof Uint8Array ? value : Number(value));
      if (errno > 0) return { reason: subject + libc().strerror(errno), outdated: errno === ERRNO.EBUSY };
    }
    return undefined;
  } finally {
    closeSync(fd);
  }
}
