/** Runs each link's protocols while its profile wants them, and hands what they find to the planner as facts. */
import { createHash } from "node:crypto";
import type { Facts, LinkFacts } from "../../desired/dynamic/additions.js";
import { HOST_WIDE } from "../../model/items/item.js";
import { leaseClock } from "../../model/lease.js";
import type { Ledger } from "../../model/ledger.js";
import type { ObservedLink } from "../../model/link.js";
import type { Desired } from "../../model/state.js";
import type { Step } from "../../model/step.js";
import type { Places } from "../../platform/linux/items/backend.js";
import { hostnamedRunsHere } from "../../platform/linux/items/hostname.js";
import { pointsAtResolved } from "../../platform/linux/items/resolv-conf.js";
import { resolvedRunsHere } from "../../platform/linux/items/resolved.js";
import { textOf } from "../../platform/linux/lenient-files.js";
import type { NamespaceIdentity } from "../../platform/linux/namespace.js";
import { systemBusRunsHere } from "../../platform/linux/programs.js";
import type { Platform } from "../../platform/platform.js";
import type { Settings } from "../../profile/generated/settings.js";
import { DEFAULT_RESOLV_CONF } from "../locations.js";
import type { Log } from "../log.js";
import type { Resolved } from "../resolved.js";
import { excuseFor } from "../sandbox/confinement.js";
import { LeaseStore } from "./lease-store.js";
import { LinkServices, type Surroundings } from "./link-services.js";
import { Reachability } from "./reachability.js";

/** A tick that comes this much too late, by either clock, shows that the host has slept. */
const WAKE = { tickMs: 5000, lateSeconds: 5 } as const;

type DnsBackend = ReturnType<Facts["dnsBackend"]>;

export interface Served {
  services: LinkServices;
  reachability: Reachability;
}

