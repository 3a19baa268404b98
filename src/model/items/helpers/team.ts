import type { Field, ItemTraits } from "../item.js";

const TIME: Field = { unit: "time" };
const TEAMD_FIELDS: Record<string, Field> = { link: { unit: "link" }, interval: TIME, delayUp: TIME, delayDown: TIME };

/** Both come before the ports join: the kernel sets no mode once a team has ports, and teamd reads a port's options as it joins. */
export const TEAM_TRAITS = {
  teamd: {
    subject: ({ id }) => `teamd for ${id}`,
    servedLink: (id) => id,
    isSelfEvident: true,
    isEarly: () => true,
    fieldOf: (key) => TEAMD_FIELDS[key],
    disturbs: () => "teamd restarts, and traffic pauses until it has judged the ports anew",
  },
  "team-port": {
    subject: ({ id }) => `team port ${id}`,
    servedLink: (id) => id,
    isSelfEvident: true,
    isEarly: () => true,
    disturbs: (keys) => (keys.includes("sticky") ? "the port leaves its team and joins it again" : undefined),
  },
} satisfies Record<string, ItemTraits>;
