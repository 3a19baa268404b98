/** Other programs, run without a shell. */
import { existsSync } from "node:fs";
import { NetkeelError, plainReason, systemCode } from "../../model/error.js";
import { printable } from "../../model/text.js";
import { textOf } from "./lenient-files.js";

const PACKAGES = {
  nft: "nftables",
  dnsmasq: "dnsmasq-base (on Debian) or dnsmasq",
  busctl: "systemd",
  wpa_supplicant: "wpasupplicant (on Debian) or wpa_supplicant",
  pppd: "ppp",
  teamd: "libteam-utils (on Debian) or teamd",
  teamdctl: "libteam-utils (on Debian) or teamd",
} as const;

export type ProgramName = keyof typeof PACKAGES;

const PATIENCE_MS = 5000;

/** Returns what it printed. Throws if it is missing or fails. */
export function runProgram(name: ProgramName, args: readonly string[], input?: string): string {
  // Loading it costs a small apply a tenth of its time.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const env = { PATH: searchPath(), LC_ALL: "C" };
  const { error, status, stdout, stderr } = spawnSync(name, args, {
    input,
    env,
    cwd: "/",
    encoding: "utf8",
    timeout: PATIENCE_MS,
  });
  if (systemCode(error) === "ENOENT") throw new NetkeelError("no-program", describeAbsence(name));
  if (error || status !== 0)
    throw new NetkeelError(
      "program-failed",
      `${name} failed: ${printable(stderr?.trim().split("\n")[0] || plainReason(error ?? status))}`,
    );
  return stdout;
}

/** Undefined if it is installed. */
export function absenceOf(name: ProgramName): string | undefined {
  const isThere = searchPath()
    .split(":")
    .some((folder) => existsSync(`${folder}/${name}`));
  return isThere ? undefined : describeAbsence(name);
}

function describeAbsence(name: ProgramName): string {
  return `${name} is not installed; it comes with the package ${PACKAGES[name]}`;
}

export function searchPath(): string {
  return `${process.env.PATH ?? "/usr/bin:/bin"}:/usr/local/sbin:/usr/sbin:/sbin`;
}

/** The services on another network namespace's bus would act on their own links. */
export function systemBusRunsHere(): boolean {
  return listensHere("/run/dbus/system_bus_socket") || listensHere("/var/run/dbus/system_bus_socket");
}

/** Whether a program in this very network namespace has a socket at that path. */
export function listensHere(path: string): boolean {
  return textOf("/proc/self/net/unix")?.includes(` ${path}\n`) === true;
}
