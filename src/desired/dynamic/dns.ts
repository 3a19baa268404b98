/** Merges every link's DNS, and puts it into the back end's terms. */

import { canonicalDomain } from "../../model/dns-name.js";
import { groupBy } from "../../model/groups.js";
import { isLinkLocal6 } from "../../model/ip.js";
import { definedValues } from "../../model/items/item.js";
import { validPrefix } from "../link.js";
import type { Additions, Facts } from "./additions.js";
import type { DnsWish, Wishes } from "./wishes.js";

export interface DnsSource extends Pick<DnsWish, "profile" | "link" | "llmnr" | "mdns"> {
  servers: string[];
  search: string[];
  /** Not searched. "." stands for all names. */
  routed: string[];
  priority: number;
  /** That of the link's best default route. */
  metric: number;
  hasCarrier: boolean;
}

const PRIORITY = { tunnel: 50, usual: 100 } as const;
const NO_DEFAULT_ROUTE = 2 ** 32;
const CACHE = "127.0.0.1";

/** The best first. `metrics` has that of each link's best default route. */
export function dnsSources({ links, dns }: Wishes, facts: Facts, metrics: ReadonlyMap<string, number>): DnsSource[] {
  const learnt = [...links].flatMap(([link, { profile, dhcp4, dhcp6, slaac }]): DnsWish[] => {
    const { dhcp4: lease4, dhcp6: lease6, routers } = facts.of(link) ?? {};
    const advertised = routers && { servers: Object.keys(routers.servers), search: Object.keys(routers.search) };
    const offers = [
      [dhcp4, lease4],
      [dhcp6, lease6],
      [slaac ?? dhcp6, advertised],
    ] as const;
    return offers.flatMap(([options, offer]) =>
      options && options.useDns !== false && offer
        ? { profile, link, servers: offer.servers, search: offer.search }
        : [],
    );
  });
  const present = [...dns, ...learnt].filter(({ link }) => link === undefined || facts.of(link));
  const sources = [...groupBy(present, ({ link, profile }) => link ?? `/${profile}`).values()].flatMap(
    (wishes): DnsSource[] => {
      const first = <Key extends keyof DnsWish>(key: Key): DnsWish[Key] | undefined =>
        wishes.find((wish) => wish[key] !== undefined)?.[key];
      const [link, names] = [first("link"), wishes.flatMap(({ search = [] }) => search)];
      const observed = link === undefined ? undefined : facts.of(link)?.link;
      const domains = (isRouted: boolean): string[] =>
        unique(
          names.flatMap((name) =>
            name.startsWith("~") === isRouted ? (canonicalDomain(name.replace("~", "")) ?? ".") : [],
          ),
        );
      const servers = unique(wishes.flatMap((wish) => wish.servers ?? []).map((server) => validPrefix(server).address));
      if (servers.length + names.length === 0 && !(first("llmnr") ?? first("mdns"))) return [];
      return [
        {
          profile: first("profile") ?? "",
          link,
          servers,
          search: domains(false),
          routed: domains(true),
          priority: first("priority") ?? (observed?.kind === "wireguard" ? PRIORITY.tunnel : PRIORITY.usual),
          metric: link === undefined ? -1 : (metrics.get(link) ?? NO_DEFAULT_ROUTE),
          hasCarrier: observed?.carrier ?? true,
          llmnr: first("llmnr") ?? facts.defaults.llmnr,
          mdns: first("mdns") ?? facts.defaults.mdns,
        },
      ];
    },
  );
  // Without any carrier it all stays as it is, for when one comes back.
  const live = sources.some(({ hasCarrier, servers }) => hasCarrier && servers.length > 0)
    ? sources.filter(({ hasCarrier }) => hasCarrier)
    : sources;
  const least = Math.min(...live.filter(({ servers }) => servers.length > 0).map(({ priority }) => priority));
  return live
    .filter(({ priority }) => least >= 0 || priority <= least)
    .sort((one, other) => one.priority - other.priority || one.metric - other.metric);
}

