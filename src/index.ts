/** The library. Whatever is exported here is kept for ever. */
import { resolve } from "node:path";
import type { Consent, HostOptions } from "./daemon/host.js";
import { defaultLocations } from "./daemon/locations.js";
import { SILENT_LOG } from "./daemon/log.js";
import { applyOnce, planOnce } from "./daemon/once.js";
import { Reader, type Revision } from "./daemon/reader.js";
import { plainStep, type Report } from "./daemon/report.js";
import { type Diagnostic, formatPlace } from "./model/diagnostic.js";
import { NetkeelError } from "./model/error.js";
import type { ProfileDocument } from "./profile/generated/profile.js";
import type { Settings } from "./profile/generated/settings.js";
import { loadSettings } from "./profile/settings.js";
import { readDirectory } from "./sources/scan.js";

export type { Report, ReportedFailure, ReportedStep, ReportedWait } from "./daemon/report.js";
export type { Pending } from "./daemon/safety/terms.js";
export type { Diagnostic } from "./model/diagnostic.js";
export { NetkeelError } from "./model/error.js";
export type * from "./profile/generated/profile.js";
export type { Settings } from "./profile/generated/settings.js";

export interface Loaded {
  /** Those without an error of their own, whichever host they are for. */
  profiles: { id: string; file: string; document: ProfileDocument }[];
  diagnostics: Diagnostic[];
}

/** As the flags of the same names. The settings file is not read: pass its content as `settings`. */
export interface Options {
  stateDir?: string;
  runDir?: string;
  settings?: Settings;
  catalog?: string;
  allowEmpty?: boolean;
  takeOver?: boolean;
}

/** Reads and checks a profile directory. It needs no root and no Linux, and throws only if it cannot be listed. */
export async function load(dir: string, options: Pick<Options, "catalog"> = {}): Promise<Loaded> {
  const { revision, diagnostics } = (await Reader.open(options.catalog, {})).check(readDirectory(dir));
  return {
    profiles: [...revision.profiles, ...revision.elsewhere].map(({ id, file, document }) => ({ id, file, document })),
    diagnostics,
  };
}

/** The steps that `apply` would take. Throws a `NetkeelError` if a profile is invalid. */
export async function plan(dir: string, options: Options = {}): Promise<Report> {
  const host = await complete(options);
  return plain(await planOnce(resolve(dir), validRevision(dir, host.reader), host));
}

/** Converges once. What the kernel refuses is in the report's `failures`, and is undone. */
export async function apply(dir: string, options: Options = {}): Promise<Report> {
  const host = await complete(options);
  return plain(await applyOnce(resolve(dir), validRevision(dir, host.reader), host));
}

function validRevision(dir: string, reader: Reader): Revision {
  const { revision, diagnostics } = reader.check(readDirectory(dir));
  refuseErrors(diagnostics, formatPlace, "load() gives every diagnostic.");
  return revision;
}

/** A program's settings can do as much harm as a file's. */
function validSettings(given: Settings): Settings {
  const file = { path: "settings", shownPath: "settings", bytes: Buffer.from(JSON.stringify(given)) };
  const { settings, diagnostics } = loadSettings(file);
  refuseErrors(diagnostics, () => "the option settings");
  return settings;
}

function refuseErrors(diagnostics: readonly Diagnostic[], placeOf: (one: Diagnostic) => string, hint?: string): void {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (!error) return;
  const options = { hint: hint ?? error.hint, invalidInput: true };
  throw new NetkeelError("invalid-input", `${placeOf(error)}: ${error.message}`, options);
}

async function complete(options: Options): Promise<HostOptions & Consent> {
  const { stateDir = defaultLocations().stateDir, runDir = defaultLocations().runDir } = options;
  const { settings = {}, allowEmpty = false, takeOver = false } = options;
  return {
    stateDir,
    runDir,
    settings: validSettings(settings),
    allowEmpty,
    takeOver,
    log: SILENT_LOG,
    reader: await Reader.open(options.catalog, {}),
  };
}

function plain(report: Report): Report {
  const { steps, adoptions } = report;
  return { ...report, steps: steps.map(plainStep), ...(adoptions && { adoptions: adoptions.map(plainStep) }) };
}
