import { LINK_KINDS } from "../link-kinds.js";
import type { OptionRow } from "./option.js";

/** Where an option travels in a link message, and so which links have it. */
export type SettingPlace = "link" | "kind" | "port" | "ipv4";

export interface LinkSetting extends OptionRow {
  /** `mtu`, or with its section `bridge.stp`. The ledger stores these keys. */
  key: string;
  place: SettingPlace;
  /** The kind that the link (`kind`) or its controller (`port`) must have. */
  kind?: string;
}

export interface LinkSection {
  section: string;
  settings: readonly LinkSetting[];
}

/** IFLA_*. `up` is a bit of the header's flags, not an attribute. */
const LINK_OPTIONS: readonly OptionRow[] = [
  { name: "mac", attribute: 1, wire: "mac" },
  { name: "mtu", attribute: 4, wire: "u32", initial: 1500 },
  { name: "controller", attribute: 10, wire: "link", initial: "" },
  { name: "up", attribute: 0, wire: "bit", flag: true, gate: true, initial: false },
];

/** IPV4_DEVCONF_*. No profile sets these; the planner does, around an address's removal. */
const IPV4_OPTIONS: readonly OptionRow[] = [{ name: "promoteSecondaries", attribute: 20, wire: "u32", flag: true }];

export const VLAN_KEYS = { bridge: "bridge.vlans", port: "bridgePort.vlans" } as const;

export const PROMOTE_SECONDARIES = "ipv4.promoteSecondaries";

export const LINK_SECTIONS: readonly LinkSection[] = [
  section("link", LINK_OPTIONS, "link"),
  ...Object.entries(LINK_KINDS)
    .flatMap(([kind, { options = [], portOptions = [] }]) => [
      section(kind, options, "kind", kind),
      section(`${kind}Port`, portOptions, "port", kind),
    ])
    .filter(({ settings }) => settings.length > 0),
  section("ipv4", IPV4_OPTIONS, "ipv4"),
];

export const LINK_SETTINGS: ReadonlyMap<string, LinkSetting> = new Map(
  LINK_SECTIONS.flatMap(({ settings }) => settings.map((setting) => [setting.key, setting])),
);

function section(
  name: LinkSection["section"],
  rows: readonly OptionRow[],
  place: SettingPlace,
  kind?: string,
): LinkSection {
  const prefix = name === "link" ? "" : `${name}.`;
  return { section: name, settings: rows.map((row) => ({ ...row, key: prefix + row.name, place, kind })) };
}
