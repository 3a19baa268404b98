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

export const BRIDGE_COLUMNS: Readonly<Record<string, (from: Setting) => Patch>> = {
  datapath_type: (from) => ({ ovs: { datapath: from.choice(["system", "netdev"]) } }),
  fail_mode: (from) => ({ ovs: { failMode: from.choice(["standalone", "secure"]) } }),
  stp_enable: (from) => ({ ovs: { stp: from.boolean() } }),
  rstp_enable: (from) => ({ ovs: { rstp: from.boolean() } }),
  mcast_snooping_enable: (from) => ({ ovs: { multicastSnooping: from.boolean() } }),
  "other_config:hwaddr": (from) => ({ link: { mac: from.mac() } }),
};

const VLAN_MODES = ["access", "trunk", "native-tagged", "native-untagged"] as const;

/** Completes a port that has its name, and its type or its interfaces. */
export function withColumns(port: Port, columns: Columns, notes: Notes): Port {
  const [bondMode, lacp] = [columns.one("bond_mode"), columns.one("lacp")];
  if (port.interfaces) {
    const mode = bondMode?.choice(["active-backup", "balance-slb", "balance-tcp"]);
    return { ...port, ...vlansOf(columns, notes), bondMode: mode, lacp: lacp?.choice(["off", "active", "passive"]) };
  }
  if (bondMode) notes.ineffective(bondMode.place, `${bondMode.name} has no effect on a port with one interface`);
  if (lacp && lacp.value !== "off") lacp.lacks("netkeel speaks LACP only on a bond.");
  return { ...port, ...vlansOf(columns, notes) };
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
    trunks: vlanMode === "access" ? undefined : trunks,
    vlanMode: vlanMode === implied || vlanMode === "trunk" ? undefined : vlanMode,
  };
}
