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
    if (lease?.addresses.length === 0 && lease.prefixes.length === 0) lease = undefined;
    if (lease && this.start.isDoubtful) lease = await this.verify(lease);
    for (;;) lease = lease ? await this.extend(lease) : await this.acquire();
  }

  private async keepInformed(): Promise<never> {
    for (;;) {
      const reply = await this.query(
        TYPE.INFORMATION,
        [],
        backOff(WAIT_MS.first, WAIT_MS.most),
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

  private async acquire(): Promise<Lease6> {
    for (const pause of backOff(WAIT_MS.first, WAIT_MS.most)) {
      const offers = (reply: Reply): Lease6 | undefined => leaseOf(reply, undefined, leaseClock());
      const advertisement = await this.query(
        TYPE.SOLICIT,
        this.associations(NOTHING),
        backOff(WAIT_MS.first, WAIT_MS.most),
        offers,
      );
      const offer = advertisement && offers(advertisement);
      const reply = offer && (await this.request(offer.server, offer));
      const lease = reply && (await this.conclude(reply, undefined));
      if (lease) return lease;
      await sleep(pause, undefined, { signal: this.wire.signal });
    }
    throw new TypeError("the back-off has no end");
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
      return isAnswer && accepts(reply) ? reply : undefined;
    };
    return ask({ socket, send, waits, read }, wire.signal);
  }

  private wishesIn(type: number): Buffer[] {
    const { hostname, mudUrl } = this.settings;
    if (type === TYPE.CONFIRM || type === TYPE.DECLINE) return [];
    const isStateful = type !== TYPE.INFORMATION;
    const requested = [OPTION.NAME_SERVERS, OPTION.SEARCH, isStateful ? OPTION.SOL_MAX_RT : OPTION.REFRESH];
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
