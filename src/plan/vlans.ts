/** A list of VLANs is shared with other programs, so netkeel owns it id by id. */
import type { SettingRecord } from "../model/ledger.js";
import type { ObservedLink } from "../model/link.js";
import type { OptionValue } from "../model/options/option.js";
import type { Observed } from "../model/state.js";
import { formatVlans, PVID, parseVlans } from "../model/vlans.js";

/** The ids that were declared at some time, and now. */
export function withClaimed(entry: SettingRecord, declared: OptionValue): SettingRecord {
  const ids = [...parseVlans(entry.ownVlans).keys(), ...parseVlans(declared).keys()];
  return { ...entry, ownVlans: formatVlans(new Map(ids.map((id) => [id, 0]))) };
}

/**
 * The whole list that the link is to have. The VLAN that the kernel gives every new port goes while a list is declared
 * that lacks it, or it would leak that VLAN's traffic; it comes back with the PVID when the list is taken away.
 */
export function wantedVlans(
  link: ObservedLink,
  present: OptionValue,
  declared: OptionValue | undefined,
  entry: SettingRecord | undefined,
  observed: Observed,
): string {
  const bridge = link.kind === "bridge" ? link : observed.links.get(link.controllerIndex ?? 0);
  const defaultId = Number(bridge?.settings.get("bridge.vlanDefaultPvid") ?? 0);
  const vlans = parseVlans(present);
  for (const id of [defaultId, ...parseVlans(entry?.ownVlans).keys()]) vlans.delete(id);
  const earlier = [...parseVlans(entry?.earlier)];
  const isStillThere = (id: number, flags: number): boolean => vlans.has(id) && (flags & PVID) !== 0;
  const given =
    declared === undefined
      ? earlier.filter(([id, flags]) => id === defaultId || isStillThere(id, flags))
      : [...parseVlans(declared)];
  if (given.some(([, flags]) => flags & PVID)) for (const [id, flags] of vlans) vlans.set(id, flags & ~PVID);
  return formatVlans(new Map([...vlans, ...given]));
}
