import { type Lease6, LONGEST_LIFETIME } from "../../model/lease.js";
import type { Association, Reply } from "./message.js";

/** RFC 8415's bounds for asking again for mere information. */
const REFRESH_SECONDS = { least: 600, usual: 86_400 } as const;
const MOST_HELD = 8;
const LEAST_SECONDS = 4;

type Held = Lease6["prefixes"];

/** What the reply leaves unmentioned stays until it ends. Undefined if nothing is left. */
export function leaseOf(reply: Reply, held: Lease6 | undefined, now: number): Lease6 | undefined {
  const addresses = updated(held?.addresses.map((one) => ({ ...one, length: 128 })) ?? [], reply.addresses, now);
  const prefixes = updated(held?.prefixes ?? [], reply.prefixes, now);
  const all = [...addresses, ...prefixes];
  if (all.length === 0) return undefined;
  const validUntil = Math.max(...all.map((one) => one.validUntil));
  const preferred = all
    .filter(({ preferredUntil }) => preferredUntil > now)
    .map(({ preferredUntil }) => preferredUntil);
  const span = Math.min(validUntil, ...preferred) - now;
  const timer = (key: "t1" | "t2", share: number): number => {
    const given = [reply.addresses, reply.prefixes].flatMap((one) =>
      one?.grants.length && one[key] > 0 ? one[key] : [],
    );
    const seconds = Math.min(...given);
    return now + (now + seconds < validUntil ? seconds : share * span);
  };
  const { clientId, server, servers, search } = reply;
  const rebindAt = timer("t2", 0.8);
  return {
    clientId,
    server,
    servers,
    search,
    addresses,
    prefixes,
    renewAt: Math.min(timer("t1", 0.5), rebindAt),
    rebindAt,
    validUntil,
  };
}

/** Information has no end: it stands until newer comes. */
export function informationOf(
  { clientId, server, servers, search, refresh = REFRESH_SECONDS.usual }: Reply,
  now: number,
): Lease6 {
  const renewAt = now + Math.max(refresh, REFRESH_SECONDS.least);
  return {
    clientId,
    server,
    servers,
    search,
    addresses: [],
    prefixes: [],
    renewAt,
    rebindAt: renewAt,
    validUntil: now + LONGEST_LIFETIME,
  };
}

function updated(held: Held, association: Association | undefined, now: number): Held {
  const byPrefix = new Map(held.map((one) => [`${one.address}/${one.length}`, one]));
  for (const { address, length, preferred, valid } of association?.grants ?? []) {
    byPrefix.delete(`${address}/${length}`);
    if (valid >= LEAST_SECONDS)
      byPrefix.set(`${address}/${length}`, {
        address,
        length,
        preferredUntil: now + preferred,
        validUntil: now + valid,
      });
  }
  return [...byPrefix.values()].filter(({ validUntil }) => validUntil > now + 1).slice(-MOST_HELD);
}
