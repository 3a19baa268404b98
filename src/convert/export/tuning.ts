/** Sysctls, and settings of which only the ledger tells that someone has chosen them. */
import { isLinkLocal6 } from "../../model/ip.js";
import { HOST_WIDE, type ItemType, pick, type Values } from "../../model/items/item.js";
import { subjectOf } from "../../model/items/traits.js";
import type { ObservedLink } from "../../model/link.js";
import { TABLES } from "../../model/numbers.js";
import { entriesOf } from "../../model/options/option.js";
import type { ObservedRoute } from "../../model/route.js";
import type { Patch } from "../draft.js";
import { patchOf, type Sheet } from "./sheet.js";

const names = (family: string, text: string): string[] => text.split(/\s+/).map((name) => `${family}.${name}`);

/** Not those that the kernel or a router sets, nor those by which another manager takes the kernel's work over. */
const LINK_SYSCTLS = [
  ...names(
    "ipv4",
    `forwarding bc_forwarding rp_filter src_valid_mark accept_local route_localnet accept_redirects secure_redirects
    send_redirects accept_source_route log_martians proxy_arp proxy_arp_pvlan medium_id arp_ignore arp_announce arp_filter
    arp_accept arp_notify force_igmp_version tag ignore_routes_with_linkdown`,
  ),
  ...names(
    "ipv6",
    `disable_ipv6 forwarding accept_ra autoconf accept_ra_defrtr ra_defrtr_metric accept_redirects proxy_ndp ndisc_notify
    keep_addr_on_down dad_transmits seg6_enabled ignore_routes_with_linkdown`,
  ),
  "mpls.input",
];
/** `slaac` and `dhcp6` set these. */
const AUTOCONFIGURATION = names(
  "ipv6",
  "disable_ipv6 accept_ra autoconf accept_ra_defrtr ra_defrtr_metric use_tempaddr addr_gen_mode",
);
/** All are 0 in a new kernel. Network managers set them; most others come from sysctl.d, which stays. */
const HOST_SYSCTLS = ["net.ipv4.ip_forward", "net.ipv6.conf.all.forwarding", "net.ipv4.conf.all.src_valid_mark"];

const ADDRESS_MODE = "ipv6.addr_gen_mode";

const MANAGED_SETTINGS: Partial<Record<ItemType, (values: Values, id: string) => Patch>> = {
  ethtool: (values, group) => patchOf("ethtool", { [group]: values }),
  "mptcp-limits": (values) => patchOf("mptcp", values),
  hostname: ({ value }) => patchOf("hostname", value),
};

/** `routes` are the exported ones. The link's clients are in its draft by now. */
export function exportSysctls(sheet: Sheet, link: ObservedLink | undefined, routes: readonly ObservedRoute[]): void {
  const index = link?.index ?? HOST_WIDE;
  const managed = sheet.survey.ledger.items.filter((item) => item.type === "sysctl" && item.link === index);
  const implied = link ? impliedSysctls(sheet, link, routes) : new Map<string, string | undefined>();
  for (const id of new Set([
    ...(link ? LINK_SYSCTLS : HOST_SYSCTLS),
    ...implied.keys(),
    ...managed.map((item) => item.id),
  ])) {
    const value = sheet.sysctl(id, link);
    if (value === undefined || id.endsWith(".stable_secret") || id.endsWith(".tcp_fastopen_key")) continue;
    const earlier = managed.find((item) => item.id === id)?.earlier.value;
    const usual = link ? (sheet.sysctl(`net.${id.replace(".", ".conf.default.")}`) ?? "0") : "0";
    if (value === (implied.has(id) ? (implied.get(id) ?? value) : (earlier ?? usual))) continue;
    const subject = subjectOf({ type: "sysctl", id, values: {} }, link?.name);
    sheet.put(link, subject, patchOf("sysctl", { [id]: /^-?\d{1,15}$/.test(value) ? Number(value) : value }));
  }
}

