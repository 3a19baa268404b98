import { plainReason } from "../../model/error.js";
import { Board, type FleetSettings, type Halt, type HostReport, hostOf, withHalt } from "./board.js";

const RETRY_MS = 1000;

/** All that the fleet needs to know of a host. It is sent again until etcd has it, so no event can be lost. */
export interface Standing extends HostReport {
  /** The commit that the host has on trial. */
  trying?: string;
  /** The commits that it has rolled back. */
  undid: { commit: string; reason: string }[];
}

export type Admission = { isAdmitted: true } | { isAdmitted: false; state: "waiting" | "halted"; reason: string };

export interface MemberOptions extends FleetSettings {
  host: string;
  id: string;
  leaseMs: number;
  standing(): Standing;
  warn(message: string): void;
}

/** One host's part in a rollout. */
export class Member {
  private readonly board: Board;
  private readonly name: string;
  private lease: bigint | undefined;
  private reported = "";
  private problem = "";
  /** The commit for which it has a slot that the host's standing does not show yet. */
  private admitted: string | undefined;
  /** The commits in a row that have brought this host the same files. A halt of one holds for all. */
  private alike = { filesId: "", commits: [] as string[] };
  /** The hosts that have kept the latest of those. What made one of them halt an earlier one has been mended. */
  private contentHosts: string[] = [];
  private readonly unsentHalts = new Map<string, Halt>();
  private turns: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(private readonly options: MemberOptions) {
    this.board = new Board(options);
    this.name = `${options.host}/${options.id}`;
  }

  /** Takes a slot, if the commit is not halted and one is free. It is held until `done`, and then while the commit is on trial. */
  admit(commit: string, filesId: string): Promise<Admission> {
    const earlier = this.alike.filesId === filesId ? this.alike.commits : [];
    this.alike = { filesId, commits: [...earlier.filter((one) => one !== commit), commit] };
    return this.inTurn(async (): Promise<Admission> => {
      try {
        const reports = earlier.length > 0 ? await this.board.reports() : [];
        this.contentHosts = reports
          .filter((one) => one.revision === commit && one.state === "current")
          .map(({ name }) => name);
        const { slots, halted } = await this.synchronise(commit);
        const halt = this.haltOf(halted);
        if (halt) return { isAdmitted: false, state: "halted", reason: `${halt.host} halted it: ${halt.reason}` };
        if (!slots.some(({ member }) => member === this.name)) {
          return {
            isAdmitted: false,
            state: "waiting",
            reason: `it is the turn of ${slots.map(({ member }) => hostOf(member)).join(", ")}`,
          };
        }
        this.admitted = commit;
        return { isAdmitted: true };
      } catch (error) {
        return { isAdmitted: false, state: "waiting", reason: plainReason(error) };
      }
    });
  }

  /** The source has gone back to the files in force, so a halt does not carry over to later commits. */
  forgetCommits(): void {
    this.alike = { filesId: "", commits: [] };
  }

  done(): void {
    this.admitted = undefined;
    this.update();
  }

  /** Tells etcd the host's standing, now and then again to keep the lease. */
  update(): void {
    if (this.isClosed) return;
    for (const { commit, reason } of this.options.standing().undid)
      this.unsentHalts.set(commit, { commit, reason, host: this.options.host });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.inTurn(() => this.heartbeat()), 0);
  }

  async probe(): Promise<void> {
    await this.board.read();
  }

  /** The lease is left to run out, so that a restart does not count as vanishing. */
  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
  }

  private async heartbeat(): Promise<void> {
    if (this.isClosed) return;
    const started = this.timer;
    let problem = "";
    try {
      await this.synchronise();
    } catch (error) {
      problem = plainReason(error);
      if (this.problem === "") this.options.warn(`${problem}; this host keeps its revision meanwhile`);
    }
    this.problem = problem;
    if (this.isClosed || this.timer !== started) return;
    this.timer = setTimeout(() => this.update(), problem === "" ? this.options.leaseMs / 3 : RETRY_MS);
  }

  private async synchronise(wanted?: string) {
    const { board, name: member } = this;
    const { host, maxUnavailable = 1, leaseMs } = this.options;
    if (this.lease === undefined || !(await board.etcd.renewLease(this.lease))) {
      const lease = await board.etcd.grantLease(Math.ceil(leaseMs / 1000));
      await board.announce(member, lease);
      [this.lease, this.reported] = [lease, ""];
    }
    let sent: Halt[] = [];
    const rollout = await board.update((before) => {
      sent = [...this.unsentHalts.values()];
      const { trying = this.admitted } = this.options.standing();
      const { slots, halted } = sent.reduce(withHalt, before);
      const others = slots.filter((slot) => slot.member !== member);
      const mayStart = others.length < maxUnavailable && !this.haltOf(halted);
      const commit = wanted !== undefined && mayStart ? wanted : trying;
      const isListed = slots.some((slot) => slot.member === member && slot.commit === commit);
      return { halted, slots: commit === undefined ? others : isListed ? slots : [...others, { member, commit }] };
    });
    for (const { commit } of sent) this.unsentHalts.delete(commit);
    const { revision, state, reason } = this.options.standing();
    const report = JSON.stringify([revision, state, reason]);
    if (report !== this.reported) await board.report(host, { revision, state, reason });
    this.reported = report;
    return rollout;
  }

  private haltOf(halted: readonly Halt[]): Halt | undefined {
    const { commits } = this.alike;
    return halted.find(
      ({ commit, host }) =>
        commit === commits.at(-1) || (commits.includes(commit) && !this.contentHosts.includes(host)),
    );
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turns.then(work);
    this.turns = result;
    return result;
  }
}
