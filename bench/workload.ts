import { readFileSync } from "node:fs";
import { Namespace } from "../test/support/namespace.js";

const ADDRESS = "192.0.2.1/24";
const GATEWAY = "192.0.2.2";

/** What the kernel adds by itself: 192.0.2.0/24, and the local and broadcast routes of it and of loopback. */
const KERNEL_ROUTES = 6;

export function destination(index: number): string {
  return `10.${index >> 16}.${(index >> 8) & 255}.${index & 255}`;
}

function destinations(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${destination(index)}/32`);
}

export function profileText(routeCount: number): string {
  const routes = destinations(routeCount).map((to) => ({ to, via: GATEWAY }));
  return JSON.stringify({ jsonSchemaVersions: ["core-1"], link: { name: "v0" }, addresses: [ADDRESS], routes });
}

export function batchText(routeCount: number): string {
  const routes = destinations(routeCount).map((to) => `route add ${to} via ${GATEWAY}\n`);
  return `link set dev v0 up\naddress add ${ADDRESS} dev v0\n${routes.join("")}`;
}

/** Runs `measure` on a new host that has an unconfigured link `v0` with its cable plugged in. */
export async function onNewHost<T>(measure: (host: Namespace) => T | Promise<T>): Promise<T> {
  const host = await Namespace.create();
  try {
    host.sh("ip link add v0 type veth peer name v1; ip link set dev v1 up");
    return await measure(host);
  } finally {
    await host.destroy();
  }
}

/** Cheap enough to poll, unlike a dump, and it cannot overflow, unlike a stream of events. */
export function hasRoutes(host: Namespace, count: number): boolean {
  const statistics = readFileSync(`/proc/${host.pid}/net/fib_triestat`, "utf8");
  return Number(/Main:[\s\S]*?Prefixes:\s+(\d+)/.exec(statistics)?.[1]) >= count + KERNEL_ROUTES;
}

/** A figure means nothing unless the work was done. */
export function requireRoutes(host: Namespace, count: number): void {
  const found = Number(host.sh(`ip -4 route show via ${GATEWAY} | wc -l`));
  if (found !== count) throw new Error(`the kernel has ${found} routes, not ${count}`);
}

export function megabytesOf(processStatus: string, field: "VmRSS" | "VmHWM"): number {
  return (Number(new RegExp(`${field}:\\s+(\\d+)`).exec(processStatus)?.[1]) * 1024) / 1e6;
}