export class Supervisor {
  onNews: () => void = () => undefined;
  /** By protocol, the packets that were dropped. */
  readonly dropped: Record<string, number> = {};
  /** By ifindex. */
  private readonly links = new Map<number, Served>();
  private readonly around: Surroundings;
  private detected: { dns?: DnsBackend; hostnamed?: boolean } = {};
  private wakeTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly platform: Platform,
    private readonly options: { settings: Settings; stateDir: string; log: Log },
    private readonly identity: NamespaceIdentity,
  ) {
    const { stateDir, log } = options;
    this.around = {
      observed: platform.observed,
      store: new LeaseStore(stateDir, identity, log),
      log,
      dropped: this.dropped,
      onNews: () => this.onNews(),
    };
  }

  factsFor({ names, handsOff }: Desired, ledger: Ledger): Facts {
    const { observed } = this.platform;
    const { defaults = {}, dns = {} } = this.options.settings;
    const renamed = new Map([...(names ?? [])].map(([index, name]) => [name, observed.links.get(index)]));
    const known = new Map<string, LinkFacts | undefined>();
    const of = (name: string): LinkFacts | undefined => {
      const present = observed.linkNamed(name);
      const link = renamed.get(name) ?? (names?.has(present?.index ?? 0) ? undefined : present);
      if (!known.has(name))
        known.set(name, link && !handsOff?.has(name) ? this.servedOn(link).services.facts(link) : undefined);
      return known.get(name);
    };
    const places = {
      ...this.identity,
      stateDir: this.options.stateDir,
      resolvConf: dns.resolvConf ?? DEFAULT_RESOLV_CONF,
    };
    return {
      of,
      addressesOn: (name) => [...(observed.addresses.get(observed.linkNamed(name)?.index ?? 0)?.values() ?? [])],
      hostItem: (type, id) => observed.item(type, HOST_WIDE, id)?.values,
      defaults,
      dnsBackend: () => (this.detected.dns ??= dnsBackendFor(dns.backend, places)),
      excuseFor,
      hasHostnamed: () => (this.detected.hostnamed ??= hostnamedRunsHere()),
      ownHostname: () => this.ownHostname(ledger),
      hasSetSysctl: ({ index }, name) => ledger.items.some(({ id, link }) => id === name && link === index),
      ownSysctlOf: ({ index }, name) =>
        ledger.items.find(({ id, link }) => id === name && link === index)?.earlier.value ??
        observed.item("sysctl", index, name)?.values.value,
      hasSysctl: (name) => observed.item("sysctl", HOST_WIDE, name) !== undefined,
      secretFor,
    };
  }

  at(linkName: string): Served | undefined {
    return this.links.get(this.platform.observed.linkNamed(linkName)?.index ?? 0);
  }

  /** Only for a state that is in force: one that may yet be undone must not stop a client. */
  serve(resolved: Resolved, ledger: Ledger, isHeldBack: (linkName: string) => boolean): void {
    const { observed } = this.platform;
    const { settings } = this.options;
    const names = settings.connectivity ? resolved.links.keys() : (resolved.wishes?.links.keys() ?? []);
    const active = new Set<Served>();
    let isLeasing = false;
    for (const name of names) {
      const [link, declared, wishes] = [
        observed.linkNamed(name),
        resolved.links.get(name),
        resolved.wishes?.links.get(name),
      ];
      if (!link || !declared || resolved.handsOff?.has(name)) continue;
      const served = this.servedOn(link);
      const network = resolved.placement?.contests.get(link.index)?.holder.id;
      if (network !== undefined) served.services.moveTo(network);
      const asksNetwork = Boolean(wishes?.dhcp4 ?? wishes?.dhcp6 ?? wishes?.slaac);
      const host = {
        mudUrl: settings.defaults?.mudUrl,
        hostname: resolved.wishes?.hostname?.name ?? (asksNetwork ? this.ownHostname(ledger) : ""),
        secretFor,
      };
      served.services.serve(
        isHeldBack(name) ? { ...link, carrier: false } : link,
        declared,
        wishes ?? {},
        host,
        served.reachability.tasksFor(served.services.facts(link), resolved, observed),
      );
      active.add(served);
      isLeasing ||= asksNetwork;
    }
    for (const [index, served] of this.links) {
      if (!active.has(served)) served.services.pause();
      if (!observed.links.has(index)) this.links.delete(index);
    }
    if (isLeasing) this.wakeTimer ??= this.watchForSleep();
    else this.stopWatching();
  }

  /** Whether a lease has still to be confirmed or renewed. */
  isUnsettled(): boolean {
    return [...this.links.values()].some(({ services }) => services.isUnsettled());
  }

  noteRefusal(step: Step): void {
    const mtu =
      step.type === "link" && step.op === "change" && step.changes.find(({ setting }) => setting.key === "mtu");
    if (mtu) this.links.get(Number(step.link))?.services.noteRefusedMtu(mtu.to);
  }

  /** Daemons come and go. */
  doubt(): void {
    this.detected = { hostnamed: this.detected.hostnamed || undefined };
  }

  stop(): void {
    this.onNews = () => undefined;
    this.stopWatching();
    for (const { services } of this.links.values()) services.pause();
  }

  private servedOn(link: ObservedLink): Served {
    const served = this.links.get(link.index) ?? {
      services: new LinkServices(link, this.around),
      reachability: new Reachability(this.options.settings.connectivity, this.around.onNews),
    };
    this.links.set(link.index, served);
    return served;
  }

  private ownHostname({ items }: Ledger): string {
    return String(
      items.find(({ type }) => type === "hostname")?.earlier.value ??
        this.platform.observed.item("hostname", HOST_WIDE, "")?.values.value,
    );
  }

  /** The host may have woken on another network, and its timers have stood still. */
  private watchForSleep(): NodeJS.Timeout {
    let last = leaseClock();
    const tick = (): void => {
      const gap = leaseClock() - last;
      last += gap;
      if (gap < WAKE.tickMs / 1000 + WAKE.lateSeconds) return;
      this.options.log.info("the host has been asleep; its leases are checked again");
      for (const { services } of this.links.values()) services.pause();
      this.platform.doubtAddresses();
      this.onNews();
    };
    return setInterval(tick, WAKE.tickMs).unref();
  }

  private stopWatching(): void {
    clearInterval(this.wakeTimer);
    this.wakeTimer = undefined;
  }
}

function dnsBackendFor(chosen: DnsBackend | undefined, places: Places): DnsBackend {
  if (chosen !== undefined && chosen !== "systemd-resolved") return chosen;
  if (!pointsAtResolved(places) || !resolvedRunsHere()) return chosen ?? "resolv.conf";
  // At boot, resolved starts before the bus by which it is told.
  return systemBusRunsHere() ? "systemd-resolved" : "resolv.conf";
}

/** The machine id must not show on the wire. */
function secretFor(purpose: string): Buffer {
  return createHash("sha256")
    .update(`netkeel ${purpose} ${textOf("/etc/machine-id")?.trim()}`)
    .digest()
    .subarray(0, 16);
}
