import { isLinkLocal6 } from "../../model/ip.js";
import type { Setting } from "../import/setting.js";
import { looseAddress } from "../vocabulary/addresses.js";
import { skipHarmless } from "./fields.js";
import { word, words } from "./values.js";
import type { Work } from "./work.js";

const SUPPORT = { yes: "yes", no: "no", resolve: "resolve" } as const;

export function takeDns(work: Work): void {
  const { draft, network, notes } = work;
  for (const server of words(network.all("DNS")).flatMap((one) => one.split()))
    draft.merge(server, { dns: { servers: [serverOf(server, work)] } });
  const domains = words(network.all("Domains")).map((one) => one.with(one.value.replace(/^(~?[*.]|~)$/, "~.")));
  for (const domain of domains) draft.merge(domain, { dns: { search: [domain.value] } });
  draft.takeEach(network, {
    LLMNR: (setting) => ({ dns: { llmnr: word(setting, SUPPORT) } }),
    MulticastDNS: (setting) => ({ dns: { mdns: word(setting, SUPPORT) } }),
  });
  const defaultRoute = network.one("DNSDefaultRoute");
  const routed = domains.filter(({ value }) => value.startsWith("~"));
  const isDefault = routed.length === 0 || routed.some(({ value }) => value === "~.");
  if (defaultRoute && defaultRoute.boolean() === !isDefault)
    notes.lacks(
      defaultRoute.place,
      defaultRoute.name,
      'a link gets all names by the domain "~.", and only its own by other "~" domains',
    );
  skipHarmless(network, { DNSSEC: false, DNSOverTLS: false });
}

/** `address[:port][%link][#name]` */
function serverOf(setting: Setting, { notes }: Work): string | undefined {
  const [, endpoint = "", link, name] = /^([^%#]*)(?:%([^#]*))?(?:#(.*))?$/s.exec(setting.value) ?? [];
  const [, host = endpoint, port = "53"] = (!looseAddress(endpoint) && /^(.*):(\d+)$/s.exec(endpoint)) || [];
  const address = setting.with(host).address();
  if (address === undefined) return undefined;
  if (port !== "53") return void notes.lacks(setting.place, `the name server ${address} (on port ${port})`);
  if (name !== undefined) notes.lacks(setting.place, "a name server's name for DNS over TLS");
  if (link !== undefined && !isLinkLocal6(address))
    notes.lacks(setting.place, "asking a name server through another link");
  return address;
}
