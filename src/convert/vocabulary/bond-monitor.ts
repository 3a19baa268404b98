import { formatDuration, parseDuration } from "../../model/duration.js";
import type { Patch } from "../draft.js";

const DELAYS = ["updelay", "downdelay", "peerNotifyDelay"] as const;

/**
 * What a bond with these options comes to under NetworkManager: it watches the carrier unless it probes by ARP, and
 * the kernel rounds the delays down to whole looks.
 */
export function bondMonitor(bond: Patch["bond"] = {}): Patch {
  const microseconds = (text = ""): number => parseDuration(text) ?? 0;
  const miimon = bond.miimon ?? (microseconds(bond.arpInterval) > 0 ? "0s" : "100ms");
  const step = microseconds(miimon);
  const rounded = (delay: number): string => formatDuration(step > 0 ? delay - (delay % step) : 0);
  const delays = DELAYS.filter((key) => bond[key]).map((key) => [key, rounded(microseconds(bond[key]))]);
  return { bond: { miimon, ...Object.fromEntries(delays) } };
}
