/** The default routes that /etc/sysconfig/network gives. */
import type { Family } from "../../model/ip.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import type { Connection } from "../keyfile/connection.js";
import { gatewayOf } from "../keyfile/ip-lists.js";
import { EVERYTHING } from "../keyfile/ip-stack.js";
import { Subnets } from "../keyfile/subnets.js";
import { hasAddress } from "./methods.js";

export function addHostGateways(connections: readonly Connection[], network: Section): void {
  addHostGateway(connections, "ipv4", network.one("GATEWAY"), network.one("GATEWAYDEV"));
  const [gateway, device] = [network.one("IPV6_DEFAULTGW"), network.one("IPV6_DEFAULTDEV")];
  const [address = "", zone] = gateway?.value.split("%") ?? [];
  addHostGateway(connections, "ipv6", gateway?.with(address), zone ? gateway?.with(zone) : device);
}

/** `device` is the one link that may have a default route. */
function addHostGateway(
  connections: readonly Connection[],
  family: Family,
  gateway: Setting | undefined,
  device: Setting | undefined,
): void {
  const nameOf = (connection: Connection): string | undefined => connection.get("connection.interface-name")?.value;
  const isAllowed = (connection: Connection): boolean =>
    !device || (nameOf(connection) ?? device.value) === device.value;
  for (const one of connections)
    if (nameOf(one)) one.set(`${family}.never-default`, device?.with(String(!isAllowed(one))));
  const candidates = connections.filter(
    (one) => isAllowed(one) && hasAddress(one, family) && nameOf(one) !== "lo" && !one.get("connection.controller"),
  );
  const via = gatewayOf(gateway, family);
  const reaching = candidates.filter((one) => via !== undefined && reaches(one, via));
  const takers = (reaching.length > 0 ? reaching : candidates).filter((one) => !one.get(`${family}.gateway`));
  for (const one of takers) {
    if (gateway) one.set(`${family}.gateway`, gateway);
    else if (device && one.isForScripts) one.routes.push({ from: device, value: { to: EVERYTHING[family] } });
  }
  if (gateway && candidates.length === 0)
    connections[0]?.notes.ineffective(
      gateway.place,
      `${gateway.name} has no effect without a link with a static address`,
    );
}

function reaches({ addresses }: Connection, gateway: string): boolean {
  const subnets = new Subnets<true>();
  for (const { value } of addresses) subnets.add(value.peer ?? value.address, true);
  return subnets.holding(gateway) === true;
}
