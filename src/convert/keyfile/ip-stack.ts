/** One family of one link: its method, and the metric and table of its routes. */
import { type Family, familyOf } from "../../model/ip.js";
import { TABLES } from "../../model/numbers.js";
import type { Section } from "../import/section.js";
import type { Address, Rule } from "../vocabulary/ip-command.js";
import { type GivenRoute, positive, type Sourced } from "./connection.js";
import { FAMILIES, FAMILY_NAMES, gatewayOf } from "./ip-lists.js";
import type { Link } from "./link.js";
import { portTypeOf } from "./stack.js";

const METHODS = {
  ipv4: ["auto", "manual", "shared", "link-local", "disabled"],
  ipv6: ["auto", "dhcp", "manual", "shared", "link-local", "ignore", "disabled"],
} as const;
const SCRIPTS_IPV6_METRIC = 1;
const WITHOUT_AUTO = ["wireguard", "dummy"];
export const EVERYTHING = { ipv4: "0.0.0.0/0", ipv6: "::/0" } as const;

export interface IpStack {
  link: Link;
  family: Family;
  section: Section;
  method: (typeof METHODS)[Family][number];
  metric: number;
  /** Neither the file nor the number of links has moved it from that of the link's type. */
  hasUsualMetric: boolean;
  /** Absent for the main one. */
  table: number | undefined;
  /** The kernel puts the link's subnets there by itself. */
  isInVrfTable: boolean;
  neverDefault: boolean;
  addresses: Sourced<Address>[];
  routes: GivenRoute[];
  rules: Sourced<Rule>[];
}

export function stacksOf(links: readonly Link[]): IpStack[] {
  const addressed = links.filter(takesAddresses);
  const metrics = deviceMetrics(addressed);
  const stacks = addressed.flatMap((link) => FAMILIES.map((family) => stackOf(link, family, metrics)));
  giveSharedSubnets(stacks);
  return stacks;
}

export function isDynamic({ method }: IpStack): boolean {
  return method === "auto" || method === "dhcp";
}

function takesAddresses(link: Link): boolean {
  const { connection, controller } = link;
  if (controller ? portTypeOf(link) === "vrf" : !connection.isSwitchPort) return true;
  const [first] = [...connection.addresses, ...connection.routes, ...connection.rules].map(({ from }) => from);
  const lease = connection
    .section("ipv4")
    .all("method")
    .find(({ value }) => value === "auto");
  const told =
    first ?? lease ?? connection.get("ipv4.gateway") ?? connection.get("ipv4.dns") ?? connection.get("ipv6.dns");
  if (told) connection.notes.ineffective(told.place, `${told.name} and the other IP settings have no effect on a port`);
  for (const family of FAMILIES) connection.section(family).skip();
  return false;
}

/** NetworkManager counts up among the devices of a type as they come up. Here they come up by name. */
function deviceMetrics(links: readonly Link[]): Map<string, number> {
  const metrics = new Map<string, number>();
  const next = new Map<number, number>();
  const inOrder = links
    .filter(({ connection }) => !connection.isForScripts)
    .sort((one, other) => Number(other.isAutomatic) - Number(one.isAutomatic) || (one.device < other.device ? -1 : 1));
  for (const link of inOrder) {
    const hasOwn = (family: Family): boolean =>
      ownMetric(link, family) !== undefined ||
      /^(disabled|ignore)$/.test(link.connection.get(`${family}.method`)?.value ?? "");
    if (metrics.has(link.device) || FAMILIES.every(hasOwn)) continue;
    const metric = next.get(link.type.metric) ?? link.type.metric;
    metrics.set(link.device, metric);
    next.set(link.type.metric, metric + 1);
  }
  return metrics;
}

function ownMetric({ connection }: Link, family: Family): number | undefined {
  const metric = connection.get(`${family}.route-metric`)?.integer();
  return metric === -1 ? undefined : metric;
}

function stackOf(link: Link, family: Family, metrics: ReadonlyMap<string, number>): IpStack {
  const { connection, type, device } = link;
  const section = connection.section(family);
  const addresses = connection.addresses.filter(({ value }) => familyOf(value.address ?? "") === family);
  const usual = WITHOUT_AUTO.includes(type.name) ? (addresses.length > 0 ? "manual" : "disabled") : "auto";
  const method = section.one("method")?.choice(METHODS[family]) ?? usual;
  const metric = ownMetric(link, family) ?? (connection.isForScripts ? 0 : (metrics.get(device) ?? type.metric));
  const vrf = type.kind === "vrf" ? connection : link.controller?.layer?.connection;
  const vrfTable = positive(vrf?.get("vrf.table"));
  const table = positive(section.one("route-table")) ?? vrfTable;
  if (link.controller && !vrf && table === undefined)
    connection.notes.differs(
      link.controller.from.place,
      "no file tells the VRF's table, so the routes go to the main one",
    );
  const stack: IpStack = {
    link,
    family,
    section,
    method: type.name === "loopback" && method === "auto" ? "manual" : method,
    metric: family === "ipv6" && metric === 0 ? 1024 : metric,
    hasUsualMetric: metric === type.metric,
    table: table === TABLES.main ? undefined : table,
    isInVrfTable: table === vrfTable,
    neverDefault: section.one("never-default")?.boolean() ?? false,
    addresses,
    routes: connection.routes.filter(({ value }) => (value.family ?? familyOf(value.to ?? "")) === family),
    rules: connection.rules.filter(({ value }) => value.family === family),
  };
  addGateway(stack);
  if (method === "disabled" || method === "ignore") switchOff(stack);
  return stack;
}

function addGateway({ section, family, routes, neverDefault, link }: IpStack): void {
  const from = section.one("gateway");
  const via = gatewayOf(from, family);
  if (!from || via === undefined) return;
  const metric =
    link.connection.isForScripts && family === "ipv6" && !section.has("route-metric") ? SCRIPTS_IPV6_METRIC : undefined;
  if (!neverDefault) routes.unshift({ from, value: { to: EVERYTHING[family], via, metric } });
  else
    link.connection.notes.ineffective(
      from.place,
      `the gateway in ${from.name} has no effect on a link that takes no default route`,
    );
}

/** NetworkManager still adds the rules, and the network scripts the routes too. */
function switchOff(stack: IpStack): void {
  const { section, addresses, routes, family, link } = stack;
  const idle = [...addresses, ...routes.filter(({ isVerbatim }) => !isVerbatim)].map(({ from }) => from);
  for (const { place, name } of [...idle, ...section.all("dns", "dns-search")])
    link.connection.notes.ineffective(place, `${name} has no effect while ${FAMILY_NAMES[family]} is off`);
  stack.addresses = [];
  stack.routes = routes.filter(({ isVerbatim }) => isVerbatim);
}

/** A shared link without an address gets 10.42.0.1/24, the next one 10.42.1.1/24, and so on. */
function giveSharedSubnets(stacks: readonly IpStack[]): void {
  const bare = stacks.filter(
    ({ method, family, addresses }) => method === "shared" && family === "ipv4" && !addresses[0],
  );
  for (const [index, { addresses, section }] of bare.entries())
    for (const from of section.all("method").slice(-1))
      addresses.push({ from, value: { address: `10.42.${index}.1/24` } });
}
