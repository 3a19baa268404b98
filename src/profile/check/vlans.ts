import { runOf } from "../../model/vlans.js";
import type { BridgeVlanEntry } from "../generated/profile.js";
import type { Report } from "../report.js";
import type { Sifted } from "./schema.js";

const LAST_VLAN = 4094;

export function checkVlans(vlans: Sifted<BridgeVlanEntry[]> | undefined, report: Report): void {
  const seen = new Set<number>();
  let hasPvid = false;
  report.each("vlans", vlans, ({ id, pvid }) => {
    if (id === undefined) return;
    const { first, last } = runOf({ id });
    if (first < 1 || last > LAST_VLAN || first > last) {
      report.error(["id"], "invalid-value", `a range of VLANs runs upward, within 1 to ${LAST_VLAN}`);
      return;
    }
    const ids = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
    const twice = ids.find((one) => seen.has(one));
    if (twice !== undefined) report.error(["id"], "conflicting-keys", `VLAN ${twice} is listed twice`);
    if (pvid && last > first) report.keyError(["pvid"], "conflicting-keys", "a range cannot be the PVID");
    else if (pvid && hasPvid) report.keyError(["pvid"], "conflicting-keys", "only one VLAN can be the PVID");
    for (const one of ids) seen.add(one);
    hasPvid ||= pvid === true;
  });
}
