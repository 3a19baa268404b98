import { readFileSync } from "node:fs";
import type { ObservedAddress } from "../../model/address.js";
import { describeChange } from "../../model/describe-step.js";
import { ITEM_TYPES } from "../../model/items/item.js";
import { ROUTE_PROTOCOLS } from "../../model/numbers.js";
import type { ObservedRoute } from "../../model/route.js";
import type { ChangeLink, ItemStep, RouteStep, Step } from "../../model/step.js";
import { Cache } from "../cache.js";
import { ItemCache } from "../item-cache.js";
import type { Platform, Refusal } from "../platform.js";
import { RouteCache } from "../route-cache.js";
import { announce } from "./announce.js";
import { type Bystander, copyIpv6Addresses, copyRoutes, LEARNED_BY_KERNEL, writeSparing } from "./bystanders.js";
import { CacheFeed } from "./cache-feed.js";
import { GenericNetlink } from "./generic.js";
import type { Backends, Places } from "./items/backend.js";
import { ItemStore } from "./items/item-store.js";
import { ERRNO, libc } from "./libc.js";
import { explain, type Rejection, Requests } from "./requests.js";
import { RouteDecoder, requestRoutes } from "./route-codec.js";
import { sendRoutes } from "./route-runs.js";
import { StepEncoder } from "./step-encoder.js";
import { loadWithoutStrays } from "./stray-links.js";
import { isTunKind, makeTun } from "./tun.js";
import { undoWiderRules } from "./wider-rules.js";

const ALREADY_GONE: readonly number[] = [ERRNO.ESRCH, ERRNO.ENOENT, ERRNO.EADDRNOTAVAIL, ERRNO.ENODEV];
const CACHE_WAS_BEHIND: readonly number[] = [ERRNO.EEXIST, ERRNO.ENODEV, ERRNO.ENETDOWN];

/** The network namespace that the process is in, over rtnetlink. */
export class LinuxPlatform implements Platform {
  readonly observed: Cache;
  private readonly requests = new Requests();
  private readonly generic = new GenericNetlink();
  private readonly items: ItemStore;
  private readonly feed: CacheFeed;
  private readonly encoder: StepEncoder;
  private stopListening: (() => void) | undefined;

  /** Routes with any of `protocols` are netkeel's; new ones get the first. */
  constructor(protocols: readonly number[], places: Places) {
    const itemCache = new ItemCache({ read: (...what) => this.items.read(...what) });
    this.observed = new Cache(
      new RouteCache(protocols),
      itemCache,
      (test, link) => this.findForeignRoutes(test, link),
      (link) => this.findRoutes(({ target }) => target.protocol === ROUTE_PROTOCOLS.ra, link),
    );
    const { requests, generic, observed } = this;
    const [ownProtocol = 0] = protocols;
    this.feed = new CacheFeed(observed, requests);
    this.encoder = new StepEncoder(observed, ownProtocol);
    const kernel = { requests, generic, observed, ownProtocol, places, indexOf: this.encoder.indexOf };
    this.items = new ItemStore(kernel, (group) => this.feed.listenTo(group));
  }

  refresh(): boolean {
    return this.feed.refresh();
  }

  takeChangedRoutes(): ReadonlySet<string> | "all" {
    return this.observed.routeCache.takeChanged();
  }

  watchRoutePlaces(isWatched: (key: string) => boolean): void {
    this.observed.routeCache.isWatched = isWatched;
  }

  watchVlans(): void {
    this.feed.watchVlans();
  }

  doubtForeignRoutes(which?: "all"): void {
    if (which) this.observed.routeCache.doubt(which);
    else this.observed.routeCache.doubtForeign();
  }

  doubtItems(): void {
    this.observed.itemCache.forget(ITEM_TYPES);
    this.generic.forgetFamilies();
  }

  addBackends(backends: Backends): void {
    Object.assign(this.items.backends, backends);
    this.doubtItems();
  }

