/** How each program is given its files, started, and told of a change. */
import { prepareNetworkManager, program, startSystemBus } from "../test/peers/network-manager.js";
import { NETWORKD, prepareNetworkd } from "../test/peers/networkd.js";
import { type Namespace, NETKEEL } from "../test/support/namespace.js";
import { type Files, keyfiles, networkdUnits, profiles } from "./formats.js";
import { writeFiles } from "./host.js";
import { type Command, type Cost, runToEnd } from "./launch.js";
import type { Options, Trials } from "./sampling.js";
import type { Workload } from "./workload.js";

export interface Daemon {
  filesFor(work: Workload): Files;
  /** Where the file with the routes ends up. */
  routesFile: string;
  /** Installs the files of `folder`, and returns what starts the daemon. */
  prepare(host: Namespace, folder: string, willReload: boolean): Promise<Command>;
  /** A script that makes the running daemon act on a new `routesFile`. */
  reloadScript(host: Namespace): string;
}

const PROFILES = "/etc/netkeel/profiles";
const KEYFILE = "/etc/NetworkManager/system-connections/v0.nmconnection";
const NM = "org.freedesktop.NetworkManager";
const NM_PATH = "/org/freedesktop/NetworkManager";

const netkeel: Daemon = {
  filesFor: profiles,
  routesFile: `${PROFILES}/v0.json`,
  async prepare(host, folder) {
    host.sh(`mkdir /etc/netkeel; cp -r ${folder} ${PROFILES}`);
    return { argv: [...NETKEEL, "run"] };
  },
  reloadScript: () => "",
};

const networkd: Daemon = {
  filesFor: networkdUnits,
  routesFile: "/etc/systemd/network/v0.network",
  async prepare(host, folder, willReload) {
    prepareNetworkd(host, folder);
    // Without a bus it need not announce each change.
    if (willReload) await startSystemBus(host);
    return { argv: [NETWORKD], env: ["SYSTEMD_LOG_TARGET=console", "SYSTEMD_LOG_LEVEL=err"] };
  },
  reloadScript: () =>
    "busctl call org.freedesktop.network1 /org/freedesktop/network1 org.freedesktop.network1.Manager Reload",
};

const NetworkManager: Daemon = {
  filesFor: keyfiles,
  routesFile: KEYFILE,
  async prepare(host, folder) {
    await prepareNetworkManager(host, folder, "[logging]\nlevel=ERR\n");
    const [, libraries = "", path = ""] = program("NetworkManager");
    return { argv: [path, "--debug", "--system-config-dir=/run/none"], env: [libraries] };
  },
  // What `nmcli connection load` and `nmcli device reapply` call, without nmcli's reading of every object first.
  reloadScript(host) {
    const [, device] = host.sh(`busctl call ${NM} ${NM_PATH} ${NM} GetDeviceByIpIface s v0`).split('"');
    return `busctl call ${NM} ${NM_PATH}/Settings ${NM}.Settings LoadConnections as 1 ${KEYFILE}
      busctl call ${NM} ${device} ${NM}.Device Reapply 'a{sa{sv}}tu' 0 0 0`;
  },
};

/** Far quicker, but not the same work: its routes carry the `onlink` flag, and it leaves those of others untracked. */
const tunedNetworkd: Daemon = {
  ...networkd,
  filesFor: (work) => ({
    ...networkdUnits(work, "GatewayOnLink=yes\n"),
    "networkd.conf": "[Network]\nManageForeignRoutes=no\n",
  }),
};

export const DAEMONS = { netkeel, networkd, "networkd-tuned": tunedNetworkd, NetworkManager };

/** For work with few routes, where networkd's tuning has nothing to change. */
export function untuned(options: Options): Options {
  return { ...options, programs: options.programs.filter((name) => name !== "networkd-tuned") };
}

export function forEachDaemon<T>(trial: (daemon: Daemon) => Promise<T>): Trials<T> {
  return Object.fromEntries(Object.entries(DAEMONS).map(([name, daemon]) => [name, () => trial(daemon)]));
}

export function netkeelApply(host: Namespace, files: Files): Cost {
  writeFiles(host, PROFILES, files);
  return runToEnd(host, { argv: [...NETKEEL, "apply"] });
}

export function ipBatch(host: Namespace, lines: string[]): Cost {
  writeFiles(host, "/run", { batch: `${lines.join("\n")}\n` });
  return runToEnd(host, { argv: ["ip", "-batch", "/run/batch"] });
}
