/** nmstate's types of interface. */

import { YamlNode } from "../import/yaml.js";
import { addMacsec } from "../vocabulary/macsec.js";
import { addTeam, addTeamPort } from "../vocabulary/team.js";
import { importBond } from "./bond.js";
import { importBridge } from "./bridge.js";
import { type Context, type Link, listedPorts } from "./link.js";
import { filled, hostAddress, lacksUnless, required, revealed } from "./nodes.js";

interface Type {
  /** The key of its options. Without them nmstate only changes a link that is there. */
  section?: string;
  needsNoSection?: true;
  read?(section: YamlNode, link: Link, context: Context): void;
  /** The feature that netkeel would need. */
  lacks?: string | ((section: YamlNode | undefined) => string | undefined);
}

const VLAN_PROTOCOLS = ["802.1Q", "802.1ad"] as const;

const TYPES = new Map<string, Type>(
  Object.entries({
    ...{ ethernet: {}, loopback: {}, unknown: {}, other: {}, tun: {} },
    veth: { section: "veth", read: readVeth },
    dummy: { needsNoSection: true, read: (section, { draft }) => draft.merge(section, { link: { kind: "dummy" } }) },
    "linux-bridge": { section: "bridge", needsNoSection: true, read: importBridge },
    bond: { section: "link-aggregation", read: importBond },
    vlan: { section: "vlan", read: readVlan },
    vxlan: { section: "vxlan", read: readVxlan },
    vrf: { section: "vrf", read: readVrf },
    "mac-vlan": macvlanType("mac-vlan", "macvlan"),
    "mac-vtap": macvlanType("mac-vtap", "macvtap"),
    ipvlan: { section: "ipvlan", read: readIpvlan },
    "ip-tunnel": {
      section: "ip-tunnel",
      read: readTunnel,
      lacks: (section) => (section && !hostAddress(section, "remote") ? "a tunnel without a remote end" : undefined),
    },
    infiniband: {
      section: "infiniband",
      needsNoSection: true,
      read: readInfiniBand,
      lacks: (section) =>
        (filled(section, "pkey")?.integer() ?? 0xffff) === 0xffff ? undefined : "InfiniBand partitions",
    },
    // ovs.ts reads these two.
    ...{ "ovs-bridge": {}, "ovs-interface": {} },
    macsec: { section: "macsec", read: readMacsec },
    team: { section: "team", needsNoSection: true, read: readTeam },
    ipsec: { lacks: "IPsec" },
    xfrm: { lacks: "XFRM interfaces" },
    hsr: { lacks: "HSR or PRP" },
    dispatch: { lacks: "links that scripts make" },
  } satisfies Record<string, Type>),
);

/** `nmstatectl show` calls a veth Ethernet, and a desired state may leave the type to the section. */
export function typeOf(node: YamlNode | undefined): string {
  const type = node?.one("type")?.value.toLowerCase() ?? "unknown";
  if (type === "ethernet" && node?.has("veth")) return "veth";
  if (type !== "unknown") return type;
  if (node?.one("name")?.value === "lo") return "loopback";
  return [...TYPES].find(([, { section }]) => section && node?.has(section))?.[0] ?? type;
}

export function lackingFeatureOf(node: YamlNode): string | undefined {
  if (/^sriov:/.test(node.one("name")?.value ?? "")) return "SR-IOV";
  if (node.has("dpdk")) return "DPDK";
  const { lacks } = TYPES.get(typeOf(node)) ?? { lacks: `the type ${typeOf(node)}` };
  return typeof lacks === "function" ? lacks(sectionOf(node)) : lacks;
}

export function parentOf(node: YamlNode): YamlNode | undefined {
  return filled(sectionOf(node), "base-iface");
}

export function importKind(link: Link, context: Context): void {
  const { node, name, draft, isShown } = link;
  const { read, needsNoSection } = TYPES.get(typeOf(node)) ?? {};
  const nothing = new YamlNode(context.notes, node.name, node.place, undefined);
  const section = sectionOf(node) ?? (needsNoSection && nothing);
  if (!read) return;
  if (section) read(section, link, context);
  else if (!isShown)
    context.notes.differs(node.place, `netkeel waits for ${name}, as this does not say how to make it`);
  if (draft.document.link?.kind)
    draft.take(parentOf(node), (base) => ({ link: { parent: context.links.nameFor(base) } }));
}

function sectionOf(node: YamlNode): YamlNode | undefined {
  const { section } = TYPES.get(typeOf(node)) ?? {};
  return section === undefined ? undefined : node.get(section);
}

/** Both ends may be listed, and one makes the pair. nmstate brings up an end that is not listed. */
function readVeth(section: YamlNode, { name, draft }: Link, { links, drafts, state }: Context): void {
  const peer = required(section, "peer");
  if (!peer || links.byName.get(peer.value)?.draft.document.veth?.peer === name) return;
  draft.merge(peer, { link: { kind: "veth" }, veth: { peer: peer.value } });
  if (!state.interfaces.has(peer.value))
    drafts.link(peer.value, peer.place).merge(peer, { sysctl: { "ipv6.disable_ipv6": 1 } });
}

