/** Link options by the kernel's own names, as sysfs, iproute2 and most formats have them. */
import { BOND_OPTIONS } from "../../model/options/bond.js";
import { formatOptionValue, type OptionRow } from "../../model/options/option.js";
import type { Patch } from "../draft.js";
import type { Setting } from "../import/setting.js";

/** Where the kernel's name is not the profile's in other letters. */
const BOND_NAMES = new Map([
  ["arpiptarget", "arpIpTargets"],
  ["nsip6target", "nsIp6Targets"],
  ["peernotifdelay", "peerNotifyDelay"],
  ["numunsolna", "numGratArp"],
  ["allslavesactive", "allPortsActive"],
  ["packetsperslave", "packetsPerPort"],
]);

/** `key` is such as `lacp_rate` or `lacp-rate`. */
export function bondRow(key: string): OptionRow | undefined {
  const bare = key.toLowerCase().replace(/[-_]/g, "");
  return BOND_OPTIONS.find(({ name }) => name.toLowerCase() === bare || name === BOND_NAMES.get(bare));
}

/** One that netkeel lacks is reported. */
export function bondOption(key: string, setting: Setting): Patch {
  const row = bondRow(key);
  return { bond: row ? { [row.name]: optionValue(row, setting) } : setting.lacks() };
}

/** A row's value from the kernel's spelling of it: a name or its number. A time counts in `unit`, or the kernel's own. */
export function optionValue(row: OptionRow, setting: Setting, unit = row.tick): unknown {
  if (row.flag) return setting.boolean();
  if (unit !== undefined) return setting.duration(unit);
  if (row.names) {
    const name = /^\d+$/.test(setting.value) ? formatOptionValue(row, Number(setting.value)) : setting.value;
    return setting.with(name).choice(Object.keys(row.names));
  }
  switch (row.wire) {
    case "ips":
      // sysfs adds a target with a plus sign.
      return setting.split().flatMap((part) => part.with(part.value.replace(/^\+/, "")).address() ?? []);
    case "ip":
      return setting.address();
    case "mac":
      return setting.mac();
    case "link":
    case "string":
      return setting.value || undefined;
    default:
      return setting.integer();
  }
}
