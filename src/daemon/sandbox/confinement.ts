import { join } from "node:path";
import type { Settings } from "../../profile/generated/settings.js";

/** Set for all that runs in a sandbox. */
export const ENTER_FLAGS = "NETKEEL_SANDBOX_ENTER";

/** A sandbox sees the host's files, so it must not write the host's resolv.conf or run its hooks. */
export function confined(settings: Settings, runDir: string): Settings {
  if (process.env[ENTER_FLAGS] === undefined) return settings;
  const { routeProtocol, secrets, defaults } = settings;
  const dns = { backend: "resolv.conf", resolvConf: join(runDir, "resolv.conf") } as const;
  return { routeProtocol, secrets, defaults, dns, dispatcher: { directory: join(runDir, "dispatcher.d") } };
}