  doubtAddresses(): void {
    for (const index of this.observed.addresses.keys()) this.feed.doubtAddresses(index);
  }

  execute(steps: readonly Step[], onSent?: (count: number) => void): Refusal[] {
    this.requests.onSent = onSent;
    const refusals: Refusal[][] = [];
    for (let start = 0, end = 1; start < steps.length; start = end++) {
      const channel = channelOf(steps[start]);
      while (end < steps.length && channelOf(steps[end]) === channel) end++;
      refusals.push(this.executeRun(end - start === steps.length ? steps : steps.slice(start, end)));
    }
    this.requests.onSent = undefined;
    return refusals.flat();
  }

  announce(addresses: readonly ObservedAddress[]): void {
    announce(
      addresses.flatMap((address) => {
        const link = this.observed.links.get(address.linkIndex);
        const mac = String(link?.settings.get("mac"));
        if (!link || mac.split(":").length !== 6) return [];
        return { address, mac, isRouter: address.family === "ipv6" && forwardsIpv6(link.name) };
      }),
    );
  }

  onEvent(listener: (() => void) | undefined): void {
    this.stopListening?.();
    this.stopListening = listener && libc().whenReadable(this.feed.events.fd, listener);
  }

  close(): void {
    this.stopListening?.();
    this.stopListening = undefined;
    this.feed.events.close();
    this.requests.close();
    this.generic.close();
  }

  /** The steps all take the same channel. */
  private executeRun(steps: readonly Step[]): Refusal[] {
    const [first] = steps;
    if (first?.type === "item")
      return this.items.write(first.item.type, steps as ItemStep[]).flatMap((rejection) => this.judge(rejection));
    if (first?.type === "route") return this.sendRoutes(steps as RouteStep[]);
    if (channelOf(first) !== "tun") return this.send(steps as Exclude<Step, ItemStep>[]);
    return steps.flatMap((step) => {
      const refusal = step.type === "link" && step.op === "add" && makeTun(step.linkName, step.shape);
      return refusal ? { step, ...refusal } : [];
    });
  }

  private sendRoutes(steps: readonly RouteStep[]): Refusal[] {
    const { routeCache } = this.observed;
    const rejections = sendRoutes(
      steps,
      (some) => this.requests.write(some, this.encoder.encode),
      this.feed,
      routeCache,
    );
    // A daemon does this now, and not in its first repair.
    setImmediate(() => routeCache.enterRuns()).unref();
    return rejections.flatMap((rejection) => this.judge(rejection));
  }

  private send(steps: readonly Exclude<Step, ItemStep>[]): Refusal[] {
    const kinds = new Set<string>();
    for (const step of steps) if (step.type === "link" && step.op === "add") kinds.add(step.shape.kind);
    for (const kind of kinds) loadWithoutStrays(this.requests, kind);
    const rejections = writeSparing(this.requests, steps, this.encoder.encode, this.droppedWithIpv4(steps)).flatMap(
      (rejection) => this.retry(rejection),
    );
    for (const step of steps) {
      if (step.type === "address") this.feed.doubtAddresses(this.encoder.indexOf(step.link));
      else if (step.type === "link" && step.op === "change") this.feed.doubtLink(this.encoder.indexOf(step.link));
    }
    const rules = steps.filter((step) => step.type === "rule").filter(({ op }) => op === "add");
    const wider = rules.length > 0 ? undoWiderRules(this.requests, rules, this.observed.rules) : [];
    return [...rejections.flatMap((rejection) => this.judge(rejection)), ...wider];
  }

  private findForeignRoutes(test: (route: ObservedRoute) => boolean, linkIndex?: number): ObservedRoute[] {
    const isForeign = (route: ObservedRoute): boolean =>
      !this.observed.routeCache.isOwn(route) && !LEARNED_BY_KERNEL.includes(route.target.protocol ?? 0);
    return this.findRoutes((route) => isForeign(route) && test(route), linkIndex);
  }

