/** Brings old and short spellings into the one that the rest reads. */
import type { Notes } from "../import/notes.js";
import type { Block } from "./syntax.js";

const OLD_SECTIONS = new Map([
  ["DHCPv6PrefixDelegation", "DHCPPrefixDelegation"],
  ["IPv6PrefixDelegation", "IPv6SendRA"],
  ["TrafficControlQueueingDiscipline", "NetworkEmulator"],
]);

const OLD_KEYS = new Map([
  ["DHCP.UseDomainName", "UseDomains"],
  ["DHCPv4.UseDomainName", "UseDomains"],
  ["FairQueueing.InitialQuantum", "InitialQuantumBytes"],
  ["FairQueueing.Quantum", "QuantumBytes"],
  ["FairQueueingControlledDelay.MemoryLimit", "MemoryLimitBytes"],
  ["FairQueueingControlledDelay.Quantum", "QuantumBytes"],
  ["Neighbor.MACAddress", "LinkLayerAddress"],
  ["Network.DHCPv6PrefixDelegation", "DHCPPrefixDelegation"],
  ["Network.IPv6AcceptRouterAdvertisements", "IPv6AcceptRA"],
  ["Network.ProxyARP", "IPv4ProxyARP"],
  ["NetworkEmulator.NetworkEmulatorDelayJitterSec", "DelayJitterSec"],
  ["NetworkEmulator.NetworkEmulatorDelaySec", "DelaySec"],
  ["NetworkEmulator.NetworkEmulatorDuplicateRate", "DuplicateRate"],
  ["NetworkEmulator.NetworkEmulatorLossRate", "LossRate"],
  ["NetworkEmulator.NetworkEmulatorPacketLimit", "PacketLimit"],
  ["Route.GatewayOnlink", "GatewayOnLink"],
  ["TokenBucketFilter.Burst", "BurstBytes"],
  ["TokenBucketFilter.LimitSize", "LimitBytes"],
  ["VRF.TableId", "Table"],
  ["VXLAN.ARPProxy", "ReduceARPProxy"],
  ["VXLAN.Id", "VNI"],
  ["VXLAN.UDPCheckSum", "UDPChecksum"],
  ["WireGuard.FwMark", "FirewallMark"],
]);

/** Keys of [Network] that stand for a whole section with just that key. */
const SHORTHANDS = new Map([
  ["Address", "Address"],
  ["Gateway", "Route"],
]);

export function respelt(blocks: readonly Block[], notes: Notes): Block[] {
  const modern = blocks.flatMap(({ name: written, place, entries }): Block[] => {
    const name = OLD_SECTIONS.get(written) ?? written;
    const renamed = entries.map(({ key, setting }) => ({ key: OLD_KEYS.get(`${name}.${key}`) ?? key, setting }));
    if (name !== "Network") return [{ name, place, entries: renamed }];
    const sections = renamed.flatMap((entry) => {
      const section = SHORTHANDS.get(entry.key);
      return section ? { name: section, place: entry.setting.place, entries: [entry] } : [];
    });
    return [{ name, place, entries: renamed.filter(({ key }) => !SHORTHANDS.has(key)) }, ...sections];
  });
  return withoutClearedAddresses(modern, notes);
}

function withoutClearedAddresses(blocks: Block[], notes: Notes): Block[] {
  const reset = blocks.findLastIndex(
    ({ name, place, entries: [first] }) =>
      name === "Address" && first?.setting.place === place && first.setting.value === "",
  );
  const kept = blocks.filter(({ name }, index) => name !== "Address" || index > reset);
  const place = blocks[reset]?.place;
  if (place && kept.length < blocks.length - 1)
    notes.differs(place, "an empty Address= takes the earlier addresses away, but systemd 252 and older keep them");
  return kept;
}
