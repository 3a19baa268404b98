/** What follows `ip route add`, `ip rule add` and `ip address add`, as entries of a profile. */
import { formatDuration } from "../../model/duration.js";
import { type Family, familyOf, lastAddressOf, parsePrefix } from "../../model/ip.js";
import { IP_PROTOCOLS, nameOf, ROUTE_TYPES, SCOPES } from "../../model/numbers.js";
import type { AddressEntry, NexthopEntry, RouteEntry, RuleEntry } from "../../profile/generated/profile.js";
import { quote } from "../../profile/wording.js";
import type { Loose } from "../draft.js";
import type { Setting } from "../import/setting.js";
import { withoutHostBits } from "./addresses.js";
import type { IpTables } from "./ip-tables.js";
import { type Keywords, keywords, rowOf, type Words } from "./words.js";

export type Route = Loose<RouteEntry>;
export type Rule = Loose<RuleEntry>;
export type Address = Loose<AddressEntry> & { dev?: string | undefined };
type Lockable = NonNullable<RouteEntry["lock"]>[number];

export interface IpContext {
  tables: IpTables;
  /** As `ip -4` or `ip -6` gives it. */
  family?: Family | undefined;
}

const HOP = keywords<Loose<NexthopEntry>>({
  via(words) {
    words.accept("inet", "inet6");
    return { via: words.value().address() };
  },
  "dev oif": (words) => ({ dev: words.value().value }),
  onlink: () => ({ onlink: true }),
  "realm realms": (words) => words.lacksKeyword(),
  "encap as": (words) => words.lacksEntry("a route"),
});

const WEIGHTED_HOP: Keywords<Loose<NexthopEntry>> = {
  ...HOP,
  weight: (words) => ({ weight: words.value().integer() }),
};

const count = (value: Setting): number | undefined => value.integer();

const METRICS: Readonly<Record<string, [Lockable, (value: Setting) => unknown]>> = {
  mtu: ["mtu", count],
  advmss: ["advmss", count],
  hoplimit: ["hoplimit", count],
  window: ["window", count],
  ssthresh: ["ssthresh", count],
  cwnd: ["cwnd", count],
  initcwnd: ["initcwnd", count],
  initrwnd: ["initrwnd", count],
  reordering: ["reordering", count],
  // A bare number is in the kernel's own unit.
  rtt: ["rtt", (value) => timeOf(value, 125)],
  rttvar: ["rttvar", (value) => timeOf(value, 250)],
  rto_min: ["rtoMin", (value) => timeOf(value, 1000)],
  features: ["ecn", (value) => value.choice({ ecn: true })],
  quickack: ["quickack", (value) => value.boolean()],
  congctl: ["congctl", ({ value }) => value],
  fastopen_no_cookie: ["fastopenNoCookie", (value) => value.boolean()],
};

const ROUTE = keywords<Route>({
  ...HOP,
  to: () => ({}),
  src: (words) => ({ src: words.value().address() }),
  "metric priority preference": (words) => ({ metric: words.value().integer() }),
  scope: (words) => ({ scope: scopeOf(words.value()) }),
  pref: (words) => ({ preference: words.value().choice(["low", "medium", "high"]) }),
  nhid: (words) => ({ nhid: words.value().integer() }),
  // netkeel marks its routes with a protocol of its own.
  "proto protocol": (words) => words.skipValue(),
  "expires ttl-propagate": (words) => words.lacksKeyword(),
  pervasive: (words) => words.lacksKeyword(0),
  from: (words) => (isEverything(words.value().value) ? {} : words.lacksEntry("a route")),
  "tos dsfield": (words) => (Number(words.value().value) === 0 ? {} : words.lacksEntry("a route")),
});