export function addDns(
  additions: Additions,
  sources: readonly DnsSource[],
  facts: Facts,
  metrics: ReadonlyMap<string, number>,
): void {
  const [best] = sources;
  const backend = best && facts.dnsBackend();
  if (!best || backend === "none") return;
  if (backend === "systemd-resolved") return void addResolved(additions, sources, metrics);
  const { profile } = best;
  const general = generalOf(sources);
  const servers = unique(general.flatMap(scopedServers));
  // A search list alone would leave the host without name servers.
  if (servers.length === 0) return;
  if (backend === "dnsmasq") {
    const split = sources.flatMap((source) => domainServers(source, sources));
    const options = `listen-address=${CACHE} bind-interfaces cache-size=400`;
    additions.addItem({
      type: "dnsmasq",
      id: "the host's DNS",
      link: undefined,
      profile,
      values: { options, servers: [...split, ...servers].join(" ") },
      implied: { edited: false },
    });
  }
  const values = {
    servers: backend === "dnsmasq" ? CACHE : servers.join(" "),
    search: unique(sources.flatMap(({ search }) => search)).join(" "),
  };
  additions.addItem({ type: "resolv-conf", id: "", link: undefined, profile, values, implied: { edited: false } });
}

/** Those that get the names which no domain claims. */
function generalOf(sources: readonly DnsSource[]): DnsSource[] {
  const serving = sources.filter(({ servers }) => servers.length > 0);
  const choices = [
    serving.filter(({ routed }) => routed.includes(".")),
    serving.filter(({ routed }) => routed.length === 0),
    // A link that only leads to its own domains must not learn of other names.
    serving.filter(({ metric, priority }) => metric !== NO_DEFAULT_ROUTE || priority < 0),
  ];
  return choices.find((some) => some.length > 0) ?? [];
}

/** A domain goes to the best source that names it. */
function domainServers(source: DnsSource, sources: readonly DnsSource[]): string[] {
  const domainsOf = ({ routed, search, servers }: DnsSource): string[] =>
    servers.length > 0 ? [...routed, ...search] : [];
  const own = domainsOf(source).filter(
    (domain) => domain !== "." && sources.find((one) => domainsOf(one).includes(domain)) === source,
  );
  return own.flatMap((domain) => scopedServers(source).map((server) => `/${domain}/${server}`));
}

/** resolved knows only links, so what is host-wide goes with the best default route. */
function addResolved(additions: Additions, sources: readonly DnsSource[], metrics: ReadonlyMap<string, number>): void {
  const [carrier = sources.find(({ link }) => link)?.link] = [...metrics]
    .sort(([, one], [, other]) => one - other)
    .map(([name]) => name);
  const general = generalOf(sources);
  const [best] = general;
  const isDefault = (source: DnsSource): boolean =>
    general.includes(source) &&
    source.priority === best?.priority &&
    (source.metric === best.metric || source.metric < 0);
  for (const [link, own] of groupBy(sources, (source) => source.link ?? carrier)) {
    const profile = own[0]?.profile ?? "";
    if (link === undefined) {
      additions.waits.push({
        profile,
        linkName: undefined,
        on: "device",
        reason: "systemd-resolved needs a link for these name servers, and no profile has a default route",
      });
      continue;
    }
    const { llmnr, mdns } = own.find((source) => source.link) ?? {};
    const domains = unique(
      own.flatMap(({ search, routed }) => [
        ...search,
        ...routed.filter((name) => !search.includes(name)).map((name) => `~${name}`),
      ]),
    );
    const values = definedValues({
      servers: unique(own.flatMap(({ servers }) => servers)).join(" "),
      domains: domains.join(" "),
      defaultRoute: own.some(isDefault),
      llmnr,
      mdns,
    });
    additions.addItem({ type: "resolved", id: "", link, profile, values });
  }
}

function scopedServers({ servers, link = "" }: DnsSource): string[] {
  return servers.flatMap((server) =>
    !isLinkLocal6(server) ? server : /^[\w.-]+$/.test(link) ? `${server}%${link}` : [],
  );
}

function unique(texts: readonly string[]): string[] {
  return [...new Set(texts)];
}
