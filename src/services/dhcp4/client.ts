/** RFC 2131's client, for as long as the link has a carrier. It only reports leases; the planner applies them. */
import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { addressBytes } from "../../model/ip.js";
import { type Lease4, leaseClock } from "../../model/lease.js";
import { ANCILLARY, type Demand, LinkSocket } from "../../platform/linux/link-socket.js";
import { bigEndian } from "../../platform/linux/wire.js";
import { rivalFor } from "../conflict/probe.js";
import { ask, backOff, sleepUntil, type Wire } from "../wire/exchange.js";
import { broadcastDatagram, HEADERS_SIZE, PORTS, payloadOf, UDP } from "./datagram.js";
import { leaseOf, serverOf } from "./lease.js";
import { decodeReply, encodeRequest, FIELD, OPTION, TYPE } from "./message.js";

const ETHERTYPE_IPV4 = 0x0800;
const EVERYONE = "ff:ff:ff:ff:ff:ff";
const WAIT_MS = { first: 1000, most: 64_000, afterDecline: 10_000, leastRenewal: 60_000 } as const;
/** RFC 3442 wants the routes asked for before the routers. */
const PARAMETERS = [
  OPTION.SUBNET_MASK,
  OPTION.ROUTES,
  OPTION.ROUTERS,
  OPTION.NAME_SERVERS,
  OPTION.HOSTNAME,
  OPTION.DOMAIN,
  OPTION.MTU,
  OPTION.NTP_SERVERS,
  OPTION.SEARCH,
  OPTION.MICROSOFT_ROUTES,
];

export interface Dhcp4Settings {
  /** In hex; "" to send none. */
  clientId: string;
  hostname?: string;
  vendorClass?: string;
  mudUrl?: string;
  wantsBroadcast: boolean;
  probes: boolean;
}

export interface Dhcp4Start {
  lease?: Lease4;
  /** The link may be on another network than the lease is from. */
  isDoubtful: boolean;
  /** The address to ask for, if there is no lease. */
  wish?: string;
  mtu: number;
}

interface Query {
  type: number;
  xid?: number;
  /** The address that the client has, and the one that it asks for. */
  has?: string;
  wants?: string;
  /** The server whose offer is taken. */
  chosen?: string;
  /** Sent to this server only. */
  to?: string;
}

export class Dhcp4Client {
  private wish: string | undefined;

  constructor(
    private readonly wire: Wire,
    private readonly settings: Dhcp4Settings,
    private readonly start: Dhcp4Start,
    private readonly report: (lease: Lease4 | undefined) => void,
  ) {
    this.wish = start.lease?.address ?? start.wish;
  }

  async run(): Promise<never> {
    let { lease } = this.start;
    if (lease && this.start.isDoubtful) lease = await this.verify(lease);
    for (;;) lease = lease ? await this.extend(lease) : await this.acquire();
  }

  /** INIT-REBOOT. Another network's server may keep silent, so any lease is asked for next, while this one stands. */
  private async verify(lease: Lease4): Promise<Lease4 | undefined> {
    const answer = await this.query(
      { type: TYPE.REQUEST, wants: lease.address },
      backOff(WAIT_MS.first, WAIT_MS.most, { tries: 2 }),
    );
    return answer === undefined ? this.acquire(lease) : this.conclude(answer, lease);
  }

  private async acquire(held?: Lease4): Promise<Lease4> {
    for (const pause of backOff(WAIT_MS.first, WAIT_MS.most)) {
      const xid = randomInt(2 ** 32);
      const offer = await this.query(
        { type: TYPE.DISCOVER, xid, wants: this.wish },
        backOff(WAIT_MS.first, WAIT_MS.most),
      );
      const request = typeof offer === "object" && {
        type: TYPE.REQUEST,
        xid,
        wants: offer.address,
        chosen: offer.server,
      };
      const answer = request && (await this.query(request, backOff(WAIT_MS.first, WAIT_MS.most, { tries: 4 })));
      const lease = answer ? await this.conclude(answer, held) : undefined;
      if (lease) return lease;
      if (answer) held = undefined;
      await sleep(pause, undefined, { signal: this.wire.signal });
    }
    throw new TypeError("the back-off has no end");
  }

  /** RENEWING, then REBINDING. */
  private async extend(lease: Lease4): Promise<Lease4 | undefined> {
    const request = { type: TYPE.REQUEST, has: lease.address };
    await sleepUntil(Math.max(lease.renewAt, Math.min(leaseClock() + 1, lease.validUntil)), this.wire.signal);
    const answer =
      (await this.query({ ...request, to: lease.server }, halvings(lease.rebindAt, lease))) ??
      (await this.query(request, halvings(lease.validUntil, lease)));
    if (answer) return this.conclude(answer, lease);
    this.wire.warn(`the lease of ${lease.address} has run out`);
    this.report(undefined);
    return undefined;
  }

