/** Which of Open vSwitch's daemons run in this network namespace. The database's socket can be reached from any. */
import { realpathSync } from "node:fs";
import { basename, dirname } from "node:path";
import { textOf } from "../../platform/linux/lenient-files.js";

export const DATABASE_SOCKET = "db.sock";

/** The flags of a socket that listens. One that a client here has connected is listed under the server's path too. */
const LISTENER = /^\S+ \S+ \S+ 00010000 \S+ \S+ +\d+ (\/.*)$/gm;
/** Its control socket, and each bridge's for OpenFlow. */
const SWITCH_SOCKET = /^ovs-vswitchd.*\.ctl$|\.mgmt$/;

export interface Presence {
  database: boolean;
  switch: boolean;
}

/** OVS_RUNDIR is what Open vSwitch's own programs go by. */
export function runFolder(): string {
  return process.env.OVS_RUNDIR || "/var/run/openvswitch";
}

export function presenceIn(folder: string): Presence {
  const paths = Array.from((textOf("/proc/self/net/unix") ?? "").matchAll(LISTENER), ([, path = ""]) => path);
  const listens = (fits: (name: string) => boolean): boolean =>
    paths.some((path) => fits(basename(path)) && realPathOf(dirname(path)) === realPathOf(folder));
  return {
    database: listens((name) => name === DATABASE_SOCKET),
    switch: listens((name) => SWITCH_SOCKET.test(name)),
  };
}

/** Of what exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}
