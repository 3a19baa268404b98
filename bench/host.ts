/** A host for one run, and what its kernel holds. */
import { readFileSync } from "node:fs";
import { Folder } from "../test/support/folder.js";
import { Namespace } from "../test/support/namespace.js";
import type { Files } from "./formats.js";
import { GATEWAY, type Workload } from "./workload.js";

/** The kernel gives an address a local, a broadcast and a subnet route, and loopback has as many. */
const ROUTES_PER_ADDRESS = 3;

/** The kernel clears a dead namespace in the background, under a lock that the next run would wait for. */
const DELETE_LINKS = `ls /sys/class/net | sed -n '/^lo$/!s/.*/link set dev & group 1/p' | ip -force -batch -
  ip link delete group 1`;

/** Runs `measure` on a new host that has an unconfigured link `v0` with its cable plugged in. */
export async function onNewHost<T>(measure: (host: Namespace) => T | Promise<T>): Promise<T> {
  const host = await Namespace.create();
  try {
    host.sh("ip link add v0 type veth peer name v1; ip link set dev v1 up");
    return await measure(host);
  } finally {
    host.run(["sh", "-c", DELETE_LINKS]);
    await host.destroy();
  }
}

/** Writes into the host's own /etc or /run. They are in memory, so no figure includes a disk. */
export function writeFiles(host: Namespace, folder: string, files: Files): void {
  const inside = new Folder(`/proc/${host.pid}/root${folder}`);
  for (const [name, text] of Object.entries(files)) inside.write(name, text);
}

/** Cheap enough to poll, unlike a dump, and it cannot overflow, unlike a stream of events. */
export function countIpv4Routes(host: Namespace): number {
  const statistics = readFileSync(`/proc/${host.pid}/net/fib_triestat`, "utf8");
  return Number(/Main:[\s\S]*?Prefixes:\s+(\d+)/.exec(statistics)?.[1]);
}

export function seemsToHold(host: Namespace, { routes, bridges }: Workload): boolean {
  return countIpv4Routes(host) >= routes + (bridges + 2) * ROUTES_PER_ADDRESS;
}

/** A figure means nothing unless the work was done. */
export function holds(host: Namespace, { routes, bridges }: Workload): boolean {
  return (
    countLines(host, `ip -4 route show via ${GATEWAY}`) === routes &&
    countLines(host, "ip -4 -o address show up to 172.16.0.0/12") === bridges
  );
}

export function countLines(host: Namespace, command: string): number {
  return Number(host.sh(`${command} | wc -l`));
}
