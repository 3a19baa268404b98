/** Whether a link's gateway answers, and how far it leads. */
import { setTimeout as sleep } from "node:timers/promises";
import type { LinkFacts } from "../../desired/dynamic/additions.js";
import { subnetOf } from "../../model/address.js";
import { timerMs } from "../../model/duration.js";
import { NetkeelError } from "../../model/error.js";
import { familyOf, isLinkLocal6, parsePrefix, prefixContains } from "../../model/ip.js";
import { NO_ADDRESSES, type Observed } from "../../model/state.js";
import { ping } from "../../platform/linux/ping.js";
import type { ConnectivitySettings } from "../../profile/generated/settings.js";
import type { Connectivity } from "../../services/connectivity/check.js";
import { backOff } from "../../services/wire/exchange.js";
import type { Resolved } from "../resolved.js";
import type { Task } from "./tasks.js";

const DEFAULT_INTERVAL_MS = 300_000;
const FIRST_RETRY_MS = 1000;
const PING_MS = { patience: 1000, pause: 1000 } as const;

export class Reachability {
  /** Undefined without a URL in the settings, and until the first check has ended. */
  connectivity: Connectivity | undefined;
  private answered: string | undefined;
  private gateways: string[] = [];

  constructor(
    private readonly target: ConnectivitySettings | undefined,
    private readonly onNews: () => void,
  ) {}

  /** Why the gateway cannot be counted on yet. */
  get silence(): string | undefined {
    if (this.gateways.includes(this.answered ?? "")) return undefined;
    return this.gateways.length > 0
      ? `its gateway ${this.gateways[0]} has not answered a ping`
      : "it has no gateway to ping";
  }

  tasksFor(facts: LinkFacts, resolved: Resolved, observed: Observed): Map<string, Task> {
    const { index, name, carrier } = facts.link;
    const routes = (resolved.defaultRoutes ?? []).filter(({ target }) => target.hops.some(({ link }) => link === name));
    const routers = Object.keys(facts.routers?.routers ?? {});
    const usable = [...(observed.addresses.get(index) ?? NO_ADDRESSES).values()].filter(
      ({ address, tentative }) => !tentative && !isLinkLocal6(address),
    );
    const gateways = [
      ...routes.flatMap(({ target }) => target.hops.flatMap(({ link, via }) => (link === name && via) || [])),
      ...routers,
    ];
    const tasks = new Map<string, Task>();
    this.gateways = carrier ? gateways : [];
    if (this.silence !== undefined) this.answered = undefined;
    if (resolved.wishes?.links.get(name)?.pingGateway && this.answered === undefined && gateways.length > 0)
      tasks.set("ping", { signature: gateways, run: (signal) => this.pingAny(gateways, index, signal) });
    if (!this.target) return tasks;
    const everywhere = [...routes.map(({ to }) => to), ...(routers.length > 0 ? ["::/0"] : [])];
    const ways = [
      ...everywhere.filter((to) => usable.some(({ family }) => family === familyOf(to))),
      ...usable.map(subnetOf),
    ];
    // A name cannot be known to be on the link without asking for it.
    const host = parsePrefix(new URL(this.target.url).hostname.replace(/^\[|\]$/g, ""))?.address;
    const reaches = (address: string): boolean =>
      ways.some((to) => prefixContains(parsePrefix(to) ?? { address: to, length: 0 }, address));
    const isProbed = carrier && (host === undefined ? ways.some((to) => to.endsWith("/0")) : reaches(host));
    if (isProbed)
      tasks.set("connectivity", { signature: [ways, gateways], run: (signal) => this.watch(index, reaches, signal) });
    else this.connectivity = "none";
    return tasks;
  }

  private async pingAny(gateways: readonly string[], index: number, signal: AbortSignal): Promise<void> {
    for (let turn = 0; this.answered === undefined; turn++) {
      const gateway = gateways[turn % gateways.length] ?? "";
      try {
        await ping(gateway, index, PING_MS.patience, signal);
        this.answered = gateway;
      } catch (error) {
        if (!(error instanceof NetkeelError)) throw error;
        await sleep(PING_MS.pause, undefined, { signal });
      }
    }
    this.onNews();
  }

  /** After anything but success it asks again soon, and then ever less often. */
  private async watch(index: number, reaches: (address: string) => boolean, signal: AbortSignal): Promise<void> {
    const { checkConnectivity } = await import("../../services/connectivity/check.js");
    const intervalMs = timerMs(this.target?.interval) ?? DEFAULT_INTERVAL_MS;
    for (let retries = backOff(FIRST_RETRY_MS, intervalMs); this.target; ) {
      const found = await checkConnectivity(this.target, index, reaches, signal);
      signal.throwIfAborted();
      if (found !== this.connectivity) {
        retries = backOff(FIRST_RETRY_MS, intervalMs);
        this.connectivity = found;
        this.onNews();
      }
      await sleep(found === "full" ? intervalMs : retries.next().value, undefined, { signal });
    }
  }
}