  private async conclude(answer: Lease4 | "refused", held: Lease4 | undefined): Promise<Lease4 | undefined> {
    const { wire, settings } = this;
    const isNew = answer !== "refused" && !wire.hasAddress(answer.address);
    const rival = isNew && settings.probes ? await rivalFor(wire, answer.address) : undefined;
    const lease = answer === "refused" || rival !== undefined ? undefined : answer;
    this.wish = lease?.address;
    if (answer === "refused" && held) wire.warn(`the DHCP server has withdrawn ${held.address}`);
    if (lease ?? held) this.report(lease);
    if (answer !== "refused" && rival !== undefined) {
      wire.warn(`another host (${rival}) has ${answer.address}, which the DHCP server has leased; it is declined`);
      await this.query({ type: TYPE.DECLINE, wants: answer.address, chosen: answer.server }, [0]);
      await sleep(WAIT_MS.afterDecline, undefined, { signal: wire.signal });
    }
    return lease;
  }

  private async query(query: Query, waits: Iterable<number>): Promise<Lease4 | "refused" | undefined> {
    const { wire, settings } = this;
    const { type, xid = randomInt(2 ** 32), has, chosen, to } = query;
    const demands: Demand[] = [
      [ANCILLARY.IFINDEX, 4, wire.index],
      [9, 1, UDP],
      [22, 2, PORTS.own],
      [HEADERS_SIZE + FIELD.XID, 4, xid],
    ];
    // It also keeps the kernel from answering the server's unicast with an ICMP error.
    const routed = has === undefined ? undefined : tryUdp(wire.index);
    let sentAt = 0;
    const read = (bytes: Buffer): Lease4 | "refused" | undefined => {
      const payload = payloadOf(bytes);
      const reply = payload && decodeReply(payload);
      if (reply?.xid !== xid || reply.mac !== wire.mac) return void wire.dropped();
      if (chosen !== undefined && (serverOf(reply) ?? chosen) !== chosen) return undefined;
      if (type === TYPE.REQUEST && reply.type === TYPE.NAK) return "refused";
      if (reply.type !== (type === TYPE.DISCOVER ? TYPE.OFFER : TYPE.ACK)) return undefined;
      return leaseOf(reply, settings.clientId, sentAt) ?? void wire.dropped();
    };
    try {
      const socket = LinkSocket.packets(wire.index, ETHERTYPE_IPV4, demands);
      const send = (elapsedMs: number): void => {
        const wantsBroadcast = settings.wantsBroadcast && has === undefined;
        const message = encodeRequest({
          xid,
          seconds: Math.floor(elapsedMs / 1000),
          mac: wire.mac,
          wantsBroadcast,
          address: has,
          options: this.optionsFor(query),
        });
        sentAt = leaseClock();
        if (routed && to !== undefined) routed.send(message, to);
        else socket.send(broadcastDatagram(message, has ?? "0.0.0.0"), EVERYONE);
      };
      return await ask({ socket, send, waits, read }, wire.signal);
    } finally {
      routed?.close();
    }
  }

  private optionsFor({ type, wants, chosen }: Query): Map<number, Buffer> {
    const { clientId, hostname, vendorClass, mudUrl } = this.settings;
    const options = new Map<number, Buffer>([[OPTION.TYPE, Buffer.of(type)]]);
    if (clientId !== "") options.set(OPTION.CLIENT_ID, Buffer.from(clientId, "hex"));
    if (wants !== undefined) options.set(OPTION.REQUESTED_ADDRESS, addressBytes(wants));
    if (chosen !== undefined) options.set(OPTION.SERVER, addressBytes(chosen));
    if (type === TYPE.DECLINE) return options;
    options
      .set(OPTION.PARAMETERS, Buffer.from(PARAMETERS))
      .set(OPTION.MAX_SIZE, bigEndian(Math.min(Math.max(this.start.mtu, 576), 9000), 2));
    for (const [code, text] of [
      [OPTION.HOSTNAME, hostname],
      [OPTION.VENDOR_CLASS, vendorClass],
      [OPTION.MUD_URL, mudUrl],
    ] as const)
      if (text !== undefined) options.set(code, Buffer.from(text));
    return options;
  }
}

/** Half of the time that is left, but not less than a minute, unless one lost packet would then cost the lease. */
function* halvings(until: number, { seconds }: Lease4): Generator<number> {
  const leastMs = Math.min(WAIT_MS.leastRenewal, Math.max(WAIT_MS.first, (1000 * seconds) / 16));
  for (let leftMs = 1000 * (until - leaseClock()); leftMs > 0; leftMs = 1000 * (until - leaseClock()))
    yield Math.min(Math.max(leftMs / 2, leastMs), leftMs + 10);
}

/** Without the port, as when another client has it, renewals go by broadcast. */
function tryUdp(linkIndex: number): LinkSocket | undefined {
  try {
    return LinkSocket.udp(linkIndex, "ipv4", PORTS);
  } catch {
    return undefined;
  }
}
