/** The `ip` commands that make and change links. */
import { linkKind } from "../../model/link-kinds.js";
import type { LinkSection } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import { type Setting, UNIT } from "../import/setting.js";
import { optionValue } from "../vocabulary/kernel-options.js";
import { keywords, rowOf, spelt, type Words } from "../vocabulary/words.js";
import type { Invocation } from "./invocation.js";
import type { Link } from "./link.js";
import { makeTunnel, type Tunnel, tosOf, ttlOf } from "./tunnels.js";

type Fields = Loose<LinkSection>;

const LINK = keywords<Fields>({
  dev: (words) => ({ name: words.value().value }),
  up: () => ({ up: true }),
  down: () => ({ up: false }),
  mtu: (words) => ({ mtu: words.value().integer() }),
  "address addr": (words) => ({ mac: words.value().mac() }),
  "master vrf": (words) => ({ controller: words.value().value }),
  "promisc allmulticast multicast arp txqueuelen txqlen qlen alias group addrgenmode numtxqueues numrxqueues": (
    words,
  ) => words.lacksKeyword(),
});

const NEW_LINK = keywords<Fields>({
  ...LINK,
  name: (words) => ({ name: words.value().value }),
  link: (words) => ({ parent: words.value().value }),
});

const KINDS = "bridge bond dummy ifb veth vlan vrf macvlan macvtap ipvlan vxlan geneve wireguard".split(" ");

/** Where ip's word is not the profile's in other letters. */
const OPTION_NAMES = spelt({
  stp_state: "stp",
  vni: "id",
  group: "remote",
  mcast_snooping: "multicastSnooping",
  mcast_querier: "multicastQuerier",
  group_fwd_mask: "groupForwardMask",
  arp_ip_target: "arpIpTargets",
  udpcsum: "udpChecksum",
  reorder_hdr: "reorderHeader",
  proto: "protocol",
});

const TUNNEL = keywords<Partial<Tunnel> & { name?: string }>({
  name: (words) => ({ name: words.value().value }),
  mode: (words) => ({ mode: words.value() }),
  remote: (words) => ({ remote: words.value() }),
  local: (words) => ({ local: words.value() }),
  "ttl hoplimit": (words) => ({ ttl: words.value() }),
  "tos dsfield": (words) => ({ tos: words.value() }),
  key: (words) => ({ key: words.value() }),
  encaplimit: (words) => ({ encapLimit: words.value() }),
  dev: (words) => ({ dev: words.value() }),
  pmtudisc: () => ({}),
});

export function setLink(call: Invocation): void {
  const fields = call.words.read(LINK, nameOnly(call), "type");
  if (!fields) return;
  const link = call.linkNamed(fields.name);
  if (!link) return;
  applyFields(link, fields, call);
  if (!call.words.accept("type")) return;
  const type = call.words.next() ?? "";
  const isPort = type.endsWith("_slave");
  const kind = type.replace(/_slave$/, "");
  const fits = isPort ? call.network.find(link.section.controller)?.section.kind === kind : link.section.kind === kind;
  const options = fits ? kindOptions(call.words, kind, isPort) : undefined;
  if (options) link.draft.merge(call.source, { [isPort ? `${kind}Port` : kind]: options });
  else call.lacks();
}

export function addLink(call: Invocation): undefined {
  const { words, network, source } = call;
  const fields = words.read(NEW_LINK, nameOnly(call), "type");
  const link = fields && call.linkNamed(fields.name);
  if (!link) return;
  words.accept("type");
  const type = words.value();
  applyFields(link, { up: false, ...fields }, call);
  if (/^(gre|gretap|ipip|sit|ip6tnl)$/.test(type.value)) {
    const tunnel = words.read(TUNNEL, () => network.leaveOut(link, source.place, `an option of ${type.value}`));
    if (tunnel) makeTunnel(link, { mode: type, ...tunnel }, network);
    return;
  }
  if (!KINDS.includes(type.value)) return network.leaveOut(link, source.place, `a link of the type ${type.value}`);
  const { dev, ...options } = kindOptions(words, type.value, false) ?? { isUnknown: true };
  if (options.isUnknown) return network.leaveOut(link, source.place, `an option of ${type.value}`);
  link.draft.merge(source, { link: { kind: type.value as LinkSection["kind"] }, [type.value]: options });
  if (typeof dev === "string") network.setParent(link, dev, source.place);
}

