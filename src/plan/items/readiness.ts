/** Whether the kernel can take an item yet. */
import { type DesiredItem, HOST_WIDE, type Item, itemKey } from "../../model/items/item.js";
import { formatMembers, membersOf } from "../../model/items/nexthop.js";
import { fieldOf } from "../../model/items/traits.js";
import type { Draft } from "../draft.js";
import { type Forecast, type Obstacle, willBeThere } from "../forecast.js";
import { linkObstacle } from "../route-readiness.js";

export function obstacleToItem(draft: Draft, forecast: Forecast, declared: DesiredItem): Obstacle | undefined {
  const { type, link: linkName, values } = declared;
  const named = Object.keys(values).filter((key) => fieldOf(declared, key).unit === "link");
  for (const name of [linkName, ...named.map((key) => String(values[key]))]) {
    if (!name || willBeThere(draft, forecast, name)) continue;
    return { on: "device", linkName: name, reason: forecast.unusable.get(name) ?? `${name} is not there` };
  }
  if (type === "nexthop" && values.dev) return carrierObstacle(draft, forecast, String(values.dev));
  if (type === "neighbour" && linkName) return linkObstacle(draft, forecast, linkName);
  if (type === "fdb" && linkName && values.dst === undefined && !willBePort(draft, forecast, linkName)) {
    return { on: "device", linkName, reason: `${linkName} is not a port of a bridge` };
  }
  return undefined;
}

/** The kernel takes a nexthop out of its groups with its carrier, so a group goes ahead with the members that are there. */
export function withReadyMembers(
  { desired, observed }: Draft,
  { unready }: Forecast,
  group: DesiredItem,
): { usable: DesiredItem | undefined; obstacle: Obstacle | undefined } {
  const obstacleTo = (id: number): Obstacle | undefined => {
    const key = itemKey({ type: "nexthop", id: String(id) }, undefined);
    if (desired.items.has(key)) return unready.get(key);
    const isThere = observed.item("nexthop", HOST_WIDE, String(id));
    return isThere ? undefined : { on: "device", linkName: undefined, reason: `nexthop ${id} is not there` };
  };
  const members = membersOf(group.values);
  const ready = members.filter(({ id }) => !obstacleTo(id));
  return {
    usable: ready.length > 0 ? { ...group, values: { ...group.values, group: formatMembers(ready) } } : undefined,
    obstacle: members.map(({ id }) => obstacleTo(id)).find(Boolean),
  };
}

/**
 * Whether this is a bridge's entry on a port whose VLANs the plan changes. The kernel copies such an entry into each
 * VLAN that the port has at the time, and cannot delete it from one that the port has left.
 */
export function isAmidVlanChange({ steps }: Draft, { type, values }: Item, linkName: string | undefined): boolean {
  if (type !== "fdb" || values.dst !== undefined) return false;
  return steps.configurePorts.some(
    (step) =>
      step.type === "link" &&
      step.op === "change" &&
      step.linkName === linkName &&
      step.changes.some(({ setting }) => setting.wire === "vlans"),
  );
}

function carrierObstacle(draft: Draft, forecast: Forecast, linkName: string): Obstacle | undefined {
  const planned = forecast.links.get(linkName);
  const present = planned ? planned.observed : draft.observed.linkNamed(linkName);
  const obstacle = linkObstacle(draft, forecast, linkName);
  if (obstacle || present?.carrier) return obstacle;
  return { on: "carrier", linkName, reason: `${linkName} has no carrier`, ...(!present?.up && { isBrief: true }) };
}

function willBePort(draft: Draft, forecast: Forecast, name: string): boolean {
  const controller = draft.desired.links.get(name)?.settings.get("controller");
  return controller === undefined
    ? draft.observed.linkNamed(name)?.controllerKind === "bridge"
    : willBeThere(draft, forecast, String(controller));
}
