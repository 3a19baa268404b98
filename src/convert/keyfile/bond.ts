import { formatDuration, parseDuration } from "../../model/duration.js";
import { BOND_MODES_OF, BOND_OPTIONS } from "../../model/options/bond.js";
import { optionHolds, toKernelValue } from "../../model/options/option.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { addSourceBalancing } from "../vocabulary/bond-slb.js";
import { bondOption } from "../vocabulary/kernel-options.js";
import type { Link } from "./link.js";

type Options = Map<string, { from: Setting; value: unknown }>;

const DEFAULT_MIIMON = "100ms";
const ARP_OPTIONS = ["arpInterval", "arpIpTargets", "nsIp6Targets", "arpValidate", "arpMissedMax"];
const DELAYS = ["updelay", "downdelay", "peerNotifyDelay"];

export function addBond({ connection, draft }: Link, section: Section): void {
  const options = optionsOf(section);
  const timeOf = (name: string): number => parseDuration(String(options.get(name)?.value)) ?? 0;
  const drop = (name: string, reason: string): void => {
    const { from, value } = options.get(name) ?? {};
    if (from && !isInitial(name, value))
      connection.notes.ineffective(from.place, `${from.name} has no effect ${reason}`);
    options.delete(name);
  };
  const mode = String(options.get("mode")?.value ?? "balance-rr");
  for (const name of [...options.keys()])
    if (BOND_MODES_OF.get(ARP_OPTIONS.includes(name) ? "arpInterval" : name)?.includes(mode) === false)
      drop(name, `in ${mode} mode`);
  if (!options.has("miimon") && timeOf("arpInterval") === 0 && !connection.isForScripts)
    options.set("miimon", { from: connection.implied("miimon", ""), value: DEFAULT_MIIMON });
  const miimon = timeOf("miimon");
  for (const name of miimon > 0 ? ARP_OPTIONS : DELAYS) drop(name, miimon > 0 ? "beside miimon" : "without miimon");
  draft.merge(section, { bond: { mode: "balance-rr" } });
  for (const [name, { from, value }] of options) {
    // The kernel rounds a delay down too.
    const exact = DELAYS.includes(name) ? formatDuration(timeOf(name) - (timeOf(name) % miimon)) : value;
    draft.merge(from, { bond: { [name]: exact } });
  }
  addSourceBalancing(draft, section.one("balance-slb"), connection.notes);
}

function optionsOf(section: Section): Options {
  const options: Options = new Map();
  for (const key of section.keys().filter((one) => one !== "interface-name" && one !== "balance-slb")) {
    for (const from of section.all(key)) {
      if (key === "arp_missed_max" && from.value === "0") continue;
      if (key === "active_slave" && section.has("primary")) continue;
      for (const [name, value] of Object.entries(
        bondOption(key === "active_slave" ? "primary" : key, from).bond ?? {},
      )) {
        const earlier = options.get(name)?.value;
        options.set(name, { from, value: Array.isArray(earlier) ? earlier.concat(value) : value });
      }
    }
  }
  return options;
}

function isInitial(name: string, value: unknown): boolean {
  const row = BOND_OPTIONS.find((one) => one.name === name);
  const isPlain = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  return isPlain && row?.initial !== undefined && optionHolds(row, row.initial, toKernelValue(row, value));
}
