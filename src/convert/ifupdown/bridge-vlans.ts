/** The VLANs of ifupdown2's VLAN-aware bridge. */
import { PVID, runsOf, UNTAGGED, type VlanRun, vlansOfRuns } from "../../model/vlans.js";
import type { Setting } from "../import/setting.js";
import type { Link } from "./link.js";
import type { Network } from "./network.js";

const LAST_VLAN = 4094;
const DEFAULT_VLAN: VlanRun = { first: 1, last: 1, flags: PVID | UNTAGGED };

/** A port takes from the bridge what it does not say itself. */
export function readBridgeVlans(bridge: Link): void {
  const trunkOf = ({ options }: Link): VlanRun[] | undefined => {
    const lists = options.all("bridge-vids", "bridge-trunk");
    return lists.length > 0 ? runsOf(vlansOfRuns(lists.flatMap((list) => list.split()).flatMap(taggedRun))) : undefined;
  };
  const commonTrunk = trunkOf(bridge) ?? [];
  const commonNative = bridge.options.one("bridge-pvid");
  for (const [port, source] of bridge.ports) {
    const access = port.options.one("bridge-access");
    const trunk = trunkOf(port) ?? commonTrunk;
    const native = port.options.one("bridge-pvid") ?? commonNative;
    const takesUntagged = port.options.one("bridge-allow-untagged")?.boolean() ?? true;
    const untagged = access ?? native;
    const nativeRuns = untagged
      ? taggedRun(untagged).map((run) => ({ ...run, flags: PVID | UNTAGGED }))
      : [DEFAULT_VLAN];
    const vlans = entriesOf(access ? nativeRuns : [...trunk, ...(takesUntagged ? nativeRuns : [])]);
    port.draft.merge(untagged ?? source, vlans && { bridgePort: { vlans } });
  }
}

/** A VLAN link on such a bridge makes the bridge itself a member of that VLAN. */
export function addOwnVlans(network: Network): void {
  const byBridge = new Map<Link, VlanRun[]>();
  for (const link of network.kept()) {
    const bridge = network.find(link.section.parent);
    const id = link.draft.document.vlan?.id;
    if (!bridge?.draft.document.bridge?.vlanFiltering || !id || id > LAST_VLAN) continue;
    const run = { first: id, last: id, flags: 0 };
    if (!byBridge.get(bridge)?.push(run)) byBridge.set(bridge, [DEFAULT_VLAN, run]);
  }
  for (const [bridge, runs] of byBridge) bridge.draft.merge(bridge, { bridge: { vlans: entriesOf(runs) } });
}

function taggedRun(range: Setting): VlanRun[] {
  const [first = 0, last = first] = /^\d+(-\d+)?$/.test(range.value) ? range.value.split("-").map(Number) : [];
  if (first >= 1 && first <= last && last <= LAST_VLAN) return [{ first, last, flags: 0 }];
  return range.invalid(`a VLAN from 1 to ${LAST_VLAN}, or a range of them`) ?? [];
}

/** Of two runs with one VLAN the later counts. Undefined for what the kernel starts with. */
function entriesOf(given: readonly VlanRun[]) {
  const runs = runsOf(vlansOfRuns(given));
  if (JSON.stringify(runs) === JSON.stringify([DEFAULT_VLAN])) return undefined;
  return runs.map(({ first, last, flags }) => ({
    id: first === last ? first : `${first}-${last}`,
    pvid: (flags & PVID) !== 0,
    untagged: (flags & UNTAGGED) !== 0,
  }));
}
