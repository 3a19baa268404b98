/** Links that stand on another, and VRFs. */
import type { OptionRow } from "./option.js";

export const VLAN_PROTOCOLS = { "802.1Q": 0x8100, "802.1ad": 0x88a8 };

const VLAN_FLAG = { attribute: 2, wire: "bit", flag: true, initial: false } as const;

/** IFLA_VLAN_* */
export const VLAN_OPTIONS: readonly OptionRow[] = [
  { name: "id", attribute: 1, wire: "u16", fixed: true },
  {
    name: "protocol",
    attribute: 5,
    wire: "be16",
    names: VLAN_PROTOCOLS,
    fixed: true,
    initial: 0x8100,
  },
  { name: "reorderHeader", ...VLAN_FLAG, bit: 0, initial: true },
  { name: "gvrp", ...VLAN_FLAG, bit: 1 },
  { name: "looseBinding", ...VLAN_FLAG, bit: 2 },
  { name: "mvrp", ...VLAN_FLAG, bit: 3 },
  { name: "bridgeBinding", ...VLAN_FLAG, bit: 4 },
  { name: "egressQosMap", attribute: 3, wire: "map", initial: "" },
  { name: "ingressQosMap", attribute: 4, wire: "map", initial: "" },
];

/** IFLA_MACVLAN_*, which a macvtap shares. */
export const MACVLAN_OPTIONS: readonly OptionRow[] = [
  {
    name: "mode",
    attribute: 1,
    wire: "u32",
    names: { private: 1, vepa: 2, bridge: 4, passthru: 8 },
    fixed: true,
    initial: 2,
  },
];

/** IFLA_IPVLAN_* */
export const IPVLAN_OPTIONS: readonly OptionRow[] = [
  { name: "mode", attribute: 1, wire: "u16", names: { l2: 0, l3: 1, l3s: 2 }, initial: 1 },
  { name: "flags", attribute: 2, wire: "u16", names: { bridge: 0, private: 1, vepa: 2 }, initial: 0 },
];

/** IFLA_VRF_* */
export const VRF_OPTIONS: readonly OptionRow[] = [{ name: "table", attribute: 1, wire: "u32", fixed: true }];
