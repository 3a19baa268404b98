/** RFC 8415's client, for as long as the link has a carrier and a link-local address. */
import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type Lease6, leaseClock } from "../../model/lease.js";
import { LinkSocket } from "../../platform/linux/link-socket.js";
import { bigEndian } from "../../platform/linux/wire.js";
import { rivalFor } from "../conflict/probe.js";
import { ask, backOff, sleepUntil, type Wire } from "../wire/exchange.js";
import { encodeName } from "../wire/names.js";
import { informationOf, leaseOf } from "./lease.js";
import {
  addressAssociation,
  decodeReply,
  OPTION,
  option,
  prefixAssociation,
  type Reply,
  STATUS,
  TYPE,
} from "./message.js";

const PORTS = { own: 546, theirs: 547 } as const;
const ALL_SERVERS = "ff02::1:2";
const WAIT_MS = { first: 1000, most: 120_000, firstRenewal: 10_000, mostRenewal: 600_000 } as const;
const SERVER_UPDATES_DNS = 1;
const HIGHEST_PREFERENCE = 255;

export interface Dhcp6Settings {
  /** The DUID, in hex. */
  clientId: string;
  iaid: number;
  wantsAddress: boolean;
  /** The length to ask for, or 0 for any. Absent if no prefix is wanted. */
  prefixLength?: number;
  hostname?: string;
  mudUrl?: string;
}

type Held = Pick<Lease6, "addresses" | "prefixes">;

const NOTHING: Held = { addresses: [], prefixes: [] };

export class Dhcp6Client {
  private pace: Pick<Reply, "solicitEvery" | "informEvery"> = {};

  constructor(
    private readonly wire: Wire,
    private readonly settings: Dhcp6Settings,
    private readonly start: { lease?: Lease6; isDoubtful: boolean },
    private readonly report: (lease: Lease6 | undefined) => void,
  ) {}

  async run(): Promise<never> {
    const { wantsAddress, prefixLength } = this.settings;
    if (!wantsAddress && prefixLength === undefined) return this.keepInformed();
    let { lease } = this.start;
    // One that was given on other terms stands only until there is a new one.
    const isOutgrown = lease && lease.askedFor !== this.wish() && this.lacksOf(lease) > 0;
    if (lease?.clientId !== this.settings.clientId || isOutgrown) lease = await this.acquire(lease);
    else if (this.start.isDoubtful) lease = await this.verify(lease);
    for (;;) lease = lease ? await this.extend(lease) : await this.acquire();
  }

  private async keepInformed(): Promise<never> {
    for (;;) {
      const reply = await this.query(
        TYPE.INFORMATION,
        [],
        this.paced("informEvery"),
        ({ status }) => status === STATUS.SUCCESS,
      );
      const information = reply && informationOf(reply, leaseClock());
      this.report(information);
      await sleepUntil(information?.renewAt ?? 0, this.wire.signal);
    }
  }

  /** A prefix cannot be confirmed, only bound anew. If no server answers, the lease stands. */
  private async verify(lease: Lease6): Promise<Lease6 | undefined> {
    const waits = backOff(WAIT_MS.first, WAIT_MS.most, { tries: 3 });
    const isConfirmable = this.settings.prefixLength === undefined && lease.addresses.length > 0;
    const reply = await this.query(
      isConfirmable ? TYPE.CONFIRM : TYPE.REBIND,
      this.associations(lease),
      waits,
      isDecisive,
    );
    return !reply || (isConfirmable && reply.status === STATUS.SUCCESS) ? lease : this.conclude(reply, lease);
  }

  private async acquire(hints: Held = NOTHING): Promise<Lease6> {
    for (const pause of backOff(WAIT_MS.first, WAIT_MS.most)) {
      const offer = await this.solicit(hints);
      const reply = offer && (await this.request(offer.server, offer));
      const lease = reply && (await this.conclude(reply, undefined));
      if (lease) return lease;
      await sleep(pause, undefined, { signal: this.wire.signal });
    }
    throw new TypeError("the back-off has no end");
  }

