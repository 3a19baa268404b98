import type { ItemTraits } from "../item.js";

export const PPP_TRAITS = {
  pppd: { subject: ({ id }) => `pppd for ${id}`, isSelfEvident: true },
} satisfies Record<string, ItemTraits>;
