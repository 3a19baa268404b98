/** Tells the hooks what has happened to each device. */

import { join } from "node:path";
import { timerMs } from "../../model/duration.js";
import { NetkeelError } from "../../model/error.js";
import type { DispatcherSettings } from "../../profile/generated/settings.js";
import type { Connectivity } from "../../services/connectivity/check.js";
import { Hooks } from "../../services/dispatcher/hooks.js";
import { isObject, type RecordKind, readRecord, writeRecord } from "../../storage/records.js";
import { type Standing, standingsOf } from "../devices/device-state.js";
import type { Situation } from "../devices/situation.js";
import { DEFAULT_HOOK_DIR } from "../locations.js";
import type { Log } from "../log.js";
import type { Resolved } from "../resolved.js";
import { hookVariables, profileVariables } from "./hook-variables.js";

const DEFAULT_TIMEOUT_MS = 30_000;
const CONNECTIVITY_ORDER: readonly Connectivity[] = ["full", "portal", "limited", "none"];

interface Session {
  profile: string;
  index: number;
  variables: Record<string, string>;
  /** By action, what the hooks have been told of a lease. */
  leases: Record<string, string>;
  isPreparing?: boolean;
}

/** What the hooks know. */
interface Told {
  up: [linkName: string, Session][];
  connectivity?: Connectivity;
}

export const TOLD: RecordKind<Told> = {
  format: 1,
  isSound: ({ up }) => Array.isArray(up) && up.every((entry) => isObject(entry?.[1]?.leases)),
};

export class Dispatcher {
  private readonly hooks: Hooks;
  /** By link name, the devices that are up. They are kept on disk, so that a restart is no event. */
  private readonly sessions: Map<string, Session>;
  private readonly path: string;
  private stored: string;
  private isStopped = false;
  private connectivity: Connectivity | undefined;

  constructor(
    { directory = DEFAULT_HOOK_DIR, timeout }: DispatcherSettings,
    runDir: string,
    private readonly log: Log,
    private readonly onNews: () => void,
  ) {
    this.hooks = new Hooks(directory.replace(/(?<=.)\/+$/, ""), timerMs(timeout) ?? DEFAULT_TIMEOUT_MS, log.warn);
    this.path = join(runDir, "hooks.json");
    const record = readRecord(this.path, TOLD, log);
    this.sessions = new Map(record?.up);
    this.connectivity = record?.connectivity;
    this.stored = JSON.stringify(this.told());
  }

  check(linkName: string): string | undefined {
    return this.sessions.get(linkName)?.isPreparing ? "its pre-up hooks are running" : undefined;
  }

  /** Returns the standings as they are with the hooks' own delays. */
  update(situation: Situation): Standing[] {
    const standings = standingsOf(situation);
    const byName = new Map(standings.map((standing) => [standing.name, standing]));
    for (const [name, session] of this.sessions) {
      const now = byName.get(name);
      const isSame = now?.profile === session.profile && situation.observed.linkNamed(name)?.index === session.index;
      if (now?.unmanagedBy === "command" || (isSame && !hasEnded(now, situation))) continue;
      this.sessions.delete(name);
      void this.hooks.dispatch({ device: name, action: "down", variables: session.variables });
    }
    const arrivals = standings.filter(
      ({ name, state }) => (state === "activated" || state === "secondaries") && !this.sessions.has(name),
    );
    const mustPrepare = arrivals.length > 0 && this.hooks.find("pre-up").length > 0;
    for (const { name, profile } of arrivals) this.begin(name, profile ?? "", situation, mustPrepare);
    for (const [name, session] of this.sessions) if (!session.isPreparing) this.tellLeases(name, session, situation);
    this.tellConnectivity(situation);
    this.save();
    return standings.map((one) =>
      this.check(one.name) && one.state === "activated"
        ? { ...one, state: "ip-check", reason: this.check(one.name) ?? null }
        : one,
    );
  }

