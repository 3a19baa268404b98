/** The metric of a route that gives none. */
import type { Family } from "../../model/ip.js";
import { uplinkMetric } from "../../model/uplink-metric.js";
import { type Link, passedThrough } from "./link.js";

export const ETHERNET_METRIC = 100;
export const WIFI_METRIC = 600;
const VRF_METRIC = 470;

/** What `route-metric` says. NetworkManager uses it for static routes too. */
export function statedMetricOf(link: Link, family: Family): number | undefined {
  const own = link.node.get(family === "ipv4" ? "dhcp4-overrides" : "dhcp6-overrides")?.one("route-metric");
  const metric = (passedThrough(link, `${family}.route-metric`) ?? own)?.integer();
  return metric === -1 ? undefined : metric;
}

/** networkd leaves a static route's to the kernel. */
export function defaultMetricOf(link: Link, family: Family): number | undefined {
  if (!link.isNetworkManagers) return undefined;
  const kind = link.draft.document.link?.kind;
  const usual = link.definition.type === "wifis" ? WIFI_METRIC : uplinkMetric(kind, link.draft.name);
  return statedMetricOf(link, family) ?? (kind === "vrf" ? VRF_METRIC : usual);
}
