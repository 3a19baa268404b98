import {
  type Address,
  type AddressAttribute,
  type AddressAttributes,
  type DesiredAddress,
  initialAttributes,
  type ObservedAddress,
  subnetOf,
} from "../model/address.js";
import { isLinkLocal6 } from "../model/ip.js";
import { type Lifetimes, leaseClock } from "../model/lease.js";
import { LINK_SETTINGS, PROMOTE_SECONDARIES } from "../model/options/link-settings.js";
import { NO_ADDRESSES } from "../model/state.js";
import type { AddressStep } from "../model/step.js";
import type { Draft, Stage } from "./draft.js";
import { type Forecast, type PlannedLink, refOf } from "./forecast.js";
import { expectsPrefixRoute } from "./prefix-routes.js";

/** A replace changes only the lifetimes of an IPv4 address; of an IPv6 one, its flags too. */
const FIXED_IN_IPV4: readonly AddressAttribute[] = ["label", "scope", "prefixRoute"];

const LEASE_ATTRIBUTES: readonly AddressAttribute[] = ["prefixRoute"];

/** Reading an address late makes it seem to last longer, never shorter. */
const LIFETIME_SLACK_SECONDS = { shorter: 1, longer: 3 } as const;

export function planAddresses(draft: Draft, forecast: Forecast): void {
  for (const link of forecast.links.values()) {
    const present = draft.observed.addresses.get(link.observed?.index ?? 0) ?? NO_ADDRESSES;
    const declared = link.desired?.addresses ?? NO_ADDRESSES;
    const leaving = new Set<ObservedAddress>();
    const ipv6ByAddress = new Map([...present.values()].map((one) => [one.family === "ipv6" ? one.address : "", one]));
    for (const address of declared.values()) {
      const found = address.family === "ipv6" ? ipv6ByAddress.get(address.address) : present.get(address.key);
      if (planDeclared(draft, link, address, found) === "replaced" && found) leaving.add(found);
    }
    let successor: ReturnType<typeof awaitedSuccessor> | null = null;
    for (const [key, { profile }] of Object.entries(link.record?.addresses ?? {})) {
      const found = present.get(key);
      if (!found || declared.has(key) || leaving.has(found)) continue;
      const deletion = addressStep("delete", link, found, found.attributes, profile);
      if (successor === null) successor = awaitedSuccessor(draft, link);
      if (successor && found.family === "ipv6" && !found.tentative && !isDeclaredAnywhere(draft, key)) {
        const reason = `${key} stays until ${successor.key} has passed duplicate address detection`;
        draft.waits.push({ profile, linkName: link.name, on: successor.failed ? "conflict" : "dad", reason });
        if (!successor.failed) draft.later.push(deletion);
        continue;
      }
      leaving.add(found);
      draft.steps.deleteAddresses.push(deletion);
    }
    guardSecondaries(draft, link, leaving, [
      ...[...present.values()].filter((one) => !leaving.has(one)),
      ...declared.values(),
    ]);
  }
}

/** The IPv6 address that is to serve the link, if none of the declared ones can yet. */
export function awaitedSuccessor(
  { observed, isRollback }: Draft,
  link: PlannedLink,
): { key: string; failed: boolean } | undefined {
  if (isRollback || !link.up || !link.observed?.carrier) return undefined;
  const present = observed.addresses.get(link.observed.index) ?? NO_ADDRESSES;
  const declared = [...(link.desired?.addresses.values() ?? [])].filter(
    ({ family, address }) => family === "ipv6" && !isLinkLocal6(address),
  );
  const isUsable = ({ key, attributes, initial }: DesiredAddress): boolean =>
    (attributes.dad ?? initial?.dad) === false || present.get(key)?.tentative === false;
  if (!declared[0] || declared.some(isUsable)) return undefined;
  return { key: declared[0].key, failed: declared.every(({ key }) => present.get(key)?.dadFailed) };
}

function isDeclaredAnywhere({ desired }: Draft, key: string): boolean {
  return [...desired.links.values()].some(({ addresses }) => addresses.has(key));
}

/** Whether the address is in use on the link's controller, or on a link that becomes its port. */
function isNextDoor({ observed, desired }: Draft, link: PlannedLink, key: string): boolean {
  for (const [index, addresses] of observed.addresses) {
    if (addresses.get(key)?.tentative !== false) continue;
    const controller = desired.links.get(observed.links.get(index)?.name ?? "")?.settings.get("controller");
    if (controller === link.name || link.observed?.controllerIndex === index) return true;
  }
  return false;
}

