/** A link as a port of a bridge, a bond or a VRF. */
import { PVID, runsOf, UNTAGGED } from "../../model/vlans.js";
import type { BridgePortSection } from "../../profile/generated/profile.js";
import type { Draft } from "../draft.js";
import type { Notes } from "../import/notes.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { type Fields, takeFields } from "./fields.js";
import { defaultPvid } from "./kinds.js";
import type { Netdev } from "./netdev.js";
import { flag, integer, inverted, nonZero, truthOf, word } from "./values.js";
import type { Work } from "./work.js";

const LAST_VLAN = 4094;
/** networkd takes the first that is set. */
const CONTROLLERS = { Bond: "bond", Bridge: "bridge", VRF: "vrf" };
const ROUTER_MODES = { no: "disabled", query: "auto", yes: "auto", permanent: "enabled" } as const;

const BRIDGE_PORT: Fields<BridgePortSection> = {
  priority: ["Priority", integer],
  cost: ["Cost", nonZero],
  guard: ["UseBPDU", inverted],
  rootBlock: ["AllowPortToBeRoot", inverted],
  hairpin: ["HairPin", flag],
  isolated: ["Isolated", flag],
  learning: ["Learning", flag],
  locked: ["Locked", flag],
  mab: ["MACAuthenticationBypass", flag],
  flood: ["UnicastFlood", flag],
  multicastFlood: ["MulticastFlood", flag],
  multicastToUnicast: ["MulticastToUnicast", flag],
  multicastRouter: [
    "MulticastRouter",
    (one) => (one.value === "temporary" ? one.lacksValue() : word(one, ROUTER_MODES)),
  ],
  fastLeave: ["FastLeave", flag],
  proxyArp: ["ProxyARP", flag],
  proxyArpWifi: ["ProxyARPWiFi", flag],
  neighSuppress: ["NeighborSuppression", flag],
};

export function controllerOf(
  draft: Draft,
  network: Section,
  netdevs: ReadonlyMap<string, Netdev[]>,
  notes: Notes,
): Netdev | undefined {
  const isKept = network.one("KeepMaster")?.boolean();
  let controller: Netdev | undefined;
  for (const [key, kind] of Object.entries(CONTROLLERS)) {
    const setting = network.one(key);
    if (!setting) continue;
    const named = netdevs.get(setting.value)?.filter(({ kindName }) => kindName === kind) ?? [];
    const made = named.find((netdev) => netdev.kind);
    if (isKept || controller)
      notes.ineffective(setting.place, `${key}= has no effect, since the link has another controller`);
    else if (named.length === 0)
      notes.ineffective(setting.place, `${key}= has no effect: no .netdev file makes such a ${kind}`);
    else if (!made) notes.lacks(setting.place, `being a port of ${setting.value}`);
    // A pattern may take in the controller itself.
    else if (setting.value !== draft.document.link?.name) {
      controller = made;
      draft.merge(setting, { link: { controller: setting.value } });
    }
  }
  return controller;
}

export function takePort(work: Work, netdevs: ReadonlyMap<string, Netdev[]>): void {
  const { draft, unit, network, controller } = work;
  const { kind, name = "" } = draft.document.link ?? {};
  const isPort = controller?.kindName === "bridge" || network.one("KeepMaster")?.boolean();
  if (isPort) takeFields(draft, unit.section("Bridge"), BRIDGE_PORT, (bridgePort) => ({ bridgePort }));
  else unit.reportIdle("on a link that is no bridge's port", "Bridge");
  for (const { place, name: key } of isPort ? unit.section("Bridge").all("UseBPDU", "AllowPortToBeRoot") : [])
    work.notes.differs(place, `${key} is taken at its word, though some versions of systemd do the opposite`);
  if (isPort) takeVlans(work, "bridgePort", controller);
  else if (kind === "bridge") takeVlans(work, "bridge", netdevs.get(name)?.[0]);
  else unit.reportIdle("on a link that is neither a bridge nor its port", "BridgeVLAN");
}

function takeVlans({ draft, unit, notes }: Work, owner: "bridge" | "bridgePort", bridge: Netdev | undefined): void {
  const section = unit.section("BridgeVLAN");
  if (section.keys().length === 0) return;
  const vlans = new Map<number, number>();
  for (const id of section.all("VLAN").flatMap(idsOf)) vlans.set(id, 0);
  for (const id of section.all("EgressUntagged").flatMap(idsOf)) vlans.set(id, UNTAGGED);
  const pvid = section.one("PVID");
  const hasNone = pvid !== undefined && truthOf(pvid) === false;
  for (const id of pvid && !hasNone ? idsOf(pvid) : []) vlans.set(id, (vlans.get(id) ?? 0) | PVID);
  // What the kernel gives a new port stays, where netkeel would take it away.
  const setting = bridge?.unit.one("DefaultPVID", "Bridge");
  const initial = setting ? defaultPvid(setting) : 1;
  if (initial && !vlans.has(initial) && !hasNone) {
    vlans.set(initial, pvid ? UNTAGGED : UNTAGGED | PVID);
    const message = `the bridge's default VLAN ${initial} is listed too: systemd 252 leaves it, while newer ones remove it`;
    if (pvid) notes.differs(pvid.place, message, "`bridge vlan` shows whether this host has it");
  }
  const entries = runsOf(vlans).map(({ first, last, flags }) => ({
    id: first === last ? first : `${first}-${last}`,
    pvid: (flags & PVID) !== 0,
    untagged: (flags & UNTAGGED) !== 0,
  }));
  draft.merge(section, { [owner]: { vlans: entries } });
}

function idsOf(setting: Setting): number[] {
  const [, first = 0, last = first] =
    /^(\d+)(?:-(\d+))?$/.exec(setting.value)?.map((part) => part && Number(part)) ?? [];
  if (!first || !last || first > last || last > LAST_VLAN)
    return setting.invalid(`a VLAN from 1 to ${LAST_VLAN}, or a range`) ?? [];
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** It is the bond's option in netkeel. */
export function takePrimary(port: Draft, network: Section, bonds: readonly Draft[], notes: Notes): void {
  const setting = network.one("PrimarySlave");
  if (!setting?.boolean()) return;
  const name = port.document.link?.name;
  const fitting = bonds.filter(({ document }) => /^(active-backup|balance-[at]lb)$/.test(document.bond?.mode ?? ""));
  if (fitting.length === 0) notes.ineffective(setting.place, "PrimarySlave= needs a bond in a mode that has a primary");
  else if (name === undefined) setting.lacks("netkeel needs the port's name for this");
  else for (const bond of fitting) bond.merge(setting, { bond: { primary: name } });
}
