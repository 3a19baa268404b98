/** Tells from what is on a link how the network gave it. */
import { type ObservedAddress, subnetOf } from "../../model/address.js";
import { addressBytes, isLinkLocal6, parsePrefix, prefixContains } from "../../model/ip.js";
import type { ObservedLink } from "../../model/link.js";
import { ROUTE_PROTOCOLS, ROUTE_TYPES, TABLES } from "../../model/numbers.js";
import { initialMetric, type ObservedRoute } from "../../model/route.js";
import { uplinkMetric } from "../../model/uplink-metric.js";
import type { Patch } from "../draft.js";
import type { Sheet } from "./sheet.js";

export interface Leased {
  addresses: ObservedAddress[];
  routes: ObservedRoute[];
}

const ACCEPT_RA = { NEVER: "0", AS_HOST: "1", ALWAYS: "2" } as const;

/** `addresses` and `routes` are the link's. Returns those that the clients stand for. */
export function exportLease4(
  sheet: Sheet,
  link: ObservedLink,
  addresses: readonly ObservedAddress[],
  routes: readonly ObservedRoute[],
): Leased {
  const { ledger } = sheet.survey;
  // A lease without an end shows only in its routes.
  const sources = routes
    .filter(({ target }) => target.protocol === ROUTE_PROTOCOLS.dhcp)
    .map(({ target }) => target.src);
  const leased = addresses.filter((one) => one.family === "ipv4" && (!one.permanent || sources.includes(one.address)));
  if (leased.length === 0) return { addresses: [], routes: [] };
  const isOnLease = ({ via }: { via: string | undefined }): boolean =>
    via !== undefined && leased.some((address) => prefixContains(address, via));
  // dhclient's script adds its routes as a person would.
  const isFromScript = ({ to, table, target }: ObservedRoute): boolean =>
    target.protocol === ROUTE_PROTOCOLS.boot &&
    table === TABLES.main &&
    isDefault({ to }) &&
    target.hops.some(isOnLease);
  const isNetkeels = ({ target: { protocol = 0, src } }: ObservedRoute): boolean =>
    ledger.protocols.includes(protocol) && leased.some(({ address }) => address === src);
  const ofIpv4 = routes.filter(({ family }) => family === "ipv4");
  const marked = ofIpv4.filter((route) => route.target.protocol === ROUTE_PROTOCOLS.dhcp || isNetkeels(route));
  const own = marked.some(isDefault) ? marked : [...marked, ...ofIpv4.filter(isFromScript).slice(0, 1)];
  const subnets = leased.map(subnetOf);
  const telling = own.find(isDefault) ?? own[0] ?? ofIpv4.find(({ to, metric }) => subnets.includes(to) && metric > 0);
  const vrf = sheet.survey.observed.links.get(link.controllerIndex ?? 0)?.settings.get("vrf.table");
  const clientId = sheet.survey.clientIdOf(link);
  const dhcp4 = {
    clientId: clientId === `01:${link.settings.get("mac")}` ? undefined : clientId,
    routeMetric: metricOf(telling, link),
    routeTable: telling && telling.table !== (vrf ?? TABLES.main) ? telling.table : undefined,
    neverDefault: !ofIpv4.some(isDefault) && sheet.survey.routes.some((one) => one.family === "ipv4" && isDefault(one)),
  };
  sheet.put(link, `DHCP on ${link.name}`, { dhcp4 });
  return { addresses: leased, routes: own };
}

