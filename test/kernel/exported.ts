import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect } from "vitest";
import { eventually, newNamespace } from "../support/index.js";
import { outputOf } from "../support/processes.js";
import { snapshot } from "../support/snapshot.js";

let exports = 0;

/** The profiles by name and without their claims, and each warning as "SUBJECT: MESSAGE". */
export function exported(host, ...flags) {
  const out = host.files.pathOf(`export-${++exports}`);
  const report = JSON.parse(outputOf("export", host.netkeel("export", "--json", "--out", out, ...flags)));
  const profiles = report.profiles.map((path) => {
    const { jsonSchemaVersions: _claims, requiredViews: _required, ...rest } = JSON.parse(readFileSync(path, "utf8"));
    return [basename(path, ".json"), rest];
  });
  return {
    out,
    leftOut: report.leftOut,
    profiles: Object.fromEntries(profiles),
    warnings: report.diagnostics.map(({ file, message }) => `${file}: ${message}`),
  };
}

/** Returns the export, and the host that was built from it. */
export async function expectFaithfulExport(host, flags = []) {
  const result = exported(host, ...flags);
  expect(result.warnings.filter((text) => !text.includes("is a port, so"))).toEqual([]);
  const context = JSON.stringify(result.profiles);
  const plan = host.netkeel("plan", "--check", "--json", result.out, ...flags);
  expect([JSON.parse(plan.stdout).steps, plan.status], context).toEqual([[], 0]);
  const copy = await newNamespace();
  outputOf(context, copy.netkeel("apply", result.out));
  const withoutDaemons = (script) =>
    host
      .sh(script)
      .replace(/^\[.*"dst".*\]$/gm, (line) =>
        JSON.stringify(JSON.parse(line).filter(({ protocol }) => !["bgp", "bird"].includes(protocol))),
      );
  await eventually(() =>
    expect(
      snapshot((script) => copy.sh(script)),
      context,
    ).toEqual(snapshot(withoutDaemons)),
  );
  return { ...result, copy };
}
