import { BOND_MODES_OF } from "../../model/options/bond.js";
import type { BondSection } from "../../profile/generated/profile.js";
import type { Draft } from "../draft.js";
import { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { bondOption, bondRow } from "../vocabulary/kernel-options.js";
import { microseconds } from "../vocabulary/systemd-spans.js";
import { rowOf } from "../vocabulary/words.js";
import { type Fields, takeFields } from "./fields.js";
import type { Host } from "./host.js";
import { flag, integer, mac, seconds, span, words } from "./values.js";

const MILLISECOND = 1000;

/** Keys whose words are the kernel's, with the kernel's name for each. */
const CHOICES = {
  TransmitHashPolicy: "xmit_hash_policy",
  LACPTransmitRate: "lacp_rate",
  AdSelect: "ad_select",
  FailOverMACPolicy: "fail_over_mac",
  ARPValidate: "arp_validate",
  ARPAllTargets: "arp_all_targets",
  PrimaryReselectPolicy: "primary_reselect",
};

const FIELDS: Fields<BondSection> = {
  arpInterval: ["ARPIntervalSec", (setting) => span(setting, MILLISECOND)],
  arpMissedMax: ["ARPMissedMax", integer],
  lpInterval: ["LearnPacketIntervalSec", seconds],
  adActorSysPrio: ["AdActorSystemPriority", integer],
  adUserPortKey: ["AdUserPortKey", integer],
  adActorSystem: ["AdActorSystem", mac],
  resendIgmp: ["ResendIGMP", integer],
  packetsPerPort: ["PacketsPerSlave", integer],
  numGratArp: ["GratuitousARP", integer],
  allPortsActive: ["AllSlavesActive", flag],
  tlbDynamicLb: ["DynamicTransmitLoadBalancing", flag],
  minLinks: ["MinLinks", integer],
};

export function takeBond(draft: Draft, written: Section, { job: { notes } }: Host): void {
  const mode = written.one("Mode");
  draft.merge(mode ?? written, mode ? bondOption("mode", mode) : { bond: { mode: "balance-rr" } });
  const section = without(written, (key, setting) => {
    const modes = BOND_MODES_OF.get(optionNamed(key) ?? "");
    if (modes?.includes(draft.document.bond?.mode ?? "") !== false) return false;
    notes.ineffective(setting.place, `${key}= has no effect in this mode`);
    return true;
  });
  for (const [key, option] of Object.entries(CHOICES)) draft.take(section.one(key), (one) => bondOption(option, one));
  takeFields(draft, section, FIELDS, (bond) => ({ bond }));
  for (const target of words(section.all("ARPIPTargets")))
    draft.merge(target, { bond: { arpIpTargets: [target.address()] } });
  takeCarrierMonitor(draft, section, (setting, reason) => notes.ineffective(setting.place, reason));
  section.skip("Mode");
  section.reportRest();
}

/** A profile's name for it. */
function optionNamed(key: string): string | undefined {
  const choice = rowOf(CHOICES, key);
  return choice ? bondRow(choice)?.name : Object.entries(FIELDS).find(([, field]) => field?.[0] === key)?.[0];
}

function takeCarrierMonitor(draft: Draft, section: Section, idle: (setting: Setting, reason: string) => void): void {
  const monitor = section.one("MIIMonitorSec");
  const amount = (monitor && microseconds(monitor)) ?? 0;
  const { arpInterval = "0s", arpValidate = "none" } = draft.document.bond ?? {};
  const isByArp = arpInterval !== "0s" || arpValidate !== "none";
  const interval = isByArp ? 0 : amount - (amount % MILLISECOND);
  if (monitor && amount > 0 && isByArp) idle(monitor, "the kernel refuses MIIMonitorSec= beside ARP monitoring");
  if (interval > 0) draft.take(monitor, (one) => ({ bond: { miimon: span(one, MILLISECOND) } }));
  const delays = { UpDelaySec: "updelay", DownDelaySec: "downdelay", PeerNotifyDelaySec: "peerNotifyDelay" };
  for (const [key, field] of Object.entries(delays)) {
    const delay = section.one(key);
    if (delay && interval > 0) draft.merge(delay, { bond: { [field]: span(delay, interval) } });
    else if (delay && microseconds(delay)) idle(delay, `${key}= has no effect without MIIMonitorSec=`);
  }
}

function without(section: Section, isOut: (key: string, setting: Setting) => boolean): Section {
  const rest = new Section(section.name, section.place);
  for (const key of section.keys())
    for (const setting of section.all(key)) if (!isOut(key, setting)) rest.add(key, setting);
  return rest;
}