/** Undefined if it is left out, which a note then says. */
export function routeOfWords(words: Words, context: IpContext): Route | undefined {
  const lock: Lockable[] = [];
  const other = (word: Setting, { to }: Route): Route | undefined => {
    if (["table", "vrf"].includes(word.value)) return tableOf(words.value(), context);
    const [key, read] = rowOf(METRICS, word.value) ?? [];
    if (key && read) {
      // ip always locks this one.
      if (words.accept("lock") || key === "rtoMin") lock.push(key);
      return { [key]: read(words.value()) };
    }
    if (to !== undefined) return unknown(word);
    if (Object.hasOwn(ROUTE_TYPES, word.value)) return { type: word.value as RouteEntry["type"] };
    const prefix = isEverything(word.value) ? "default" : networkOf(word.with(word.value, `the route in ${word.name}`));
    return prefix === undefined ? undefined : { to: prefix };
  };
  const route = words.read(ROUTE, other, "nexthop");
  if (!route) return undefined;
  const nexthops: Loose<NexthopEntry>[] = [];
  while (words.accept("nexthop")) {
    const hop = words.read(WEIGHTED_HOP, unknown, "nexthop");
    if (!hop) return undefined;
    nexthops.push(hop);
  }
  const gateways = [route, ...nexthops].flatMap(({ via }) => via ?? []);
  const to = route.to ?? (gateways.length > 0 || route.dev ? "default" : undefined);
  if (to === undefined) return words.source.error(`the route in ${words.source.name} has no destination`);
  const family = to === "default" ? context.family : familyOf(to);
  if (family && gateways.some((via) => familyOf(via) !== family))
    return words.source.with("", "a route with a gateway of the other family").lacks();
  return { ...route, to, family, ...(nexthops.length > 0 && { nexthops }), ...(lock.length > 0 && { lock }) };
}

const RULE = keywords<Rule>({
  not: () => ({ invert: true }),
  from: (words) => ({ from: selectorOf(words.value()) }),
  to: (words) => ({ to: selectorOf(words.value()) }),
  "priority preference pref prio order": (words) => ({ priority: words.value().integer() }),
  "iif dev": (words) => ({ iif: words.value().value }),
  oif: (words) => ({ oif: words.value().value }),
  "tos dsfield"(words) {
    const tos = words.value();
    return { tos: tos.with(tos.value.replace(/^(0x)?(?=[\da-f]+$)/i, "0x")).integer() || undefined };
  },
  fwmark(words) {
    const value = words.value();
    const [fwmark, fwmask] = value.value.split("/").map((part) => markOf(value.with(part)));
    return { fwmark, fwmask };
  },
  ipproto(words) {
    const protocol = words.value();
    const names = Object.keys(IP_PROTOCOLS) as (keyof typeof IP_PROTOCOLS)[];
    return { ipProto: /^\d/.test(protocol.value) ? protocol.integer() : protocol.choice(names) };
  },
  sport: (words) => ({ sport: rangeOf(words.value()) }),
  dport: (words) => ({ dport: rangeOf(words.value()) }),
  uidrange: (words) => ({ uidRange: rangeOf(words.value()) }),
  l3mdev: () => ({ l3mdev: true }),
  "suppress_prefixlength sup_pl": (words) => ({ suppressPrefixLength: words.value().integer() }),
  goto: (words) => ({ goto: words.value().integer() }),
  "type unicast": () => ({}),
  nop: () => ({ action: "nop" }),
  blackhole: () => ({ action: "blackhole" }),
  unreachable: () => ({ action: "unreachable" }),
  prohibit: () => ({ action: "prohibit" }),
  "proto protocol": (words) => words.skipValue(),
  "realm realms": (words) => words.lacksKeyword(),
  "suppress_ifgroup sup_group nat map-to tun_id dscp flowlabel": (words) => words.lacksEntry("a rule"),
});

/** As for a route. It has a priority only if the words give one; `RulePriorities` finds the kernel's. */
export function ruleOfWords(words: Words, context: IpContext): Rule | undefined {
  const rule = words.read<Rule>(RULE, (word) =>
    ["table", "lookup"].includes(word.value) ? tableOf(words.value(), context) : unknown(word),
  );
  const told = rule?.from ?? rule?.to;
  return rule && { ...rule, family: told ? familyOf(told) : context.family };
}

/** The kernel puts a rule without a priority just before the first of its family, that at 0 aside. */
export class RulePriorities {
  private readonly lowest = { ipv4: 32_766, ipv6: 32_766 };

  /** To be called for every rule, in the order in which they are added. */
  assign(rule: Rule): Rule {
    const family = rule.family ?? "ipv4";
    const priority = rule.priority ?? this.lowest[family] - 1;
    if (priority > 0) this.lowest[family] = Math.min(this.lowest[family], priority);
    return { ...rule, priority };
  }
}

