/** The files that netkeel writes for a later netkeel, which may be of another release. */
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { NetkeelError, plainReason, systemCode } from "../model/error.js";
import { type Content, draftPathOf, type Manner, syncFolderOf, writeAtomically, writeDraft } from "./atomic.js";

/** A JSON object with a `format` number. By default only its owner can read it. */
export interface RecordKind<Value> extends Manner {
  /** It rises when an earlier release would misread the record. `test/fixtures` keeps each one that was released. */
  format: number;
  isSound(value: Partial<Value>): boolean;
}

/** Undefined if it is not there, or is damaged, which is logged. */
export function readRecord<Value>(
  path: string,
  kind: RecordKind<Value>,
  log: { warn(message: string): void },
): Value | undefined {
  const text = readStateFile(path)?.toString();
  const value = text === undefined ? undefined : parseRecord(text, kind, path);
  if (text !== undefined && !value) log.warn(`${path} is damaged, and is passed over.`);
  return value;
}

/** For one that is read at every plan, also by a user who may not: undefined without a word, unless it is too new. */
export function peekRecord<Value>(path: string, kind: RecordKind<Value>): Value | undefined {
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
  return parseRecord(text, kind, path);
}

/** Undefined if it is damaged. A later release's format is refused: whoever writes a record reads it first. */
export function parseRecord<Value>(text: string, kind: RecordKind<Value>, name: string): Value | undefined {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    return undefined;
  }
  const { format, ...value } = isObject(stored) ? stored : {};
  if (typeof format !== "number" || format < 1) return undefined;
  if (format <= kind.format) return kind.isSound(value as Partial<Value>) ? (value as Value) : undefined;
  throw new NetkeelError("state-too-new", `${name} is in format ${format}, from a newer netkeel.`, {
    hint: "Upgrade netkeel, or move it away to start afresh.",
  });
}

export function writeRecord<Value extends object>(path: string, kind: RecordKind<Value>, value: Value): void {
  writeStateFile(path, recordText(kind, value), kind);
}

export function recordText<Value extends object>({ format }: RecordKind<Value>, value: Value): string {
  return `${JSON.stringify({ format, ...value })}\n`;
}

/** Undefined if there is no such file. */
export function readStateFile(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (cause) {
    if (systemCode(cause) === "ENOENT") return undefined;
    throw new NetkeelError("state-unreadable", `Cannot read ${path}: ${plainReason(cause)}.`, { cause });
  }
}

export function writeStateFile(path: string, content: Content, manner: Manner): void {
  changeState(path, () => {
    mkdirSync(dirname(path), { recursive: true, mode: 0o755 });
    writeAtomically(path, content, { mode: 0o600, ...manner });
  });
}

export function removeStateFile(path: string, durable = false): void {
  changeState(path, () => {
    if (existsSync(draftPathOf(path))) rmSync(draftPathOf(path));
    if (!existsSync(path)) return;
    rmSync(path);
    if (durable) syncFolderOf(path);
  });
}

/** Throws unless a megabyte can be written there. */
export function requireRoomIn(folder: string): void {
  changeState(folder, () => {
    mkdirSync(folder, { recursive: true, mode: 0o755 });
    writeDraft(join(folder, "room"), new Uint8Array(2 ** 20), {}).discard();
  });
}

export function changeState(path: string, change: () => void): void {
  try {
    change();
  } catch (cause) {
    throw new NetkeelError("state-unwritable", `Cannot write ${path}: ${plainReason(cause)}.`, {
      hint: "--state-dir and --run-dir name other directories.",
      cause,
    });
  }
}

/** A record that says all by being there. A damaged one still does. */
export const MARKER: RecordKind<object> = { format: 1, mode: 0o644, isSound: () => true };

export function isMarkedAt(path: string): boolean {
  return peekRecord(path, MARKER) !== undefined || existsSync(path);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether it is a list of objects that all pass. */
export function isListOf(list: unknown, test: (entry: Record<string, unknown>) => boolean = () => true): boolean {
  return Array.isArray(list) && list.every((entry) => isObject(entry) && test(entry));
}
