/** The variables of each kind of link. */

import type { Inputs } from "../import/inputs.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { type Connection, entriesOf } from "../keyfile/connection.js";
import { lacksUnlessOneOf } from "../vocabulary/lack.js";
import { storedPassword } from "../vocabulary/pppd.js";
import { rowOf } from "../vocabulary/words.js";
import { addWifiProperties } from "./wifi.js";

/** Where a name in sysfs is not the keyfile's with underscores. */
const BRIDGING_NAMES = {
  stp_state: "stp",
  default_pvid: "vlan-default-pvid",
  group_addr: "group-address",
  group_fwd_mask: "group-forward-mask",
  hash_max: "multicast-hash-max",
  bpdu_guard: "guard",
  unicast_flood: "flood",
  multicast_fast_leave: "fast-leave",
};
/** NetworkManager takes these in seconds, while the scripts hand them to sysfs, which counts hundredths. */
const BRIDGE_TIMERS = ["forward_delay", "hello_time", "max_age", "ageing_time"];
const SESSION_PROPERTIES = {
  ETH: "pppoe.parent",
  USER: "pppoe.username",
  SERVICENAME: "pppoe.service",
  ACNAME: "pppoe.concentrator",
  LCP_INTERVAL: "ppp.lcp-echo-interval",
  LCP_FAILURE: "ppp.lcp-echo-failure",
};
/** They say how the scripts run pppd. */
const DIALLER_VARIABLES =
  "PROVIDER PIDFILE PING PPPOE_TIMEOUT CONNECT_POLL CONNECT_TIMEOUT PERSIST SYNCHRONOUS LINUX_PLUGIN";
const TUNNEL_MODES = { gre6: "ip6gre" };

export const OPTIONS_BY_TYPE: Readonly<
  Record<string, (connection: Connection, variables: Section, inputs: Inputs) => void>
> = {
  bond(connection, variables) {
    for (const [key, value] of pairsOf(variables.one("BONDING_OPTS"))) connection.set(`bond.${key}`, value);
    if (connection.isForScripts) connection.set("connection.autoconnect-ports", connection.implied("", "1"));
  },
  bridge(connection, variables) {
    const [stp, delay] = [variables.one("STP") ?? connection.implied("STP", "no"), variables.one("DELAY")];
    connection.set("bridge.stp", stp);
    // Without STP the kernel does not delay a port.
    if (stp.boolean()) connection.set("bridge.forward-delay", delay);
    const properties = {
      PRIO: "priority",
      AGEING: "ageing-time",
      BRIDGE_MACADDR: "mac-address",
      BRIDGE_VLANS: "vlans",
    };
    for (const [name, key] of Object.entries(properties)) connection.set(`bridge.${key}`, variables.one(name));
    addBridgingOptions(connection, variables, "bridge");
  },
  team: (connection, variables) => connection.set("team.config", variables.one("TEAM_CONFIG")),
  wifi: addWifiProperties,
  pppoe: addSessionProperties,
  vlan: addVlan,
  infiniband(connection, variables) {
    const [mode, partition] = [variables.one("CONNECTED_MODE"), variables.one("PKEY")];
    if (mode?.boolean()) connection.set("infiniband.transport-mode", mode.with("connected"));
    if (partition?.boolean()) connection.set("infiniband.p-key", partition);
  },
  tun(connection, variables, inputs) {
    const [device, owner] = [variables.one("DEVICE"), variables.one("OWNER")];
    connection.set("tun.mode", device?.with(device.value.startsWith("tun") ? "tun" : "tap"));
    const users = inputs.peek(inputs.locate("/etc/passwd"))?.lines.map((line) => line.split(":"));
    connection.set("tun.owner", owner?.with(users?.find(([name]) => name === owner.value)?.[2] ?? owner.value));
  },
  "ip-tunnel"(connection, variables) {
    const mode =
      (variables.has("IPV6TUNNELIPV4") ? undefined : variables.one("TYPE")) ?? connection.implied("TYPE", "sit");
    connection.set("ip-tunnel.mode", mode.with(rowOf(TUNNEL_MODES, mode.value.toLowerCase()) ?? mode.value));
    connection.set("ip-tunnel.local", variables.one("MY_OUTER_IPADDR", "IPV6TUNNELIPV4LOCAL"));
    connection.set("ip-tunnel.remote", variables.one("PEER_OUTER_IPADDR", "IPV6TUNNELIPV4"));
    connection.set(
      "ip-tunnel.ttl",
      variables.one("TTL") ?? (variables.has("IPV6TUNNELIPV4") ? mode.with("64") : undefined),
    );
    for (const key of ["input-key", "output-key"]) connection.set(`ip-tunnel.${key}`, variables.one("KEY"));
  },
};

