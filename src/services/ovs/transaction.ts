/**
 * Steps as the operations of one transaction. Each row that it relies on is checked by the server first, so a change
 * by another program in the meantime refuses the whole. A row is deleted by dropping the reference to it.
 */
import { trunkIds } from "../../model/items/helpers/ovs.js";
import type { Item, Values } from "../../model/items/item.js";
import { entriesOf } from "../../model/options/option.js";
import type { ItemStep } from "../../model/step.js";
import { dependentsOf, type Holdings, type OwnRow } from "./holdings.js";
import { type Atom, DEPENDENTS, mapOf, OWNER_KEY, optional, type Reference, type Row, setOf } from "./notation.js";
import { Refusal } from "./replica.js";

type OwnTable = keyof Holdings["rows"];

/** One key of a map column, whose other keys are other programs'. */
type Entry = readonly [column: string, key: string, value: Atom | undefined];

const CHILDREN = { Bridge: "ports", Port: "interfaces", Interface: "name" } as const;

export function operationsFor(steps: readonly ItemStep[], holdings: Holdings): object[] {
  const transaction = new Transaction(holdings);
  for (const { op, item } of steps) {
    if (item.type === "ovs-bridge" && op === "delete") transaction.deleteBridge(item.id);
    else if (item.type === "ovs-bridge") transaction.putBridge(item);
    else if (op === "delete") transaction.deletePort(item.id);
    else transaction.putPort(item);
  }
  return transaction.finish();
}

class Transaction {
  private readonly checks: object[] = [];
  private readonly changes: object[] = [];
  /** The rows that it writes or drops. */
  private readonly handled = new Set<OwnRow>();

  constructor(private readonly holdings: Holdings) {}

  putBridge({ id: name, values }: Item): void {
    const { rows, facts } = this.holdings;
    const { datapath = "", stp = false, rstp = false, multicastSnooping = false } = values;
    const columns = {
      datapath_type: datapath,
      fail_mode: optional(values.failMode),
      stp_enable: stp,
      rstp_enable: rstp,
      mcast_snooping_enable: multicastSnooping,
    };
    const bridge = this.put("Bridge", name, columns, ["other_config", "hwaddr", values.mac]);
    if (!rows.Bridge.has(name)) this.mutateRoot("insert", bridge);
    if (facts.ports.has(name)) throw new Refusal("ovsdb", `the name ${name} is still a port's`);
    // The bridge's own interface takes its MAC from the bridge.
    const local = this.putPortRow(name, { ...values, type: "internal", interfaces: name, mac: "" });
    if (!rows.Port.has(name)) this.mutatePorts(bridge, "insert", local);
  }

  deleteBridge(name: string): void {
    const bridge = this.holdings.rows.Bridge.get(name);
    if (!bridge) return;
    const [dependent] = dependentsOf(bridge.row);
    if (dependent) throw new Refusal("ovsdb", `${name} has ${dependent.name} of another program`);
    for (const column of Object.keys(DEPENDENTS)) this.checkMark("Bridge", bridge, column);
    this.checkAlone("Bridge", bridge);
    for (const port of bridge.children) this.checkAlone("Port", port);
    this.mutateRoot("delete", referenceTo(bridge));
  }

  putPort({ id: name, values }: Item): void {
    const { Bridge, Port } = this.holdings.rows;
    const [bridge, former] = [Bridge.get(String(values.bridge)), Port.get(name)?.parent];
    if (!bridge) throw new Refusal("ovsdb", `netkeel has no bridge ${values.bridge}`);
    if (Bridge.has(name)) throw new Refusal("ovsdb", `the name ${name} is still a bridge's`);
    const port = this.putPortRow(name, values);
    if (former === bridge) return;
    if (former) this.mutatePorts(this.checkMark("Bridge", former), "delete", port);
    this.mutatePorts(this.checkMark("Bridge", bridge), "insert", port);
  }

  deletePort(name: string): void {
    const port = this.holdings.rows.Port.get(name);
    if (!port?.parent) return;
    this.checkAlone("Port", port);
    this.handled.add(port);
    this.mutatePorts(this.checkMark("Bridge", port.parent), "delete", referenceTo(port));
  }

