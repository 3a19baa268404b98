import { familyOf } from "../../model/ip.js";
import type { NexthopEntry, RouteEntry } from "../../profile/generated/profile.js";
import type { Loose } from "../draft.js";
import type { Section } from "../import/section.js";
import type { Setting } from "../import/setting.js";
import { withoutHostBits } from "../vocabulary/addresses.js";
import { scopeOf } from "./addresses.js";
import { type Fields, readFields, skipHarmless } from "./fields.js";
import { address, bytes, flag, integer, nonZero, span, text, words } from "./values.js";
import type { Work } from "./work.js";

const TYPES = [
  "unicast",
  "local",
  "broadcast",
  "anycast",
  "multicast",
  "blackhole",
  "unreachable",
  "prohibit",
  "throw",
] as const;
const EVERYWHERE = { ipv4: "0.0.0.0/0", ipv6: "::/0" };

export const network = (setting: Setting): string | undefined => withoutHostBits(setting.prefix());

const ROUTE: Fields<RouteEntry> = {
  to: ["Destination", network],
  via: ["Gateway", address],
  src: ["PreferredSource", address],
  metric: ["Metric", integer],
  type: ["Type", (setting) => setting.choice(TYPES)],
  onlink: ["GatewayOnLink", flag],
  nhid: ["NextHop", nonZero],
  mtu: ["MTUBytes", bytes],
  advmss: ["TCPAdvertisedMaximumSegmentSize", bytes],
  hoplimit: ["HopLimit", integer],
  rtoMin: ["TCPRetransmissionTimeoutSec", (setting) => span(setting, 1000)],
  initcwnd: ["InitialCongestionWindow", integer],
  initrwnd: ["InitialAdvertisedReceiveWindow", integer],
  quickack: ["QuickAck", (setting) => setting.boolean() || undefined],
  fastopenNoCookie: ["FastOpenNoCookie", (setting) => setting.boolean() || undefined],
  congctl: ["TCPCongestionControlAlgorithm", text],
};

export function takeRoutes(work: Work): void {
  const { draft, unit, vrfTable } = work;
  const onDevice = work.network.one("DefaultRouteOnDevice");
  if (onDevice?.boolean()) draft.merge(onDevice, { routes: [{ to: "default", table: vrfTable }] });
  for (const section of unit.each("Route")) {
    const route = routeOf(section, work);
    if (route) draft.merge(section, { routes: [route] });
    else section.skip();
  }
}

function routeOf(section: Section, work: Work): Loose<RouteEntry> | undefined {
  const { notes, host } = work;
  const lacks = (feature: string): undefined => void notes.lacks(section.place, `this route (${feature})`);
  const [gateway, source, table] = [section.one("Gateway"), section.one("Source"), section.one("Table")];
  if (/^_(dhcp4?|ipv6ra)$/.test(gateway?.value ?? "")) return lacks("by a gateway that the network tells");
  if (/^(nat|xresolve)$/.test(section.one("Type")?.value ?? "")) return lacks("of a type that the kernel has given up");
  const route = readFields(section, ROUTE);
  const nexthops = section.all("MultiPathRoute").map(pathOf);
  const from = source && network(source);
  const [family, ...others] = [route.to, from, route.src, route.via, ...nexthops.map(({ via }) => via)].flatMap(
    (one) => (one ? familyOf(one) : []),
  );
  if (!family && ["Gateway", "Destination"].some((key) => section.one(key)?.value.match(/\d/))) return undefined;
  if (!family) return void notes.ineffective(section.place, "networkd passes over a route without any address");
  if (family === "ipv4" && others.includes("ipv6")) return lacks("for IPv4 by an IPv6 gateway");
  if (source && from && !from.endsWith("/0")) {
    if (family === "ipv6") return lacks("for one source");
    notes.ineffective(source.place, "the kernel ignores Source= in an IPv4 route");
  }
  const only = (key: string, wanted: string): Setting | undefined => {
    const setting = section.one(key);
    if (setting && family !== wanted)
      notes.ineffective(setting.place, `${key}= has no effect in a route of this family`);
    return family === wanted ? setting : undefined;
  };
  const scope = only("Scope", "ipv4");
  const via = route.via === "0.0.0.0" || route.via === "::" ? undefined : route.via;
  const isOnlink = route.onlink ?? (via !== undefined && assumesOnlink(work));
  skipHarmless(section, { Protocol: /^(static|boot|4)$/, TTLPropagate: false });
  return {
    ...route,
    to: route.to ?? EVERYWHERE[family],
    via,
    onlink: isOnlink && via !== undefined,
    type: route.type === "unicast" ? undefined : route.type,
    table: table ? host.table(table) : work.vrfTable,
    scope: scope && scopeOf(scope),
    preference: only("IPv6Preference", "ipv6")?.choice(["low", "medium", "high"]),
    nexthops: nexthops.map((hop) => ({ ...hop, onlink: isOnlink })),
  };
}

/** networkd does so where the file has no static address through which to reach a gateway. */
function assumesOnlink({ unit }: Work): boolean {
  return unit.each("Address").length === 0;
}

/** `address[@link] [weight]` */
function pathOf(setting: Setting): Loose<NexthopEntry> {
  const [, via = setting.value, dev, weight] = /^([^@\s]*)(?:@(\S+))?(?:\s+(\S+))?$/.exec(setting.value) ?? [];
  if (/^\d+$/.test(dev ?? ""))
    setting.error(`${setting.name} names a link by its index, which does not last`, "write its name");
  return {
    via: via === "" ? undefined : setting.with(via).address(),
    dev,
    weight: weight === undefined ? undefined : integer(setting.with(weight)),
  };
}

export function takeNexthops(work: Work): void {
  const { draft, unit, host } = work;
  for (const section of unit.each("NextHop")) {
    const [id, via] = [section.one("Id"), section.one("Gateway")?.address()];
    const family = section.one("Family")?.choice(["ipv4", "ipv6"]);
    const isOnlink = section.one("OnLink")?.boolean() ?? assumesOnlink(work);
    const group = words(section.all("Group")).map((member) => {
      const [number, weight] = member.split(/:/).map(integer);
      return { id: number, weight };
    });
    const nexthop = {
      id: id ? integer(id) : host.nexthopIds.of(section),
      via,
      family: via === undefined && family === "ipv6" ? family : undefined,
      onlink: (via !== undefined && isOnlink) || undefined,
      blackhole: section.one("Blackhole")?.boolean() || undefined,
      group,
    };
    draft.merge(section, { nexthops: [nexthop] });
  }
}
