/** A keyfile's numbered addresses, routes and rules. */
import { type Family, familyOf } from "../../model/ip.js";
import { nameOf, SCOPES } from "../../model/numbers.js";
import type { Section } from "../import/section.js";
import { type Setting, UNIT } from "../import/setting.js";
import { looseAddress, netmaskLength, withoutHostBits } from "../vocabulary/addresses.js";
import { type Route, ruleOfWords } from "../vocabulary/ip-command.js";
import type { IpTables } from "../vocabulary/ip-tables.js";
import { rowOf, Words } from "../vocabulary/words.js";
import { type Connection, entriesOf, type GivenRoute, positive } from "./connection.js";

export const FAMILIES = ["ipv4", "ipv6"] as const;
export const FAMILY_NAMES = { ipv4: "IPv4", ipv6: "IPv6" } as const;

const COUNTS = ["mtu", "advmss", "window", "cwnd", "initcwnd", "initrwnd"] as const;

const ROUTE_OPTIONS: Readonly<Record<string, (value: Setting) => Route>> = {
  ...Object.fromEntries(COUNTS.map((key) => [key, (value: Setting) => ({ [key]: positive(value) })])),
  table: (value) => ({ table: positive(value) }),
  src: (value) => ({ src: value.address() }),
  onlink: (value) => ({ onlink: value.boolean() }),
  quickack: (value) => ({ quickack: value.boolean() || undefined }),
  rto_min: (value) => ({ rtoMin: value.duration(UNIT.ms) }),
  type: (value) => ({ type: value.choice(["unicast", "local", "blackhole", "unreachable", "prohibit", "throw"]) }),
  scope(value) {
    const name = /^\d+$/.test(value.value) ? nameOf(SCOPES, Number(value.value)) : value.value;
    return { scope: value.with(name).choice(["global", "site", "link", "host"]) };
  },
};

export function readIpLists(connection: Connection, tables: IpTables): void {
  for (const family of FAMILIES) {
    const section = connection.section(family);
    for (const [, from] of numbered(section, /^address(?:es)?(\d*)$/)) readAddress(connection, from, family);
    for (const [key, from] of numbered(section, /^routes?(\d*)$/)) {
      const route = routeOf(from, section.one(`${key}_options`), family);
      if (route) connection.routes.push(route);
    }
    for (const [, from] of numbered(section, /^routing-rule(\d*)$/)) {
      const value = ruleOfWords(new Words(from), { tables, family });
      if (value) connection.rules.push({ from, value });
    }
  }
}

/** The keys that fit, in the order of the number that the pattern captures. */
export function numbered(section: Section, pattern: RegExp): [string, Setting][] {
  const numberOf = (key: string): number => Number(pattern.exec(key)?.[1] || -1);
  return section
    .keys()
    .filter((key) => pattern.test(key))
    .sort((one, other) => numberOf(one) - numberOf(other))
    .flatMap((key) =>
      section
        .all(key)
        .slice(-1)
        .map((setting): [string, Setting] => [key, setting]),
    );
}

/** Undefined also for the address of all zeros, which stands for none. */
export function gatewayOf(setting: Setting | undefined, family: Family): string | undefined {
  const address = setting?.value ? setting.address() : undefined;
  if (address === undefined || address === "0.0.0.0" || address === "::") return undefined;
  return familyOf(address) === family ? address : setting?.invalid(`an ${FAMILY_NAMES[family]} address`);
}

/** `address/length,gateway,metric`. Old files have a semicolon in place of each sign, and one at the end. */
function fieldsOf(from: Setting, family: Family, lengthIfBare: number, most: number) {
  const [address = "", ...rest] = from.value
    .replace(/[;,]$/, "")
    .split(/[/;,]/)
    .map((field) => field.trim());
  // The length may be left out before a gateway.
  const isGateway = looseAddress(rest[0] ?? "") !== undefined && netmaskLength(rest[0] ?? "") === undefined;
  const length = isGateway ? undefined : rest.shift();
  const prefix = from.with(`${address}/${length || lengthIfBare}`).prefix();
  if (prefix === undefined) return undefined;
  if (familyOf(prefix) !== family) return from.invalid(`an ${FAMILY_NAMES[family]} address`);
  if (rest.length > most) return from.error(`${from.name} has too many fields`, "Each entry has a key of its own.");
  return { prefix, rest: rest.map((field) => from.with(field)) };
}

function readAddress(connection: Connection, from: Setting, family: Family): void {
  const fields = fieldsOf(from, family, family === "ipv4" ? 24 : 64, 1);
  if (!fields) return;
  connection.addresses.push({ from, value: { address: fields.prefix } });
  const gateway = gatewayOf(fields.rest[0], family);
  if (gateway === undefined) return;
  const chosen = connection.get(`${family}.gateway`);
  if (!chosen) connection.set(`${family}.gateway`, from.with(gateway));
  else if (gatewayOf(chosen, family) !== gateway)
    connection.notes.ineffective(from.place, `the gateway in ${from.name} has no effect beside ${chosen.name}`);
}

function routeOf(from: Setting, options: Setting | undefined, family: Family): GivenRoute | undefined {
  const fields = fieldsOf(from, family, family === "ipv4" ? 24 : 128, 2);
  if (!fields) return undefined;
  // An old version wrote an IPv6 route's metric in the place of a missing gateway.
  const isShifted = family === "ipv6" && fields.rest.length === 1 && /^\d+$/.test(fields.rest[0]?.value ?? "");
  const [via, metric] = isShifted ? [undefined, ...fields.rest] : fields.rest;
  const value: Route = {
    to: withoutHostBits(fields.prefix),
    via: gatewayOf(via, family),
    metric: metric?.value ? metric.integer() : undefined,
  };
  const route: GivenRoute = { from, value };
  for (const option of entriesOf(options)) {
    const [key = "", text = ""] = option.value.split("=");
    const setting = option.with(text, `${key} in ${option.name}`);
    const lockable = COUNTS.find((one) => key === `lock-${one}`);
    if (key === "weight") route.weight = positive(setting);
    else if (lockable) value.lock = setting.boolean() ? [...(value.lock ?? []), lockable] : value.lock;
    else if (key !== "from" && key !== "tos")
      Object.assign(value, rowOf(ROUTE_OPTIONS, key)?.(setting) ?? setting.lacks());
    else if (text !== "0" && text !== "::/0") return option.with("", `a route with ${key}`).lacks();
  }
  // NetworkManager clears the flag where it means nothing.
  if (value.via === undefined) value.onlink = undefined;
  return route;
}
