import type { Desired } from "../../model/state.js";
import type { Facts } from "./additions.js";
import type { Wishes } from "./wishes.js";

/** NetworkManager's, so that what its users expect to win does. */
const BY_KIND: Readonly<Record<string, number>> = {
  wireguard: 50,
  veth: 100,
  bond: 300,
  vlan: 400,
  macvlan: 410,
  macvtap: 410,
  ipvlan: 420,
  bridge: 425,
  tun: 450,
  tap: 450,
  vxlan: 500,
  geneve: 525,
  dummy: 550,
};
const [ETHERNET, WIFI, OTHER] = [100, 600, 675];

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
    let metric = kind === undefined ? (name.startsWith("wl") ? WIFI : ETHERNET) : (BY_KIND[kind] ?? OTHER);
    while (taken.has(metric) && [dhcp4, dhcp6 ?? slaac].some((options) => options && options.routeMetric === undefined))
      metric++;
    if ([dhcp4, dhcp6 ?? slaac].some((options) => options && options.routeMetric === undefined)) taken.add(metric);
    metrics.set(name, metric);
  }
  return metrics;
}
