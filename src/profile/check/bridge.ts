import { formatDuration } from "../../model/duration.js";
import { canonicalMac } from "../../model/mac.js";
import { BRIDGE_OPTIONS } from "../../model/options/bridge.js";
import type { BridgePortSection, BridgeSection, ProfileDocument } from "../generated/profile.js";
import type { Report } from "../report.js";
import { checkOtherLink } from "./link.js";
import type { Sifted } from "./schema.js";
import { checkDuration, type TimeRange } from "./values.js";
import { checkVlans } from "./vlans.js";

const SECOND = 1_000_000;
const STP_FORWARD_DELAY: TimeRange = [2 * SECOND, 30 * SECOND];
const TIMER_RANGES: Readonly<Record<string, TimeRange>> = {
  helloTime: [SECOND, 10 * SECOND],
  maxAge: [6 * SECOND, 40 * SECOND],
  // The kernel does not refuse these two but clamps them, so a value outside would never read back.
  multicastQueryInterval: [SECOND, 86_400 * SECOND],
  multicastStartupQueryInterval: [SECOND, 86_400 * SECOND],
};
const PAUSE_FRAMES = 1 << 1;

export function checkBridge({ link, bridge, bridgePort }: Sifted<ProfileDocument>, report: Report): void {
  if (bridge) report.within("bridge", () => checkBridgeSection(bridge, report));
  if (bridgePort) report.within("bridgePort", () => checkPortSection(bridgePort, link?.name, report));
}

function checkBridgeSection(bridge: Sifted<BridgeSection>, report: Report): void {
  checkVlans(bridge.vlans, report);
  for (const row of BRIDGE_OPTIONS) {
    const text = bridge[row.name as keyof BridgeSection];
    if (row.tick === undefined || typeof text !== "string") continue;
    const range = row.name === "forwardDelay" && bridge.stp ? STP_FORWARD_DELAY : TIMER_RANGES[row.name];
    if ((checkDuration(text, row, report, range) ?? 0) % row.tick !== 0) {
      report.error(
        [row.name],
        "invalid-value",
        `"${row.name}" must be a whole multiple of ${formatDuration(row.tick)}`,
      );
    }
  }
  if (bridge.groupAddress && !/^01:80:c2:00:00:0[04-9a-f]$/.test(canonicalMac(bridge.groupAddress) ?? "")) {
    const message = '"groupAddress" must be 01:80:c2:00:00:00, or from 01:80:c2:00:00:04 to 01:80:c2:00:00:0f';
    report.error(["groupAddress"], "invalid-address", message);
  }
}

function checkPortSection(port: Sifted<BridgePortSection>, name: string | undefined, report: Report): void {
  checkOtherLink(port.backupPort, "backupPort", name, report);
  checkVlans(port.vlans, report);
  if ((port.groupForwardMask ?? 0) & PAUSE_FRAMES) {
    const message = "the kernel never forwards pause frames, so bit 1 (the value 2) must be clear";
    report.error(["groupForwardMask"], "invalid-value", message);
  }
  if (port.mab && (port.locked === false || port.learning === false)) {
    report.keyError(["mab"], "conflicting-keys", '"mab" needs "locked" and "learning" to be true');
  }
}
