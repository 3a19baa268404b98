import type { ItemTraits } from "../item.js";

export const FIREWALL_TRAITS = {
  zone: { subject: ({ id }) => `zone for ${id}`, isSelfEvident: true },
} satisfies Record<string, ItemTraits>;