  /** Until the first wait is over, a better server may still answer. After that any will do. */
  private async solicit(hints: Held): Promise<Lease6 | undefined> {
    let best: { offer: Lease6; rank: number } | undefined;
    let sendings = 0;
    const paced = this.paced("solicitEvery");
    function* waits(): Generator<number> {
      for (const wait of paced) {
        if (best) return;
        sendings++;
        yield wait;
      }
    }
    await this.query(TYPE.SOLICIT, this.associations(hints), waits(), (reply) => {
      const offer = leaseOf(reply, undefined, leaseClock());
      if (!offer) return false;
      const rank = reply.preference - (HIGHEST_PREFERENCE + 1) * this.lacksOf(offer);
      if (!best || rank > best.rank) best = { offer, rank };
      return sendings > 1 || reply.preference === HIGHEST_PREFERENCE;
    });
    return best?.offer;
  }

  private wish(): string {
    const { wantsAddress, prefixLength } = this.settings;
    return [wantsAddress && "address", prefixLength !== undefined && "prefix"].filter(Boolean).join(" ");
  }

  /** How many of the wanted kinds, address and prefix, it lacks. */
  private lacksOf({ addresses, prefixes }: Held): number {
    const { wantsAddress, prefixLength } = this.settings;
    return Number(wantsAddress && addresses.length === 0) + Number(prefixLength !== undefined && prefixes.length === 0);
  }

  private *paced(kind: "solicitEvery" | "informEvery"): Generator<number> {
    for (let delay: number = WAIT_MS.first; ; delay *= 2) {
      const seconds = this.pace[kind];
      delay = Math.min(delay, seconds === undefined ? WAIT_MS.most : 1000 * seconds);
      yield* backOff(delay, delay, { tries: 1 });
    }
  }

  private async extend(lease: Lease6): Promise<Lease6 | undefined> {
    const until = (time: number) => backOff(WAIT_MS.firstRenewal, WAIT_MS.mostRenewal, { until: time });
    await sleepUntil(Math.max(lease.renewAt, leaseClock() + 1), this.wire.signal);
    const reply =
      (await this.query(
        TYPE.RENEW,
        [serverOption(lease.server), ...this.associations(lease)],
        until(lease.rebindAt),
        isDecisive,
      )) ?? (await this.query(TYPE.REBIND, this.associations(lease), until(lease.validUntil), isDecisive));
    if (reply) return this.conclude(reply, lease);
    this.wire.warn("the DHCPv6 lease has run out");
    this.report(undefined);
    return undefined;
  }

  private async conclude(first: Reply, held: Lease6 | undefined): Promise<Lease6 | undefined> {
    const { wire } = this;
    // A server that has lost its records may give the same again.
    const isForgotten = held && [first.addresses, first.prefixes].some((one) => one?.status === STATUS.NO_BINDING);
    const reply = (isForgotten && (await this.request(first.server, held))) || first;
    const isElsewhere = [reply, reply.addresses, reply.prefixes].some((one) => one?.status === STATUS.NOT_ON_LINK);
    let lease = leaseOf(reply, isElsewhere ? undefined : held, leaseClock());
    for (const granted of lease?.addresses.filter(({ address }) => !wire.hasAddress(address)) ?? []) {
      const rival = await rivalFor(wire, granted.address);
      if (rival === undefined) continue;
      wire.warn(`another host (${rival}) has ${granted.address}, which the DHCPv6 server has leased; it is declined`);
      await this.query(
        TYPE.DECLINE,
        [serverOption(reply.server), addressAssociation(this.settings.iaid, [granted])],
        backOff(WAIT_MS.first, WAIT_MS.most, { tries: 2 }),
        Boolean,
      );
      lease = lease && { ...lease, addresses: lease.addresses.filter((one) => one !== granted) };
    }
    if (lease?.addresses.length === 0 && lease.prefixes.length === 0) lease = undefined;
    lease &&= { ...lease, askedFor: this.wish() };
    if (lease ?? held) this.report(lease);
    return lease;
  }

