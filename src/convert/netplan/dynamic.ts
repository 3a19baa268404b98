/** DHCP and router advertisements, with the defaults of each renderer. */

import type { Family } from "../../model/ip.js";
import type { Patch } from "../draft.js";
import type { YamlNode } from "../import/yaml.js";
import { noteNewClient } from "../vocabulary/client-id.js";
import { forNetworkd, type Link, passedThrough, passOver, passOverUnlessOff } from "./link.js";
import { ETHERNET_METRIC, statedMetricOf, WIFI_METRIC } from "./metrics.js";
import { mayMatchSeveral } from "./naming.js";
import { hasEthernet } from "./settings.js";
import { lacksIfOn } from "./values.js";

type Client = "dhcp4" | "dhcp6";

const FAMILIES = { dhcp4: "ipv4", dhcp6: "ipv6" } as const;
const ADVERTISED_METRIC = 1024;
const LEAST_IPV6_MTU = 1280;
const NO_LINK_LOCAL = 1;
const SLAAC_KEYS = ["ipv6-privacy", "ipv6-address-token", "ipv6-address-generation", "ra-overrides"];

export function importDynamic(links: readonly Link[]): void {
  const clients = links.filter((link) => asksFor(link, "dhcp4") || asksFor(link, "dhcp6"));
  for (const link of links) {
    const hasLinkLocal = importLinkLocal(link);
    const on = { dhcp4: asksFor(link, "dhcp4"), dhcp6: asksFor(link, "dhcp6") };
    if (on.dhcp4 && !hasEthernet(link)) on.dhcp4 = link.node.one("dhcp4")?.lacks("its client needs Ethernet") ?? false;
    const hearsRouters = hasLinkLocal && (link.isNetworkManagers || link.node.one("accept-ra")?.boolean() !== false);
    if (on.dhcp6 && !hearsRouters)
      on.dhcp6 = passOver(link, link.node.one("dhcp6"), "only a router advertisement starts DHCPv6") ?? false;
    for (const client of ["dhcp4", "dhcp6"] as const) {
      if (on[client]) importClient(link, client);
      else passOverOptions(link, client);
    }
    importClientIdentity(link);
    importAdvertisements(link, hasLinkLocal);
    importMetrics(link, clients.length === 1);
    importWaiting(link);
  }
}

function asksFor(link: Link, client: Client): boolean {
  const own = link.node.one(client)?.boolean() ?? false;
  const method = methodOf(link, FAMILIES[client]);
  return method === undefined ? own : method === "auto" || method === "dhcp";
}

function methodOf(link: Link, family: Family): string | undefined {
  return passedThrough(link, `${family}.method`)?.value;
}

/** Tells whether the link has an IPv6 one. */
function importLinkLocal(link: Link): boolean {
  const list = forNetworkd(link, link.node.get("link-local"));
  const families = list
    ?.scalars()
    .map((entry) => (entry.choice(["ipv4", "ipv6"]) === "ipv4" ? entry.lacksValue() : "ipv6"));
  const isRefused = families !== undefined && !families.includes("ipv6");
  if (list && isRefused) link.draft.merge(list, { sysctl: { "ipv6.addr_gen_mode": NO_LINK_LOCAL } });
  const isPort = link.definition.membership?.controller.type === "bridges";
  return !isRefused && !isPort && (link.draft.document.link?.mtu ?? LEAST_IPV6_MTU) >= LEAST_IPV6_MTU;
}

function passOverOptions(link: Link, client: Client): void {
  const overrides = link.node.get(`${client}-overrides`);
  for (const [key, setting] of overrides?.entries() ?? [])
    if (key !== "route-metric" || !link.isNetworkManagers) passOver(link, setting, `${client} is off`);
}

function importClient(link: Link, client: Client): void {
  const { node, draft, notes, isNetworkManagers } = link;
  const overrides = node.get(`${client}-overrides`);
  const only4 = (dhcp4: Patch["dhcp4"]): Patch | undefined => (client === "dhcp4" ? { dhcp4 } : undefined);
  draft.merge(node.one(client) ?? node, { [client]: true });
  draft.takeEach(
    { one: (key) => forNetworkd(link, overrides?.one(key)) },
    {
      "use-dns": (use) => ({ [client]: { useDns: use.boolean() } }),
      "use-mtu": (use) => only4({ useMtu: use.boolean() }),
      // A leased name never beats the static one under networkd, and that is netkeel's default.
      "use-hostname": (use) => only4({ useHostname: use.boolean() ? undefined : false }),
      "use-ntp": lacksIfOn,
      "use-domains": (use) => reportDomains(link, use, overrides),
      hostname: ({ value }) => ({ [client]: { hostname: value } }),
      "send-hostname": (send) => (send.boolean() === false ? { [client]: { hostname: false } } : undefined),
    },
  );
  const routes = overrides?.one("use-routes");
  if (routes?.boolean() === false) {
    if (client === "dhcp4") draft.merge(routes, { dhcp4: { useRoutes: false, neverDefault: true } });
    else if (isNetworkManagers) draft.merge(routes, { dhcp6: { neverDefault: true } });
    else if (!draft.document.dhcp4) passOver(link, routes, "IPv6 routes come from router advertisements");
  }
  draft.take(passedThrough(link, `${FAMILIES[client]}.never-default`), (never) => ({
    [client]: { neverDefault: never.boolean() },
  }));
  draft.take(passedThrough(link, `${FAMILIES[client]}.ignore-auto-dns`), (ignore) => {
    const options = { useDns: !ignore.boolean() };
    return client === "dhcp4" ? { dhcp4: options } : { dhcp6: options, slaac: options };
  });
  const critical = isNetworkManagers ? undefined : node.one("critical");
  if (critical?.boolean()) notes.differs(critical.place, "netkeel never releases a lease, but drops one that runs out");
}

