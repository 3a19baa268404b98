import { readFileSync } from "node:fs";
import { eventually } from "./eventually.js";
import { type Namespace, NETKEEL } from "./namespace.js";
import type { Background, Outcome } from "./processes.js";

const MARKER_TABLE = 987654;

/**
 * The kernel's events during `action`, as lines of `ip monitor`, such as `[ROUTE]Deleted 10.0.0.0/8 via …`. The
 * kernel's own doings are among them: carrier, and IPv6 link-local addresses a second or two after a link comes up.
 */
export async function recordChanges(host: Namespace, action: () => unknown): Promise<string[]> {
  const monitor = host.start(["ip", "-oneline", "monitor", "label", "link", "address", "route", "rule", "nexthop"]);
  try {
    await mark(host, monitor, "198.18.0.1");
    await action();
    await mark(host, monitor, "198.18.0.2");
  } finally {
    await monitor.stop();
  }
  const lines = monitor.stdout.split("\n").map((line) => line.trim());
  const start = lines.findLastIndex((line) => line.includes(`198.18.0.1 table ${MARKER_TABLE}`));
  const end = lines.findIndex((line) => line.includes(`198.18.0.2 table ${MARKER_TABLE}`));
  return lines.slice(start + 1, end);
}

/** Repeated until the monitor shows it, since nothing else tells when the monitor has begun to listen. */
function mark(host: Namespace, monitor: Background, address: string): Promise<void> {
  const route = `blackhole ${address} table ${MARKER_TABLE}`;
  return eventually(() => {
    if (monitor.stdout.includes(`Deleted ${route}`)) return;
    host.sh(`ip route add ${route}; ip route del ${route}`);
    throw new Error(`ip monitor shows no marker: ${monitor.stderr}`);
  });
}

const STRACE = ["strace", "--follow-forks", "--trace=sendto,sendmsg,sendmmsg,write,writev", "--abbrev=none"] as const;

/** Runs netkeel, and lists its netlink requests that would change something, such as `RTM_NEWROUTE`. */
export function traceWrites(host: Namespace, ...args: string[]): Outcome & { writes: string[] } {
  const log = host.files.pathOf("strace.log");
  const outcome = host.run([...STRACE, "--output", log, ...NETKEEL, ...args]);
  return { ...outcome, writes: writesIn(log) };
}

/** The same list for a running process during `action`. */
export async function traceWritesOf(host: Namespace, traced: Background, action: () => unknown): Promise<string[]> {
  const log = host.files.pathOf(`strace-${traced.pid}.log`);
  const tracer = host.start([...STRACE, "--output", log, "--attach", String(traced.pid)]);
  try {
    await eventually(() => {
      if (!tracer.stderr.includes("attached")) throw new Error(`strace has not attached: ${tracer.stderr}`);
    });
    await action();
  } finally {
    await tracer.stop();
  }
  return writesIn(log);
}

function writesIn(log: string): string[] {
  const types = readFileSync(log, "utf8").match(/(?<=nlmsg_type=)\w+/g) ?? [];
  // strace gives numbers when it cannot tell a socket's protocol, and those would count as no writes at all.
  if (types.some((type) => type.startsWith("0x"))) throw new Error("strace could not decode a netlink message");
  return types.filter((type) => /^RTM_(NEW|DEL|SET)/.test(type));
}
