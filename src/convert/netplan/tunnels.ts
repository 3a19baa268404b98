import { addressBytes, canonicalAddress, familyOf } from "../../model/ip.js";
import type { Patch } from "../draft.js";
import { UNIT } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { forNetworkd, type Link, passOver, required } from "./link.js";
import { parentOf } from "./naming.js";
import { keyOf, lacksIfOn, specificAddress, unlessZero } from "./values.js";
import { importWireguard } from "./wireguard.js";

const LACKING_MODES = ["ip6gre", "ip6gretap", "vti", "vti6", "isatap"];

const MODES = {
  gre: (link) => importGre(link, "gre"),
  gretap: (link) => importGre(link, "gretap"),
  ipip: (link) => importEnds(link, "ipip"),
  sit: (link) => importEnds(link, "sit"),
  ipip6: (link) => importIp6Tunnel(link, "ipip6"),
  ip6ip6: (link) => importIp6Tunnel(link, "ip6ip6"),
  vxlan: importVxlan,
  wireguard: importWireguard,
} satisfies Record<string, (link: Link) => void>;

/** By list and word. A word that is not here has no equivalent. */
const VXLAN_FLAGS: Readonly<Record<string, ReadonlyMap<string, Patch>>> = {
  notifications: new Map([
    ["l2-miss", { vxlan: { l2miss: true } }],
    ["l3-miss", { vxlan: { l3miss: true } }],
  ]),
  checksums: new Map([["udp", { vxlan: { udpChecksum: true } }]]),
  extensions: new Map(),
};

/** What netkeel lacks, if the tunnel cannot work without it. */
export function tunnelShortfall(node: YamlNode): string | undefined {
  const mode = node.one("mode")?.value ?? "";
  if (LACKING_MODES.includes(mode)) return `a tunnel of the mode ${mode}`;
  if (mode === "wireguard") return keyOf(node, "private") ? undefined : "WireGuard without a stored private key";
  if (mode === "vxlan") return undefined;
  if (/^(0\.0\.0\.0|::)$/.test(node.one("remote")?.value ?? "")) return "a tunnel without a fixed remote end";
  const isLopsided = mode.startsWith("gre") && greKey(keyOf(node, "input")) !== greKey(keyOf(node, "output"));
  return isLopsided ? "GRE with another key in each direction" : undefined;
}

export function importTunnel(link: Link): void {
  required(link, "mode")?.choice<(link: Link) => void>(MODES)?.(link);
}

function importEnds(link: Link, kind: "gre" | "gretap" | "ipip" | "sit" | "ip6tnl" | "vxlan"): void {
  const { node, draft } = link;
  draft.merge(node, { link: { kind }, ...(kind === "sit" && { sit: { ttl: 0 } }) });
  draft.take(node.one("local"), (local) => ({ [kind]: { local: specificAddress(local) } }));
  draft.take(kind === "vxlan" ? node.one("remote") : required(link, "remote"), (remote) => ({
    [kind]: { remote: specificAddress(remote) },
  }));
  draft.take(node.one("ttl"), (ttl) => ({ [kind]: { [kind === "ip6tnl" ? "hopLimit" : "ttl"]: unlessZero(ttl) } }));
  if (kind !== "vxlan") passOver(link, node.one("link"), "netplan binds only a VXLAN to a link");
}

function importGre(link: Link, kind: "gre" | "gretap"): void {
  importEnds(link, kind);
  link.draft.take(keyOf(link.node, "input"), (key) => ({ [kind]: { key: greKey(key) } }));
}

/** The message does not quote it: under a wrong mode it may be WireGuard's. */
function greKey(key: YamlNode | undefined): number | undefined {
  if (!key) return undefined;
  if (/^\d{1,10}$/.test(key.value)) return Number(key.value) || undefined;
  const quad = canonicalAddress(key.value);
  if (quad && familyOf(quad) === "ipv4") return addressBytes(quad).readUInt32BE() || undefined;
  return key.error(`${key.name} must be a number or a dotted quad`);
}

function importIp6Tunnel(link: Link, mode: "ipip6" | "ip6ip6"): void {
  importEnds(link, "ip6tnl");
  link.draft.merge(link.node, { ip6tnl: { mode } });
}

function importVxlan(link: Link): void {
  const { node, draft, isNetworkManagers } = link;
  importEnds(link, "vxlan");
  draft.take(required(link, "id"), (id) => ({ vxlan: { id: id.integer(), udpChecksum: isNetworkManagers } }));
  draft.takeEach(node, {
    link: (from) => ({ link: { parent: parentOf(link, from) } }),
    port: (port) => ({ vxlan: { dstPort: unlessZero(port) } }),
    "type-of-service": (tos) => ({ vxlan: { tos: tos.integer() } }),
    "mac-learning": (learning) => ({ vxlan: { learning: learning.boolean() } }),
    ageing: (time) => ({ vxlan: { ageing: unlessZero(time) === undefined ? undefined : time.duration(UNIT.s) } }),
    "arp-proxy": (proxy) => ({ vxlan: { proxy: proxy.boolean() } }),
    "short-circuit": lacksIfOn,
    "do-not-fragment": lacksIfOn,
  });
  for (const [key, patches] of Object.entries(VXLAN_FLAGS)) {
    const list = key === "notifications" ? node.get(key) : forNetworkd(link, node.get(key));
    for (const flag of list?.scalars() ?? [])
      draft.merge(flag, patches.get(flag.value.toLowerCase()) ?? flag.lacksValue());
  }
}
