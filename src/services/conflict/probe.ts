/** Asks whether another host has an address, without using it: by ARP (RFC 5227), or as RFC 4862 does. */
import { addressBytes, familyOf, formatAddress } from "../../model/ip.js";
import { formatMac, macBytes } from "../../model/mac.js";
import { discoveryPacket, ND, UNSPECIFIED } from "../../platform/linux/discovery.js";
import { ANCILLARY, LinkSocket } from "../../platform/linux/link-socket.js";
import { decodeNd, ndSocket } from "../ndp/packet.js";
import { ask, type Wire } from "../wire/exchange.js";

const ETHERTYPE_ARP = 0x0806;
const ARP = { HEAD: Buffer.of(0, 1, 8, 0, 6, 4), SIZE: 28, SENDER_MAC: 8, SENDER: 14, TARGET: 24 } as const;
const NA = { BODY_SIZE: 24, TARGET: 8, TARGET_MAC_OPTION: 2 } as const;
/** The RFCs' seconds would hold up every boot, and a host on the link answers within milliseconds. */
const WAITS_MS = [100, 100, 100];
export const UNKNOWN_MAC = "MAC unknown";

/** The other host's MAC, if there is one. */
export function rivalFor(wire: Wire, address: string): Promise<string | undefined> {
  return familyOf(address) === "ipv4" ? probeByArp(wire, address) : probeByNd(wire, address);
}

/** A free address is announced, since neighbours may still hold the MAC of the host that had it before. */
async function probeByArp(wire: Wire, address: string): Promise<string | undefined> {
  const open = () => LinkSocket.packets(wire.index, ETHERTYPE_ARP, [[ANCILLARY.IFINDEX, 4, wire.index]]);
  const requestFrom = (sender: string): Buffer =>
    Buffer.concat([
      ARP.HEAD,
      Buffer.of(0, 1),
      macBytes(wire.mac),
      addressBytes(sender),
      Buffer.alloc(6),
      addressBytes(address),
    ]);
  const read = (bytes: Buffer): string | undefined => {
    if (bytes.length < ARP.SIZE || !bytes.subarray(2, 6).equals(ARP.HEAD.subarray(2))) return undefined;
    const [mac, sender] = [formatMac(bytes.subarray(ARP.SENDER_MAC, ARP.SENDER)), formatAddress(bytes, ARP.SENDER, 4)];
    const claimed = sender === "0.0.0.0" ? formatAddress(bytes, ARP.TARGET, 4) : sender;
    // Linux answers on every link for the addresses of all.
    return claimed === address && !wire.isOwnMac(mac) ? mac : undefined;
  };
  const tell = (sender: string, waits: number[]): Promise<string | undefined> => {
    const socket = open();
    return ask({ socket, send: () => socket.send(requestFrom(sender), "ff:ff:ff:ff:ff:ff"), waits, read }, wire.signal);
  };
  return (await tell("0.0.0.0", WAITS_MS)) ?? tell(address, [0]);
}

function probeByNd(wire: Wire, address: string): Promise<string | undefined> {
  const socket = ndSocket(wire.index, ND.ADVERTISEMENT);
  const target = addressBytes(address);
  const group = `ff02::1:ff${target.toString("hex", 13, 14)}:${target.toString("hex", 14)}`;
  const solicitation = Buffer.concat([Buffer.of(ND.SOLICITATION, 0, 0, 0, 0, 0, 0, 0), target]);
  const read = (bytes: Buffer): string | undefined => {
    const packet = decodeNd(bytes, NA.BODY_SIZE);
    if (!packet?.body.subarray(NA.TARGET).equals(target)) return undefined;
    const option = packet.options.find(({ type }) => type === NA.TARGET_MAC_OPTION);
    const mac = option ? formatMac(option.bytes.subarray(2, 8)) : UNKNOWN_MAC;
    return wire.isOwnMac(mac) ? undefined : mac;
  };
  const { bytes: probe, mac } = discoveryPacket(UNSPECIFIED, group, solicitation);
  return ask({ socket, send: () => socket.send(probe, mac), waits: WAITS_MS, read }, wire.signal);
}
