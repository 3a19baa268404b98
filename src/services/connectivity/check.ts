/** One HTTP request, by one link only, whatever the routes prefer. */
import { lookup } from "node:dns/promises";
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { isIP, Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { canonicalAddress, familyOf } from "../../model/ip.js";
import { ERRNO, libc, must, SOCK_CLOEXEC, SOCK_NONBLOCK } from "../../platform/linux/libc.js";
import { bindToLink, socketAddress } from "../../platform/linux/link-socket.js";
import { AF } from "../../platform/linux/wire.js";

export type Connectivity = "none" | "limited" | "portal" | "full";

export interface Target {
  url: string;
  response?: string;
}

const SOCK_STREAM = 1;
const PATIENCE_MS = 10_000;
const NETWORK_AUTHENTICATION_REQUIRED = 511;

/** `reaches` tells whether the link has a route to an address. */
export async function checkConnectivity(
  target: Target,
  linkIndex: number,
  reaches: (address: string) => boolean,
  signal: AbortSignal,
): Promise<Connectivity> {
  const url = new URL(target.url);
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const ending = new AbortController();
  const end = (): void => ending.abort();
  signal.addEventListener("abort", end);
  const attempt = async (): Promise<Connectivity> => {
    const addresses = (await lookup(host, { all: true }))
      .flatMap(({ address }) => canonicalAddress(address) ?? [])
      .filter(reaches);
    const firstOfEach = ["ipv4", "ipv6"].flatMap(
      (family) => addresses.find((address) => familyOf(address) === family) ?? [],
    );
    if (firstOfEach.length === 0) return "none";
    return Promise.any(
      firstOfEach.map((address) => fetchThrough(url, host, address, linkIndex, target.response, ending.signal)),
    );
  };
  try {
    return await Promise.race([attempt(), sleep(PATIENCE_MS, "limited" as const, { signal: ending.signal })]);
  } catch {
    signal.throwIfAborted();
    return "limited";
  } finally {
    signal.removeEventListener("abort", end);
    end();
  }
}

async function fetchThrough(
  url: URL,
  host: string,
  address: string,
  linkIndex: number,
  expected: string | undefined,
  signal: AbortSignal,
): Promise<Connectivity> {
  const isSecure = url.protocol === "https:";
  const [{ get }, tls] = await Promise.all([import("node:http"), isSecure ? import("node:tls") : undefined]);
  signal.throwIfAborted();
  const plain = connectThrough(address, Number(url.port) || (isSecure ? 443 : 80), linkIndex);
  signal.addEventListener("abort", () => plain.destroy());
  const socket =
    tls?.connect({ socket: plain, host, servername: isIP(host) ? undefined : host }).on("error", () => undefined) ??
    plain;
  const request = get({
    path: url.pathname + url.search,
    headers: { host: url.host },
    createConnection: () => socket,
    signal,
  });
  request.on("error", () => undefined);
  const answer: IncomingMessage = (await once(request, "response"))[0];
  const { statusCode: status = 0, headers } = answer;
  if (headers["x-networkmanager-status"] === "online") return "full";
  if (status >= 300) return status < 400 || status === NETWORK_AUTHENTICATION_REQUIRED ? "portal" : "limited";
  let body = "";
  for await (const chunk of expected === undefined ? [] : answer.setEncoding("utf8")) {
    body += chunk;
    if (body.length >= (expected?.length ?? 0)) break;
  }
  return body.startsWith(expected ?? "") ? "full" : "portal";
}

/** Node cannot bind a socket to a link, but takes one that is still connecting. */
function connectThrough(address: string, port: number, linkIndex: number): Socket {
  const fd = must(libc().socket(AF[familyOf(address)], SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0), "open a socket");
  try {
    bindToLink(fd, linkIndex);
    const result = libc().connect(fd, socketAddress(address, port, linkIndex));
    if (result !== -ERRNO.EINPROGRESS) must(result, "connect");
  } catch (error) {
    libc().close(fd);
    throw error;
  }
  return new Socket({ fd, readable: true, writable: true }).on("error", () => undefined);
}
