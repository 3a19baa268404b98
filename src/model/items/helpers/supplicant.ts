import type { ItemTraits } from "../item.js";

const HIDDEN = ["password", "privateKey", "privateKeyPassword", "cak", "caCertificate", "clientCertificate"];

export const SUPPLICANT_TRAITS = {
  supplicant: {
    subject: ({ id }) => `wpa_supplicant for ${id}`,
    servedLink: (id) => id,
    isSelfEvident: true,
    fieldOf: () => ({ fixed: true }),
  },
  // The supplicant leaves a network whose other values change.
  "supplicant-network": {
    subject: ({ id }) => `network ${id}`,
    servedLink: (id) => id.slice(id.lastIndexOf(" ") + 1),
    isSelfEvident: true,
    fieldOf: (key) =>
      key === "priority" ? undefined : { fixed: true, unit: HIDDEN.includes(key) ? "secret" : undefined },
  },
} satisfies Record<string, ItemTraits>;
