/** A lease cannot be rolled back: the one in force stays, with all that it brings, and one that has ended does not return. */
import type { DesiredAddress } from "../model/address.js";
import { type DesiredItem, itemKey } from "../model/items/item.js";
import { leaseClock, UNUSED_PREFIX_METRIC } from "../model/lease.js";
import type { Ledger } from "../model/ledger.js";
import type { DesiredLink } from "../model/link.js";
import type { DesiredRoute } from "../model/route.js";
import { type Desired, type KernelState, NO_ADDRESSES, type Observed } from "../model/state.js";

export function holdsLease({ links }: Ledger, observed: Observed): boolean {
  return links.some(({ index = 0, addresses }) =>
    Object.keys(addresses).some((key) => observed.addresses.get(index)?.get(key)?.lifetimes),
  );
}

/** A checkpoint's link, with the leased addresses that it has now. */
export function withPresentAddresses(
  link: DesiredLink,
  index: number,
  ledger: Ledger,
  observed: Observed,
): DesiredLink {
  const leased = leasedOn(link);
  if (leased.length === 0) return link;
  const own = ledger.links.find((record) => record.index === index)?.addresses ?? {};
  const present = [...(observed.addresses.get(index) ?? NO_ADDRESSES).values()].filter(
    ({ key, family, lifetimes }) => lifetimes && own[key] && leased.some((one) => one.family === family),
  );
  const addresses = new Map(link.addresses);
  for (const { key, family, lifetimes } of leased) {
    if (present.some((one) => one.family === family) || (lifetimes?.validUntil ?? 0) <= leaseClock())
      addresses.delete(key);
  }
  for (const found of present) addresses.set(found.key, { ...found, profile: leased[0]?.profile ?? link.profile });
  return { ...link, addresses };
}

/** `former` is what the checkpoint's profiles come to now. Where it has a lease, that takes the place of the checkpoint's. */
export function withPresentLeases(state: Desired, former: Desired, then: KernelState, now: Observed): Desired {
  const links = new Map(state.links);
  const leasing = [...former.links.values()].filter((link) => leasedOn(link).length > 0 && links.has(link.name));
  if (leasing.length === 0) return state;
  const [outdated, present] = [new Set<string>(), new Set<string>()];
  for (const link of leasing) {
    const known = state.links.get(link.name) ?? link;
    const [addresses, leased, mtu] = [new Map(known.addresses), leasedOn(link), link.settings.get("mtu")];
    const earlier = [...then.links.values()].find(({ name }) => name === link.name);
    for (const { key, address, family, lifetimes } of (
      then.addresses.get(earlier?.index ?? 0) ?? NO_ADDRESSES
    ).values())
      if (lifetimes && leased.some((one) => one.family === family)) {
        addresses.delete(key);
        outdated.add(address);
      }
    for (const address of leased) {
      addresses.set(address.key, address);
      present.add(address.address);
    }
    const settings = mtu === undefined ? known.settings : new Map([...known.settings, ["mtu", mtu]]);
    links.set(link.name, { ...known, addresses, settings });
  }
  const routes = new Map(state.routes);
  for (const route of state.routes.values())
    if (comesWith(outdated, route) && !former.routes.has(route.key)) routes.delete(route.key);
  for (const route of former.routes.values()) if (comesWith(present, route)) routes.set(route.key, route);
  // DNS goes by the carriers, and one that the rollback brings back is not there yet.
  const lacksCarrier = [...then.links.values()].some(
    ({ name, carrier }) => carrier && former.links.has(name) && !now.linkNamed(name)?.carrier,
  );
  const items = lacksCarrier ? [] : [...former.items].filter(([, item]) => followsLeases(item));
  return { ...state, links, routes, items: new Map([...state.items, ...items]) };
}

/** Adds to a checkpoint's ledger what the `latest` one has recorded for leases since. */
export function keepLeaseRecords(ledger: Ledger, latest: Ledger, state: Desired): void {
  for (const record of ledger.links) {
    const [link, since] = [state.links.get(record.name), latest.links.find(({ index }) => index === record.index)];
    const leased = link ? leasedOn(link) : [];
    for (const { key } of leased) if (since?.addresses[key]) record.addresses[key] ??= since.addresses[key];
    if (leased.length > 0 && link?.settings.has("mtu") && since?.settings.mtu)
      record.settings.mtu ??= since.settings.mtu;
  }
  const known = new Set(ledger.items.map((record) => itemKey(record, record.link)));
  for (const record of latest.items) {
    const linkName = ledger.links.find(({ index }) => index === record.link)?.name;
    const item = state.items.get(itemKey(record, linkName));
    if (item?.profile === record.profile && followsLeases(item) && !known.has(itemKey(record, record.link)))
      ledger.items.push(record);
  }
}

function leasedOn({ addresses }: DesiredLink): DesiredAddress[] {
  return [...addresses.values()].filter(({ lifetimes }) => lifetimes);
}

function comesWith(addresses: ReadonlySet<string>, { family, metric, target }: DesiredRoute): boolean {
  if (target.protocol !== undefined) return false;
  return family === "ipv6" ? metric === UNUSED_PREFIX_METRIC : addresses.has(target.src ?? "");
}

function followsLeases({ type, id, values }: DesiredItem): boolean {
  if (type === "dnsmasq") return "servers" in values;
  return ["resolv-conf", "resolved", "hostname"].includes(type) || id.endsWith(".ignore_routes_with_linkdown");
}
