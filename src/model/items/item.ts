/** Kernel objects that are a flat list of values, such as a qdisc or a sysctl. One planner serves them all. */
import type { ObservedLink } from "../link.js";
import type { OptionValue } from "../options/option.js";
import type { Secret } from "../secret.js";

/** In the order in which they are set up. The ledger stores these names. */
export const ITEM_TYPES = [
  "sysctl",
  "ethtool",
  "wireguard",
  "peer",
  "qdisc",
  "class",
  "filter",
  "nexthop",
  "neighbour",
  "fdb",
  "mptcp-limits",
  "mptcp",
  "token",
  "nat",
  "dnsmasq",
  "resolved",
  "resolv-conf",
  "hostname",
  "supplicant",
  "supplicant-network",
  "pppd",
  "teamd",
  "team-port",
  "slb",
  "ovs-bridge",
  "ovs-port",
  "zone",
] as const;

export type ItemType = (typeof ITEM_TYPES)[number];

/** Where an ifindex is expected, this stands for the whole host. */
export const HOST_WIDE = 0;

/** "" is none. A key that starts with `#` is a side note, and is never compared. */
export type Values = Readonly<Record<string, OptionValue>>;

export interface Item {
  type: ItemType;
  /** Tells it from the others of its type on one link. */
  id: string;
  values: Values;
}

export interface DesiredItem extends Item {
  /** Absent if it is host-wide. */
  link: string | undefined;
  profile: string;
  /** Held like `values`, but the profile did not spell them out. */
  implied?: Values;
  /** By key, where the values come from that no profile holds. */
  secrets?: Readonly<Record<string, Secret>>;
  /** A value that is not to be had just now. What the kernel has in its place stays. */
  lack?: { key: string; on: "secret" | "name" | "helper"; reason: string };
}

export interface Field {
  /** Microseconds, bytes a second, parts of 2^32, a link's name, or what must never be shown. */
  unit?: "time" | "rate" | "percent" | "link" | "secret";
  /** A change needs a new object. */
  fixed?: true;
  /** What a new object has. Without one, a key that is taken away keeps its value. */
  initial?: OptionValue | ((link: ObservedLink) => OptionValue);
}

/** What sets one type of item apart. */
export interface ItemTraits {
  /** It is always there, and can only be changed. */
  isSetting?: true;
  /** It bears netkeel's mark, and may have outlived the ledger. */
  isSelfEvident?: true;
  /** It is set before its link comes up. */
  isEarly?(item: Item): boolean;
  /** Its earlier value comes back at that time too, since what the plan adds may need it. */
  isReleasedEarly?(item: Item): boolean;
  subject(item: Item): string;
  fieldOf?(key: string, item: Item): Field | undefined;
  /** Names, within its link, by which others stand on it; and those that it stands on. */
  offers?(item: Item): string[];
  restsOn?(item: Item): string[];
  /** Whether an item that is leaving must go before this one can come. */
  blocks?(leaving: Item, coming: Item): boolean;
  /** The ids of the qdiscs that the kernel drops, unasked, when this is written. */
  evicts?(wanted: Values, found: Values | undefined): string[];
  /** Turns shorthands into the keys that this device has. */
  expand?(wanted: Values, found: Values): Values;
  /** For a value that differs: whether the kernel's will do. `notes` are the side notes that it was last written with. */
  tolerates?(key: string, wanted: Values, found: Values, notes: Values | undefined): boolean;
  needsNew?(wanted: Values, found: Values): boolean;
  /** Whether one that differs from what is declared is another program's, rather than merely set otherwise. */
  isAnothers?(found: Values, protocols: readonly number[]): boolean;
  /** What another program has attached to it, and is no item. */
  foreignPart?(found: Values): string | undefined;
  /** The link that a host-wide one works for. It stays as it is while that link is unmanaged. */
  servedLink?(id: string): string;
  /** The link that comes and goes with it. */
  ownLink?(found: Item): string | undefined;
  /** Why a change of these keys interrupts traffic, if it does. */
  disturbs?(keys: readonly string[], wanted: Values): string | undefined;
  /** What the kernel has taken, and does not act on. */
  shortfall?(wanted: Values, found: Values): string | undefined;
}

export function itemKey({ type, id }: Pick<Item, "type" | "id">, link: string | number | undefined): string {
  return `${type} ${id} ${link || ""}`;
}

export function comparedKeys(values: Values): string[] {
  return Object.keys(values).filter((key) => !key.startsWith("#"));
}

export function pick(values: Values, keys: readonly string[]): Values {
  return Object.fromEntries(keys.flatMap((key) => (values[key] === undefined ? [] : [[key, values[key]]])));
}

export function definedValues(values: Readonly<Record<string, OptionValue | undefined>>): Values {
  return Object.fromEntries(
    Object.entries(values).filter((entry): entry is [string, OptionValue] => entry[1] !== undefined),
  );
}
