/** Whether the kernel would choose a setting by itself, where that depends on the link and its neighbours. */
import type { ObservedLink } from "../../model/link.js";
import { linkKind } from "../../model/link-kinds.js";
import type { OptionValue } from "../../model/options/option.js";
import { formatVlans, PVID, UNTAGGED } from "../../model/vlans.js";
import type { Sheet } from "./sheet.js";

const ETHERNET_MTU = 1500;
/** On a path of 1500 bytes. Those of one kind differ by outer family, by key or by kernel. */
const MTUS: Readonly<Record<string, readonly number[]>> = {
  wireguard: [1420],
  vrf: [65_575, 65_536],
  geneve: [1450, 1430],
  gre: [1476],
  gretap: [1462],
  ipip: [1480],
  sit: [1480],
  ip6tnl: [1452],
};
const LOOPBACK_MTU = 65_536;
const VXLAN_OVERHEAD = { ipv4: 50, ipv6: 70 };
const GRE_KEY_SIZE = 4;
const NET_ADDR_SET = 3;
/** By speed in Mbit/s, as old and new kernels have it. */
const PORT_COSTS = new Map([
  [10, [100]],
  [100, [19]],
  [1000, [4, 5]],
  [2500, [4, 100]],
  [5000, [3, 100]],
  [10_000, [2]],
]);
const COST = { FASTEST: 1, UNKNOWN_SPEED: 100 } as const;

type Judge = (value: OptionValue, link: ObservedLink, sheet: Sheet) => boolean;

export const IS_KERNELS_CHOICE: Readonly<Record<string, Judge>> = {
  mtu: (value, link, sheet) => usualMtus(link, sheet).includes(Number(value)),
  mac: (value, link, sheet) => !isChosenMac(String(value), link, sheet),
  "bridgePort.cost": (value, link, sheet) => usualCosts(link, sheet).includes(Number(value)),
  "bridge.vlans": (value, link) => value === initialVlans(link),
  "bridgePort.vlans": (value, link, { survey }) =>
    value === initialVlans(survey.observed.links.get(link.controllerIndex ?? 0)),
};

function usualMtus(link: ObservedLink, { links, survey: { observed } }: Sheet): readonly number[] {
  const { name, kind = "", settings } = link;
  const mtuOf = (one: ObservedLink | undefined): number => Number(one?.settings.get("mtu"));
  if (name === "lo") return [LOOPBACK_MTU];
  if (link.controllerKind === "bond") return [mtuOf(observed.links.get(link.controllerIndex ?? 0))];
  if (kind === "bridge") {
    const ports = [...links.values()].filter(({ controllerIndex }) => controllerIndex === link.index);
    return [ports.length > 0 ? Math.min(...ports.map(mtuOf)) : ETHERNET_MTU];
  }
  const parent = linkKind(kind).parent === undefined ? undefined : observed.links.get(link.parentIndex ?? 0);
  // It takes its parent's MTU only as it is made, which may be before the parent has got that.
  if (parent && mtuOf(parent) !== ETHERNET_MTU) return [];
  if (kind === "vxlan" && parent) {
    const isIpv6 = `${settings.get("vxlan.remote")}${settings.get("vxlan.local")}`.includes(":");
    return [ETHERNET_MTU - VXLAN_OVERHEAD[isIpv6 ? "ipv6" : "ipv4"]];
  }
  return (MTUS[kind] ?? [ETHERNET_MTU]).map((mtu) => mtu - (settings.get(`${kind}.key`) ? GRE_KEY_SIZE : 0));
}

function isChosenMac(mac: string, link: ObservedLink, { survey }: Sheet): boolean {
  // A tunnel's hardware address is its local end, and a bond gives its own to its ports.
  if (mac.length !== 17 || mac === "00:00:00:00:00:00" || link.controllerKind === "bond") return false;
  if (link.permanentMac !== undefined) return mac !== link.permanentMac;
  const origin = survey.factOf(link, "addr_assign_type");
  if (origin !== undefined) return origin === NET_ADDR_SET;
  const isLentBy = (other: ObservedLink): boolean =>
    (other.controllerIndex === link.index || other.index === link.parentIndex) && other.settings.get("mac") === mac;
  return link.kind !== undefined && !looksRandom(mac) && ![...survey.observed.links.values()].some(isLentBy);
}

/** People's local addresses are mostly made of bytes such as 00 and aa. */
function looksRandom(mac: string): boolean {
  return /^.[26ae]/.test(mac) && (mac.match(/:(.)\1/g)?.length ?? 0) < 3;
}

function usualCosts(link: ObservedLink, { survey }: Sheet): readonly number[] {
  const speed = link.kind === "veth" ? 10_000 : survey.factOf(link, "speed");
  // The cost follows the speed that the port had when it last had a carrier.
  if (speed === undefined || !link.carrier)
    return link.kind === "veth" ? [2] : [COST.FASTEST, ...[...PORT_COSTS.values()].flat()];
  return PORT_COSTS.get(speed) ?? [COST.UNKNOWN_SPEED, ...(speed > 10_000 ? [COST.FASTEST] : [])];
}

function initialVlans(bridge: ObservedLink | undefined): string {
  const id = Number(bridge?.settings.get("bridge.vlanDefaultPvid") ?? 0);
  return formatVlans(new Map(id === 0 ? [] : [[id, PVID | UNTAGGED]]));
}
