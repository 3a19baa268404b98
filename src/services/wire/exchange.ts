/** What the protocols share: a link, and asking until there is an answer. */
import { setTimeout as sleep } from "node:timers/promises";
import { sinceBoot } from "../../model/duration.js";
import { leaseClock } from "../../model/lease.js";
import type { LinkSocket } from "../../platform/linux/link-socket.js";

/** One link, as a protocol sees it. */
export interface Wire {
  index: number;
  /** "" on a link that has none. */
  mac: string;
  /** Ends the protocol, at any point. */
  signal: AbortSignal;
  /** Counts a packet that was malformed, or made no sense. */
  dropped(): void;
  /** Tells of what a user should know, such as a conflict. */
  warn(message: string): void;
  isOwnMac(mac: string): boolean;
  /** Whether the link has it already. */
  hasAddress(address: string): boolean;
}

export interface Question<Answer> {
  socket: LinkSocket;
  send(elapsedMs: number): void;
  /** How long to wait after each sending, in milliseconds. */
  waits: Iterable<number>;
  /** Undefined for a packet that is no answer. */
  read(bytes: Buffer): Answer | undefined;
}

/** Closes the socket. Undefined if the waits run out. */
export async function ask<Answer>(
  { socket, send, waits, read }: Question<Answer>,
  signal: AbortSignal,
): Promise<Answer | undefined> {
  const start = sinceBoot();
  const delays = waits[Symbol.iterator]();
  let timer: NodeJS.Timeout | undefined;
  let abort = (): void => undefined;
  try {
    signal.throwIfAborted();
    return await new Promise<Answer | undefined>((resolve, reject) => {
      abort = () => reject(signal.reason);
      signal.addEventListener("abort", abort);
      socket.listen((bytes) => {
        const answer = read(bytes);
        if (answer !== undefined) resolve(answer);
      });
      const again = (): void => {
        const delay = delays.next();
        if (delay.done) return void resolve(undefined);
        send(sinceBoot() - start);
        timer = setTimeout(again, Math.min(delay.value, LONGEST_SLEEP_MS));
      };
      again();
    });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", abort);
    socket.close();
  }
}

/** Hands each packet on until the signal comes. */
export async function overhear(
  socket: LinkSocket,
  onPacket: (bytes: Buffer) => void,
  signal: AbortSignal,
): Promise<void> {
  const read = (bytes: Buffer): undefined => void onPacket(bytes);
  await ask({ socket, send: () => undefined, waits: backOff(LONGEST_SLEEP_MS, LONGEST_SLEEP_MS), read }, signal);
}

const LONGEST_SLEEP_MS = 86_400_000;

/** Doubles, give or take a tenth so that hosts do not fall into step. `until` is on the lease clock. */
export function* backOff(
  firstMs: number,
  mostMs: number,
  { tries = Number.POSITIVE_INFINITY, until = Number.POSITIVE_INFINITY } = {},
): Generator<number> {
  for (let count = 0; count < tries && leaseClock() < until; count++) {
    const delay = Math.min(firstMs * 2 ** count, mostMs) * (0.9 + 0.2 * Math.random());
    yield Math.min(delay, 1000 * (until - leaseClock()) + 10);
  }
}

export async function sleepUntil(time: number, signal: AbortSignal): Promise<void> {
  while (leaseClock() < time)
    await sleep(Math.min(1000 * (time - leaseClock()) + 10, LONGEST_SLEEP_MS), undefined, { signal });
}