function planDeclared(
  draft: Draft,
  link: PlannedLink,
  address: DesiredAddress,
  found: ObservedAddress | undefined,
): "replaced" | undefined {
  const { profile, family, key } = address;
  const attributes = wantedAttributes(link, address, found);
  if (found?.family === "ipv6" && found.length < 128 && expectsPrefixRoute(address))
    attributes.prefixRoute ||= !draft.observed.hasPrefixRoute(found.linkIndex, subnetOf(found));
  const { lifetimes, rival } = address;
  const add = {
    ...addressStep("add", link, address, attributes, profile),
    ...(lifetimes && { lifetimes, note: "leased" }),
  };
  const wait = (reason: string): undefined =>
    void draft.waits.push({ profile, linkName: link.name, on: "conflict", reason });
  if (link.goesDown && family === "ipv6") return void draft.steps.addAddressesToDownedLinks.push(add);
  if (!found && family === "ipv6" && (draft.isRollback || isNextDoor(draft, link, key))) add.isMoved = true;
  if (!found) return void draft.steps.addAddresses.push(add);
  if (found.key !== key && !link.record?.addresses[found.key] && !draft.takeOver) {
    return wait(`${link.name} has the address as ${found.key}, from another program`);
  }
  const differs = (name: AddressAttribute): boolean => attributes[name] !== found.attributes[name];
  if (found.key !== key || (family === "ipv4" && FIXED_IN_IPV4.some(differs))) {
    const note = "the kernel cannot change this in place";
    draft.steps.makeRoomForAddresses.push({
      ...addressStep("delete", link, found, found.attributes, profile),
      impact: "recreate",
      note,
    });
    draft.steps.addAddresses.push({ ...add, before: found.attributes, impact: "recreate" });
    return "replaced";
  }
  if (found.dadFailed && attributes.dad)
    return wait(`another host${rival ? ` (${rival})` : ""} on ${link.name} has the address ${address.address}`);
  const isOutlived = lifetimes ? !sameLifetimes(lifetimes, found.lifetimes) : !found.permanent;
  if (isOutlived || differs("prefixRoute") || differs("dad") || (!lifetimes && differs("deprecated"))) {
    const note = lifetimes ? "it gets the lease's lifetime" : found.permanent ? undefined : "it becomes permanent";
    draft.steps.addAddresses.push({ ...add, op: "change", before: found.attributes, note });
  }
  return undefined;
}

/** The kernel counts whole seconds, and reports a preferred lifetime that has run out as ending now. */
function sameLifetimes(wanted: Lifetimes, found: Lifetimes | undefined): boolean {
  const now = leaseClock();
  const isClose = (key: keyof Lifetimes): boolean => {
    const excess = Math.max(now, found?.[key] ?? 0) - Math.max(now, wanted[key]);
    return excess >= -LIFETIME_SLACK_SECONDS.shorter && excess <= LIFETIME_SLACK_SECONDS.longer;
  };
  return found !== undefined && isClose("validUntil") && isClose("preferredUntil");
}

/** What no profile has ever set stays as it is, so that an adopted address keeps its label without a blip. */
function wantedAttributes(
  link: PlannedLink,
  address: DesiredAddress,
  found: ObservedAddress | undefined,
): AddressAttributes {
  const initial = initialAttributes(address);
  if (found?.key !== address.key) return { ...initial, ...address.initial, ...address.attributes };
  const record = link.record?.addresses[address.key];
  // A leased address has no subnet route of the kernel's, and netkeel's own goes with the lease.
  const wasLeased = record && !found.permanent && !address.lifetimes;
  const names: readonly AddressAttribute[] = [...(record?.attributes ?? []), ...(wasLeased ? LEASE_ATTRIBUTES : [])];
  const released = names.map((name) => [name, initial[name]]);
  const deprecated = found.permanent && found.attributes.deprecated;
  return { ...found.attributes, deprecated, ...Object.fromEntries(released), ...address.attributes };
}

/** Unless promote_secondaries is on, a primary IPv4 address takes the rest of its subnet along. */
function guardSecondaries(
  draft: Draft,
  link: PlannedLink,
  leaving: ReadonlySet<ObservedAddress>,
  staying: readonly Address[],
): void {
  const setting = LINK_SETTINGS.get(PROMOTE_SECONDARIES);
  const isOn = link.observed?.settings.get(PROMOTE_SECONDARIES);
  if (!setting || isOn === undefined) return;
  const primaries = new Map<string, string>();
  for (const one of leaving) if (one.family === "ipv4" && !one.secondary) primaries.set(subnetOf(one), one.key);
  const endangered = primaries.size > 0 && staying.some((one) => (primaries.get(subnetOf(one)) ?? one.key) !== one.key);
  const turn = (stage: Stage, to: boolean, note: string): void => {
    const { name: linkName, profile } = link;
    const changes = [{ setting, from: !to, to }];
    draft.steps[stage].push({
      type: "link",
      op: "change",
      link: refOf(link),
      linkName,
      changes,
      profile,
      impact: "none",
      note,
    });
  };
  if (endangered && !isOn) turn("configureLinks", true, "so that the subnet's other addresses stay");
  const leftOn = isOn && link.record?.settings[PROMOTE_SECONDARIES]?.earlier === false;
  if ((endangered && !isOn) || leftOn) turn("releaseLinks", false, "as it was");
}

export function addressStep(
  op: AddressStep["op"],
  link: PlannedLink,
  address: Address,
  attributes: AddressAttributes,
  profile: string,
): AddressStep {
  return { type: "address", op, link: refOf(link), linkName: link.name, address, attributes, profile, impact: "none" };
}