export function addBridgingOptions(connection: Connection, variables: Section, section: string): void {
  for (const [key, value] of pairsOf(variables.one("BRIDGING_OPTS"))) {
    const isInHundredths = connection.isForScripts && BRIDGE_TIMERS.includes(key);
    const own = isInHundredths ? value.with(String((value.integer() ?? 0) / 100)) : value;
    connection.set(`${section}.${rowOf(BRIDGING_NAMES, key) ?? key.replaceAll("_", "-")}`, own);
  }
}

/** rp-pppoe's scripts. The password is with pppd. */
function addSessionProperties(connection: Connection, variables: Section, inputs: Inputs): void {
  for (const [name, path] of Object.entries(SESSION_PROPERTIES)) connection.set(path, variables.one(name));
  const user = variables.one("USER");
  connection.set("pppoe.password", user && storedPassword(user, { inputs, notes: connection.notes }));
  variables.skip(...DIALLER_VARIABLES.split(" "));
  for (const name of ["DEMAND", "CLAMPMSS", "FIREWALL"]) lacksUnlessOneOf(variables.one(name), "no", "none");
}

/** Words such as `mode=1`. People also put commas between them. */
function pairsOf(options: Setting | undefined): [string, Setting][] {
  return (options?.split(/\s+|,(?=[a-z_]+=)/) ?? []).flatMap((word): [string, Setting][] => {
    const [, key, value = ""] = /^([\w-]+)=(.*?),?$/.exec(word.value) ?? [];
    if (key === undefined) word.invalid("words such as name=value");
    return key === undefined || value === "" ? [] : [[key, word.with(value, `${key} in ${word.name}`)]];
  });
}

/** A name such as eth0.10 tells the parent and the id, and one such as vlan10 the id. */
function addVlan(connection: Connection, variables: Section): void {
  const device = variables.one("DEVICE");
  const [, parent, dotted, plain] = /^(?:(.+)\.(\d+)|vlan(\d+))$/.exec(device?.value ?? "") ?? [];
  const told = dotted ?? plain;
  const id = variables.one("VLAN_ID", "VID") ?? (told === undefined ? undefined : device?.with(told));
  const lower = variables.one("PHYSDEV") ?? (parent === undefined ? undefined : device?.with(parent));
  const at = device ?? connection.implied("", "");
  if (!id) at.error("this VLAN needs VLAN_ID, or a DEVICE such as eth0.10");
  if (!lower && !connection.get("ethernet.mac-address"))
    at.error("this VLAN needs PHYSDEV, or a DEVICE such as eth0.10");
  connection.set("vlan.id", id);
  connection.set("vlan.parent", lower);
  connection.set("vlan.protocol", variables.one("VLAN_PROTOCOL"));
  connection.set("vlan.ingress-priority-map", variables.one("VLAN_INGRESS_PRIORITY_MAP"));
  connection.set("vlan.egress-priority-map", variables.one("VLAN_EGRESS_PRIORITY_MAP"));
  const flags = entriesOf(variables.one("VLAN_FLAGS")).map((flag) =>
    flag.choice(["GVRP", "LOOSE_BINDING", "NO_REORDER_HDR"]),
  );
  const reorder = variables.one("REORDER_HDR");
  if (reorder?.boolean() === false && !connection.isForScripts && !flags.includes("NO_REORDER_HDR"))
    connection.notes.ineffective(reorder.place, "REORDER_HDR has no effect under NetworkManager");
  const bits = [
    !flags.includes("NO_REORDER_HDR") && !(connection.isForScripts && reorder?.boolean() === false),
    variables.one("GVRP")?.boolean() ?? flags.includes("GVRP"),
    flags.includes("LOOSE_BINDING"),
    variables.one("MVRP")?.boolean(),
  ];
  connection.set("vlan.flags", at.with(String(bits.reduce((sum, isSet, bit) => sum + (isSet ? 1 << bit : 0), 0))));
}
