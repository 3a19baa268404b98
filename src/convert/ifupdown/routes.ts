/** The routing tables as the commands leave them, one after the other. */
import { addressBits, familyOf, networkOf, parsePrefix } from "../../model/ip.js";
import { TABLES } from "../../model/numbers.js";
import { initialMetric } from "../../model/route.js";
import type { Setting } from "../import/setting.js";
import type { Route } from "../vocabulary/ip-command.js";
import { withoutAlias } from "./names.js";
import type { Link, Network } from "./network.js";

export type Verb = "add" | "replace" | "change" | "delete";

interface Entry {
  link: Link;
  route: Route;
  source: Setting;
}

const WITHOUT_PATH = ["blackhole", "unreachable", "prohibit", "throw"];

export class Routes {
  private readonly entries = new Map<string, Entry>();

  apply(verb: Verb, link: Link, route: Route, source: Setting): void {
    const key = keyOf(link, route);
    const earlier = this.entries.get(key);
    if (!earlier && (verb === "change" || verb === "delete")) {
      source.with("", "a change to a route that these files do not add").lacks();
    } else if (verb === "delete") {
      this.entries.delete(key);
    } else if (!earlier || verb !== "add") {
      this.entries.set(key, { link, route, source });
    } else if (pathOf(earlier) !== pathOf({ link, route, source })) {
      source.with("", "a second route of one destination, table and metric").lacks("Give it another metric.");
    }
  }

  /** Once all addresses are known, since a gateway without a link may be on any. */
  write(network: Network): void {
    const subnets = new Subnets(network);
    for (const { link, route, source } of this.entries.values()) {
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
}

/** Links that are brought up by hand are alternatives, so their routes do not meet. */
function keyOf(link: Link, { to = "default", via, nexthops, family, table = "main", metric }: Route): string {
  const told = family ?? familyOf(to === "default" ? (via ?? nexthops?.[0]?.via ?? "") : to);
  const destination = to.endsWith("/0") ? "default" : to;
  const number = typeof table === "number" ? table : TABLES[table];
  return [link.start ? "" : link.name, told, number, destination, metric || initialMetric(told)].join(" ");
}

function pathOf({ link, route: { via, dev, type, nexthops } }: Entry): string {
  return JSON.stringify([via ?? withoutAlias(dev ?? link.name), type, nexthops]);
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
