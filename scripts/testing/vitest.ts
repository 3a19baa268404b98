import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { Folder } from "../../test/support/folder.js";

export interface Tally {
  passed: number;
  failed: number;
}

interface Report {
  numPassedTests: number;
  numFailedTests: number;
}

export function runVitest(projects: string[], extraArgs: string[]): Tally {
  const scratch = Folder.temporary();
  const reportFile = scratch.pathOf("report.json");
  try {
    const args = [
      ...projects.map((project) => `--project=${project}`),
      ...["--reporter=default", "--reporter=json", `--outputFile.json=${reportFile}`],
      ...extraArgs,
    ];
    const { status } = spawnSync(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...args], {
      stdio: ["ignore", "inherit", "inherit"],
    });
    const report: Report | undefined = existsSync(reportFile)
      ? JSON.parse(readFileSync(reportFile, "utf8"))
      : undefined;
    // A file that does not load, or an error outside any test, fails the run and no test.
    const failed = Math.max(report?.numFailedTests ?? 0, status === 0 ? 0 : 1);
    return { passed: report?.numPassedTests ?? 0, failed };
  } finally {
    scratch.remove();
  }
}
