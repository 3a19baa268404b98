/** What depends on the addresses and links that a plan takes away. */
import { type Address, covers, type ObservedAddress } from "../model/address.js";
import { parsePrefix, prefixContains } from "../model/ip.js";
import { nameOf, ROUTE_PROTOCOLS } from "../model/numbers.js";
import { describePlace, type Hop, type ObservedRoute, type Route, type RouteTarget } from "../model/route.js";
import { NO_ADDRESSES } from "../model/state.js";
import { endsIpv6, type Step } from "../model/step.js";
import { counted } from "../model/text.js";
import { type Draft, STAGES } from "./draft.js";
import type { Forecast } from "./forecast.js";
import { readinessJudge } from "./route-readiness.js";

/** A rollback puts back a handful of static routes. A full table is its routing daemon's to restore. */
const MOST_CASUALTIES_KEPT = 10_000;

interface Placed {
  address: Address;
  linkName: string;
}

interface Losses {
  /** By ifindex, the step that deletes a link or takes it down. */
  links: Map<number, Step>;
  /** By ifindex, the step that makes a link's MTU too small for IPv6. */
  ipv6: Map<number, Step>;
  addresses: (Placed & { step: Step })[];
  remaining: Placed[];
}

/** Objects to a step that would strand a declared route, and tells each step what it costs other programs. */
export function planLosses(draft: Draft, forecast: Forecast): void {
  const losses = findLosses(draft, forecast);
  if (losses.links.size + losses.ipv6.size + losses.addresses.length === 0) return;
  const named = ({ link, ...hop }: Hop<number>): Hop<string> => ({
    ...hop,
    link: draft.observed.links.get(link ?? 0)?.name,
  });
  const causeOf = memoised(({ hops, src }: RouteTarget<number>): Step | undefined => {
    // An IPv6 route outlives its source.
    const causes = hops.map((hop) => losses.links.get(hop.link ?? 0) ?? gatewayLoss(losses, named(hop)));
    return causes.find((step) => step) ?? (src?.includes(":") ? undefined : sourceLoss(losses, src));
  });
  const fateOf = ({ family, target }: ObservedRoute): Step | undefined =>
    causeOf(target) ?? (family === "ipv6" ? losses.ipv6.get(target.hops[0]?.link ?? 0) : undefined);
  const foreign = draft.observed.findForeignRoutes((route) => isDirect(route) || fateOf(route) !== undefined);
  const direct = [...draft.desired.routes.values(), ...foreign.filter(({ target }) => !causeOf(target))].filter(
    isDirect,
  );
  const hasOtherWay = ({ via }: Hop): boolean =>
    direct.some(({ to }) => prefixContains(parsePrefix(to) ?? { address: to, length: 0 }, via ?? ""));
  objectToStranding(draft, forecast, losses, hasOtherWay);

  const replaced = new Set(draft.steps.addGatewayRoutes.concat(draft.steps.addDirectRoutes).map(placeOf));
  const casualties = new Map<Step, ObservedRoute[]>();
  for (const route of foreign) {
    const step = replaced.has(route.key) ? undefined : fateOf(route);
    if (step && !casualties.get(step)?.push(route)) casualties.set(step, [route]);
  }
  for (const step of new Set([...casualties.keys(), ...losses.links.values()])) {
    noteCasualties(step, casualties.get(step) ?? [], foreignAddressesOn(draft, step));
  }
}

