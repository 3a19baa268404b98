import type { Setting } from "../import/setting.js";
import { noteNewClient } from "../vocabulary/client-id.js";
import { duidOf, hostnameToSend, ROUTE_METRIC, skipUnwanted, usesDns } from "./dhcp.js";
import { integer } from "./values.js";
import type { Work } from "./work.js";

const SECTIONS = ["DHCPv4", "DHCP"];

export function takeDhcp4(work: Work): void {
  const { draft, unit, network, host, notes } = work;
  const switched = network.one("DHCP");
  const isPossible = work.hasEthernet && work.controller?.kindName !== "bond";
  if (switched && work.dhcp.ipv4 && !isPossible)
    notes.ineffective(switched.place, "networkd runs no DHCPv4 client on such a link");
  if (!switched || !work.dhcp.ipv4 || !isPossible) return void unit.reportIdle("without a DHCPv4 client", "DHCPv4");
  const one = (key: string): Setting | undefined => unit.one(key, ...SECTIONS);
  const [metric, table, anonymize] = [one("RouteMetric"), one("RouteTable"), one("Anonymize")];
  const useRoutes = one("UseRoutes")?.boolean() ?? true;
  const useGateway = one("UseGateway")?.boolean() ?? useRoutes;
  const told = {
    clientId: anonymize?.boolean() ? skipIdentity(work) : clientIdOf(work, switched),
    hostname: hostnameToSend(work, ...SECTIONS),
    mudUrl: one("MUDURL")?.value,
    vendorClass: one("VendorClassIdentifier")?.value,
    useMtu: one("UseMTU")?.boolean() ?? false,
  };
  if (anonymize?.boolean())
    notes.differs(anonymize.place, "netkeel tells the server only its MAC, but asks for its usual options");
  const dhcp4 = {
    ...(anonymize?.boolean() ? { hostname: false, useMtu: false } : told),
    routeMetric: metric ? integer(metric) : ROUTE_METRIC,
    routeTable: table && host.table(table),
    useRoutes,
    neverDefault: !useGateway,
    useDns: usesDns(work, "DHCPv4"),
    // Otherwise networkd sets the transient name, which counts only on a host without another.
    useHostname: one("UseHostname")?.boolean() === false ? false : undefined,
    requestBroadcast: one("RequestBroadcast")?.boolean(),
    dad: one("SendDecline")?.boolean() ?? false,
  };
  draft.merge(switched, { dhcp4 });
  for (const name of SECTIONS) skipUnwanted(unit.section(name));
}

function clientIdOf(work: Work, switched: Setting): string | undefined {
  const { unit, host, notes } = work;
  const setting = unit.one("ClientIdentifier", ...SECTIONS) ?? host.conf.one("ClientIdentifier", "DHCPv4");
  if (setting?.choice(["mac", "duid", "duid-only"]) === "mac") return skipIdentity(work);
  const [{ bytes }, iaid] = [duidOf(work, "DHCPv4"), unit.one("IAID", ...SECTIONS)];
  const number = iaid && integer(iaid);
  if (bytes !== undefined && number !== undefined)
    return `ff:${number.toString(16).padStart(8, "0").replace(/../g, "$&:")}${bytes}`;
  noteNewClient(notes, (setting ?? switched).place);
  return "duid";
}

function skipIdentity({ unit }: Work): "mac" {
  for (const name of SECTIONS) unit.section(name).skip("ClientIdentifier", "DUIDType", "DUIDRawData", "IAID");
  return "mac";
}
