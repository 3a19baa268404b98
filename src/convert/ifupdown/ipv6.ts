/** Router advertisements and DHCPv6. Each inet6 stanza of a link changes the same few sysctls, and the last counts. */
import type { Place } from "../../model/diagnostic.js";
import { initialMetric } from "../../model/route.js";
import type { Link } from "./link.js";
import type { Network } from "./network.js";

interface State {
  place?: Place;
  acceptRa?: number | undefined;
  autoconf?: number | undefined;
  privext?: number | undefined;
  dhcp?: { address: boolean; prefixDelegation: boolean };
}

export function readIpv6(link: Link, network: Network): void {
  const { place, acceptRa, autoconf, privext, dhcp } = stateOf(link, network);
  if (!place) return;
  const merge = link.draft.merge.bind(link.draft, { place });
  const routeMetric = initialMetric("ipv6");
  const hasSlaac = autoconf === 1 && acceptRa !== 0;
  if (dhcp) merge({ dhcp6: { ...dhcp, routeMetric, neverDefault: acceptRa === 0 } });
  if (dhcp && acceptRa === 0)
    network.notes.differs(place, "for DHCPv6 netkeel accepts router advertisements, though not their default route");
  if (hasSlaac) {
    const { inputs } = network.job;
    // Only rdnssd takes name servers from advertisements.
    const useDns = ["/sbin/rdnssd", "/usr/sbin/rdnssd"].some((path) => inputs.exists(inputs.locate(path)));
    merge({ slaac: { routeMetric, useDns, privacy: privext === 2 || (privext === 0 ? false : undefined) } });
  } else if (autoconf === 0 && (acceptRa === 0 || dhcp)) merge({ slaac: false });
  else if (!dhcp) merge({ sysctl: { "ipv6.accept_ra": acceptRa, "ipv6.autoconf": autoconf } });
  if (!hasSlaac || privext === 1) merge({ sysctl: { "ipv6.use_tempaddr": privext } });
}

function stateOf(link: Link, { isIfupdown2 }: Network): State {
  const state: State = {};
  for (const { stanza, options } of link.units) {
    const { family, method = "" } = stanza;
    const isStatic = method === "static" && family === "inet6" && !isIfupdown2;
    const isDynamic = family === "inet6" && ["auto", "dhcp"].includes(method);
    if (!isStatic && !isDynamic && !isIfupdown2) continue;
    const number = (key: string): number | undefined =>
      options.one(key)?.choice({ 0: 0, 1: 1, 2: 2, no: 0, off: 0, yes: 1, on: 1 });
    const acceptRa = number("accept-ra");
    const autoconf = number("autoconf");
    if (isStatic || isDynamic || acceptRa !== undefined || autoconf !== undefined) state.place = stanza.place;
    state.privext = number("privext") ?? state.privext;
    const ownAcceptRa = isDynamic ? 1 : isStatic && options.has("gateway") ? 0 : undefined;
    state.acceptRa = acceptRa ?? ownAcceptRa ?? state.acceptRa;
    state.autoconf = autoconf ?? (method === "auto" ? 1 : isStatic ? 0 : state.autoconf);
    if (!isDynamic) continue;
    options.skip("ll-attempts", "ll-interval");
    const prefixDelegation = number("request-prefix") === 1;
    const isStateless = number("dhcp") === 1;
    if (method === "dhcp" || isStateless || prefixDelegation)
      state.dhcp = { address: method === "dhcp", prefixDelegation };
  }
  return state;
}
