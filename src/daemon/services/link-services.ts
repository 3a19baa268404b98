/** The protocols that run on one link, and what they have found out. */
import { setTimeout as sleep } from "node:timers/promises";
import type { LinkFacts } from "../../desired/dynamic/additions.js";
import type { LinkWishes } from "../../desired/dynamic/wishes.js";
import { isLinkLocal6 } from "../../model/ip.js";
import { type Learnt, leaseClock, nextEnd, stillValid } from "../../model/lease.js";
import type { DesiredLink, ObservedLink } from "../../model/link.js";
import { NO_ADDRESSES, type Observed } from "../../model/state.js";
import { rivalFor, UNKNOWN_MAC } from "../../services/conflict/probe.js";
import { Dhcp4Client } from "../../services/dhcp4/client.js";
import { Dhcp6Client } from "../../services/dhcp6/client.js";
import { LldpTable } from "../../services/lldp/listener.js";
import { listenToRouters } from "../../services/ndp/routers.js";
import { sleepUntil, type Wire } from "../../services/wire/exchange.js";
import type { Log } from "../log.js";
import { dhcp4Settings, dhcp6Settings, type HostSettings, macOf } from "./client-settings.js";
import type { LeaseStore } from "./lease-store.js";
import { type Task, Tasks } from "./tasks.js";

const PROBE_AGAIN_MS = 10_000;
/** Advertisements can come at any rate. */
const ROUTER_NEWS_MS = 1000;

export interface Surroundings {
  observed: Observed;
  store: LeaseStore;
  log: Log;
  /** By protocol. */
  dropped: Record<string, number>;
  onNews(): void;
}

type Protocol = Exclude<keyof Learnt, "network">;

export class LinkServices {
  readonly lldp = new LldpTable();
  readonly dropped: Record<string, number> = {};
  private learnt: Learnt;
  private lastAddress: string | undefined;
  /** The leases that may be from another network, or have been given on other terms. */
  private readonly doubtful = new Set<Protocol>();
  private readonly started = new Set<Protocol>();
  private readonly rivals = new Map<string, string | null>();
  private readonly troubles: Record<string, string> = {};
  private readonly tasks = new Tasks((name, message) => this.warn(name, message));
  private routerTimer: NodeJS.Timeout | undefined;
  private hasRouterNews = false;

  constructor(
    private link: ObservedLink,
    private readonly around: Surroundings,
  ) {
    const { learnt, isOfThisLink, lastAddress } = around.store.load(link, (index) => around.observed.links.has(index));
    this.learnt = learnt;
    this.lastAddress = lastAddress;
    if (!isOfThisLink || (learnt.dhcp4 && !this.hasAddress(learnt.dhcp4.address))) this.doubtLeases();
  }

  facts(link: ObservedLink): LinkFacts {
    const addresses = this.addresses();
    const isAutoconfigured = [...addresses.values()].some(
      ({ family, permanent, tentative, length, address }) =>
        family === "ipv6" && !permanent && !tentative && length === 64 && !isLinkLocal6(address),
    );
    const hasLearnt = this.learnt.dhcp4 ?? this.learnt.dhcp6 ?? this.learnt.routers;
    return {
      ...(hasLearnt && stillValid(this.learnt, leaseClock())),
      link,
      has: (key) => addresses.has(key),
      isAutoconfigured,
      hasStaticIpv6: [...addresses.values()].some(
        ({ family, permanent, address }) => family === "ipv6" && permanent && !isLinkLocal6(address),
      ),
      hasLinkLocal: [...addresses.values()].some(({ address }) => isLinkLocal6(address)),
      rivals: this.rivals,
      troubles: this.troubles,
    };
  }

  /** Whether a lease has still to be confirmed or renewed. */
  isUnsettled(): boolean {
    const now = leaseClock();
    return (["dhcp4", "dhcp6"] as const).some(
      (name) =>
        this.tasks.has(name) && this.learnt[name] && (this.doubtful.has(name) || this.learnt[name].renewAt <= now),
    );
  }

