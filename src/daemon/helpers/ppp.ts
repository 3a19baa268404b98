/** Decides when each PPPoE link is dialled, and hands its session to the planner. */
import { existsSync } from "node:fs";
import type { Additions } from "../../desired/dynamic/additions.js";
import {
  addSession,
  dialOf,
  faultOfPassword,
  type PppoeLink,
  pppdItem,
  wantsIpv6,
} from "../../desired/helpers/pppoe.js";
import type { Dial, PppSession } from "../../model/items/helpers/ppp.js";
import { HOST_WIDE } from "../../model/items/item.js";
import { textOfSecret } from "../../model/secret.js";
import type { Wait } from "../../model/step.js";
import { ROLLBACK } from "../../plan/restore-point.js";
import type { Backend, Backends } from "../../platform/linux/items/backend.js";
import { Dialler } from "../../services/ppp/dialler.js";
import { sameValues } from "../../services/processes/supervised.js";
import type { Resolved } from "../resolved.js";
import type { Helped, Helper, HelperContext, HelperStatus } from "./helper.js";

const WATCH_MS = 250;
const ROLLBACK_PATIENCE_MS = 10_000;

/** What pppd is to run with, if at all, and what the link waits for. */
interface Decision {
  dial?: Dial;
  wait?: Pick<Wait, "on" | "reason">;
}

export function create(context: HelperContext): Helper {
  return new Pppoe(context);
}

class Pppoe implements Helper {
  readonly backends: Backends;
  private readonly dialler: Dialler;
  /** By link name, as the latest plan had them. */
  private sessions = new Map<string, PppSession | undefined>();
  private links: PppoeLink[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly context: HelperContext) {
    this.dialler = new Dialler(context.folder, context.onNews, context.log.warn);
    const { read, write } = this.dialler.backend;
    const writeAndWait: Backend["write"] = (kernel, steps) => {
      const rejections = write(kernel, steps);
      // There may be no daemon to put the routes back later.
      for (const { op, item, profile } of steps)
        if (op !== "delete" && profile === ROLLBACK) this.dialler.awaitSession(item.id, ROLLBACK_PATIENCE_MS);
      return rejections;
    };
    this.backends = { pppd: { read, write: writeAndWait } };
  }

  complete(additions: Additions, helped: readonly Helped[], resolved: Resolved): void {
    this.sessions = new Map();
    this.links = pppoeLinks(helped);
    for (const [rank, own] of this.links.entries()) {
      const { name: linkName, profile } = own;
      const running = this.runningDial(linkName);
      const session = running && this.dialler.sessionOf(linkName);
      // pppd does not notice that its link has been deleted or renamed.
      const isAdrift = session && !isThere(linkName);
      const { dial, wait }: Decision = isAdrift ? {} : this.decide(own, running, resolved);
      const trouble = this.dialler.earlierTroubleOf(linkName);
      const reason = `${linkName} is being dialled on ${own.link.parent}${trouble ? ` again (${trouble})` : ""}`;
      const present = this.context.observed.linkNamed(linkName);
      const isDialling = running && !(session && present);
      // pppd brings it up once it passes traffic. Any earlier, its routes would draw packets into nothing.
      if (running && present && !session) additions.to(linkName).settings = { up: present.up };
      this.sessions.set(linkName, session);
      if (dial) additions.addItem(pppdItem(own, dial));
      if (wait) additions.waits.push({ profile, linkName, ...wait });
      else if (isDialling || isAdrift) additions.waits.push({ profile, linkName, on: "connection", reason });
      addSession(additions, own, session, rank);
    }
  }

  serve(helped: readonly Helped[]): void {
    const links = pppoeLinks(helped);
    this.dialler.serve(links.map(({ name }) => name));
    for (const own of links) this.noteSession(own);
    if (links.length === 0) this.stopWatching();
    else this.timer ??= setInterval(() => this.watch(), WATCH_MS).unref();
  }

  stop(): void {
    this.dialler.stop();
    this.stopWatching();
  }

  retry(profile: string): void {
    for (const { name } of this.links.filter((own) => own.profile === profile)) this.dialler.forgive(name);
  }

  holdsBack(linkName: string): boolean {
    return this.sessions.has(linkName) && !this.sessions.get(linkName);
  }

