/**
 * The files that were last applied from a source, so that a file that has turned invalid keeps its good version
 * across a restart or a boot. One line of JSON lists them, and their bytes follow in that order.
 */

import { join } from "node:path";
import { isJsonObject } from "../../catalog/json.js";
import type { ReadableFile } from "../../model/source-file.js";
import type { Log } from "../log.js";
import { parseVersioned, readStateFile, writeStateFile } from "./files.js";

const FORMAT = 1;

export function loadLastGood(stateDir: string, source: string, log: Log): ReadableFile[] {
  const path = pathFor(stateDir, source);
  const bytes = readStateFile(path);
  if (!bytes) return [];
  let offset = bytes.indexOf("\n") + 1;
  const header = parseVersioned(bytes.toString("utf8", 0, offset), FORMAT, path);
  const files: ReadableFile[] = [];
  for (const entry of Array.isArray(header?.files) ? header.files : []) {
    if (!isJsonObject(entry) || typeof entry.path !== "string" || typeof entry.size !== "number") break;
    const shownPath = `${join(source, entry.path)} (last good version)`;
    files.push({ path: entry.path, shownPath, bytes: bytes.subarray(offset, offset + entry.size) });
    offset += entry.size;
  }
  if (header && offset === bytes.length) return header.source === source ? files : [];
  log.warn(`${path} is damaged, so no file has a last good version.`);
  return [];
}

export function saveLastGood(stateDir: string, source: string, files: readonly ReadableFile[]): void {
  const header = { format: FORMAT, source, files: files.map(({ path, bytes }) => ({ path, size: bytes.length })) };
  const parts = [`${JSON.stringify(header)}\n`, ...files.map(({ bytes }) => bytes)];
  writeStateFile(pathFor(stateDir, source), parts, { mode: 0o600, durable: true });
}

export function sameContent(one: ReadableFile, other: ReadableFile | undefined): boolean {
  return one === other || (other?.path === one.path && Buffer.compare(one.bytes, other.bytes) === 0);
}

export function sameFiles(some: readonly ReadableFile[], others: readonly ReadableFile[]): boolean {
  return some.length === others.length && some.every((file, index) => sameContent(file, others[index]));
}

/** Several namespaces may share a state directory, each with a source of its own. The hash is FNV-1a. */
function pathFor(stateDir: string, source: string): string {
  let hash = 0x811c9dc5;
  for (const byte of Buffer.from(source)) hash = Math.imul(hash ^ byte, 0x01000193);
  return join(stateDir, `last-good-${(hash >>> 0).toString(16).padStart(8, "0")}`);
}
