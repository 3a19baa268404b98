import { knowsZone } from "../../model/items/helpers/firewall.js";
import type { DesiredItem, Values } from "../../model/items/item.js";

/** `found` is what firewalld reports. If the zone cannot be had, the link stays in the one that it is in. */
export function zoneItem(linkName: string, profile: string, zone: string, found: Values): DesiredItem {
  const item = { type: "zone", id: linkName, link: undefined, profile } as const;
  if (knowsZone(found, zone)) return { ...item, values: { value: zone } };
  const reason = String(found["#trouble"] ?? `firewalld has no zone "${zone}"`);
  return { ...item, values: {}, lack: { key: "value", on: "helper", reason } };
}