  statusOf(linkName: string): HelperStatus {
    const { ipv4, ipv6 } = this.sessions.get(linkName) ?? {};
    const ends = ipv4 ?? ipv6;
    return this.sessions.has(linkName) ? { pppoe: ends ? { address: ends.address, peer: ends.peer } : null } : {};
  }

  private decide(own: PppoeLink, running: Dial | undefined, resolved: Resolved): Decision {
    const { name, profile, link, pppoe } = own;
    const asItIs = (on: Wait["on"], reason: string): Decision => ({ dial: running, wait: { on, reason } });
    const secret = this.context.secret(profile, "pppoe.password", pppoe.password);
    const password = "value" in secret ? textOfSecret(secret) : "";
    const problem = "problem" in secret ? secret.problem : faultOfPassword(password);
    if (problem !== undefined) return asItIs("secret", `${name} has no usable password: ${problem}`);
    const dial = dialOf(own, password, wantsIpv6(resolved.links.get(name), resolved.wishes?.links.get(name)));
    const refusal = this.dialler.refusalOf(name, dial);
    if (refusal) return asItIs("secret", `the peer of ${name} refuses the user name or password (${refusal})`);
    if (!running) {
      const wait = this.obstacleTo(name, dial, resolved);
      return wait ? { wait } : { dial };
    }
    if (link.recreate === "refuse" && !sameValues(running, dial) && this.dialler.sessionOf(name))
      return asItIs("conflict", `${name} would have to be dialled anew, and "recreate" is "refuse"`);
    return { dial };
  }

  /** A parent that is not there yet may come in this very plan, so the planner judges that. */
  private obstacleTo(name: string, dial: Dial, { links }: Resolved): Decision["wait"] {
    const { observed } = this.context;
    const parent = observed.linkNamed(dial.parent);
    const obstacle = this.dialler.obstacleTo(name, dial);
    if (parent && !parent.carrier && (parent.up || !links.get(dial.parent)?.settings.get("up")))
      return { on: "carrier", reason: `its parent ${dial.parent} ${parent.up ? "has no carrier" : "is down"}` };
    if (obstacle) return { on: "helper", reason: obstacle };
    return isThere(name) ? { on: "conflict", reason: `${name} cannot be made, since the name is taken` } : undefined;
  }

  /** As the planner will see it, or it would start one that has just ended, without a pause. */
  private runningDial(name: string): Dial | undefined {
    const find = () => this.context.observed.item("pppd", HOST_WIDE, name);
    if (this.dialler.isRunning(name) !== (find() !== undefined)) this.context.forget(["pppd"]);
    return find()?.values as Dial | undefined;
  }

  /** pppd does not print the MTU that it has agreed on. It has set it by the time that the link has its address. */
  private noteSession({ name, link }: PppoeLink): void {
    const { observed, log } = this.context;
    const [session, present] = [this.dialler.sessionOf(name), observed.linkNamed(name)];
    const addresses = [...(observed.addresses.get(present?.index ?? 0)?.values() ?? [])];
    const isSeen = addresses.some(({ address }) => address === (session?.ipv4 ?? session?.ipv6)?.address);
    const mtu = session?.mtu ?? (isSeen ? Number(present?.settings.get("mtu")) : undefined);
    if (session?.mtu === undefined && mtu !== undefined && mtu < (link.mtu ?? 0))
      log.warn(`${name} has an MTU of ${mtu}, since its peer or its parent does not allow ${link.mtu}`);
    this.dialler.note(name, session && { ...session, mtu });
  }

  private watch(): void {
    const hasChanged = ([name, session]: [string, PppSession | undefined]): boolean =>
      JSON.stringify(this.dialler.sessionOf(name)) !== JSON.stringify(session);
    if ([...this.sessions].some(hasChanged)) this.context.onNews();
  }

  private stopWatching(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }
}

/** In order of name. */
function pppoeLinks(helped: readonly Helped[]): PppoeLink[] {
  const links = new Map<string, PppoeLink>();
  for (const { linkName: name, profile } of helped) {
    const { link, pppoe } = profile.document;
    if (link && pppoe && !links.has(name)) links.set(name, { name, profile: profile.id, link, pppoe });
  }
  return [...links.values()].sort((one, other) => (one.name < other.name ? -1 : 1));
}

/** The cache may be a moment behind pppd. */
function isThere(linkName: string): boolean {
  return existsSync(`/proc/sys/net/ipv4/conf/${linkName}`);
}
