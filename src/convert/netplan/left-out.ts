/** Definitions that need a feature that netkeel lacks, and those that fall with them. */
import type { Notes } from "../import/notes.js";
import type { Definition, Definitions, DeviceType } from "./definitions.js";
import { tunnelShortfall } from "./tunnels.js";

const OPEN_VSWITCH = "Open vSwitch";

const FEATURES: Partial<Record<DeviceType, (definition: Definition) => string | undefined>> = {
  wifis: () => "Wi-Fi",
  modems: () => "a mobile modem",
  "patch-ports": () => OPEN_VSWITCH,
  "nm-devices": ({ node }) => {
    const type = node.get("networkmanager")?.get("passthrough")?.one("connection.type")?.value;
    return `a NetworkManager connection of the type ${type ?? "that it passes through"}`;
  },
  vlans: ({ renderer }) => (renderer === "sriov" ? "an SR-IOV VLAN filter" : undefined),
  tunnels: ({ node }) => tunnelShortfall(node),
};

/** Reports each of them once, and gives the others. */
export function withoutLeftOut(definitions: Definitions, notes: Notes): Definition[] {
  const features = new Map<Definition, string>();
  const children = new Map<Definition | undefined, Definition[]>();
  for (const definition of definitions.values()) {
    const { type, parent } = definition;
    const feature = FEATURES[type]?.(definition) ?? (isSwitched(definition) ? OPEN_VSWITCH : undefined);
    if (feature) features.set(definition, feature);
    if (!children.get(parent)?.push(definition)) children.set(parent, [definition]);
  }
  // This also visits the entries that it adds.
  for (const [definition, feature] of features) {
    const { id, type, node, membership } = definition;
    node.skip();
    if (type !== "patch-ports") notes.lacks(node.place, `${node.name} (${feature})`);
    if (feature === OPEN_VSWITCH && membership && membership.controller.type !== "vrfs")
      features.set(membership.controller, feature);
    for (const child of children.get(definition) ?? [])
      if (!features.has(child)) features.set(child, feature === OPEN_VSWITCH ? feature : `a link on ${id}`);
  }
  return [...definitions.values()].filter((definition) => !features.has(definition));
}

/** A device that only has entries in the switch's database stays the kernel's. */
function isSwitched({ type, node }: Definition): boolean {
  if (type === "bonds" && /^balance-(tcp|slb)$/.test(node.get("parameters")?.get("mode")?.value ?? "")) return true;
  const keys = node.has("openvswitch") ? node.get("openvswitch")?.entries() : undefined;
  if (!keys) return false;
  const isAnnotation = keys.length > 0 && keys.every(([key]) => key === "external-ids" || key === "other-config");
  return type === "bridges" || type === "bonds" || !isAnnotation;
}
