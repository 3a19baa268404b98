import type { ItemTraits } from "../item.js";

export const SLB_TRAITS = {
  slb: { subject: ({ id }) => `slb for ${id}`, isSelfEvident: true },
} satisfies Record<string, ItemTraits>;
