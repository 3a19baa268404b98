import type { ItemTraits } from "../item.js";

export const SUPPLICANT_TRAITS = {
  supplicant: { subject: ({ id }) => `supplicant for ${id}`, isSelfEvident: true },
  "supplicant-network": { subject: ({ id }) => `supplicant-network for ${id}`, isSelfEvident: true },
} satisfies Record<string, ItemTraits>;