const ADDRESS = keywords<Address & { broadcast?: string }>({
  local: () => ({}),
  dev: (words) => ({ dev: words.value().value }),
  "peer remote": (words) => ({ peer: words.value().prefix() }),
  label: (words) => ({ label: words.value().value }),
  scope: (words) => ({ scope: scopeOf(words.value()) }),
  noprefixroute: () => ({ prefixRoute: false }),
  nodad: () => ({ dad: false }),
  "broadcast brd"(words) {
    const { value } = words.value();
    return value === "+" ? {} : { broadcast: value };
  },
  preferred_lft(words) {
    const { value } = words.value();
    if (value === "0") return { preferredLifetime: "0s" };
    return value === "forever" ? {} : words.lacksKeyword(0);
  },
  valid_lft: (words) => (words.value().value === "forever" ? {} : words.lacksKeyword(0)),
  "anycast metric priority preference": (words) => words.lacksKeyword(),
  "home mngtmpaddr autojoin optimistic": (words) => words.lacksKeyword(0),
});

/** As for a route. `dev` is the link whose profile the rest belongs in. */
export function addressOfWords(words: Words): Address | undefined {
  const found = words.read<Address & { broadcast?: string }>(ADDRESS, (word, { address }) =>
    address === undefined ? { address: word.with(word.value, `the address in ${word.name}`).prefix() } : unknown(word),
  );
  if (!found) return undefined;
  const { broadcast, ...entry } = found;
  if (entry.address === undefined) return words.source.error(`${words.source.name} names no address`);
  if (broadcast !== undefined && broadcast !== broadcastOf(entry.address))
    words.source.with("", "a broadcast address other than the subnet's last").lacks();
  // With a peer, ip takes the prefix length from there.
  const address = entry.peer ? entry.address.replace(/\/.*/, "") : entry.address;
  const isIpv6 = familyOf(address) === "ipv6";
  return { ...entry, address, ...(isIpv6 ? { scope: undefined, label: undefined } : { dad: undefined }) };
}

/** The last address of an IPv4 subnet. */
export function broadcastOf(text: string): string | undefined {
  const prefix = parsePrefix(text);
  return prefix && familyOf(text) === "ipv4" ? lastAddressOf(prefix) : undefined;
}

function unknown(word: Setting): undefined {
  return word.error(`${word.name} has the word ${quote(word.value)}, which ip does not take there`);
}

function tableOf(name: Setting, context: IpContext): Pick<Route, "table"> | undefined {
  const table = context.tables.read(name);
  return table === undefined ? undefined : { table };
}

function isEverything(text: string): boolean {
  return ["default", "all", "any"].includes(text);
}

/** ip also takes `10/8` for 10.0.0.0/8. */
function networkOf(setting: Setting): string | undefined {
  const [, start, length] = /^(\d+(?:\.\d+){0,2})(\/\d+)$/.exec(setting.value) ?? [];
  const whole = start ? `${`${start}.0.0.0`.split(".", 4).join(".")}${length}` : setting.value;
  const prefix = withoutHostBits(setting.with(whole).prefix());
  return prefix?.replace(familyOf(prefix) === "ipv4" ? /\/32$/ : /\/128$/, "");
}

function selectorOf(setting: Setting): string | undefined {
  return isEverything(setting.value) ? undefined : networkOf(setting);
}

function scopeOf(setting: Setting): keyof typeof SCOPES | undefined {
  const name = /^\d+$/.test(setting.value) ? nameOf(SCOPES, Number(setting.value)) : setting.value;
  return setting.with(name === "universe" ? "global" : name).choice(["global", "site", "link", "host"]);
}

function timeOf(setting: Setting, bareUnit: number): string | undefined {
  const [, amount, unit] = /^(\d{1,9}(?:\.\d+)?)(s|ms|)(?:ecs?)?$/i.exec(setting.value) ?? [];
  if (amount === undefined) return setting.invalid("a time such as 200ms");
  return formatDuration(Math.round(Number(amount) * (unit ? (unit.length === 1 ? 1_000_000 : 1000) : bareUnit)));
}

/** A hexadecimal mark stays so. */
function markOf(setting: Setting): number | string | undefined {
  const mark = setting.integer();
  return mark !== undefined && /^0x/i.test(setting.value) ? `0x${mark.toString(16)}` : mark;
}

function rangeOf(setting: Setting): number | string | undefined {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(setting.value) ?? [];
  if (first === undefined) return setting.invalid("a number or a range");
  return first === last ? Number(first) : setting.value;
}