/** What the rest of the export makes netkeel set. Undefined where any value will do. */
function impliedSysctls(
  sheet: Sheet,
  link: ObservedLink,
  routes: readonly ObservedRoute[],
): Map<string, string | undefined> {
  const clientsOf = (one: ObservedLink) => (sheet.drafts.hasLink(one.name) ? sheet.draftOf(one).document : {});
  const isDynamic6 = (one: ObservedLink): boolean => Boolean(clientsOf(one).slaac ?? clientsOf(one).dhcp6);
  const implied = new Map<string, string | undefined>();
  for (const family of ["ipv4", "ipv6"] as const) {
    const dynamic = family === "ipv6" ? [...sheet.links.values()].filter(isDynamic6).map(({ index }) => index) : [];
    const defaults = routes.filter(
      (one) => one.family === family && one.table === TABLES.main && one.to.endsWith("/0"),
    );
    const uplinks = new Set([
      ...defaults.flatMap(({ target }) => (target.nexthop === undefined ? target.hops.map((hop) => hop.link) : [])),
      ...dynamic,
    ]);
    const id = `${family}.ignore_routes_with_linkdown`;
    if (uplinks.has(link.index) && (uplinks.size > 1 || dynamic.length > 0)) implied.set(id, "1");
    if (family === "ipv4" && clientsOf(link).dhcp4 && !implied.has(id)) implied.set(id, undefined);
  }
  if (isDynamic6(link)) {
    for (const id of AUTOCONFIGURATION) implied.set(id, undefined);
    // With 0 another program listens to the routers, and the kernel must take that over.
    if (sheet.sysctl("ipv6.accept_ra", link) !== "0") {
      const { slaac, dhcp6 } = clientsOf(link);
      const refusesRouter = [slaac, dhcp6].some((options) => typeof options === "object" && options.neverDefault);
      implied.set("ipv6.accept_ra", "2").set("ipv6.accept_ra_defrtr", refusesRouter ? "0" : "1");
    }
  }
  // Beside DHCP, this is the mark of a manager that listens to routers itself.
  if (clientsOf(link).dhcp4 && sheet.sysctl("ipv6.accept_ra", link) === "0") implied.set("ipv6.accept_ra", undefined);
  const addresses = [...(sheet.survey.observed.addresses.get(link.index)?.values() ?? [])].filter(
    ({ family }) => family === "ipv6",
  );
  const lacksLinkLocal = link.up && addresses.length > 0 && !addresses.some(({ address }) => isLinkLocal6(address));
  const isWithout =
    lacksLinkLocal && String(link.settings.get("mac")).length === 17 && sheet.sysctl(ADDRESS_MODE, link) === "1";
  if (isWithout) implied.set(ADDRESS_MODE, "0");
  // The driver turns it off.
  if (link.kind === "wireguard") implied.set("ipv4.send_redirects", undefined);
  return implied;
}

/** The kernel does not tell a driver's or its own defaults for these. */
export function exportManagedSettings(sheet: Sheet): void {
  const { observed, ledger } = sheet.survey;
  for (const { type, id, link: index, earlier } of ledger.items) {
    const link = sheet.links.get(index);
    const patch = MANAGED_SETTINGS[type];
    const item = patch && (link || index === HOST_WIDE) ? observed.item(type, index, id) : undefined;
    if (patch && item) sheet.put(link, subjectOf(item, link?.name), patch(pick(item.values, Object.keys(earlier)), id));
  }
}

/** The name servers that would go with the present manager: systemd-resolved's for a link, and netkeel's resolv.conf. */
export function exportDns(sheet: Sheet, link: ObservedLink | undefined): void {
  const documents = link ? [sheet.draftOf(link).document] : sheet.drafts.all.map(({ document }) => document);
  if (documents.some(({ dhcp4, dhcp6, slaac, dns }) => dhcp4 ?? dhcp6 ?? slaac ?? dns)) return;
  const item = link ? sheet.survey.observed.item("resolved", link.index, "") : sheet.itemsOf("resolv-conf")[0];
  const { servers = "", search = "", domains = search } = item?.values ?? {};
  if (item && (servers || domains))
    sheet.put(link, subjectOf(item, link?.name), { dns: { servers: entriesOf(servers), search: entriesOf(domains) } });
}
