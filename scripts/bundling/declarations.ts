import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { filesBelow } from "../files-below.js";
import type { DistFile } from "./write-dist.js";

/** The library's .d.ts files. */
export async function declarations(): Promise<DistFile[]> {
  const outDir = mkdtempSync(join(tmpdir(), "netkeel-types-"));
  try {
    const tsc = ["node_modules/typescript/bin/tsc", "--project", "tsconfig.build.json", "--outDir", outDir];
    await promisify(execFile)(process.execPath, tsc);
    return filesBelow(outDir).map((name) => ({
      name: `types/${name}`,
      text: readFileSync(join(outDir, name), "utf8"),
    }));
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}
