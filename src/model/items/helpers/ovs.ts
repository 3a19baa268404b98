import type { ItemTraits } from "../item.js";

export const OVS_TRAITS = {
  "ovs-bridge": { subject: ({ id }) => `ovs-bridge for ${id}`, isSelfEvident: true },
  "ovs-port": { subject: ({ id }) => `ovs-port for ${id}`, isSelfEvident: true },
} satisfies Record<string, ItemTraits>;
