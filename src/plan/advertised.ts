/** What a link has from router advertisements, as the plan makes the kernel start or stop heeding them. */
import { type ObservedAddress, subnetOf } from "../model/address.js";
import { groupBy } from "../model/groups.js";
import { HOST_WIDE, type Item } from "../model/items/item.js";
import type { ObservedRoute } from "../model/route.js";
import { NO_ADDRESSES } from "../model/state.js";
import type { ItemStep, RouteStep, Step } from "../model/step.js";
import { addressStep, awaitedSuccessor } from "./addresses.js";
import type { Draft } from "./draft.js";
import type { Forecast, PlannedLink } from "./forecast.js";

const ACCEPT = "ipv6.accept_ra";
const SWITCHES = { routes: ACCEPT, defaultRoutes: "ipv6.accept_ra_defrtr", addresses: "ipv6.autoconf" } as const;
const EVEN_IF_FORWARDING = "2";
const SYSCTL_STAGES = ["tuneLinks", "deleteItems"] as const;

type Part = keyof typeof SWITCHES;
const PARTS = Object.keys(SWITCHES) as Part[];

export function planAdvertised(draft: Draft, forecast: Forecast): void {
  const sysctlSteps = SYSCTL_STAGES.flatMap((stage) => draft.steps[stage]).filter(
    (step): step is ItemStep => step.type === "item" && step.item.type === "sysctl",
  );
  const sysctlsByLink = groupBy(sysctlSteps, ({ link }) => link);
  const ofHost = sysctlsByLink.get(undefined) ?? [];
  for (const [index, sysctls] of sysctlsByLink) {
    const switches = sysctls.filter(({ item }) => PARTS.some((part) => SWITCHES[part] === item.id));
    const last = switches.at(-1);
    if (!last || typeof index !== "number") continue;
    const [before, after] = [heededOn(draft, index, []), heededOn(draft, index, [...ofHost, ...sysctls])];
    const accept = switches.find(({ item }) => item.id === ACCEPT);
    if (!draft.isRollback && accept?.before?.value === "0") dropLeftovers(draft, index, accept);
    // A profile that turns listening on solicits by itself, and a router answers only once in three seconds.
    const isAskedAnyway = !draft.isRollback && accept?.item.values.value === EVEN_IF_FORWARDING;
    if (!isAskedAnyway && after.some((part) => !before.includes(part))) last.solicitsRouters = true;
    const lost = before.filter((part) => !after.includes(part));
    const link = forecast.links.get(last.linkName ?? "");
    if (lost.length > 0 && link?.up) dropUnheeded(draft, link, switches, lost);
  }
}

/** What the kernel takes from advertisements on that link, once the steps have run. */
function heededOn({ observed }: Draft, index: number, steps: readonly ItemStep[]): Part[] {
  const planned = (link: number, id: string) =>
    steps.findLast((step) => (step.link ?? HOST_WIDE) === link && step.item.id === id)?.item;
  const sysctl = (id: string, inherited?: Item) =>
    (planned(index, id) ?? inherited ?? observed.item("sysctl", index, id))?.values.value;
  const forwards = sysctl("ipv6.forwarding", planned(HOST_WIDE, "net.ipv6.conf.all.forwarding")) !== "0";
  if (forwards && sysctl(ACCEPT) !== EVEN_IF_FORWARDING) return [];
  return sysctl(ACCEPT) === "0" ? [] : PARTS.filter((part) => sysctl(SWITCHES[part]) !== "0");
}

/**
 * A manager that listened to routers in the kernel's stead leaves their routes behind, some without an end. The kernel
 * drops a whole advertisement whose default route is there already, so they go as it starts to listen.
 */
function dropLeftovers({ steps, observed }: Draft, index: number, cause: ItemStep): void {
  for (const route of observed.findAdvertisedRoutes(index)) {
    const note = "the kernel makes it anew from the next advertisement";
    steps.deleteRulesAndRoutes.push({ ...deletionOf(route, cause), impact: "recreate", note });
  }
}

/** The kernel would keep them for their lifetimes, and a host that needs them would be cut off long after the change. */
function dropUnheeded(draft: Draft, link: PlannedLink, switches: readonly ItemStep[], lost: readonly Part[]): void {
  const { observed, steps } = draft;
  const [cause, index] = [switches[0], link.observed?.index];
  if (!cause || index === undefined) return;
  const [profile = "", note] = [cause.profile, "from a router's advertisement"];
  const routes = observed
    .findAdvertisedRoutes(index)
    .filter(({ to, target }) => target.hops[0]?.via && lost.includes(to === "::/0" ? "defaultRoutes" : "routes"))
    .filter(({ key }) => !(draft.isRollback && draft.desired.routes.has(key)))
    .map((route): Step => ({ ...deletionOf(route, cause), note, isLearnt: true }));
  const addresses = (lost.includes("addresses") ? autoconfiguredOn(draft, index) : [])
    .filter(({ key }) => !link.record?.addresses[key])
    .map((found): Step => ({ ...addressStep("delete", link, found, found.attributes, profile), note }));
  const successor = addresses.length > 0 ? awaitedSuccessor(draft, link) : undefined;
  if (!successor) {
    steps.deleteItems.push(...routes);
    steps.deleteAddresses.push(...addresses);
    return;
  }
  for (const stage of SYSCTL_STAGES) steps[stage] = steps[stage].filter((step) => !switches.includes(step as ItemStep));
  draft.later.push(...switches, ...routes, ...addresses);
  const reason = `${link.name} goes on autoconfiguring until ${successor.key} has passed duplicate address detection`;
  draft.waits.push({ profile, linkName: link.name, on: successor.failed ? "conflict" : "dad", reason });
}

/** A rollback spares the subnets in which another manager made an address. Those take no prefix route from the kernel. */
function autoconfiguredOn({ observed, isRollback }: Draft, index: number): ObservedAddress[] {
  const leased = [...(observed.addresses.get(index) ?? NO_ADDRESSES).values()].filter(({ permanent }) => !permanent);
  const spared = leased.filter(({ attributes }) => isRollback && !attributes.prefixRoute).map(subnetOf);
  return leased.filter((one) => one.isAdvertised && !spared.includes(subnetOf(one)));
}

function deletionOf(route: ObservedRoute, { profile, linkName }: ItemStep): RouteStep {
  return { type: "route", op: "delete", route, profile, linkName, impact: "none" };
}