  /**
   * Runs the pre-down hooks of the devices that are about to lose their profile. Returns what to call when the change
   * is over: a device that has stayed after all comes up anew, so that the hooks can redo what they have undone.
   */
  async beforeChange(next: () => Resolved, situation: Situation): Promise<() => void> {
    if (this.sessions.size === 0 || this.hooks.find("pre-down").length === 0) return () => undefined;
    const { links, handsOff } = next();
    const leaving = [...this.sessions].filter(
      ([name, { profile }]) =>
        !handsOff?.has(name) && !(links.get(name)?.profile === profile && links.get(name)?.settings.get("up")),
    );
    for (const [device, { profile }] of leaving)
      await this.hooks.dispatch({ device, action: "pre-down", variables: hookVariables(device, profile, situation) });
    return () => {
      const staying = leaving.filter(([name, session]) => this.sessions.get(name) === session);
      for (const [name] of staying) this.sessions.delete(name);
      if (staying.length > 0 && !this.isStopped) this.onNews();
    };
  }

  stop(): void {
    this.isStopped = true;
    this.hooks.stop();
  }

  private begin(device: string, profile: string, situation: Situation, isPreparing: boolean): void {
    const index = situation.observed.linkNamed(device)?.index ?? 0;
    const session: Session = {
      profile,
      index,
      variables: profileVariables(device, profile, situation),
      leases: leasesOf(device, situation),
      isPreparing,
    };
    this.sessions.set(device, session);
    // Whatever gets `up` gets `pre-up` too.
    if (!isPreparing) return;
    const variables = hookVariables(device, profile, situation);
    void this.hooks.dispatch({ device, action: "pre-up", variables }).then(() => {
      // The next daemon starts over.
      if (this.isStopped) return;
      session.isPreparing = false;
      if (this.sessions.get(device) === session) void this.hooks.dispatch({ device, action: "up", variables });
      this.onNews();
    });
  }

  private tellLeases(device: string, session: Session, situation: Situation): void {
    for (const [action, lease] of Object.entries(leasesOf(device, situation))) {
      if (session.leases[action] === lease) continue;
      session.leases[action] = lease;
      void this.hooks.dispatch({ device, action, variables: hookVariables(device, session.profile, situation) });
    }
  }

  private tellConnectivity(situation: Situation): void {
    const best = bestConnectivity(situation);
    if (best === undefined || best === this.connectivity) return;
    this.connectivity = best;
    this.log.info(`connectivity is now ${best}`, { event: "connectivity", state: best });
    void this.hooks.dispatch({
      device: "",
      action: "connectivity-change",
      variables: { CONNECTIVITY_STATE: best.toUpperCase() },
    });
  }

  private told(): Told {
    return { up: [...this.sessions].filter(([, { isPreparing }]) => !isPreparing), connectivity: this.connectivity };
  }

  private save(): void {
    const told = this.told();
    if (JSON.stringify(told) === this.stored) return;
    this.stored = JSON.stringify(told);
    try {
      writeRecord(this.path, TOLD, told);
    } catch (error) {
      if (!(error instanceof NetkeelError)) throw error;
      this.log.warn(error.message);
    }
  }
}

/** Undefined while a link that may be better has yet to be checked. */
export function bestConnectivity({ resolved, services }: Situation): Connectivity | undefined {
  const served = [...resolved.links.keys()].flatMap((name) =>
    resolved.handsOff?.has(name) ? [] : (services.at(name) ?? []),
  );
  const all = new Set(served.map(({ reachability }) => reachability.connectivity));
  return all.has(undefined) && !all.has("full") ? undefined : CONNECTIVITY_ORDER.find((state) => all.has(state));
}

/** A device that merely waits for a part stays up. */
function hasEnded({ name, state }: Standing, { resolved }: Situation): boolean {
  const hasLostLease = resolved.waits?.some(({ on, linkName }) => on === "lease" && linkName === name);
  return hasLostLease || ["unmanaged", "unavailable", "disconnected", "prepare"].includes(state);
}

function leasesOf(name: string, { resolved, services, observed }: Situation): Record<string, string> {
  const [wishes, link] = [resolved.wishes?.links.get(name), observed.linkNamed(name)];
  const facts = link && (wishes?.dhcp4 ?? wishes?.dhcp6) ? services.at(name)?.services.facts(link) : undefined;
  return {
    ...(wishes?.dhcp4 && { "dhcp4-change": JSON.stringify(facts?.dhcp4 ?? null) }),
    ...(wishes?.dhcp6 && { "dhcp6-change": JSON.stringify(facts?.dhcp6 ?? null) }),
  };
}
