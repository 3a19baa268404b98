/** What `status` shows of a link's services. */
import { formatPrefix } from "../../model/ip.js";
import { leaseClock, type NameService } from "../../model/lease.js";
import type { Connectivity } from "../../services/connectivity/check.js";
import type { LldpNeighbour } from "../../services/lldp/frame.js";
import type { Situation } from "../devices/situation.js";

export interface ServiceStatus {
  dhcp4?: { address: string; server: string; router: string | null; secondsLeft: number } | null;
  dhcp6?: { addresses: string[]; prefixes: string[]; secondsLeft: number | null } | null;
  routers?: string[];
  dns?: NameService;
  connectivity?: Connectivity;
  lldp?: LldpNeighbour[];
  /** By protocol, the packets that were malformed. */
  dropped?: Record<string, number>;
}

/** A key is there if the profile asks for that service. A lease that is missing is null. */
export function serviceStatusOf(name: string, { observed, resolved, services: supervisor }: Situation): ServiceStatus {
  const [link, served, wishes] = [observed.linkNamed(name), supervisor.at(name), resolved.wishes?.links.get(name)];
  if (!link || !served || !resolved.links.has(name)) return {};
  const { services, reachability } = served;
  const { dhcp4, dhcp6, routers } = services.facts(link);
  const left = ({ validUntil }: { validUntil: number }): number => Math.round(validUntil - leaseClock());
  const dns = resolved.dns?.find((source) => source.link === name);
  const holdsAny = dhcp6 && dhcp6.addresses.length + dhcp6.prefixes.length > 0;
  return {
    dhcp4:
      wishes?.dhcp4 &&
      (dhcp4
        ? { address: formatPrefix(dhcp4), server: dhcp4.server, router: dhcp4.router ?? null, secondsLeft: left(dhcp4) }
        : null),
    dhcp6:
      wishes?.dhcp6 &&
      (dhcp6
        ? {
            addresses: dhcp6.addresses.map(({ address }) => address),
            prefixes: dhcp6.prefixes.map(formatPrefix),
            secondsLeft: holdsAny ? left(dhcp6) : null,
          }
        : null),
    routers: (wishes?.dhcp6 ?? wishes?.slaac) && Object.keys(routers?.routers ?? {}),
    dns: dns && { servers: dns.servers, search: [...dns.search, ...dns.routed.map((domain) => `~${domain}`)] },
    connectivity: reachability.connectivity,
    lldp: wishes?.lldp && services.lldp.neighbours,
    dropped: Object.keys(services.dropped).length > 0 ? services.dropped : undefined,
  };
}
