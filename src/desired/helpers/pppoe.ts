/** What pppd is asked for, and what its session brings. */
import { makeAddress } from "../../model/address.js";
import { parseDuration } from "../../model/duration.js";
import { addressBits } from "../../model/ip.js";
import { type Dial, MOST_PPP_TEXT_BYTES, type PppSession } from "../../model/items/helpers/ppp.js";
import { type DesiredItem, pick } from "../../model/items/item.js";
import type { DesiredLink } from "../../model/link.js";
import { uplinkMetric } from "../../model/uplink-metric.js";
import type { PppoeSection, ProfileDocument } from "../../profile/generated/profile.js";
import type { Additions } from "../dynamic/additions.js";
import type { LinkWishes } from "../dynamic/wishes.js";
import { declaredRoutes } from "../route.js";

/** What is left of an Ethernet frame. */
const USUAL_MTU = 1492;
const ECHO = { intervalUs: 10_000_000, failures: 3 } as const;
const HIGHEST_METRIC = 2 ** 32 - 1;

export interface PppoeLink {
  name: string;
  profile: string;
  link: NonNullable<ProfileDocument["link"]>;
  pppoe: PppoeSection;
}

export function wantsIpv6(link: DesiredLink | undefined, wishes: LinkWishes | undefined): boolean {
  const addresses = [...(link?.addresses.values() ?? [])];
  return Boolean(wishes?.slaac ?? wishes?.dhcp6) || addresses.some(({ family }) => family === "ipv6");
}

export function dialOf({ link, pppoe }: PppoeLink, password: string, ipv6: boolean): Dial {
  return {
    parent: link.parent ?? "",
    user: pppoe.user,
    password,
    authentication: (["chap", "pap"] as const).filter((one) => pppoe.authentication?.includes(one) ?? true).join(" "),
    service: pppoe.service ?? "",
    accessConcentrator: pppoe.accessConcentrator ?? "",
    mtu: link.mtu ?? USUAL_MTU,
    ipv6,
    echoInterval: parseDuration(pppoe.echoInterval ?? "") ?? ECHO.intervalUs,
    echoFailures: pppoe.echoFailures ?? ECHO.failures,
  };
}

/** Why pppd could not send it as it is. */
export function faultOfPassword(password: string): string | undefined {
  if (password === "") return "it is empty";
  // What was not UTF-8 has been read as this.
  if (password.includes("\ufffd")) return "it is not UTF-8";
  if (password.includes("\0")) return "it holds a zero byte";
  return Buffer.byteLength(password) > MOST_PPP_TEXT_BYTES ? `it has over ${MOST_PPP_TEXT_BYTES} bytes` : undefined;
}

export function pppdItem({ name, profile, link, pppoe }: PppoeLink, dial: Dial): DesiredItem {
  const shown = ["parent", "password", ...Object.keys(pppoe), ...(link.mtu ? ["mtu"] : []), dial.ipv6 ? "ipv6" : ""];
  return { type: "pppd", id: name, link: undefined, profile, values: pick(dial, shown), implied: dial };
}

/** pppd has set the addresses and the MTU itself. Declaring them has them repaired. `rank` counts the PPPoE links by name. */
export function addSession(additions: Additions, own: PppoeLink, session: PppSession | undefined, rank: number): void {
  const { name, profile, pppoe } = own;
  const added = additions.to(name);
  if (!session || session.ipv4) added.dynamic = { ipv4: session ? "present" : "awaited" };
  added.mtu = session?.mtu;
  for (const family of ["ipv4", "ipv6"] as const) {
    const ends = session?.[family];
    if (!ends) continue;
    const peer = ends.peer === ends.address ? undefined : ends.peer;
    const address = makeAddress(family, ends.address, addressBits(family), peer);
    if (!additions.base.links.get(name)?.addresses.has(address.key))
      added.addresses.push({ ...address, profile, attributes: {}, initial: family === "ipv6" ? { dad: false } : {} });
  }
  if (!session?.ipv4) return;
  if (pppoe.useDns !== false) additions.dns.push({ profile, link: name, servers: session.ipv4.servers });
  if (!pppoe.neverDefault) addDefaultRoute(additions, own, pppoe.routeMetric ?? uplinkMetric("ppp", name) + rank);
}

function addDefaultRoute(additions: Additions, { name, profile }: PppoeLink, leastMetric: number): void {
  const { links } = additions.base;
  const vrf = links.get(String(links.get(name)?.settings.get("controller")))?.shape?.options?.["vrf.table"];
  const routesWith = (metric: number) =>
    declaredRoutes([{ to: "0.0.0.0/0", metric, table: Number(vrf) || undefined }], name, profile);
  // It must be there when the link that has its place fails.
  let metric = leastMetric;
  while (metric < HIGHEST_METRIC && routesWith(metric).some(({ key }) => additions.isAnotherLinks(key, name))) metric++;
  additions.addRoutes(routesWith(metric));
}