  private request(server: string, held: Held): Promise<Reply | undefined> {
    const waits = backOff(WAIT_MS.first, WAIT_MS.most, { tries: 5 });
    return this.query(
      TYPE.REQUEST,
      [serverOption(server), ...this.associations(held)],
      waits,
      (reply) => reply.server === server,
    );
  }

  private associations({ addresses, prefixes }: Held): Buffer[] {
    const { iaid, wantsAddress, prefixLength } = this.settings;
    const wish = prefixes.length === 0 && prefixLength ? [{ address: "::", length: prefixLength }] : prefixes;
    return [
      ...(wantsAddress ? [addressAssociation(iaid, addresses)] : []),
      ...(prefixLength === undefined ? [] : [prefixAssociation(iaid, wish)]),
    ];
  }

  private query(
    type: number,
    options: readonly Buffer[],
    waits: Iterable<number>,
    accepts: (reply: Reply) => unknown,
  ): Promise<Reply | undefined> {
    const { wire } = this;
    const { clientId, iaid } = this.settings;
    const xid = randomInt(2 ** 24);
    const socket = LinkSocket.udp(wire.index, "ipv6", PORTS);
    const send = (elapsedMs: number): void => {
      const elapsed = option(OPTION.ELAPSED, bigEndian(Math.min(Math.floor(elapsedMs / 10), 0xffff), 2));
      const head = [
        Buffer.of(type),
        bigEndian(xid, 3),
        option(OPTION.CLIENT_ID, Buffer.from(clientId, "hex")),
        elapsed,
      ];
      socket.send(Buffer.concat([...head, ...options, ...this.wishesIn(type)]), ALL_SERVERS);
    };
    const read = (bytes: Buffer): Reply | undefined => {
      const reply = decodeReply(bytes, iaid);
      if (!reply) return void wire.dropped();
      const isAnswer =
        reply.xid === xid &&
        reply.clientId === clientId &&
        reply.type === (type === TYPE.SOLICIT ? TYPE.ADVERTISE : TYPE.REPLY);
      if (!isAnswer) return undefined;
      // Even a server that has nothing to give may set the pace.
      const { solicitEvery = this.pace.solicitEvery, informEvery = this.pace.informEvery } = reply;
      this.pace = { solicitEvery, informEvery };
      return accepts(reply) ? reply : undefined;
    };
    return ask({ socket, send, waits, read }, wire.signal);
  }

  private wishesIn(type: number): Buffer[] {
    const { hostname, mudUrl } = this.settings;
    if (type === TYPE.CONFIRM || type === TYPE.DECLINE) return [];
    const isStateful = type !== TYPE.INFORMATION;
    const requested = [
      OPTION.NAME_SERVERS,
      OPTION.SEARCH,
      ...(isStateful ? [OPTION.SOL_MAX_RT] : [OPTION.REFRESH, OPTION.INF_MAX_RT]),
    ];
    return [
      option(OPTION.REQUESTED, ...requested.map((code) => bigEndian(code, 2))),
      ...(hostname !== undefined && isStateful
        ? [option(OPTION.FQDN, Buffer.of(SERVER_UPDATES_DNS), encodeName(hostname))]
        : []),
      ...(mudUrl === undefined ? [] : [option(OPTION.MUD_URL, Buffer.from(mudUrl))]),
    ];
  }
}

/** Any other status is a server's own trouble, and says nothing of the lease. */
function isDecisive({ status }: Reply): boolean {
  return status === STATUS.SUCCESS || status === STATUS.NOT_ON_LINK;
}

function serverOption(server: string): Buffer {
  return option(OPTION.SERVER_ID, Buffer.from(server, "hex"));
}
