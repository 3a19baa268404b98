/** One attempt of each kind of probe. Each makes a new connection, since an old one says little about the new network. */
import { Resolver } from "node:dns/promises";
import { once } from "node:events";
import { connect } from "node:net";
import { ping } from "../../platform/linux/ping.js";

const ATTEMPT_MS = 2000;

export async function checkPing(target: string, indexOf: (linkName: string) => number | undefined): Promise<void> {
  const [address = "", linkName] = target.split("%");
  await ping(address, linkName === undefined ? 0 : (indexOf(linkName) ?? 0), ATTEMPT_MS);
}

export async function checkTcp(target: string): Promise<void> {
  const colon = target.lastIndexOf(":");
  const socket = connect({
    host: target.slice(0, colon).replace(/^\[|\]$/g, ""),
    port: Number(target.slice(colon + 1)),
  });
  const timer = setTimeout(() => socket.destroy(new Error("no answer")), ATTEMPT_MS);
  try {
    await once(socket, "connect");
  } finally {
    clearTimeout(timer);
    socket.destroy();
  }
}

/** Asks the name servers themselves: /etc/hosts would answer on any network. */
export async function checkDns(name: string): Promise<void> {
  const resolver = new Resolver({ timeout: ATTEMPT_MS, tries: 1 });
  try {
    await Promise.any([resolver.resolve4(name), resolver.resolve6(name)]);
  } catch (error) {
    throw error instanceof AggregateError ? error.errors[0] : error;
  } finally {
    resolver.cancel();
  }
}

/** Any status below 500 shows that the server was reached, and not just a proxy in front of it. */
export async function checkHttp(url: string): Promise<void> {
  const { get } = await (url.startsWith("https:") ? import("node:https") : import("node:http"));
  const request = get(url, { agent: false }).on("error", () => undefined);
  const timer = setTimeout(() => request.destroy(new Error("no answer")), 2 * ATTEMPT_MS);
  try {
    const [{ statusCode }] = await once(request, "response");
    if (statusCode >= 500) throw new Error(`status ${statusCode}`);
  } finally {
    clearTimeout(timer);
    request.destroy();
  }
}
