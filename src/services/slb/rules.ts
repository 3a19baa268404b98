/**
 * The switch does not know that the ports belong together. So it floods a broadcast to each of them, and sends back
 * through the others what has left through one.
 */
import type { Values } from "../../model/items/item.js";
import { entriesOf } from "../../model/options/option.js";

/** For so long after a frame has left, one that arrives from its source is taken for an echo. */
const ECHO_TIME = "5s";
const MOST_SOURCES = 65_535;
/** 802.1X and LLDP are each port's own business, and no switch floods them. */
const ONE_HOP_GROUPS = ["01:80:c2:00:00:03", "01:80:c2:00:00:0e"];

/** nft has no way to escape these in a string. */
export function isQuotable(linkName: string): boolean {
  return !/["\\*]/.test(linkName);
}

export function tableOf(bond: string): string {
  return `netdev netkeel-slb-${identifier(bond)}`;
}

export function portChainOf(port: string): string {
  return `port-${identifier(port)}`;
}

/** Each port has a chain, so that a failover changes only rules. */
export function definitionOf(bond: string, { ports = "", active }: Values): string {
  const chain = (name: string, hook: string, device: string, rules: readonly string[]): string =>
    `chain ${name} {\ntype filter hook ${hook} device "${device}" priority filter; policy accept;\n${rules.join("\n")}\n}`;
  const set = (name: string, key: string): string =>
    `set ${name} { typeof ${key}; size ${MOST_SOURCES}; flags dynamic,timeout; timeout ${ECHO_TIME}; }`;
  // A snooping switch sends a group's traffic to the port that has asked for it.
  const reports = [
    "igmp type { membership-report-v1, membership-report-v2, membership-report-v3, leave-group }",
    "icmpv6 type { mld-listener-report, mld2-listener-report, mld-listener-done }",
  ];
  const copies = `meta pkttype { broadcast, multicast } ether daddr != { ${ONE_HOP_GROUPS.join(", ")} } drop`;
  const parts = [
    set("tagged", "ether saddr . vlan id"),
    set("untagged", "ether saddr"),
    chain("sent", "egress", bond, [
      "update @tagged { ether saddr . vlan id }",
      "ether type != 8021q update @untagged { ether saddr }",
      ...(active ? reports.map((report) => `${report} fwd to "${active}"`) : []),
    ]),
    chain("echoes", "ingress", bond, [
      "ether saddr . vlan id @tagged drop",
      "ether type != 8021q ether saddr @untagged drop",
    ]),
    ...entriesOf(ports).map((port) => chain(portChainOf(port), "ingress", port, port === active ? [] : [copies])),
  ];
  return `table ${tableOf(bond)} {\n${parts.join("\n")}\n}\n`;
}

function identifier(linkName: string): string {
  return linkName.replace(/[^A-Za-z0-9.-]/gu, (character) => `_${Buffer.from(character).toString("hex")}`);
}
