/** Type= and Kind=, which netkeel's `match` lacks, in terms of names and drivers. */
import { listMatches } from "../../model/patterns.js";
import type { Notes } from "../import/notes.js";
import { type Facts, type Lists, literalsOf, type Selector } from "./selector.js";

/** By kind, what Type= and Driver= see. */
const KINDS: Readonly<Record<string, [type: string, driver: string]>> = {
  bond: ["bond", "bonding"],
  bridge: ["bridge", "bridge"],
  dummy: ["ether", "dummy"],
  geneve: ["geneve", "geneve"],
  gretap: ["ether", ""],
  ifb: ["ether", "ifb"],
  ipvlan: ["ether", "ipvlan"],
  macvlan: ["ether", "macvlan"],
  macvtap: ["ether", "macvlan"],
  gre: ["ipgre", ""],
  ip6tnl: ["tunnel6", ""],
  tap: ["ether", "tun"],
  tun: ["none", "tun"],
  veth: ["ether", "veth"],
  vlan: ["vlan", "802.1Q VLAN Support"],
  vrf: ["ether", "vrf"],
  vxlan: ["vxlan", "vxlan"],
  wireguard: ["wireguard", "wireguard"],
};

/** The names that the kernel and udev give to hardware. */
const NAMES: Readonly<Record<string, string[]>> = {
  ether: ["en*", "eth*"],
  wlan: ["wl*"],
  wwan: ["ww*"],
  infiniband: ["ib*"],
  can: ["can*"],
};

export function factsOfKind(kind: string): Facts {
  const [type, driver] = (Object.hasOwn(KINDS, kind) && KINDS[kind]) || [kind, ""];
  return { kind: [kind === "tap" ? "tun" : kind], type: [type], driver: driver ? [driver] : [], path: [] };
}

/** The lists of a `match`, or undefined if they would select other devices altogether. */
export function matchOf({ lists: { type, kind, ...match }, place }: Selector, notes: Notes): Lists | undefined {
  if (Object.keys(match).length === 0 && !type && !kind) return { name: ["*"] };
  if ((!type && !kind) || literalsOf(match.name) || match.mac) return match;
  const isHardware = kind?.join() === "!*";
  const hardware = Object.entries(NAMES).filter(([name]) => type && listMatches(type, [name]));
  const drivers = Object.entries(KINDS).flatMap(([name, [ownType, driver]]) =>
    driver && listMatches(type ?? [], [ownType]) && listMatches(kind ?? [], [name]) ? driver : [],
  );
  if (hardware.length > 0 && listMatches(kind ?? [], [])) {
    if (!match.name?.some((glob) => glob !== "*" && !glob.startsWith("!")))
      match.name = [...hardware.flatMap(([, names]) => names), ...(match.name ?? []).filter((glob) => glob !== "*")];
  } else if (isHardware && !type) match.path ??= ["*"];
  else if (drivers.length > 0) match.driver ??= [...new Set(drivers)];
  else return undefined;
  notes.differs(place, `netkeel cannot match by Type= or Kind=, so the profile has ${JSON.stringify(match)}`);
  return match;
}
