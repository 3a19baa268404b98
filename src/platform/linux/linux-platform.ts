import { readFileSync } from "node:fs";
import type { ObservedAddress } from "../../model/address.js";
import { describeChange } from "../../model/describe-step.js";
import type { ObservedRoute } from "../../model/route.js";
import type { ChangeLink, Step } from "../../model/step.js";
import { Cache } from "../cache.js";
import type { Platform, Refusal } from "../platform.js";
import { RouteCache } from "../route-cache.js";
import { announce } from "./announce.js";
import { copyIpv6Addresses, copyRoutes, LEARNED_BY_KERNEL, putBack } from "./bystanders.js";
import { CacheFeed } from "./cache-feed.js";
import { ERRNO, libc } from "./libc.js";
import { explain, type Rejection, Requests } from "./requests.js";
import { RouteDecoder, requestRoutes } from "./route-codec.js";
import { StepEncoder } from "./step-encoder.js";
import { loadWithoutStrays } from "./stray-links.js";
import { isTunKind, makeTun } from "./tun.js";

const ALREADY_GONE: readonly number[] = [ERRNO.ESRCH, ERRNO.ENOENT, ERRNO.EADDRNOTAVAIL, ERRNO.ENODEV];
const CACHE_WAS_BEHIND: readonly number[] = [ERRNO.EEXIST, ERRNO.ENODEV, ERRNO.ENETDOWN];

/** The network namespace that the process is in, over rtnetlink. */
export class LinuxPlatform implements Platform {
  readonly observed: Cache;
  private readonly requests = new Requests();
  private readonly feed: CacheFeed;
  private readonly encoder: StepEncoder;
  private stopListening: (() => void) | undefined;

  /** Routes with any of `protocols` are netkeel's; new ones get the first. */
  constructor(protocols: readonly number[]) {
    this.observed = new Cache(new RouteCache(protocols), (test, link) => this.findForeignRoutes(test, link));
    this.feed = new CacheFeed(this.observed, this.requests);
    this.encoder = new StepEncoder(this.observed, protocols[0] ?? 0);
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

  doubtForeignRoutes(): void {
    this.observed.routeCache.doubtForeign();
  }

  execute(steps: readonly Step[]): Refusal[] {
    const refusals: Refusal[][] = [];
    let start = 0;
    for (const [index, step] of steps.entries()) {
      if (step.type !== "link" || step.op !== "add" || !isTunKind(step.shape.kind)) continue;
      refusals.push(this.send(steps.slice(start, index)));
      const refusal = makeTun(step.linkName, step.shape);
      if (refusal) refusals.push([{ step, ...refusal }]);
      start = index + 1;
    }
    return [...refusals.flat(), ...this.send(steps.slice(start))];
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

  onEvent(listener: () => void): void {
    this.stopListening?.();
    this.stopListening = libc().whenReadable(this.feed.events.fd, listener);
  }

  close(): void {
    this.stopListening?.();
    this.stopListening = undefined;
    this.feed.events.close();
    this.requests.close();
  }

  private send(steps: readonly Step[]): Refusal[] {
    if (steps.length === 0) return [];
    const kinds = new Set<string>();
    for (const step of steps) if (step.type === "link" && step.op === "add") kinds.add(step.shape.kind);
    for (const kind of kinds) loadWithoutStrays(this.requests, kind);
    const bystanders = this.linksLosingIpv4(steps).flatMap((index) => copyRoutes(this.requests, index, ["ipv4"]));
    const rejections = this.requests.write(steps, this.encoder.encode).flatMap((rejection) => this.retry(rejection));
    putBack(this.requests, bystanders);
    for (const step of steps) {
      if (step.type === "address") this.feed.doubtAddresses(this.encoder.indexOf(step.link));
      else if (step.type === "link" && step.op === "change") this.feed.doubtLink(this.encoder.indexOf(step.link));
    }
    return rejections.flatMap((rejection) => this.judge(rejection));
  }

  private findForeignRoutes(test: (route: ObservedRoute) => boolean, linkIndex?: number): ObservedRoute[] {
    const decoder = new RouteDecoder();
    const isForeign = (route: ObservedRoute): boolean =>
      !this.observed.routeCache.isOwn(route) && !LEARNED_BY_KERNEL.includes(route.target.protocol ?? 0);
    return (["ipv4", "ipv6"] as const).flatMap((family) =>
      this.requests.read(
        (writer) => requestRoutes(writer, family, { linkIndex }),
        (message) => {
          const route = decoder.decode(message);
          return route?.family === family && isForeign(route) && test(route) ? route : undefined;
        },
      ),
    );
  }

  private linksLosingIpv4(steps: readonly Step[]): number[] {
    const losses = new Map<number, number>();
    for (const step of steps) {
      if (step.type !== "address" || step.op !== "delete" || step.address.family !== "ipv4") continue;
      const index = this.encoder.indexOf(step.link);
      losses.set(index, (losses.get(index) ?? 0) + 1);
    }
    if (losses.size === 0) return [];
    this.refresh();
    const ipv4Count = (index: number): number =>
      [...(this.observed.addresses.get(index)?.values() ?? [])].filter(({ family }) => family === "ipv4").length;
    return [...losses].filter(([index, count]) => count >= ipv4Count(index)).map(([index]) => index);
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
    const rejections = this.requests.write([step], this.encoder.encodeWhileDown);
    putBack(this.requests, bystanders);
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

function forwardsIpv6(linkName: string): boolean {
  try {
    return readFileSync(`/proc/sys/net/ipv6/conf/${linkName}/forwarding`, "latin1").trim() !== "0";
  } catch {
    return false;
  }
}