function readVlan(section: YamlNode, { draft }: Link): void {
  required(section, "base-iface");
  draft.merge(section, { link: { kind: "vlan" } });
  draft.take(required(section, "id"), (id) => ({ vlan: { id: id.integer() } }));
  draft.takeEach(section, {
    protocol: (one) => ({ vlan: { protocol: one.choice(VLAN_PROTOCOLS) } }),
    "reorder-headers": (one) => ({ vlan: { reorderHeader: one.boolean() } }),
    "loose-binding": (one) => ({ vlan: { looseBinding: one.boolean() } }),
    "registration-protocol": (one) => ({ vlan: one.choice({ gvrp: { gvrp: true }, mvrp: { mvrp: true }, none: {} }) }),
  });
  for (const direction of ["ingress", "egress"])
    for (const pair of section.get(`${direction}-qos-map`)?.items() ?? []) {
      const [from, to] = ["from", "to"].map((key) => required(pair, key)?.integer());
      draft.merge(pair, { vlan: { [`${direction}QosMap`]: [{ from, to }] } });
    }
}

function readVxlan(section: YamlNode, { draft }: Link): void {
  const [remote, local] = ["remote", "local"].map((key) => hostAddress(section, key));
  draft.merge(section, { link: { kind: "vxlan" }, vxlan: { remote, local } });
  draft.take(required(section, "id"), (id) => ({ vxlan: { id: id.integer() } }));
  draft.takeEach(section, {
    "destination-port": (one) => ({ vxlan: { dstPort: one.integer() || undefined } }),
    learning: (one) => ({ vxlan: { learning: one.boolean() } }),
  });
}

function readMacsec(section: YamlNode, { draft }: Link, context: Context): void {
  required(section, "base-iface");
  addMacsec(draft, section, (key) => revealed(section, key), context);
}

function readTeam(section: YamlNode, link: Link, context: Context): void {
  link.draft.merge(section, { link: { kind: "team" } });
  addTeam(link.draft, section, context.notes);
  for (const [port, draft] of listedPorts(link, context)) if (port.content instanceof Map) addTeamPort(draft, port);
}

function readVrf(section: YamlNode, { draft }: Link): void {
  draft.take(required(section, "route-table-id"), (id) => ({ link: { kind: "vrf" }, vrf: { table: id.integer() } }));
}

function macvlanType(key: string, kind: "macvlan" | "macvtap"): Type {
  return {
    section: key,
    lacks: (section) => (section?.one("mode")?.value === "source" ? `a ${kind} in source mode` : undefined),
    read(section, { draft }) {
      required(section, "base-iface");
      const mode = section.one("mode")?.choice(["private", "vepa", "bridge", "passthru"]);
      draft.merge(section, { link: { kind }, [kind]: { mode } });
      lacksUnless(section.one("promiscuous", "accept-all-mac"), true);
    },
  };
}

function readIpvlan(section: YamlNode, { draft }: Link): void {
  required(section, "base-iface");
  const [flags, second] = (["private", "vepa"] as const).filter((flag) => section.one(flag)?.boolean());
  if (second) section.error(`${section.name} cannot be both private and vepa`);
  const mode = section.one("mode")?.choice(["l2", "l3", "l3s"]);
  draft.merge(section, { link: { kind: "ipvlan" }, ipvlan: { mode, flags } });
}

function readTunnel(section: YamlNode, { draft }: Link): void {
  const mode = required(section, "mode")?.choice(["ipip", "sit", "ipip6", "ip6ip6"]);
  const ends = { local: hostAddress(section, "local"), remote: hostAddress(section, "remote") };
  const ttl = section.one("ttl")?.integer();
  if (mode === "ipip" || mode === "sit") {
    draft.merge(section, {
      link: { kind: mode },
      [mode]: { ...ends, ttl: ttl ?? 0, tos: section.one("tos")?.integer() },
    });
    lacksUnless(section.one("pmtu-disc"), true);
    lacksUnless(section.one("encap-limit"), 0);
  } else {
    // NetworkManager's limit is 0, and iproute2's 4.
    const encapLimit = section.one("encap-limit")?.integer() ?? 0;
    draft.merge(section, {
      link: { kind: "ip6tnl" },
      ip6tnl: { ...ends, mode, hopLimit: ttl || undefined, encapLimit },
    });
    lacksUnless(section.one("tos"), 0);
    section.skip("pmtu-disc");
  }
  for (const key of ["flow-label", "fwmark"]) lacksUnless(section.one(key), 0);
  // The kernel sets the capabilities.
  for (const flag of section.get("ip6tun-flags")?.scalars() ?? []) if (!/^cap-/.test(flag.value)) flag.lacksValue();
}

function readInfiniBand(section: YamlNode): void {
  const mode = section.one("mode");
  if (mode && mode.value !== "datagram") mode.lacksValue();
}
