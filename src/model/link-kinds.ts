import type { Family } from "./ip.js";
import { BOND_OPTIONS, BOND_PORT_OPTIONS } from "./options/bond.js";
import { BRIDGE_OPTIONS, BRIDGE_PORT_OPTIONS } from "./options/bridge.js";
import type { OptionRow } from "./options/option.js";
import { IPVLAN_OPTIONS, MACVLAN_OPTIONS, VLAN_OPTIONS, VRF_OPTIONS } from "./options/stacked.js";
import { TUN_OPTIONS } from "./options/tun.js";
import {
  GENEVE_OPTIONS,
  GRE_OPTIONS,
  IP6TNL_OPTIONS,
  IPIP_OPTIONS,
  SIT_OPTIONS,
  VXLAN_OPTIONS,
} from "./options/tunnels.js";

export interface LinkKind {
  /** The rows of the profile's section that has the kind's name. */
  options?: readonly OptionRow[];
  /** It takes ports, whose section is the kind's name and `Port`. */
  portOptions?: readonly OptionRow[];
  /** A port loses its routes and IPv6 addresses as it joins or leaves. */
  cyclesPorts?: true;
  /** It needs a parent; or may be bound to one, by this attribute among its options. */
  parent?: "required" | number;
  /** It carries bare IP packets, so it has no MAC, ARP or DHCPv4. */
  withoutEthernet?: true;
  /** Its driver is known to take a new MAC while the link is up. */
  takesMacLive?: true;
  /** The only family that its endpoints can have. */
  family?: Family;
  /** A helper makes the link, so the planner only waits for it. */
  isHelpers?: true;
  /** Loading this module makes links of its own accord. */
  moduleWithStrays?: string;
  /** By iproute2's name, the attributes that make it another sort of link, and that no profile can declare. */
  undeclarable?: Readonly<Record<string, number>>;
}

const GRE: LinkKind = {
  options: GRE_OPTIONS,
  parent: 1,
  family: "ipv4",
  undeclarable: { encap: 14, external: 18, fwmark: 20 },
};
const IP_TUNNEL: LinkKind = { parent: 1, withoutEthernet: true, undeclarable: { encap: 15, external: 19, fwmark: 20 } };

export const LINK_KINDS: Readonly<Record<string, LinkKind>> = {
  bridge: { options: BRIDGE_OPTIONS, portOptions: BRIDGE_PORT_OPTIONS, takesMacLive: true },
  veth: { takesMacLive: true },
  dummy: { moduleWithStrays: "dummy", takesMacLive: true },
  ifb: { moduleWithStrays: "ifb" },
  bond: {
    options: BOND_OPTIONS,
    portOptions: BOND_PORT_OPTIONS,
    cyclesPorts: true,
    moduleWithStrays: "bonding",
    takesMacLive: true,
  },
  vrf: { options: VRF_OPTIONS, portOptions: [], cyclesPorts: true },
  vlan: { options: VLAN_OPTIONS, parent: "required", takesMacLive: true },
  macvlan: { options: MACVLAN_OPTIONS, parent: "required", takesMacLive: true },
  macvtap: { options: MACVLAN_OPTIONS, parent: "required", takesMacLive: true },
  ipvlan: { options: IPVLAN_OPTIONS, parent: "required" },
  tun: { options: TUN_OPTIONS, withoutEthernet: true },
  tap: { options: TUN_OPTIONS, takesMacLive: true },
  vxlan: {
    options: VXLAN_OPTIONS,
    parent: 3,
    undeclarable: { rsc: 12, gbp: 23, external: 25, gpe: 27 },
    takesMacLive: true,
  },
  geneve: { options: GENEVE_OPTIONS, undeclarable: { external: 6 }, takesMacLive: true },
  gre: { ...GRE, withoutEthernet: true },
  gretap: { ...GRE, takesMacLive: true },
  ipip: { options: IPIP_OPTIONS, family: "ipv4", ...IP_TUNNEL },
  sit: { options: SIT_OPTIONS, family: "ipv4", ...IP_TUNNEL },
  ip6tnl: { options: IP6TNL_OPTIONS, family: "ipv6", ...IP_TUNNEL },
  wireguard: { withoutEthernet: true },
  macsec: { parent: "required" },
  team: { portOptions: [], cyclesPorts: true, takesMacLive: true },
  pppoe: { parent: "required", isHelpers: true },
  ovs: { isHelpers: true },
};

/** Also for a kind that only the kernel knows, and for none. */
export function linkKind(name: string | undefined): LinkKind {
  return (name !== undefined && Object.hasOwn(LINK_KINDS, name) && LINK_KINDS[name]) || {};
}
