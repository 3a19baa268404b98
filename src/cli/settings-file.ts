import { DEFAULT_SETTINGS_FILE } from "../daemon/locations.js";
import type { Diagnostic } from "../model/diagnostic.js";
import { NetkeelError } from "../model/error.js";
import type { Settings } from "../profile/generated/settings.js";
import { loadSettings } from "../profile/settings.js";
import { readOneFile } from "../sources/scan.js";

/** Only the default file may be absent. */
export function readSettings(path: string | undefined): { settings: Settings; diagnostics: Diagnostic[] } {
  const file = readOneFile(path ?? DEFAULT_SETTINGS_FILE);
  if (file) return loadSettings(file);
  if (path === undefined) return { settings: {}, diagnostics: [] };
  throw new NetkeelError("no-settings", `The settings file ${path} does not exist.`, { invalidInput: true });
}
