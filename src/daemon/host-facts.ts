import { readFileSync } from "node:fs";
import { hostname } from "node:os";
import type { HostFacts } from "../desired/when.js";

export type PosingAs = Partial<Pick<HostFacts, "hostname" | "machineId">>;

export function hostFacts(posingAs: PosingAs = {}): HostFacts {
  return {
    hostname: posingAs.hostname ?? hostname(),
    machineId: posingAs.machineId ?? textOf("/etc/machine-id"),
    kernelCommandLine: (textOf("/proc/cmdline").match(/(?:[^\s"]|"[^"]*")+/g) ?? []).map((word) =>
      word.replaceAll('"', ""),
    ),
  };
}

function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8").trim();
  } catch {
    return "";
  }
}
