/** The options of bridge-utils, and ifupdown2's for a bridge and its ports. */
import { parseDuration } from "../../model/duration.js";
import { BRIDGE_OPTIONS, BRIDGE_PORT_OPTIONS } from "../../model/options/bridge.js";
import type { OptionRow } from "../../model/options/option.js";
import { quote } from "../../profile/wording.js";
import { type Setting, UNIT } from "../import/setting.js";
import { looseMac } from "../vocabulary/addresses.js";
import { optionValue } from "../vocabulary/kernel-options.js";
import { rowOf, spelt } from "../vocabulary/words.js";
import { readBridgeVlans } from "./bridge-vlans.js";
import type { Link } from "./link.js";
import { expandGlob, expandRanges } from "./names.js";
import type { Network } from "./network.js";

const BRIDGE = spelt({
  "bridge-stp mstpctl-stp": "stp",
  "bridge-fd mstpctl-fdelay": "forwardDelay",
  "bridge-hello mstpctl-hello": "helloTime",
  "bridge-maxage mstpctl-maxage": "maxAge",
  "bridge-ageing mstpctl-ageing": "ageingTime",
  "bridge-bridgeprio mstpctl-treeprio": "priority",
  "bridge-vlan-aware": "vlanFiltering",
  "bridge-vlan-protocol": "vlanProtocol",
  "bridge-vlan-stats": "vlanStatsEnabled",
  "bridge-mcsnoop": "multicastSnooping",
  "bridge-mcrouter": "multicastRouter",
  "bridge-mcquerier": "multicastQuerier",
  "bridge-mcqifaddr": "multicastQueryUseIfaddr",
  "bridge-hashmax": "multicastHashMax",
  "bridge-mclmc": "multicastLastMemberCount",
  "bridge-mclmi": "multicastLastMemberInterval",
  "bridge-mcmi": "multicastMembershipInterval",
  "bridge-mcqpi": "multicastQuerierInterval",
  "bridge-mcqi": "multicastQueryInterval",
  "bridge-mcqri": "multicastQueryResponseInterval",
  "bridge-mcsqc": "multicastStartupQueryCount",
  "bridge-mcsqi": "multicastStartupQueryInterval",
  "bridge-mcstats": "multicastStatsEnabled",
  "bridge-igmp-version": "multicastIgmpVersion",
  "bridge-mld-version": "multicastMldVersion",
});

const PORT = spelt({
  "bridge-pathcost bridge-pathcosts mstpctl-portpathcost": "cost",
  "bridge-portprio bridge-portprios": "priority",
  "bridge-learning": "learning",
  "bridge-unicast-flood": "flood",
  "bridge-multicast-flood": "multicastFlood",
  "bridge-broadcast-flood": "broadcastFlood",
  "bridge-arp-nd-suppress": "neighSuppress",
  "bridge-portmcrouter": "multicastRouter",
  "bridge-portmcfl": "fastLeave",
  "bridge-port-isolation": "isolated",
  "mstpctl-bpduguard": "guard",
});

const ROUTER_MODES = spelt({ "no off": "disabled", "yes on automatic": "auto" });

/** Once its ports are known. */
export function readBridgeOptions(link: Link, network: Network): void {
  const { options, draft } = link;
  const { notes } = network;
  // netkeel waits for ports for as long as it takes, and never removes another program's.
  options.skip("bridge-maxwait", "bridge-waitport", "bridge-ports-condone-regex");
  for (const setting of options.all("bridge-gcint", "bridge-hashel"))
    notes.ineffective(setting.place, `the kernel ignores ${setting.name}, so it is left out`);
  for (const [key, name] of Object.entries(BRIDGE))
    draft.take(options.one(key), (setting) => ({ bridge: valueFor(BRIDGE_OPTIONS, name, setting) }));
  draft.take(options.one("bridge-hw"), (value) => ({
    link: { mac: looseMac(value.value) ?? value.lacksValue("Give the bridge that link's address in link.mac.") },
  }));
  checkSpanningTree(link, network);
  // With snooping on, ifupdown2 sends all multicast into a VXLAN.
  if (network.isIfupdown2 && draft.document.bridge?.multicastSnooping !== false)
    for (const [port, source] of link.ports)
      if (port.section.kind === "vxlan") port.draft.merge(source, { bridgePort: { multicastRouter: "enabled" } });
  readPortOptions(link, network);
  if (network.isIfupdown2 && draft.document.bridge?.vlanFiltering) readBridgeVlans(link);
}

function checkSpanningTree({ options, draft }: Link, { notes }: Network): void {
  const { bridge } = draft.document;
  if (!bridge?.stp) return;
  const rapid = options.one("mstpctl-stp");
  if (rapid) notes.differs(rapid.place, "the kernel's STP takes the place of mstpd's rapid one");
  const delay = options.one("bridge-fd");
  const seconds = (parseDuration(bridge.forwardDelay ?? "15s") ?? 0) / UNIT.s;
  if (!delay || (seconds >= 2 && seconds <= 30)) return;
  notes.ineffective(delay.place, `with STP the kernel refuses a ${delay.name} outside 2 to 30, so it is left out`);
  delete bridge.forwardDelay;
}

/** On the bridge as `PORT VALUE` or `PORT=VALUE ...`, or on the port itself, which wins. */
function readPortOptions(bridge: Link, { notes }: Network): void {
  const ports = new Map([...bridge.ports.keys()].map((port) => [port.section.name, port]));
  for (const [key, name] of Object.entries(PORT)) {
    const set = (port: Link | undefined, value: Setting): void => {
      // For mstpd a cost of 0 follows the speed, as the kernel's default does.
      if (name === "cost" && value.value === "0") return;
      port?.draft.merge(value, { bridgePort: valueFor(BRIDGE_PORT_OPTIONS, name, value) });
    };
    for (const { name: port, value } of bridge.options.all(key).flatMap(pairsOf)) {
      if (port === undefined) for (const one of bridge.ports.keys()) set(one, value);
      else if (ports.has(port)) set(ports.get(port), value);
      else
        notes.ineffective(value.place, `${quote(port)} is no port of ${bridge.name}, so its ${value.name} is left out`);
    }
    for (const port of bridge.ports.keys()) for (const value of port.options.all(key)) set(port, value);
  }
}

/** The ports that the bridge's options single out. */
export function portsWithOptions({ options }: Link): string[] {
  return options
    .all(...Object.keys(PORT))
    .flatMap(pairsOf)
    .flatMap(({ name }) => name ?? []);
}

/** A value without a name is for all ports. */
function pairsOf(list: Setting): { name?: string; value: Setting }[] {
  const words = list.value.split(/\s+/).filter((word) => word !== "glob");
  const pairs = words.length === 2 && !list.value.includes("=") ? [words] : words.map((word) => word.split("="));
  return pairs.flatMap(([names = "", value]) => {
    if (value === undefined) return { value: list.with(names) };
    const isGlob = list.value.includes("glob ");
    return ((isGlob ? expandGlob : expandRanges)(names) ?? [names]).map((name) => ({ name, value: list.with(value) }));
  });
}

function valueFor(rows: readonly OptionRow[], name: string, setting: Setting): Record<string, unknown> {
  const row = rows.find((one) => one.name === name);
  const mode = name === "multicastRouter" ? rowOf(ROUTER_MODES, setting.value) : undefined;
  return { [name]: mode ?? (row && optionValue(row, setting, row.tick && UNIT.s)) };
}
