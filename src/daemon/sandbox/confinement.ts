import { join } from "node:path";
import { textOf } from "../../platform/linux/lenient-files.js";
import { absenceOf } from "../../platform/linux/programs.js";
import type { Settings } from "../../profile/generated/settings.js";

/** Set for all that runs in a sandbox. */
export const ENTER_FLAGS = "NETKEEL_SANDBOX_ENTER";

/** A sandbox's NIS domain name. Unlike the environment, it also reaches what comes in by nsenter. */
export const SANDBOX_DOMAIN = "netkeel-sandbox";

/** A sandbox sees the host's files, so it must not write the host's resolv.conf or run its hooks. */
export function confined(settings: Settings, runDir: string): Settings {
  if (!isInSandbox()) return settings;
  const { routeProtocol, secrets, defaults } = settings;
  const dns = { backend: "resolv.conf", resolvConf: join(runDir, "resolv.conf") } as const;
  return { routeProtocol, secrets, defaults, dns, dispatcher: { directory: join(runDir, "dispatcher.d") } };
}

/** The host that rehearses need not have what the profiles' own host has, so a sandbox says so and goes on without. */
export function excuseFor(program: "dnsmasq" | "nft"): string | undefined {
  return isInSandbox() ? absenceOf(program) : undefined;
}

export function isInSandbox(): boolean {
  return process.env[ENTER_FLAGS] !== undefined || textOf("/proc/sys/kernel/domainname") === `${SANDBOX_DOMAIN}\n`;
}
