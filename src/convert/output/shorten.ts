/** Takes out of a profile what a person would not write. Its meaning stays, and so does the index of every entry. */
import { isJsonObject } from "../../catalog/json.js";
import { familyOf } from "../../model/ip.js";
import { linkKind } from "../../model/link-kinds.js";
import { nameOf, ROUTE_TYPES, TABLES } from "../../model/numbers.js";
import { type OptionRow, optionHolds, toKernelValue } from "../../model/options/option.js";
import { initialMetric, LOCAL_TABLE_TYPES } from "../../model/route.js";
import { PROFILE_SHAPE } from "../../profile/generated/shapes.js";
import { alternativesOf, childShape, type Shape } from "../../profile/shape.js";
import type { Patch } from "../draft.js";

type Fields = Record<string, unknown>;

const TAKES_NETWORK = { neverDefault: false, useDns: true, optional: false };

/** By the path of an object, without indexes: the values that say no more than their absence. */
const DEFAULTS: Readonly<Record<string, Fields>> = {
  "": { priority: 0, autoconnect: true, optional: false, dhcp4: false, dhcp6: false, shared: false, lldp: false },
  link: { up: true },
  addresses: { prefixRoute: true, preferredLifetime: "forever" },
  dhcp4: { ...TAKES_NETWORK, useRoutes: true, useMtu: true, clientId: "mac", hostname: true, dad: true },
  dhcp6: { ...TAKES_NETWORK, prefixDelegation: false, hostname: true },
  slaac: TAKES_NETWORK,
  routes: { type: "unicast", onlink: false, preference: "medium" },
  "routes.nexthops": { weight: 1, onlink: false },
  rules: { action: "lookup", invert: false, l3mdev: false },
  "bridge.vlans": { pvid: false, untagged: false },
  "bridgePort.vlans": { pvid: false, untagged: false },
  "nexthops.group": { weight: 1 },
  wireguard: { routeAllowedIps: true },
  shared: { nat: true },
  wifi: { hidden: false, mode: "station" },
  ieee8021x: { phase2: "mschapv2", systemCaCertificates: false },
  macsec: { encrypt: true },
  pppoe: { useDns: true, neverDefault: false, routeMetric: 460, echoInterval: "10s", echoFailures: 3 },
  team: { lacpRate: "slow", lacpActive: true, minPorts: 1 },
  "team.linkWatch": { kind: "ethtool", interval: "1s", missedMax: 3, delayUp: "0s", delayDown: "0s" },
  teamPort: { priority: 0, sticky: false },
  ovs: { datapath: "system", failMode: "standalone", stp: false, rstp: false, multicastSnooping: false },
  "ovs.ports": { type: "system", lacp: "off" },
};

export function shortened(patch: Patch): Fields {
  const document: Fields = structuredClone(patch);
  const kind = patch.link?.kind;
  if (kind) dropInitialOptions(document[kind], linkKind(kind).options);
  for (const controller of ["bridge", "bond"])
    dropInitialOptions(document[`${controller}Port`], linkKind(controller).portOptions);
  for (const route of objectsIn(document.routes)) shortenRoute(route, patch.match ? undefined : patch.link?.name);
  for (const rule of objectsIn(document.rules)) shortenRule(rule);
  const result = tidy(document, PROFILE_SHAPE, "");
  if (!isJsonObject(result)) return {};
  if (Array.isArray(result.addresses))
    result.addresses = result.addresses.map((one) =>
      isJsonObject(one) && Object.keys(one).join() === "address" ? one.address : one,
    );
  return result;
}

/** A bond's mode stays, since nobody knows the default by heart. */
function dropInitialOptions(section: unknown, rows: readonly OptionRow[] = []): void {
  if (!isJsonObject(section)) return;
  for (const row of rows) {
    const value = section[row.name];
    const isPlain = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
    if (!isPlain || row.initial === undefined || ["mode", "id"].includes(row.name)) continue;
    if (optionHolds(row, row.initial, toKernelValue(row, value))) delete section[row.name];
  }
}

function shortenRoute(route: Fields, ownLink: string | undefined): void {
  const hops = [route, ...objectsIn(route.nexthops)];
  const told = [route.src, ...hops.map(({ via }) => via)].find((one) => typeof one === "string");
  if (route.to === "0.0.0.0/0" || route.to === "::/0") {
    const family = familyOf(route.to);
    if (told === undefined ? family === "ipv4" : familyOf(told) === family) route.to = "default";
  }
  const address = typeof route.to === "string" && route.to !== "default" ? route.to : told;
  const family = address === undefined ? (route.family === "ipv6" ? "ipv6" : "ipv4") : familyOf(address);
  if (route.family === family && (address !== undefined || family === "ipv4")) delete route.family;
  if (route.metric === initialMetric(family) || route.metric === 0) delete route.metric;
  const isInMain = route.table === "main" || route.table === TABLES.main;
  if (isInMain && !LOCAL_TABLE_TYPES.some((type) => nameOf(ROUTE_TYPES, type) === route.type)) delete route.table;
  for (const hop of hops) if (hop.dev === ownLink) delete hop.dev;
}

function shortenRule(rule: Fields): void {
  for (const side of ["from", "to"]) {
    const prefix = rule[side];
    if (prefix === "::/0") rule.family ??= "ipv6";
    if (prefix === "all" || prefix === "0.0.0.0/0" || prefix === "::/0") delete rule[side];
  }
  const told = [rule.from, rule.to].find((one) => typeof one === "string");
  if (rule.family === (told === undefined ? "ipv4" : familyOf(told))) delete rule.family;
  if (rule.table === TABLES.main) rule.table = "main";
}

/** Puts keys in the schema's order, and drops defaults and what is empty. Options without content become `true`. */
function tidy(value: unknown, shape: Shape | undefined, path: string): unknown {
  if (Array.isArray(value)) {
    // An empty list of VLANs takes the default one away.
    if (value.length === 0 && !path.endsWith(".vlans")) return undefined;
    return value.map((entry) => tidy(entry, shape && childShape(shape, 0), path) ?? {});
  }
  if (!isJsonObject(value)) return value;
  const alternatives = shape ? alternativesOf(shape) : [];
  const known = alternatives.flatMap(({ properties = {} }) => Object.keys(properties));
  const members = [...new Set([...known.filter((key) => key in value), ...Object.keys(value)])]
    .filter((key) => DEFAULTS[path]?.[key] !== value[key])
    .map((key) => [key, tidy(value[key], shape && childShape(shape, key), path ? `${path}.${key}` : key)])
    .filter(([, member]) => member !== undefined);
  if (members.length > 0) return Object.fromEntries(members);
  if (alternatives.some(({ type }) => type === "boolean")) return true;
  return path === "delegatedPrefix" ? {} : undefined;
}

function objectsIn(list: unknown): Fields[] {
  return Array.isArray(list) ? list.filter(isJsonObject) : [];
}