  /** An interface that has gone to another port, as into a bond, leaves its former one in the same instant. */
  finish(): object[] {
    for (const port of this.holdings.rows.Port.values()) {
      const staying = port.children.filter((member) => !this.handled.has(member));
      if (this.handled.has(port) || staying.length === port.children.length) continue;
      const rest = [...staying, ...port.strangers].map(referenceTo);
      if (rest.length === 0) this.deletePort(port.name);
      else this.put("Port", port.name, { interfaces: setOf(rest) });
    }
    return [...this.checks, ...this.changes];
  }

  private putPortRow(name: string, values: Values): Reference {
    const { type = "", peer, mtu, mac } = values;
    const columns = { type: type === "system" ? "" : type, mtu_request: optional(mtu), mac: optional(mac) };
    const members = entriesOf(values.interfaces ?? "").map((member) =>
      this.put("Interface", member, columns, ["options", "peer", peer]),
    );
    const strangers = this.holdings.rows.Port.get(name)?.strangers ?? [];
    return this.put("Port", name, {
      interfaces: setOf([...members, ...strangers.map(referenceTo)]),
      tag: optional(values.tag),
      trunks: setOf(trunkIds(entriesOf(values.trunks ?? ""))),
      vlan_mode: optional(values.vlanMode),
      bond_mode: optional(values.bondMode),
      lacp: optional(values.lacp),
    });
  }

  /** Names are unique in each table, so the server refuses a new row that has the name of another program's. */
  private put(table: OwnTable, name: string, columns: Row, entry?: Entry): Reference {
    const known = this.holdings.rows[table].get(name);
    if (!known) {
      const id = `row${this.changes.length}`;
      const row = {
        name,
        external_ids: this.mark,
        ...columns,
        ...(entry && { [entry[0]]: mapOf(entry[1], entry[2]) }),
      };
      this.changes.push({ op: "insert", table, row, "uuid-name": id });
      return ["named-uuid", id];
    }
    const reference = this.checkMark(table, known, table === "Port" ? CHILDREN.Port : "name");
    this.handled.add(known);
    this.changes.push({ op: "update", table, where: only(reference), row: columns });
    if (entry) {
      const [column, key, value] = entry;
      const mutations = [
        [column, "delete", setOf([key])],
        [column, "insert", mapOf(key, value)],
      ];
      this.changes.push({ op: "mutate", table, where: only(reference), mutations });
    }
    return reference;
  }

  private mutateRoot(mutator: "insert" | "delete", bridge: Reference): void {
    this.changes.push({ op: "mutate", table: "Open_vSwitch", where: [], mutations: [["bridges", mutator, bridge]] });
  }

  private mutatePorts(bridge: Reference, mutator: "insert" | "delete", port: Reference): void {
    this.changes.push({ op: "mutate", table: "Bridge", where: only(bridge), mutations: [["ports", mutator, port]] });
  }

  /** Nothing of another program's would go with it. */
  private checkAlone(table: OwnTable, own: OwnRow): void {
    const [stranger] = own.strangers;
    if (stranger) throw new Refusal("ovsdb", `${own.name} holds a port or interface of another program`);
    this.checkMark(table, own, CHILDREN[table]);
  }

  /** The row still bears the mark, and has that column as it was read. */
  private checkMark(table: OwnTable, own: OwnRow, column = "name"): Reference {
    const where = [...only(referenceTo(own)), ["external_ids", "includes", this.mark]];
    const rows = [{ [column]: own.row[column] }];
    this.checks.push({ op: "wait", timeout: 0, table, where, columns: [column], until: "==", rows });
    return referenceTo(own);
  }

  private get mark(): Row[string] {
    return mapOf(OWNER_KEY, this.holdings.owner);
  }
}

function referenceTo({ uuid }: Pick<OwnRow, "uuid">): Reference {
  return ["uuid", uuid];
}

function only(reference: Reference): unknown[] {
  return [["_uuid", "==", reference]];
}
