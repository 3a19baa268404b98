/** Open vSwitch. A bridge is no link to nmstate, though an internal interface may have its name. */
import type { Draft } from "../draft.js";
import type { Setting } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { lacksUnlessOneOf } from "../vocabulary/lack.js";
import { bridgeOf, listing, type Port, portFor, SWITCH_METRIC, withColumns } from "../vocabulary/ovs.js";
import { rowOf } from "../vocabulary/words.js";
import { typeOf } from "./kinds.js";
import type { Context, Link } from "./link.js";
import { filled, lacksFeature, PORT_KEYS, portName, portsOf, required } from "./nodes.js";
import type { State } from "./state.js";

const OPTIONS = {
  datapath_type: "datapath",
  fail_mode: "fail-mode",
  stp_enable: "stp",
  rstp_enable: "rstp",
  mcast_snooping_enable: "mcast-snooping-enable",
};
const ENTRY = "an entry in the database of Open vSwitch";

export function isLink(node: YamlNode): boolean {
  return typeOf(node) !== "ovs-bridge" && !(typeOf(node) === "ovs-interface" && node.has("patch"));
}

export function isSwitch(controller: string, { interfaces }: State): boolean {
  return interfaces.has(` ${controller.trim()}`);
}

/** Gives the devices that the bridges take. */
export function importSwitches(context: Context): Set<Link | undefined> {
  const { state, links } = context;
  const taken = new Set<Link | undefined>();
  for (const [key, node] of state.interfaces) {
    if (links.omitted.has(key) || typeOf(node) !== "ovs-bridge") continue;
    const name = key.trim();
    const draft = importBridge(name, node, context);
    const rest = new Map([...state.controllers].filter(([, controller]) => controller.name.trim() === name));
    const add = (from: YamlNode, port: string, devices: string[], entry?: YamlNode): void => {
      for (const one of [port, ...devices]) rest.delete(one);
      const kept = devices.filter((one) => !links.omitted.has(one));
      if (kept.length === 0) return void entry?.skip();
      const whole = withColumns(portOf(from, port, kept, name, context), columnsOf(entry), context.notes);
      draft.merge(from, listing(whole, name));
      for (const one of whole.type ? [] : kept) taken.add(links.byName.get(one));
    };
    for (const entry of portsOf(node) ?? []) {
      const port = portName(entry)?.value ?? "";
      const section = entry.content instanceof Map ? entry : undefined;
      const bonded = section?.get("link-aggregation")?.get(...PORT_KEYS);
      const devices = bonded?.items().flatMap((one) => portName(one)?.value ?? []) ?? [port];
      if (rest.has(port)) add(entry, port, devices, section);
      else entry.skip();
    }
    // These name the bridge as their controller.
    for (const [port, { node: from }] of rest) add(from, port, [port]);
    node.reportRest();
  }
  return taken;
}

/** netkeel's own metric for an internal port is not NetworkManager's. */
export function rankInternalPort({ node, draft }: Link): void {
  for (const key of ["dhcp4", "slaac"] as const) {
    const options = draft.document[key];
    if (typeof options === "object")
      draft.merge(node, { [key]: { routeMetric: options.routeMetric ?? SWITCH_METRIC } });
  }
}

function importBridge(name: string, node: YamlNode, { links, drafts, notes }: Context): Draft {
  const draft = drafts.link(name, node.place);
  const options = node.get("bridge")?.get("options");
  const one = (column: string): Setting | undefined => {
    const option = options?.get(rowOf(OPTIONS, column) ?? column);
    const setting = option?.content instanceof Map ? option.one("enabled") : option?.scalar();
    return setting?.value ? setting : undefined;
  };
  draft.merge(node, bridgeOf({ one }, notes));
  if (!links.byName.has(name)) draft.merge(node, { sysctl: { "ipv6.disable_ipv6": 1 } });
  draft.take(filled(node, "description"), ({ value }) => ({ description: value }));
  draft.take(node.one("state"), ({ value }) => (value.toLowerCase() === "down" ? { autoconnect: false } : {}));
  node.get("bridge")?.skip("allow-extra-patch-ports");
  skipBookkeeping(node);
  return draft;
}

function portOf(from: YamlNode, name: string, devices: string[], bridge: string, { links, state }: Context): Port {
  const [first = name] = devices;
  const node = devices.length === 1 ? state.interfaces.get(first) : undefined;
  if (node && !isLink(node)) {
    const patch = node.get("patch");
    const peer = patch && required(patch, "peer")?.value;
    skipBookkeeping(node);
    node.reportRest();
    return { name: first, type: "patch", peer };
  }
  if (first === bridge || typeOf(node) === "ovs-interface") return { name: first, type: "internal" };
  return portFor(
    name,
    devices.map((one) => links.nameFor(from.with(one))),
  );
}

function columnsOf(entry: YamlNode | undefined): { one(column: string): Setting | undefined } {
  const [vlan, bond] = [entry?.get("vlan"), entry?.get("link-aggregation")];
  const [mode, bondMode, trunks] = [filled(vlan, "mode"), filled(bond, "mode"), vlan?.get("trunk-tags")];
  const isNative = vlan?.one("enable-native")?.boolean() && mode?.value === "trunk";
  const ids = trunks?.items().map((tag) => {
    const range = tag.get("id-range");
    return range ? `${required(range, "min")?.value}-${required(range, "max")?.value}` : required(tag, "id")?.value;
  });
  for (const key of ["bond-updelay", "bond-downdelay"]) lacksUnlessOneOf(bond?.one(key), "0");
  lacksFeature(bond?.get("ovs-db"), ENTRY);
  const columns = {
    vlan_mode: isNative ? mode.with("native-untagged") : mode,
    tag: filled(vlan, "tag"),
    trunks: ids?.length ? trunks?.with(ids.join()) : undefined,
    bond_mode: bondMode?.value === "lacp" ? undefined : bondMode,
    lacp: bondMode && /^(lacp|balance-tcp)$/.test(bondMode.value) ? bondMode.with("active") : undefined,
  };
  return { one: (column) => rowOf(columns, column) };
}

/** What `nmstatectl show` prints of every interface, also of those that are no link. */
function skipBookkeeping(node: YamlNode): void {
  lacksFeature(node.get("ovs-db"), ENTRY);
  node.skip("name", "state", "controller", "profile-name", "identifier", "wait-ip", "lldp", "mptcp");
  for (const family of ["ipv4", "ipv6"]) if (node.get(family)?.one("enabled")?.boolean() === false) node.skip(family);
}
