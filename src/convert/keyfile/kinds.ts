/** The options of a link, and those of its kind. */
import type { Draft, Patch } from "../draft.js";
import type { Section } from "../import/section.js";
import { type Setting, UNIT } from "../import/setting.js";
import { type EthtoolGroup, ethtoolOption } from "../vocabulary/ethtool.js";
import { rowOf } from "../vocabulary/words.js";
import { addBond } from "./bond.js";
import { addBridge, addBridgePort } from "./bridge.js";
import { type Connection, entriesOf, inHex, positive } from "./connection.js";
import { groupedBy, type Link } from "./link.js";
import { portTypeOf } from "./stack.js";
import { tunnelMode } from "./types.js";

type Table = Readonly<Record<string, (from: Setting) => Patch | undefined>>;

const ETHTOOL_GROUPS: Readonly<Record<string, EthtoolGroup>> = {
  feature: "features",
  ring: "rings",
  channels: "channels",
  coalesce: "coalesce",
};
const LLDP = { "-1": false, 0: false, 1: true, default: false, disable: false, "enable-rx": true };
const MACVLAN_MODES = { 1: "vepa", 2: "bridge", 3: "private", 4: "passthru" } as const;
const IPVLAN_MODES = { 1: "l2", 2: "l3", 3: "l3s" } as const;

const VLAN: Table = {
  id: (from) => ({ vlan: { id: from.integer() } }),
  protocol: (from) => ({ vlan: { protocol: from.choice(["802.1Q", "802.1ad"]) } }),
  flags(from) {
    const flags = from.integer() ?? 1;
    const [gvrp, looseBinding, mvrp] = [2, 4, 8].map((bit) => (flags & bit) > 0 || undefined);
    return { vlan: { reorderHeader: (flags & 1) > 0, gvrp, looseBinding, mvrp } };
  },
  "ingress-priority-map": (from) => ({ vlan: { ingressQosMap: entriesOf(from).map(mappingOf) } }),
  "egress-priority-map": (from) => ({ vlan: { egressQosMap: entriesOf(from).map(mappingOf) } }),
};

const VXLAN: Table = {
  id: (from) => ({ vxlan: { id: from.integer() } }),
  local: (from) => ({ vxlan: { local: from.address() } }),
  remote: (from) => ({ vxlan: { remote: from.address() } }),
  "destination-port": (from) => ({ vxlan: { dstPort: positive(from) } }),
  ttl: (from) => ({ vxlan: { ttl: from.integer() } }),
  tos: (from) => ({ vxlan: { tos: from.integer() } }),
  ageing: (from) => ({ vxlan: { ageing: from.duration(UNIT.s) } }),
  learning: (from) => ({ vxlan: { learning: from.boolean() } }),
  proxy: (from) => ({ vxlan: { proxy: from.boolean() } }),
  "l2-miss": (from) => ({ vxlan: { l2miss: from.boolean() } }),
  "l3-miss": (from) => ({ vxlan: { l3miss: from.boolean() } }),
};

const IPVLAN: Table = {
  mode: (from) => ({ ipvlan: { mode: enumerated(from, IPVLAN_MODES) } }),
  private: (from) => ({ ipvlan: { flags: from.boolean() ? "private" : undefined } }),
  vepa: (from) => ({ ipvlan: { flags: from.boolean() ? "vepa" : undefined } }),
};

/** By the connection's type. */
const OPTIONS: Readonly<Record<string, (link: Link, section: Section, kind: string) => void>> = {
  bridge: addBridge,
  bond: addBond,
  vlan({ draft }, section) {
    draft.merge(section, { vlan: { id: 0 } });
    draft.takeEach(section, VLAN);
  },
  vxlan({ draft }, section) {
    draft.merge(section, { vxlan: { id: 0 } });
    draft.takeEach(section, VXLAN);
  },
  ipvlan: ({ draft }, section) => draft.takeEach(section, IPVLAN),
  macvlan: ({ draft }, section, kind) =>
    draft.take(section.one("mode"), (from) => ({ [kind]: { mode: enumerated(from, MACVLAN_MODES) } })),
  veth: ({ draft }, section) => draft.take(section.one("peer"), ({ value }) => ({ veth: { peer: value } })),
  vrf: ({ draft }, section) => draft.take(section.one("table"), (from) => ({ vrf: { table: from.integer() } })),
  tun({ draft }, section, kind) {
    // The program that attaches chooses these.
    section.skip("pi", "vnet-hdr");
    draft.takeEach(section, {
      owner: (from) => ({ [kind]: { owner: idOf(from) } }),
      group: (from) => ({ [kind]: { group: idOf(from) } }),
      "multi-queue": (from) => ({ [kind]: { multiQueue: from.boolean() } }),
    });
  },
  "ip-tunnel": addTunnel,
};

export function addKindOptions(link: Link): void {
  const { name, kind } = link.type;
  if (kind) rowOf(OPTIONS, name)?.(link, link.connection.section(name), kind);
}