function findLosses({ steps, observed }: Draft, forecast: Forecast): Losses {
  const losses: Losses = { links: new Map(), ipv6: new Map(), addresses: [], remaining: [] };
  const leaving = new Map<ObservedAddress | undefined, Step>();
  for (const step of STAGES.flatMap((stage) => (stage.endsWith("Routes") ? [] : steps[stage]))) {
    if (step.type === "address" && step.op === "delete") {
      leaving.set(observed.addresses.get(Number(step.link))?.get(step.address.key), step);
    } else if (step.type === "link" && step.op === "delete") {
      const peer = step.shape.peer === undefined ? undefined : observed.links.get(step.link)?.parentIndex;
      for (const index of peer === undefined ? [step.link] : [step.link, peer]) losses.links.set(index, step);
    } else if (
      step.type === "link" &&
      step.op === "change" &&
      (step.cycles || step.changes.some((one) => one.setting.key === "up" && !one.to))
    ) {
      losses.links.set(Number(step.link), step);
    } else if (step.type === "link" && step.op === "change" && endsIpv6(step)) {
      losses.ipv6.set(Number(step.link), step);
    }
  }
  if (losses.links.size + leaving.size === 0) return losses;
  for (const { index, name: linkName } of observed.links.values()) {
    for (const address of (observed.addresses.get(index) ?? NO_ADDRESSES).values()) {
      const step = forecast.deleted.has(index) ? losses.links.get(index) : leaving.get(address);
      if (step && !address.madeByKernel) losses.addresses.push({ address, linkName, step });
      else losses.remaining.push({ address, linkName });
    }
  }
  for (const { name: linkName, desired } of forecast.links.values()) {
    for (const address of desired?.addresses.values() ?? []) losses.remaining.push({ address, linkName });
  }
  return losses;
}

function sourceLoss({ addresses, remaining }: Losses, source: string | undefined): Step | undefined {
  const isSource = ({ address }: Placed): boolean => address.address === source;
  return source === undefined || remaining.some(isSource) ? undefined : addresses.find(isSource)?.step;
}

function gatewayLoss({ addresses, remaining }: Losses, { via, link, onlink }: Hop<string>): Step | undefined {
  if (via === undefined || onlink) return undefined;
  const reaches = ({ address, linkName }: Placed): boolean => (link ?? linkName) === linkName && covers(address, via);
  const loss = addresses.find(reaches);
  return loss && !remaining.some(reaches) ? loss.step : undefined;
}

/** The kernel keeps a route whose gateway it can no longer reach, and refuses it only at the next flap or boot. */
function objectToStranding(draft: Draft, forecast: Forecast, losses: Losses, hasOtherWay: (hop: Hop) => boolean): void {
  const readinessOf = readinessJudge(draft, forecast);
  const seen = new Set<RouteTarget | Step>();
  for (const route of draft.desired.routes.values()) {
    if (seen.has(route.target)) continue;
    seen.add(route.target);
    const { hops = [], src } = readinessOf(route.target).usable ?? {};
    const stranded = hops.find((hop) => gatewayLoss(losses, hop) && !hasOtherWay(hop));
    const step = stranded ? gatewayLoss(losses, stranded) : sourceLoss(losses, src);
    if (!step || seen.has(step)) continue;
    seen.add(step);
    const need = stranded ? `to reach its gateway ${stranded.via}` : `for its source ${src}`;
    draft.objections.push({
      step,
      reason: `the route to ${describePlace(route)} in ${route.profile} needs it ${need}`,
    });
  }
}

function foreignAddressesOn({ observed, ledger }: Draft, step: Step): string[] {
  if (step.type !== "link" || step.op !== "delete") return [];
  const own = ledger.links.find(({ index }) => index === step.link)?.addresses ?? {};
  const all = [...(observed.addresses.get(step.link) ?? NO_ADDRESSES).values()];
  return all
    .filter(({ key, permanent, madeByKernel }) => permanent && !madeByKernel && !own[key])
    .map(({ key }) => key);
}

function noteCasualties(step: Step, routes: ObservedRoute[], addresses: readonly string[]): void {
  const describe = (route: Route): string =>
    `route ${describePlace(route)} (${nameOf(ROUTE_PROTOCOLS, route.target.protocol ?? 0)})`;
  const shown = [...addresses.map((key) => `address ${key}`), ...routes.slice(0, 3).map(describe)].slice(0, 3);
  if (shown.length === 0) return;
  const more = addresses.length + routes.length - shown.length;
  const note = `cuts off other programs' ${shown.join(", ")}${more > 0 ? ` and ${counted(more, "other")}` : ""}`;
  step.note = step.note === undefined ? note : `${step.note}; ${note}`;
  step.casualties = routes.length > MOST_CASUALTIES_KEPT ? [] : routes;
}

function isDirect({ target }: Route): boolean {
  return target.hops.length > 0 && target.hops.every((hop) => hop.via === undefined);
}

function placeOf(step: Step): string | undefined {
  return step.type === "route" && step.op === "change" ? step.route.key : undefined;
}

function memoised<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}
