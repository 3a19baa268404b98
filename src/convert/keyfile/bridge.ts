import { BRIDGE_OPTIONS, BRIDGE_PORT_OPTIONS } from "../../model/options/bridge.js";
import type { OptionRow } from "../../model/options/option.js";
import { runOf } from "../../model/vlans.js";
import type { BridgeVlanEntry } from "../../profile/generated/profile.js";
import type { Section } from "../import/section.js";
import { type Setting, UNIT } from "../import/setting.js";
import { optionValue } from "../vocabulary/kernel-options.js";
import { rowOf } from "../vocabulary/words.js";
import { type Connection, inHex } from "./connection.js";
import type { Link } from "./link.js";

/** The multicast timers count in the kernel's hundredths. */
const IN_SECONDS = ["forwardDelay", "helloTime", "maxAge", "ageingTime"];
export const PORT_COST = 100;
const PORT_NAMES = { "path-cost": "cost", "hairpin-mode": "hairpin" };

export function addBridge({ connection, draft }: Link, section: Section): void {
  draft.merge(section, { bridge: { stp: true } });
  for (const [from, bridge] of optionsOf(section, BRIDGE_OPTIONS)) draft.merge(from, { bridge });
  const { stp, forwardDelay } = draft.document.bridge ?? {};
  const seconds = Number(section.one("forward-delay")?.value);
  // The kernel brings the delay into this range when STP starts.
  if (stp && forwardDelay && (seconds < 2 || seconds > 30))
    draft.take(section.one("forward-delay"), () => ({ bridge: { forwardDelay: seconds < 2 ? "2s" : "30s" } }));
  draft.take(section.one("vlans"), (from) => ({ bridge: { vlans: vlansOf(from, connection, connection) } }));
}

export function addBridgePort({ connection, draft, controller }: Link): void {
  const section = connection.section("bridge-port");
  if (!connection.isForScripts) draft.merge(section, { bridgePort: { cost: PORT_COST } });
  for (const [from, bridgePort] of optionsOf(section, BRIDGE_PORT_OPTIONS)) draft.merge(from, { bridgePort });
  draft.take(section.one("vlans"), (from) => ({
    bridgePort: { vlans: vlansOf(from, connection, controller?.layer?.connection) },
  }));
}

/** Most keys are a profile's, with hyphens. */
function optionsOf(section: Section, rows: readonly OptionRow[]): [Setting, object][] {
  return section.keys().flatMap((key) => {
    const name = rowOf(PORT_NAMES, key) ?? key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const row = rows.find((one) => one.name === name && one.wire !== "vlans");
    const from = row && section.one(key);
    if (!row || !from) return [];
    const unit = IN_SECONDS.includes(name) ? UNIT.s : undefined;
    return [[from, { [name]: optionValue(row, row.wire === "mac" ? inHex(from) : from, unit) }]];
  });
}

/** NetworkManager adds these to the bridge's default VLAN, while a list in a profile is all that there is. */
function vlansOf(from: Setting, own: Connection, bridge: Connection | undefined): BridgeVlanEntry[] | undefined {
  const vlans = from.split(/[,;]/).flatMap((entry) => vlanOf(entry) ?? []);
  if (bridge === own && !own.get("bridge.vlan-filtering")?.boolean()) {
    own.notes.ineffective(from.place, `${from.name} has no effect without VLAN filtering`);
    return undefined;
  }
  const id = bridge?.get("bridge.vlan-default-pvid")?.integer() ?? 1;
  if (id === 0 || vlans.map(runOf).some(({ first, last }) => first <= id && id <= last)) return vlans;
  return [{ id, pvid: !vlans.some(({ pvid }) => pvid), untagged: true }, ...vlans];
}

function vlanOf(entry: Setting): BridgeVlanEntry | undefined {
  const [ids = "", ...flags] = entry.value.split(/\s+/);
  const [, first, last = first] = /^(\d{1,4})(?:-(\d{1,4}))?$/.exec(ids) ?? [];
  if (first === undefined || flags.some((flag) => flag !== "pvid" && flag !== "untagged"))
    return entry.invalid('a list such as "10 pvid untagged, 20-30"');
  return {
    id: first === last ? Number(first) : ids,
    pvid: flags.includes("pvid"),
    untagged: flags.includes("untagged"),
  };
}