export function addLinkOptions(link: Link): void {
  const { connection, draft, type, controller, parent } = link;
  draft.take(controller?.from, () => ({ link: { controller: controller?.name } }));
  draft.take(parent?.from, () => ({ link: { parent: parent?.name } }));
  draft.take(connection.get("bridge.mac-address"), (from) => ({ link: { mac: clonedMac(from) } }));
  // A session's [ethernet] is about the device below it, and a MACsec link has that device's MAC.
  if (type.kind === "macsec") draft.take(connection.get("ethernet.mtu"), mtuOf);
  else if (type.kind !== "pppoe") addEthernetOptions(draft, connection);
  draft.take(connection.get(`${type.name}.mtu`), mtuOf);
  draft.take(connection.get("wifi.cloned-mac-address"), (from) => ({ link: { mac: clonedMac(from) } }));
  draft.take(connection.get("connection.zone"), ({ value }) => ({ firewall: { zone: value } }));
  draft.take(connection.get("connection.lldp"), (from) => ({ lldp: from.choice(LLDP) }));
  draft.take(connection.get("connection.gateway-ping-timeout"), (from) =>
    positive(from) ? { pingGateway: true } : {},
  );
  const portType = portTypeOf(link);
  if (portType === "bridge") addBridgePort(link);
  if (portType === "bond") {
    draft.takeEach(connection.section("bond-port"), {
      "queue-id": (from) => ({ bondPort: { queueId: from.integer() } }),
      prio: (from) => ({ bondPort: { priority: from.value.startsWith("-") ? from.lacksValue() : from.integer() } }),
    });
  }
  const ethtool = connection.section("ethtool");
  for (const key of ethtool.keys()) {
    const [, prefix = "", name = ""] = /^([a-z]+)-(.+)$/.exec(key) ?? [];
    const group = rowOf(ETHTOOL_GROUPS, prefix);
    if (group) draft.take(ethtool.one(key), (from) => ethtoolOption(group, name, from));
  }
  const user = connection.section("user");
  for (const key of user.keys()) draft.take(user.one(key), ({ value }) => ({ metadata: { [key]: value } }));
}

export function addEthernetOptions(draft: Draft, connection: Connection): void {
  draft.take(connection.get("ethernet.mtu"), mtuOf);
  draft.take(connection.get("ethernet.cloned-mac-address"), (from) => ({ link: { mac: clonedMac(from) } }));
}

function mtuOf(from: Setting): Patch {
  return { link: { mtu: positive(from) } };
}

/** Under NetworkManager a VLAN, macvlan or ipvlan has its parent's MTU, unless it asks for less. */
export function inheritMtus(links: readonly Link[]): void {
  const children = groupedBy(
    links.filter(({ type }) => type.name.endsWith("vlan")),
    ({ parent }) => parent?.layer?.connection,
  );
  const sources = links.filter(({ draft }) => draft.document.link?.mtu);
  for (const { connection, draft } of sources) {
    const mtu = draft.document.link?.mtu ?? 0;
    for (const child of children.get(connection) ?? []) {
      if ((child.draft.document.link?.mtu ?? Number.POSITIVE_INFINITY) <= mtu) continue;
      child.draft.merge(child.connection, { link: { mtu } });
      sources.push(child);
    }
  }
}

function addTunnel({ draft, connection }: Link, section: Section, kind: string): void {
  const end = (from: Setting): string | undefined =>
    /^(0\.0\.0\.0|::)$/.test(from.value) ? undefined : from.address();
  draft.takeEach(section, {
    local: (from) => ({ [kind]: { local: end(from) } }),
    remote: (from) => ({ [kind]: { remote: end(from) } }),
  });
  if (kind === "ip6tnl") {
    const mode = tunnelMode(connection) === "ipip6" ? "ipip6" : "ip6ip6";
    draft.merge(section, { ip6tnl: { mode, encapLimit: section.one("encapsulation-limit")?.integer() } });
    draft.take(section.one("ttl"), (from) => ({ ip6tnl: { hopLimit: positive(from) } }));
    return;
  }
  // The kernel would give a sit 64.
  draft.merge(section, { [kind]: { ttl: 0 } });
  draft.takeEach(section, {
    ttl: (from) => ({ [kind]: { ttl: from.integer() } }),
    tos: (from) => ({ [kind]: { tos: from.integer() } }),
    "input-key": (from) => ({ [kind]: { key: from.value === "0" ? from.lacksValue() : from.integer() } }),
  });
}

function clonedMac(from: Setting): string | undefined {
  if (["preserve", "permanent"].includes(from.value)) return undefined;
  return ["random", "stable", "stable-ssid"].includes(from.value)
    ? from.lacksValue('Give "link.mac" one address.')
    : inHex(from).mac();
}

/** A keyfile has the number; people write the name too. */
function enumerated<Name extends string>(from: Setting, names: Readonly<Record<number, Name>>): Name | undefined {
  return names[Number(from.value)] ?? from.choice(Object.values(names));
}

function idOf(from: Setting): number | undefined {
  if (from.value === "-1") return undefined;
  // To leave it out would let any user attach.
  return /^\d+$/.test(from.value) ? from.integer() : from.invalid("a numeric id");
}

function mappingOf(entry: Setting): { from: number; to: number } | undefined {
  const [, from, to] = /^(\d+):(\d+)$/.exec(entry.value) ?? [];
  return from === undefined ? entry.invalid("a list such as 1:2") : { from: Number(from), to: Number(to) };
}