  /** `more` are further tasks, for as long as the link has a carrier. */
  serve(
    link: ObservedLink,
    declared: DesiredLink,
    wishes: Omit<LinkWishes, "profile">,
    host: HostSettings,
    more: ReadonlyMap<string, Task>,
  ): void {
    if (link.name !== this.link.name && Object.keys(this.learnt).length > 0) this.around.store.save(link, this.learnt);
    this.link = link;
    const wanted = new Map<string, Task>(
      link.carrier ? [...more, ...this.clients(wishes, host), ...this.probes(declared)] : [],
    );
    if (!link.carrier) this.doubtLeases();
    for (const address of this.rivals.keys()) if (!wanted.has(`probe ${address}`)) this.rivals.delete(address);
    const end = nextEnd(this.facts(link));
    if (Number.isFinite(end))
      wanted.set("expiry", {
        signature: end,
        run: (signal) => sleepUntil(end - 0.95, signal).then(this.around.onNews),
      });
    this.tasks.set(wanted);
  }

  /** What one Wi-Fi network has given is of no use in another. */
  moveTo(network: string): void {
    if (this.learnt.network === network) return;
    this.pause();
    this.learnt = { network };
    this.lastAddress = undefined;
    this.publish();
  }

  /** What has been learnt stays, should the profile come back. */
  pause(): void {
    this.tasks.set(new Map());
    clearTimeout(this.routerTimer);
    this.routerTimer = undefined;
    this.doubtLeases();
  }

  /** Only the kernel knows which MTU a link can have, and a server's wish must not fail a revision. */
  noteRefusedMtu(mtu: unknown): void {
    const { dhcp4 } = this.learnt;
    if (!dhcp4 || dhcp4.mtu !== mtu) return;
    this.learnt = { ...this.learnt, dhcp4: { ...dhcp4, mtu: undefined } };
    this.warn("mtu", `it cannot have the MTU of ${mtu} that the DHCP server gives`);
    this.publish();
  }

  private doubtLeases(): void {
    this.doubtful.add("dhcp4").add("dhcp6").add("routers");
  }

  private *clients(
    { dhcp4, dhcp6, slaac, lldp }: Omit<LinkWishes, "profile">,
    host: HostSettings,
  ): Generator<[string, Task]> {
    const { link } = this;
    if (dhcp4 && macOf(link) === "") this.troubles.dhcp4 = "DHCP needs a link with an Ethernet address";
    else if (dhcp4) {
      const settings = dhcp4Settings(dhcp4, link, host);
      const start = () => ({
        ...this.startOf("dhcp4", settings.clientId),
        wish: this.lastAddress ?? this.dynamicAddress(),
        mtu: Number(link.settings.get("mtu")),
      });
      yield this.task("dhcp4", settings, (wire) =>
        new Dhcp4Client(wire, settings, start(), (lease) => this.note("dhcp4", lease)).run(),
      );
    }
    const hasLinkLocal = [...this.addresses().values()].some(
      ({ address, tentative }) => isLinkLocal6(address) && !tentative,
    );
    if (dhcp6 && hasLinkLocal) {
      const settings = dhcp6Settings(dhcp6, link, host, this.learnt.routers);
      yield this.task("dhcp6", settings, (wire) =>
        new Dhcp6Client(wire, settings, this.startOf("dhcp6", settings.clientId), (lease) =>
          this.note("dhcp6", lease),
        ).run(),
      );
    }
    if (dhcp6 ?? slaac)
      yield this.task("routers", [slaac, dhcp6], (wire) =>
        listenToRouters(wire, { known: this.learnt.routers, isDoubtful: this.doubtful.has("routers") }, (news) =>
          this.noteRouters(news),
        ),
      );
    const duplicate = [...this.addresses().values()].find((one) => one.dadFailed && isLinkLocal6(one.address));
    if ((dhcp6 ?? slaac) && duplicate && !hasLinkLocal)
      yield this.task("link-local", duplicate.address, async (wire) => {
        const rival = (await rivalFor(wire, duplicate.address)) ?? UNKNOWN_MAC;
        wire.warn(`another host (${rival}) has the link-local address ${duplicate.address}`);
      });
    else delete this.troubles["link-local"];
    if (lldp) yield this.task("lldp", true, (wire) => this.lldp.listen(wire));
  }

