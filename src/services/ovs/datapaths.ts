import { existsSync } from "node:fs";
import { withGeneric } from "../../platform/linux/generic.js";

export function needOf(datapath: unknown): string {
  return datapath === "system" ? 'the kernel module openvswitch, unlike "netdev"' : "/dev/net/tun";
}

/** What this host lacks for that datapath, if anything. */
export function lackFor(datapath: string): string | undefined {
  const isThere =
    datapath === "system" ? withGeneric((generic) => generic.has("ovs_datapath")) : existsSync("/dev/net/tun");
  return isThere ? undefined : needOf(datapath);
}