/** The same for IPv6. What the kernel autoconfigures with its usual settings needs no profile. */
export function exportLease6(
  sheet: Sheet,
  link: ObservedLink,
  addresses: readonly ObservedAddress[],
  routes: readonly ObservedRoute[],
): Leased {
  const advertised = routes.filter(({ target }) => target.protocol === ROUTE_PROTOCOLS.ra);
  // A router may give a prefix for ever. People choose shorter addresses.
  const isEndless = (one: ObservedAddress): boolean =>
    /(:[0-9a-f]{2,4}){3}\/64$/.test(one.key) &&
    (one.isAdvertised ? advertised.length > 0 : advertised.some(({ to }) => to === subnetOf(one)));
  const passing = addresses.filter((one) => one.family === "ipv6" && (!one.permanent || isEndless(one)));
  const acceptsRa = sheet.sysctl("ipv6.accept_ra", link);
  const router = advertised.find(isDefault);
  const options = {
    routeMetric: metricOf(router, link) ?? (router ? undefined : kernelsMetric(sheet, link)),
    neverDefault:
      !routes.some((one) => one.family === "ipv6" && isDefault(one)) &&
      acceptsRa !== ACCEPT_RA.NEVER &&
      sheet.sysctl("ipv6.accept_ra_defrtr", link) === "0",
  };
  const put = (patch: Patch): boolean => sheet.put(link, `IPv6 from the network on ${link.name}`, patch);
  const isSlaac = ({ isAdvertised, length }: ObservedAddress): boolean =>
    isAdvertised === true || (length === 64 && advertised.length > 0);
  const taken: ObservedRoute[] = [];
  for (const address of passing.filter((one) => !isSlaac(one) && !isLinkLocal6(one.address))) {
    const guard = exportDelegation(sheet, link, address);
    if (guard) taken.push(guard);
    else put({ dhcp6: options });
  }
  const token = sheet.survey.observed.item("token", link.index, "")?.values.value?.toString();
  const hasToken = token !== undefined && token !== "::";
  const isServed = passing.some(isSlaac) || (router !== undefined && passing.length === 0);
  if (hasToken || (isServed && acceptsRa !== ACCEPT_RA.AS_HOST)) {
    const privacy = Number(sheet.sysctl("ipv6.use_tempaddr", link)) > 1 || undefined;
    put({ slaac: { ...options, privacy, token: hasToken ? token : undefined } });
  }
  const leased = routes.filter(({ family, target }) => family === "ipv6" && target.protocol === ROUTE_PROTOCOLS.dhcp);
  return { addresses: passing, routes: passing.length > 0 ? [...taken, ...leased] : [] };
}

/** A client that is delegated a prefix routes it as unreachable. Returns that route, if the address is from one. */
function exportDelegation(sheet: Sheet, link: ObservedLink, found: ObservedAddress): ObservedRoute | undefined {
  const { routes } = sheet.survey;
  const guard = routes.find(({ to, target }) => {
    const prefix = target.type === ROUTE_TYPES.unreachable ? parsePrefix(to) : undefined;
    return prefix !== undefined && prefix.length >= 32 && prefix.length <= 64 && prefixContains(prefix, found.address);
  });
  const router = routes.find((route) => route.target.protocol === ROUTE_PROTOCOLS.ra && isDefault(route));
  const [prefix, uplink] = [parsePrefix(guard?.to ?? ""), sheet.links.get(router?.target.hops[0]?.link ?? 0)];
  if (!prefix || !uplink || found.length !== 64) return undefined;
  const subnet = addressBytes(found.address).readBigUInt64BE() - addressBytes(prefix.address).readBigUInt64BE();
  const dhcp6 = { prefixDelegation: prefix.length, routeMetric: metricOf(router, uplink) };
  sheet.put(uplink, `the prefix delegated to ${uplink.name}`, { dhcp6 });
  sheet.put(link, `the delegated subnet of ${link.name}`, { delegatedPrefix: { subnet: Number(subnet) || undefined } });
  return guard;
}

function kernelsMetric(sheet: Sheet, link: ObservedLink): number | undefined {
  if (sheet.sysctl("ipv6.accept_ra", link) === ACCEPT_RA.NEVER) return undefined;
  return metricOf({ metric: Number(sheet.sysctl("ipv6.ra_defrtr_metric", link) ?? initialMetric("ipv6")) }, link);
}

function metricOf(route: { metric: number } | undefined, { kind, name }: ObservedLink): number | undefined {
  return route?.metric === uplinkMetric(kind, name) ? undefined : route?.metric;
}

function isDefault({ to }: { to: string }): boolean {
  return to.endsWith("/0");
}
