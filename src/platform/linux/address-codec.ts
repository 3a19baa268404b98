import { type Address, type AddressAttributes, makeAddress, type ObservedAddress } from "../../model/address.js";
import { writeAddress } from "../../model/ip.js";
import { type Lifetimes, leaseClock } from "../../model/lease.js";
import { AF, Attributes, familyFromNumber, type Message, NLM_F, RTM, type Writer } from "./wire.js";

const IFADDRMSG_SIZE = 8;
const IFA = {
  ADDRESS: 1,
  LOCAL: 2,
  LABEL: 3,
  BROADCAST: 4,
  CACHEINFO: 6,
  FLAGS: 8,
  RT_PRIORITY: 9,
  PROTO: 11,
} as const;
const IFA_F = {
  SECONDARY: 0x01,
  TEMPORARY: 0x01,
  NODAD: 0x02,
  DADFAILED: 0x08,
  DEPRECATED: 0x20,
  TENTATIVE: 0x40,
  PERMANENT: 0x80,
  MANAGETEMPADDR: 0x100,
  NOPREFIXROUTE: 0x200,
} as const;
const IFAPROT = { KERNEL_LO: 1, KERNEL_LL: 3 } as const;
const FOREVER = 0xffffffff;

export function requestAddresses(writer: Writer, linkIndex = 0): void {
  writer.message(RTM.GETADDR, NLM_F.DUMP).word(0).word(linkIndex);
}

export function encodeAddress(
  writer: Writer,
  op: "add" | "change" | "delete",
  linkIndex: number,
  { family, address, length, peer }: Address,
  attributes: AddressAttributes,
  lifetimes?: Lifetimes,
): void {
  if (op === "delete") writer.message(RTM.DELADDR, 0);
  else writer.message(RTM.NEWADDR, op === "add" ? NLM_F.CREATE | NLM_F.EXCL : NLM_F.CREATE | NLM_F.REPLACE);
  writer.octets(AF[family], length, 0, attributes.scope).word(linkIndex);
  // Without IFA_ADDRESS an IPv4 deletion ignores the prefix length, and can hit another address.
  writer.address(IFA.LOCAL, address).address(IFA.ADDRESS, peer ?? address);
  if (op === "delete") return;
  writer.number(IFA.FLAGS, (attributes.dad ? 0 : IFA_F.NODAD) | (attributes.prefixRoute ? 0 : IFA_F.NOPREFIXROUTE));
  const now = lifetimes ? leaseClock() : 0;
  const valid = lifetimes ? Math.max(1, Math.round(lifetimes.validUntil - now)) : FOREVER;
  const preferred = lifetimes
    ? Math.max(0, Math.round(lifetimes.preferredUntil - now))
    : attributes.deprecated
      ? 0
      : FOREVER;
  writer.struct(IFA.CACHEINFO, [Math.min(preferred, valid), valid, 0, 0]);
  if (attributes.metric) writer.number(IFA.RT_PRIORITY, attributes.metric);
  if (attributes.label !== "") writer.string(IFA.LABEL, attributes.label);
  if (family === "ipv4" && peer === undefined && length <= 30) writer.bytes(IFA.BROADCAST, broadcast(address, length));
}

export function decodeAddress(
  message: Message,
  linkName: (index: number) => string | undefined,
): ObservedAddress | undefined {
  const { view, start } = message;
  const family = familyFromNumber(view.getUint8(start));
  const attributes = new Attributes(message, start + IFADDRMSG_SIZE, message.end);
  const remote = attributes.address(IFA.ADDRESS);
  const local = attributes.address(IFA.LOCAL) ?? remote;
  if (family === undefined || local === undefined) return undefined;
  const linkIndex = view.getUint32(start + 4, true);
  const flags = attributes.number(IFA.FLAGS) ?? view.getUint8(start + 2);
  const label = attributes.string(IFA.LABEL) ?? "";
  const address = makeAddress(family, local, view.getUint8(start + 1), remote === local ? undefined : remote);
  const origin = attributes.number(IFA.PROTO, 1);
  const isIpv4 = family === "ipv4";
  const now = flags & IFA_F.PERMANENT ? undefined : leaseClock();
  const [preferred = 0, valid = 0] = [0, 4].map((offset) => attributes.number(IFA.CACHEINFO, 4, offset));
  return {
    ...address,
    linkIndex,
    attributes: {
      label: label === linkName(linkIndex) ? "" : label,
      // An IPv6 address's scope follows from the address.
      scope: isIpv4 ? view.getUint8(start + 3) : 0,
      prefixRoute: !(flags & IFA_F.NOPREFIXROUTE),
      dad: isIpv4 || !(flags & IFA_F.NODAD),
      deprecated: (flags & IFA_F.DEPRECATED) !== 0,
      ...(attributes.has(IFA.RT_PRIORITY) && { metric: attributes.number(IFA.RT_PRIORITY) }),
    },
    permanent: now === undefined,
    lifetimes: now === undefined ? undefined : { preferredUntil: now + preferred, validUntil: now + valid },
    secondary: isIpv4 && (flags & IFA_F.SECONDARY) !== 0,
    tentative: (flags & IFA_F.TENTATIVE) !== 0,
    dadFailed: (flags & IFA_F.DADFAILED) !== 0,
    isAdvertised: (!isIpv4 && (flags & (IFA_F.TEMPORARY | IFA_F.MANAGETEMPADDR)) !== 0) || undefined,
    madeByKernel:
      origin === IFAPROT.KERNEL_LO ||
      origin === IFAPROT.KERNEL_LL ||
      address.key === "127.0.0.1/8" ||
      address.key === "::1/128" ||
      // Before Linux 5.18 only its form tells an automatic link-local address.
      (origin === undefined && /^fe80::.*ff:fe..:[^:]+\/64$/.test(address.key)),
  };
}

function broadcast(address: string, length: number): Buffer {
  const bytes = Buffer.alloc(4);
  writeAddress(address, bytes, 0);
  bytes.writeUInt32BE((bytes.readUInt32BE() | (0xffffffff >>> length)) >>> 0);
  return bytes;
}
