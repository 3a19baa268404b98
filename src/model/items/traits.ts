import { formatDuration } from "../duration.js";
import { ROUTE_PROTOCOLS } from "../numbers.js";
import type { OptionValue } from "../options/option.js";
import { counted } from "../text.js";
import { formatPercent, formatRate } from "../units.js";
import { ETHTOOL } from "./ethtool.js";
import { FIREWALL_TRAITS } from "./helpers/firewall.js";
import { OVS_TRAITS } from "./helpers/ovs.js";
import { PPP_TRAITS } from "./helpers/ppp.js";
import { SLB_TRAITS } from "./helpers/slb.js";
import { SUPPLICANT_TRAITS } from "./helpers/supplicant.js";
import { TEAM_TRAITS } from "./helpers/team.js";
import type { Field, Item, ItemTraits, ItemType } from "./item.js";
import { membersOf } from "./nexthop.js";
import { SYSCTL } from "./sysctl.js";
import { CLASS, FILTER, QDISC } from "./tc.js";
import { PEER, WIREGUARD } from "./wireguard.js";

const LONGEST_LIST = 8;
const MULTICAST_LEVELS: readonly unknown[] = ["no", "resolve", "yes"];
const FIXED: Field = { fixed: true };
const NEXTHOP_FIELDS: Record<string, Field> = { dev: { unit: "link" } };
const MPTCP_FIELDS: Record<string, Field> = { dev: { unit: "link", fixed: true }, signal: FIXED, subflow: FIXED };

export const TRAITS: Readonly<Record<ItemType, ItemTraits>> = {
  sysctl: SYSCTL,
  ethtool: ETHTOOL,
  wireguard: WIREGUARD,
  peer: PEER,
  qdisc: QDISC,
  class: CLASS,
  filter: FILTER,
  nexthop: {
    subject: ({ id }) => `nexthop ${id}`,
    fieldOf: (key) => NEXTHOP_FIELDS[key],
    offers: ({ id }) => [`nexthop ${id}`],
    restsOn: ({ values }) => membersOf(values).map(({ id }) => `nexthop ${id}`),
    needsNew: (wanted, found) => (wanted.group === "") !== (found.group === ""),
    // iproute2 gives a nexthop no protocol.
    isAnothers: (found, protocols) =>
      ![ROUTE_PROTOCOLS.unspec, ROUTE_PROTOCOLS.boot, ...protocols].includes(Number(found["#protocol"])),
  },
  neighbour: { subject: ({ id }) => `neighbour ${id}` },
  fdb: { subject: ({ id }) => `fdb ${id}` },
  token: { subject: () => "IPv6 token", isSetting: true, isEarly: () => true },
  nat: { subject: () => "NAT", isSelfEvident: true },
  dnsmasq: { subject: ({ id }) => `dnsmasq for ${id}`, isSelfEvident: true },
  resolved: {
    subject: () => "DNS in systemd-resolved",
    isSetting: true,
    // It reports no more for a link than its own configuration allows.
    tolerates: (key, wanted, found) =>
      found[key] === found[`#${key}`] && MULTICAST_LEVELS.indexOf(wanted[key]) > MULTICAST_LEVELS.indexOf(found[key]),
  },
  "resolv-conf": { subject: () => "netkeel's resolv.conf", isSelfEvident: true },
  hostname: { subject: () => "hostname", isSetting: true },
  ...SUPPLICANT_TRAITS,
  ...PPP_TRAITS,
  ...TEAM_TRAITS,
  ...SLB_TRAITS,
  ...OVS_TRAITS,
  ...FIREWALL_TRAITS,
  "mptcp-limits": { subject: () => "mptcp limits", isSetting: true },
  mptcp: { subject: ({ id }) => `mptcp endpoint ${id}`, fieldOf: (key) => MPTCP_FIELDS[key] },
};

export function fieldOf(item: Item, key: string): Field {
  return TRAITS[item.type].fieldOf?.(key, item) ?? {};
}

export function subjectOf(item: Item, linkName: string | undefined): string {
  return TRAITS[item.type].subject(item) + (linkName === undefined ? "" : ` on ${linkName}`);
}

/** The values under `keys`, each with what it was `before`. */
export function describeValues(item: Item, keys: readonly string[], before?: Item["values"]): string {
  const describe = (key: string): string => {
    const { unit } = fieldOf(item, key);
    const [from, to = ""] = [before?.[key], item.values[key]];
    if (unit === "secret") return `${key} ${to === "" ? "none" : "(hidden)"}`;
    const change = `${from === undefined ? "" : `${formatValue(unit, from)} -> `}${formatValue(unit, to)}`;
    return key === "value" ? change : `${key.replace("#", "")} ${change}`;
  };
  return keys.map(describe).join(", ");
}

function formatValue(unit: Field["unit"], value: OptionValue): string {
  if (typeof value === "number" && unit === "time") return formatDuration(value);
  if (typeof value === "number" && unit === "rate") return formatRate(value);
  if (typeof value === "number" && unit === "percent") return formatPercent(value);
  const words = String(value).split(" ");
  if (words.length <= 2 * LONGEST_LIST) return value === "" ? "none" : String(value);
  return `${words.slice(0, LONGEST_LIST).join(" ")} and ${counted(words.length - LONGEST_LIST, "other")}`;
}
