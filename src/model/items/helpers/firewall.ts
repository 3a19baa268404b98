import { entriesOf } from "../../options/option.js";
import type { ItemTraits, Values } from "../item.js";

/** Host-wide and by the link's name, as in firewalld, where a binding may come before its link and outlive it. */
export const FIREWALL_TRAITS = {
  zone: {
    subject: ({ id }) => `firewalld zone of ${id}`,
    servedLink: (id) => id,
    isSetting: true,
    isEarly: () => true,
    // An earlier zone may have been deleted since.
    tolerates: (_, wanted, found) => found.value === "" && !knowsZone(found, String(wanted.value)),
  },
} satisfies Record<string, ItemTraits>;

export function knowsZone(found: Values, zone: string): boolean {
  return entriesOf(found["#zones"] ?? "").includes(zone);
}
