/** Sorts the rows into netkeel's and other programs', and reads netkeel's as items. */
import { formatTrunks, type InterfaceFacts, type SwitchFacts } from "../../model/items/helpers/ovs.js";
import type { Item, Values } from "../../model/items/item.js";
import { printable } from "../../model/text.js";
import {
  type Atom,
  atomOf,
  atomsOf,
  type Datum,
  DEPENDENTS,
  entryOf,
  isEmpty,
  OWNER_KEY,
  type Row,
  type Tables,
} from "./notation.js";

/** A row counts as netkeel's if it bears the mark, and so does each row above it. */
export interface OwnRow {
  uuid: string;
  name: string;
  row: Row;
  /** A port's bridge, or an interface's port. */
  parent: OwnRow | undefined;
  children: OwnRow[];
  /** The children that are not netkeel's. */
  strangers: { uuid: string; name: string }[];
}

export interface Holdings {
  owner: string;
  /** By name. Each bridge's own port and interface are among them. */
  rows: Readonly<Record<"Bridge" | "Port" | "Interface", ReadonlyMap<string, OwnRow>>>;
  facts: SwitchFacts;
}

const LEVELS = [
  { table: "Bridge", column: "ports" },
  { table: "Port", column: "interfaces" },
  { table: "Interface", column: "" },
] as const;

export function holdingsOf(tables: Tables, owner: string): Holdings {
  const rows = {
    Bridge: new Map<string, OwnRow>(),
    Port: new Map<string, OwnRow>(),
    Interface: new Map<string, OwnRow>(),
  };
  const visit = (uuid: string, depth: number, parent: OwnRow | undefined): void => {
    const level = LEVELS[depth];
    const row = level && tables[level.table].get(uuid);
    if (!level || !row) return;
    const name = String(row.name);
    if (entryOf(row.external_ids, OWNER_KEY) !== owner) return void parent?.strangers.push({ uuid, name });
    const own: OwnRow = { uuid, name, row, parent, children: [], strangers: [] };
    rows[level.table].set(name, own);
    parent?.children.push(own);
    for (const child of atomsOf(row[level.column])) visit(String(child), depth + 1, own);
  };
  for (const uuid of tables.Bridge.keys()) visit(uuid, 0, undefined);
  const foreignIn = (table: keyof typeof rows): Set<string> =>
    new Set(Array.from(tables[table].values(), ({ name }) => String(name)).filter((name) => !rows[table].has(name)));
  const byName = <Value>(list: Iterable<OwnRow>, read: (own: OwnRow) => Value): Map<string, Value> =>
    new Map(Array.from(list, (own) => [own.name, read(own)]));
  const ports = [...rows.Port.values()].filter(({ name, parent }) => name !== parent?.name);
  const facts = {
    bridges: byName(rows.Bridge.values(), bridgeItem),
    ports: byName(ports, portItem),
    interfaces: byName(rows.Interface.values(), interfaceFacts),
    foreign: { bridge: foreignIn("Bridge"), port: foreignIn("Port"), interface: foreignIn("Interface") },
  };
  return { owner, rows, facts };
}

function bridgeItem({ name, row, children, strangers }: OwnRow): Item {
  const local = children.find((port) => port.name === name);
  const values = {
    datapath: atomOf(row.datapath_type) || "system",
    failMode: atomOf(row.fail_mode),
    stp: atomOf(row.stp_enable),
    rstp: atomOf(row.rstp_enable),
    multicastSnooping: atomOf(row.mcast_snooping_enable),
    ...vlansOf(local?.row ?? {}),
    mtu: atomOf(local?.children[0]?.row.mtu_request),
    mac: entryOf(row.other_config, "hwaddr"),
    "#foreign": namesOf([...strangers, ...(local?.strangers ?? []), ...dependentsOf(row)]),
  };
  return { type: "ovs-bridge", id: name, values };
}

function portItem({ name, row, parent, children, strangers }: OwnRow): Item {
  // A bond's members that differ read as something which no profile declares.
  const common = (read: (member: Row) => Atom): Atom => {
    const distinct = [...new Set(children.map((member) => read(member.row)))];
    return distinct.length > 1 ? "mixed" : (distinct[0] ?? "");
  };
  const values = {
    bridge: parent?.name ?? "",
    type: common(typeOf),
    peer: common(({ options }) => entryOf(options, "peer")),
    interfaces: children
      .map((member) => member.name)
      .sort()
      .join(" "),
    bondMode: atomOf(row.bond_mode),
    lacp: atomOf(row.lacp),
    ...vlansOf(row),
    mtu: common((member) => atomOf(member.mtu_request)),
    mac: common((member) => atomOf(member.mac)),
    "#foreign": namesOf(strangers),
  };
  return { type: "ovs-port", id: name, values };
}

function interfaceFacts({ row, parent }: OwnRow): InterfaceFacts {
  const error = printable(String(atomOf(row.error))) || undefined;
  return {
    bridge: parent?.parent?.name ?? "",
    type: typeOf(row),
    peer: entryOf(row.options, "peer"),
    isTried: error !== undefined || atomOf(row.ofport) !== "",
    error,
  };
}

function typeOf({ type }: Row): string {
  return String(atomOf(type)) || "system";
}

function vlansOf({ tag, trunks, vlan_mode }: Partial<Record<string, Datum>>): Values {
  return { tag: atomOf(tag), trunks: formatTrunks(atomsOf(trunks).map(Number)), vlanMode: atomOf(vlan_mode) };
}

export function dependentsOf(bridge: Row): { name: string }[] {
  return Object.entries(DEPENDENTS).flatMap(([column, name]) => (isEmpty(bridge[column]) ? [] : { name }));
}

function namesOf(strangers: readonly { name: string }[]): string {
  return printable(
    strangers
      .map(({ name }) => name)
      .sort()
      .join(", "),
  );
}
