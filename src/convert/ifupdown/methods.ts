/** What each address family and method does. */
import { formatMac } from "../../model/mac.js";
import { listChoices, quote } from "../../profile/wording.js";
import { rowOf, spelt } from "../vocabulary/words.js";
import { readAddresses, readGateways } from "./addresses.js";
import type { Unit } from "./link.js";
import type { Network } from "./network.js";

type Method = (unit: Unit, network: Network) => void;

const STATIC_KEYS = ["address", "netmask", "network", "broadcast", "pointopoint", "gateway"];

const FAMILIES: Readonly<Record<string, Readonly<Record<string, Method>>>> = {
  inet: spelt<Method>({
    static: staticMethod,
    tunnel: addressed,
    // ppp.ts has read its provider.
    "manual loopback ppp": manual,
    dhcp: dhcp4,
    bootp(unit, network) {
      network.notes.differs(unit.stanza.place, "netkeel asks by DHCP instead of BOOTP");
      dhcp4(unit, network);
    },
    ipv4ll: ({ stanza }, { notes }) => notes.lacks(stanza.place, "IPv4 link-local addressing"),
  }),
  // ipv6.ts reads the dynamic ones, for all stanzas of a link together.
  inet6: spelt<Method>({
    static: staticMethod,
    "tunnel v4tunnel": addressed,
    "manual loopback": manual,
    "auto dhcp": dynamic,
  }),
};

export function readMethod(unit: Unit, network: Network): void {
  const { family = "inet", method = "manual", place } = unit.stanza;
  const { notes } = network;
  const methods = rowOf(FAMILIES, family);
  const read = rowOf(methods ?? {}, method);
  if (!read) unit.options.skip();
  if (read) read(unit, network);
  else if (family === "ipx") {
    unit.link.options.skip("frame", "netnum");
    notes.lacks(place, "IPX");
  } else if (methods) {
    notes.error(place, "syntax", `the method must be ${listChoices(Object.keys(methods))}, not ${quote(method)}`);
  } else notes.error(place, "syntax", `the address family must be inet or inet6, not ${quote(family)}`);
}

function staticMethod(unit: Unit, network: Network): void {
  if (!network.isIfupdown2 && !unit.options.has("address"))
    network.notes.error(unit.stanza.place, "missing-option", "a static stanza needs an address");
  addressed(unit, network);
}

function addressed(unit: Unit, network: Network): void {
  readMtu(unit);
  readAddresses(unit, network);
  readGateways(unit, network);
}

function manual(unit: Unit, network: Network): void {
  if (network.isIfupdown2) addressed(unit, network);
  else {
    readMtu(unit);
    reportIgnored(unit, STATIC_KEYS, network);
  }
}

function dhcp4(unit: Unit, network: Network): void {
  const { link, options, stanza } = unit;
  dynamic(unit, network);
  // dhclient's routes have no metric. ifupdown has it send a DUID, and ifupdown2 no identifier.
  link.draft.merge(stanza, { dhcp4: { routeMetric: 0, clientId: network.isIfupdown2 ? "none" : "duid" } });
  if (!network.isIfupdown2 && !options.has("client"))
    network.notes.differs(
      stanza.place,
      "netkeel's DUID is not dhclient's, so a DHCP server that goes by it may lease another address",
      "a reservation by MAC holds",
    );
  link.draft.takeEach(options, {
    metric: (value) => ({ dhcp4: { routeMetric: value.integer() } }),
    hostname: ({ value }) => ({ dhcp4: { hostname: value } }),
    vendor: ({ value }) => ({ dhcp4: { vendorClass: value } }),
    client: ({ value }) => ({ dhcp4: { clientId: clientIdOf(value) } }),
  });
}

/** dhcpcd sends text as an identifier of type 0. */
function clientIdOf(text: string): string {
  if (text === "no" || text === "yes") return text === "no" ? "none" : "duid";
  if (/^[\da-f]{2}(:[\da-f]{2})+$/i.test(text)) return text.toLowerCase();
  return formatMac(Buffer.from(`\0${text}`));
}

/** These methods of ifupdown have no `mtu`, though bridge-utils reads it. */
function dynamic(unit: Unit, network: Network): void {
  if (network.isIfupdown2 || unit.link.section.kind === "bridge") readMtu(unit);
  else reportIgnored(unit, ["mtu"], network);
  reportIgnored(unit, STATIC_KEYS, network);
}

function reportIgnored({ options, stanza }: Unit, keys: readonly string[], { notes }: Network): void {
  for (const { name, place } of options.all(...keys))
    notes.ineffective(place, `the ${stanza.method} method ignores ${name}, so it is left out`);
}

function readMtu({ link, options }: Unit): void {
  link.draft.take(options.one("mtu"), (value) => ({ link: { mtu: value.integer() } }));
}
