import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesBelow } from "../files-below.js";

export interface DistFile {
  name: string;
  text: string;
  executable?: boolean;
}

/** A process started from an earlier build loads its chunks on demand, so they outlive that build for a while. */
const STALE_AFTER_MS = 15 * 60_000;

/** Puts each file in place atomically and in order, so list the entry points last. */
export function writeDist(dir: string, files: DistFile[], clean: boolean): void {
  for (const { name, text, executable } of files) {
    const path = join(dir, name);
    const temporary = `${path}.${process.pid}.tmp`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, text, { mode: executable ? 0o755 : 0o644 });
    renameSync(temporary, path);
  }
  const current = new Set(files.map((file) => file.name));
  for (const name of filesBelow(dir)) {
    const path = join(dir, name);
    if (!current.has(name) && (clean || isStale(path))) rmSync(path, { force: true });
  }
}

function isStale(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && Date.now() - stats.mtimeMs > STALE_AFTER_MS;
}