function importClientIdentity(link: Link): void {
  const { node, draft, isNetworkManagers } = link;
  const identifier = node.one("dhcp-identifier");
  node.one("critical")?.boolean();
  if (!draft.document.dhcp4) return;
  const stated = identifier?.choice(["mac", "duid"]);
  if (!isNetworkManagers) draft.merge(identifier ?? node, { dhcp4: { clientId: stated ?? "duid" } });
  else if (stated === "duid") forNetworkd(link, identifier);
  if (!isNetworkManagers && stated !== "mac") noteNewClient(link.notes, (identifier ?? node).place);
}

/** netkeel takes search domains wherever it takes name servers. */
function reportDomains({ notes }: Link, use: YamlNode, section: YamlNode | undefined): undefined {
  const wanted = use.value.toLowerCase() === "route" ? "route" : use.boolean();
  if (wanted !== (section?.one("use-dns")?.boolean() ?? true))
    notes.lacks(use.place, use.name, "netkeel searches the network's domains exactly where it uses its name servers");
  return undefined;
}

function importAdvertisements(link: Link, hasLinkLocal: boolean): void {
  const { node, draft } = link;
  const accept = forNetworkd(link, node.one("accept-ra"));
  const stated = accept?.boolean();
  const accepts = hasLinkLocal ? (stated ?? acceptsByDefault(link)) : node.has("link-local") ? false : undefined;
  if (stated && !accepts) passOver(link, accept, "there is no link-local address");
  draft.merge(accept ?? node, { slaac: accepts });
  if (accepts) importSlaacOptions(link);
  else for (const key of SLAAC_KEYS) passOverUnlessOff(link, node.get(key), "router advertisements are not used");
}

/** Undefined leaves it to the kernel. */
function acceptsByDefault(link: Link): boolean | undefined {
  const { node, draft, definition, isNetworkManagers } = link;
  if (draft.document.dhcp6) return true;
  if (isNetworkManagers) {
    const hasAddress = node
      .get("addresses")
      ?.items()
      .some(({ value }) => value.includes(":"));
    return (methodOf(link, "ipv6") ?? (hasAddress ? "manual" : "ignore")) === "ignore" ? undefined : false;
  }
  // networkd listens on every link, but no router is to be expected on these.
  const isRouterless =
    !hasEthernet(link) || ["vrfs", "dummy-devices"].includes(definition.type) || draft.document.link?.name === "lo";
  return !isRouterless || SLAAC_KEYS.some((key) => node.has(key)) || undefined;
}

function importSlaacOptions(link: Link): void {
  const { node, draft, notes } = link;
  draft.takeEach(node, {
    "ipv6-privacy": (privacy) => ({ slaac: { privacy: privacy.boolean() } }),
    "ipv6-address-token": (token) => ({ slaac: { token: token.address() } }),
    "ipv6-address-generation": (mode) => {
      const stableAddress = mode.choice(["eui64", "stable-privacy"]);
      if (stableAddress === "stable-privacy")
        notes.differs(mode.place, "netkeel makes stable addresses from a secret of its own, so they change once");
      return { slaac: { stableAddress } };
    },
  });
  const overrides = forNetworkd(link, node.get("ra-overrides"));
  draft.takeEach(overrides, {
    "use-dns": (use) => ({ slaac: { useDns: use.boolean() } }),
    "use-domains": (use) => reportDomains(link, use, overrides),
  });
}

/** Under networkd one metric serves DHCP and advertisements alike. Under NetworkManager the defaults are netkeel's. */
function importMetrics(link: Link, isOnlyClient: boolean): void {
  const { node, draft, definition, isNetworkManagers } = link;
  const { dhcp4, dhcp6, slaac } = draft.document;
  const stated4 = dhcp4 ? statedMetricOf(link, "ipv4") : undefined;
  const stated6 = dhcp6 ? statedMetricOf(link, "ipv6") : undefined;
  const isNetkeelsOwn = isOnlyClient && definition.type === "ethernets" && !mayMatchSeveral(link);
  const ofType = definition.type === "wifis" ? WIFI_METRIC : ETHERNET_METRIC;
  const usual = isNetworkManagers || isNetkeelsOwn ? undefined : ofType;
  const metric6 = isNetworkManagers ? stated6 : dhcp4 || dhcp6 ? (stated6 ?? stated4 ?? usual) : ADVERTISED_METRIC;
  if (dhcp4) draft.merge(node, { dhcp4: { routeMetric: stated4 ?? usual } });
  if (slaac) draft.merge(node, { slaac: { routeMetric: metric6 } });
}

/** Neither renderer waits for an advertisement that nothing has asked for. */
function importWaiting({ node, draft }: Link): void {
  const { dhcp4, dhcp6, slaac } = draft.document;
  const isUnasked = !dhcp4 && !dhcp6 && !node.has("accept-ra") && !node.get("addresses")?.items().length;
  if (slaac && isUnasked) draft.merge(node, { slaac: { optional: true } });
  for (const entry of node.get("optional-addresses")?.scalars() ?? []) {
    const section = entry.choice({ dhcp4: "dhcp4", dhcp6: "dhcp6", "ipv6-ra": "slaac", "ipv4-ll": null, static: null });
    if (section && draft.document[section]) draft.merge(entry, { [section]: { optional: true } });
  }
}