export function addTunnel(call: Invocation): void {
  const tunnel = call.words.read(TUNNEL, nameOnly(call));
  const link = tunnel && call.linkNamed(tunnel.name);
  if (!link) return;
  applyFields(link, { up: false }, call);
  makeTunnel(link, { mode: call.source.with("any"), ...tunnel }, call.network);
}

const TUNTAP = keywords<{
  name?: string;
  kind?: "tun" | "tap" | undefined;
  owner?: Setting;
  group?: Setting;
  multiQueue?: true;
}>({
  "dev name": (words) => ({ name: words.value().value }),
  mode: (words) => ({ kind: words.value().choice(["tun", "tap"]) }),
  user: (words) => ({ owner: words.value() }),
  group: (words) => ({ group: words.value() }),
  multi_queue: () => ({ multiQueue: true }),
  // These are up to the program that attaches.
  "pi vnet_hdr one_queue": () => ({}),
});

export function addTuntap(call: Invocation): undefined {
  const { name, kind, owner, group, multiQueue } = call.words.read(TUNTAP, nameOnly(call)) ?? {};
  const link = kind ? call.linkNamed(name) : call.lacks();
  if (!link || !kind) return;
  const ids = { owner: owner && idOf(owner, "/etc/passwd", call), group: group && idOf(group, "/etc/group", call) };
  // Without its owner anyone could attach to it.
  if ((owner && ids.owner === undefined) || (group && ids.group === undefined))
    return call.network.leaveOut(link, call.source.place, "a user or group that this host does not list");
  link.draft.merge(call.source, { link: { kind, up: false }, [kind]: { ...ids, multiQueue } });
}

function idOf({ value }: Setting, database: string, { network }: Invocation): number | undefined {
  const { inputs } = network.job;
  const entry = inputs.peek(inputs.locate(database))?.lines.find((line) => line.startsWith(`${value}:`));
  const id = entry?.split(":")[2] ?? value;
  return /^\d+$/.test(id) ? Number(id) : undefined;
}

/** The first word that is no keyword names the link. With a second, the command is not understood. */
function nameOnly(call: Invocation) {
  return ({ value }: Setting, { name }: { name?: string | undefined }) => (name ? call.lacks() : { name: value });
}

function applyFields(link: Link, { name: _, parent, ...fields }: Fields, { network, source }: Invocation): void {
  link.draft.merge(source, { link: fields });
  // A bond brings up the ports that it takes.
  if (network.find(fields.controller)?.section.kind === "bond") link.bringUp();
  if (parent) network.setParent(link, parent, source.place);
}

/** The words after `type KIND`, by the option tables. Undefined if one of them is not there. */
function kindOptions(words: Words, kind: string, isPort: boolean): Record<string, unknown> | undefined {
  const rows = (isPort ? linkKind(kind).portOptions : linkKind(kind).options) ?? [];
  const rowNamed = (word: string) =>
    rows.find(({ name }) => name === rowOf(OPTION_NAMES, word) || name.toLowerCase() === word.replaceAll("_", ""));
  const own = keywords<Record<string, unknown>>({
    ...(kind === "veth" && { "peer name": () => (words.peek() === "name" ? {} : { peer: words.value().value }) }),
    ...(kind === "vxlan" && { dev: () => ({ dev: words.value().value }) }),
  });
  return words.read(own, ({ value: word }) => {
    const row = rowNamed(word) ?? rowNamed(word.replace(/^no/, ""));
    if (!row || row.wire === "map" || row.wire === "vlans") return undefined;
    // A VXLAN's flags are words without a value.
    if (row.flag && kind === "vxlan") return { [row.name]: !word.startsWith("no") };
    const read = rowOf({ ttl: ttlOf, tos: tosOf }, row.name);
    const value = words.value();
    return {
      [row.name]: read ? read(value) : optionValue(row, value, kind === "vxlan" ? row.tick && UNIT.s : row.tick),
    };
  });
}
