import { hostname } from "node:os";
import type { HostFacts } from "../desired/when.js";
import { textOf } from "../platform/linux/lenient-files.js";

export type PosingAs = Partial<Pick<HostFacts, "hostname" | "machineId">>;

export function hostFacts(posingAs: PosingAs = {}): HostFacts {
  return {
    hostname: posingAs.hostname ?? hostname(),
    machineId: posingAs.machineId ?? textOf("/etc/machine-id")?.trim() ?? "",
    kernelCommandLine: (
      textOf("/proc/cmdline")
        ?.trim()
        .match(/(?:[^\s"]|"[^"]*")+/g) ?? []
    ).map((word) => word.replaceAll('"', "")),
  };
}
