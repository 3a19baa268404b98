/** What each `connection.type` becomes. */

import type { LinkSection } from "../../profile/generated/profile.js";
import { quote } from "../../profile/wording.js";
import type { Setting } from "../import/setting.js";
import type { Lack } from "../vocabulary/lack.js";
import { SWITCH_METRIC } from "../vocabulary/ovs.js";
import { rowOf, spelt } from "../vocabulary/words.js";
import type { Connection } from "./connection.js";
import { sessionLack } from "./pppoe.js";
import { shortName } from "./syntax.js";
import { networkLack } from "./wifi.js";

export type Kind = NonNullable<LinkSection["kind"]>;

interface TypeRow {
  /** Of its routes, unless it says otherwise. */
  metric: number;
  /** Absent for a device that is there without netkeel. */
  kind?: Kind;
  /** Where its properties tell the kind, or whether netkeel can have it. */
  refine?(connection: Connection): Kind | Lack | undefined;
}

export interface LinkType {
  /** Also that of its section. */
  name: string;
  metric: number;
  kind: Kind | undefined;
}

const TYPES: Readonly<Record<string, TypeRow>> = {
  loopback: { metric: 30 },
  wireguard: { metric: 50, kind: "wireguard", refine: keyLack },
  ethernet: { metric: 100 },
  veth: { metric: 100, kind: "veth" },
  macsec: { metric: 125, kind: "macsec", refine: macsecLack },
  infiniband: { metric: 150, refine: partitionLack },
  bond: { metric: 300, kind: "bond" },
  team: { metric: 350, kind: "team" },
  vlan: { metric: 400, kind: "vlan" },
  macvlan: { metric: 410, refine: macvlanKind },
  ipvlan: { metric: 420, kind: "ipvlan" },
  bridge: { metric: 425, kind: "bridge" },
  tun: { metric: 450, refine: (connection) => connection.get("tun.mode")?.choice(TUN_MODES) ?? "tun" },
  pppoe: { metric: 460, kind: "pppoe", refine: sessionLack },
  vrf: { metric: 470, kind: "vrf" },
  vxlan: { metric: 500, kind: "vxlan" },
  dummy: { metric: 550, kind: "dummy" },
  wifi: { metric: 600, refine: networkLack },
  "ip-tunnel": { metric: 675, refine: tunnelKind },
  "ovs-bridge": { metric: SWITCH_METRIC, kind: "ovs" },
  "ovs-interface": { metric: SWITCH_METRIC },
  generic: { metric: 950 },
};

/** The types of connection, and of port, that netkeel has nothing for. */
export const LACKING_TYPES = spelt({
  "wifi-p2p": "Wi-Fi Direct",
  "802-11-olpc-mesh": "a Wi-Fi mesh",
  "ovs-port": "an Open vSwitch port outside these files",
  vpn: "a VPN plugin",
  "gsm cdma wimax": "mobile broadband",
  adsl: "ADSL",
  bluetooth: "Bluetooth",
  "wpan 6lowpan": "IEEE 802.15.4",
  hsr: "HSR",
  ibft: "the firmware's iSCSI boot table",
});

const TUN_MODES = { 1: "tun", 2: "tap", tun: "tun", tap: "tap" } as const;
/** By their numbers. */
const TUNNEL_MODES = [
  "",
  "ipip",
  "gre",
  "sit",
  "isatap",
  "vti",
  "ip6ip6",
  "ipip6",
  "ip6gre",
  "vti6",
  "gretap",
  "ip6gretap",
];
const TUNNEL_KINDS = spelt<Kind>({ ipip: "ipip", gre: "gre", sit: "sit", gretap: "gretap", "ip6ip6 ipip6": "ip6tnl" });

/** Undefined after an error. */
export function typeOf(connection: Connection): LinkType | Lack | undefined {
  const at = connection.get("connection.type") ?? typeBySection(connection);
  if (!at) return connection.implied("", "").error("this file does not say its type", "Add type= to [connection].");
  const name = shortName(at.value);
  const row = rowOf(TYPES, name);
  if (!row) return { at, feature: rowOf(LACKING_TYPES, name) ?? `the type ${quote(at.value)}` };
  const kind = row.refine?.(connection) ?? row.kind;
  return typeof kind === "object" ? kind : { name, metric: row.metric, kind };
}

export function tunnelMode(connection: Connection): string | undefined {
  const mode = connection.get("ip-tunnel.mode");
  return mode?.with(TUNNEL_MODES[Number(mode.value)] || mode.value).choice(TUNNEL_MODES.slice(1));
}

/** Links of other types have an [ethernet] too. */
function typeBySection(connection: Connection): Setting | undefined {
  const names = [...connection.sections.keys()].filter((name) => rowOf(TYPES, name) ?? rowOf(LACKING_TYPES, name));
  const name = names.find((one) => one !== "ethernet") ?? names[0];
  return name === undefined ? undefined : connection.implied("connection.type", name);
}

function keyLack(connection: Connection): Lack | undefined {
  if (connection.get("wireguard.private-key")) return undefined;
  const at = connection.get("wireguard.private-key-flags") ?? connection.implied("", "");
  return { at, feature: "a WireGuard key that is not in the file" };
}

function macsecLack(connection: Connection): Lack | undefined {
  const at = connection.get("macsec.mode");
  return at && !/^(0|psk)$/.test(at.value) ? { at, feature: "MACsec with keys from 802.1X" } : undefined;
}

function partitionLack(connection: Connection): Lack | undefined {
  const at = connection.get("infiniband.p-key");
  return at && at.value !== "-1" ? { at, feature: "an InfiniBand partition" } : undefined;
}

function macvlanKind(connection: Connection): Kind | Lack {
  const at = connection.get("macvlan.mode");
  if (at && /^(5|source)$/.test(at.value)) return { at, feature: "a macvlan in source mode" };
  return connection.get("macvlan.tap")?.boolean() ? "macvtap" : "macvlan";
}

function tunnelKind(connection: Connection): Kind | Lack {
  const at = connection.get("ip-tunnel.mode") ?? connection.implied("ip-tunnel.mode", "");
  if (at.value === "") at.error("an ip-tunnel needs a mode");
  const mode = tunnelMode(connection) ?? "ipip";
  const [input, output] = ["input-key", "output-key"].map((key) => connection.section("ip-tunnel").one(key));
  const kind = rowOf(TUNNEL_KINDS, mode);
  if (!kind) return { at, feature: `a tunnel in ${mode} mode` };
  if (input?.value !== output?.value)
    return { at: input ?? output ?? at, feature: "a key for each direction of a tunnel" };
  return connection.get("ip-tunnel.remote") ? kind : { at, feature: "a tunnel without a remote end" };
}
