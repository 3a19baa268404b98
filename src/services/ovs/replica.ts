/** A copy of the tables, which a monitor keeps up to date for as long as one connection lasts. */
import { NetkeelError } from "../../model/error.js";
import { printable } from "../../model/text.js";
import { Connection, type Message, PATIENCE_MS, serverError } from "./connection.js";
import { atomOf, COLUMNS, type Row, type Table, type Tables } from "./notation.js";

const DATABASE = "Open_vSwitch";
const MONITOR_ID = 0;
const TABLES = Object.keys(COLUMNS) as Table[];

type Updates = Partial<Record<Table, Record<string, { new?: Row }>>>;
type Result = { error?: string; details?: string; rows?: Row[] } | null;

/** A transaction is refused whole. The connection is still good. */
export class Refusal extends NetkeelError {}

export class Replica {
  readonly tables: Tables = { Open_vSwitch: new Map(), Bridge: new Map(), Port: new Map(), Interface: new Map() };
  readonly connection: Connection;
  /** It has had the first contents. */
  isFilled = false;
  private lastId = MONITOR_ID;
  private reply: Message | undefined;

  constructor(
    path: string,
    private readonly onChange: () => void,
  ) {
    this.connection = new Connection(path, (message) => this.handle(message));
  }

  /** An answer that comes too late is still taken, so a server that hangs holds netkeel up only once. */
  fill(): void {
    const requests = Object.fromEntries(TABLES.map((table) => [table, { columns: COLUMNS[table] }]));
    this.connection.send({ id: MONITOR_ID, method: "monitor", params: [DATABASE, null, requests] });
    this.connection.receiveUntil(() => this.isFilled, PATIENCE_MS);
  }

  /** The number of the latest configuration that ovs-vswitchd has put into effect. */
  get configured(): number {
    const [root] = this.tables.Open_vSwitch.values();
    return Number(atomOf(root?.cur_cfg));
  }

  /** Returns the number of the configuration that it makes. The server sends its effects ahead of its reply. */
  transact(operations: readonly object[]): number {
    const root = { table: DATABASE, where: [] };
    const params = [
      DATABASE,
      ...(this.tables.Open_vSwitch.size === 0 ? [{ op: "insert", table: DATABASE, row: {} }] : []),
      ...operations,
      { op: "comment", comment: "netkeel" },
      { op: "mutate", ...root, mutations: [["next_cfg", "+=", 1]] },
      { op: "select", ...root, columns: ["next_cfg"] },
    ];
    const id = ++this.lastId;
    this.connection.send({ id, method: "transact", params });
    if (!this.connection.receiveUntil(() => this.reply?.id === id, PATIENCE_MS)) throw serverError("does not answer");
    const results = (this.reply?.result ?? [this.reply?.error]) as Result[];
    const failure = results.find((result) => result?.error !== undefined);
    if (!failure) return Number(atomOf(results.at(-1)?.rows?.[0]?.next_cfg));
    // That is how a `wait` reports a condition that does not hold.
    const words =
      failure.error === "timed out"
        ? "another program has just changed these rows"
        : (failure.details ?? failure.error);
    throw new Refusal("ovsdb", `ovsdb-server refuses it: ${printable(words ?? "")}`);
  }

  private handle(message: Message): void {
    if (message.method === "update") this.update(message.params?.[1] as Updates);
    else if (message.id !== MONITOR_ID) this.reply = message;
    else if (message.error) throw serverError(`cannot be monitored: ${printable(JSON.stringify(message.error))}`);
    else this.update(message.result as Updates);
  }

  private update(updates: Updates): void {
    for (const table of TABLES) {
      for (const [uuid, { new: row }] of Object.entries(updates[table] ?? {})) {
        if (row) this.tables[table].set(uuid, row);
        else this.tables[table].delete(uuid);
      }
    }
    this.isFilled = true;
    this.onChange();
  }
}
