/** The host's Open vSwitch: what it holds of netkeel's, and the way to change that. */
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { NetkeelError, plainReason, systemCode } from "../../model/error.js";
import type { ItemStep } from "../../model/step.js";
import { type Backend, rejected } from "../../platform/linux/items/backend.js";
import { libc } from "../../platform/linux/libc.js";
import { PATIENCE_MS } from "./connection.js";
import { type Holdings, holdingsOf } from "./holdings.js";
import { DATABASE_SOCKET, type Presence, presenceIn, realPathOf, runFolder } from "./presence.js";
import { Refusal, Replica } from "./replica.js";
import { operationsFor } from "./transaction.js";

const RECONNECT_MS = 1000;
/** For an ovs-vswitchd that is not seen to run, and may merely have its control socket elsewhere. */
const BRIEF_PATIENCE_MS = 500;

/**
 * What it reports changes only in `look`, in a write, and between runs. A plan that saw rows which were out of reach
 * when the items were declared would delete them.
 */
export class OpenVswitch {
  private replica: Replica | undefined;
  private presence: Presence = { database: false, switch: false };
  private cached: Holdings | undefined;
  /** Why there is no connection. Undefined before the first try. */
  private failure: string | undefined;
  /** The configuration that the latest transaction made. */
  private awaited = 0;
  private watch: { onNews(): void; end?: () => void } | undefined;

  constructor(
    private readonly stateDir: string,
    private readonly onChange: () => void,
  ) {}

  /** Whatever makes it has this code loaded by every later netkeel, also after a boot. */
  get folder(): string {
    return resolve(this.stateDir, "ovs");
  }

  /** Why the rows are out of reach, if they are. */
  get problem(): string | undefined {
    if (!this.replica) return this.failure;
    if (!this.replica.isFilled) return "ovsdb-server does not answer";
    // The names in its rows are those of another namespace's links.
    return this.presence.database || this.presence.switch
      ? undefined
      : "Open vSwitch runs in another network namespace";
  }

  get holdings(): Holdings | undefined {
    if (!this.replica || this.problem !== undefined) return undefined;
    // Where the two daemons run in different namespaces, each of those is an owner of its own.
    const owner = realPathOf(resolve(this.stateDir)) + (this.presence.database ? "" : " (apart from the database)");
    this.cached ??= holdingsOf(this.replica.tables, owner);
    return this.cached;
  }

  get isSwitching(): boolean {
    return this.presence.switch;
  }

  /** ovs-vswitchd has yet to act on the latest transaction. */
  get isBehind(): boolean {
    return (this.replica?.configured ?? 0) < this.awaited;
  }

  /** ovs-vswitchd has acted on a transaction of this connection, so what it reports in the rows is complete. */
  get hasAnswered(): boolean {
    return this.awaited > 0 && !this.isBehind;
  }

  backend(kind: "bridges" | "ports"): Backend {
    return {
      read: () => {
        // A rollback asks without a look.
        if (!this.replica && this.failure === undefined) this.look();
        return [...(this.holdings?.facts[kind].values() ?? [])];
      },
      write: (_, steps) => {
        const reason = this.write(steps);
        return reason === undefined ? [] : steps.map((step) => rejected(step, 0, reason));
      },
    };
  }

  /** Connects if need be, and takes in what has changed. */
  look(): void {
    this.attempt(() => this.replica?.connection.receive());
    if (!this.replica) this.attempt(() => this.connect());
    else if (!this.presence.switch) this.findDaemons();
  }

  /** Nothing reports that ovs-vswitchd has ended. */
  findDaemons(): void {
    const presence = presenceIn(runFolder());
    if (presence.database === this.presence.database && presence.switch === this.presence.switch) return;
    this.presence = presence;
    this.changed();
  }

  /** From now on, tells of each change, and connects again whenever the connection is lost. */
  follow(onNews: () => void): void {
    if (this.watch) return;
    this.watch = { onNews };
    this.rewatch();
  }

  close(): void {
    this.watch?.end?.();
    this.watch = undefined;
    this.disconnect(undefined);
  }

  private connect(): void {
    this.replica = new Replica(join(runFolder(), DATABASE_SOCKET), () => this.changed());
    this.awaited = 0;
    this.rewatch();
    this.replica.fill();
    this.findDaemons();
  }

  private disconnect(failure: string | undefined): void {
    const { replica } = this;
    this.failure = failure;
    if (!replica) return;
    this.replica = undefined;
    this.rewatch();
    replica.connection.close();
    this.changed();
  }

  /** Returns why not, if the steps were not taken. The links are there when it returns, unless ovs-vswitchd is slow. */
  private write(steps: readonly ItemStep[]): string | undefined {
    try {
      mkdirSync(this.folder, { recursive: true });
    } catch (error) {
      if (systemCode(error) === undefined) throw error;
      return `${this.folder} cannot be made: ${plainReason(error)}`;
    }
    // The owner's name is the state directory's real path, which may have none until now.
    this.cached = undefined;
    this.look();
    const { replica, holdings } = this;
    if (!replica || !holdings) return this.problem;
    const refusal = this.attempt(() => {
      const operations = operationsFor(steps, holdings);
      if (operations.length > 0) this.awaited = replica.transact(operations);
    });
    if (refusal !== undefined) return refusal;
    this.findDaemons();
    const patience = this.isSwitching ? PATIENCE_MS : BRIEF_PATIENCE_MS;
    this.attempt(() => replica.connection.receiveUntil(() => !this.isBehind, patience));
    return undefined;
  }

  /** Returns what went wrong, if anything. */
  private attempt(work: () => void): string | undefined {
    try {
      work();
      return undefined;
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      if (!(error instanceof Refusal)) this.disconnect(error.message);
      return error.message;
    }
  }

  private changed(): void {
    this.cached = undefined;
    this.onChange();
  }

  private rewatch(): void {
    const { watch, replica } = this;
    if (!watch) return;
    const heed = (): void => {
      const [holdings, problem] = [this.holdings, this.problem];
      this.look();
      if (this.holdings !== holdings || this.problem !== problem) watch.onNews();
    };
    watch.end?.();
    const timer = replica ? undefined : setInterval(heed, RECONNECT_MS).unref();
    watch.end = replica ? libc().whenReadable(replica.connection.fd, heed) : () => clearInterval(timer);
  }
}
