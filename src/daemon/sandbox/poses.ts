/** A stand-in cannot have a real device's driver or path, so the sandbox leaves word of what it stands for. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Identity } from "../../desired/devices/device.js";
import { writeStateFile } from "../state/files.js";

/** By ifindex. Null for the far end of a stand-in, which no profile is meant to see. */
export type Poses = Record<number, Partial<Identity> | null>;

const NAME = "stand-ins.json";

export function readPoses(runDir: string): Poses {
  return existsSync(join(runDir, NAME)) ? JSON.parse(readFileSync(join(runDir, NAME), "utf8")) : {};
}

export function writePoses(runDir: string, poses: Poses): void {
  writeStateFile(join(runDir, NAME), [JSON.stringify(poses)], { mode: 0o600, durable: false });
}
