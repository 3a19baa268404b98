/** Definitions that need a feature that netkeel lacks, and those that fall with them. */

import type { Notes } from "../import/notes.js";
import type { Definition, Definitions, DeviceType } from "./definitions.js";
import { deviceShortfall } from "./nm-devices.js";
import { switchShortfall } from "./ovs.js";
import { tunnelShortfall } from "./tunnels.js";
import { radioShortfall } from "./wifi.js";

const FEATURES: Partial<Record<DeviceType, (definition: Definition) => string | undefined>> = {
  wifis: radioShortfall,
  modems: () => "a mobile modem",
  "nm-devices": deviceShortfall,
  vlans: ({ renderer }) => (renderer === "sriov" ? "an SR-IOV VLAN filter" : undefined),
  tunnels: ({ node }) => tunnelShortfall(node),
};

/** Reports each of them once, and gives the others. */
export function withoutLeftOut(definitions: Definitions, notes: Notes): Definition[] {
  const features = new Map<Definition, string>();
  const children = new Map<Definition | undefined, Definition[]>();
  for (const definition of definitions.values()) {
    const { type, parent } = definition;
    const feature = FEATURES[type]?.(definition) ?? switchShortfall(definition);
    if (feature) features.set(definition, feature);
    if (!children.get(parent)?.push(definition)) children.set(parent, [definition]);
  }
  // This also visits the entries that it adds.
  for (const [definition, feature] of features) {
    const { id, node } = definition;
    node.skip();
    notes.lacks(node.place, `${node.name} (${feature})`);
    for (const child of children.get(definition) ?? [])
      if (!features.has(child)) features.set(child, `a link on ${id}`);
  }
  return [...definitions.values()].filter((definition) => !features.has(definition));
}
