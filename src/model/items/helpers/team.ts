import type { ItemTraits } from "../item.js";

export const TEAM_TRAITS = {
  teamd: { subject: ({ id }) => `teamd for ${id}`, isSelfEvident: true },
  "team-port": { subject: ({ id }) => `team-port for ${id}`, isSelfEvident: true },
} satisfies Record<string, ItemTraits>;
