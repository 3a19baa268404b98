/** The half of a sandbox that stays on the host. A threaded process cannot enter a user namespace, so `unshare` does. */

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readlinkSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { NetkeelError, plainReason, systemCode } from "../../model/error.js";
import { stopAllDnsmasqs } from "../../platform/linux/items/dnsmasq.js";
import { libc, must } from "../../platform/linux/libc.js";
import { LOCATION_VARIABLES, type Locations } from "../locations.js";
import { ENTER_FLAGS, SANDBOX_DOMAIN } from "./confinement.js";

const NAMESPACES = ["--net", "--mount", "--uts"];
const AS_ANY_USER = ["--user", "--map-root-user", ...NAMESPACES];
const HOST_NETWORK = "NETKEEL_SANDBOX_HOST";

/** Runs this very command again, in new namespaces and with directories of its own. Returns its exit status. */
export async function relaunchInSandbox(): Promise<number> {
  const flags = permittedFlags();
  const scratch = mkdtempSync(join(tmpdir(), "netkeel-sandbox-"));
  try {
    const [, cli = "", ...args] = process.argv;
    const env = {
      ...process.env,
      [HOST_NETWORK]: ownNetwork(),
      [LOCATION_VARIABLES.stateDir]: join(scratch, "state"),
      [LOCATION_VARIABLES.runDir]: join(scratch, "run"),
      [ENTER_FLAGS]: [...(flags.includes("--user") ? ["--user", "--preserve-credentials"] : []), ...NAMESPACES].join(
        " ",
      ),
      NETKEEL_SANDBOX_NODE: process.execPath,
      NETKEEL_SANDBOX_CLI: cli,
      PATH: [writeShim(scratch), process.env.PATH, "/usr/sbin", "/sbin"].filter(Boolean).join(delimiter),
    };
    // The channel carries nothing. Its end tells the sandbox that this process has died.
    const child = spawn("unshare", [...flags, process.execPath, cli, ...args], {
      env,
      stdio: ["inherit", "inherit", "inherit", "ipc"],
    });
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => child.kill(signal));
    const [code, signal] = await once(child, "exit");
    return exitStatus(code, signal);
  } finally {
    stopAllDnsmasqs(join(scratch, "state"));
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The sandbox's own directories, if this process is the one that `relaunchInSandbox` started. */
export function sandboxLocations(): Locations | undefined {
  const {
    [HOST_NETWORK]: host,
    [LOCATION_VARIABLES.stateDir]: stateDir,
    [LOCATION_VARIABLES.runDir]: runDir,
  } = process.env;
  delete process.env[HOST_NETWORK];
  if (host === undefined) return undefined;
  if (!host.startsWith("net:") || !process.connected || host === ownNetwork() || !stateDir || !runDir) {
    throw new NetkeelError("not-isolated", `${HOST_NETWORK} is set, but this is no sandbox. Nothing was changed.`);
  }
  must(libc().setdomainname(SANDBOX_DOMAIN), "mark the sandbox");
  process.on("disconnect", () => {
    stopAllDnsmasqs(stateDir);
    process.kill(process.pid, "SIGTERM");
  });
  process.channel?.unref();
  return { stateDir, runDir };
}

/** What opens a shell inside the sandbox that this process runs in. */
export function commandToEnter(): string {
  return `nsenter --target ${process.pid} ${process.env[ENTER_FLAGS]}`;
}

/** As a shell gives it. */
export function exitStatus(code: number | null, signal: NodeJS.Signals | null): number {
  return signal ? 128 + constants.signals[signal] : (code ?? 1);
}

function permittedFlags(): string[] {
  if (process.platform !== "linux") {
    throw new NetkeelError("not-linux", "A sandbox needs Linux.", { hint: "`netkeel validate` runs anywhere." });
  }
  let refusal = "";
  // Root can do without a user namespace.
  for (const flags of process.geteuid?.() === 0 ? [AS_ANY_USER, NAMESPACES] : [AS_ANY_USER]) {
    const { error, status, stderr } = spawnSync("unshare", [...flags, "/bin/sh", "-c", ":"], { encoding: "utf8" });
    if (error) {
      const reason = systemCode(error) === "ENOENT" ? "it is not installed" : plainReason(error);
      throw new NetkeelError("no-unshare", `A sandbox needs the command unshare, from util-linux: ${reason}.`);
    }
    if (status === 0) return flags;
    refusal ||= stderr.trim().split(": ").at(-1) ?? "";
  }
  throw new NetkeelError(
    "no-user-namespace",
    `This system forbids the user namespace that a sandbox needs (${refusal}).`,
    {
      hint: "Run it with sudo, or allow them: see the sysctls user.max_user_namespaces and kernel.apparmor_restrict_unprivileged_userns.",
    },
  );
}

/** Makes `netkeel` a command inside the sandbox, however this one was started. */
function writeShim(scratch: string): string {
  const bin = join(scratch, "bin");
  mkdirSync(bin);
  writeFileSync(join(bin, "netkeel"), '#!/bin/sh\nexec "$NETKEEL_SANDBOX_NODE" "$NETKEEL_SANDBOX_CLI" "$@"\n', {
    mode: 0o755,
  });
  return bin;
}

function ownNetwork(): string {
  return readlinkSync("/proc/self/ns/net");
}
