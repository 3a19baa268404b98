/** What is kept for one source, in a folder of its own. It outlasts a boot. */

import { existsSync, linkSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type { RestorePoint } from "../../plan/restore-point.js";
import type { NamespaceIdentity } from "../../platform/linux/namespace.js";
import {
  changeState,
  isListOf,
  isObject,
  type RecordKind,
  readRecord,
  removeStateFile,
  writeRecord,
} from "../../storage/records.js";
import type { Log } from "../log.js";
import { loadSnapshot, revisionIdOf, type Snapshot, saveSnapshot } from "./last-good.js";
import { isLedger } from "./ledger-file.js";
import { fromStoredPoint, type StoredPoint, toStoredPoint } from "./point-format.js";

const CHECKPOINTS_KEPT = 5;

/** A change that is undone unless it is confirmed. Its times are in milliseconds since boot. */
export interface Trial extends NamespaceIdentity {
  checkpoint: number;
  confirmBy?: number;
  /** A person asked for it, so no probe confirms it. */
  isManual: boolean;
  /** The names of those that passed before and have yet to pass again. */
  probes: string[];
  probesBy?: number;
  /** The revisions to hold off if it is undone. */
  revisions: string[];
  /** False while steps are being taken. */
  isSettled: boolean;
}

/** Revisions that were rolled back, and are not tried again. */
export interface Hold {
  revisions: string[];
  reason: string;
}

/** The state before a change. The files of that time lie beside it. */
export interface Checkpoint extends NamespaceIdentity {
  number: number;
  point: RestorePoint | undefined;
  /** The history's entries since. */
  entries: number[];
}

const TRIAL: RecordKind<Trial> = {
  format: 1,
  durable: true,
  isSound: ({ checkpoint, probes, revisions }) =>
    Number.isInteger(checkpoint) && [probes, revisions].every(Array.isArray),
};

const HOLD: RecordKind<Hold> = { format: 1, durable: true, isSound: ({ revisions }) => Array.isArray(revisions) };

/** Not synced: a power cut ends the boot that it describes. */
const CHECKPOINT: RecordKind<Omit<Checkpoint, "number" | "point"> & { point: StoredPoint | undefined }> = {
  format: 1,
  isSound: ({ point, entries }) =>
    Array.isArray(entries) &&
    (point === undefined ||
      (isObject(point) &&
        isLedger(point.ledger) &&
        [point.links, point.addresses, point.targets, point.rules].every((list) => isListOf(list)) &&
        [point.routes, point.touched?.routes].every((list) => Array.isArray(list) && list.every(Array.isArray)))),
};

export class SourceStore {
  readonly folder: string;

  constructor(
    stateDir: string,
    readonly source: string,
    private readonly log: Log,
  ) {
    this.folder = resolve(
      stateDir,
      `source-${revisionIdOf([{ path: source, shownPath: source, bytes: new Uint8Array() }])}`,
    );
  }

  lastGood(): Snapshot | undefined {
    return loadSnapshot(this.pathOf("last-good"), this.source, this.log);
  }

  saveLastGood(snapshot: Snapshot | undefined): void {
    if (snapshot) saveSnapshot(this.pathOf("last-good"), this.source, snapshot);
    else removeStateFile(this.pathOf("last-good"), true);
  }

  trial(): Trial | undefined {
    return this.read("trial.json", TRIAL);
  }

  saveTrial(trial: Trial | undefined): void {
    this.save("trial.json", TRIAL, trial);
  }

  hold(): Hold | undefined {
    return this.read("hold.json", HOLD);
  }

  saveHold(hold: Hold | undefined): void {
    this.save("hold.json", HOLD, hold);
  }

  /** Keeps the present last good files with it. Returns its number. */
  pushCheckpoint(checkpoint: Omit<Checkpoint, "number">): number {
    const numbers = this.checkpointNumbers();
    const number = (numbers.at(-1) ?? 0) + 1;
    // A kill may have left files without their checkpoint.
    for (const stray of this.checkpointNumbers("files")) if (!numbers.includes(stray)) this.dropCheckpoint(stray);
    // The last good files are only ever replaced, never written in place, so a second name keeps them.
    if (existsSync(this.pathOf("last-good")))
      changeState(this.folder, () => linkSync(this.pathOf("last-good"), this.pathOf(`checkpoint-${number}.files`)));
    this.saveCheckpoint({ ...checkpoint, number });
    for (const old of numbers.slice(0, 1 - CHECKPOINTS_KEPT)) this.dropCheckpoint(old);
    return number;
  }

  saveCheckpoint({ number, point, ...rest }: Checkpoint): void {
    this.save(`checkpoint-${number}.json`, CHECKPOINT, { ...rest, point: point && toStoredPoint(point) });
  }

  /** By default the latest. One that is damaged has no point. */
  checkpoint(number = this.checkpointNumbers().at(-1)): Checkpoint | undefined {
    if (number === undefined) return undefined;
    const stored = this.read(`checkpoint-${number}.json`, CHECKPOINT);
    return stored
      ? { ...stored, number, point: stored.point && fromStoredPoint(stored.point) }
      : { number, boot: "", namespace: "", point: undefined, entries: [] };
  }

  filesAt(number: number): Snapshot | undefined {
    return loadSnapshot(this.pathOf(`checkpoint-${number}.files`), this.source, this.log);
  }

  dropCheckpoint(number: number): void {
    for (const ending of ["json", "files"]) removeStateFile(this.pathOf(`checkpoint-${number}.${ending}`));
  }

  pathOf(name: string): string {
    return join(this.folder, name);
  }

  private checkpointNumbers(ending = "json"): number[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder) : [];
    return names
      .flatMap((name) => new RegExp(`^checkpoint-(\\d+)\\.${ending}$`).exec(name)?.[1] ?? [])
      .map(Number)
      .sort((one, other) => one - other);
  }

  private read<Value>(name: string, kind: RecordKind<Value>): Value | undefined {
    return readRecord(this.pathOf(name), kind, this.log);
  }

  private save<Value extends object>(name: string, kind: RecordKind<Value>, value: Value | undefined): void {
    if (value) writeRecord(this.pathOf(name), kind, value);
    else removeStateFile(this.pathOf(name), kind.durable);
  }
}
