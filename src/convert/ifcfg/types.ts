/** What kind of link a file is for, and what it is a port of. */
import type { Inputs } from "../import/inputs.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import type { Connection } from "../keyfile/connection.js";
import { rowOf, spelt } from "../vocabulary/words.js";
import type { Ifcfg } from "./folder.js";
import { addBridgingOptions, OPTIONS_BY_TYPE } from "./kinds.js";

/** By TYPE or DEVICETYPE in lower case. */
const TYPES = spelt({
  "ethernet eth ctc teamport ovsport": "ethernet",
  "bond bonding": "bond",
  "gre gre6 ipip ipip6 sit": "ip-tunnel",
  tap: "tun",
  wireless: "wifi",
  xdsl: "pppoe",
  "ovsbridge ovsuserbridge": "ovs-bridge",
  ovsintport: "ovs-interface",
});

/** A variable that tells the type of a file that has none, or says Ethernet. The first that is set counts. */
const TELLING = {
  TEAM_CONFIG: "team",
  ESSID: "wifi",
  VLAN: "vlan",
  BONDING_MASTER: "bond",
  BONDING_OPTS: "bond",
  IPV6TUNNELIPV4: "ip-tunnel",
};
const SWITCHES = ["VLAN", "BONDING_MASTER"];
/** NetworkManager takes no file of these. */
const FOR_SCRIPTS_ONLY = ["ip-tunnel", "tun", "loopback", "dummy", "pppoe"];
const PORT_TYPES = { BRIDGE: "bridge", MASTER: "bond", TEAM_MASTER: "team", OVS_PORT: "ovs-port", VRF: "vrf" };
const DEVICE_NAME = /^(eth|en|em|ib|p\d+p)[a-z\d]*\d[a-z\d]*$/;

export function addType(connection: Connection, ifcfg: Ifcfg, bonds: ReadonlySet<string>, inputs: Inputs): void {
  const { variables } = ifcfg;
  const type = typeOf(connection, variables, bonds);
  connection.set("connection.type", type);
  connection.set("connection.id", type.with(ifcfg.suffix));
  connection.isForScripts ||= FOR_SCRIPTS_ONLY.includes(type.value) || /^ovs/i.test(variables.one("TYPE")?.value ?? "");
  addDevice(connection, ifcfg, type.value);
  rowOf(OPTIONS_BY_TYPE, type.value)?.(connection, variables, inputs);
  addController(connection, variables);
}

function typeOf(connection: Connection, variables: Section, bonds: ReadonlySet<string>): Setting {
  const [device, protocol, family] = ["DEVICE", "BOOTPROTO", "DEVICETYPE"].map((name) => variables.one(name));
  const told = variables.one("TYPE") ?? (/^(bond|sit)$/i.test(family?.value ?? "") ? family : undefined);
  variables.skip(...SWITCHES);
  if (protocol?.value.toLowerCase() === "ibft") return protocol.with("ibft");
  if (device?.value === "lo") return device.with("loopback");
  const named = (setting: Setting): Setting =>
    setting.with(rowOf(TYPES, setting.value.toLowerCase()) ?? setting.value.toLowerCase());
  if (family && /^team$/i.test(family.value)) return named(family);
  if (told && named(told).value !== "ethernet") return named(told);
  for (const [name, type] of Object.entries(TELLING)) {
    const setting = variables.has(name) ? variables.one(name) : undefined;
    const isPortsCopy = type === "bond" && variables.has("MASTER");
    if (setting && !isPortsCopy && (!SWITCHES.includes(name) || setting.boolean())) return setting.with(type);
  }
  // The options of such a bond are those of the kernel module.
  if (device && bonds.has(device.value)) return device.with("bond");
  return told?.with("ethernet") ?? connection.implied("TYPE", "ethernet");
}

function addDevice(connection: Connection, { variables, suffix }: Ifcfg, type: string): void {
  const [device, mac] = [variables.one("DEVICE"), variables.one("HWADDR")];
  const isHardware = ["ethernet", "infiniband", "wifi"].includes(type);
  connection.set("connection.interface-name", device);
  if (isHardware || (type === "vlan" && !device && !variables.has("PHYSDEV")))
    connection.set(`${isHardware ? type : "ethernet"}.mac-address`, mac);
  else if (mac && rowOf(OPTIONS_BY_TYPE, type))
    connection.notes.ineffective(mac.place, "HWADDR only chooses among devices", "MACADDR sets an address.");
  // The udev rule that comes with the scripts does so.
  connection.renames = isHardware && mac !== undefined;
  if (
    device ||
    mac ||
    !isHardware ||
    !DEVICE_NAME.test(suffix) ||
    variables.keys().some((name) => name.startsWith("MATCH_"))
  )
    return;
  connection.set("connection.interface-name", connection.implied("DEVICE", suffix));
  connection.notes.differs(
    connection.place,
    `this file names no device, so netkeel takes ${suffix} from the file's name`,
  );
}

function addController(connection: Connection, variables: Section): void {
  const isRefused = variables.one("SLAVE")?.boolean() === false && connection.isForScripts;
  for (const [name, portType] of Object.entries(PORT_TYPES)) {
    const [byName, byUuid] = [variables.one(name), variables.one(`${name}_UUID`)];
    // Both stand for one link, and the name holds even if the other file is not imported.
    const controller = byName ?? byUuid;
    if (!controller) continue;
    const earlier =
      connection.get("connection.controller") ?? (name === "MASTER" && isRefused ? variables.one("SLAVE") : undefined);
    if (earlier) {
      connection.notes.ineffective(controller.place, `${controller.name} has no effect beside ${earlier.name}`);
      continue;
    }
    connection.set("connection.controller", controller);
    connection.set("connection.port-type", controller.with(portType));
    if (portType === "bridge") addBridgingOptions(connection, variables, "bridge-port");
  }
}
