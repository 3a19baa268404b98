/** Links to profiles, once every argument is known. */

import { familyOf } from "../../model/ip.js";
import { uplinkMetric } from "../../model/uplink-metric.js";
import type { Draft } from "../draft.js";
import type { Job } from "../import/format.js";
import type { Section } from "../import/section.js";
import { UNIT } from "../import/setting.js";
import { outsideOf } from "../vocabulary/gateways.js";
import { isOn } from "./arguments.js";
import { type ClientOptions, readClientOptions } from "./dhcp.js";
import type { Link, Links, Route } from "./links.js";

/** The kernel's, systemd's and biosdevname's names for Ethernet devices. */
const ETHERNET_NAMES = ["eth*", "en*", "em[0-9]*", "p[0-9]*p[0-9]*"];
const LEAST_IPV6_MTU = 1280;

interface Common extends ClientOptions {
  hostname: string | undefined;
  hasIpv6: boolean;
}

export function writeProfiles(all: Section, links: Links, hostRoutes: readonly Route[], job: Job): void {
  const hostname = links.hostname ?? all.one("hostname", "systemd.hostname");
  const common = { ...readClientOptions(all), hostname: hostname?.value, hasIpv6: !isOn(all.one("ipv6.disable")) };
  const waitDeviceTimeout = all.one("rd.net.timeout.iflink")?.duration(UNIT.s);
  const written = links.all.filter(({ isLost, controller }) => !isLost && !controller?.isLost);
  const metrics = metricsOf(written, links.bootDevice);
  const host = job.drafts.host(all.place);
  const { wildcard } = links;

  for (const link of written) {
    const draft = draftOf(link, job);
    if (!draft.document.link?.kind) draft.merge(link, { waitDeviceTimeout });
    if (link.isWildcard && written.some(({ name, mac }) => mac && !name)) draft.merge(link, { priority: -1 });
    // A profile that renames a device keeps the wildcard's from it.
    const source = !link.isUsed && wildcard?.subnets.length === 0 ? wildcard : link;
    if (source.isUsed && !source.controller) writeAddressing(source, draft, metrics.get(link), common, job);
    writeRoutes(link, draft, host, metrics.get(link), job);
  }
  for (const { to, via, place } of hostRoutes) host.merge({ place }, { routes: [{ to, via }] });
  host.take(hostname, ({ value }) => ({ hostname: value || undefined }));
  for (const server of all.all("nameserver").flatMap((argument) => argument.split(/,/)))
    host.merge(server, { dns: { servers: [server.address()] } });
}

/** Links of one type count up, from the boot device and then by name. */
function metricsOf(links: readonly Link[], bootDevice: Link | undefined): Map<Link, number> {
  const next = new Map<number, number>();
  const key = (link: Link): string => (link === bootDevice ? "" : (link.name ?? `~${link.mac}`));
  const routed = links.filter((link) => link.carries("ipv4") || link.carries("ipv6"));
  return new Map(
    routed
      .sort((one, other) => (key(one) < key(other) ? -1 : 1))
      .map((link) => {
        const metric = next.get(firstMetricOf(link)) ?? firstMetricOf(link);
        next.set(firstMetricOf(link), metric + 1);
        return [link, metric];
      }),
  );
}

function firstMetricOf({ draft }: Link): number {
  return uplinkMetric(draft.document.link?.kind, "");
}

function draftOf(link: Link, { drafts }: Job): Draft {
  const { name, mac, controller } = link;
  const draft = drafts.add(name ?? mac ?? "ethernet", link.place);
  draft.merge(link, link.draft.document);
  for (const origin of link.draft.origins) draft.origins.push(origin);
  const match = mac ? { mac: [mac] } : link.isWildcard ? { name: ETHERNET_NAMES } : undefined;
  draft.merge(link, { match, link: { name, controller: controller?.name } });
  return draft;
}

function writeAddressing(link: Link, draft: Draft, metric: number | undefined, common: Common, { notes }: Job): void {
  const routeMetric = link.isWildcard || metric === firstMetricOf(link) ? undefined : metric;
  const hostname = link.hostname === common.hostname ? undefined : link.hostname;
  if (link.takesFromNetwork("ipv4")) {
    const clientId = common.clientIds.get(link.name ?? "");
    const isInfiniBand = /^ib[\dpso]/.test(link.name ?? "") || (link.mac?.length ?? 0) > 17;
    if (isInfiniBand) notes.lacks(link.place, "DHCPv4 on InfiniBand");
    else draft.merge(link, { dhcp4: { ...common.dhcp4, routeMetric, hostname, clientId } });
  }
  if (!common.hasIpv6 || (draft.document.link?.mtu ?? LEAST_IPV6_MTU) < LEAST_IPV6_MTU) return;
  if (link.takesFromNetwork("ipv6"))
    draft.merge(link, { dhcp6: { ...common.dhcp6, hostname }, slaac: { useDns: common.dhcp6.useDns, routeMetric } });
  else draft.merge(link, link.carries("ipv6") ? { slaac: false } : { sysctl: { "ipv6.disable_ipv6": 1 } });
}

function writeRoutes(link: Link, draft: Draft, host: Draft, metric: number | undefined, { notes }: Job): void {
  const isOutside = outsideOf(link.subnets);
  // One route cannot be on each of several devices.
  const target = link.isWildcard && link.subnets.length === 0 ? host : draft;
  const last = new Map(link.routes.map((route) => [route.to, route]));
  for (const { to, via, place } of link.routes) {
    const family = familyOf(to);
    const onlink = via !== undefined && !link.takesFromNetwork(family) && isOutside(via);
    if (!link.carries(family))
      notes.ineffective(place, `the route is for a link without ${family.replace("ip", "IP")}`);
    else if (last.get(to)?.via !== via)
      notes.differs(place, `a later route to ${to} on this link takes this one's place`);
    else target.merge({ place }, { routes: [{ to, via, metric, onlink }] });
  }
}
