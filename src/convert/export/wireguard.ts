import { subnetOf } from "../../model/address.js";
import { formatDuration } from "../../model/duration.js";
import { NetkeelError } from "../../model/error.js";
import { parsePrefix, prefixContains } from "../../model/ip.js";
import type { Values } from "../../model/items/item.js";
import type { ObservedLink } from "../../model/link.js";
import { TABLES } from "../../model/numbers.js";
import { entriesOf } from "../../model/options/option.js";
import { describeTarget, initialMetric, type ObservedRoute } from "../../model/route.js";
import type { Patch } from "../draft.js";
import type { Sheet } from "./sheet.js";

export function wireguardDevice(sheet: Sheet, link: ObservedLink): Patch["wireguard"] {
  const { privateKey, listenPort, fwmark } = deviceValues(sheet, link);
  if (!privateKey) {
    const reason = privateKey === undefined ? "only root can read its keys" : "it has no private key";
    return void sheet.leaveOut(`the making of the wireguard ${link.name}`, reason);
  }
  return {
    privateKey: sheet.drafts.secret(`${link.name}.key`, `${privateKey}\n`),
    listenPort: Number(listenPort) || undefined,
    fwmark: Number(fwmark) || undefined,
  };
}

function deviceValues({ survey }: Sheet, link: ObservedLink): Values {
  try {
    return survey.observed.item("wireguard", link.index, "")?.values ?? {};
  } catch (error) {
    if (error instanceof NetkeelError && error.code === "kernel-read") return {};
    throw error;
  }
}

/** Returns the routes that the peers stand for. Unless `routes` has all that they would bring, they bring none. */
export function exportPeers(sheet: Sheet, link: ObservedLink, routes: readonly ObservedRoute[]): ObservedRoute[] {
  const peers = sheet.itemsOf("peer", link);
  for (const [index, { id, values }] of peers.entries()) {
    const { presharedKey, endpoint, allowedIps = "", persistentKeepalive } = values;
    const peer = {
      publicKey: id,
      presharedKey: presharedKey
        ? sheet.drafts.secret(`${link.name}-${index + 1}.psk`, `${presharedKey}\n`)
        : undefined,
      endpoint: String(endpoint ?? "") || undefined,
      allowedIps: allowedIps ? entriesOf(allowedIps) : undefined,
      persistentKeepalive: persistentKeepalive ? formatDuration(Number(persistentKeepalive)) : undefined,
    };
    sheet.put(link, `peer ${id} of ${link.name}`, { wireguard: { peers: [peer] } });
  }
  const subnets = [...(sheet.survey.observed.addresses.get(link.index)?.values() ?? [])].flatMap(
    (address) => (address.attributes.prefixRoute && parsePrefix(subnetOf(address))) || [],
  );
  const needsRoute = (text: string): boolean => {
    const { address = "", length = 0 } = parsePrefix(text) ?? {};
    return !subnets.some((subnet) => subnet.length <= length && prefixContains(subnet, address));
  };
  const isPlain = (route: ObservedRoute): boolean =>
    route.table === TABLES.main &&
    route.metric === initialMetric(route.family) &&
    !route.to.endsWith("/0") &&
    describeTarget(route, String) === `dev ${link.index}`;
  const plain = new Map(routes.filter(isPlain).map((route) => [route.to, route]));
  const wanted = peers.flatMap(({ values }) => entriesOf(values.allowedIps ?? "")).filter(needsRoute);
  const found = wanted.flatMap((to) => plain.get(to) ?? []);
  if (found.length === wanted.length) return found;
  sheet.put(link, `the routing of ${link.name}`, { wireguard: { routeAllowedIps: false } });
  return [];
}
