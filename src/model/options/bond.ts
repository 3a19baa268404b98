import type { OptionRow } from "./option.js";

const FLAG = { wire: "u8", flag: true } as const;
const MILLISECONDS = { wire: "u32", tick: 1000, initial: 0 } as const;
const numbered = (names: string): Record<string, number> =>
  Object.fromEntries(names.split(" ").map((name, number) => [name, number]));

/** IFLA_BOND_*. The fixed ones are those that the kernel changes only while the bond is down or has no ports. */
export const BOND_OPTIONS: readonly OptionRow[] = [
  {
    name: "mode",
    attribute: 1,
    wire: "u8",
    names: numbered("balance-rr active-backup balance-xor broadcast 802.3ad balance-tlb balance-alb"),
    fixed: true,
    initial: 0,
  },
  { name: "miimon", attribute: 3, ...MILLISECONDS, enables: true },
  { name: "useCarrier", attribute: 6, ...FLAG, initial: true },
  { name: "updelay", attribute: 4, ...MILLISECONDS },
  { name: "downdelay", attribute: 5, ...MILLISECONDS },
  { name: "peerNotifyDelay", attribute: 28, ...MILLISECONDS },
  { name: "arpInterval", attribute: 7, ...MILLISECONDS },
  { name: "arpIpTargets", attribute: 8, wire: "ips", initial: "" },
  { name: "nsIp6Targets", attribute: 31, wire: "ips", initial: "" },
  {
    name: "arpValidate",
    attribute: 9,
    wire: "u32",
    names: numbered("none active backup all filter filter_active filter_backup"),
    initial: 0,
  },
  { name: "arpAllTargets", attribute: 10, wire: "u32", names: numbered("any all"), initial: 0 },
  { name: "arpMissedMax", attribute: 30, wire: "u8", initial: 2 },
  { name: "primary", attribute: 11, wire: "link", namesPort: true, initial: "" },
  { name: "primaryReselect", attribute: 12, wire: "u8", names: numbered("always better failure"), initial: 0 },
  { name: "failOverMac", attribute: 13, wire: "u8", names: numbered("none active follow"), fixed: true, initial: 0 },
  {
    name: "xmitHashPolicy",
    attribute: 14,
    wire: "u8",
    names: numbered("layer2 layer3+4 layer2+3 encap2+3 encap3+4 vlan+srcmac"),
    initial: 0,
  },
  { name: "resendIgmp", attribute: 15, wire: "u32", initial: 1 },
  { name: "numGratArp", attribute: 16, wire: "u8", initial: 1 },
  { name: "allPortsActive", attribute: 17, ...FLAG, initial: false },
  { name: "minLinks", attribute: 18, wire: "u32", initial: 0 },
  { name: "lpInterval", attribute: 19, wire: "u32", tick: 1_000_000, initial: 1 },
  { name: "packetsPerPort", attribute: 20, wire: "u32", initial: 1 },
  { name: "lacpRate", attribute: 21, wire: "u8", names: numbered("slow fast"), fixed: true, initial: 0 },
  { name: "lacpActive", attribute: 29, ...FLAG, fixed: true, initial: true },
  { name: "adSelect", attribute: 22, wire: "u8", names: numbered("stable bandwidth count"), fixed: true, initial: 0 },
  { name: "adActorSysPrio", attribute: 24, wire: "u16", initial: 65_535 },
  { name: "adUserPortKey", attribute: 25, wire: "u16", fixed: true, initial: 0 },
  { name: "adActorSystem", attribute: 26, wire: "mac", initial: "00:00:00:00:00:00" },
  { name: "tlbDynamicLb", attribute: 27, ...FLAG, fixed: true, initial: true },
];

/** The kernel has no such mode. It is these options, and rules in nftables. */
export const BALANCE_SLB = { mode: "balance-xor", xmitHashPolicy: "vlan+srcmac" } as const;

/** Its ports have no other way to be found dead. */
export const SLB_MIIMON = "100ms";

export const WITH_ARP_MONITOR: readonly string[] = ["balance-rr", "active-backup", "balance-xor", "broadcast"];

/** By option, the modes outside which the kernel refuses it. */
export const BOND_MODES_OF: ReadonlyMap<string, readonly string[]> = new Map([
  ...["lacpRate", "lacpActive", "adActorSysPrio", "adUserPortKey", "adActorSystem"].map(
    (key) => [key, ["802.3ad"]] as const,
  ),
  ...["arpInterval", "arpValidate", "arpMissedMax"].map((key) => [key, WITH_ARP_MONITOR] as const),
  ["primary", ["active-backup", "balance-tlb", "balance-alb"]],
  ["tlbDynamicLb", ["balance-tlb", "balance-alb"]],
  ["packetsPerPort", ["balance-rr"]],
]);

/** IFLA_BOND_SLAVE_* */
export const BOND_PORT_OPTIONS: readonly OptionRow[] = [
  { name: "queueId", attribute: 5, wire: "u16", initial: 0 },
  { name: "priority", attribute: 9, wire: "u32", initial: 0 },
];
