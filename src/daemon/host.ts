import { realpathSync } from "node:fs";
import { NetkeelError } from "../model/error.js";
import { DEFAULT_ROUTE_PROTOCOL } from "../model/numbers.js";
import type { Desired } from "../model/state.js";
import type { Places } from "../platform/linux/items/backend.js";
import { LinuxPlatform } from "../platform/linux/linux-platform.js";
import { type NamespaceIdentity, namespaceIdentity, requireNetAdmin } from "../platform/linux/namespace.js";
import type { Settings } from "../profile/generated/settings.js";
import { Lookups } from "../services/lookups/lookups.js";
import { Helpers } from "./helpers/helpers.js";
import { Keeper } from "./keeper.js";
import { DEFAULT_RESOLV_CONF, type Locations } from "./locations.js";
import { lockWriter } from "./locks.js";
import type { Log } from "./log.js";
import type { Reader } from "./reader.js";
import { Resolver } from "./resolver.js";
import { Supervisor } from "./services/supervisor.js";
import { LedgerFile } from "./state/ledger-file.js";

export interface HostOptions extends Locations {
  settings: Settings;
  log: Log;
  reader: Reader;
}

export interface Consent {
  /** Remove all that netkeel owns, if there is no profile. */
  allowEmpty: boolean;
  /** Replace other programs' routes that are in the way, and what another profile directory made. */
  takeOver: boolean;
}

/** The network namespace that the process is in, with its ledger. */
export interface Host {
  keeper: Keeper;
  identity: NamespaceIdentity;
  close(): void;
}

/** To `write` needs privileges and the writer's lock; to `read` needs neither. */
export async function openHost(options: HostOptions, access: "read" | "write"): Promise<Host> {
  const identity = namespaceIdentity();
  if (access === "write") requireNetAdmin();
  const unlock = access === "write" ? lockWriter(options.runDir, identity.namespace) : undefined;
  try {
    const file = new LedgerFile(options.stateDir, identity);
    const ledger = file.load(options.settings.routeProtocol ?? DEFAULT_ROUTE_PROTOCOL, options.log);
    const platform = new LinuxPlatform(ledger.protocols, placesOf(options));
    const services = new Supervisor(platform, options, identity);
    const helpers = new Helpers(
      platform,
      { ...options, places: placesOf(options) },
      new Lookups(options.settings.secrets),
    );
    await helpers.loadThoseInUse(ledger);
    return {
      keeper: new Keeper(
        platform,
        ledger,
        new Resolver(platform.observed, services, options.settings, options.runDir, helpers),
        (changed) => file.save(changed),
        options.log,
      ),
      identity,
      close() {
        services.stop();
        helpers.stop();
        platform.close();
        unlock?.();
      },
    };
  } catch (error) {
    unlock?.();
    throw error;
  }
}

export function placesOf({ stateDir, settings }: HostOptions): Places {
  return {
    stateDir,
    ...namespaceIdentity(),
    resolvConf: settings.dns?.resolvConf ?? DEFAULT_RESOLV_CONF,
  };
}

/** Undefined while another netkeel is the writer. */
export async function openHostIfFree(options: HostOptions): Promise<Host | undefined> {
  try {
    return await openHost(options, "write");
  } catch (error) {
    if (error instanceof NetkeelError && error.code === "another-writer") return undefined;
    throw error;
  }
}

/** The two mistakes that would take a whole network down: an empty directory, and the wrong one. */
export function objection(
  keeper: Keeper,
  next: { source: string; desired: Desired; isEmpty: boolean },
  consent: Consent,
): NetkeelError | undefined {
  const served = keeper.ledger.source;
  const lacksProfiles = next.isEmpty && !consent.allowEmpty;
  const switchesSource = served !== undefined && !isSameSource(served, next.source) && !consent.takeOver;
  if (!(lacksProfiles || switchesSource) || !keeper.ownsAnything(next.desired)) return undefined;
  if (lacksProfiles) {
    return new NetkeelError(
      "no-profiles",
      `There is no profile for this host in ${next.source}, so all that netkeel made would go.`,
      {
        hint: "Pass --allow-empty if that is what you want.",
        invalidInput: true,
      },
    );
  }
  return new NetkeelError("other-source", `This network was set up from ${served}, and what that made would go.`, {
    hint: `Pass --take-over to serve ${next.source} instead.`,
    invalidInput: true,
  });
}

export function isSameSource(one: string, other: string): boolean {
  try {
    return one === other || realpathSync(one) === realpathSync(other);
  } catch {
    return false;
  }
}
