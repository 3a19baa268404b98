/** VXLAN, Geneve, GRE and IP in IP. */
import { addressBytes, canonicalAddress } from "../../model/ip.js";
import type { GeneveSection, GreSection, Ip6tnlSection, VxlanSection } from "../../profile/generated/profile.js";
import type { Draft } from "../draft.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { type Fields, skipHarmless, takeFields } from "./fields.js";
import { flag, integer, nonZero, seconds, truthOf } from "./values.js";

const NO_ADDRESS = /^(any|0\.0\.0\.0|::)$/;
const FOUND_ON_PARENT = /^(ipv[46]_link_local|dhcp[46]|slaac|dhcp_pd)$/;

/** Switches that change what is on the wire. */
const FEATURES = {
  External: "a tunnel under external control",
  FooOverUDP: "foo over UDP",
  ISATAP: "ISATAP",
  GenericProtocolExtension: "VXLAN-GPE",
  GroupPolicyExtension: "VXLAN group policy",
  InheritInnerProtocol: "Geneve without Ethernet",
};

const end = (setting: Setting): string | undefined =>
  NO_ADDRESS.test(setting.value)
    ? undefined
    : FOUND_ON_PARENT.test(setting.value)
      ? setting.lacksValue()
      : setting.address();
const ttl = (setting: Setting): number | undefined =>
  setting.value === "inherit" ? setting.lacksValue() : integer(setting);

const ENDS = { local: ["Local", end], remote: ["Remote", end] } as const;
const HEADER = { ttl: ["TTL", ttl], tos: ["TOS", integer] } as const;

const VXLAN: Fields<VxlanSection> = {
  ...ENDS,
  ...HEADER,
  id: ["VNI", integer],
  dstPort: ["DestinationPort", nonZero],
  learning: ["MacLearning", flag],
  ageing: ["FDBAgeingSec", (setting) => (seconds(setting) === "0s" ? undefined : seconds(setting))],
  proxy: ["ReduceARPProxy", flag],
  l2miss: ["L2MissNotification", flag],
  l3miss: ["L3MissNotification", flag],
  udpChecksum: ["UDPChecksum", flag],
};

const GENEVE: Fields<GeneveSection> = {
  ...HEADER,
  id: ["Id", integer],
  remote: ENDS.remote,
  dstPort: ["DestinationPort", nonZero],
};

const IP6TNL: Fields<Ip6tnlSection> = {
  ...ENDS,
  mode: ["Mode", (setting) => setting.choice(["any", "ipip6", "ip6ip6"])],
  hopLimit: ["TTL", nonZero],
  encapLimit: ["EncapsulationLimit", (setting) => (setting.value === "none" ? setting.lacksValue() : integer(setting))],
};

const IPV4_TUNNEL: Fields<GreSection> = { ...ENDS, ...HEADER };
const CHECKSUMS = { UDP6ZeroChecksumTx: false, UDP6ZeroChecksumRx: false };

export function overlayLacks(section: Section): string | undefined {
  const feature = Object.entries(FEATURES).find(([key]) => truthOf(section.one(key)))?.[1];
  const hasRemote = section.name === "VXLAN" || !NO_ADDRESS.test(section.one("Remote")?.value ?? "any");
  return feature ?? (hasRemote ? undefined : "a tunnel without a fixed far end");
}

export function tunnelLacks(section: Section): string | undefined {
  if (section.has("IPv6RapidDeploymentPrefix")) return "6rd";
  const [input, output] = keysOf(section).map((setting) => setting && keyOf(setting));
  return overlayLacks(section) ?? (input === output ? undefined : "a tunnel with a key for each direction");
}

export function takeVxlan(draft: Draft, section: Section): void {
  draft.merge(section, { vxlan: { udpChecksum: false } });
  takeFields(draft, section, VXLAN, (vxlan) => ({ vxlan }));
  draft.take(section.one("Group"), (group) => ({ vxlan: { remote: group.address() } }));
  skipHarmless(section, { ...CHECKSUMS, RouteShortCircuit: false, RemoteChecksumTx: false, RemoteChecksumRx: false });
}

export function takeGeneve(draft: Draft, section: Section): void {
  takeFields(draft, section, GENEVE, (geneve) => ({ geneve }));
  skipHarmless(section, { ...CHECKSUMS, UDPChecksum: false });
}

export function takeTunnel(draft: Draft, section: Section, kind: "gre" | "gretap" | "ipip" | "sit" | "ip6tnl"): void {
  if (kind === "sit") draft.merge(section, { sit: { ttl: 0 } });
  if (kind === "ip6tnl") takeFields(draft, section, IP6TNL, (ip6tnl) => ({ ip6tnl }));
  else takeFields(draft, section, IPV4_TUNNEL, (options) => ({ [kind]: options }));
  if (kind === "gre" || kind === "gretap") draft.take(keysOf(section)[0], (key) => ({ [kind]: { key: keyOf(key) } }));
  const loopback = section.one("AssignToLoopback");
  if (loopback?.boolean()) draft.merge(loopback, { link: { parent: "lo" } });
  skipHarmless(section, {
    DiscoverPathMTU: true,
    CopyDSCP: false,
    AllowLocalRemote: false,
    SerializeTunneledPackets: false,
  });
}

function keysOf(section: Section): (Setting | undefined)[] {
  const both = section.one("Key");
  return ["InputKey", "OutputKey"].map((key) => section.one(key) ?? both);
}

/** A number, which may be spelled like an IPv4 address. */
function keyOf(setting: Setting): number | undefined {
  const isDotted = setting.value.includes(".") && canonicalAddress(setting.value) !== undefined;
  return (isDotted ? addressBytes(setting.value).readUInt32BE() : integer(setting)) || undefined;
}
