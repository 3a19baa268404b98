/** A stand-in cannot have a real device's driver or path, so the sandbox leaves word of what it stands for. */

import { join } from "node:path";
import type { Identity } from "../../desired/devices/device.js";
import { isObject, peekRecord, type RecordKind, writeRecord } from "../../storage/records.js";

/** By ifindex. Null for the far end of a stand-in, which no profile is meant to see. */
export type Poses = Record<number, Partial<Identity> | null>;

const NAME = "stand-ins.json";
const POSES: RecordKind<{ poses: Poses }> = { format: 1, isSound: ({ poses }) => isObject(poses) };

export function readPoses(runDir: string): Poses {
  return peekRecord(join(runDir, NAME), POSES)?.poses ?? {};
}

export function writePoses(runDir: string, poses: Poses): void {
  writeRecord(join(runDir, NAME), POSES, { poses });
}
