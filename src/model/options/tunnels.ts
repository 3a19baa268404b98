import type { OptionRow } from "./option.js";

const FIXED_FLAG = { wire: "u8", flag: true, fixed: true } as const;
const ENDPOINT = { wire: "ip", fixed: true, initial: "" } as const;
const BYTE = { wire: "u8", initial: 0 } as const;

/** IFLA_VXLAN_* */
export const VXLAN_OPTIONS: readonly OptionRow[] = [
  { name: "id", attribute: 1, wire: "u32", fixed: true },
  { name: "remote", attribute: 2, ipv6Attribute: 16, ...ENDPOINT },
  { name: "local", attribute: 4, ipv6Attribute: 17, ...ENDPOINT },
  { name: "dstPort", attribute: 15, wire: "be16", fixed: true, initial: 8472 },
  { name: "ttl", attribute: 5, ...BYTE },
  { name: "tos", attribute: 6, ...BYTE },
  { name: "learning", attribute: 7, wire: "u8", flag: true, initial: true },
  { name: "ageing", attribute: 8, wire: "u32", tick: 1_000_000, initial: 300 },
  { name: "proxy", attribute: 11, ...FIXED_FLAG, initial: false },
  { name: "l2miss", attribute: 13, ...FIXED_FLAG, initial: false },
  { name: "l3miss", attribute: 14, ...FIXED_FLAG, initial: false },
  { name: "udpChecksum", attribute: 18, ...FIXED_FLAG, initial: true },
];

/** IFLA_GENEVE_* */
export const GENEVE_OPTIONS: readonly OptionRow[] = [
  { name: "id", attribute: 1, wire: "u32", fixed: true },
  { name: "remote", attribute: 2, ipv6Attribute: 7, ...ENDPOINT },
  { name: "dstPort", attribute: 5, wire: "be16", fixed: true, initial: 6081 },
  { name: "ttl", attribute: 3, ...BYTE },
  { name: "tos", attribute: 4, ...BYTE },
];

const TUNNEL_BYTE = { ...BYTE, resetsOthers: true } as const;

/** IFLA_GRE_*, which a gretap shares. */
export const GRE_OPTIONS: readonly OptionRow[] = [
  { name: "local", attribute: 6, ...ENDPOINT },
  { name: "remote", attribute: 7, ...ENDPOINT },
  { name: "key", attribute: 4, wire: "gre-key", fixed: true, initial: 0 },
  { name: "ttl", attribute: 8, ...TUNNEL_BYTE },
  { name: "tos", attribute: 9, ...TUNNEL_BYTE },
];

const IP_TUNNEL_ENDS: readonly OptionRow[] = [
  { name: "local", attribute: 2, ...ENDPOINT },
  { name: "remote", attribute: 3, ...ENDPOINT },
];

/** IFLA_IPTUN_* */
export const IPIP_OPTIONS: readonly OptionRow[] = [
  ...IP_TUNNEL_ENDS,
  { name: "ttl", attribute: 4, ...TUNNEL_BYTE },
  { name: "tos", attribute: 5, ...TUNNEL_BYTE },
];

export const SIT_OPTIONS = IPIP_OPTIONS.map((row) => (row.name === "ttl" ? { ...row, initial: 64 } : row));

/** IFLA_IPTUN_*. The kernel's own zeros would keep every packet from its first router. */
export const IP6TNL_OPTIONS: readonly OptionRow[] = [
  ...IP_TUNNEL_ENDS,
  { name: "mode", attribute: 9, wire: "u8", names: { any: 0, ipip6: 4, ip6ip6: 41 }, fixed: true, initial: 0 },
  { name: "hopLimit", attribute: 4, ...TUNNEL_BYTE, isAlwaysSent: true, initial: 64 },
  { name: "encapLimit", attribute: 6, ...TUNNEL_BYTE, isAlwaysSent: true, initial: 4 },
];
