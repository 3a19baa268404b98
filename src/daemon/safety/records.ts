import { NetkeelError } from "../../model/error.js";
import type { Log } from "../log.js";
import type { Snapshot } from "../state/last-good.js";
import type { Hold, SourceStore, Trial } from "../state/source-store.js";

const RETRY_MS = 1000;

/** A source's standing. Memory is right, and the disk is brought up to it, again and again if it is full. */
export class Records {
  lastGood: Snapshot | undefined;
  trial: Trial | undefined;
  hold: Hold | undefined;
  /** The numbers of checkpoints to remove, once no trial on disk names them. */
  readonly obsolete: number[] = [];
  private readonly onDisk: { revision: string | undefined; trial: Trial | undefined; hold: Hold | undefined };
  private problem = "";
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly store: SourceStore,
    private readonly log: Log,
  ) {
    this.lastGood = store.lastGood();
    this.trial = store.trial();
    this.hold = store.hold();
    this.onDisk = { revision: this.lastGood?.revision, trial: this.trial, hold: this.hold };
  }

  /** The trial goes last, so that a crash leaves it to be undone again. */
  save(): void {
    const { store, onDisk, lastGood, trial, hold } = this;
    if (hold !== onDisk.hold) store.saveHold(hold);
    onDisk.hold = hold;
    if (lastGood?.revision !== onDisk.revision) store.saveLastGood(lastGood);
    onDisk.revision = lastGood?.revision;
    if (trial !== onDisk.trial) store.saveTrial(trial);
    onDisk.trial = trial;
    for (const number of this.obsolete) store.dropCheckpoint(number);
    this.obsolete.length = 0;
  }

  /** Returns whether the disk is up to date. */
  saveWhenPossible(): boolean {
    clearTimeout(this.timer);
    const isSaved =
      this.tolerantly(() => {
        this.save();
        return true;
      }) === true;
    if (!isSaved) this.timer = setTimeout(() => this.saveWhenPossible(), RETRY_MS).unref();
    return isSaved;
  }

  /** For a write whose loss harms no network. */
  tolerantly<Result>(write: () => Result): Result | undefined {
    try {
      return write();
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      if (error.message !== this.problem) this.log.warn(error.message);
      this.problem = error.message;
      return undefined;
    }
  }
}
