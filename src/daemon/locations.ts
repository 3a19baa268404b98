/** Where netkeel keeps its own files. */
export interface Locations {
  /** What outlasts the process: the ledger, and the last good profiles. */
  stateDir: string;
  /** The control socket and the locks. */
  runDir: string;
}

/** A sandbox sets these, so that what runs inside it finds the sandbox's daemon and ledger. */
export const LOCATION_VARIABLES = { stateDir: "NETKEEL_STATE_DIR", runDir: "NETKEEL_RUN_DIR" } as const;

export function defaultLocations(): Locations {
  return {
    stateDir: process.env[LOCATION_VARIABLES.stateDir] || "/var/lib/netkeel",
    runDir: process.env[LOCATION_VARIABLES.runDir] || "/run/netkeel",
  };
}

export const DEFAULT_PROFILE_DIR = "/etc/netkeel/profiles";
export const DEFAULT_SETTINGS_FILE = "/etc/netkeel/config.json";
export const DEFAULT_RESOLV_CONF = "/etc/resolv.conf";
export const DEFAULT_HOOK_DIR = "/etc/netkeel/dispatcher.d";