  private findRoutes(test: (route: ObservedRoute) => boolean, linkIndex?: number): ObservedRoute[] {
    const decoder = new RouteDecoder();
    return (["ipv4", "ipv6"] as const).flatMap((family) =>
      this.requests.read(
        (writer) => requestRoutes(writer, family, { linkIndex }),
        (message) => {
          const route = decoder.decode(message);
          return route?.family === family && test(route) ? route : undefined;
        },
      ),
    );
  }

  /** By the step that takes a link's last IPv4 address, the routes that go with it. */
  private droppedWithIpv4<Kind extends Step>(steps: readonly Kind[]): Map<Kind, Bystander[]> {
    const losses = new Map<number, { count: number; last: Kind }>();
    for (const step of steps) {
      if (step.type !== "address" || step.op !== "delete" || step.address.family !== "ipv4") continue;
      const index = this.encoder.indexOf(step.link);
      losses.set(index, { count: (losses.get(index)?.count ?? 0) + 1, last: step });
    }
    if (losses.size > 0) this.refresh();
    const ipv4Count = (index: number): number =>
      [...(this.observed.addresses.get(index)?.values() ?? [])].filter(({ family }) => family === "ipv4").length;
    const emptied = [...losses].filter(([index, { count }]) => count >= ipv4Count(index));
    return new Map(emptied.map(([index, { last }]) => [last, copyRoutes(this.requests, index, ["ipv4"])]));
  }

  /** Some drivers take a new name or MAC only while the link is down, and a bond takes only a port that is. The plan has warned of that flap. */
  private retry(rejection: Rejection<Step>): Rejection<Step>[] {
    const { item: step, errno } = rejection;
    const needsDown =
      (errno === ERRNO.EBUSY || errno === ERRNO.EPERM) &&
      step.impact === "flap" &&
      step.type === "link" &&
      step.op === "change";
    return needsDown ? this.changeWhileDown(step) : [rejection];
  }

  private changeWhileDown(step: ChangeLink): Rejection<Step>[] {
    const index = this.encoder.indexOf(step.link);
    const bystanders = [
      ...copyIpv6Addresses(this.requests, index),
      ...copyRoutes(this.requests, index, ["ipv4", "ipv6"]),
    ];
    const rejections = writeSparing(this.requests, [step], this.encoder.encodeWhileDown, new Map([[step, bystanders]]));
    return rejections.map((rejection) => ({ ...rejection, part: rejection.part - 1 }));
  }

  private judge(rejection: Rejection<Step>): Refusal[] {
    const { item: step, errno, part } = rejection;
    const outdated = (step.op === "delete" ? ALREADY_GONE : CACHE_WAS_BEHIND).includes(errno);
    if (outdated && step.type === "route") this.observed.routeCache.doubt("all");
    if (outdated && step.op === "delete") return [];
    const change = step.type === "link" && step.op === "change" ? step.changes[part] : undefined;
    const subject = change ? `${describeChange({ ...change, from: undefined })}: ` : "";
    const lacking = errno === ERRNO.EOPNOTSUPP || errno === ERRNO.EAFNOSUPPORT;
    const advice = lacking ? "; this kernel or driver lacks the feature" : "";
    return [{ step, reason: subject + explain(rejection) + advice, outdated }];
  }
}

function channelOf(step: Step | undefined): string {
  if (step?.type === "route") return "routes";
  if (step?.type === "item") return step.item.type;
  return step?.type === "link" && step.op === "add" && isTunKind(step.shape.kind) ? "tun" : "rtnetlink";
}

function forwardsIpv6(linkName: string): boolean {
  try {
    return readFileSync(`/proc/sys/net/ipv6/conf/${linkName}/forwarding`, "latin1").trim() !== "0";
  } catch {
    return false;
  }
}
