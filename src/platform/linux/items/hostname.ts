import { writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { textOf } from "../lenient-files.js";
import { libc } from "../libc.js";
import { runProgram, systemBusRunsHere } from "../programs.js";
import { type Backend, stepByStep } from "./backend.js";

const SERVICE = ["org.freedesktop.hostname1", "/org/freedesktop/hostname1", "org.freedesktop.hostname1"];

/** hostnamed lets a static name beat any other, so where it runs, a profile's name is made the static one too. */
export function hostnamedRunsHere(): boolean {
  if (!systemBusRunsHere()) return false;
  try {
    runProgram("busctl", ["get-property", ...SERVICE, "Hostname"]);
    return true;
  } catch {
    return false;
  }
}

export const HOSTNAME: Backend = {
  read: () => [
    {
      type: "hostname",
      id: "",
      values: { value: hostname(), static: /^[^#\s]+/m.exec(textOf("/etc/hostname") ?? "")?.[0] ?? "" },
    },
  ],
  write: stepByStep(({ item: { values }, keys }) => {
    const name = String(values.value);
    const isManaged = hostnamedRunsHere();
    const call = (method: string, value: unknown): string =>
      runProgram("busctl", ["call", "--", ...SERVICE, method, "sb", String(value), "false"]);
    if (keys.includes("static")) call("SetStaticHostname", values.static);
    if (isManaged && name !== "(none)") call("SetHostname", name);
    // The file needs root, and the system call a capability that the service does without.
    if (hostname() !== name && libc().sethostname(name) < 0) writeFileSync("/proc/sys/kernel/hostname", name);
  }),
};
