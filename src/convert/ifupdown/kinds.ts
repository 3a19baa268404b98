/** What a link is, and what it stands on. */
import type { Patch } from "../draft.js";
import type { Setting } from "../import/setting.js";
import { readBond } from "./bond.js";
import { portsWithOptions } from "./bridge.js";
import type { Link } from "./link.js";
import type { Network } from "./network.js";
import { addPort, readPorts } from "./ports.js";
import { readTunnel, readVxlan } from "./tunnels.js";

/** The first that fits counts: a bridge may well be called `br0.10`. */
const READERS: readonly ((link: Link, network: Network) => void)[] = [
  readBridge,
  readBond,
  readVxlan,
  readTunnel,
  readLinkType,
  readVlan,
];

const FIRST_VRF_TABLE = 1001;

/** ifupdown2 moves the rule for the local table behind that for the VRFs. */
const VRF_RULES: Patch = {
  rules: (["ipv4", "ipv6"] as const).flatMap((family) => [
    { priority: 0, family, table: "local", absent: true },
    { priority: 32_765, family, table: "local" },
  ]),
};

export function readKinds(network: Network): void {
  readVrfs(network);
  for (const link of network.kept()) {
    for (const read of READERS)
      if (!link.section.kind && !link.isLeftOut && link.switchRole !== "internal") read(link, network);
    const controller = link.options.one("bond-master", "vrf");
    if (!controller || link.isLeftOut) continue;
    const above = network.find(controller.value);
    if (!above) controller.invalid("the name of a stanza");
    else {
      // Such a port brings up its controller, and not the other way round.
      link.needs.add(above);
      if (controller.name === "vrf") above.ports.set(link, controller);
      else addPort(link, above, controller);
    }
  }
  for (const link of network.kept())
    if (link.ports.size > 0 && !link.section.kind) {
      const [source] = link.ports.values();
      if (source?.name === "vrf") source.invalid("the name of a stanza with vrf-table");
      else link.draft.merge(link, { link: { kind: "bond" } });
    }
}

function readBridge(link: Link, network: Network): void {
  const lists = link.options.all("bridge-ports", "mstpctl-ports");
  if (lists.length === 0 && !(network.isIfupdown2 && link.options.has("bridge-vlan-aware"))) return;
  link.draft.merge(link, { link: { kind: "bridge" } });
  // A port that only a pattern finds needs a profile of its own for options of its own.
  if (lists.some(({ value }) => /\b(regex|all)\b/.test(value)))
    for (const name of portsWithOptions(link)) network.link(name, link.place);
  for (const list of lists) readPorts(list, link, ["eth*", "em*", "en*", "p[0-9]*"], network);
}

function readLinkType(link: Link, network: Network): undefined {
  const type = link.options.one("link-type");
  if (!type) return;
  const kind = (["dummy", "veth", "ifb", "bridge"] as const).find((one) => one === type.value);
  if (!kind) return network.leaveOut(link, type.place, "a kind of link that netkeel does not make");
  const peer = kind === "veth" ? link.options.one("veth-peer-name") : undefined;
  // One end makes both.
  if (network.find(peer?.value)?.draft.document.veth?.peer === link.name) return;
  if (kind === "veth" && !peer) return network.leaveOut(link, type.place, "a peer that the kernel names");
  link.draft.merge(type, { link: { kind }, veth: peer && { peer: peer.value } });
}

function readVlan(link: Link, network: Network): undefined {
  const { options, name } = link;
  const dot = name.lastIndexOf(".");
  const named = /(?:^vlan|\.)(\d+)$/.exec(name)?.[1];
  const device = options.one("vlan-raw-device");
  const parent = device?.value ?? (dot > 0 && named && network.find(name) === link ? name.slice(0, dot) : undefined);
  if (parent === undefined) return;
  if (/^ib(\d|p\d|s\d)/.test(parent)) return network.leaveOut(link, link.place, "an InfiniBand partition");
  const given = options.one("vlan-id");
  if (!given && !named) return device?.error(`neither the name ${name} nor a vlan-id tells the VLAN`);
  link.draft.merge(given ?? link, { link: { kind: "vlan" }, vlan: { id: given ? given.integer() : Number(named) } });
  network.setParent(link, parent, (device ?? link).place);
  link.draft.takeEach(options, {
    "vlan-protocol": (value) => ({ vlan: { protocol: value.choice(["802.1Q", "802.1ad"]) } }),
    "vlan-bridge-binding": (value) => ({ vlan: { bridgeBinding: value.boolean() } }),
  });
}

/** `auto` keeps the number that the host's rt_tables has for it, or takes the next free one. */
function readVrfs(network: Network): void {
  const vrfs = [...network.kept()].flatMap((link): [Link, Setting, number | undefined][] => {
    const table = link.options.one("vrf-table");
    return table ? [[link, table, table.value === "auto" ? network.tables.numberOf(link.name) : table.integer()]] : [];
  });
  const taken = new Set(vrfs.map(([, , number]) => number));
  let free = FIRST_VRF_TABLE;
  for (const [link, source, number] of vrfs) {
    while (taken.has(free)) free++;
    const table = number ?? free++;
    network.tables.define(link.name, table);
    link.draft.merge(source, { link: { kind: "vrf" }, vrf: { table } });
    network.job.drafts.host(source.place).merge(source, VRF_RULES);
  }
}
