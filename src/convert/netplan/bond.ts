import { formatDuration, parseDuration } from "../../model/duration.js";
import { BOND_MODES_OF, WITH_ARP_MONITOR } from "../../model/options/bond.js";
import { quote } from "../../profile/wording.js";
import { UNIT } from "../import/setting.js";
import type { YamlNode } from "../import/yaml.js";
import { addSourceBalancing } from "../vocabulary/bond-slb.js";
import { bondOption } from "../vocabulary/kernel-options.js";
import { referredTo } from "./definitions.js";
import { type Link, passedThrough, passOver } from "./link.js";
import { nameOf } from "./naming.js";
import { duration, lostIfZero, microseconds } from "./values.js";

/** By netplan's name, the kernel's. */
const PLAIN_OPTIONS = {
  "lacp-rate": "lacp_rate",
  "min-links": "min_links",
  "transmit-hash-policy": "xmit_hash_policy",
  "ad-select": "ad_select",
  "all-members-active": "all_slaves_active",
  "arp-validate": "arp_validate",
  "arp-all-targets": "arp_all_targets",
  "fail-over-mac-policy": "fail_over_mac",
  "primary-reselect-policy": "primary_reselect",
};
const COUNTS = { "gratuitous-arp": "numGratArp", "packets-per-member": "packetsPerPort", "resend-igmp": "resendIgmp" };
const DELAYS = { "up-delay": "updelay", "down-delay": "downdelay" };

/** Those that only some modes have, and a profile's names for them. */
const BY_MODE: Readonly<Record<string, string>> = {
  "lacp-rate": "lacpRate",
  "packets-per-member": "packetsPerPort",
  "arp-interval": "arpInterval",
  "arp-validate": "arpValidate",
  primary: "primary",
};
const USUAL_MIIMON = 100 * UNIT.ms;

type Parameters = { one(key: string): YamlNode | undefined };

export function importBond(link: Link): void {
  const { node, draft } = link;
  const written = node.get("parameters");
  draft.merge(node, { link: { kind: "bond" } });
  draft.take(written?.one("mode"), (from) => bondOption("mode", from));
  const mode = draft.document.bond?.mode ?? "balance-rr";
  const parameters: Parameters = {
    one: (key) =>
      (BOND_MODES_OF.get(BY_MODE[key] ?? "")?.includes(mode) ?? true)
        ? written?.one(key)
        : passOver(link, written?.one(key), `the mode is ${mode}`),
  };
  for (const [key, option] of Object.entries(PLAIN_OPTIONS))
    draft.take(parameters.one(key), (from) => bondOption(option, from));
  for (const [key, option] of Object.entries(COUNTS))
    draft.take(parameters.one(key), (from) => ({ bond: { [option]: lostIfZero(link, from) } }));
  draft.takeEach(parameters, {
    "arp-interval": (time) => ({ bond: { arpInterval: duration(time, UNIT.ms) } }),
    "learn-packet-interval": (time) => ({ bond: { lpInterval: duration(time, UNIT.s) } }),
    primary: (port) => ({ bond: { primary: primaryOf(link, port) } }),
  });
  for (const target of written?.get("arp-ip-targets")?.scalars() ?? [])
    draft.merge(target, { bond: { arpIpTargets: [target.address()] } });
  importCarrierMonitor(link, parameters, mode);
  addSourceBalancing(draft, passedThrough(link, "bond.balance-slb"), link.notes);
}

function importCarrierMonitor(link: Link, parameters: Parameters, mode: string): void {
  const { node, draft, isNetworkManagers } = link;
  const { arpInterval = "", arpValidate = "none" } = draft.document.bond ?? {};
  const written = parameters.one("mii-monitor-interval");
  // The kernel itself turns it on in the modes that have no other monitor.
  const isForced = !WITH_ARP_MONITOR.includes(mode);
  const isUsual = isNetworkManagers && !written && !parseDuration(arpInterval) && arpValidate === "none";
  const interval = (written && microseconds(written, UNIT.ms)) || (isForced || isUsual ? USUAL_MIIMON : 0);
  if (interval > 0) draft.merge(written ?? node, { bond: { miimon: formatDuration(interval) } });
  for (const [key, option] of Object.entries(DELAYS)) {
    const setting = parameters.one(key);
    const delay = setting && microseconds(setting, UNIT.ms);
    if (!delay) continue;
    // The kernel counts it in whole intervals.
    if (interval > 0) draft.merge(setting, { bond: { [option]: formatDuration(delay - (delay % interval)) } });
    else passOver(link, setting, "there is no mii-monitor-interval");
  }
}

function primaryOf(link: Link, reference: YamlNode): string | undefined {
  const port = referredTo(reference, link.definitions);
  if (port && port.membership?.controller !== link.definition)
    return passOver(link, reference, `${quote(port.id)} is not a port`);
  const imported = port && link.links.get(port);
  return imported ? nameOf(imported, reference) : port && reference.lacksValue("that port is left out");
}
