/** Turns the running network into drafts. */
import type { ObservedLink } from "../../model/link.js";
import { nameOf, ROUTE_PROTOCOLS } from "../../model/numbers.js";
import type { ObservedRoute } from "../../model/route.js";
import { counted } from "../../model/text.js";
import { exportAddresses, givenAddresses } from "./addresses.js";
import { exportLease4, exportLease6 } from "./leases.js";
import { exportKind, exportSettings, exportState, FALLBACK_DEVICES } from "./links.js";
import { plumbingOf } from "./plumbing.js";
import { exportRoutes, isKernels } from "./routes.js";
import { exportRules } from "./rules.js";
import type { Sheet } from "./sheet.js";
import { exportFdb, exportMptcp, exportNeighbours, exportNexthops } from "./tables.js";
import { exportTc } from "./tc.js";
import { exportDns, exportManagedSettings, exportSysctls } from "./tuning.js";
import { exportPeers } from "./wireguard.js";

const MOST_NAMED = 8;

/** Returns what was left out on purpose, in words. */
export function exportNetwork(sheet: Sheet, { keepsPlumbing }: { keepsPlumbing: boolean }): string[] {
  const { observed, routes: all, daemonRoutes } = sheet.survey;
  const plumbing = keepsPlumbing ? new Set<number>() : plumbingOf(sheet.survey);
  for (const link of observed.links.values())
    if (!plumbing.has(link.index) && (link.up || !FALLBACK_DEVICES.test(link.name))) sheet.links.set(link.index, link);
  const isPlumbed = ({ target }: ObservedRoute): boolean => target.hops.some(({ link = 0 }) => plumbing.has(link));
  const routes = new Set(all.filter((route) => !isKernels(route) && !isPlumbed(route)));
  const byLink = new Map<number | undefined, ObservedRoute[]>();
  for (const route of all) {
    const index = route.target.hops.length === 1 ? route.target.hops[0]?.link : undefined;
    if (!byLink.get(index)?.push(route)) byLink.set(index, [route]);
  }
  const leased = [...sheet.links.values()].flatMap((link) =>
    exportLink(sheet, link, byLink.get(link.index) ?? [], routes),
  );
  const kept = all.filter((route) => routes.has(route));
  exportRoutes(sheet, kept, exportNexthops(sheet));
  const ownTables = new Set(
    all.filter((route) => !isPlumbed(route) && route.target.hops.length > 0).map(({ table }) => table),
  );
  exportRules(
    sheet,
    new Set(all.filter((one) => isPlumbed(one) && !ownTables.has(one.table)).map(({ table }) => table)),
  );
  exportMptcp(sheet, new Set(leased));
  exportManagedSettings(sheet);
  const defaults = kept.filter(({ to }) => to.endsWith("/0"));
  for (const link of sheet.links.values()) {
    // A new link gets sysctls from udev's rules, so they alone do not make it part of the network.
    if (link.up || sheet.drafts.hasLink(link.name)) exportSysctls(sheet, link, defaults);
    exportState(sheet, link);
    if (sheet.drafts.hasLink(link.name)) exportDns(sheet, link);
  }
  exportSysctls(sheet, undefined, defaults);
  exportDns(sheet, undefined);

  const names = [...plumbing].map((index) => observed.links.get(index)?.name);
  const more = names.length > MOST_NAMED ? ` and ${counted(names.length - MOST_NAMED, "more", "more")}` : "";
  return [
    ...(names.length > 0
      ? [`other programs' links, which --all keeps: ${names.slice(0, MOST_NAMED).join(", ")}${more}`]
      : []),
    ...[...daemonRoutes].map(
      ([number, count]) => `${counted(count, "route")} of protocol ${nameOf(ROUTE_PROTOCOLS, number)}`,
    ),
  ];
}

/** Keeps in `toExport` the routes that nothing else of the link stands for. Returns its leased addresses. */
function exportLink(sheet: Sheet, link: ObservedLink, routes: ObservedRoute[], toExport: Set<ObservedRoute>): string[] {
  const isMade = exportKind(sheet, link);
  exportSettings(sheet, link, isMade);
  const addresses = givenAddresses(sheet, link);
  const leases = [exportLease4, exportLease6].map((exportLease) => exportLease(sheet, link, addresses, routes));
  const leased = leases.flatMap((lease) => lease.addresses);
  const own = addresses.filter((address) => !leased.includes(address));
  for (const route of exportAddresses(sheet, link, own, routes)) toExport.add(route);
  const ofPeers =
    link.kind === "wireguard" && isMade
      ? exportPeers(
          sheet,
          link,
          routes.filter((route) => toExport.has(route)),
        )
      : [];
  for (const route of [...ofPeers, ...leases.flatMap((lease) => lease.routes)]) toExport.delete(route);
  exportNeighbours(sheet, link);
  exportFdb(sheet, link);
  exportTc(sheet, link);
  return leased.map(({ address }) => address);
}
