import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { isJsonObject } from "../../catalog/json.js";
import { NetkeelError, plainReason, systemCode } from "../../model/error.js";
import type { Log } from "../log.js";

/** Undefined if there is no such file. */
export function readStateFile(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (cause) {
    if (systemCode(cause) === "ENOENT") return undefined;
    throw new NetkeelError("state-unreadable", `Cannot read ${path}: ${plainReason(cause)}.`, { cause });
  }
}

/** A reader sees the old content or the new, never a part. With `durable` that holds across a power cut too. */
export function writeStateFile(
  path: string,
  parts: readonly (string | Uint8Array)[],
  { mode, durable }: { mode: number; durable: boolean },
): void {
  const temporary = `${path}.new`;
  changeState(path, () => {
    mkdirSync(dirname(path), { recursive: true, mode: 0o755 });
    const fd = openSync(temporary, "w", mode);
    try {
      for (const part of parts) writeFileSync(fd, part);
      if (durable) fsyncSync(fd);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    } finally {
      closeSync(fd);
    }
    renameSync(temporary, path);
    if (durable) syncFolderOf(path);
  });
}

export function removeStateFile(path: string, durable: boolean): void {
  changeState(path, () => {
    if (!existsSync(path)) return;
    rmSync(path);
    if (durable) syncFolderOf(path);
  });
}

export function changeState(path: string, change: () => void): void {
  try {
    change();
  } catch (cause) {
    throw new NetkeelError("state-unwritable", `Cannot write ${path}: ${plainReason(cause)}.`, {
      hint: "--state-dir names another directory.",
      cause,
    });
  }
}

/** A JSON file with a format number. Undefined if it is not there, or is damaged, which is logged. */
export function readRecord<Value>(
  path: string,
  format: number,
  isSound: (value: Partial<Value>) => boolean,
  log: Log,
): Value | undefined {
  const text = readStateFile(path)?.toString();
  const { format: found, ...value } = parseVersioned(text ?? "", format, path) ?? {};
  if (found !== undefined && isSound(value as Partial<Value>)) return value as Value;
  if (text !== undefined) log.warn(`${path} is damaged, and is passed over.`);
  return undefined;
}

export function writeRecord(path: string, format: number, value: object, durable: boolean, mode = 0o600): void {
  writeStateFile(path, [`${JSON.stringify({ format, ...value })}\n`], { mode, durable });
}

function syncFolderOf(path: string): void {
  const fd = openSync(dirname(path), "r");
  try {
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

/** The object in `text`, or undefined if it is damaged. A later release's format is refused, and never overwritten. */
export function parseVersioned(text: string, format: number, path: string): Record<string, unknown> | undefined {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isJsonObject(stored) || typeof stored.format !== "number") return undefined;
  if (stored.format <= format) return stored;
  throw new NetkeelError("state-too-new", `${path} is in format ${stored.format}, from a newer netkeel.`, {
    hint: "Upgrade netkeel, or move the file away to start afresh.",
  });
}
