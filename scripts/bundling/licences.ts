import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { DistFile } from "./write-dist.js";

/** The licence of each package that has code in the bundle. */
export function licenceNotices(bundledFiles: string[]): DistFile {
  const packageDirs = bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = [...new Set(packageDirs)].sort().map(noticeOf);
  return { name: "THIRD-PARTY-LICENSES.txt", text: notices.join(`\n${"-".repeat(80)}\n\n`) };
}

function noticeOf(packageDir: string): string {
  const licence = readdirSync(packageDir).find((name) => /^licen[cs]e/i.test(name));
  if (!licence) throw new Error(`${packageDir} has no licence file, so it cannot be bundled`);
  const name = packageDir.replace(/^.*node_modules\//, "");
  return `${name}\n\n${readFileSync(join(packageDir, licence), "utf8").trim()}\n`;
}
