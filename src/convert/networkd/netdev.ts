/** Which links the .netdev files ask for. */
import { quote } from "../../profile/wording.js";
import type { Notes } from "../import/notes.js";
import type { Setting } from "../import/setting.js";
import { looseMac } from "../vocabulary/addresses.js";
import { factsOfKind } from "./device-types.js";
import { KINDS, type Kind, LACKING_KINDS } from "./kinds.js";
import { type Facts, implies, readSelector, type When } from "./selector.js";
import type { Unit } from "./unit.js";
import { truthOf } from "./values.js";

export interface Netdev {
  unit: Unit;
  name: Setting;
  kindName: string;
  /** Undefined if the link is left out. */
  kind: Kind | undefined;
  when: When;
  /** The key of [Network] by which its parent must name it. */
  stackedBy: string | undefined;
}

/** By name. One name has several where each is for other hosts. */
export function readNetdevs(units: readonly Unit[], notes: Notes): Map<string, Netdev[]> {
  const netdevs = new Map<string, Netdev[]>();
  for (const netdev of units.flatMap((unit) => readNetdev(unit, notes) ?? [])) {
    const { name, when } = netdev;
    const earlier = netdevs.get(name.value) ?? [];
    const winner = earlier.find((one) => one.kind && implies(when, one.when));
    if (winner) notes.ineffective(name.place, `this file has no effect, since ${winner.unit.name} makes ${name.value}`);
    else netdevs.set(name.value, [...earlier, netdev]);
  }
  return netdevs;
}

/** The link itself and, of a veth, the other end. */
export function endsOf({ unit, kindName }: Netdev): { name: Setting; mac: Setting | undefined; facts: Facts }[] {
  return (kindName === "veth" ? ["NetDev", "Peer"] : ["NetDev"]).flatMap((section) => {
    const [name, mac] = [unit.one("Name", section), unit.one("MACAddress", section)];
    const own = looseMac(mac?.value ?? "");
    if (!name) return [];
    return { name, mac, facts: { ...factsOfKind(kindName), name: [name.value], mac: own ? [own] : [] } };
  });
}

function readNetdev(unit: Unit, notes: Notes): Netdev | undefined {
  const section = unit.section("NetDev");
  const [name, written] = [section.one("Name"), section.one("Kind")];
  if (!name || !written) return void notes.error(section.place, "missing-key", "[NetDev] needs Name= and Kind=");
  const kindName = written.value;
  const kind = KINDS.get(kindName);
  const { when, foreign } = readSelector(unit);
  const feature = foreign ? `made on a test of ${foreign.name}` : (LACKING_KINDS.get(kindName) ?? kind?.lacks?.(unit));
  if (!kind && !feature) return written.error(`systemd knows no kind of link called ${quote(kindName)}`);
  if (feature) notes.lacks((foreign ?? written).place, `the link ${name.value} (${feature})`);
  const isIndependent =
    (kind?.section === "Tunnel" || kind?.section === "VXLAN") &&
    ["Independent", "AssignToLoopback"].map((key) => truthOf(unit.one(key, kind.section))).includes(true);
  const stackedBy = isIndependent ? undefined : kind?.stackedBy;
  return { unit, name, kindName, kind: feature ? undefined : kind, when, stackedBy };
}
