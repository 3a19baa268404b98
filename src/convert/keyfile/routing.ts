/** Addresses, routes and rules, as NetworkManager completes them. */

import { familyOf, isLinkLocal6, parsePrefix } from "../../model/ip.js";
import { TABLES } from "../../model/numbers.js";
import type { Drafts } from "../drafts.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import { type Route, RulePriorities } from "../vocabulary/ip-command.js";
import { type GivenRoute, positive, ternary } from "./connection.js";
import { EVERYTHING, type IpStack, isDynamic } from "./ip-stack.js";
import { groupedBy } from "./link.js";
import { type OwnedRoute, settleRivals } from "./rival-routes.js";
import { Subnets } from "./subnets.js";

const LOOPBACK_ADDRESSES = ["127.0.0.1/8", "::1/128"];

export function addRouting(stacks: readonly IpStack[], drafts: Drafts): void {
  const devices = new Subnets<string>();
  for (const { link, addresses } of stacks)
    if (link.name) for (const { value } of addresses) devices.add(value.peer ?? value.address, link.name.value);
  const contested = contestedPrefixes(stacks);
  const routes = stacks.flatMap((stack) => {
    const given = stack.routes.map((route) => completed(route, stack));
    const all = [...addAddresses(stack, contested), ...reachGateways(stack, given, devices), ...given];
    return all.map((route) => ({ ...route, stack }));
  });
  for (const [stack, own] of groupedBy(settleRivals(routes), (route) => route.stack)) addRoutes(stack, own, drafts);
  const priorities = new RulePriorities();
  for (const { link, rules, section, family } of stacks) {
    for (const { from, value } of rules) link.draft.merge(from, { rules: [priorities.assign(value)] });
    link.draft.take(section.one("replace-local-rule"), (from) =>
      ternary(from) ? { rules: [{ priority: 0, family, table: "local", absent: true }] } : {},
    );
  }
}

function completed(route: GivenRoute, { family, metric, table }: IpStack): GivenRoute {
  const { value, isVerbatim } = route;
  const to = value.to === "default" ? EVERYTHING[family] : withoutHostBits(value.to);
  if (isVerbatim) return { ...route, value: { ...value, to } };
  const usualTable = value.type === "local" ? undefined : table;
  return { ...route, value: { ...value, to, metric: value.metric ?? metric, table: value.table ?? usualTable } };
}

/** The subnets that more than one device, or a route as well, leads to: there the metric decides. */
function contestedPrefixes(stacks: readonly IpStack[]): Set<string | undefined> {
  const claims = stacks.flatMap(({ link, addresses, routes }) => [
    ...addresses.map(({ value }) => ({ to: withoutHostBits(value.address), by: link.device })),
    ...routes.filter(({ value }) => !value.table).map(({ value }) => ({ to: withoutHostBits(value.to), by: "" })),
  ]);
  const byPrefix = [...groupedBy(claims, ({ to }) => to)];
  return new Set(byPrefix.filter(([, all]) => all.some(({ by }) => by !== all[0]?.by)).map(([to]) => to));
}

/**
 * NetworkManager gives the route to a subnet the link's metric and table. The kernel's own route does the same job
 * unless one of the two matters, so only then is it written out.
 */
function addAddresses(stack: IpStack, contested: ReadonlySet<string | undefined>): GivenRoute[] {
  const { link, family, section, addresses, metric, table, isInVrfTable } = stack;
  const { connection, draft, type } = link;
  const dad = family === "ipv4" && positive(section.one("dad-timeout")) ? true : undefined;
  const isMoved = (table !== undefined && !isInVrfTable) || positive(section.one("route-metric")) !== undefined;
  const { routeAllowedIps, peers = [] } = draft.document.wireguard ?? {};
  const routedToPeers = new Set(routeAllowedIps === false ? [] : peers.flatMap((peer) => peer?.allowedIps ?? []));
  const routes = new Map<string | undefined, GivenRoute>();
  for (const { from, value } of addresses) {
    if (type.name === "loopback" && LOOPBACK_ADDRESSES.includes(value.address ?? "")) continue;
    const to = withoutHostBits(value.address);
    const { address: own, length } = parsePrefix(value.address ?? "") ?? {};
    const hasSubnet = !connection.isForScripts && type.name !== "loopback" && !(family === "ipv4" && length === 32);
    const isWritten = hasSubnet && (isMoved || contested.has(to));
    draft.merge(from, { addresses: [{ ...value, dad, prefixRoute: isWritten ? false : undefined }] });
    if (isWritten && !routes.has(to) && !routedToPeers.has(to))
      routes.set(to, { from, value: { to, src: family === "ipv4" ? own : undefined, metric, table } });
  }
  return [...routes.values()];
}

