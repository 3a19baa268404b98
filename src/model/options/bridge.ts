import type { OptionRow } from "./option.js";
import { VLAN_PROTOCOLS } from "./stacked.js";

const FLAG = { wire: "u8", flag: true } as const;
const BOOLOPT = { attribute: 46, wire: "bit", flag: true, initial: false } as const;
const TIMER = { wire: "u32", tick: 10_000, jiffies: true } as const;
const LONG_TIMER = { ...TIMER, wire: "u64" } as const;
const VLANS: OptionRow = { name: "vlans", attribute: 0, wire: "vlans" };
const ROUTER_MODES = { disabled: 0, auto: 1, enabled: 2 };

/** IFLA_BR_* */
export const BRIDGE_OPTIONS: readonly OptionRow[] = [
  { name: "forwardDelay", attribute: 1, ...TIMER, initial: 1500 },
  { name: "helloTime", attribute: 2, ...TIMER, initial: 200 },
  { name: "maxAge", attribute: 3, ...TIMER, initial: 2000 },
  { name: "ageingTime", attribute: 4, ...TIMER, initial: 30_000 },
  { name: "stp", attribute: 5, wire: "u32", flag: true, gate: true, initial: false },
  { name: "priority", attribute: 6, wire: "u16", initial: 32_768 },
  { name: "groupForwardMask", attribute: 9, wire: "u16", initial: 0 },
  { name: "groupAddress", attribute: 20, wire: "mac", initial: "01:80:c2:00:00:00" },
  { name: "multicastRouter", attribute: 22, wire: "u8", names: ROUTER_MODES, initial: 1 },
  { name: "multicastSnooping", attribute: 23, ...FLAG, initial: true },
  { name: "multicastQueryUseIfaddr", attribute: 24, ...FLAG, initial: false },
  { name: "multicastQuerier", attribute: 25, ...FLAG, initial: false },
  { name: "multicastHashMax", attribute: 27, wire: "u32", initial: 4096 },
  { name: "multicastLastMemberCount", attribute: 28, wire: "u32", initial: 2 },
  { name: "multicastStartupQueryCount", attribute: 29, wire: "u32", initial: 2 },
  { name: "multicastLastMemberInterval", attribute: 30, ...LONG_TIMER, initial: 100 },
  { name: "multicastMembershipInterval", attribute: 31, ...LONG_TIMER, initial: 26_000 },
  { name: "multicastQuerierInterval", attribute: 32, ...LONG_TIMER, initial: 25_500 },
  { name: "multicastQueryInterval", attribute: 33, ...LONG_TIMER, initial: 12_500 },
  { name: "multicastQueryResponseInterval", attribute: 34, ...LONG_TIMER, initial: 1000 },
  { name: "multicastStartupQueryInterval", attribute: 35, ...LONG_TIMER, initial: 3125 },
  { name: "nfCallIptables", attribute: 36, ...FLAG, initial: false },
  { name: "nfCallIp6tables", attribute: 37, ...FLAG, initial: false },
  { name: "nfCallArptables", attribute: 38, ...FLAG, initial: false },
  { name: "multicastStatsEnabled", attribute: 42, ...FLAG, initial: false },
  { name: "multicastIgmpVersion", attribute: 43, wire: "u8", initial: 2 },
  { name: "multicastMldVersion", attribute: 44, wire: "u8", initial: 1 },
  { name: "noLinkLocalLearn", ...BOOLOPT, bit: 0 },
  { name: "fdbMaxLearned", attribute: 49, wire: "u32", initial: 0 },
  { name: "vlanFiltering", attribute: 7, ...FLAG, gate: true, initial: false },
  { name: "vlanProtocol", attribute: 8, wire: "be16", names: VLAN_PROTOCOLS, initial: 0x8100 },
  { name: "vlanDefaultPvid", attribute: 39, wire: "u16", initial: 1 },
  { name: "vlanStatsEnabled", attribute: 41, ...FLAG, initial: false },
  VLANS,
];

/** IFLA_BRPORT_* */
export const BRIDGE_PORT_OPTIONS: readonly OptionRow[] = [
  { name: "priority", attribute: 2, wire: "u16", initial: 32 },
  { name: "cost", attribute: 3, wire: "u32" },
  { name: "hairpin", attribute: 4, ...FLAG, initial: false },
  { name: "guard", attribute: 5, ...FLAG, initial: false },
  { name: "rootBlock", attribute: 6, ...FLAG, initial: false },
  { name: "fastLeave", attribute: 7, ...FLAG, initial: false },
  { name: "learning", attribute: 8, ...FLAG, initial: true },
  { name: "flood", attribute: 9, ...FLAG, initial: true },
  { name: "proxyArp", attribute: 10, ...FLAG, initial: false },
  { name: "proxyArpWifi", attribute: 12, ...FLAG, initial: false },
  { name: "multicastRouter", attribute: 25, wire: "u8", names: ROUTER_MODES, initial: 1 },
  { name: "multicastFlood", attribute: 27, ...FLAG, initial: true },
  { name: "multicastToUnicast", attribute: 28, ...FLAG, initial: false },
  { name: "broadcastFlood", attribute: 30, ...FLAG, initial: true },
  { name: "groupForwardMask", attribute: 31, wire: "u16", initial: 0 },
  { name: "neighSuppress", attribute: 32, ...FLAG, initial: false },
  { name: "isolated", attribute: 33, ...FLAG, initial: false },
  { name: "backupPort", attribute: 34, wire: "link", initial: "" },
  { name: "locked", attribute: 39, ...FLAG, initial: false },
  { name: "mab", attribute: 40, ...FLAG, gate: true, initial: false },
  { name: "multicastMaxGroups", attribute: 42, wire: "u32", initial: 0 },
  VLANS,
];
