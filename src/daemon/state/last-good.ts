/**
 * The files that were last applied from a source, so that a file that has turned invalid keeps its good version
 * across a restart or a boot. One line of JSON lists them, and their bytes follow in that order.
 */

import { createHash } from "node:crypto";
import type { ReadableFile, SourceFile } from "../../model/source-file.js";
import {
  isListOf,
  parseRecord,
  type RecordKind,
  readStateFile,
  recordText,
  writeStateFile,
} from "../../storage/records.js";
import type { Log } from "../log.js";

const HEADER: RecordKind<{ source: string; revision: string; files: { path: string; size: number }[] }> = {
  format: 1,
  durable: true,
  isSound: ({ revision, files }) =>
    typeof revision === "string" &&
    isListOf(files, ({ path, size }) => typeof path === "string" && Number.isInteger(size)),
};

export interface Snapshot {
  /** A commit, or the hash of the files. */
  revision: string;
  files: readonly ReadableFile[];
}

const hashes = new WeakMap<SourceFile, string>();

export function loadSnapshot(path: string, source: string, log: Log): Snapshot | undefined {
  const bytes = readStateFile(path);
  if (!bytes) return undefined;
  let offset = bytes.indexOf("\n") + 1;
  const header = parseRecord(bytes.toString("utf8", 0, offset), HEADER, path);
  const files: ReadableFile[] = [];
  for (const entry of header?.files ?? []) {
    const shownPath = `${entry.path} (last good version)`;
    files.push({ path: entry.path, shownPath, bytes: bytes.subarray(offset, offset + entry.size), wasAccepted: true });
    offset += entry.size;
  }
  if (header && offset === bytes.length)
    return header.source === source ? { revision: header.revision, files } : undefined;
  log.warn(`${path} is damaged, so no file has a last good version.`);
  return undefined;
}

export function saveSnapshot(path: string, source: string, { revision, files }: Snapshot): void {
  const header = { source, revision, files: files.map(({ path, bytes }) => ({ path, size: bytes.length })) };
  writeStateFile(path, [recordText(HEADER, header), ...files.map(({ bytes }) => bytes)], HEADER);
}

/** What a directory's content goes by. */
export function revisionIdOf(files: readonly SourceFile[]): string {
  const sha256 = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");
  for (const file of files) if (!hashes.has(file)) hashes.set(file, "bytes" in file ? sha256(file.bytes) : "");
  return sha256(files.map((file) => `${file.path}\0${hashes.get(file)}\0`).join("")).slice(0, 12);
}

export function sameContent(one: ReadableFile, other: ReadableFile | undefined): boolean {
  return one === other || (other?.path === one.path && Buffer.compare(one.bytes, other.bytes) === 0);
}

export function sameFiles(some: readonly ReadableFile[], others: readonly ReadableFile[]): boolean {
  return some.length === others.length && some.every((file, index) => sameContent(file, others[index]));
}
