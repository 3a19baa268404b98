/** Other programs, run without a shell. */
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { NetkeelError, plainReason, systemCode } from "../../model/error.js";
import { printable } from "../../model/text.js";
import { textOf } from "./lenient-files.js";

const PACKAGES = { nft: "nftables", dnsmasq: "dnsmasq-base (on Debian) or dnsmasq", busctl: "systemd" } as const;
const PATIENCE_MS = 5000;

/** Returns what it printed. Throws if it is missing or fails. */
export function runProgram(name: keyof typeof PACKAGES, args: readonly string[], input?: string): string {
  // Loading it costs a small apply a tenth of its time.
  const { spawnSync }: typeof import("node:child_process") = createRequire(import.meta.url)("node:child_process");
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
export function absenceOf(name: keyof typeof PACKAGES): string | undefined {
  const isThere = searchPath()
    .split(":")
    .some((folder) => existsSync(`${folder}/${name}`));
  return isThere ? undefined : describeAbsence(name);
}

function describeAbsence(name: keyof typeof PACKAGES): string {
  return `${name} is not installed; it comes with the package ${PACKAGES[name]}`;
}

function searchPath(): string {
  return `${process.env.PATH ?? "/usr/bin:/bin"}:/usr/local/sbin:/usr/sbin:/sbin`;
}

/** Whether a program in this very network namespace has a socket at that path. */
export function listensHere(path: string): boolean {
  return textOf("/proc/self/net/unix")?.includes(` ${path}\n`) === true;
}
