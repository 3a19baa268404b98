/** Debian's Open vSwitch, for a host whose /run is its own. */
import { debianPackages } from "./unpacked.js";

const { pathOf, program } = debianPackages("openvswitch-switch");
const [, LIBRARIES] = program("ovs-vsctl");
const RUN = "/run/openvswitch";
const DAEMON = "--pidfile --detach --no-chdir -vconsole:off -vsyslog:off";

/** Shell commands. Each that starts a daemon returns when it is ready. */
export const OVS = {
  create: `mkdir -p ${RUN}; ${command("usr/bin/ovsdb-tool")} create ${RUN}/conf.db ${pathOf("usr/share/openvswitch/vswitch.ovsschema")}`,
  startDatabase: `${command("usr/sbin/ovsdb-server")} ${RUN}/conf.db --remote=punix:${RUN}/db.sock ${DAEMON}`,
  startSwitch: `${command("usr/lib/openvswitch-switch/ovs-vswitchd")} ${DAEMON} --log-file=${RUN}/switch.log`,
  vsctl: `${command("usr/bin/ovs-vsctl")} --timeout=20`,
  appctl: command("usr/bin/ovs-appctl"),
  signal: (daemon: "ovsdb-server" | "ovs-vswitchd", signal: string) => `kill -${signal} $(cat ${RUN}/${daemon}.pid)`,
};

function command(path: string): string {
  return `env ${LIBRARIES} ${pathOf(path)}`;
}
