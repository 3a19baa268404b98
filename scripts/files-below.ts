import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";

/** Every file at any depth, relative to `dir` and with forward slashes. */
export function filesBelow(dir: string): string[] {
  return readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}