  private *probes({ addresses, withheld = [] }: DesiredLink): Generator<[string, Task]> {
    const present = this.addresses();
    const doubted = [...addresses.values()].filter(({ key, isProbed }) =>
      isProbed ? !present.has(key) : present.get(key)?.dadFailed,
    );
    for (const { address, family } of [...withheld, ...doubted]) {
      yield this.task(`probe ${address}`, true, async (wire) => {
        for (let isFree = false; !isFree; await sleep(PROBE_AGAIN_MS, undefined, { signal: wire.signal })) {
          const rival = (await rivalFor(wire, address)) ?? null;
          if (rival !== this.rivals.get(address)) this.around.onNews();
          this.rivals.set(address, rival);
          isFree = rival === null || family === "ipv6";
        }
      });
    }
  }

  private task(name: string, signature: unknown, run: (wire: Wire) => Promise<unknown>): [string, Task] {
    const { observed, dropped } = this.around;
    const [{ index }, mac] = [this.link, macOf(this.link)];
    const wire = {
      index,
      mac,
      dropped: () => {
        for (const counts of [dropped, this.dropped]) counts[name] = (counts[name] ?? 0) + 1;
      },
      warn: (message: string) => this.warn(name, message),
      isOwnMac: (other: string) =>
        [...observed.links.values()].some((link) => macOf(link) === other && link.kind !== "veth") || other === mac,
      hasAddress: (address: string) => this.hasAddress(address),
    };
    return [name, { signature: [signature, mac], run: (signal) => run({ ...wire, signal }) }];
  }

  /** A client that is started anew, on other terms, has its lease confirmed. */
  private startOf<Name extends "dhcp4" | "dhcp6">(
    name: Name,
    clientId: string,
  ): { lease: Learnt[Name]; isDoubtful: boolean } {
    const lease = stillValid(this.learnt, leaseClock())[name];
    const isDoubtful = this.doubtful.has(name) || this.started.has(name) || lease?.clientId !== clientId;
    this.started.add(name);
    return { lease, isDoubtful };
  }

  private note<Name extends "dhcp4" | "dhcp6">(name: Name, lease: Learnt[Name]): void {
    const isFirst = name === "dhcp4" && this.lastAddress === undefined;
    this.learnt = { ...this.learnt, [name]: lease };
    const [leased, inherited] = [this.learnt.dhcp4?.address, this.dynamicAddress()];
    if (isFirst && leased && inherited && leased !== inherited)
      this.warn(
        "handover",
        `the server has leased ${leased}, so ${inherited}, which another client had, goes when its time is up; dhcp4.clientId can keep it`,
      );
    if (name === "dhcp4") this.lastAddress = this.learnt.dhcp4?.address;
    this.doubtful.delete(name);
    if (lease) delete this.troubles[name];
    this.publish();
  }

  private noteRouters(routers: Learnt["routers"]): void {
    const rest = (): void => {
      this.routerTimer = this.hasRouterNews ? setTimeout(rest, ROUTER_NEWS_MS).unref() : undefined;
      if (this.hasRouterNews) this.publish();
      this.hasRouterNews = false;
    };
    this.learnt = { ...this.learnt, routers };
    this.doubtful.delete("routers");
    this.hasRouterNews = true;
    if (!this.routerTimer) rest();
  }

  private publish(): void {
    this.around.store.save(this.link, this.learnt);
    this.around.onNews();
  }

  private warn(name: string, message: string): void {
    if (this.troubles[name] === message) return;
    this.troubles[name] = message;
    this.around.log.warn(`${this.link.name}: ${message}`, { event: "service", device: this.link.name, service: name });
    this.around.onNews();
  }

  private addresses() {
    return this.around.observed.addresses.get(this.link.index) ?? NO_ADDRESSES;
  }

  private hasAddress(wanted: string): boolean {
    return [...this.addresses().values()].some(({ address }) => address === wanted);
  }

  /** The one that another client has left on the link. */
  private dynamicAddress(): string | undefined {
    return [...this.addresses().values()].find(({ family, permanent }) => family === "ipv4" && !permanent)?.address;
  }
}
