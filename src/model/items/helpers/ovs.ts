import { runsOf } from "../../vlans.js";
import type { Field, Item, ItemTraits, Values } from "../item.js";

/** What Open vSwitch's database holds, as far as planning needs it. */
export interface SwitchFacts {
  /** netkeel's own, by name. */
  bridges: ReadonlyMap<string, Item>;
  ports: ReadonlyMap<string, Item>;
  /** By table, the names of other programs' rows. */
  foreign: Readonly<Record<"bridge" | "port" | "interface", ReadonlySet<string>>>;
  /** netkeel's own, by name. */
  interfaces: ReadonlyMap<string, InterfaceFacts>;
}

export interface InterfaceFacts {
  bridge: string;
  type: string;
  peer: string;
  /** ovs-vswitchd has looked at it. */
  isTried: boolean;
  /** Why it could not be added. */
  error: string | undefined;
}

const BRIDGE_FIELDS: Record<string, Field> = { datapath: { fixed: true } };
const PORT_DISTURBANCES: Record<string, string> = {
  bridge: "it leaves one bridge for the other",
  type: "Open vSwitch makes the interface anew",
  lacp: "the port may pass nothing until both ends agree on LACP",
};

const foreignPart = (found: Values): string | undefined => String(found["#foreign"] ?? "") || undefined;

export const OVS_TRAITS = {
  "ovs-bridge": {
    subject: ({ id }) => `OVS bridge ${id}`,
    isSelfEvident: true,
    fieldOf: (key) => BRIDGE_FIELDS[key],
    offers: ({ id }) => [`OVS bridge ${id}`],
    foreignPart,
    ownLink: ({ id }) => id,
    disturbs(keys, wanted) {
      if (keys.includes("failMode")) return "a new fail mode empties the flow table of a bridge without a controller";
      const startsTree = keys.some((key) => (key === "stp" || key === "rstp") && wanted[key]);
      return startsTree ? "the spanning tree holds the ports until it has settled" : undefined;
    },
  },
  "ovs-port": {
    subject: ({ id }) => `OVS port ${id}`,
    isSelfEvident: true,
    restsOn: ({ values }) => [`OVS bridge ${values.bridge}`],
    foreignPart,
    ownLink: ({ id, values }) => (values.type === "internal" ? id : undefined),
    disturbs: (keys) => keys.map((key) => PORT_DISTURBANCES[key]).find(Boolean),
  },
} satisfies Record<string, ItemTraits>;

/** As an item's value: `10 100-200`. */
export function formatTrunks(ids: readonly number[]): string {
  return runsOf(new Map(ids.map((id) => [id, 0])))
    .map(({ first, last }) => (last > first ? `${first}-${last}` : first))
    .join(" ");
}

/** Each entry is an id or a range. */
export function trunkIds(entries: readonly (number | string)[]): number[] {
  return entries.flatMap((entry) => {
    const [first = 0, last = first] = String(entry).split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}
