/** The .link files, which udev applies. */
import type { ChannelCounts, Coalescing, RingSizes } from "../../profile/generated/profile.js";
import type { Draft } from "../draft.js";
import type { Notes } from "../import/notes.js";
import type { Setting } from "../import/setting.js";
import { looseMac } from "../vocabulary/addresses.js";
import { microseconds } from "../vocabulary/systemd-spans.js";
import type { Candidate } from "./candidates.js";
import { type Fields, skipHarmless, takeFields } from "./fields.js";
import { type Facts, factsOf } from "./selector.js";
import type { Unit } from "./unit.js";
import { bytes, flag, integer } from "./values.js";

const FEATURES = {
  ReceiveChecksumOffload: "rx",
  TransmitChecksumOffload: "tx",
  ScatterGather: "tx-scatter-gather",
  TCPSegmentationOffload: "tx-tcp-segmentation",
  TCP6SegmentationOffload: "tx-tcp6-segmentation",
  GenericSegmentationOffload: "gso",
  GenericReceiveOffload: "gro",
  GenericReceiveOffloadHardware: "rx-gro-hw",
  LargeReceiveOffload: "lro",
  ReceiveVLANCTAGHardwareAcceleration: "rxvlan",
  TransmitVLANCTAGHardwareAcceleration: "txvlan",
  ReceiveVLANCTAGFilter: "rx-vlan-filter",
  TransmitVLANSTAGHardwareAcceleration: "tx-vlan-stag-hw-insert",
  NTupleFilter: "ntuple",
};

const count = (setting: Setting): number | undefined =>
  setting.value === "max" ? setting.lacksValue("write the number that ethtool shows") : integer(setting);

const RINGS: Fields<RingSizes> = {
  rx: ["RxBufferSize", count],
  rxMini: ["RxMiniBufferSize", count],
  rxJumbo: ["RxJumboBufferSize", count],
  tx: ["TxBufferSize", count],
};

const CHANNELS: Fields<ChannelCounts> = {
  rx: ["RxChannels", count],
  tx: ["TxChannels", count],
  other: ["OtherChannels", count],
  combined: ["CombinedChannels", count],
};

const COALESCING: Fields<Coalescing> = {
  rxUsecs: ["RxCoalesceSec", microseconds],
  rxUsecsIrq: ["RxCoalesceIrqSec", microseconds],
  txUsecs: ["TxCoalesceSec", microseconds],
  txUsecsIrq: ["TxCoalesceIrqSec", microseconds],
  rxFrames: ["RxMaxCoalescedFrames", integer],
  rxFramesIrq: ["RxMaxCoalescedIrqFrames", integer],
  txFrames: ["TxMaxCoalescedFrames", integer],
  txFramesIrq: ["TxMaxCoalescedIrqFrames", integer],
  adaptiveRx: ["UseAdaptiveRxCoalesce", flag],
  adaptiveTx: ["UseAdaptiveTxCoalesce", flag],
};

/** A policy goes before Name=, unless it only keeps a name that the device may have. */
export function newNameOf(unit: Unit): Setting | undefined {
  const policies = unit.one("NamePolicy", "Link")?.split() ?? [];
  return policies.every(({ value }) => value === "keep" || value === "kernel") ? unit.one("Name", "Link") : undefined;
}

/** What a .network file can know of a device that this file has been applied to. */
export function factsAfter({ unit, lists }: Candidate): Facts {
  const facts = factsOf(lists);
  const mac = looseMac(newMacOf(unit)?.value ?? "");
  const type = /^wl/.test(newNameOf(unit)?.value ?? "") ? "wlan" : "ether";
  return { type: [type], kind: [], ...facts, ...(mac && { mac: [mac, ...(facts.mac ?? [])] }) };
}

export function takeLinkFile(draft: Draft, unit: Unit, notes: Notes): void {
  const section = unit.section("Link");
  const [name, mac] = [section.one("Name"), section.one("MACAddress")];
  if (name && !newNameOf(unit)) notes.ineffective(name.place, "Name= has no effect while NamePolicy= finds a name");
  if (mac && !newMacOf(unit)) notes.ineffective(mac.place, "MACAddress= has no effect beside MACAddressPolicy=");
  if (!newNameOf(unit) && unit.peek("Link", "NamePolicy").at(-1)?.value)
    section.one("NamePolicy")?.lacks("udev goes on naming devices for as long as this file is there");
  draft.take(newMacOf(unit), (one) => ({ link: { mac: one.mac() } }));
  draft.takeEach(section, {
    Description: ({ value }) => ({ description: value }),
    MTUBytes: (mtu) => ({ link: { mtu: bytes(mtu) } }),
  });
  for (const [key, feature] of Object.entries(FEATURES))
    draft.take(section.one(key), (one) => ({ ethtool: { features: { [feature]: one.boolean() } } }));
  takeFields(draft, section, RINGS, (rings) => ({ ethtool: { rings } }));
  takeFields(draft, section, CHANNELS, (channels) => ({ ethtool: { channels } }));
  takeFields(draft, section, COALESCING, (coalesce) => ({ ethtool: { coalesce } }));
  skipHarmless(section, { MACAddressPolicy: /^none$/ });
}

function newMacOf(unit: Unit): Setting | undefined {
  const policy = unit.one("MACAddressPolicy", "Link")?.value ?? "none";
  return policy === "none" ? unit.one("MACAddress", "Link") : undefined;
}
