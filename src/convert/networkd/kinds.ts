/** The kinds of link that a .netdev file can ask for. */
import type { BridgeSection, LinkSection, TunSection, VlanSection } from "../../profile/generated/profile.js";
import type { Draft } from "../draft.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { takeBond } from "./bond.js";
import { type Fields, skipHarmless, takeFields } from "./fields.js";
import type { Host } from "./host.js";
import { overlayLacks, takeGeneve, takeTunnel, takeVxlan, tunnelLacks } from "./tunnels.js";
import type { Unit } from "./unit.js";
import { flag, integer, inverted, nonZero, span, text, words } from "./values.js";
import { takeWireguard } from "./wireguard.js";

export interface Kind {
  name: NonNullable<LinkSection["kind"]>;
  /** The one with its options. */
  section: string;
  stackedBy?: string;
  /** The feature without which this link would be another. */
  lacks?(unit: Unit): string | undefined;
  take?(draft: Draft, section: Section, host: Host, unit: Unit): void;
}

export const LACKING_KINDS: ReadonlyMap<string, string> = new Map([
  ["bareudp", "bare UDP"],
  ["batadv", "B.A.T.M.A.N."],
  ["erspan", "ERSPAN"],
  ["fou", "foo over UDP"],
  ["hsr", "HSR"],
  ["ip6gre", "GRE over IPv6"],
  ["ip6gretap", "GRE over IPv6"],
  ["ipoib", "InfiniBand"],
  ["ipvtap", "ipvtap"],
  ["l2tp", "L2TP"],
  ["macsec", "MACsec with fixed keys, and no key agreement"],
  ["netdevsim", "netdevsim"],
  ["nlmon", "a netlink monitor"],
  ["vcan", "CAN"],
  ["vti", "VTI"],
  ["vti6", "VTI"],
  ["vxcan", "CAN"],
  ["wlan", "a further link on a radio"],
  ["xfrm", "XFRM"],
]);

const timer = (setting: Setting): string | undefined => span(setting, 10_000);
const tag = (setting: Setting): VlanSection["protocol"] => setting.choice(["802.1Q", "802.1ad"]);

const BRIDGE: Fields<BridgeSection> = {
  stp: ["STP", flag],
  forwardDelay: ["ForwardDelaySec", timer],
  helloTime: ["HelloTimeSec", timer],
  maxAge: ["MaxAgeSec", timer],
  ageingTime: ["AgeingTimeSec", timer],
  priority: ["Priority", nonZero],
  groupForwardMask: ["GroupForwardMask", integer],
  multicastQuerier: ["MulticastQuerier", flag],
  multicastSnooping: ["MulticastSnooping", flag],
  multicastIgmpVersion: ["MulticastIGMPVersion", (setting) => setting.choice({ 2: 2, 3: 3 })],
  vlanFiltering: ["VLANFiltering", flag],
  vlanProtocol: ["VLANProtocol", tag],
  vlanDefaultPvid: ["DefaultPVID", defaultPvid],
  fdbMaxLearned: ["FDBMaxLearned", integer],
  noLinkLocalLearn: ["LinkLocalLearning", inverted],
};

const VLAN: Fields<VlanSection> = {
  id: ["Id", integer],
  protocol: ["Protocol", tag],
  gvrp: ["GVRP", flag],
  mvrp: ["MVRP", flag],
  looseBinding: ["LooseBinding", flag],
  reorderHeader: ["ReorderHeader", flag],
};

const ROWS: readonly Kind[] = [
  { name: "dummy", section: "NetDev" },
  { name: "ifb", section: "NetDev" },
  { name: "bond", section: "Bond", take: takeBond },
  { name: "bridge", section: "Bridge", take: (draft, own) => takeFields(draft, own, BRIDGE, (bridge) => ({ bridge })) },
  {
    name: "vrf",
    section: "VRF",
    take: (draft, own) => draft.take(own.one("Table"), (one) => ({ vrf: { table: integer(one) } })),
  },
  {
    name: "veth",
    section: "Peer",
    take: (draft, own) => draft.take(own.one("Name"), (one) => ({ veth: { peer: text(one) } })),
  },
  { name: "vlan", section: "VLAN", stackedBy: "VLAN", take: takeVlan },
  macvlanRow("macvlan", "MACVLAN"),
  macvlanRow("macvtap", "MACVTAP"),
  {
    name: "ipvlan",
    section: "IPVLAN",
    stackedBy: "IPVLAN",
    take: (draft, own) =>
      draft.takeEach(own, {
        Mode: (one) => ({ ipvlan: { mode: one.choice(["l2", "l3", "l3s"]) } }),
        Flags: (one) => ({ ipvlan: { flags: one.choice(["bridge", "private", "vepa"]) } }),
      }),
  },
  tunRow("tun", "Tun"),
  tunRow("tap", "Tap"),
  {
    name: "vxlan",
    section: "VXLAN",
    stackedBy: "VXLAN",
    lacks: (unit) => overlayLacks(unit.section("VXLAN")),
    take: takeVxlan,
  },
  { name: "geneve", section: "GENEVE", lacks: (unit) => overlayLacks(unit.section("GENEVE")), take: takeGeneve },
  ...(["gre", "gretap", "ipip", "sit", "ip6tnl"] as const).map(
    (name): Kind => ({
      name,
      section: "Tunnel",
      stackedBy: "Tunnel",
      lacks: (unit) => tunnelLacks(unit.section("Tunnel")),
      take: (draft, own) => takeTunnel(draft, own, name),
    }),
  ),
  { name: "wireguard", section: "WireGuard", take: takeWireguard },
];

export const KINDS: ReadonlyMap<string, Kind> = new Map(ROWS.map((kind) => [kind.name, kind]));

export function defaultPvid(setting: Setting): number | undefined {
  return setting.value === "none" ? 0 : integer(setting);
}

function takeVlan(draft: Draft, section: Section): void {
  takeFields(draft, section, VLAN, (vlan) => ({ vlan }));
  for (const [key, field] of Object.entries({ EgressQOSMaps: "egressQosMap", IngressQOSMaps: "ingressQosMap" }))
    for (const pair of words(section.all(key))) {
      const [from, to] = /^\d+-\d+$/.test(pair.value)
        ? pair.split(/-/).map(integer)
        : [pair.invalid("pairs such as 21-7")];
      draft.merge(pair, { vlan: { [field]: [{ from, to }] } });
    }
}

function macvlanRow(name: "macvlan" | "macvtap", section: string): Kind {
  const modes = ["private", "vepa", "bridge", "passthru"] as const;
  return {
    name,
    section,
    stackedBy: section,
    lacks: (unit) => (unit.one("Mode", section)?.value === "source" ? `a ${name} in source mode` : undefined),
    take: (draft, own) => draft.take(own.one("Mode"), (mode) => ({ [name]: { mode: mode.choice(modes) } })),
  };
}

function tunRow(name: "tun" | "tap", section: string): Kind {
  const take = (draft: Draft, own: Section, host: Host): void => {
    const fields: Fields<TunSection> = {
      owner: ["User", (user) => host.account(user, "/etc/passwd")],
      group: ["Group", (group) => host.account(group, "/etc/group")],
      multiQueue: ["MultiQueue", flag],
    };
    takeFields(draft, own, fields, (options) => ({ [name]: options }));
    skipHarmless(own, { PacketInfo: false, VNetHeader: false, KeepCarrier: false, OneQueue: /^/ });
  };
  return { name, section, take };
}
