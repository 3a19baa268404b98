import type { ItemTraits } from "../item.js";

export const SLB_TRAITS = {
  slb: {
    subject: ({ id }) => `balance-slb rules for ${id}`,
    servedLink: (id) => id,
    isSelfEvident: true,
    // Without them a second port makes a loop.
    isEarly: () => true,
    fieldOf: (key) => (key === "link" ? { unit: "link" } : undefined),
  },
} satisfies Record<string, ItemTraits>;