/** NetworkManager adds a route to a gateway outside the link's subnets, while `ip` finds the link that has it. */
function reachGateways(stack: IpStack, routes: readonly GivenRoute[], devices: Subnets<string>): GivenRoute[] {
  const direct = new Subnets<true>();
  for (const { value } of stack.addresses) direct.add(value.peer ?? value.address, true);
  for (const { value } of routes) if (!value.via && !value.nexthops && !value.type) direct.add(value.to, true);
  const added = new Map<string, GivenRoute>();
  for (const { from, value, isVerbatim } of routes) {
    for (const hop of [value, ...(value.nexthops ?? [])]) {
      const { via, dev = stack.link.name?.value, onlink } = hop ?? {};
      if (!hop || via === undefined || onlink || isLinkLocal6(via) || direct.holding(via)) continue;
      if (isVerbatim) hop.dev ??= devices.holding(via);
      // On a link with a lease, netkeel takes a gateway to be on the link.
      if (isVerbatim || isDynamic(stack) || dev !== stack.link.name?.value) continue;
      const key = `${via} ${value.table}`;
      const to = `${via}/${familyOf(via) === "ipv4" ? 32 : 128}`;
      if (!added.has(key)) added.set(key, { from, value: { to, metric: value.metric, table: value.table } });
    }
  }
  return [...added.values()];
}

function addRoutes(stack: IpStack, routes: readonly OwnedRoute[], drafts: Drafts): void {
  const { link, family } = stack;
  const { draft, name, connection } = link;
  const clients = (family === "ipv4" ? (["dhcp4"] as const) : (["dhcp6", "slaac"] as const)).filter((key) => {
    const options = draft.document[key];
    return typeof options === "object" && options.neverDefault;
  });
  const isApart = ({ value }: OwnedRoute): boolean =>
    clients.length > 0 &&
    value.to === EVERYTHING[family] &&
    (value.table ?? TABLES.main) === ((family === "ipv4" && stack.table) || TABLES.main);
  const short = (route: Route): Route => ({
    ...route,
    to: route.to?.replace(family === "ipv4" ? /\/32$/ : /\/128$/, ""),
  });
  for (const route of routes) if (!isApart(route) || !name) draft.merge(route.from, { routes: [short(route.value)] });
  const defaults = routes.filter(isApart);
  if (!defaults[0]) return;
  // A profile that refuses the network's default route cannot have one of its own.
  if (!name) {
    for (const key of clients) draft.merge(defaults[0].from, { [key]: { neverDefault: false } });
    connection.notes.differs(defaults[0].from.place, "beside this default route, the network's is taken too");
    return;
  }
  const { priority, autoconnect, when } = draft.document;
  const apart = drafts.add(`${draft.name}-default-${family}`, defaults[0].from.place);
  apart.merge(connection, { priority, autoconnect, when });
  const onLink = <Hop extends { dev?: string | undefined }>(hop: Hop | undefined) => ({
    ...hop,
    dev: hop?.dev ?? name.value,
  });
  for (const { from, value } of defaults) {
    const placed = value.nexthops ? { ...value, nexthops: value.nexthops.map(onLink) } : onLink(value);
    apart.merge(from, { routes: [value.type && value.type !== "unicast" && value.type !== "local" ? value : placed] });
  }
}
