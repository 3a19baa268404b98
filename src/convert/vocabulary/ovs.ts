/** Open vSwitch, by the names of its database's columns. */
import type { OvsPort } from "../../profile/generated/profile.js";
import type { Loose, Patch } from "../draft.js";
import type { Notes } from "../import/notes.js";
import type { Setting } from "../import/setting.js";

export type Port = Loose<OvsPort>;

export interface Columns {
  one(column: string): Setting | undefined;
}

/** NetworkManager's, for a bridge's own link and for internal ports. */
export const SWITCH_METRIC = 800;

const VLAN_MODES = ["access", "trunk", "native-tagged", "native-untagged"] as const;

export function bridgeOf(columns: Columns, notes: Notes): Patch {
  const [stp, rstp] = [columns.one("stp_enable"), columns.one("rstp_enable")?.boolean()];
  if (rstp && stp?.boolean()) notes.ineffective(stp.place, `${stp.name} has no effect beside RSTP`);
  return {
    link: { kind: "ovs", mac: columns.one("other_config:hwaddr")?.mac() },
    ovs: {
      datapath: columns.one("datapath_type")?.choice(["system", "netdev"]),
      failMode: columns.one("fail_mode")?.choice(["standalone", "secure"]),
      stp: rstp ? undefined : stp?.boolean(),
      rstp,
      multicastSnooping: columns.one("mcast_snooping_enable")?.boolean(),
    },
  };
}

/** The bridge has its own port anyway, so that is listed only for the sake of its VLANs. */
export function listing(port: Port, bridge: string): Patch {
  const isBare = port.name === bridge && !port.tag && !port.trunks && !port.vlanMode;
  return isBare ? {} : { ovs: { ports: [port] } };
}

/** A port with one device goes by the name of that. */
export function portFor(name: string, devices: readonly string[]): Port {
  return devices.length > 1 ? { name, interfaces: devices } : { name: devices[0] ?? name };
}

/** Completes a port that has its name, and its type or its interfaces. */
export function withColumns(port: Port, columns: Columns, notes: Notes): Port {
  const [stated, asked] = [columns.one("bond_mode"), columns.one("lacp")];
  const wish = asked?.choice(["off", "active", "passive"]) ?? "off";
  const lacp = wish === "off" ? undefined : port.type ? asked?.lacks("Only devices speak LACP.") : wish;
  if (stated && !port.interfaces)
    notes.ineffective(stated.place, `${stated.name} has no effect on a port with one interface`);
  const mode = port.interfaces && stated?.choice(["active-backup", "balance-slb", "balance-tcp"]);
  const bondMode = mode === "balance-tcp" && !lacp ? stated?.with("", "balance-tcp without LACP").lacks() : mode;
  return { ...port, ...vlansOf(columns, notes), bondMode, lacp };
}

function vlansOf(columns: Columns, notes: Notes): Port {
  const [mode, tagged, trunked] = ["vlan_mode", "tag", "trunks"].map((column) => columns.one(column));
  const stated = mode?.value === "dot1q-tunnel" ? mode.lacksValue() : mode?.choice(VLAN_MODES);
  const tag = tagged?.integer() || undefined;
  const implied = tag === undefined ? "trunk" : "access";
  const vlanMode = stated ?? implied;
  const idle = vlanMode === "access" ? trunked : vlanMode === "trunk" && tag ? tagged : undefined;
  if (idle) notes.ineffective(idle.place, `${idle.name} has no effect in ${vlanMode} mode`);
  const trunks = trunked
    ?.split(/[\s,;[\]]+/)
    .map((entry) => (/^\d+-\d+$/.test(entry.value) ? entry.value : entry.integer()));
  return {
    tag: vlanMode === "trunk" ? undefined : tag,
    trunks: vlanMode === "access" || !trunks?.length ? undefined : trunks,
    vlanMode: vlanMode === implied || vlanMode === "trunk" ? undefined : vlanMode,
  };
}
