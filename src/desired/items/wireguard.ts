import { subnetOf } from "../../model/address.js";
import { parseDuration } from "../../model/duration.js";
import { familyOf, formatPrefix, prefixContains } from "../../model/ip.js";
import { definedValues, itemKey } from "../../model/items/item.js";
import { formatEndpoint, parseEndpoint } from "../../model/items/wireguard.js";
import type { DesiredLink } from "../../model/link.js";
import type { DesiredRoute } from "../../model/route.js";
import type { DesiredRule } from "../../model/rule.js";
import type { PeerEntry, ProfileDocument, WireguardSection } from "../../profile/generated/profile.js";
import type { JsonPath } from "../../profile/profile.js";
import { validPrefix } from "../link.js";
import { declaredRoutes } from "../route.js";
import { declaredRule } from "../rule.js";
import type { DeclaredItem } from "./declared.js";

/** As wg-quick has them: the mark, and the rules just ahead of the one for the main table. */
const DEFAULT_MARK = 51_820;
const PRIORITY = { MAIN_BUT_DEFAULT: 32_764, TUNNEL: 32_765 } as const;

export function declaredWireguard({ wireguard }: ProfileDocument, link: string | undefined): DeclaredItem[] {
  if (!wireguard) return [];
  const { privateKey, listenPort, fwmark, peers = [] } = wireguard;
  const device: DeclaredItem = {
    type: "wireguard",
    id: "",
    link,
    path: ["wireguard"],
    values: definedValues({ listenPort, fwmark: tunnelsAll(wireguard) ? markOf(wireguard) : fwmark && Number(fwmark) }),
    secrets: privateKey && { privateKey },
  };
  return [
    device,
    ...peers.map((peer, index) => ({ ...declaredPeer(peer), link, path: ["wireguard", "peers", index] })),
  ];
}

function declaredPeer({
  publicKey,
  presharedKey,
  endpoint,
  allowedIps = [],
  persistentKeepalive,
}: PeerEntry): Omit<DeclaredItem, "link" | "path"> {
  const { address, port = 0 } = parseEndpoint(endpoint ?? "") ?? {};
  return {
    type: "peer",
    id: publicKey,
    values: definedValues({
      endpoint: address && formatEndpoint(address, port),
      "#endpoint": endpoint,
      allowedIps: [...new Set(allowedIps.map((text) => formatPrefix(validPrefix(text))))].sort().join(" "),
      persistentKeepalive: parseDuration(persistentKeepalive ?? ""),
    }),
    implied: { persistentKeepalive: 0, ...(!presharedKey && { presharedKey: "" }) },
    secrets: presharedKey && { presharedKey },
  };
}

/** The routes to the peers' allowed IPs, bar those that the link's own subnets cover. */
export function peerRoutes(
  section: WireguardSection,
  link: DesiredLink,
  profile: string,
): { route: DesiredRoute; path: JsonPath }[] {
  const { routeAllowedIps = true, routeTable, routeMetric: metric, peers = [] } = section;
  const subnets = [...link.addresses.values()]
    .filter(({ attributes }) => attributes.prefixRoute !== false)
    .map((one) => validPrefix(subnetOf(one)));
  return (routeAllowedIps ? peers : []).flatMap(({ publicKey, allowedIps = [] }, index) => {
    const needs = [
      itemKey({ type: "wireguard", id: "" }, link.name),
      itemKey({ type: "peer", id: publicKey }, link.name),
    ];
    const entries = allowedIps.map(validPrefix).flatMap((prefix) => {
      const table = routeTable ?? (prefix.length === 0 ? markOf(section) : "main");
      const isCovered =
        table === "main" &&
        subnets.some((subnet) => subnet.length <= prefix.length && prefixContains(subnet, prefix.address));
      return isCovered ? [] : { to: formatPrefix(prefix), table, metric };
    });
    return declaredRoutes(entries, link.name, profile).map((route) => ({
      route: { ...route, target: { ...route.target, needs } },
      path: ["wireguard", "peers", index, "allowedIps"],
    }));
  });
}

/** All but the tunnel's own packets go to its table, unless the main table has something narrower than a default route. */
export function tunnelRules(section: WireguardSection | undefined, profile: string): DesiredRule[] {
  if (!section || !tunnelsAll(section)) return [];
  const mark = markOf(section);
  return [...new Set(defaultsOf(section).map(familyOf))].flatMap((family) => [
    declaredRule({ family, priority: PRIORITY.MAIN_BUT_DEFAULT, suppressPrefixLength: 0 }, profile),
    declaredRule({ family, priority: PRIORITY.TUNNEL, invert: true, fwmark: mark, table: mark }, profile),
  ]);
}

function tunnelsAll(section: WireguardSection): boolean {
  return section.routeAllowedIps !== false && section.routeTable === undefined && defaultsOf(section).length > 0;
}

function defaultsOf({ peers = [] }: WireguardSection): string[] {
  return peers.flatMap(({ allowedIps = [] }) => allowedIps.filter((text) => text.endsWith("/0")));
}

function markOf({ fwmark }: WireguardSection): number {
  return Number(fwmark) || DEFAULT_MARK;
}
