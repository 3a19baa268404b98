/** Which link each route is sent on, and which profile it stands in. */
import { addressBits, familyOf, networkOf, parsePrefix } from "../../model/ip.js";
import type { Link } from "./link.js";
import { withoutAlias } from "./names.js";
import type { Network } from "./network.js";

const WITHOUT_PATH = ["blackhole", "unreachable", "prohibit", "throw"];

/** Once all addresses are known, since a gateway without a link may be on any. */
export function writeRoutes(network: Network): void {
  const subnets = new Subnets(network);
  for (const { link, route, source } of network.routes.entries.values()) {
    if (link.isLeftOut) continue;
    const hops = WITHOUT_PATH.includes(route.type ?? "") ? [] : (route.nexthops ?? [route]);
    const placed = hops.map((hop) => {
      const { via, dev } = hop ?? {};
      const found = dev ? withoutAlias(dev) : via && subnets.linkOf(via, link)?.section.name;
      return { ...hop, via, dev: found };
    });
    const missing = placed.find(({ dev }) => network.find(dev)?.isLeftOut);
    const { dev: _, ...bare } = route;
    const entry = route.nexthops ? { ...bare, nexthops: placed } : { ...bare, ...placed[0] };
    // In a link's profile it would be sent on that link, where the kernel looks for the gateway on all.
    const isAnywhere = link.start && link.section.name && placed.some(({ via, dev }) => via && !dev);
    const own = link.section.name;
    if (link.draft.document.match && "dev" in entry && entry.dev === own) entry.dev = undefined;
    if (missing) source.with("", `a route over ${missing.dev}`).lacks();
    else (isAnywhere ? network.job.drafts.host(source.place) : link.draft).merge(source, { routes: [entry] });
  }
}

/** Which links have an address in the subnet of a gateway. */
class Subnets {
  private readonly links = new Map<string, Set<Link>>();
  private readonly lengths: number[];

  constructor(network: Network) {
    const lengths = new Set<number>();
    for (const link of network.kept())
      for (const entry of link.draft.document.addresses ?? []) {
        const prefix = parsePrefix((typeof entry === "object" ? (entry.peer ?? entry.address) : entry) ?? "");
        if (!prefix) continue;
        const key = `${networkOf(prefix)}/${prefix.length}`;
        this.links.set(key, (this.links.get(key) ?? new Set<Link>()).add(link));
        lengths.add(prefix.length);
      }
    this.lengths = [...lengths].sort((one, other) => other - one);
  }

  /** A leased subnet is not known, and a link-local gateway is on every link: then it is taken to be `own`. */
  linkOf(gateway: string, own: Link): Link | undefined {
    for (const length of this.lengths.filter((one) => one <= addressBits(familyOf(gateway)))) {
      const links = this.links.get(`${networkOf({ address: gateway, length })}/${length}`);
      const found = links?.has(own) ? own : [...(links ?? [])].find(({ start }) => start);
      if (found) return found;
    }
    const { dhcp4, dhcp6, slaac } = own.draft.document;
    return (familyOf(gateway) === "ipv4" ? dhcp4 : dhcp6 || slaac || gateway.startsWith("fe80:")) ? own : undefined;
  }
}
