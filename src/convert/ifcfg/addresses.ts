/** The addresses and gateways of a file, of its aliases and of its ranges. */
import { familyOf, parsePrefix } from "../../model/ip.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { type Connection, entriesOf } from "../keyfile/connection.js";
import { numbered } from "../keyfile/ip-lists.js";
import { classfulLength } from "../vocabulary/addresses.js";
import { broadcastOf } from "../vocabulary/ip-command.js";
import type { Ifcfg, Interface } from "./folder.js";
import { opposite } from "./properties.js";

const LONGEST_LABEL = 15;
/** People copy these from the link's own file. */
const IDLE_IN_ALIAS = /^(NAME|UUID|TYPE|ONBOOT|HWADDR|NM_CONTROLLED|USERCTL|VLAN|IPV6INIT|NO_ALIASROUTING|ARPCHECK)$/;

export function addAddresses(connection: Connection, { variables, aliases }: Interface): void {
  const isLeased = connection.isForScripts && /^(dhcp|bootp)$/i.test(variables.one("BOOTPROTO")?.value ?? "");
  let next = 0;
  for (const [name, from] of numbered(variables, /^IPADDR(\d*)$/)) {
    const suffix = name.slice("IPADDR".length);
    const address = addressOf(from, variables, suffix);
    // Only the numbers 0 and 1 may be left out.
    if (Number(suffix) > Math.max(next, 2)) {
      connection.notes.ineffective(from.place, `${name} has no effect without IPADDR${Math.max(next, 2)}`);
      continue;
    }
    next = Number(suffix) + 1;
    if (isLeased) connection.notes.ineffective(from.place, `the network scripts ignore ${name} beside DHCP`);
    else if (address) connection.addresses.push({ from, value: { address } });
  }
  const lengthOfFirst = parsePrefix(connection.addresses[0]?.value.address ?? "")?.length;
  for (const [, gateway] of numbered(variables, /^GATEWAY(\d*)$/)) addGateway(connection, gateway);
  for (const { place, name } of variables.all(...["PREFIX", "NETMASK"].filter(() => !variables.has("IPADDR"))))
    connection.notes.ineffective(place, `${name} has no effect without IPADDR`);
  addTunnelAddress(connection, variables);
  addIpv6(connection, variables);
  for (const alias of aliases) addAlias(connection, alias, lengthOfFirst);
}

/** Without a mask it has the length of the link's first address, or else that of its class. */
function addressOf(from: Setting, variables: Section, suffix: string, usualLength?: number): string | undefined {
  const [prefix, mask] = [variables.one(`PREFIX${suffix}`), variables.one(`NETMASK${suffix}`)];
  const address = from.prefix((prefix ?? mask)?.netmask() ?? usualLength ?? classfulLength(from.value));
  if (address && familyOf(address) !== "ipv4") return from.invalid("an IPv4 address");
  variables.skip(`NETWORK${suffix}`);
  const broadcast = variables.one(`BROADCAST${suffix}`);
  if (address && broadcast && broadcast.value !== broadcastOf(address))
    broadcast.with("", `a ${broadcast.name} other than the subnet's last address`).lacks();
  return address;
}

function addGateway(connection: Connection, gateway: Setting | undefined): void {
  const first = connection.get("ipv4.gateway");
  if (!first) connection.set("ipv4.gateway", gateway);
  else if (gateway && gateway.value !== first.value)
    connection.notes.ineffective(gateway.place, `${gateway.name} has no effect, since the link has a gateway already`);
}

function addTunnelAddress(connection: Connection, variables: Section): void {
  const [from, peer, outer] = ["MY_INNER", "PEER_INNER", "PEER_OUTER"].map((side) => variables.one(`${side}_IPADDR`));
  const address = from?.prefix();
  if (!from || !address) return;
  // A route to the outer address through the tunnel would be a loop.
  const far = peer?.value === outer?.value ? undefined : peer?.prefix();
  connection.addresses.push({ from, value: far ? { address: address.replace(/\/.*/, ""), peer: far } : { address } });
}

function addIpv6(connection: Connection, variables: Section): void {
  for (const from of ["IPV6ADDR", "IPV6ADDR_SECONDARIES"].flatMap((name) => entriesOf(variables.one(name)))) {
    const address = from.prefix(64);
    if (address && familyOf(address) !== "ipv6") from.invalid("an IPv6 address");
    else if (address) connection.addresses.push({ from, value: { address } });
  }
  const gateway = variables.one("IPV6_DEFAULTGW");
  connection.set("ipv6.gateway", gateway?.with(gateway.value.replace(/%.*/, "")));
}

function addAlias(connection: Connection, { variables, suffix }: Ifcfg, usualLength: number | undefined): void {
  const withParent = variables.one("ONPARENT");
  if (withParent?.boolean() === false) {
    withParent.with("", "an alias that does not come up with its link (ONPARENT)").lacks();
    return;
  }
  const add = (from: Setting, label: string | undefined): void => {
    const address = addressOf(from, variables, "", usualLength);
    if (address) connection.addresses.push({ from, value: { address, label: label?.slice(0, LONGEST_LABEL) } });
  };
  const label = variables.one("DEVICE")?.value ?? suffix;
  const own = variables.one("IPADDR");
  if (own) add(own, label);
  const firstNumber = variables.one("CLONENUM_START")?.integer() ?? 0;
  const device = connection.get("connection.interface-name")?.value;
  for (const [index, from] of rangeOf(variables).entries()) add(from, device && `${device}:${firstNumber + index}`);
  addIpv6(connection, variables);
  const takesDefault = variables.one("DEFROUTE");
  if (!connection.get("ipv4.gateway") && !connection.get("ipv4.never-default"))
    connection.set("ipv4.never-default", opposite(takesDefault));
  addGateway(connection, variables.one("GATEWAY"));
  const protocol = variables.one("BOOTPROTO");
  if (protocol && !/^(none|static)$/i.test(protocol.value)) protocol.lacksValue();
  variables.skip("DEVICE", ...variables.keys().filter((name) => IDLE_IN_ALIAS.test(name)));
  variables.reportRest();
}

/** Only the last byte may differ. */
function rangeOf(variables: Section): Setting[] {
  const [start, end] = [variables.one("IPADDR_START"), variables.one("IPADDR_END")];
  if (!start?.address()) return [];
  const [, network, first] = /^(.*\.)(\d+)$/.exec(start.value) ?? [];
  const last =
    network && end?.value.startsWith(network) && end.address() ? Number(end.value.slice(network.length)) : -1;
  if (last < Number(first) || first === undefined) {
    (end ?? start).error("IPADDR_END must be IPADDR_START or above it, and differ from it only in the last byte");
    return [];
  }
  return Array.from({ length: last - Number(first) + 1 }, (_, index) =>
    start.with(`${network}${Number(first) + index}`),
  );
}
