/** How RFC 7047 writes values, and the columns of Open vSwitch's schema that netkeel follows. */

export type Atom = string | number | boolean;
export type Reference = readonly ["uuid" | "named-uuid", string];
export type Datum =
  | Atom
  | Reference
  | readonly ["set", readonly (Atom | Reference)[]]
  | readonly ["map", readonly (readonly [string, string])[]];
export type Row = Readonly<Record<string, Datum>>;

/** A bridge's columns whose rows the database deletes along with it, and what to call those. netkeel sets none. */
export const DEPENDENTS = {
  controller: "a controller",
  mirrors: "a mirror",
  netflow: "a NetFlow export",
  sflow: "an sFlow export",
  ipfix: "an IPFIX export",
  flow_tables: "a flow table's configuration",
} as const;

export const COLUMNS = {
  Open_vSwitch: ["cur_cfg"],
  Bridge: [
    "name",
    "external_ids",
    "ports",
    "datapath_type",
    "fail_mode",
    "stp_enable",
    "rstp_enable",
    "mcast_snooping_enable",
    "other_config",
    ...Object.keys(DEPENDENTS),
  ],
  Port: ["name", "external_ids", "interfaces", "tag", "trunks", "vlan_mode", "bond_mode", "lacp"],
  Interface: ["name", "external_ids", "type", "options", "mac", "mtu_request", "ofport", "error"],
} as const;

export type Table = keyof typeof COLUMNS;

/** Rows by UUID. */
export type Tables = Readonly<Record<Table, Map<string, Row>>>;

/** The key in `external_ids` whose value says which netkeel made the row. */
export const OWNER_KEY = "netkeel-owner";

/** A set of one may come as its bare element. A reference is given as its UUID. */
export function atomsOf(datum: Datum | undefined): Atom[] {
  if (typeof datum !== "object") return datum === undefined ? [] : [datum];
  if (datum[0] === "set") return datum[1].flatMap(atomsOf);
  return datum[0] === "map" ? [] : [datum[1]];
}

export function isEmpty(datum: Datum | undefined): boolean {
  return datum === undefined || (typeof datum === "object" && datum[1].length === 0);
}

/** Of an optional column. "" is none. */
export function atomOf(datum: Datum | undefined): Atom {
  return atomsOf(datum)[0] ?? "";
}

/** "" if the map lacks the key. */
export function entryOf(datum: Datum | undefined, key: string): string {
  return (typeof datum === "object" && datum[0] === "map" && datum[1].find(([name]) => name === key)?.[1]) || "";
}

export function setOf(elements: readonly (Atom | Reference)[]): Datum {
  return ["set", elements];
}

export function optional(atom: Atom = ""): Datum {
  return setOf(atom === "" ? [] : [atom]);
}

export function mapOf(key: string, value: Atom = ""): Datum {
  return ["map", value === "" ? [] : [[key, String(value)]]];
}
