import type { Desired } from "../../model/state.js";
import { uplinkMetric } from "../../model/uplink-metric.js";
import type { Facts } from "./additions.js";
import type { Wishes } from "./wishes.js";

/** By link name. Links of one type count up by name, since two routes cannot share a place. */
export function defaultMetrics({ links }: Wishes, desired: Desired, facts: Facts): Map<string, number> {
  const metrics = new Map<string, number>();
  const taken = new Set(
    [...links.values()].flatMap(({ dhcp4, dhcp6, slaac }) =>
      [dhcp4, dhcp6, slaac].map((options) => options?.routeMetric),
    ),
  );
  for (const [name, { dhcp4, dhcp6, slaac }] of [...links].sort(([one], [other]) => (one < other ? -1 : 1))) {
    if (!(dhcp4 ?? dhcp6 ?? slaac)) continue;
    const kind = desired.links.get(name)?.shape?.kind ?? facts.of(name)?.link.kind;
    let metric = uplinkMetric(kind, name);
    while (taken.has(metric) && [dhcp4, dhcp6 ?? slaac].some((options) => options && options.routeMetric === undefined))
      metric++;
    if ([dhcp4, dhcp6 ?? slaac].some((options) => options && options.routeMetric === undefined)) taken.add(metric);
    metrics.set(name, metric);
  }
  return metrics;
}
