/** Which links are wireless, and which networks they hear. The kernel tells that whether or not a supplicant runs. */
import { setTimeout as sleep } from "node:timers/promises";
import { sinceBoot } from "../../model/duration.js";
import { NetkeelError } from "../../model/error.js";
import type { ObservedLink } from "../../model/link.js";
import { formatMac } from "../../model/mac.js";
import { withGeneric } from "../../platform/linux/generic.js";
import { ERRNO, libc } from "../../platform/linux/libc.js";
import { explain } from "../../platform/linux/requests.js";
import { NETLINK, NetlinkSocket, SOL_NETLINK } from "../../platform/linux/socket.js";
import { Attributes, NLM_F } from "../../platform/linux/wire.js";
import { type Announcement, readElements } from "./elements.js";

const FAMILY = "nl80211";
const COMMAND = { GET_INTERFACE: 5, GET_SCAN: 32, TRIGGER_SCAN: 33, NEW_SCAN_RESULTS: 34, SCAN_ABORTED: 35 } as const;
const ATTRIBUTE = { IFINDEX: 3, SCAN_SSIDS: 45, BSS: 47 } as const;
const BSS = { BSSID: 1, FREQUENCY: 2, CAPABILITY: 5, ELEMENTS: 6, SIGNAL_MBM: 7, STATUS: 9 } as const;
const NETLINK_ADD_MEMBERSHIP = 1;
const SCAN_PATIENCE_MS = 30_000;

export interface HeardNetwork extends Announcement {
  bssid: string;
  frequency: number;
  /** In dBm. */
  signal: number | undefined;
  isJoined: boolean;
}

export function wirelessIndexes(): Set<number> {
  return withGeneric(
    (generic) =>
      new Set(
        generic.read(
          FAMILY,
          (begin) => begin(COMMAND.GET_INTERFACE, NLM_F.DUMP),
          (reply) => reply.number(ATTRIBUTE.IFINDEX) ?? 0,
        ),
      ),
  );
}

/** If a scan is under way already, that one serves. */
export async function scan({ index, name }: ObservedLink): Promise<void> {
  const events = new NetlinkSocket(NETLINK.GENERIC);
  try {
    const [refusal] = withGeneric((generic) => {
      libc().setsockopt(events.fd, SOL_NETLINK, NETLINK_ADD_MEMBERSHIP, generic.groupOf(FAMILY, "scan") ?? 0);
      return generic.write(FAMILY, [index], (begin) => {
        const writer = begin(COMMAND.TRIGGER_SCAN).number(ATTRIBUTE.IFINDEX, index);
        // The empty name asks every network to answer.
        writer.nested(ATTRIBUTE.SCAN_SSIDS, () => writer.bytes(1, Buffer.alloc(0)));
      });
    });
    if (refusal && refusal.errno !== ERRNO.EBUSY)
      throw new NetkeelError("no-scan", `${name} cannot scan: ${explain(refusal)}.`);
    let isOver = false;
    for (const deadline = sinceBoot() + SCAN_PATIENCE_MS; !isOver && sinceBoot() < deadline; await sleep(50)) {
      events.receive((message) => {
        const command = message.view.getUint8(message.start);
        const isOwn = new Attributes(message, message.start + 4, message.end).number(ATTRIBUTE.IFINDEX) === index;
        isOver ||= isOwn && (command === COMMAND.NEW_SCAN_RESULTS || command === COMMAND.SCAN_ABORTED);
      });
    }
  } finally {
    events.close();
  }
}

export function networksHeardBy({ index }: ObservedLink): HeardNetwork[] {
  const decode = (bss: Attributes | undefined): HeardNetwork[] => {
    const [bssid, signal] = [bss?.bytes(BSS.BSSID), bss?.number(BSS.SIGNAL_MBM)];
    if (!bss || !bssid) return [];
    return [
      {
        ...readElements(bss.bytes(BSS.ELEMENTS) ?? Buffer.alloc(0), bss.number(BSS.CAPABILITY, 2) ?? 0),
        bssid: formatMac(bssid),
        frequency: bss.number(BSS.FREQUENCY) ?? 0,
        signal: signal === undefined ? undefined : (signal | 0) / 100,
        isJoined: bss.has(BSS.STATUS),
      },
    ];
  };
  return withGeneric((generic) =>
    generic.read(
      FAMILY,
      (begin) => begin(COMMAND.GET_SCAN, NLM_F.DUMP).number(ATTRIBUTE.IFINDEX, index),
      (reply) => decode(reply.nested(ATTRIBUTE.BSS)),
    ),
  ).flat();
}
