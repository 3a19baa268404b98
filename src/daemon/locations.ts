/** Where netkeel keeps its own files. */
export interface Locations {
  /** What outlasts the process: the ledger, and the last good profiles. */
  stateDir: string;
  /** The control socket and the locks. */
  runDir: string;
}

export const DEFAULT_LOCATIONS: Locations = { stateDir: "/var/lib/netkeel", runDir: "/run/netkeel" };
export const DEFAULT_PROFILE_DIR = "/etc/netkeel/profiles";
export const DEFAULT_SETTINGS_FILE = "/etc/netkeel/config.json";
